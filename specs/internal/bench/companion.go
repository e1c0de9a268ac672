package bench

import (
	"fmt"

	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
)

// Companion steers the probes of a project that has them.
type Companion interface {
	// Prepare brings the probes to their known state before a spec.
	Prepare(s Spec)
	// Tidy leaves them at rest at the end of the run.
	Tidy()
	// Fresh restarts the platform, and takes up with its probes again.
	Fresh()
	// Take claims a message, which the specs then do not see.
	Take(m *Seen) bool
	// Keeps reports whether a wire is for probe specs alone, so that no other may invoke its operations.
	Keeps(wire *model.Wire) bool
}

func (b *Bench) kept(wire *model.Wire) bool { return b.Companion != nil && b.Companion.Keeps(wire) }

// uncited is try for something that is not the spec's subject, and so leaves no evidence.
func (b *Bench) uncited(f func()) Outcome {
	defer func(evidence []string) { b.attempt.evidence = evidence }(b.attempt.evidence)
	return try(f)
}

// Try runs something whose failure decides nothing, and reports whether it ran to its end.
// The target's death still ends the spec.
func (b *Bench) Try(f func()) bool {
	o := b.uncited(f)
	if o.death != nil || b.gone != nil {
		panic(o)
	}
	return o.Verdict == "" || o.Verdict == results.Skipped
}

// Unless runs f, and if that fails while doubt gives a reason, has the spec run again instead.
func (b *Bench) Unless(doubt func() string, f func()) {
	o := try(f)
	if reason := doubt(); reason != "" && (o.Verdict == "" || o.Verdict == results.Fail) {
		b.Again(reason)
	}
	if o.Verdict != "" {
		panic(o)
	}
}

// Begun reports whether the spec has sent its first stimulus.
func (b *Bench) Begun() bool { return len(b.attempt.sent) > 0 }

// Tried reports whether the last spec that was played sent the target anything.
func (b *Bench) Tried() bool { return b.attempt.tried && b.attempt.spec.Body != nil }

// Again ends an attempt that chance has spoilt. The spec is inconclusive if that happens three times.
func (b *Bench) Again(reason string) {
	panic(Outcome{Verdict: results.Inconclusive, Reason: reason, repeat: true})
}

// Suspect ends an attempt on something that a busy machine could also cause. It fails the spec only
// if every attempt ends so.
func (b *Bench) Suspect(allowed string, came fmt.Stringer) {
	o := b.offence(allowed, came)
	o.repeat = true
	panic(o)
}

// MissingOnce is Missing for a stimulus that was sent only once, and so may have been lost. It fails the
// spec if it recurs, and otherwise leaves it inconclusive.
func (b *Bench) MissingOnce(allowed string, came fmt.Stringer) {
	if b.Lossy() {
		b.Lost(allowed)
	}
	o := b.offence(allowed, came)
	o.repeat, o.absent = true, true
	panic(o)
}

// SetAvailable sets the state that the peer gives one of its services. It sends nothing.
func (p *Peer) SetAvailable(service *model.Service, available bool) {
	if p.states == nil {
		p.states = map[*model.Service]bool{}
	}
	p.states[service] = available
}

// FallSilent stops the peer's heartbeats and answers, with no word to the target.
func (p *Peer) FallSilent() {
	p.bench.Did(p.Name + " falls silent")
	p.up = false
}
