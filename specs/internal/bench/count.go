package bench

import (
	"math"
	"time"
)

// Draws reports whether each stimulus adds a matching message to those that the target sends anyway.
// Where counting cannot tell, the spec is inconclusive.
func (b *Bench) Draws(stimulus func(), p Pattern) bool { return b.mustTell(stimulus, p, 0) }

func (b *Bench) mustTell(stimulus func(), p Pattern, linger time.Duration) bool {
	for _, n := range []int{4, 12, 36, 108} {
		if draws, sure := b.count(stimulus, p, n, linger); sure {
			return draws
		}
	}
	b.Inconclusive("the platform sends " + p.What + " unasked, too irregularly to tell an answer from the rest")
	return false
}

// count compares windows that hold n stimuli with idle windows of the same length. It is sure once
// the excess is clearly nearer to n than to nought, or the reverse.
func (b *Bench) count(stimulus func(), p Pattern, n int, linger time.Duration) (draws, sure bool) {
	var with, without []float64
	burst := 1
	for round := 1; round <= 6; round++ {
		mark, start := b.Mark(), b.Now()
		for i := range n {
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
		with, without = append(with, float64(seen)), append(without, float64(len(unasked)))
		burst = max(burst, largestBurst(unasked))
		if round < 3 {
			continue
		}

		// A few rounds may agree by chance, so the spread is never taken as less than half a burst.
		meanWith, varianceWith := moments(with)
		meanWithout, varianceWithout := moments(without)
		spread := math.Sqrt(max(varianceWith+varianceWithout, float64(burst*burst)/4))
		distance := meanWith - meanWithout - float64(n)/2
		// A large excess may be one burst, so it counts for no more than a plain reaction would.
		margin := min(math.Abs(distance), float64(n))
		if rounds := float64(round); margin >= (3+6/rounds)*spread/math.Sqrt(rounds) {
			return distance > 0, true
		}
		if spread > float64(n)/2 {
			break
		}
	}
	return false, false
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
