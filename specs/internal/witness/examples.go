package witness

import (
	"cmp"
	"slices"

	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
)

const noExample = "the project has no example of "

// Needs names a kind of example without which the spec cannot pass. It may still fail on the others.
func (t *T) Needs(kind string, found bool) {
	list := &t.lacked
	if found {
		list = &t.shown
	}
	if !slices.Contains(*list, kind) {
		*list = append(*list, kind)
	}
}

// Needed is Needs for one of all the examples, which it adds to the chosen if they lack the kind.
func Needed[E any](t *T, kind string, is func(E) bool, chosen, all []E) []E {
	i := slices.IndexFunc(all, is)
	if t.Needs(kind, i >= 0); i >= 0 && !slices.ContainsFunc(chosen, is) {
		return append(chosen, all[i])
	}
	return chosen
}

// NeedsOption ends a spec on something optional that the language binding does not have.
func (t *T) NeedsOption(what string, found bool) {
	if !found {
		panic(bench.NotApplicable("the language binding has no " + what + ", which are optional"))
	}
}

// Skip ends a spec for which the project has no example at all.
func (t *T) Skip(reason string) {
	t.evidence = nil
	panic(t.lacking(reason))
}

// Supplied reports whether the only file of that name is the kit's own, which is no example.
func (t *T) Supplied(name string) bool {
	if !t.tree.Supplied(name) {
		return false
	}
	t.supplied = cmp.Or(t.supplied, name)
	return true
}

// Written reports whether the toolset wrote a file that it may leave to a module's supplier.
func (t *T) Written(name string) bool {
	if !t.Has(name) {
		t.supplied = cmp.Or(t.supplied, name)
		return false
	}
	return !t.Supplied(name)
}

func (t *T) lacking(reason string) bench.Outcome {
	if t.supplied != "" {
		return bench.NotRun(results.NeedsSources, "the toolset wrote no "+t.supplied+", and the kit's own files earn it nothing: add the toolset's skeletons of the modules")
	}
	return bench.NotRun(results.NeedsKit, reason)
}

// parts lets the slices of a kit make up for each other's examples.
func (t *T) parts(o bench.Outcome) []results.SpecVerdict {
	if len(t.evidence) == 0 || o.Verdict != results.Pass && o.Remedy != results.NeedsKit {
		return nil
	}
	parts := []results.SpecVerdict{{Verdict: results.Pass, Reason: t.evidence[0]}}
	for _, kind := range t.shown {
		parts = append(parts, results.SpecVerdict{Title: ", with " + kind, Verdict: results.Pass})
	}
	for _, kind := range t.lacked {
		parts = append(parts, results.SpecVerdict{Title: ", with " + kind, Verdict: results.Skipped, Cause: o.Cause, Remedy: o.Remedy, Reason: noExample + kind})
	}
	return parts
}

// Where keeps the examples that meet all the conditions.
func Where[E any](all []E, conditions ...func(E) bool) []E {
	return slices.DeleteFunc(slices.Clone(all), func(e E) bool {
		return slices.ContainsFunc(conditions, func(holds func(E) bool) bool { return !holds(e) })
	})
}

// Not negates a condition.
func Not[E any](condition func(E) bool) func(E) bool { return func(e E) bool { return !condition(e) } }

// Map gives what each example makes.
func Map[E, R any](examples []E, f func(E) R) (all []R) {
	for _, e := range examples {
		all = append(all, f(e))
	}
	return all
}

// Gather joins the lists that the examples make.
func Gather[E any, L ~[]R, R any](examples []E, f func(E) L) L {
	return slices.Concat(Map(examples, f)...)
}

// FirstOfEach keeps the first example of each kind.
func FirstOfEach[E any](all []E, kind func(E) string) []E {
	seen := map[string]bool{}
	return Where(all, func(e E) bool {
		known := seen[kind(e)]
		seen[kind(e)] = true
		return !known
	})
}
