// Package ada writes the witnesses of the specs on Ada sources, and picks their examples from a project.
package ada

import (
	"strings"

	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/witness"
	"ecoaconf/specs/target"
)

// Ada is the t of a spec on Ada sources.
type Ada struct {
	*witness.T
	contextModes []string // what a lenient spec allows a procedure's context
}

// Spec makes Ada a kind of spec.
func (*Ada) Spec(body func(t *Ada)) bench.Spec {
	return witness.SpecIn(target.Ada, packages, func(t *witness.T) { body(&Ada{T: t}) })
}

// Expect begins an assertion. Claims compile if they do in some reading.
func (t *Ada) Expect(actual any) bench.Expectation {
	if claims, are := actual.(Claims); are {
		actual = readings{t, claims}
	}
	return t.T.Expect(actual)
}

// Prototype is Requirement for procedures that Parts 3 and 4 also demand. Those parts give the context no
// mode and the parameters no Ada names, so it registers a more lenient spec for all but the first ID.
func Prototype(ids, title string, body func(t *Ada)) bench.Spec {
	own, others, _ := strings.Cut(ids, " ")
	bench.Clause(own[:strings.LastIndexByte(own, '-')], witness.Requirement(others, title+", whatever the context's mode", func(t *Ada) {
		t.contextModes = []string{"in out", "in"}
		body(t)
	}))
	return witness.Requirement(own, title, body)
}
