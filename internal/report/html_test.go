package report

import (
	"encoding/hex"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/onsi/gomega"
	"golang.org/x/net/html"
	"pgregory.net/rapid"

	"ecoaconf/internal/results"
)

func htmlOf(t testing.TB, doc *results.Document) string {
	t.Helper()
	var out strings.Builder
	if err := htmlReport(&out, doc, Options{}); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func htmlCompared(t testing.TB, columns ...results.Column) string {
	t.Helper()
	var out strings.Builder
	if err := htmlComparison(&out, columns, Options{}); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// htmlTexts gives the text of each element with that tag.
func htmlTexts(t *testing.T, page, tag string) []string {
	t.Helper()
	root, err := html.Parse(strings.NewReader(page))
	if err != nil {
		t.Fatal(err)
	}
	var texts []string
	for element := range root.Descendants() {
		if element.Type != html.ElementNode || element.Data != tag {
			continue
		}
		var pieces []string
		for n := range element.Descendants() {
			if n.Type == html.TextNode {
				pieces = append(pieces, n.Data)
			}
		}
		texts = append(texts, strings.Join(pieces, " "))
	}
	return texts
}

// htmlSample is sample with evidence: the failure P6-6.1-02 has bytes 2 and 3 marked.
func htmlSample() *results.Document {
	doc := sample()
	pass, fail := &doc.Requirements[0], &doc.Requirements[1]
	pass.Exchange = []results.Step{{Seconds: 1.5, From: "suite", To: "P1", Text: "a heartbeat", Packet: 4}}
	fail.Exchange = []results.Step{
		{From: "suite", To: "P1", Text: "a request " + strings.Repeat("with a field ", 40), Packet: 11, Bytes: "ec0a"},
		{From: "P1", Text: "a pause"},
		{From: "P1", To: "suite", Text: "a status", Packet: 12, Bytes: "ec0a4142" + strings.Repeat("00", 30), Offends: true,
			Field: &results.Field{Name: "version", Offset: 2, Length: 2}},
	}
	fail.Journal = []results.Entry{{Probe: "sender", Number: 7, Time: "3 s", Text: "woke"}}
	fail.Repeat = "ecoaconf run --only 'P6-6.1-02'"
	return doc
}

// htmlEverywhere has the text in every place that a results file can fill.
func htmlEverywhere(text string) *results.Document {
	doc := everywhere(text)
	run := doc.Run
	run.Vendor, run.Product, run.Version, run.Capture, run.Features = text, text, text, text, map[string]bool{text: true}
	changes := []results.Change{{ID: text, Was: results.Verdict(text), Now: results.Verdict(text)}}
	known := []results.KnownFailure{{ID: text, Reason: text, Place: text, Why: text}}
	doc.Review = &results.Review{Baseline: &results.Baseline{File: text, Regressions: changes}, Known: known, Stale: known, KnownFile: text}
	doc.Requirements = append(doc.Requirements, results.Requirement{ID: "search", Level: text, Subject: text, Verdict: results.Verdict(text)})
	for i := range doc.Requirements {
		r := &doc.Requirements[i]
		r.From, r.Also, r.Capture = text, []string{text}, text
		r.Repeat, r.Journal = text, []results.Entry{{Probe: text, Time: text, Text: text}}
		r.Exchange = []results.Step{{From: text, To: text + "2", Text: text, Offends: true,
			Bytes: hex.EncodeToString([]byte(text)), Field: &results.Field{Name: text, Length: 9}}}
	}
	return doc
}

func TestHTMLOverallVerdict(t *testing.T) {
	passed, failed := row(1, "shall", results.Pass, ""), row(2, "shall", results.Fail, "")
	rows := func(rows ...results.Requirement) []results.Requirement { return rows }
	known, filtered := []results.KnownFailure{{ID: failed.ID}}, skippedRow(3, results.FilteredOut)
	for _, c := range []struct {
		word, reason string
		doc          results.Document
	}{
		{"Awaiting inspection", "can decide 1 requirement", results.Document{Requirements: rows(passed, skippedRow(3, results.Unobservable("")))}},
		{"Conformant", "only with --strict", results.Document{Requirements: rows(passed, row(3, "should", results.Fail, ""))}},
		{"Conformant", "judged passed", results.Document{Review: &results.Review{Stale: known}, Requirements: rows(passed)}},
		{"Not conformant", "1 requirement failed", results.Document{Run: &results.Run{Strict: true}, Requirements: rows(passed, row(3, "should", results.Fail, ""))}},
		{"Not conformant", "still a failure", results.Document{Review: &results.Review{Known: known}, Requirements: rows(passed, failed)}},
		{"Not conformant", "partial: --only P6", results.Document{Run: &results.Run{Partial: []string{"--only P6"}}, Requirements: rows(failed, filtered)}},
		{"Partial", "partial: --only P6", results.Document{Run: &results.Run{Partial: []string{"--only P6"}}, Requirements: rows(passed, filtered)}},
		{"Partial", "did not finish", results.Document{Run: &results.Run{Error: "dead"}, Requirements: rows(passed)}},
		{"Partial", "inconclusive", results.Document{Requirements: rows(passed, row(3, "shall", "", ""))}},
		{"Partial", "no requirement passed", results.Document{}},
	} {
		inOrder(t, htmlTexts(t, htmlOf(t, &c.doc), "header")[0], "report "+c.word+" ", c.reason)
	}
}

func TestHTMLSaysWhatWasNotJudged(t *testing.T) {
	doc := &results.Document{Requirements: []results.Requirement{
		{Part: 3, Subject: "platform", Verdict: results.Skipped}, {Part: 4, Subject: "platform", Verdict: results.Inconclusive},
		{Part: 6, Subject: "platform", Verdict: results.Pass}, {Part: 6, Subject: "platform", Verdict: results.Skipped},
		{Part: 3, Subject: "project", Verdict: results.Pass}, {Part: 9, Subject: "binding", Verdict: results.Skipped},
	}}
	inOrder(t, htmlTexts(t, htmlOf(t, doc), "header")[0],
		"Judged the platform against Part 6 (1 of 2 requirements) the project's XML against Part 3 (1 of 1 requirement) "+
			"Not judged at all the platform against Parts 3 and 4 the binding against Part 9 Part 10, of which the results hold nothing")
}

func TestHTMLShowsTheReviewAndTheEvidence(t *testing.T) {
	doc := htmlSample()
	doc.Review = &results.Review{
		Baseline: &results.Baseline{File: "old.json", Regressions: []results.Change{{ID: "P6-6.1-02", Was: results.Pass, Now: results.Fail}},
			Others: []results.Change{{ID: "P6-6.1-06", Was: results.Pass, Now: results.Skipped}}},
		KnownFile: "known",
		Undecided: []results.KnownFailure{{ID: "P6-6.1-04"}},
		Known:     []results.KnownFailure{{ID: "P6-6.1-03", Reason: "slow board", Place: "known:1"}},
		Stale:     []results.KnownFailure{{ID: "P6-9-99", Reason: "gone", Place: "known:2", Why: "no such requirement"}},
	}
	doc.Requirements[1].From, doc.Requirements[1].Capture = "ada", "ada.pcapng"
	page := htmlOf(t, doc)
	inOrder(t, htmlTexts(t, page, "body")[0], "Not conformant", "What was tested", "a vendor's",
		"Baseline old.json", "Exit code 1", "Regressions: 1 P6-6.1-02 was pass, now fail", "Fixes: 0", "Passes no longer judged: 1 P6-6.1-06",
		"P6-9-99 no such requirement", "slow board (known:1)", "did not decide: 1 P6-6.1-04",
		"Failures P6-6.1-02", "P6-6.1-03", "Part 6, ECOA Logical Interface 6.1 Header",
		"P6-6.1-01 pass", "1.500 s suite → P1, packet 4: a heartbeat",
		"P6-6.1-02 fail", "From: ada Baseline: regression: was pass, now fail Capture: ada.pcapng",
		"Sent a request version 7 Allowed silence Came a status", "Step suite P1",
		"packet 11", "a pause", "packet 12", "Offending step", "version , 2 bytes at offset 2",
		"sender #7 at 3 s: woke", "ecoaconf run --only 'P6-6.1-02'", "P6-6.1-03 fail", "Known: slow board")
	g := gomega.NewWithT(t)
	g.Expect(htmlTexts(t, page, "mark")).To(gomega.Equal([]string{"version", "41 42", "AB"}))
	g.Expect(page).NotTo(gomega.ContainSubstring(`href="#P6-9-99"`))
}

func TestHTMLMarksExactlyTheField(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		data := rapid.SliceOfN(rapid.Byte(), 1, 3).Draw(t, "pattern")
		for size := rapid.IntRange(1, 1500).Draw(t, "size"); len(data) < size; {
			data = append(data, byte(len(data)*7))
		}
		start := rapid.IntRange(0, 100).Draw(t, "start")
		field := results.Field{Offset: rapid.IntRange(0, len(data)+120).Draw(t, "offset"), Length: rapid.IntRange(0, 40).Draw(t, "length")}
		var want, got string
		for i, b := range data {
			if at := start + i; at >= field.Offset && at < field.Offset+field.Length {
				want += fmt.Sprintf("%02x", b)
			}
		}
		for _, row := range newHTMLDump(1, results.Step{Bytes: hex.EncodeToString(data), Start: start, Field: &field}).Rows {
			got += strings.ReplaceAll(row.Hex.Marked, " ", "")
			var offset int
			if _, err := fmt.Sscan(row.Offset, &offset); err != nil || (row.Hex.Before + row.Hex.Marked)[:2] != hex.EncodeToString(data[offset-start:][:1]) {
				t.Fatalf("the row at %s holds other bytes", row.Offset)
			}
		}
		if got != want {
			t.Fatalf("marked %q, want %q", got, want)
		}
	})
}

