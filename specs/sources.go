package specs

import (
	"fmt"
	"slices"

	"ecoaconf/internal/judge/toolchain"
	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/target"
)

// compile decides a spec on sources.
func (r *run) compile(s bench.Spec) bench.Outcome {
	offer := r.bench.Offer
	switch {
	case r.sources == nil:
		return skipped(results.Unjudged(results.Binding))
	case !applies(s, offer):
		return bench.NotApplicable(fmt.Sprintf("it judges %s sources, and these are in %s", toolchain.Name(s.Language), toolchain.Name(r.sources.Language)))
	case r.noCompiler != "":
		return bench.NotRun(results.NeedsCompiler, r.noCompiler)
	}
	o := s.Witness(r.sources)
	if o.Remedy == results.NeedsKit && offer.Slice == nil && lacksOnlyOptions(offer.Project) {
		return bench.NotApplicable(o.Reason + ", as the kit was written without an optional feature")
	}
	return o
}

// lacksOnlyOptions reports whether a project is the kit, less one or more optional features.
func lacksOnlyOptions(project *model.Project) bool {
	lacked := slices.DeleteFunc(probes.Features(), func(f probes.Feature) bool {
		return len(f.Components) == 0 || probes.Find(project, f.Components[0]) != nil
	})
	return len(lacked) > 0 && !slices.ContainsFunc(lacked, func(f probes.Feature) bool { return !f.Optional })
}

// applies reports whether the target has what a spec judges: a platform, or sources in its language.
func applies(s bench.Spec, offer target.Description) bool {
	if s.Witness == nil {
		return offer.HasPlatform()
	}
	return offer.Sources != nil && offer.Sources.Language == s.Language
}
