package bench

import (
	"fmt"

	"github.com/onsi/gomega"
	"github.com/onsi/gomega/types"

	"ecoaconf/internal/results"
)

// Judge keeps the evidence of a spec, and ends the spec when what came is not allowed.
type Judge interface {
	Require(holds bool, allowed string, came fmt.Stringer)
}

// Expectation is a Gomega assertion that ends in evidence, or in a failure that says what was sent,
// what is allowed and what came.
type Expectation struct {
	judge  Judge
	actual any
	came   fmt.Stringer
	recurs bool
}

// Assert begins an assertion for any kind of spec.
func Assert(judge Judge, actual any) Expectation {
	came, worded := actual.(fmt.Stringer)
	if !worded {
		came = later(func() string { return fmt.Sprint(actual) })
	}
	return Expectation{judge: judge, actual: actual, came: came}
}

// Expect begins an assertion.
func (b *Bench) Expect(actual any) Expectation { return Assert(b, actual) }

// In names what the value was taken from, which a report shows in its place.
func (e Expectation) In(came fmt.Stringer) Expectation {
	e.came = came
	return e
}

// OnSomeAttempt is for what a busy machine can spoil. The spec fails only if every attempt does.
func (e Expectation) OnSomeAttempt() Expectation {
	e.recurs = true
	return e
}

// To requires a match. A matcher of Gomega's own needs words for what is allowed, as for Sprintf.
func (e Expectation) To(matcher types.GomegaMatcher, allowed ...any) {
	if o := try(func() { e.assert(matcher, allowed) }); o.Verdict != "" {
		o.repeat = o.repeat || e.recurs && o.Verdict == results.Fail
		panic(o)
	}
}

func (e Expectation) assert(matcher types.GomegaMatcher, allowed []any) {
	if own, isOwn := matcher.(Matcher); isOwn {
		own.bind(e.judge)
		gomega.NewGomega(func(string, ...int) { panic(own.failure()) }).Expect(e.actual).To(own)
		return
	}
	format, worded := "", len(allowed) > 0
	if worded {
		format, worded = allowed[0].(string)
	}
	if !worded {
		panic(misuse("a matcher of Gomega's own needs words for what is allowed"))
	}
	holds := gomega.NewGomega(func(string, ...int) {}).Expect(e.actual).To(unworded{matcher})
	e.judge.Require(holds, fmt.Sprintf(format, allowed[1:]...), e.came)
}

// NotTo requires that a matcher of Gomega's own does not match. Ours have no negation, since silence is no evidence.
func (e Expectation) NotTo(matcher types.GomegaMatcher, allowed ...any) {
	e.To(gomega.Not(matcher), allowed...)
}

// BeBetween matches a number, or a time, from least to most.
func BeBetween[N ~int | ~int64](least, most N) types.GomegaMatcher {
	return gomega.And(gomega.BeNumerically(">=", least), gomega.BeNumerically("<=", most))
}

// unworded keeps Gomega from dumping Go values, and an error in a spec from passing for the target's.
type unworded struct{ types.GomegaMatcher }

func (u unworded) Match(actual any) (bool, error) {
	holds, err := u.GomegaMatcher.Match(actual)
	if err != nil {
		panic(misuse(err.Error()))
	}
	return holds, nil
}

func (unworded) FailureMessage(any) string { return "" }

func misuse(what string) Outcome {
	return Outcome{Verdict: results.Inconclusive, Reason: "the spec is at fault: " + firstLine(what)}
}

// Matcher is a Gomega matcher that may wait, on the target's clock, and that words its own evidence and failure.
type Matcher interface {
	types.GomegaMatcher
	bind(judge Judge)
	failure() Outcome
}

// Matching makes a Matcher of a check, which ends in a failure or leaves its evidence with t.
func Matching[T Judge, Subject any](check func(t T, subject Subject)) Matcher {
	return &matcher[T, Subject]{check: check}
}

type matcher[T Judge, Subject any] struct {
	check  func(T, Subject)
	judge  Judge
	failed Outcome
}

func (m *matcher[T, Subject]) bind(judge Judge) { m.judge = judge }

func (m *matcher[T, Subject]) failure() Outcome { return m.failed }

func (m *matcher[T, Subject]) Match(actual any) (bool, error) {
	t, bound := m.judge.(T)
	subject, fits := actual.(Subject)
	m.judge = nil // so that a later use inside another matcher is caught too
	if !bound || !fits {
		panic(misuse(fmt.Sprintf("the matcher must be given directly to To, and takes a %T, not a %T", subject, actual)))
	}
	if m.failed = try(func() { m.check(t, subject) }); m.failed.Verdict != "" && m.failed.Verdict != results.Fail {
		panic(m.failed)
	}
	return m.failed.Verdict == "", nil
}

func (m *matcher[T, Subject]) FailureMessage(any) string { return m.failed.Reason }

func (m *matcher[T, Subject]) NegatedFailureMessage(any) string { return "it matched" }
