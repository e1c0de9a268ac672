// Package bench is the mechanics behind the specs: it plays the other platforms, keeps the
// evidence, and tells a wrong answer from a lost one or a dead target.
package bench

import (
	"runtime"
	"slices"
	"strings"

	"ecoaconf/internal/judge/toolchain"
	"ecoaconf/specs/catalog"
)

// Phase orders specs by the harm that they may do a fragile platform.
type Phase uint8

// The phases, in the order in which they run.
const (
	Ordinary   Phase = iota
	Rough            // sends what is valid but few applications send, or restarts the platform
	Invalid          // sends what the standard says to drop
	Unknown          // names what the platform does not have, of which some die; a run with no restart has then judged the rest
	Disruptive       // may stop the platform, and runs only when the user allows it
)

// Spec is one behaviour, checked once for all the requirements that state it.
type Spec struct {
	Clause       string
	Requirements []string
	Title        string
	Phase        Phase
	// File and Line are where it is declared.
	File string
	Line int
	// Passive says that the verdict rests on all the traffic of the run, and is final only at its end.
	Passive bool
	// Probed says that it needs probes.
	Probed bool
	Body   func(t *Bench)

	// Witness takes the place of Body in a spec on generated sources, which are in Language.
	Witness  func(*toolchain.Tree) Outcome
	Language string
}

var registered []Spec

// Clause registers the specs of one clause, such as "P6-6.3". Those whose first requirement is of a sub-clause are filed under that.
func Clause(id string, specs ...Spec) bool {
	for _, s := range specs {
		s.Clause = id
		if first := s.Requirements[0]; catalog.Matches(id, first) {
			s.Clause = first[:strings.LastIndexByte(first, '-')]
		}
		if s.File == "" {
			s.File, s.Line = declaration()
		}
		registered = append(registered, s)
	}
	return true
}

// Kind is the type of a spec's t, which says what the spec needs of the target.
type Kind[T any] interface {
	// Spec is called on the zero value.
	Spec(body func(t T)) Spec
}

// Spec makes Bench a kind of spec: one that needs only the ELI.
func (*Bench) Spec(body func(t *Bench)) Spec { return Spec{Body: body} }

// Requirement makes a spec for one requirement, or for several separated by spaces.
func Requirement[T Kind[T]](ids, title string, body func(t T)) Spec {
	var kind T
	s := kind.Spec(body)
	s.Requirements, s.Title = strings.Fields(ids), title
	s.File, s.Line = declaration()
	return s
}

// declaration finds the line of a clause's file that led to the present call, through any functions that make specs.
func declaration() (file string, line int) {
	var stack [16]uintptr
	frames := runtime.CallersFrames(stack[:runtime.Callers(3, stack[:])])
	for f, more := frames.Next(); more && !strings.HasPrefix(f.Function, "runtime."); f, more = frames.Next() {
		file, line = f.File, f.Line
	}
	return file, line
}

// In moves a spec to a later phase.
func (s Spec) In(phase Phase) Spec {
	s.Phase = phase
	return s
}

// Specs gives every registered spec, in the order of the clauses.
func Specs() []Spec {
	specs := slices.Clone(registered)
	slices.SortStableFunc(specs, func(a, b Spec) int { return catalog.Compare(a.Clause, b.Clause) })
	return specs
}
