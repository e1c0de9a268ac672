package witness

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/specs/internal/bench"
)

// Expect begins an assertion.
func (t *T) Expect(actual any) bench.Expectation { return bench.Assert(t, actual) }

// Require judges what a search of the sources found.
func (t *T) Require(holds bool, allowed string, came fmt.Stringer) {
	if !holds {
		t.Fail("a search of the sources", allowed, came.String())
	}
	t.Saw("there is " + allowed)
}

// Exist matches the name of a file that is anywhere in the sources.
func Exist() bench.Matcher {
	return bench.Matching(func(t *T, name string) { t.Require(t.Has(name), "a file named "+name, bench.Text("no such file")) })
}

type decidable interface{ Decide(t *T, what string) }

// Compile matches claims, a Program or UnitsOf. what is what that shows, as a noun phrase, unless they word themselves.
func Compile(what ...string) bench.Matcher {
	return bench.Matching(func(t *T, subject decidable) { subject.Decide(t, strings.Join(what, " ")) })
}

// Decide makes a program a subject of Compile.
func (p Program) Decide(t *T, what string) { t.CompileAny(what, p) }

// CompileAny requires that one of the programs compiles.
func (t *T) CompileAny(what string, programs ...Program) {
	if !slices.ContainsFunc(programs, t.Accepts) {
		t.refused(what, programs[0], t.Check(t.source(programs[0])))
	}
	t.Saw("a test program compiled with " + what)
}

// BeRefused matches a program that does not compile, though its twin, which lacks only the offence, does.
func BeRefused(what string, twin Program) bench.Matcher {
	return bench.Matching(func(t *T, p Program) {
		if t.Accepts(p) {
			t.Fail(t.source(p), what, "a test program that should be refused compiled")
		}
		if r := t.Check(t.source(twin)); !r.OK {
			t.refused(what, twin, r)
		}
		t.Saw("the compiler showed " + what)
	})
}

type runnable interface {
	Runnable(t *T, what string) Program
}

// Runnable makes a program a subject of Run.
func (p Program) Runnable(*T, string) Program { return p }

// Run matches C++ claims or a Program that builds, and prints what it should.
func Run(what string) bench.Matcher {
	return bench.Matching(func(t *T, subject runnable) {
		p := subject.Runnable(t, what)
		r := t.keep(compilation{t.source(p), true, t.tree.Run(t.source(p))})
		if !r.OK {
			t.refused(what, p, r)
		}
		if !slices.Equal(strings.Fields(r.Output), strings.Fields(p.Prints)) {
			t.Fail(t.source(p)+"\nwhich should print: "+p.Prints, what, "the output "+strings.TrimSpace(r.Output[:min(len(r.Output), otherText)]))
		}
		t.Saw("a test program ran with " + what)
	})
}
