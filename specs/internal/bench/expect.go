package bench

import (
	"fmt"
	"math"
	"slices"
	"time"

	"ecoaconf/internal/results"
)

// A platform may send statuses, availability and data at any time, and need not number its answers.
// So a message counts as an answer only when it is exact, repeats the request's sequence number,
// or comes more often with the stimulus than without it.

// pacedRounds is the number of stimuli that must each be followed by a match, with none unasked.
const pacedRounds = 3

// expectation is the progress of one pattern.
type expectation struct {
	Pattern
	last         *Seen
	hits, misses int
	proven       bool
}

func (e *expectation) open() bool { return !e.proven && e.hits < pacedRounds && e.misses < 2 }

// Expect requires that a stimulus is answered with a message for each pattern, and gives the last
// of each. The stimulus may be repeated.
func (b *Bench) Expect(stimulus func(), want ...Pattern) []*Seen {
	answers := b.Elicit(stimulus, want...)
	for i, m := range answers {
		if m == nil {
			b.Missing(want[i].What)
		}
		b.Saw(m.String())
	}
	return answers
}

// Elicit is Expect with no verdict: a pattern that the stimulus does not draw gives nil.
func (b *Bench) Elicit(stimulus func(), want ...Pattern) []*Seen {
	expectations := make([]*expectation, len(want))
	for i, p := range want {
		expectations[i] = &expectation{Pattern: p}
	}
	start, firstNumber := b.Now(), b.NewSequence()
	for slices.ContainsFunc(expectations, (*expectation).open) {
		mark := b.Mark()
		stimulus()
		deadline := b.Now().Add(b.Patience())
		for _, e := range expectations {
			if !e.open() {
				continue
			}
			m := b.awaitFrom(mark, deadline.Sub(b.Now()), e.Pattern)
			if m == nil {
				e.misses++
				continue
			}
			e.last, e.proven = m, e.Exact || m.Sequence > firstNumber && m.Sequence < b.NewSequence()
			e.hits++
		}
	}

	control := b.Mark()
	if slices.ContainsFunc(expectations, func(e *expectation) bool { return !e.proven && e.hits > 0 }) {
		took := b.Now().Sub(start)
		b.Settle()
		control = b.Mark()
		b.Pause(took)
	}
	unasked := b.attempt.seen[control:]
	answers := make([]*Seen, len(want))
	for i, e := range expectations {
		plain := e.hits == pacedRounds && !slices.ContainsFunc(unasked, e.Match)
		// The longer wait is for answers that come from a slower thread than the fence's.
		if e.proven || plain || e.hits > 0 && (b.Draws(stimulus, e.Pattern) || b.draws(stimulus, e.Pattern, b.Patience()/2)) {
			answers[i] = e.last
		}
	}
	return answers
}

// ExpectNone requires that a stimulus draws no message of any of the patterns, from a target that
// still answers. The stimulus is repeated, so that one lost datagram cannot pass for a discard.
func (b *Bench) ExpectNone(stimulus func(), forbidden ...Pattern) {
	mark := b.Mark()
	for range 2 + min(b.losses(), 4) {
		stimulus()
	}
	b.Settle()
	b.springTripwires()
	window := b.attempt.seen[mark:]
	for _, p := range forbidden {
		if i := slices.IndexFunc(window, p.Match); i >= 0 && (p.Exact || b.Draws(stimulus, p)) {
			b.Fail("no "+p.What, window[i].String())
		}
	}
	b.Fence()
	b.Saw("no reaction, and the platform still answers")
}

// ExpectNoneWhileDown is ExpectNone for a stimulus from a peer that must stay DOWN until the end.
func (b *Bench) ExpectNoneWhileDown(stimulus func(), forbidden ...Pattern) {
	b.stayDown = true
	defer func() { b.stayDown = false }()
	b.ExpectNone(stimulus, forbidden...)
}

// Draws reports whether each stimulus adds a matching message to those that the target sends anyway.
func (b *Bench) Draws(stimulus func(), p Pattern) bool { return b.draws(stimulus, p, 0) }

// draws compares windows that hold stimuli with idle windows of the same length, until the excess for
// each stimulus is clearly nearer to one than to nought, or the reverse.
func (b *Bench) draws(stimulus func(), p Pattern, linger time.Duration) bool {
	const maxRounds = 12
	var excess []float64
	for n := 4; len(excess) < maxRounds; {
		mark, start := b.Mark(), b.Now()
		for i := range n {
			stimulus()
			if i%4 == 3 && i+1 < n && b.canFence() {
				b.Fence() // keeps a slow platform's queue short
			}
		}
		b.Settle()
		b.Pause(linger)
		with := len(b.Since(mark, p))
		if 4*with <= n && b.losses() == b.attempt.lost {
			return false
		}
		mark = b.Mark()
		b.Pause(b.Now().Sub(start))
		without := len(b.Since(mark, p))

		excess = append(excess, float64(with-without)/float64(n))
		mean, deviation := spread(excess)
		rounds := float64(len(excess))
		standardError := max(deviation, 0.1) / math.Sqrt(rounds)
		if rounds >= 3 && math.Abs(mean-0.5) >= (3+6/rounds)*standardError {
			return mean > 0.5
		}
		if deviation > 0.3 {
			n = min(2*n, 64)
		}
	}
	b.Inconclusive("the platform sends " + p.What + " unasked, too irregularly to tell an answer from the rest")
	return false
}

func spread(samples []float64) (mean, deviation float64) {
	for _, s := range samples {
		mean += s / float64(len(samples))
	}
	for _, s := range samples {
		deviation += (s - mean) * (s - mean) / float64(max(len(samples)-1, 1))
	}
	return mean, math.Sqrt(deviation)
}

// tripwire is an answer that must never come, however late.
type tripwire struct {
	Pattern
	requirements []string
	sent         string
	came         *Seen
}

func (w *tripwire) watch(m *Seen) {
	if w.came == nil && w.Match(m) {
		w.came = m
	}
}

func (w *tripwire) failure() Outcome { return failure(w.sent, "no answer", w.came.String()) }

// Forbid fails the spec's requirements if the last stimulus draws this exact answer at any time in the run.
func (b *Bench) Forbid(p Pattern) {
	b.tripwires = append(b.tripwires, &tripwire{Pattern: p, requirements: b.attempt.spec.Requirements, sent: b.lastStimulus})
}

func (b *Bench) springTripwires() {
	for _, w := range b.tripwires {
		if w.came != nil && slices.Equal(w.requirements, b.attempt.spec.Requirements) {
			panic(w.failure())
		}
	}
}

// Hindsight gives what the whole run's traffic shows about a requirement, once the specs have run:
// a failure, a doubt, or evidence. It gives no verdict where the traffic shows nothing.
func (b *Bench) Hindsight(requirement string) Outcome {
	for _, w := range b.tripwires {
		if w.came != nil && slices.Contains(w.requirements, requirement) {
			return w.failure()
		}
	}
	switch f := b.checker.Finding(requirement); {
	case f.Violation != nil:
		sent := f.Violation.After
		if sent == "" {
			sent = "no one message: this was seen in the platform's traffic"
		}
		o := failure(sent, allowedBy(requirement), f.Violation.Came)
		o.Reason = f.Violation.Came
		return o
	case f.Doubt != "":
		return Outcome{Verdict: results.Inconclusive, Reason: f.Doubt}
	case f.Evidence > 0:
		return Outcome{Verdict: results.Pass, Reason: fmt.Sprintf("held each of the %d times that it applied", f.Evidence)}
	}
	return Outcome{}
}
