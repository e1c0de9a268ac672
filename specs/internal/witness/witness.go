// Package witness judges generated sources by compiling small programs against them.
package witness

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/judge/toolchain"
	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

// T is one run of one spec. Specs run side by side, so they share nothing that they change.
type T struct {
	// Project is what the sources were generated from.
	Project *model.Project

	tree     *toolchain.Tree
	binding  Binding
	compiled []compilation

	listed  []Unit
	named   map[string]Unit
	faults  map[string]*fault // by the unit, once they are surveyed
	met     []*fault          // those that ended an attempt
	avoided map[string]bool   // the owners of broken units

	attempt
}

// attempt is what a spec has gathered from one choice of examples.
type attempt struct {
	evidence      []string
	shown, lacked []string // the kinds of example that it needs
	supplied      string   // a file that gave no example, since the toolset did not write it
}

// Spec makes a spec for one requirement, or for several separated by spaces.
func (b Binding) Spec(ids, title string, body func(t *T)) bench.Spec {
	return bench.Spec{Requirements: strings.Fields(ids), Title: title, Language: b.Language, Witness: func(tree *toolchain.Tree) bench.Outcome {
		t := &T{Project: tree.Project, tree: tree, binding: b, avoided: map[string]bool{}}
		o, ended := t.try(body)
		wanted := t.shown
		for !ended {
			o, ended = t.try(body)
		}
		switch lost := slices.ContainsFunc(t.lacked, func(kind string) bool { return slices.Contains(wanted, kind) }); {
		case len(t.met) == 0:
		case o.Cause == results.NotRun && (lost || len(t.evidence) == 0):
			o = blockedBy(t.met)
		case o.Verdict == results.Pass:
			o.Reason += "; it left out examples that do not compile, such as " + t.met[0].unit.Name
		}
		o.Parts, o.Exchange = t.parts(o), t.exchange(o)
		return o
	}}
}

func (t *T) try(body func(t *T)) (o bench.Outcome, ended bool) {
	defer func() {
		switch r := recover().(type) {
		case nil, again:
		case bench.Outcome:
			o, ended = r, true
		default:
			panic(r)
		}
	}()
	t.attempt = attempt{}
	body(t)
	if len(t.lacked) > 0 {
		return t.lacking(noExample + strings.Join(t.lacked, ", nor of ")), true
	}
	if len(t.evidence) == 0 {
		t.Blocked("the spec saw no evidence")
	}
	return bench.Outcome{Verdict: results.Pass, Reason: strings.Join(t.evidence[:min(len(t.evidence), 3)], "; ")}, true
}

// Saw records evidence. A spec with none is inconclusive.
func (t *T) Saw(evidence string) {
	if !slices.Contains(t.evidence, evidence) {
		t.evidence = append(t.evidence, evidence)
	}
}

// Fail ends the spec because the sources are not as the clause says.
func (t *T) Fail(sent, allowed, came string) {
	panic(bench.Outcome{
		Verdict: results.Fail, Reason: fmt.Sprintf("expected %s; got %s", allowed, firstLine(came)),
		Failure: &results.Failure{Sent: sent, Allowed: allowed, Came: came},
	})
}

// NotApplicable ends a spec on something optional that the binding does not have.
func (t *T) NotApplicable(reason string) { panic(bench.NotApplicable(reason)) }

// Blocked ends a spec whose evidence is not enough. by names the requirements or clauses that judge what it lacks.
func (t *T) Blocked(seen string, by ...string) { panic(blocked(seen, by...)) }

func blocked(seen string, by ...string) bench.Outcome {
	return bench.Outcome{Verdict: results.Inconclusive, Reason: seen, BlockedBy: by}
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
