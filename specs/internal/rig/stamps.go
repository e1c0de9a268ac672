package rig

import (
	"cmp"
	"slices"
	"time"

	"ecoaconf/probes/protocol"
)

// StampClock is a clock that a platform may stamp operations with, as seen from the journals' clock.
type StampClock struct {
	// Ahead is how far it leads the absolute system time.
	Ahead time.Duration
	// Step is how far a comparison of a stamp with a journal's time may be out.
	Step time.Duration
}

// StampClocks are the absolute system time and, where there is one, UTC. Part 4 9.4.5 asks only for a global time.
type StampClocks []StampClock

// StampClocks measures the global clocks of a module, which must be running and free.
func (m *Module) StampClocks() StampClocks {
	step, read := m.ClockStep(), GetTime(UTCTime)
	var found Journal
	m.rig.SetUp(func() { found = m.quietly(GetResolution(UTCTime), read, read, read) })
	took := func(e Entry) time.Duration { return e.End.Sub(e.At) }
	utc := slices.MinFunc(found[1:], func(a, b Entry) int { return cmp.Compare(took(a), took(b)) })
	clocks := StampClocks{{Step: step}}
	// A UTC that stands at zero would make a missing timestamp look right.
	if utc.Returned() != OperationNotAvailable && utc.Stamp != (protocol.Instant{}) {
		clocks = append(clocks, StampClock{utc.Stamp.Sub(utc.At), step + reasonableStep(found[0]) + took(utc)})
	}
	return clocks
}

// Step is that of the least exact clock. Moments that a spec must tell apart lie several of them apart.
func (clocks StampClocks) Step() (step time.Duration) {
	for _, c := range clocks {
		step = max(step, c.Step)
	}
	return step
}

// Placing gives the clocks by which a stamp lies between two times of the journals.
func (clocks StampClocks) Placing(stamp, from, to protocol.Instant) StampClocks {
	return slices.DeleteFunc(slices.Clone(clocks), func(c StampClock) bool {
		return stamp.Sub(from)-c.Ahead < -c.Step || stamp.Sub(to)-c.Ahead > c.Step
	})
}

// Between reports whether a stamp lies between two times of the journals, by either clock.
func (clocks StampClocks) Between(stamp, from, to protocol.Instant) bool {
	return len(clocks.Placing(stamp, from, to)) > 0
}

// Since gives the time from an instant of the journals to a stamp, by the clock that makes it shortest.
func (clocks StampClocks) Since(from, stamp protocol.Instant) time.Duration {
	since := stamp.Sub(from)
	for _, c := range clocks {
		if d := stamp.Sub(from) - c.Ahead; d.Abs() < since.Abs()-c.Step {
			since = d
		}
	}
	return since
}

// Later gives the instant that follows another by d.
func Later(at protocol.Instant, d time.Duration) protocol.Instant {
	return protocol.InstantOf(time.Unix(int64(at.Seconds), int64(at.Nanoseconds)).Add(d))
}
