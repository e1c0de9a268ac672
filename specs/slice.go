package specs

import (
	"slices"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/target"
)

// splitBySlice leaves the specs that need no probes to the first slice, since they take minutes and
// most of the restarts. Every slice still judges the traffic that it sees.
func splitBySlice(specs []bench.Spec, offer target.Description) (own, first []bench.Spec) {
	for _, s := range specs {
		if offer.Slice != nil && offer.Slice.Number > 1 && offer.HasPlatform() && s.Witness == nil && !s.Probed && !s.Passive {
			first = append(first, s)
		} else {
			own = append(own, s)
		}
	}
	return own, first
}

func leftToFirstSlice(specs []bench.Spec) []bench.Outcome {
	return slices.Repeat([]bench.Outcome{bench.NotRun(results.NeedsSlice, "left to the first slice")}, len(specs))
}

// noteSpecs gives each requirement that waits for another slice the outcome of each of its specs,
// so that a merge can tell whether all of them passed somewhere.
func noteSpecs(doc *Results, offer target.Description, plan []bench.Spec, outcomes []bench.Outcome) {
	if offer.Slice == nil {
		return
	}
	parts := map[string][]results.SpecVerdict{}
	for i, s := range plan {
		if !applies(s, offer) {
			continue
		}
		o := outcomes[i]
		if o.Parts == nil {
			o.Parts = []results.SpecVerdict{{Verdict: o.Verdict, Cause: o.Cause, Remedy: o.Remedy, Reason: o.Reason}}
		}
		for _, part := range o.Parts {
			part.Title = s.Clause + " " + s.Title + part.Title
			for _, id := range s.Requirements {
				parts[id] = append(parts[id], part)
			}
		}
	}
	for i := range doc.Requirements {
		row := &doc.Requirements[i]
		own := parts[row.ID]
		slices.SortStableFunc(own, func(a, b results.SpecVerdict) int { return strings.Compare(a.Title, b.Title) })
		if row.Verdict == results.Skipped && row.Remedy != results.NeedsSelecting && len(own) > 1 && slices.ContainsFunc(own, results.SpecVerdict.Waits) {
			row.Specs = own
		}
	}
}
