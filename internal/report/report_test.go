package report

import (
	"encoding/xml"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/olekukonko/tablewriter/pkg/twwidth"
	"github.com/onsi/gomega"

	"ecoaconf/internal/results"
)

func row(n int, level string, verdict results.Verdict, reason string) results.Requirement {
	return results.Requirement{
		ID: fmt.Sprintf("P6-6.1-%02d", n), Part: 6, Clause: "6.1", Title: "Header", Level: level,
		Subject: "platform", Text: fmt.Sprintf("Rule %d.", n), Verdict: verdict, Reason: reason,
	}
}

func sample() *results.Document {
	doc := &results.Document{Format: 1, Run: &results.Run{Target: "a vendor's", Platform: "P1"}, Requirements: []results.Requirement{
		row(1, "shall", results.Pass, "seen twice"),
		row(2, "shall", results.Fail, "it answered"),
		row(3, "should", results.Fail, "late"),
		row(4, "shall", results.Inconclusive, "lost"),
		row(5, "shall", results.Inconclusive, "lost"),
		row(6, "shall", results.Skipped, "needs probes"),
		row(7, "shall", results.Pass, "valid"),
	}}
	doc.Requirements[1].Failure = &results.Failure{Sent: "a request\nversion 7", Allowed: "silence", Came: "a status"}
	doc.Requirements[6].Subject = "project"
	return doc
}

