package targetfile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/onsi/gomega"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"ecoaconf/internal/host/process"
	"ecoaconf/specs/target"
)

const full = `format: 1
project: démo/project
platform: P1
interface: lo
ids: maps/ids.xml
udpBinding: maps/udp.xml
deployment: night
start: run --fast > out
stop: [bin/stop, "a b"]
restart:
log: out
securityLog: security.log
moduleLog: logs/{component}/{module}.txt
lacks: [queues]
invoke: all
disruptive: yes
logicalIds: {P1: "7", P2: 016}
allowances:
  answer: 3s
  quiet: 100 ms
  lateness: 1s
  peerTimeout: 1m
only: P6-6.1, P6-A
skip: [P6-6.1.2]
strict: true
`

func load(t *testing.T, dir, text string) (File, error) {
	t.Helper()
	path := filepath.Join(dir, "t.yaml")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return Load(path)
}

func TestEveryKeyHoweverItIsSaved(t *testing.T) {
	dir := t.TempDir()
	in := func(path string) string { return filepath.Join(dir, path) }
	want := File{
		Project: in("démo/project"), Platform: "P1", Interface: "lo",
		IDs: in("maps/ids.xml"), UDPBinding: in("maps/udp.xml"), Deployment: "night",
		Start: process.Command{Shell: "run --fast > out", Dir: dir},
		Stop:  process.Command{Args: []string{filepath.FromSlash("bin/stop"), "a b"}, Dir: dir},
		Log:   in("out"), SecurityLog: in("security.log"),
		Invoke: []string{"all"}, Disruptive: true, LogicalIDs: map[string]uint8{"P1": 7, "P2": 16},
		Allowances: target.Allowances{Answer: 3 * time.Second, Quiet: 100 * time.Millisecond, Lateness: time.Second, PeerTimeout: time.Minute},
		ModuleLog:  in("logs/{component}/{module}.txt"), Lacks: []string{"queues"},
		Only: []string{"P6-6.1", "P6-A"}, Skip: []string{"P6-6.1.2"}, Strict: true,
	}
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(full)
	latin1, _ := charmap.ISO8859_1.NewEncoder().String(full)
	for name, text := range map[string]string{
		"clean": full, "BOM": "\ufeff" + full, "UTF-16": utf16, "Latin-1": latin1,
		"CRLF":        strings.ReplaceAll(full, "\n", "\r\n"),
		"backslashes": strings.ReplaceAll(full, "/", `\`),
		"markers":     "---\n" + full + "---\n",
	} {
		t.Run(name, func(t *testing.T) { gomega.NewWithT(t).Expect(load(t, dir, text)).To(gomega.Equal(want)) })
	}
}

func TestErrorsNameLineAndCause(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		{"", ":1: the target file is empty"},
		{"- a", ":1: the target file must hold lines"},
		{"project: a\nplatfomr: b", `:2: unknown key "platfomr"; did you mean "platform"?`},
		{"udp-binding: b", `:1: unknown key "udp-binding"; did you mean "udpBinding"?`},
		{"colour: b", `:1: unknown key "colour"; use one of allowances, deployment`},
		{"project: a\nproject: b", `:2: "project" is already given on line 1`},
		{"format: 2", `:1: format "2" is unknown`},
		{"platform: [a]", ":1: platform must be a single value"},
		{"strict: maybe", `:1: strict must be true or false, not "maybe"`},
		{"allowances:\n  answer: 2", `:2: the answer allowance is "2": give a time with its unit`},
		{"allowances:\n  quiet: -1s", `:2: the quiet allowance is "-1s"`},
		{"allowances:\n  start: 61m", `:2: the start allowance is "61m"`},
		{"allowances:\n  anser: 2s", `:2: unknown allowance "anser"; did you mean "answer"?`},
		{"logicalIds:\n  P1: 256", `:2: the logical ID of "P1" must be`},
		{"project:\u00a0a\nplatform: b", ":2: mapping values are not allowed in this context; the file has a no-break space"},
		{"lacks:\n- queues\n- qeues", `:3: unknown feature "qeues"; did you mean "queues"?`},
		{"moduleLog: '{module}.log'", `:1: moduleLog: the path "{module}.log" needs both`},
		{"moduleLog: {module}", ":1: moduleLog must be a path; put quotes"},
		{"start: []", ":1: the start command is empty"},
		{"start: [[a]]", ":1: start must be one value or a list"},
		{`project: "my\new"`, ":1: project holds a control character"},
		{"platform: a\n" + `project: "my\project"`, ":2: found unknown escape character; a backslash"},
		{"allowances:\n\tanswer: 2s", ":2: found character that cannot start any token; indent with spaces"},
		{"project: a\n---\nproject: b", ":2: a target file holds one YAML document"},
		{strings.Repeat("#", MaxSize+1), ": a target file may not be larger than 256 KiB"},
	} {
		t.Run(c.want, func(t *testing.T) {
			_, err := load(t, t.TempDir(), c.text)
			gomega.NewWithT(t).Expect(err).To(gomega.MatchError(gomega.ContainSubstring("t.yaml" + c.want)))
		})
	}
}

func TestABoardHasAPromptAndAStream(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	g.Expect(load(t, dir, "restart:\n  prompt: cycle the power\nlogStream: logs\\console.log\n")).To(gomega.Equal(
		File{RestartPrompt: "cycle the power", LogStream: filepath.Join(dir, "logs", "console.log")}))
	g.Expect(load(t, dir, "logStream: stdout\n")).To(gomega.Equal(File{LogStream: Stdout}))
	g.Expect(load(t, dir, "\nrestart: {prompt: }\n")).Error().To(gomega.MatchError(gomega.ContainSubstring("t.yaml:2: restart takes a command, or a prompt")))
	g.Expect(load(t, dir, "restart: {promt: now}\n")).Error().To(gomega.MatchError(gomega.ContainSubstring(`unknown key "promt"`)))
}
