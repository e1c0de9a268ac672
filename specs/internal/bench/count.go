package bench

import (
	"math"
	"slices"
	"time"
)

// windowSizes are the numbers of stimuli to count over, tried in turn.
var windowSizes = []int{4, 12, 36, 108}

// countingTime is the longest that one question is counted for, in multiples of the wait for an answer.
// A count that runs out of time decides nothing.
const countingTime = 90

// draws reports whether each stimulus adds a matching message to those that the target sends anyway.
// Where counting cannot tell, the spec is inconclusive.
func (b *Bench) draws(stimulus func(), p Pattern) bool { return b.mustTell(stimulus, p, 0) }

// standsOut is a short cut for a quick target that sends matching messages unasked: it reports whether
// a flood of stimuli surely adds one each. A false result shows nothing, and any other target gives one.
func (b *Bench) standsOut(stimulus func(), p Pattern) bool {
	if 8*b.Delay() > b.Quiet() || !slices.ContainsFunc(b.unasked(5*b.Quiet()), p.Match) {
		return false
	}
	draws, sure := b.count(stimulus, p, 24, 0, time.Time{})
	return draws && sure
}

func (b *Bench) mustTell(stimulus func(), p Pattern, linger time.Duration) bool {
	if b.oftenUnanswered(stimulus, p, linger) {
		return false
	}
	deadline := b.Now().Add(countingTime * b.Patience())
	for _, n := range windowSizes {
		if draws, sure := b.count(stimulus, p, n, linger, deadline); sure {
			return draws
		}
		if b.Now().After(deadline) {
			b.Inconclusive(tooIrregular(p) + " in the time allowed; a longer answer allowance gives more")
		}
	}
	b.Inconclusive(tooIrregular(p))
	return false
}

// provokes is draws for a message that must not come. Proving its absence among many of the same
// kind can take minutes, so it gives up, unsure, once a long count has shown no sign of it.
func (b *Bench) provokes(stimulus func(), p Pattern) (draws, sure bool) {
	start := b.Now()
	if b.oftenUnanswered(stimulus, p, 0) {
		return false, true
	}
	if b.plainlyDraws(stimulus, p) {
		return true, true
	}
	for _, n := range windowSizes {
		if draws, sure = b.count(stimulus, p, n, 0, time.Time{}); sure || !draws && b.Now().Sub(start) > 4*b.Patience() {
			return draws, sure
		}
	}
	if draws {
		b.Inconclusive(tooIrregular(p))
	}
	return false, false
}

// plainlyDraws reports whether a match follows each of several stimuli, and none comes in the pauses between.
// Chance does that less than once in 100,000 times, and the pauses differ so that no heartbeat can.
func (b *Bench) plainlyDraws(stimulus func(), p Pattern) bool {
	for round := range 8 {
		mark, start := b.Mark(), b.Now()
		stimulus()
		if b.Pause(b.ServiceQuiet()); b.First(mark, p) == nil {
			return false
		}
		mark = b.Mark()
		if b.Pause(b.Now().Sub(start) * time.Duration(1+round%3/2)); b.First(mark, p) != nil {
			return false
		}
	}
	return true
}

func tooIrregular(p Pattern) string {
	return "the platform sends " + p.What + " unasked, too irregularly to tell an answer from the rest"
}

// oftenUnanswered reports whether several stimuli are each followed by no match at all. That settles
// the matter however large the bursts that come between them.
func (b *Bench) oftenUnanswered(stimulus func(), p Pattern, linger time.Duration) bool {
	const lead = 3
	empty, full := 0, 0
	for empty < lead && full < empty+lead {
		mark := b.Mark()
		stimulus()
		b.Settle()
		b.Pause(linger)
		if b.First(mark, p) == nil {
			empty++
		} else {
			full++
		}
	}
	return empty == lead && b.losses() == b.attempt.lost
}

// count compares windows that hold n stimuli with idle windows of the same length. It is sure once
// the excess is clearly nearer to n than to nought, or the reverse. Unsure, it gives the way that it leans.
// It gives up at the deadline, unless that is zero.
func (b *Bench) count(stimulus func(), p Pattern, n int, linger time.Duration, deadline time.Time) (draws, sure bool) {
	var excess []float64
	burst := 1
	for round := 1; round <= 6; round++ {
		mark, start := b.Mark(), b.Now()
		for i := range n {
			if !deadline.IsZero() && b.Now().After(deadline) {
				return draws, false
			}
			stimulus()
			if i%8 == 7 && b.canFence() {
				b.Fence() // keeps a slow platform's queue short
			}
		}
		b.Settle()
		b.Pause(linger)
		seen := len(b.Since(mark, p))
		if 2*seen <= n && b.losses() == b.attempt.lost {
			return false, true
		}
		mark = b.Mark()
		b.Pause(b.Now().Sub(start))
		unasked := b.Since(mark, p)
		excess = append(excess, float64(seen-len(unasked))) // paired, since rounds differ in length
		burst = max(burst, largestBurst(unasked))
		if round < 3 {
			continue
		}

		// A few rounds may agree by chance, so the spread is never taken as less than half a burst.
		mean, variance := moments(excess)
		spread := math.Sqrt(max(variance, float64(burst*burst)/4))
		distance := mean - float64(n)/2
		draws = distance > 0
		// A large excess may be one burst, so it counts for no more than a plain reaction would.
		margin := min(math.Abs(distance), float64(n))
		if rounds := float64(round); margin >= (3+6/rounds)*spread/math.Sqrt(rounds) {
			return draws, true
		}
		if spread > float64(n)/2 {
			break
		}
	}
	return draws, false
}

func moments(samples []float64) (mean, variance float64) {
	for _, s := range samples {
		mean += s / float64(len(samples))
	}
	for _, s := range samples {
		variance += (s - mean) * (s - mean) / float64(len(samples)-1)
	}
	return mean, variance
}

// largestBurst counts the most messages that came within two milliseconds.
func largestBurst(messages []*Seen) int {
	largest, first := 0, 0
	for i, m := range messages {
		for m.At.Sub(messages[first].At) > 2*time.Millisecond {
			first++
		}
		largest = max(largest, i-first+1)
	}
	return largest
}
