package report

import (
	"encoding/xml"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/net/html"

	"ecoaconf/internal/results"
)

func saved(t testing.TB, name string, data []byte) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func verdicts(doc *results.Document) (all []string) {
	for _, r := range doc.Requirements {
		all = append(all, r.ID+" "+string(r.Verdict))
	}
	return all
}

// FuzzResults requires that a file is refused by name, or else keeps its verdicts and stays text in every format.
func FuzzResults(f *testing.F) {
	doc := sample()
	doc.Run.Shards, doc.Run.Notes = &results.Shards{Have: []int{1}, Of: 2}, []string{"<img src=x> \x1b[2J"}
	doc.Run.Runs = []results.Source{{Target: "one", Language: "cpp", Shards: doc.Run.Shards}}
	doc.Requirements[1].Journal = []results.Entry{{Probe: "a/b", Number: 1, Text: "event"}}
	doc.Requirements[1].Exchange = []results.Step{
		{From: "suite", To: "P1", Text: "a request", Seconds: 0.5, Packet: 3},
		{From: "P1", To: "suite", Bytes: "ec0a1001", Start: 16, Size: 40, Offends: true, Field: &results.Field{Name: "mark", Offset: 17, Length: 2}},
	}
	for _, d := range []*results.Document{doc, {Format: 1, Run: doc.Run, Requirements: doc.Requirements[1:2]}, {Format: 1, Requirements: doc.Requirements[:1]}} {
		data, err := results.Encode(d)
		if err != nil {
			f.Fatal(err)
		}
		f.Add([]byte(strings.Join(strings.Fields(string(data)), "")))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		path := saved(t, "r.json", data)
		doc, err := results.Read(path)
		if err != nil {
			if !strings.HasPrefix(err.Error(), path+":") {
				t.Fatalf("the error does not name the file: %v", err)
			}
			return
		}
		again, err := results.Read(saved(t, "again.json", []byte(rendered(t, doc, "json", Options{}))))
		if err != nil || !slices.Equal(verdicts(again), verdicts(doc)) || again.ExitCode() != doc.ExitCode() {
			t.Fatalf("it does not survive being saved again: %v", err)
		}
		file := results.File{Name: "r.json", Document: again}
		if twice, err := results.MergeFiles(file, file); err == nil && twice.ExitCode() == results.ExitOK && doc.ExitCode() != results.ExitOK {
			t.Fatalf("it exits %d, but 0 when merged with itself", doc.ExitCode())
		}
		results.SetBaseline(doc, file)
		staysText(t, doc)
	})
}

func staysText(t *testing.T, doc *results.Document) {
	obeyed := func(r rune) bool { return r != '\n' && r != '\t' && unicode.In(r, unicode.Cc, unicode.Bidi_Control) }
	for _, format := range Formats {
		text := rendered(t, doc, format, Options{Verbose: true})
		if i := strings.IndexFunc(text, obeyed); i >= 0 {
			t.Fatalf("%s holds a control character: %.20q", format, text[i:])
		}
		switch format {
		case "junit":
			if err := xml.Unmarshal([]byte(text), new(struct{})); err != nil {
				t.Fatal(err)
			}
		case "html":
			if got, want := activeElements(t, text), activeElements(t, rendered(t, sample(), format, Options{})); got != want {
				t.Fatalf("the page has %d active elements, where any other has %d", got, want)
			}
		}
	}
}

func activeElements(t *testing.T, page string) (n int) {
	root, err := html.Parse(strings.NewReader(page))
	if err != nil {
		t.Fatal(err)
	}
	for node := range root.Descendants() {
		if node.Type == html.ElementNode && slices.Contains([]string{"script", "img", "iframe", "link", "style"}, node.Data) {
			n++
		}
	}
	return n
}

// FuzzKnownFailures requires that an entry has a reason, and that an error names the file.
func FuzzKnownFailures(f *testing.F) {
	f.Add("# known\nP6-6.1-02: \"a: b\" # c\n- p6-6.1-03 >\n  long\n  reason #12\n")
	f.Fuzz(func(t *testing.T, text string) {
		path := saved(t, "known.yaml", []byte(text))
		known, err := results.ReadKnownFailures(path)
		if err != nil && !strings.HasPrefix(err.Error(), path+":") {
			t.Fatalf("the error does not name the file: %v", err)
		}
		if slices.ContainsFunc(known, func(k results.KnownFailure) bool { return strings.TrimSpace(k.Reason) == "" }) {
			t.Fatalf("an entry has no reason: %+v", known)
		}
		doc := sample()
		if results.SetKnownFailures(doc, path, known, sample()) != nil {
			return
		}
		if !slices.Equal(verdicts(doc), verdicts(sample())) {
			t.Fatalf("the verdicts changed to %v", verdicts(doc))
		}
		staysText(t, doc)
	})
}
