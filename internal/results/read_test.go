package results

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/onsi/gomega"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func sample() string { return string(must(os.ReadFile("testdata/run.json"))) }

func readText(t *testing.T, text string) (*Document, error) {
	path := filepath.Join(t.TempDir(), "r.json")
	gomega.NewWithT(t).Expect(os.WriteFile(path, []byte(text), 0o600)).To(gomega.Succeed())
	return Read(path)
}

func TestWriteGivesBackWhatWasRead(t *testing.T) {
	g := gomega.NewWithT(t)
	doc := must(Read("testdata/run.json"))
	path := filepath.Join(t.TempDir(), "r.json")
	g.Expect(Write(path, doc)).To(gomega.Succeed())
	added := `"run": {
    "verdict": "not-conformant",
    "subjects": [
      "platform"
    ],`
	g.Expect(string(must(os.ReadFile(path)))).To(gomega.Equal(strings.Replace(sample(), `"run": {`, added, 1)))

	doc.Run.Error = "\x1b\x7f\u009b\u202e\U000e0041"
	g.Expect(Write(path, doc)).To(gomega.Succeed())
	g.Expect(os.ReadFile(path)).To(gomega.ContainSubstring(`\u001b\u007f\u009b\u202e\udb40\udc41`))
	g.Expect(Read(path)).To(gomega.Equal(doc))
}

func TestReadTakesFilesAsPeopleSaveThem(t *testing.T) {
	want := must(Read("testdata/run.json"))
	for name, text := range map[string]string{
		"BOM":            "\ufeff" + sample(),
		"CRLF":           strings.ReplaceAll(sample(), "\n", "\r\n"),
		"UTF-16":         must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(sample())),
		"Latin-1":        must(charmap.ISO8859_1.NewEncoder().String(sample())),
		"unknown fields": strings.ReplaceAll(sample(), `"part"`, `"later": [{}], "part"`),
	} {
		gomega.NewWithT(t).Expect(readText(t, text)).To(gomega.Equal(want), name)
	}
}

func TestReadNamesLineAndCause(t *testing.T) {
	edit := func(from, to string) string { return strings.Replace(sample(), from, to, 1) }
	for want, text := range map[string]string{
		`: the file is empty`:                                " \n",
		`:1: expected an object, found array`:                "[]",
		`:1: not a results file`:                             `{"name": "x"}`,
		`:1: "requirements" must be a list`:                  `{"format": 1}`,
		`:2: "requirements" must be a list`:                  "{\"format\": 1,\n\"requirements\": []}",
		`:2: a requirement has no "id"`:                      "{\"format\": 1,\n\"requirements\": [null]}",
		`:2: format 2 is newer`:                              "{\"run\": 5,\n\"format\": 2}",
		`:5: "started" must be a time`:                       edit("2026-01-31T12:00:00Z", "31/01/2026"),
		`:10: "run.seed" must be a whole number`:             edit(`"seed": 7`, `"seed": "7"`),
		`:10: not valid JSON: unexpected end`:                strings.Split(sample(), "7,")[0],
		`:15: byte 0xff is not UTF-8`:                        edit("restarted", "\xff"),
		`:11: not valid JSON: invalid character`:             edit(`"seed": 7,`, `"seed": 7`),
		`:19: "P6-6.1.1-01" has no verdict`:                  edit(`"verdict": "pass",`, ""),
		`:21: "part" must be a whole number, found string`:   edit(`"part": 6`, `"part": "6"`),
		`:24: "P6-6.1.1-01" has the unknown level "must"`:    edit("shall", "must"),
		`:25: "P6-6.1.1-01" has the unknown subject "tool"`:  edit(`"subject": "platform"`, `"subject": "tool"`),
		`:30: "P6-6.1.1-01" appears twice, first on line 19`: edit("-02", "-01"),
		`:38: "P6-6.1.1-02" has the unknown verdict "\x1b"`:  edit(`"fail"`, `"\u001b"`),
		`:48: not valid JSON`:                                sample() + sample(),
	} {
		_, err := readText(t, text)
		gomega.NewWithT(t).Expect(err).To(gomega.MatchError(gomega.ContainSubstring("r.json" + want)))
	}
}

// A second list could hide a fail from one reader and show it to another.
func TestReadRefusesTwoLists(t *testing.T) {
	_, err := readText(t, strings.Replace(sample(), "  ]\n}", "  ],\n\"requirements\": []}", 1))
	gomega.NewWithT(t).Expect(err).To(gomega.MatchError(gomega.ContainSubstring(`:47: "requirements" appears twice`)))
}

func TestReadRefusesEveryTruncation(t *testing.T) {
	text := strings.TrimSpace(sample())
	for n := range len(text) {
		if _, p := parse([]byte(text[:n])); p == nil {
			t.Fatalf("accepted the first %d bytes", n)
		}
	}
}

func TestReadRefusesHugeAndMissingFiles(t *testing.T) {
	g := gomega.NewWithT(t)
	path := filepath.Join(t.TempDir(), "r.json")
	_, err := Read(path)
	g.Expect(err).To(gomega.MatchError(os.ErrNotExist))
	g.Expect(must(os.Create(path)).Close()).To(gomega.Succeed())
	g.Expect(os.Truncate(path, maxSize+1)).To(gomega.Succeed())
	_, err = Read(path)
	g.Expect(err).To(gomega.MatchError(gomega.ContainSubstring("larger than 128 MiB")))
}
