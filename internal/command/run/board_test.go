package run

import (
	"context"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/onsi/gomega"
	"github.com/onsi/gomega/gbytes"

	"ecoaconf/internal/command/targetfile"
	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/internal/results"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
	"ecoaconf/specs"
	"ecoaconf/specs/target"
)

// console takes the lines of all the modules, and shows them a block at a time.
type console struct {
	dress func(line string) string
	block int

	mu   sync.Mutex
	text string
}

func (c *console) Write(line []byte) (int, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.text += c.dress(string(line))
	return len(line), nil
}

func (c *console) read() (string, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.text[:len(c.text)-len(c.text)%max(c.block, 1)], nil
}

type board struct {
	target.Target
	console *console
}

func (b board) Describe() target.Description {
	d := b.Target.Describe()
	d.ModuleLog, d.LogStream = nil, b.console.read
	return d
}

func TestTheLinesOfOneStreamAreJudged(t *testing.T) {
	asIs, spoilt := func(line string) string { return line }, false
	replacing := func(old, with string) func(string) string {
		return func(line string) string { return strings.ReplaceAll(line, old, with) }
	}
	pass, fail, skip := results.Pass, results.Fail, results.Skipped
	for name, c := range map[string]struct {
		console *console
		// unusual holds the verdicts that differ from a clean stream's, and partly says that it is not all of them.
		unusual map[string]results.Verdict
		partly  bool
	}{
		"clean":    {console: &console{dress: asIs, text: "boot loader 1.0\n"}},
		"buffered": {console: &console{dress: asIs, block: 4096}},
		"serial": {console: &console{text: "\xef\xbb\xbf", dress: func(line string) string {
			return "\xff\x00noise\r12:00:01,250: [a/b] \x1b[32m" + strings.TrimSuffix(line, "\n") + "\x1b[0m  \r\r\n"
		}}, unusual: map[string]results.Verdict{"22": skip}},
		"UTF-16": {console: &console{text: "\xff\xfe", dress: func(line string) string { return strings.Join(strings.Split(line, ""), "\x00") + "\x00" }}},
		"one line spoilt": {console: &console{dress: func(line string) string {
			if first := !spoilt; first {
				spoilt = true
				return strings.ReplaceAll(line, ":", "\xfe")
			}
			return line
		}}},
		"semicolons":  {console: &console{dress: replacing(":", ";")}, unusual: map[string]results.Verdict{"16": fail, "07": pass}, partly: true},
		"wrong level": {console: &console{dress: replacing(`"WARNING"`, `"WARN"`)}, unusual: map[string]results.Verdict{"19": fail}},
		"no TRACE": {console: &console{dress: func(line string) string {
			if strings.Contains(line, `"TRACE"`) {
				return ""
			}
			return line
		}}, unusual: map[string]results.Verdict{"07": fail, "16": pass}, partly: true},
		"another stream": {
			console: &console{dress: func(string) string { return "tick\n" }},
			unusual: map[string]results.Verdict{"07": results.Inconclusive, "12": results.Inconclusive}, partly: true,
		},
	} {
		t.Run(name, func(t *testing.T) {
			g, options := gomega.NewWithT(t), builtin.API()
			options.Wrap = func() inprocess.Wrapping {
				return inprocess.Wrapping{Config: func(config *reference.Config) {
					config.ModuleLog = func(*model.Module) io.Writer { return c.console }
				}}
			}
			platform, err := inprocess.New(options)
			g.Expect(err).NotTo(gomega.HaveOccurred())
			want := map[string]results.Verdict{"14": skip, "15": skip}
			for _, n := range []int{7, 8, 9, 10, 12, 13, 16, 17, 18, 19, 20, 21, 22, 23} {
				if !c.partly {
					want[fmt.Sprintf("%02d", n)] = pass
				}
			}
			var only []string
			maps.Copy(want, c.unusual)
			for n := range want {
				only = append(only, "P4-11.5-"+n)
			}
			doc, err := specs.Run(t.Context(), board{platform, c.console}, specs.Options{Only: only})
			g.Expect(err).NotTo(gomega.HaveOccurred())
			for _, r := range doc.Requirements {
				if verdict, ok := want[strings.TrimPrefix(r.ID, "P4-11.5-")]; ok {
					g.Expect(r.Verdict).To(gomega.Equal(verdict), "%s: %s", r.ID, r.Reason)
					g.Expect(r.Remedy == results.NeedsModuleLog).To(gomega.Equal(verdict == skip), r.ID)
				}
			}
		})
	}
}

func TestAStreamIsAFileOrTheOutputOfStart(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	g.Expect(checkLogStream(targetfile.File{LogStream: targetfile.Stdout})).To(gomega.MatchError(gomega.ContainSubstring("has no start")))
	g.Expect(checkLogStream(targetfile.File{LogStream: dir})).To(gomega.MatchError(gomega.ContainSubstring("record the console to a file")))

	path, s := filepath.Join(dir, "console"), &subject{}
	g.Expect(os.WriteFile(path, []byte(strings.Repeat("x", streamEnd)+"new"), 0o600)).To(gomega.Succeed())
	text, err := s.logStream(path)()
	g.Expect(len(text), err).To(gomega.Equal(streamEnd))
	g.Expect(text[len(text)-3:]).To(gomega.Equal("new"))

	read := s.logStream(targetfile.Stdout)
	s.hooks.StartCommand.Shell = "echo first; echo second >&2"
	g.Expect(s.hooks.Start(t.Context(), nil)).To(gomega.Succeed())
	g.Eventually(read).Should(gomega.Equal("first\nsecond\n"))
}

func TestAPromptWaitsForTheOperator(t *testing.T) {
	g, screen := gomega.NewWithT(t), gbytes.NewBuffer()
	in, keys := io.Pipe()
	o := newOperator("the \x1bred switch", in, screen, func() {})
	o.planned = 2
	press := func() { g.Expect(io.WriteString(keys, "\n")).To(gomega.Equal(1)) }
	done := make(chan error)

	press() // typed ahead, so it must not count
	g.Eventually(o.entered).Should(gomega.HaveLen(1))
	go func() { done <- o.powerOff(t.Context()) }()
	g.Eventually(screen).Should(gbytes.Say(`Restart 1 of 2: the \\x1bred switch\nIt must be cold`))
	g.Consistently(done).ShouldNot(gomega.Receive())
	press()
	g.Expect(<-done).To(gomega.Succeed())

	heard := make(chan struct{})
	close(heard)
	g.Expect(o.powerOn(t.Context(), heard)).To(gomega.Succeed())

	interrupted, interrupt := context.WithCancel(t.Context())
	interrupt()
	g.Expect(o.powerOff(interrupted)).To(gomega.MatchError(context.Canceled))
	g.Expect(keys.Close()).To(gomega.Succeed())
	g.Expect(o.powerOn(t.Context(), nil)).To(gomega.MatchError(gomega.ContainSubstring("standard input ended")))
}

func TestRestartsAreCountedBeforeTheRun(t *testing.T) {
	g := gomega.NewWithT(t)
	platform, err := inprocess.New(builtin.API())
	g.Expect(err).NotTo(gomega.HaveOccurred())
	for only, want := range map[string]int{"P3-7.3-01": 0, "P3-8.4-07": 1} {
		n, known := plannedRestarts(t.Context(), platform.Describe(), specs.Options{Only: []string{only}})
		g.Expect(known).To(gomega.BeTrue())
		g.Expect(n).To(gomega.Equal(want), only)
	}
}