func rendered(t *testing.T, doc *results.Document, format string, options Options) string {
	t.Helper()
	var out strings.Builder
	if err := Render(&out, doc, format, options); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// inOrder ignores the amount of white space.
func inOrder(t *testing.T, text string, parts ...string) {
	t.Helper()
	rest := strings.Join(strings.Fields(text), " ")
	for _, part := range parts {
		var found bool
		if _, rest, found = strings.Cut(rest, part); !found {
			t.Fatalf("%q is missing or out of order in:\n%s", part, text)
		}
	}
}

func TestTable(t *testing.T) {
	doc := sample()
	doc.Run.Error, doc.Run.Notes = "it died\nafter a pull", []string{"restarted"}
	out := rendered(t, doc, "table", Options{})
	inOrder(t, out, "not conformant", "Target a vendor's", "restarted", "FAIL P6-6.1-03 (should; decides only with --strict)",
		"FAIL P6-6.1-02 (shall) Rule 2. Reason it answered Sent a request version 7 Allowed silence Came a status",
		"2 lost P6-6.1-04, P6-6.1-05", "after a pull",
		"platform Part 6, ECOA Logical Interface 1 2 2 1 project Part 6, ECOA Logical Interface 1 ",
		"PARTIAL", "it died", "2 requirements are inconclusive", "Verdict: not conformant.")
	inOrder(t, rendered(t, doc, "table", Options{Verbose: true}),
		"on the platform", "│ 6.1 │ Header │ 1 │ 2 │ 2 │ 1 │", "on the project", "│ 6.1 │ Header │ 1 │ │ │ │", "1 needs probes")
	gomega.NewWithT(t).Expect(out).NotTo(gomega.Or(gomega.ContainSubstring("P6-6.1-01"), gomega.ContainSubstring("\x1b")))
	for _, format := range []string{"table", "markdown"} {
		inOrder(t, rendered(t, doc, format, Options{Verbose: true}), "P6-6.1-01", "pass", "Rule 1.", "seen twice", "P6-6.1-07")
	}
}

func TestOnlyPartialRunsSaySo(t *testing.T) {
	for _, format := range []string{"table", "markdown", "junit", "conformance"} {
		g := gomega.NewWithT(t)
		doc := sample()
		doc.Requirements = doc.Requirements[:1]
		g.Expect(rendered(t, doc, format, Options{})).NotTo(gomega.MatchRegexp("(?i)partial"))
		doc.Run.Partial, doc.Requirements = []string{"a filter"}, append(doc.Requirements, skippedRow(2, results.FilteredOut))
		inOrder(t, rendered(t, doc, format, Options{}), "PARTIAL", "a filter", "no filter (1)")
	}
}

func TestColourChangesNoLayout(t *testing.T) {
	g := gomega.NewWithT(t)
	coloured := rendered(t, sample(), "table", Options{Colour: true, Verbose: true})
	g.Expect(coloured).To(gomega.ContainSubstring("\x1b[1;31mFAIL"))
	for _, look := range []style{bold, red, green, yellow, "0"} {
		coloured = strings.ReplaceAll(coloured, "\x1b["+string(look)+"m", "")
	}
	g.Expect(coloured).To(gomega.Equal(rendered(t, sample(), "table", Options{Verbose: true})))
}

func TestManySkipReasonsTakeFewLines(t *testing.T) {
	doc := &results.Document{}
	for n := range 30 {
		doc.Requirements = append(doc.Requirements, row(n, "shall", results.Skipped, fmt.Sprint("cause ", n)))
	}
	inOrder(t, rendered(t, doc, "markdown", Options{}), "no requirement passed", "cause 5 - 24 requirements: for 24 other reasons")
}

func everywhere(text string) *results.Document {
	doc := &results.Document{Run: &results.Run{
		Suite: text, Target: text, Project: text, Platform: text, Error: text,
		Partial: []string{text}, Notes: []string{text}, Allowances: map[string]string{text: text},
		Vendor: text, Product: text, Version: text, Language: text, CatalogueDigest: text, Capture: text, Features: map[string]bool{text: false},
		Runs: []results.Source{{Target: text, ProjectDigest: text}, {Language: text, Shards: &results.Shards{Have: []int{1}, Of: 2}}},
	}}
	known, changes := []results.KnownFailure{{ID: text, Reason: text, Place: text, Why: text}}, []results.Change{{ID: text, Was: results.Pass}}
	doc.Review = &results.Review{
		KnownFile: text, Known: known, Stale: known, Undecided: known,
		Baseline: &results.Baseline{File: text, Tested: text, Regressions: changes, Fixes: changes, Others: changes},
	}
	for _, verdict := range []results.Verdict{results.Pass, results.Fail, results.Inconclusive, results.Skipped} {
		doc.Requirements = append(doc.Requirements, results.Requirement{
			ID: text, Clause: text, Title: text, Level: "shall", Subject: "platform", Text: text, Ruling: text,
			Verdict: verdict, Reason: text, Failure: &results.Failure{Sent: text, Allowed: text, Came: text},
			From: text, Also: []string{text}, Capture: text, Repeat: text,
			Exchange: []results.Step{{From: text, To: text, Text: text, Packet: 1, Bytes: "00", Offends: true, Field: &results.Field{Name: text, Length: 1}}},
			Journal:  []results.Entry{{Probe: text, Time: text, Text: text}},
		})
	}
	return doc
}

func TestHostileTextStaysText(t *testing.T) {
	g := gomega.NewWithT(t)
	doc := everywhere("a\x1b[2J\x00\r\u009b\u202e\u2028\xff]]><b>|\nPASS forged\n```\n")
	outputs := map[string]string{}
	for _, format := range Formats {
		outputs[format] = rendered(t, doc, format, Options{Verbose: true})
	}
	var catalogue strings.Builder
	g.Expect(List(&catalogue, doc, Options{})).To(gomega.Succeed())
	g.Expect(Explain(&catalogue, doc, Options{})).To(gomega.Succeed())
	outputs["catalogue"] = catalogue.String()
	for _, format := range comparisonFormats {
		name := doc.Run.Target
		outputs[format] += comparison(t, format, Options{}, results.Column{Name: name, Results: doc}, results.Column{Name: name, Results: doc})
	}
	for format, out := range outputs {
		g.Expect(out).NotTo(gomega.MatchRegexp(`[\x00-\x09\x0b-\x1f\x{9b}\x{202e}\x{2028}\x{fffd}]`), format)
		g.Expect(out).To(gomega.ContainSubstring(`\u202e`), format)
		for i, piece := range strings.Split(out, "````") {
			if i%2 == 0 && format != "html" { // outside Markdown's code blocks, and HTML's elements
				g.Expect(piece).NotTo(gomega.ContainSubstring("\nPASS"), format)
			}
			if i%2 == 0 && (format == "markdown" || format == "conformance" || format == "junit") {
				g.Expect(piece).NotTo(gomega.ContainSubstring("<b>"), format)
			}
		}
	}
	g.Expect(xml.Unmarshal([]byte(outputs["junit"]), new(struct{}))).To(gomega.Succeed())
}

func TestTablesFitTheWidth(t *testing.T) {
	for _, text := range []string{strings.Repeat("word ", 60), strings.Repeat("f", 300), strings.Repeat("界", 150)} {
		for _, width := range []int{80, 100} {
			for line := range strings.Lines(rendered(t, everywhere(text), "table", Options{Verbose: true, Width: width})) {
				if got := twwidth.Width(strings.TrimSuffix(line, "\n")); got > width && !strings.HasPrefix(line, "  Repeat ") {
					t.Fatalf("%d columns, not %d: %s", got, width, line)
				}
			}
		}
	}
}

func TestEscapes(t *testing.T) {
	g := gomega.NewWithT(t)
	for text, want := range map[string]string{
		"PLATFORM_STATUS of 6.1": "PLATFORM_STATUS of 6.1",
		"6.1":                    "6.1",
		"1. _a_ *b* `c`":         "1\\. \\_a\\_ \\*b\\* \\`c\\`",
		"- a|b\\\n# <i>&":        `\- a\|b\\<br>\# &lt;i&gt;&amp;`,
		"![a](x://y)":            `!\[a\](x\://y)`,
	} {
		g.Expect(inline(text)).To(gomega.Equal(want))
	}
}

func TestJUnit(t *testing.T) {
	g := gomega.NewWithT(t)
	outcomes := func(doc *results.Document) (got []string) {
		var parsed struct {
			Tests    int `xml:"tests,attr"`
			Failures int `xml:"failures,attr"`
			Errors   int `xml:"errors,attr"`
			Skipped  int `xml:"skipped,attr"`
			Cases    []struct {
				Outcome struct {
					XMLName xml.Name
					Message string `xml:"message,attr"`
					Text    string `xml:",chardata"`
				} `xml:",any"`
			} `xml:"testsuite>testcase"`
		}
		g.Expect(xml.Unmarshal([]byte(rendered(t, doc, "junit", Options{})), &parsed)).To(gomega.Succeed())
		for _, c := range parsed.Cases {
			got = append(got, c.Outcome.XMLName.Local+"/"+c.Outcome.Message+"/"+c.Outcome.Text)
		}
		return append(got, fmt.Sprint(parsed.Tests, parsed.Failures, parsed.Errors, parsed.Skipped))
	}
	doc := sample()
	g.Expect(outcomes(doc)).To(gomega.Equal([]string{
		"system-out//seen twice",
		"failure/it answered/Sent: a request\n  version 7\nAllowed: silence\nCame: a status\n",
		"skipped/failed (should; decides only with --strict): late/",
		"error/lost/", "error/lost/", "skipped/needs probes/", "system-out//valid", "7 1 2 2",
	}))
	doc.Run.Strict, doc.Run.Error = true, "died"
	g.Expect(outcomes(doc)).To(gomega.ContainElements("error/died/died", "failure/late/", "8 2 3 1"))
	g.Expect(outcomes(&results.Document{Requirements: doc.Requirements[5:6]})).
		To(gomega.ContainElement(gomega.HavePrefix("error/no requirement passed")))
}

func TestConformanceDependsOnVerdictsAlone(t *testing.T) {
	a, b := sample(), sample()
	b.Run.Started, b.Run.Seconds, b.Run.Seed, b.Run.Suite = time.Now(), 3, 9, "9.9.9"
	b.Requirements[0].Reason = "seen three times"
	gomega.NewWithT(t).Expect(rendered(t, b, "conformance", Options{})).To(gomega.Equal(rendered(t, a, "conformance", Options{})))
	a.Requirements[0].Ruling = "Either."
	inOrder(t, rendered(t, a, "conformance", Options{}), "## Part 6", "### 6.1 Header",
		"| P6-6.1-01 | shall | platform | Rule 1.<br>Ruling: Either. | pass |", "| fail |", "| skipped: needs probes |")
}

func TestProgress(t *testing.T) {
	g := gomega.NewWithT(t)
	var out strings.Builder
	plain := NewProgress(&out)
	plain.now = func() time.Time { return time.Time{} }
	for done := range 101 {
		plain.Step(done, 100, "a\x1b")
	}
	plain.Done()
	g.Expect(out.String()).To(gomega.Equal("[0/100] a\\x1b\n[25/100] a\\x1b\n[50/100] a\\x1b\n[75/100] a\\x1b\n[100/100] a\\x1b\n"))

	out.Reset()
	terminal := &Progress{w: &out, width: 12}
	terminal.Step(1, 2, "first of two")
	terminal.Done()
	terminal.Done()
	g.Expect(out.String()).To(gomega.Equal("\r\x1b[K[1/2] first\r\x1b[K"))
}

func TestMissingVerdictIsShownAsInconclusive(t *testing.T) {
	doc := &results.Document{Requirements: []results.Requirement{row(1, "shall", "", "")}}
	inOrder(t, rendered(t, doc, "table", Options{}), "Inconclusive 1 no reason recorded P6-6.1-01")
}
