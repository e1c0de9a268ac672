package bench

import (
	"maps"
	"math"
	"regexp"

	"ecoaconf/internal/results"
)

const (
	// tolerated is the chance with which unseen mishaps may bring about a verdict.
	tolerated = 1e-5
	// Mishaps to more datagrams can fail a right platform than can pass a faulty one.
	waysToPass, waysToFail = 2, 8
	mostAgreeing           = 12
	// mostSpoilt is the number of attempts in a row that mishaps may spoil. A bad path gets a quarter of it.
	mostSpoilt = 12
	// longSurvey is the time that a mishap is worth, in multiples of the wait for an answer.
	longSurvey = 10
)

// agreeing gives the number of attempts that must agree, where a mishap to any of so many datagrams would mislead.
func (p *path) agreeing(ways float64) int {
	chance := min(ways*p.risk(), 0.9)
	return min(max(int(math.Ceil(math.Log(tolerated)/math.Log(chance))), 2), mostAgreeing)
}

// needs gives the number of undisturbed attempts that must end in a verdict for it to stand.
func (p *path) needs(v results.Verdict) int {
	switch {
	case v != results.Fail:
		return p.agreeing(waysToPass)
	case p.share(p.shuffled) > p.risk():
		return mostAgreeing
	default:
		return max(p.agreeing(waysToFail), attempts)
	}
}

// review looks again at a path that seemed reliable, if an outcome gives cause. It reports whether it still does.
func (b *Bench) review(o Outcome) bool {
	p := &b.path
	if b.gone == nil && p.surveys < mostSurveys && (o.disturbed || o.lossy) {
		b.attempt = &attempt{}
		try(func() { b.Tolerate(func() { b.renew(false) }) })
		b.survey(p.bursts()+surveyBursts, longSurvey*b.Offer.Allowances.Answer)
	}
	return !p.unreliable
}

// secondOpinion runs a spec again after a lone mishap, or a failure on a path that was too slow to
// survey in full. A mishap that recurs is the target's own doing.
func (b *Bench) secondOpinion(s Spec, first Outcome) Outcome {
	clear(b.elicited)
	switch second := b.decide(s); {
	case second.disturbed && (first.disturbed || !b.review(second)):
		return first
	case first.Verdict == results.Fail && second.Verdict != results.Fail:
		return first.unsure("it did not recur, and a datagram may have gone astray, but once: " + first.Reason)
	default:
		return second
	}
}

var numbers = regexp.MustCompile(`0x[0-9a-f]+|[0-9]{4,}`)

func withoutNumbers(text string) string { return numbers.ReplaceAllString(text, "") }

// alike reports whether two attempts ended in the same way, but for the numbers that each drew.
func alike(a, b Outcome) bool {
	return a.Verdict == b.Verdict &&
		(a.Verdict != results.Fail || withoutNumbers(a.Failure.Allowed) == withoutNumbers(b.Failure.Allowed))
}

// confirm decides a spec across an unreliable path. An attempt in which a mishap was seen counts for
// nothing. Since others go unseen, several of the rest must agree, and none may differ.
func (b *Bench) confirm(s Spec) Outcome {
	p, delays := &b.path, b.delays
	var agreed Outcome
	for count, spoilt := 0, 0; ; {
		b.forget(delays)
		o := b.decide(s)
		b.forget(delays)
		switch {
		case o.death != nil, b.gone != nil, o.Verdict == results.Skipped && (!o.tried || o.Remedy == results.NeedsRestart), s.Passive && !o.repeat:
			return o
		case o.disturbed || o.Verdict == results.Inconclusive:
			if spoilt++; !o.disturbed || p.bad() {
				spoilt += 3
			}
			if spoilt >= mostSpoilt {
				return b.blamePath(o)
			}
			if o.Verdict == results.Inconclusive && !o.repeat && b.restartsFreely() {
				b.startAfresh()
			}
			continue
		case o.Verdict == results.Skipped && p.threaded() && agreed.Verdict != results.Fail:
			return o
		case o.Verdict == results.Skipped && agreed.Verdict != results.Fail:
			return b.blamePath(o) // a skip must not hide what a better network would show
		case count > 0 && !alike(agreed, o):
			if o.Verdict == results.Fail {
				agreed = o
			}
			return b.blamePath(agreed)
		case o.Verdict == results.Fail && p.bad():
			return b.blamePath(o)
		}
		agreed, count, spoilt = o, count+1, 0
		if count >= p.needs(o.Verdict) {
			return o
		}
		if o.Verdict == results.Fail {
			// What is still on its way, or has already upset the target, must not fail the next attempt too.
			try(func() { b.Pause(b.Offer.Allowances.Answer) })
			if count == 1 {
				b.startAfresh()
			}
		}
	}
}

func (b *Bench) blamePath(o Outcome) Outcome {
	if o.Verdict == results.Pass {
		return o.unsure(b.path.String() + ", and too few attempts were undisturbed")
	}
	return o.unsure(b.path.String() + ", which may explain this: " + o.Reason)
}

// forget drops what an attempt learnt of the target, since it may have been the network's doing.
func (b *Bench) forget(usual delays) {
	clear(b.elicited)
	clear(b.silent)
	maps.DeleteFunc(b.refuses, func(_ string, answered bool) bool { return !answered })
	b.delays, b.tracks, b.idle, b.settled = usual, nil, idleWatch{}, false
}

// startAfresh restarts the target, where that is allowed, since a stray datagram may have left it in any state.
func (b *Bench) startAfresh() {
	if !b.Offer.CanRestart || b.restartsNothing || b.gone != nil {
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
