package specs

import (
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
)

func TestOnlyWhatFailedOrWasLeftOutIsBlamed(t *testing.T) {
	others := map[string]bench.Outcome{
		"P6-1-01": {Verdict: results.Fail}, "P6-1-02": {Verdict: results.Pass}, "P6-2-01": skipped(results.FilteredOut),
		"P6-2-02": bench.Blocked("P6-1-01", "none"), "P6-2-03": bench.NotApplicable("never"), "P6-2-04": bench.Blocked("P6-9-01", "none"),
	}
	for precondition, want := range map[string]Requirement{
		"P6-1-01":             {BlockedBy: []string{"P6-1-01"}, Reason: "it depends on P6-1-01, which fails: no answer"},
		"P6-1-02 and P6-1-01": {BlockedBy: []string{"P6-1-01"}, Reason: "it depends on P6-1-01, which fails: no answer"},
		"P6-2-02":             {BlockedBy: []string{"P6-1-01"}, Reason: "it depends on P6-1-01, which fails: no answer"},
		"events (P6-1)":       {BlockedBy: []string{"P6-1-01"}, Reason: "it depends on P6-1-01, which fails: it needs events: no answer"},
		"P6-2-01":             {BlockedBy: []string{"P6-2-01"}, Reason: "it depends on P6-2-01, which this run left out: no answer"},
		"P6-1-02":             {Reason: "its set-up did not work: no answer"},
		"P6-2-03":             {Reason: "its set-up did not work: no answer"},
		"P6-2-04":             {Reason: "its set-up did not work: no answer"},
	} {
		doc := &Results{Requirements: []Requirement{{ID: "P6-9-01"}}}
		enter(&doc.Requirements[0], bench.Blocked(precondition, "no answer"))
		for id, o := range others {
			row := Requirement{ID: id}
			enter(&row, o)
			doc.Requirements = append(doc.Requirements, row)
		}
		attribute(doc)
		want.ID, want.Verdict = "P6-9-01", results.Inconclusive
		gomega.NewWithT(t).Expect(doc.Requirements[0]).To(gomega.Equal(want), precondition)
	}
}
