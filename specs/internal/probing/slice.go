package probing

import (
	"maps"
	"slices"

	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/specs/internal/bench"
)

// features is kept, since every spec consults it and it takes long to work out.
var features = probes.Features()

// Elsewhere reports whether the kit leaves a feature to another slice, and the target has not declared it away.
func Elsewhere(b *bench.Bench, feature string) bool {
	return b.Offer.Slice != nil && slices.Contains(b.Offer.Slice.Elsewhere, feature) && !slices.Contains(b.Offer.Lacks, feature)
}

// named gives the features of these names, and those of these components.
func named(names []string) []probes.Feature {
	return slices.DeleteFunc(slices.Clone(features), func(f probes.Feature) bool {
		return !slices.ContainsFunc(names, func(name string) bool { return name == f.Name || slices.Contains(f.Components, name) })
	})
}

// needHere notes the features that a spec asks for, and skips it if another slice has one.
func (t *Probes) needHere(names []string) {
	for _, f := range named(names) {
		if t.judging {
			t.needed[f.Name] = true
		}
		if Elsewhere(t.Bench, f.Name) {
			t.leftFor = f.Name
			t.leave()
		}
	}
}

func (t *Probes) leave() {
	t.Skip(bench.NotRun(results.NeedsSlice, "left to a slice that has the feature "+t.leftFor))
}

// whole runs a spec. One that went on without a feature of another slice has seen too little to pass.
func (t *Probes) whole(body func(t *Probes)) {
	t.judging, t.leftFor = true, ""
	defer func() {
		t.judging = false
		t.spoilt = t.spoilt && t.Begun() // a spec that was skipped at once costs no restart
	}()
	if t.judge(body); t.leftFor != "" {
		t.leave()
	}
}

// TakeNeeded gives the features that specs have asked for since it was last called.
func (t *Probes) TakeNeeded() []string {
	defer clear(t.needed)
	return slices.Sorted(maps.Keys(t.needed))
}
