// Package witness judges generated sources by compiling small programs against them. It holds what
// the specs of every language binding share; packages cpp and ada write the programs.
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
	// Title is the spec's.
	Title string

	tree     *toolchain.Tree
	compiled []compilation

	units   []Unit
	named   map[string]Unit
	broken  map[string]*breakage // by the unit, once all have been compiled
	met     []*breakage          // those that ended an attempt
	avoided map[string]bool      // the owners of broken units

	attempt
}

// attempt is what a spec has gathered from one choice of examples.
type attempt struct {
	evidence      []string
	shown, lacked []string // the kinds of example that it needs
	supplied      string   // a file that gave no example, since the toolset did not write it
}

// Clause registers the specs of one clause.
func Clause(id string, specs ...bench.Spec) bool { return bench.Clause(id, specs...) }

type kind[K any] interface {
	bench.Kind[K]
	Entitle(title string)
}

// Entitle is how Requirement gives any kind of t its title.
func (t *T) Entitle(title string) { t.Title = title }

// Requirement makes a spec for one requirement, or for several separated by spaces.
func Requirement[K kind[K]](ids, title string, body func(t K)) bench.Spec {
	return bench.Requirement(ids, title, func(t K) {
		t.Entitle(title)
		body(t)
	})
}

// SpecIn makes a spec on sources in a language. units lists what a toolset generates, each after those that it may use.
func SpecIn(language string, units func(t *T) []Unit, body func(t *T)) bench.Spec {
	return bench.Spec{Language: language, Witness: func(tree *toolchain.Tree) bench.Outcome {
		t := &T{Project: tree.Project, tree: tree, named: map[string]Unit{}, avoided: map[string]bool{}}
		t.units = units(t)
		for _, u := range t.units {
			t.named[u.Name] = u
		}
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
		Verdict: results.Fail, Reason: fmt.Sprintf("expected %s; got %s", allowed, FirstLine(came)),
		Failure: &results.Failure{Sent: sent, Allowed: allowed, Came: came},
	})
}

// Given runs a precondition that other requirements or clauses judge. If it fails, this spec is inconclusive.
func (t *T) Given(ids string, precondition func()) {
	evidence := t.evidence
	defer func() {
		r := recover()
		if o, ended := r.(bench.Outcome); ended && o.Verdict == results.Fail {
			t.Blocked(o.Reason, strings.Fields(ids)...)
		} else if r != nil {
			panic(r)
		}
		t.evidence = evidence
	}()
	precondition()
}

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

// Text gives the text of a file that compiles.
func (t *T) Text(name string) string {
	t.Needing(name)
	text, err := t.tree.Read(name)
	if err != nil {
		t.Blocked("cannot read the sources: " + err.Error())
	}
	return text
}
