package witness

import (
	"cmp"
	"fmt"
	"strings"

	"ecoaconf/internal/judge/toolchain"
	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
)

// What a verdict keeps: its last compilations, and so many characters of each text.
const (
	keptCompilations = 3
	passText         = 600
	otherText        = 2000
)

// compilation is a witness, and what became of it.
type compilation struct {
	text string
	ran  bool
	toolchain.Result
}

// Check compiles the whole text of a witness.
func (t *T) Check(text string) toolchain.Result {
	return t.keep(compilation{text, false, t.tree.Check(text)})
}

func (t *T) keep(c compilation) toolchain.Result {
	if n := len(t.compiled); n == 0 || t.compiled[n-1].text != c.text || t.compiled[n-1].ran != c.ran {
		t.compiled = append(t.compiled, c)
	}
	return t.answer(c.Result)
}

// exchange gives what was compiled and said on the way to an outcome.
func (t *T) exchange(o bench.Outcome) []results.Step {
	if o.Verdict == results.Skipped {
		return nil
	}
	most := otherText
	if o.Verdict == results.Pass {
		most = passText
	}
	var steps []results.Step
	left := max(len(t.compiled)-keptCompilations, 0)
	if left > 0 {
		steps = append(steps, results.Step{From: "suite", Text: fmt.Sprintf("the first %d of %d compilations left out", left, len(t.compiled))})
	}
	for _, c := range t.compiled[left:] {
		steps = append(steps,
			results.Step{From: "suite", To: "compiler", Text: bench.Clip(strings.TrimSpace(c.text), most)},
			results.Step{From: "compiler", To: "suite", Text: bench.Clip(c.said(), most)})
	}
	return append(steps, results.Step{From: "suite", Text: bench.Clip(o.Reason, most), Offends: o.Verdict == results.Fail})
}

func (c compilation) said() string {
	switch {
	case c.Err != nil:
		return "no answer: " + c.Err.Error()
	case !c.OK:
		return "refused: " + firstErrors(c.Output)
	case c.ran:
		return "built, and it printed " + cmp.Or(strings.TrimSpace(c.Output), "nothing")
	default:
		return "compiled"
	}
}
