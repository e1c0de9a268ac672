package results

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/onsi/gomega"
)

// document makes a row of each "level verdict", or "level cause" for a skip.
func document(run *Run, rows ...string) *Document {
	doc := &Document{Format: Format, Run: run}
	for i, row := range rows {
		level, verdict, _ := strings.Cut(row, " ")
		doc.Requirements = append(doc.Requirements, Requirement{
			ID: fmt.Sprintf("P6-6.1-%02d", i+1), Part: 6, Clause: "6.1", Level: level, Subject: "platform",
			Verdict: Verdict(verdict), Reason: verdict,
		})
		if r := &doc.Requirements[i]; r.Verdict == Skipped {
			r.Cause = NotApplicable
		} else if slices.Contains(Causes, Cause(verdict)) {
			r.Verdict, r.Cause = Skipped, Cause(verdict)
		}
	}
	return doc
}

func TestExitCode(t *testing.T) {
	strict, broken := &Run{Strict: true}, &Run{Error: "no answer"}
	for i, c := range []struct {
		want int
		doc  *Document
	}{
		{0, document(nil, "shall pass", "shall skipped")},
		{0, document(&Run{Partial: []string{"--only P6"}}, "shall pass")},
		{0, document(nil, "shall pass", "should fail", "provisional fail", "should inconclusive")},
		{1, document(nil, "shall pass", "shall fail", "shall inconclusive")},
		{1, document(broken, "shall fail")},
		{1, document(strict, "shall pass", "provisional fail")},
		{2, document(strict, "shall pass", "should inconclusive")},
		{2, document(nil, "shall pass", "shall inconclusive")},
		{2, document(nil, "shall pass", "shall")},
		{2, document(broken, "shall pass")},
		{2, document(nil, "shall skipped")},
		{2, document(nil)},
	} {
		gomega.NewWithT(t).Expect(c.doc.ExitCode()).To(gomega.Equal(c.want), "case %d", i)
	}
}

func TestPartialReasons(t *testing.T) {
	g := gomega.NewWithT(t)
	g.Expect(document(&Run{}, "shall fail", "shall skipped").PartialReasons()).To(gomega.BeEmpty())
	g.Expect(document(&Run{Partial: []string{"--skip P4"}, Error: "interrupted"}, "shall pass", "shall inconclusive").PartialReasons()).
		To(gomega.Equal([]string{"--skip P4", "the run did not finish: interrupted", "1 requirement is inconclusive"}))
}

func TestTotalsKeepSubjectsApartAndClausesInOrder(t *testing.T) {
	doc := &Document{Requirements: []Requirement{
		{Part: 6, Clause: "7.2", Subject: "project", Verdict: Pass},
		{Part: 10, Clause: "1", Subject: "platform", Verdict: Skipped},
		{Part: 6, Clause: "A.1", Subject: "platform", Verdict: Inconclusive},
		{Part: 6, Clause: "7.10", Subject: "platform", Verdict: Fail},
		{Part: 6, Clause: "7.2", Subject: "platform", Verdict: Pass},
		{Part: 6, Clause: "7.2", Subject: "platform", Verdict: Fail},
	}}
	var got []string
	for _, s := range doc.Totals() {
		got = append(got, fmt.Sprint(s.Subject, s.Counts))
		for _, p := range s.Parts {
			for _, c := range p.Clauses {
				got = append(got, fmt.Sprint(p.Part, "-", c.Clause, c.Counts))
			}
		}
	}
	gomega.NewWithT(t).Expect(got).To(gomega.Equal([]string{
		"platform{1 2 1 1}", "6-7.2{1 1 0 0}", "6-7.10{0 1 0 0}", "6-A.1{0 0 1 0}", "10-1{0 0 0 1}",
		"project{1 0 0 0}", "6-7.2{1 0 0 0}",
	}))
}

func TestMergeKeepsTheWorseVerdict(t *testing.T) {
	rising := []string{"skipped", "pass", "inconclusive", "fail"}
	for i, a := range rising {
		for j, b := range rising {
			merged := must(mergeAll(document(nil, "shall "+a), document(nil, "shall "+b, "should pass")))
			gomega.NewWithT(t).Expect(merged).To(gomega.Equal(document(nil, "shall "+rising[max(i, j)], "should pass")))
		}
	}
}

func TestMergeJoinsRuns(t *testing.T) {
	g := gomega.NewWithT(t)
	a := &Run{Target: "API", Seconds: 1, Partial: []string{"--only P6"}, Allowances: map[string]string{"answer": "10s"}}
	b := &Run{Target: "ELI", Seconds: 2, Strict: true, Error: "died", Allowances: map[string]string{"answer": "2s"}}
	g.Expect(must(mergeAll(document(a), document(b))).Run).To(gomega.Equal(&Run{
		Verdict: Partial, Target: "API; ELI", Seconds: 3, Strict: true, Error: "ELI: died", Partial: a.Partial, Allowances: a.Allowances,
		Runs: []Source{{Target: "API"}, {Target: "ELI"}},
	}))
	a.Platform = "P1"
	sources := document(&Run{})
	g.Expect(must(mergeAll(sources, document(a), sources)).Run.Platform).To(gomega.Equal("P1"))
	g.Expect(mergeAll(sources, document(a), document(&Run{Platform: "P2"}))).Error().To(gomega.HaveOccurred())
	for _, other := range []*Document{
		document(&Run{Platform: "P2"}), document(&Run{Project: "other"}), document(a, "should fail"),
	} {
		g.Expect(mergeAll(document(a, "shall pass"), other)).Error().To(gomega.MatchError(gomega.ContainSubstring("cannot be merged")))
	}
}

func TestSelect(t *testing.T) {
	g := gomega.NewWithT(t)
	doc := document(nil, "shall pass", "shall fail")
	same := func(selector, id string) bool { return selector == id }
	for _, selector := range []string{"p6-6.1-02", "6.1-02"} {
		g.Expect(must(Select(doc, same, selector)).Requirements).To(gomega.Equal(doc.Requirements[1:]))
	}
	g.Expect(Select(doc, same)).To(gomega.Equal(doc))
	g.Expect(Select(doc, same, "P6-6.1-01", "P6-6.1-2")).Error().
		To(gomega.MatchError(`no requirement matches "P6-6.1-2" (the nearest: P6-6.1-02)`))
}
