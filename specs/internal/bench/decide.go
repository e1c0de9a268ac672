package bench

import (
	"strings"

	"ecoaconf/internal/results"
)

// attempts bounds the runs of a spec that chance spoils, across a reliable path.
const attempts = 3

// Run runs one spec from a known state, again where a lost datagram or a restart calls for it.
func (b *Bench) Run(s Spec) Outcome {
	if b.Platform == nil {
		return NotRun(results.NeedsPlatform, results.Unjudged(results.Platform).Reason)
	}
	if s.Phase == Disruptive && !b.Offer.Disruptive {
		return NotRun(results.NeedsDisruptive, "it may stop the platform; allow it with --disruptive")
	}
	if s.Probed && b.Companion == nil {
		return NotRun(results.NeedsKit, "it takes probes, which the project does not have")
	}
	var o Outcome
	if !b.Unreliable() {
		if o = b.decideAfresh(s); b.review(o) && o.death == nil && !s.Passive && (o.disturbed || o.Verdict == results.Fail && !b.path.known()) {
			o = b.secondOpinion(s, o)
		}
	}
	if b.Unreliable() {
		o = b.confirm(s)
	}
	if o.Verdict == results.Fail && o.death == nil && s.Phase >= Invalid && !s.Probed && b.restartsFreely() {
		b.startAfresh() // what it should have dropped may have left it in any state
	}
	for _, id := range s.Requirements {
		b.passed[id] = b.passed[id] || o.Verdict == results.Pass
		if o.Verdict == results.Fail && (id == refusesPull || id == refusesRequest) {
			b.refuses[id] = false
		}
	}
	return o
}

// decide runs a spec until chance has no say in its outcome, as far as a reliable path goes.
func (b *Bench) decide(s Spec) Outcome {
	var o, previous, absence Outcome
	failures, lossy := 0, 0
	for range attempts {
		b.beforeAttempt()
		if b.gone != nil {
			return Outcome{Verdict: results.Inconclusive, Reason: "not run: " + firstLine(b.gone.Error())}
		}
		// A network that carries every fence does not lose one small message each time.
		ownLoss := lossy == attempts-1 && b.review(o)
		previous, o = o, b.account(b.once(&attempt{spec: s, bulky: s.Probed, careful: o.death != nil, ownLoss: ownLoss}))
		b.afterAttempt(s, o)
		if o.death != nil {
			b.revive(o)
		}
		recurs := previous.death != nil && previous.death.recurs(o.death) && !b.restless()
		if previous.death != nil && !recurs {
			b.unexplained(previous)
		}
		if o.Verdict == results.Fail {
			failures++
		}
		if ownLoss && o.Verdict == results.Fail && b.losses() > b.attempt.lost && b.unanswered == 0 {
			b.checker.Skipping()
		}
		if o.lossy && !b.attempt.bulky {
			lossy++
		}
		switch {
		case recurs && o.death.provoked:
			return o.fatal()
		case recurs, o.death == nil && b.Unreliable(), o.Verdict == results.Fail && b.wear.confirming:
			return o
		case o.Verdict == results.Pass && absence.absent:
			return absence.unsure("it held on a later attempt, but at first: " + absence.Reason)
		case o.death != nil && b.gone != nil, o.death == nil && !o.repeat, o.absent && absence.absent, failures == attempts:
			return o
		case o.absent:
			absence = o
		}
	}
	if o.death != nil {
		b.unexplained(o)
		o.BlockedBy = []string{staysUp}
		return o
	}
	return o.unsure(o.Reason)
}

// once makes one attempt, and notes whether a mishap was seen that could have swayed it.
func (b *Bench) once(a *attempt) Outcome {
	before := b.mishaps()
	o := b.play(a)
	if o.Verdict == results.Pass && b.Begun() {
		before = b.attempt.mishaps // the set-up has been seen to work
	}
	o.tried = b.attempt.tried
	if b.Unreliable() && o.Verdict == results.Fail && o.death == nil {
		try(b.Fence) // a gap in the counters shows only once another datagram has come
	}
	o.disturbed = b.mishaps() != before
	return o
}

func (b *Bench) play(a *attempt) Outcome {
	s, settled := a.spec, b.settled
	a.lost, b.settled = b.losses(), false
	b.attempt = &attempt{spec: s}
	o := try(func() {
		b.SetUp(func() { b.renew(settled) })
		if b.Companion != nil {
			b.SetUp(func() { b.Companion.Prepare(s) })
		}
		b.attempt, b.life.excused, b.life.restart = a, false, nil
		s.Body(b)
		if !s.Passive || len(b.attempt.sent) > 0 {
			b.proveOnce()
		}
		b.springTripwires()
		b.settled = true
	})
	if b.life.fall != nil && b.gone == nil {
		o = try(b.endIfFallen) // whatever the spec saw, it may have been another platform's doing
	}
	if o.Verdict == results.Skipped && len(b.attempt.sent) == 0 {
		b.settled = true
	}
	if o.Verdict != "" {
		return o
	}
	if why := b.attempt.unobservable; why != "" {
		return Unobservable(why)
	}
	if len(b.attempt.evidence) == 0 {
		return Outcome{Verdict: results.Inconclusive, Reason: "the spec saw no evidence"}
	}
	return Outcome{Verdict: results.Pass, Reason: strings.Join(b.attempt.evidence[:min(len(b.attempt.evidence), 3)], "; ")}
}

// losses counts the datagrams known to be lost, in either direction.
func (b *Bench) losses() int { return b.checker.Lost() + b.unanswered }

// Lossy reports whether an absence may be the network's doing. Across an unreliable path, repeats settle that.
func (b *Bench) Lossy() bool {
	return !b.Unreliable() && b.losses() > b.attempt.lost && !b.attempt.ownLoss
}