func TestHTMLTakesOddEvidence(t *testing.T) {
	var crowd []results.Step
	for i := range 50 {
		crowd = append(crowd, results.Step{From: fmt.Sprint("n", i), To: "n0"})
	}
	marked := func(bytes string, start, offset, length int) []results.Step {
		return []results.Step{{Bytes: bytes, Start: start, Field: &results.Field{Offset: offset, Length: length}}}
	}
	for _, c := range []struct {
		says  string
		steps []results.Step
	}{
		{"45 others", crowd},
		{"n49 → n0", crowd},
		{"form that can be read", marked("0g", 0, 0, 1)},
		{"form that can be read", marked("000", 0, 0, 1)},
		{"form that can be read", marked("00", math.MaxInt, 0, 1)},
		{"form that can be read", marked("00", math.MinInt, 0, 1)},
		{"No bytes", marked("", 0, 0, 1)},
		{"None of these bytes", marked("00", 0, math.MaxInt, math.MaxInt)},
		{"None of these bytes", marked("00", 9, math.MinInt, 1)},
		{"None of these bytes", marked("00", 9, 2, 3)},
		{"None of these bytes", marked("00", 0, 0, -1)},
		{"Only a part", marked("0000", 0, 1, math.MaxInt)},
		{"Bytes 0 to 511 of 100000", marked(strings.Repeat("00", 1e5), 0, 0, 1)},
		{"€… [2984001 bytes more", []results.Step{{Text: strings.Repeat("€", 1e6)}}},
	} {
		r := row(1, "shall", results.Fail, "")
		r.Exchange = c.steps
		page := htmlOf(t, &results.Document{Requirements: []results.Requirement{r}})
		inOrder(t, htmlTexts(t, page, "article")[0], c.says)
		if len(page) > 100_000 {
			t.Errorf("%s: the page has %d bytes", c.says, len(page))
		}
	}
}

