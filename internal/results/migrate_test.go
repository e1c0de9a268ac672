package results

import (
	"fmt"
	"testing"

	"github.com/onsi/gomega"
)

// The file is what the release before causes wrote of a platform with no probes, cut to a row for each reason.
func TestResultsWithoutCausesOpenMergeAndServeAsBaseline(t *testing.T) {
	g := gomega.NewWithT(t)
	old := must(Read("testdata/without_causes.json"))
	g.Expect(old.Run.Verdict).To(gomega.Equal(Partial))
	g.Expect(old.Run.Subjects).To(gomega.Equal([]Subject{Platform, Project}))
	g.Expect(old.ExitCode()).To(gomega.Equal(ExitOK))
	g.Expect(old.PartialReasons()).To(gomega.ConsistOf(gomega.ContainSubstring("the kit")))
	g.Expect(reread(t, old)).To(gomega.Equal(old))

	later := old.copy()
	for i, r := range later.Requirements {
		if r.notRun() && r.Subject == string(Platform) {
			later.Requirements[i].Decide(Pass, "seen")
		}
	}
	g.Expect(must(mergeAll(old, later)).Run.Verdict).To(gomega.Equal(AwaitingInspection))
	SetBaseline(later, File{"old.json", old})
	g.Expect(later.Review.Baseline.Others).To(gomega.And(gomega.Not(gomega.BeEmpty()), gomega.HaveEach(gomega.HaveField("Was", Skipped))))
}

func TestOldReasonsGiveTheirCauses(t *testing.T) {
	const (
		optional = `"notes": ["the target lacks the optional feature utc"]`
		errors   = `"notes": ["the project has 2 errors; \"ecoaconf check\" lists them"]`
	)
	for _, c := range []struct {
		run, reason string
		cause       Cause
		remedy      Remedy
		exit        int
	}{
		{"", "filtered out", NotRun, NeedsSelecting, 0},
		{"", "not observable: it is inside", Inspection, "", 0},
		{"", "not observable in a capture", NotRun, NeedsPlatform, 0},
		{"", "the target declares no peer timeout", NotApplicable, "", 0},
		{"", "something never seen before", NotRun, "", 0},
		{`"shards": {"have": [1], "of": 2}`, "left to another shard", NotRun, NeedsShard, 0},
		{optional, "the target lacks the feature utc (UTC)", NotApplicable, "", 0},
		{optional, "the target lacks the feature queues (queues)", NotRun, NeedsFeature, 0},
		{"", "the project has nothing that it applies to", NotApplicable, "", 0},
		{errors, "the project has nothing that it applies to", NotRun, NeedsValidProject, 2},
	} {
		doc := must(readText(t, fmt.Sprintf(`{"format": 1, "run": {%s}, "requirements": [
			{"id": "a", "level": "shall", "subject": "platform", "verdict": "skipped", "reason": %q},
			{"id": "b", "level": "shall", "subject": "platform", "verdict": "pass"}]}`, c.run, c.reason)))
		g, r := gomega.NewWithT(t), doc.Requirements[0]
		g.Expect(Skip{r.Cause, r.Remedy, r.Reason}).To(gomega.Equal(Skip{c.cause, c.remedy, c.reason}))
		g.Expect(doc.ExitCode()).To(gomega.Equal(c.exit), c.reason)
	}
}
