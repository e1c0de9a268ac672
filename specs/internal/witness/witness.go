// Package witness judges generated sources by compiling small programs against them.
package witness

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/internal/toolchain"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/target"
)

// T is one run of one spec. Specs run side by side, so they share nothing that they change.
type T struct {
	// Project is what the sources were generated from.
	Project *model.Project

	tree     *toolchain.Tree
	evidence []string
	compiled []compilation
}

// CPP makes a spec on C++ sources for one requirement, or for several separated by spaces.
func CPP(ids, title string, body func(t *T)) bench.Spec { return spec(target.CPP, ids, title, body) }

// Ada makes a spec on Ada sources.
func Ada(ids, title string, body func(t *T)) bench.Spec { return spec(target.Ada, ids, title, body) }

func spec(language, ids, title string, body func(t *T)) bench.Spec {
	return bench.Spec{Requirements: strings.Fields(ids), Title: title, Language: language, Witness: func(tree *toolchain.Tree) (o bench.Outcome) {
		t := &T{Project: tree.Project, tree: tree}
		defer func() {
			switch r := recover().(type) {
			case nil:
			case bench.Outcome:
				o = r
			default:
				panic(r)
			}
			o.Exchange = t.exchange(o)
		}()
		if body(t); len(t.evidence) == 0 {
			t.Inconclusive("the spec saw no evidence")
		}
		return bench.Outcome{Verdict: results.Pass, Reason: strings.Join(t.evidence[:min(len(t.evidence), 3)], "; ")}
	}}
}

// Saw records evidence. A spec with none is inconclusive.
func (t *T) Saw(evidence string) {
	if !slices.Contains(t.evidence, evidence) {
		t.evidence = append(t.evidence, evidence)
	}
}

// Fail ends the spec because the sources are not as the clause says.
func (t *T) Fail(sent, allowed, came string) {
	first, _, _ := strings.Cut(came, "\n")
	panic(bench.Outcome{
		Verdict: results.Fail, Reason: fmt.Sprintf("expected %s; got %s", allowed, first),
		Failure: &results.Failure{Sent: sent, Allowed: allowed, Came: came},
	})
}

// Skip ends a spec for which the project has no example.
func (t *T) Skip(reason string) { panic(bench.NotRun(results.NeedsKit, reason)) }

// NotApplicable ends a spec on something optional that the binding does not have.
func (t *T) NotApplicable(reason string) { panic(bench.NotApplicable(reason)) }

// Inconclusive ends a spec whose evidence is not enough.
func (t *T) Inconclusive(reason string) {
	panic(bench.Outcome{Verdict: results.Inconclusive, Reason: reason})
}

// Has reports whether there is a file of that name anywhere in the sources. Ada's names match in any case.
func (t *T) Has(name string) bool {
	_, found := t.tree.Find(name)
	return found
}

// File requires a file of that name.
func (t *T) File(name string) {
	if !t.Has(name) {
		t.Fail("a search of the sources", "a file named "+name, "no such file")
	}
	t.Saw("there is a file " + name)
}