func TestHTMLShowsControlCharacters(t *testing.T) {
	doc := htmlEverywhere("a\x1b\x00\r\u009b\u202e\u2028\xffz")
	for _, page := range []string{htmlOf(t, doc), htmlCompared(t, results.Column{Name: "\u202e", Results: doc})} {
		g := gomega.NewWithT(t)
		g.Expect(page).NotTo(gomega.MatchRegexp(`[\x00-\x09\x0b-\x1f\x{9b}\x{202e}\x{2028}\x{fffd}]|ZgotmplZ`))
		g.Expect(page).To(gomega.ContainSubstring(`a\x1b\x00\r\u009b\u202e\u2028\xffz`))
	}
}

func htmlColumns() []results.Column {
	other := sample()
	other.Requirements = []results.Requirement{row(1, "shall", results.Pass, ""), row(2, "shall", results.Pass, ""), row(3, "should", results.Fail, "slow")}
	return []results.Column{{Name: "Alpha", Results: sample()}, {Name: "Beta", Results: other}}
}

func TestHTMLComparison(t *testing.T) {
	columns := htmlColumns()
	inOrder(t, htmlTexts(t, htmlCompared(t, columns...), "body")[0], "Alpha Not conformant", "Beta Conformant",
		"(the platform) 1 pass 2 fail 2 inconclusive 1 skipped 2 pass 1 fail", "(the project's XML) 1 pass absent",
		"differ: 5", "Rule 2. fail it answered pass", "Rule 4. inconclusive lost absent",
		"agree: 2", "Rule 1. pass pass", "Rule 3. fail late fail slow")
	g := gomega.NewWithT(t)
	g.Expect(htmlCompared(t, columns...)).NotTo(gomega.ContainSubstring(`class="caution"`))
	columns[0].Results.Run.CatalogueDigest, columns[1].Results.Run.CatalogueDigest = "sha256:1", "sha256:2"
	g.Expect(htmlCompared(t, columns...)).To(gomega.ContainSubstring(`class="caution"`))
}

// htmlLongRun has 30 steps for each of n requirements, of which one in a hundred fails.
func htmlLongRun(n int) *results.Document {
	step := results.Step{From: "suite", To: "P1", Packet: 1234, Text: strings.Repeat("field 12, ", 8), Bytes: strings.Repeat("ec", 64)}
	var doc results.Document
	for i := range n {
		r := row(i, "shall", results.Pass, "seen")
		if i%100 == 0 {
			r.Verdict = results.Fail
		}
		for range 30 {
			r.Exchange = append(r.Exchange, step)
		}
		doc.Requirements = append(doc.Requirements, r)
	}
	return &doc
}

func TestHTMLOfAWholeRunIsSmall(t *testing.T) {
	if size := len(htmlOf(t, htmlLongRun(800))); size > 4<<20 {
		t.Errorf("the page has %d bytes", size)
	}
}
