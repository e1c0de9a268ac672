package bench

import (
	"maps"
	"strings"

	"ecoaconf/internal/results"
)

// wear is what the specs may have left behind in a platform with probes.
type wear struct {
	// used says that a spec has run since the last fresh start, and inherited that one had before the last attempt.
	used, inherited bool
	// upset says that a disruptive spec went wrong, so nothing can be judged before a restart.
	upset   bool
	lasting []string
}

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
	o := b.decide(s)
	if o.failed() && o.death == nil && s.Phase >= Invalid && !s.Probed && b.restartsFreely() {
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

// decide puts a spec to each weighing that the path calls for. To the others, a series that weighChance has ruled on is one attempt.
func (b *Bench) decide(s Spec) (o Outcome) {
	series := func(how retry) Outcome {
		once := func(how retry) Outcome { return b.once(s, how) }
		return b.weigh(weighChance, known{Spec: s, confirming: how.confirming}, once(retry{}), once)
	}
	if !b.Unreliable() {
		worn := b.wear.used && !b.wear.upset
		first := series(retry{})
		first = b.weigh(weighWear, known{Spec: s, worn: worn && b.wear.inherited}, first, series)
		if first.disturbed || first.lossy {
			b.remeasure()
		}
		o = b.weigh(weighMishap, known{Spec: s}, first, func(how retry) Outcome {
			clear(b.elicited)
			second := series(how)
			if second.disturbed && !first.disturbed {
				b.remeasure()
			}
			return second
		})
	}
	if b.Unreliable() {
		usual := b.delays
		alone := func(how retry) Outcome {
			b.forget(usual)
			defer b.forget(usual)
			return series(how)
		}
		o = b.weigh(weighAgreement, known{Spec: s}, alone(retry{}), alone)
	}
	return o
}

// weigh carries out the rulings of a weighing, from a first attempt until an outcome stands.
func (b *Bench) weigh(rule weighing, k known, first Outcome, next func(retry) Outcome) Outcome {
	for past := []Outcome{first}; ; {
		k.path, k.lasting = b.path, b.wear.lasting
		k.gone, k.restless, k.restartsFreely = b.gone != nil, b.restless(), b.restartsFreely()
		r := rule(past, k)
		b.unexplained(r.unexplained...)
		if b.wear.lasting = append(b.wear.lasting, r.lasting...); r.again == nil {
			return r.Outcome
		}
		if r.again.pause {
			try(func() { b.Pause(b.Offer.Allowances.Answer) })
		}
		if r.again.restart {
			b.startAfresh()
		}
		past = append(past, next(*r.again))
	}
}

// once makes one attempt, notes whether a mishap was seen that could have swayed it, and revives a target that died.
func (b *Bench) once(s Spec, how retry) Outcome {
	w := &b.wear
	if w.upset {
		b.startAfresh()
	}
	if w.upset, w.inherited = false, w.used; b.gone != nil {
		return Outcome{Verdict: results.Inconclusive, Reason: "not run: " + firstLine(b.gone.Error())}
	}
	if how.measure {
		b.remeasure()
	}
	ownLoss, before := how.measure && !b.Unreliable(), b.mishaps()
	o := b.play(&attempt{spec: s, bulky: s.Probed, careful: how.careful, ownLoss: ownLoss})
	if o.Verdict == results.Pass && b.Begun() {
		before = b.attempt.mishaps // the set-up has been seen to work
	}
	if o.tried = b.attempt.tried; b.Unreliable() && o.failed() && o.death == nil {
		try(b.Fence) // a gap in the counters shows only once another datagram has come
	}
	o.bulky, o.disturbed = b.attempt.bulky, b.mishaps() != before
	o = b.account(o)
	w.used = w.used || o.tried
	w.upset = s.Probed && s.Phase == Disruptive && o.tried && o.death == nil && o.wentWrong()
	if o.death != nil {
		b.revive(o)
	}
	if ownLoss && o.failed() && b.losses() > b.attempt.lost && b.unanswered == 0 {
		b.checker.Skipping = true
	}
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
	switch a := b.attempt; {
	case o.Verdict != "":
		return o
	case a.unobservable != "":
		return Unobservable(a.unobservable)
	case len(a.evidence) == 0:
		return Outcome{Verdict: results.Inconclusive, Reason: "the spec saw no evidence"}
	default:
		return Outcome{Verdict: results.Pass, Reason: strings.Join(a.evidence[:min(len(a.evidence), 3)], "; ")}
	}
}

// forget drops what an attempt learnt of the target, since it may have been the network's doing.
func (b *Bench) forget(usual delays) {
	clear(b.elicited)
	clear(b.silent)
	maps.DeleteFunc(b.refuses, func(_ string, answered bool) bool { return !answered })
	b.delays, b.tracks, b.idle, b.settled = usual, nil, idleWatch{}, false
}

// mayRestart reports whether a restart can be had, if only from a person.
func (b *Bench) mayRestart() bool { return b.Offer.CanRestart && !b.restartsNothing && b.gone == nil }

// restartsFreely reports whether the target may be restarted just to make sure.
func (b *Bench) restartsFreely() bool { return b.mayRestart() && !b.Offer.RestartByHand }

// startAfresh restarts the target, where that is allowed, since a stray datagram may have left it in any state.
func (b *Bench) startAfresh() {
	if !b.mayRestart() {
		return
	}
	b.attempt, b.settled, b.wear.used, b.wear.upset = &attempt{}, false, false, false
	try(func() {
		if b.Companion != nil {
			b.Companion.Fresh()
			return
		}
		b.Restart()
		b.Rejoin()
	})
}

// losses counts the datagrams known to be lost, in either direction.
func (b *Bench) losses() int { return b.checker.Lost() + b.unanswered }

// Lossy reports whether an absence may be the network's doing. Across an unreliable path, repeats settle that.
func (b *Bench) Lossy() bool {
	return !b.Unreliable() && b.losses() > b.attempt.lost && !b.attempt.ownLoss
}
