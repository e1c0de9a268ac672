package report

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/results"
)

func comparison(t *testing.T, format string, options Options, columns ...results.Column) string {
	t.Helper()
	var out strings.Builder
	if err := Compare(&out, columns, format, options); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// judged has a shall for each verdict.
func judged(verdicts ...results.Verdict) *results.Document {
	doc := &results.Document{Format: 1, Run: &results.Run{Target: "a vendor's", Platform: "P1"}}
	for i, v := range verdicts {
		doc.Requirements = append(doc.Requirements, row(i+1, "shall", v, "because"))
	}
	return doc
}

func listed(t *testing.T, doc *results.Document, ids ...string) *results.Document {
	var known []results.KnownFailure
	for _, id := range ids {
		known = append(known, results.KnownFailure{ID: id, Reason: "ticket 12", Place: "known.txt:1"})
	}
	gomega.NewWithT(t).Expect(results.SetKnownFailures(doc, "known.txt", known, doc)).To(gomega.Succeed())
	return doc
}

func TestTestedNamesTheProductAndEachRun(t *testing.T) {
	doc := judged(results.Pass)
	doc.Run = &results.Run{
		Vendor: "Acme", Product: "Core", Version: "2.1", Language: "cpp, ada", CatalogueDigest: "sha256:01", Capture: "run.pcapng",
		Features: map[string]bool{"queues": true, "pinfo": false},
		Runs: []results.Source{
			{Language: "cpp", ProjectDigest: "sha256:02", Shards: &results.Shards{Have: []int{1, 2}, Of: 3}},
			{Language: "ada", ProjectDigest: "sha256:03"},
		},
	}
	for _, format := range []string{"table", "markdown", "junit"} {
		out := rendered(t, doc, format, Options{Verbose: true})
		inOrder(t, out, "Acme", "Core", "2.1", "cpp, ada", "1 of 2 offered; lacks pinfo", "cpp: shards 1-2 of 3", "sha256:01",
			"cpp: sha256:02", "ada: sha256:03", "run.pcapng")
		inOrder(t, out, "PARTIAL", "cpp: shard 3 of 3 is missing")
	}
	inOrder(t, rendered(t, doc, "junit", Options{}), `<error message="cpp: shard 3 of 3 is missing"`)
}

func TestFailuresShowTheirRunAndCommand(t *testing.T) {
	doc := judged(results.Fail)
	command := "ecoaconf run --project " + strings.Repeat("deep/", 40) + " --only P6-6.1-01"
	doc.Requirements[0].Repeat, doc.Requirements[0].From, doc.Requirements[0].Also = command, "ada", []string{"c"}
	for _, format := range []string{"table", "markdown", "junit", "html"} {
		gomega.NewWithT(t).Expect(rendered(t, doc, format, Options{})).
			To(gomega.And(gomega.ContainSubstring(command), gomega.ContainSubstring("ada; also c")), format)
	}
}

func TestBaselineIsInEveryFormat(t *testing.T) {
	doc := judged(results.Fail, results.Skipped, results.Pass)
	results.SetBaseline(doc, results.File{Name: "old.json", Document: judged(results.Pass, results.Pass, results.Fail)})
	for _, format := range []string{"table", "markdown", "junit"} {
		inOrder(t, rendered(t, doc, format, Options{}), "old.json", "Regressions", "was pass, now fail: P6-6.1-01",
			"Passes no longer judged", "was pass, now skipped: P6-6.1-02", "Fixes", "was fail, now pass: P6-6.1-03")
	}
	inOrder(t, rendered(t, doc, "json", Options{}), `"regressions"`, "P6-6.1-01", `"fixes"`, "P6-6.1-03", `"others"`, "P6-6.1-02")
	inOrder(t, rendered(t, doc, "html", Options{}), "old.json", "was pass, now fail", "was fail, now pass", "was pass, now skipped")
}

func TestAKnownFailureStaysAFailure(t *testing.T) {
	g := gomega.NewWithT(t)
	doc := listed(t, judged(results.Pass, results.Fail), "P6-6.1-02")
	for _, format := range []string{"table", "markdown"} {
		inOrder(t, rendered(t, doc, format, Options{}), "Verdict: not conformant.", "Exit code 0: every deciding failure is listed in known.txt.")
	}
	for _, format := range []string{"table", "markdown", "json", "junit", "html"} {
		g.Expect(rendered(t, doc, format, Options{})).To(gomega.ContainSubstring("ticket 12"), format)
	}
	inOrder(t, rendered(t, doc, "html", Options{}), "Not conformant")
	failures := func(doc *results.Document) int {
		var parsed junitSuites
		g.Expect(xml.Unmarshal([]byte(rendered(t, doc, "junit", Options{})), &parsed)).To(gomega.Succeed())
		return parsed.Failures
	}
	g.Expect(failures(doc)).To(gomega.Equal(1))

	stale := listed(t, judged(results.Pass), "P6-6.1-01")
	g.Expect(failures(stale)).To(gomega.Equal(1))
	inOrder(t, rendered(t, stale, "table", Options{}), "P6-6.1-01: it passed (known.txt:1: ticket 12)", "Verdict: conformant.", "Exit code 1: 1 stale entry")
	inOrder(t, rendered(t, listed(t, judged(results.Pass, results.Fail, results.Inconclusive), "P6-6.1-02"), "table", Options{}),
		"Exit code 2:", "inconclusive")
}

func TestMarkdownFitsAJobSummary(t *testing.T) {
	g := gomega.NewWithT(t)
	// Escapes make each of these bytes five.
	huge := everywhere(strings.Repeat("&", 5000))
	for range 6 {
		huge.Requirements = append(huge.Requirements, huge.Requirements...)
		huge.Run.Notes, huge.Run.Partial = slices.Repeat(huge.Run.Notes, 2), slices.Repeat(huge.Run.Partial, 2)
	}
	many := judged(slices.Repeat([]results.Verdict{results.Fail}, 6000)...)
	for i := range many.Requirements {
		many.Requirements[i].Part, many.Requirements[i].Reason = i, strings.Repeat("x", 100)
	}
	column := results.Column{Name: huge.Run.Target, Results: many}
	for _, out := range []string{
		rendered(t, huge, "markdown", Options{Verbose: true}), rendered(t, many, "markdown", Options{Verbose: true}),
		comparison(t, "markdown", Options{}, slices.Repeat([]results.Column{column}, 20)...),
	} {
		g.Expect(len(out)).To(gomega.BeNumerically("<", 1<<20))
		g.Expect(strings.Count(out, "<details>")).To(gomega.Equal(strings.Count(out, "</details>")))
		g.Expect(strings.Contains(out[:25_000], "not conformant")).To(gomega.BeTrue(), "the verdict comes first")
		g.Expect(strings.Contains(out, "*Cut to fit: ")).To(gomega.BeTrue())
		g.Expect(out[len(out)-200:]).To(gomega.ContainSubstring("was cut to fit a job summary"))
	}
	g.Expect(rendered(t, sample(), "markdown", Options{Verbose: true})).NotTo(gomega.MatchRegexp(`(?i)\bcut\b`))
}

func TestExplainMarksTheBytes(t *testing.T) {
	doc := judged(results.Fail)
	doc.Run.Capture = "run.pcapng"
	r := &doc.Requirements[0]
	r.Repeat, r.Journal = "ecoaconf run --only P6-6.1-01", []results.Entry{{Probe: "receiver", Number: 4, Time: "1.5", Text: "got 7"}}
	r.Exchange = []results.Step{
		{From: "suite", To: "P1", Text: "a request", Bytes: "aabb"},
		{
			Seconds: 0.25, From: "P1", To: "suite", Text: "a status", Packet: 9, Offends: true,
			Bytes: strings.Repeat("00", 15) + "ec0a00", Start: 32, Size: 100, Field: &results.Field{Name: "mark", Offset: 47, Length: 2},
		},
	}
	var out strings.Builder
	g := gomega.NewWithT(t)
	g.Expect(Explain(&out, doc, Options{})).To(gomega.Succeed())
	inOrder(t, out.String(), "Repeat ecoaconf run", "packet numbers of run.pcapng", "suite -> P1 a request",
		"0.250 s P1 -> suite, packet 9, breaks", "(18 of 100 bytes)", "mark, 2 bytes at offset 47", "receiver #4 at 1.5: got 7")
	g.Expect(out.String()).To(gomega.ContainSubstring(`
          0020  00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 ec
                                                             ^^
          0030  0a 00
                ^^
`))
}

func TestComparison(t *testing.T) {
	a := results.Column{Name: "Acme", Results: judged(results.Pass, results.Pass, results.Fail, results.Pass)}
	b := results.Column{Name: "Bolt", Results: judged(results.Pass, results.Skipped, results.Fail)}
	a.Results.Run.CatalogueDigest, b.Results.Run.CatalogueDigest, b.Results.Run.Partial = "sha256:01", "sha256:02", []string{"only P6"}
	for format, bar := range map[string]string{"table": "│", "markdown": "|"} {
		out := strings.ReplaceAll(comparison(t, format, Options{}, a, b), bar, "")
		inOrder(t, out, "Acme", "not conformant", "Bolt", "only P6", "different catalogues", "3 of 4 requirements",
			"P6-6.1-02 shall pass skipped", "P6-6.1-03 shall fail fail", "P6-6.1-04 shall pass absent")
		gomega.NewWithT(t).Expect(out).NotTo(gomega.ContainSubstring("P6-6.1-01"))
		inOrder(t, strings.ReplaceAll(comparison(t, format, Options{Verbose: true}, a, b, a, b), bar, ""), "P6-6.1-02 shall pass skipped pass skipped")
	}
}
