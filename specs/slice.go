package specs

import (
	"slices"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/target"
)

// leftToFirstSlice picks the specs that need no probes, since they take minutes and most of the restarts.
// Every slice still judges the traffic that it sees.
func leftToFirstSlice(s bench.Spec, offer target.Description) bool {
	return offer.Slice != nil && offer.Slice.Number > 1 && offer.HasPlatform() && s.Witness == nil && !s.Probed && !s.Passive
}

// awaited gives a requirement that waits for another slice the outcome of each of its specs,
// so that a merge can tell whether all of them passed somewhere.
func (r *run) awaited(row Requirement) (parts []results.SpecVerdict) {
	if _, void := r.bench.Void(); void || r.bench.Offer.Slice == nil || row.Verdict != results.Skipped || row.Remedy == results.NeedsSelecting {
		return nil
	}
	for i, s := range r.specs {
		if !applies(s, r.bench.Offer) || !slices.Contains(s.Requirements, row.ID) {
			continue
		}
		o := r.outcomes[i]
		if o.Parts == nil {
			o.Parts = []results.SpecVerdict{{Verdict: o.Verdict, Cause: o.Cause, Remedy: o.Remedy, Reason: o.Reason}}
		}
		for _, part := range o.Parts {
			part.Title = s.Clause + " " + s.Title + part.Title
			parts = append(parts, part)
		}
	}
	if len(parts) < 2 || !slices.ContainsFunc(parts, results.SpecVerdict.Waits) {
		return nil
	}
	slices.SortStableFunc(parts, func(a, b results.SpecVerdict) int { return strings.Compare(a.Title, b.Title) })
	return parts
}
