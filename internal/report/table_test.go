package report

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/onsi/gomega"

	"ecoaconf/internal/results"
)

func skippedRow(n int, s results.Skip) results.Requirement {
	r := row(n, "shall", "", "")
	r.Skip(s)
	return r
}

func TestEveryFormatGivesTheVerdictFirstAndOnlyOneIsGreen(t *testing.T) {
	g := gomega.NewWithT(t)
	for want, second := range map[string]results.Requirement{
		"conformant":          skippedRow(2, results.Skip{Cause: results.NotApplicable}),
		"awaiting inspection": skippedRow(2, results.Unobservable("it is inside")),
		"partial":             skippedRow(2, results.FilteredOut),
		"not conformant":      row(2, "shall", results.Fail, "it answered"),
	} {
		doc := judged(results.Pass)
		doc.Requirements, doc.Run.Subjects = append(doc.Requirements, second), []results.Subject{results.Platform}
		for format, first := range map[string]string{
			"table": `^ECOA conformance: %s, over the platform\n`, "json": `^\{\s+"format": 1,\s+"run": \{\s+"verdict": "%s",\s+"subjects": \[\s+"platform"`,
			"markdown": `^# ECOA conformance\s+\*\*Verdict: %s\.\*\* It covers the platform`, "conformance": `^# Conformance\s+Verdict: %s\. It covers the platform`,
			"junit": `<properties>\s+<property name="conformance" value="%s".*\s+.*"covers" value="the platform"`, "html": `(?is)class="word">%s<.*?Covers</dt><dd>the platform`,
		} {
			g.Expect(rendered(t, doc, format, Options{})).To(gomega.MatchRegexp(first, strings.ReplaceAll(want, " ", "[ -]")), format)
		}
		g.Expect(strings.Contains(rendered(t, doc, "table", Options{Colour: true}), "\x1b[32m")).To(gomega.Equal(want == "conformant"), want)
		g.Expect(strings.Contains(rendered(t, doc, "html", Options{}), `class="overall pass"`)).To(gomega.Equal(want == "conformant"), want)
	}
}

func TestFailuresAreGroupedByCauseWithWhatTheyBlock(t *testing.T) {
	doc := judged(results.Fail, results.Fail, results.Fail, results.Fail, results.Fail,
		results.Inconclusive, results.Inconclusive, results.Inconclusive, results.Inconclusive)
	rows := doc.Requirements
	spec := &results.Failure{Sent: "a pull", Allowed: "an answer", Came: "nothing"}
	message := func(packet int) []results.Step {
		return []results.Step{{From: "P1", To: "P2", Text: "a status", Packet: packet, Offends: true}}
	}
	rows[0].Failure, rows[0].Repeat, rows[2].Failure = spec, "ecoaconf run --only P6-6.1-01", spec
	rows[1].Failure, rows[1].Exchange = &results.Failure{Sent: "a request", Came: "domain 2"}, message(4)
	rows[3].Failure, rows[3].Exchange = &results.Failure{Sent: "a request", Came: "platform 0"}, message(4)
	rows[4].Failure, rows[4].Exchange = &results.Failure{Sent: "a request", Came: "version 7"}, message(9)
	rows[5].BlockedBy, rows[6].BlockedBy = []string{rows[6].ID}, []string{rows[2].ID, rows[5].ID}
	rows[7].BlockedBy, rows[7].Reason, rows[8].Reason = []string{rows[7].ID}, "lost", "lost"
	out := rendered(t, doc, "table", Options{})
	inOrder(t, out,
		"FAIL P6-6.1-01 (shall) Rule 1. FAIL P6-6.1-03 (shall) Rule 3. Reason because Sent a pull Allowed an answer Came nothing "+
			"Blocks P6-6.1-06, P6-6.1-07 Repeat ecoaconf run --only P6-6.1-01 ",
		"FAIL P6-6.1-02 (shall) Rule 2. FAIL P6-6.1-04 (shall) Rule 4. Reason because Sent a request Came domain 2 Came platform 0 FAIL P6-6.1-05",
		"Inconclusive 2 lost P6-6.1-08, P6-6.1-09 Totals", "Verdict: not conformant.")
	gomega.NewWithT(t).Expect(strings.Count(out, "P6-6.1-06")).To(gomega.Equal(1))
}

func TestAPassingRunFitsOneScreen(t *testing.T) {
	doc := judged()
	doc.Run.Partial = []string{"skipped P3-7"}
	for subject, parts := range map[string][]int{"platform": {3, 4, 6}, "project": {3, 4, 6}, "binding": {4, 9, 10}} {
		for n := range 90 {
			r := row(n, "shall", results.Pass, "seen")
			if n%2 == 0 {
				r.Skip(results.Skip{Cause: results.Causes[n%3], Remedy: results.NeedsKit, Reason: fmt.Sprint("reason ", n)})
			}
			r.Subject, r.Part, r.Clause = subject, parts[n%3], fmt.Sprint(n)
			doc.Requirements, doc.Run.Notes = append(doc.Requirements, r), append(doc.Run.Notes, fmt.Sprint("note ", n))
		}
	}
	g, out := gomega.NewWithT(t), rendered(t, doc, "table", Options{Width: 80})
	g.Expect(strings.Count(out, "\n")).To(gomega.BeNumerically("<=", 24), out)
	g.Expect(out).NotTo(gomega.ContainSubstring("reason 2"))
	inOrder(t, out, "note 0", "more notes, which --verbose shows", "the kit (45)", "Verdict: partial.")
	inOrder(t, rendered(t, doc, "table", Options{Verbose: true}), "│ Clause │", "Skipped 3 [not-applicable] reason 0", "note 89", "Verdict: partial.")
}

func TestRedirectedProgressShowsFailuresAndSlowSpecs(t *testing.T) {
	var out strings.Builder
	p, now := NewProgress(&out), time.Unix(1, 0)
	p.now = func() time.Time { return now }
	for done := range 5 {
		p.Step(done, 100, "slow")
		now = now.Add(6 * time.Second)
	}
	p.Failed(row(1, "shall", results.Fail, "it\x1b answered"))
	gomega.NewWithT(t).Expect(out.String()).To(gomega.Equal("[0/100] slow\n[2/100] slow\n[4/100] slow\nFAIL P6-6.1-01 (shall): it\\x1b answered\n"))
}
