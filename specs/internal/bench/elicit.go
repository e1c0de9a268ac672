package bench

import (
	"slices"
	"strings"
	"time"
)

// A platform may send statuses, availability and data at any time, and need not number its answers.
// So a message counts as an answer only when it is exact, repeats the request's sequence number,
// or comes more often with the stimulus than without it.

// pacedRounds is the number of stimuli that must each be followed by a match, with none unasked.
const pacedRounds = 3

// On a slow target, up to so many stimuli are tried until the matches would be so unlikely by chance.
const mostRounds, byChance = 8, 1e-3

// mostMisses is the number of stimuli that go unanswered before the answer is taken to be missing. The second gets the
// whole wait, which serves for the first too. The third is for a platform that was deaf for a moment.
const mostMisses = 3

// silentRounds is the number of stimuli that must draw nothing, on a network that loses none.
const silentRounds = 2

// expectation is the progress of one pattern.
type expectation struct {
	Pattern
	last           *Seen
	hits, misses   int
	waited         time.Duration // for all the hits
	proven, prompt bool
	rounds         int     // the hits after which the stimulus is not repeated
	chance         float64 // that messages which came unasked made all the hits
}

func (e *expectation) open() bool { return !e.proven && e.hits < e.rounds && e.misses < mostMisses }

// Draw matches a stimulus, a func(), that is answered with a message for each pattern. The stimulus may be repeated.
// Two patterns that are alike call for two messages.
func Draw(want ...Pattern) Matcher {
	if len(want) == 2 && want[0].What == want[1].What {
		want = []Pattern{want[0].As("%s, twice")}
		want[0].extra = 1
	}
	return Matching(func(b *Bench, stimulus func()) {
		for i, m := range b.Elicit(stimulus, want...) {
			if b.match(m, want[i]); want[i].into != nil {
				*want[i].into = m
			}
		}
	})
}

// DrawExtra is Draw for what may also be a heartbeat. quick is the stimulus with no pause in it, for a target that keeps up.
func DrawExtra(p Pattern, quick func()) Matcher {
	return Matching(func(b *Bench, stimulus func()) {
		if b.standsOut(quick, p) {
			b.Saw("one more " + p.What + " than its heartbeats for each stimulus")
		} else {
			b.Expect(stimulus).To(Draw(p))
		}
	})
}

// Elicit is Draw with no verdict. It gives the last answer for each pattern, or nil if the stimulus does not draw it.
func (b *Bench) Elicit(stimulus func(), want ...Pattern) []*Seen {
	expectations := make([]*expectation, len(want))
	for i, p := range want {
		expectations[i] = &expectation{Pattern: p, chance: 1, rounds: pacedRounds}
	}
	firstNumber, past := b.NewSequence(), b.past.until(b.Now())
	for round := 0; slices.ContainsFunc(expectations, (*expectation).open); round++ {
		if slices.ContainsFunc(expectations, func(e *expectation) bool { return e.open() && !e.Exact }) {
			b.fenceIfBusy() // so that no answer serves a later question
		}
		b.attempt.didMark, b.attempt.didAt = b.Mark(), b.Now()
		stimulus()
		mark, sent := b.attempt.didMark, b.attempt.didAt
		deadline, late := b.Now().Add(b.Patience()), false
		if !slices.ContainsFunc(expectations, func(e *expectation) bool { return e.open() && (e.hits > 0 || e.misses == 1) }) {
			deadline = b.Now().Add(b.brief())
		}
		for _, e := range expectations {
			if !e.open() {
				continue
			}
			m := b.awaitFrom(mark, deadline.Sub(b.Now()), e.Pattern)
			if m == nil {
				e.misses++
				continue
			}
			e.last, e.proven = m, e.Exact || m.Sequence > firstNumber && b.ours(m.Sequence) || m.Sequence != 0 && m.Sequence == e.echo
			if round == 1 && e.misses == 1 && !e.proven {
				e.misses, late = 0, true
				continue
			}
			e.hits++
			e.waited += m.At.Sub(sent)
			// A slow target would take long to watch, but the run so far shows how often it sends one unasked.
			e.chance *= min(past.rate(e.Pattern)*m.At.Sub(sent).Seconds(), 1)
			if b.sluggish() && e.misses == 0 {
				e.proven, e.rounds = e.proven || e.hits > 1 && e.chance <= byChance, mostRounds
			}
		}
		if late {
			b.Pause(b.Patience()) // one of two answers has come, and the other must not serve the next round
		}
	}

	// Three matches that each came within w are no chance if none comes unasked in ten times w.
	var idle time.Duration
	for _, e := range expectations {
		if needs := max(b.Quiet(), 10*e.waited/time.Duration(max(e.hits, 1))); !e.proven && e.hits >= pacedRounds && needs <= 2*b.Patience() {
			e.prompt, idle = true, max(idle, needs)
		}
	}
	unasked := b.unasked(idle)

	answers := make([]*Seen, len(want))
	for i, e := range expectations {
		plain := e.prompt && !slices.ContainsFunc(unasked, e.Match)
		// The longer wait is for answers that come from a slower thread than the fence's.
		if e.proven || plain || e.hits > 0 && (b.draws(stimulus, e.Pattern) || b.mustTell(stimulus, e.Pattern, b.Patience()/2)) {
			answers[i] = e.last
		}
	}
	return answers
}

