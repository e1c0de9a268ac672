package bench

import (
	"cmp"
	"slices"
	"time"
)

// Match matches a message, a *Seen, that fits a pattern. One that is nil was due and did not come.
func Match(p Pattern) Matcher { return Matching(func(b *Bench, m *Seen) { b.match(m, p) }) }

func (b *Bench) match(m *Seen, p Pattern) {
	switch {
	case m == nil:
		b.Missing(p.What)
	case p.Match(m):
		b.Cite(m)
	case p.at != nil:
		b.Fail(p.What, p.at(m))
	default:
		b.Fail(p.What, m)
	}
}

// Include matches messages, of which any may be nil, if at least one fits a pattern.
func Include(p Pattern) Matcher {
	return Matching(func(b *Bench, messages []*Seen) {
		var other *Seen
		found := false
		for _, m := range messages {
			if m != nil && p.Match(m) {
				b.Cite(m)
				found = true
			}
			other = cmp.Or(m, other)
		}
		if !found {
			if other != nil && b.Lossy() {
				b.Lost(p.What)
			}
			b.match(other, p)
		}
	})
}

// BeFollowedBy matches a Mark after which a message comes for each pattern, with nothing sent again.
// It then rejoins a target that is starting, so that no verdict leaves it alone.
func BeFollowedBy(want ...Pattern) Matcher {
	return Matching(func(b *Bench, mark Mark) {
		var came []*Seen
		for _, p := range want {
			if came = append(came, b.Await(mark, p)); slices.Contains(came, nil) {
				break
			}
		}
		if b.attempt.away {
			b.Rejoin()
		}
		for i, m := range came {
			if m == nil && b.attempt.spare {
				b.attempt.spare = false
				b.Inconclusive(want[i].What + " may have been lost")
			}
			b.match(m, want[i])
		}
	})
}

// Retrying runs a trial a second time if BeFollowedBy misses a message in the first. It is for what is
// sent only once, as after a restart, and so may be lost.
func (b *Bench) Retrying(trial func()) {
	a, evidence := b.attempt, b.attempt.evidence
	a.spare = true
	o := try(trial)
	missed := !a.spare
	if a.spare = false; missed {
		a.evidence = evidence
		trial()
	} else if o.Verdict != "" {
		panic(o)
	}
}

// KeepTime matches a func() *Seen whose messages bear timestamps that advance as time does.
// It waits ever longer between them, until even a coarse clock has moved.
func KeepTime() Matcher {
	return Matching(func(b *Bench, stamped func() *Seen) {
		const coarsest = time.Second
		start := b.Now()
		first := stamped()
		for wait, advance := 20*time.Millisecond, time.Duration(0); advance == 0; wait *= 2 {
			b.Pause(wait)
			least := b.Now().Sub(first.At)
			next := stamped()
			advance = next.Time().Sub(first.Time())
			account := Textf("stamps %d.%09d and %d.%09d on answers made %v apart",
				first.Seconds, first.Nanoseconds, next.Seconds, next.Nanoseconds, least.Round(time.Millisecond))
			if advance < 0 || advance > next.At.Sub(start)+2*coarsest || advance < least-2*coarsest {
				b.Fail("timestamps that advance as time does", next.AtTimestamp().Saying(account))
			} else if advance > 0 {
				b.Cite(account)
			}
		}
	})
}
