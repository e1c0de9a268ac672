package bench

import (
	"cmp"
	"fmt"
	"slices"

	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
)

// tripwire is an answer that must never come, however late.
type tripwire struct {
	Pattern
	requirements []string
	sent         string
	stimulus     *Moment
	came         *Seen
}

// tripwires holds those that are set, by the number or the EUID that their answers name, and those that have sprung.
type tripwires struct {
	set    map[uint32]*tripwire
	sprung []*tripwire
}

func (t *tripwires) watch(m *Seen) {
	for _, token := range [...]uint32{m.Sequence, uint32(m.Content.EUID)} {
		if w := t.set[token]; w != nil && w.Match(m) {
			w.came, t.sprung = m, append(t.sprung, w)
			delete(t.set, token)
		}
	}
}

func (b *Bench) tripped(w *tripwire) Outcome {
	o := failure(w.sent, "no answer", w.came.String())
	o.exhibit, o.brief = w.came.Exhibit(), true
	return b.recount(o, w.stimulus, w.came.moment)
}

// forbid fails the spec's requirements if the last stimulus draws this exact answer at any time in the run.
func (b *Bench) forbid(token uint32, p Pattern) {
	b.tripwires.set[token] = &tripwire{Pattern: p, requirements: b.attempt.spec.Requirements, sent: b.lastStimulus, stimulus: b.attempt.trail.stimulus}
}

func (b *Bench) springTripwires() {
	for _, w := range b.tripwires.sprung {
		if slices.Equal(w.requirements, b.attempt.spec.Requirements) {
			panic(b.tripped(w))
		}
	}
}

// Violated fails a requirement on what a probe has reported, whichever spec is running. That spec goes on.
func (b *Bench) Violated(requirement, allowed string, came fmt.Stringer) {
	if _, known := b.violations[requirement]; !known {
		o := b.offence(allowed, came)
		o.brief = true
		b.violations[requirement] = b.recount(o, b.attempt.trail.stimulus, o.exhibit.moment)
	}
}

// Breached reports whether some message so far has broken a requirement by its form.
func (b *Bench) Breached(requirement string) bool {
	_, violated := b.violations[requirement]
	return violated || b.Platform != nil && (b.checker.Finding(requirement).Violation != nil || b.TakesTraffic(requirement))
}

// TakesTraffic reports whether a requirement has failed through no one message, but only in the course of many.
func (b *Bench) TakesTraffic(requirement string) bool { return requirement == staysUp && b.restless() }

// Hindsight gives what the whole run's traffic shows about a requirement, once the specs have run:
// a failure, a doubt, or evidence. It gives no verdict where the traffic shows nothing.
func (b *Bench) Hindsight(requirement string) Outcome {
	if b.Platform == nil {
		return Outcome{}
	}
	for _, w := range b.tripwires.sprung {
		if slices.Contains(w.requirements, requirement) {
			return b.tripped(w)
		}
	}
	if o, violated := b.violations[requirement]; violated {
		return o
	}
	if requirement == staysUp {
		return b.stopped()
	}
	switch f, check := b.checker.Finding(requirement), wirecheck.For(requirement); {
	case f.Violation != nil:
		rule, _ := catalog.Find(requirement)
		o := failure(cmp.Or(f.Violation.After, "no one message: this was seen in the platform's traffic"), rule.Text, f.Violation.Came)
		o.Reason, o.brief = f.Violation.Came, true
		return b.violated(o, check, f.Violation)
	case f.Doubt != "":
		return b.sampled(Outcome{Verdict: results.Inconclusive, Reason: f.Doubt, brief: true}, check)
	case f.Evidence > 0:
		return b.sampled(Outcome{Verdict: results.Pass, Reason: fmt.Sprintf("held each of the %d times that it applied", f.Evidence)}, check)
	}
	return Outcome{}
}