// idleWatch is what the target sent while it was left alone for a time.
type idleWatch struct {
	lasted time.Duration
	seen   []*Seen
}

// unasked gives what the target sends when it is left alone for d. On a slow target that takes long,
// so a long watch serves again until a restart.
func (b *Bench) unasked(d time.Duration) []*Seen {
	long := d > b.Offer.Allowances.Answer/4
	if d == 0 || long && d <= b.idle.lasted {
		return b.idle.seen
	}
	b.fenceIfBusy()
	if long {
		d += d / 2
	}
	mark := b.Mark()
	b.Pause(d)
	if long {
		b.idle = idleWatch{d, b.attempt.seen[mark:]}
	}
	return b.attempt.seen[mark:]
}

// elicited is what some stimuli drew, which is nil for nothing.
type elicited struct {
	answer *Seen
	sent   []string
}

// ElicitOnce is Elicit for a named stimulus that several specs share. Until a restart, it does not
// wait again for an answer that it has had, or that did not come while nothing was lost.
func (b *Bench) ElicitOnce(name string, stimulus func(), want ...Pattern) []*Seen {
	key := func(p Pattern) [2]string { return [2]string{name, p.What} }
	open := slices.DeleteFunc(slices.Clone(want), func(p Pattern) bool { _, known := b.elicited[key(p)]; return known })
	began, mishaps := len(b.attempt.sent), b.mishaps()
	found := b.Elicit(stimulus, open...)
	if slices.Contains(found, nil) {
		b.prove()
	}
	for i, m := range found {
		if m != nil || b.mishaps() == mishaps {
			b.elicited[key(open[i])] = elicited{m, slices.Clone(b.attempt.sent[began:])}
		}
	}
	answers := make([]*Seen, len(want))
	for i, p := range want {
		e := b.elicited[key(p)]
		if answers[i] = e.answer; e.answer == nil && len(open) == 0 {
			b.attempt.sent = append(b.attempt.sent, e.sent...)
			b.remark("earlier in the run, " + name + " did not bring " + p.What)
		}
	}
	return answers
}

// DrawNo matches a stimulus that draws no message of any of the patterns, from a target that still answers. It is
// repeated, so that one lost datagram cannot pass for a discard. A peer that is DOWN stays so until the end.
func DrawNo(forbidden ...Pattern) Matcher {
	return Matching(func(b *Bench, stimulus func()) {
		b.stayDown = slices.ContainsFunc(b.Peers, func(p *Peer) bool { return !p.up })
		defer func() { b.stayDown = false }()
		if b.drawsNone(silentRounds, stimulus, forbidden); b.stayDown {
			b.prove()
		}
	})
}

func (b *Bench) drawsNone(rounds int, stimulus func(), forbidden []Pattern) {
	b.fenceIfBusy()
	mark := b.Mark()
	for range rounds + min(b.losses(), 4) {
		stimulus()
	}
	b.Settle()
	b.springTripwires()
	window := b.attempt.seen[mark:]
	for _, p := range forbidden {
		i := slices.IndexFunc(window, p.Match)
		if i < 0 {
			continue
		}
		draws, sure := true, true
		if !p.Exact {
			draws, sure = b.provokes(stimulus, p)
		}
		if draws {
			b.Fail("no "+strings.TrimPrefix(p.What, "a "), window[i])
		}
		if !sure {
			b.attempt.unobservable = tooIrregular(p)
		}
	}
	if !b.stayDown {
		b.proveOnce()
	}
	b.Saw("no reaction, and the platform still answers")
}
