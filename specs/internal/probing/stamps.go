package probing

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
)

// stampClock is a global clock that a platform may stamp operations with.
type stampClock struct {
	source  string
	runs    bool
	reading Entry
	// outside says that entries are placed on it by the suite's clock, since the system time is too coarse.
	outside bool
	// step is how far the place of an entry on it may be out.
	step time.Duration
}

// since gives the time from the start of an entry to a stamp.
func (c stampClock) since(from Entry, stamp protocol.Instant) time.Duration {
	if c.outside {
		return stamp.Sub(c.reading.Stamp) - from.after.Sub(c.reading.came)
	}
	return stamp.Sub(c.reading.Stamp) - from.At.Sub(c.reading.At)
}

// past gives the time from the end of an entry to a stamp.
func (c stampClock) past(to Entry, stamp protocol.Instant) time.Duration {
	if c.outside {
		return stamp.Sub(c.reading.Stamp) - to.came.Sub(c.reading.after)
	}
	return stamp.Sub(c.reading.Stamp) - to.End.Sub(c.reading.At)
}

func (c stampClock) places(stamp protocol.Instant, from, to Entry) bool {
	return c.runs && c.since(from, stamp) >= -c.step && c.past(to, stamp) <= c.step
}

// StampClocks are the absolute system time and, where there is one, UTC. Part 4 9.4.5 asks only for a global time.
type StampClocks struct {
	module *Module
	all    []stampClock
}

// StampClocks reads the global clocks of a module. It must be running and free, now and when a stamp is judged.
func (m *Module) StampClocks() StampClocks {
	system, utc, clocks := m.systemClock(), m.utcClock(), StampClocks{module: m}
	m.t.SetUp(func() {
		clocks.all = []stampClock{{source: SystemTime, runs: system.runs, reading: m.read(SystemTime), step: system.step}}
		read := GetTime(UTCTime)
		took := func(e Entry) time.Duration { return e.End.Sub(e.At) }
		e := slices.MinFunc(m.quietly(read, read, read), func(a, b Entry) int { return cmp.Compare(took(a), took(b)) })
		if e.Returned() == OperationNotAvailable {
			return
		}
		c := stampClock{source: UTCTime, runs: utc.runs, reading: e, step: utc.step + system.step + took(e)}
		if trip := e.came.Sub(e.after); !system.runs || system.step > max(fineStep, trip) {
			c.outside, c.step = true, utc.step+trip+finestStep
		}
		clocks.all = append(clocks.all, c)
	})
	return clocks
}

// Step is that of the least exact clock that runs. Moments that a spec must tell apart lie several of them apart.
func (clocks StampClocks) Step() time.Duration {
	step := finestStep
	for _, c := range clocks.all {
		if c.runs {
			step = max(step, c.step)
		}
	}
	return step
}

// BeStamped matches an entry whose timestamp lies between the start of one entry and the end of another, by either clock.
func BeStamped(clocks StampClocks, from, to Entry, when string) bench.Matcher {
	return matching(func(t *Probes, e Entry) {
		t.Require(len(clocks.Placing(e.Stamp, from, to)) > 0, fmt.Sprintf("a timestamp from %s", when),
			e.Withf("stamped %v from the start of that time, which lasted %v", clocks.Since(from, e.Stamp), Elapsed(from, to)))
	})
}

// Placing names the clocks by which a stamp lies between the start of one entry and the end of another.
func (clocks StampClocks) Placing(stamp protocol.Instant, from, to Entry) (sources []string) {
	for _, c := range clocks.all {
		if c.places(stamp, from, to) {
			sources = append(sources, c.source)
		}
	}
	if sources == nil {
		clocks.Excuse(stamp)
	}
	return sources
}

// Excuse ends the spec if a stamp that seems wrong is a true reading of a clock that does not run.
func (clocks StampClocks) Excuse(stamp protocol.Instant) {
	m := clocks.module
	for _, c := range clocks.all {
		if c.runs || stamp.Sub(c.reading.Stamp) < -finestStep {
			continue
		}
		var now Entry
		if m.t.SetUp(func() { now = m.read(c.source) }); stamp.Sub(now.Stamp) <= finestStep {
			m.blameClock(c.source)
		}
	}
}

// Since gives the time from the start of an entry to a stamp, by the running clock that makes it shortest.
func (clocks StampClocks) Since(from Entry, stamp protocol.Instant) time.Duration {
	since, found := stamp.Sub(from.At), false
	for _, c := range clocks.all {
		if d := c.since(from, stamp); c.runs && (!found || d.Abs() < since.Abs()-c.step) {
			since, found = d, true
		}
	}
	return since
}

// Past gives a time that is at least age before the present, by a clock that runs: the suite's, if no other does.
func (clocks StampClocks) Past(age time.Duration) protocol.Instant {
	t := clocks.module.t
	for _, c := range clocks.all {
		if now := c.reading.Stamp; c.runs && now.Sub(protocol.Instant{}) <= age {
			t.Pause(age + time.Second) // the clock has only just started
			return later(now, time.Second)
		} else if c.runs {
			return later(now, -age)
		}
	}
	return protocol.InstantOf(t.Now().Add(-age))
}
