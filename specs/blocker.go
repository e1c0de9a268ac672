package specs

import (
	"slices"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
)

// attribute settles what each inconclusive requirement is blocked by. A spec names the requirements or
// clauses that judge its precondition; only one that has failed, or that the run left out, may be blamed.
func attribute(doc *Results) {
	named := map[string][]string{}
	for _, r := range doc.Requirements {
		if r.Verdict == results.Inconclusive {
			named[r.ID] = r.BlockedBy
		}
	}
	for i := range doc.Requirements {
		row := &doc.Requirements[i]
		if row.BlockedBy = nil; len(named[row.ID]) == 0 {
			continue
		}
		failed, leftOut := blockers(doc, named, row.ID)
		switch {
		case len(failed) == 1:
			row.BlockedBy, row.Reason = failed, "it depends on "+failed[0]+", which fails: "+row.Reason
		case len(failed) > 1:
			row.BlockedBy, row.Reason = failed, "it depends on "+strings.Join(failed, ", ")+", which fail: "+row.Reason
		case len(leftOut) > 0:
			row.BlockedBy, row.Reason = leftOut, "it depends on "+strings.Join(leftOut, ", ")+", which this run left out: "+row.Reason
		default:
			row.Reason = "its set-up did not work: " + row.Reason
		}
	}
}

// blockers follows what a requirement names, through those that are blocked in turn.
func blockers(doc *Results, named map[string][]string, id string) (failed, leftOut []string) {
	seen := map[string]bool{id: true}
	for pending := slices.Clone(named[id]); len(pending) > 0; pending = pending[1:] {
		for _, r := range doc.Requirements {
			whole := r.ID == pending[0]
			if seen[r.ID] || r.Subject == string(catalog.Project) || !catalog.Matches(pending[0], r.ID) || !whole && r.Verdict != results.Fail {
				continue
			}
			seen[r.ID] = true
			switch {
			case r.Verdict == results.Fail:
				failed = append(failed, r.ID)
			case r.Remedy == results.NeedsSelecting || r.Remedy == results.NeedsShard || r.Remedy == results.NeedsSlice:
				leftOut = append(leftOut, r.ID)
			default:
				pending = append(pending, named[r.ID]...)
			}
		}
	}
	return failed, leftOut
}
