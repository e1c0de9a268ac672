package part4

import (
	"fmt"
	"slices"
	"time"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

const timeYear = 365 * 24 * time.Hour

func timepiece(t *Probes) *Module { return t.Dormant("timepiece").Supervisor }

// fineTimepiece is the only probe that asks for resolutions.
func fineTimepiece(t *Probes) *Module { return t.Dormant("timepieceFine").Supervisor }

var _ = Clause("P4-11.6",
	Requirement("P4-11.6-02", "gives a running time as the relative local time", func(t *Probes) {
		e := timepiece(t).Call(GetTime(LocalTime))
		t.Require(timeSinceZero(e) <= 20*timeYear, "the time since the node started, which is less than 20 years", e)
	}),

	Requirement("P4-11.6-03", "gives the same absolute system time in two protection domains", func(t *Probes) {
		t.ShareSystemTime(timepiece(t), t.Dormant("timepieceApart").Supervisor)
	}),

	Requirement("P4-11.6-04", "counts UTC from 1970", func(t *Probes) {
		e := timeReported(t, UTCTime, OK)
		off := time.Unix(int64(e.Stamp.Seconds), 0).Sub(t.Now()).Abs()
		t.Require(off <= timeYear, fmt.Sprintf("about %d s, as on the suite's clock", t.Now().Unix()), e)
	}),

	Requirement("P4-11.6-05", "reports the step of each clock", func(t *Probes) {
		module := fineTimepiece(t)
		for _, clock := range []string{LocalTime, SystemTime, UTCTime} {
			burst := slices.Repeat([]Step{GetTime(clock)}, 4)
			readings := module.Do(burst...)
			if clock == UTCTime && readings[0].Returned() == OperationNotAvailable {
				continue
			}
			resolution := module.Call(GetResolution(clock))
			t.Require(timeSinceZero(resolution) > 0, "a resolution above zero", resolution)
			t.Pause(10 * time.Millisecond)
			readings = append(readings, module.Do(burst...)...)
			for i, e := range readings[1:] {
				// Half a step allows for a clock that is being slewed.
				if step := e.Stamp.Sub(readings[i].Stamp); step > 0 && step < timeSinceZero(resolution)/2 {
					t.Suspect(fmt.Sprintf("the %s moves in steps of %v or more", clock, timeSinceZero(resolution)), Textf("a step of %v", step))
				}
			}
		}
	}),
)

var _ = Clause("P4-11.6.1",
	Requirement("P4-11.6.1-01", "keeps the relative local time running", func(t *Probes) { timeKeepsPace(t, LocalTime) }),
)

var _ = Clause("P4-11.6.2",
	Requirement("P4-11.6.2-01", "keeps a synchronised UTC running", func(t *Probes) {
		t.Returns(timepiece(t).Call(GetTime(UTCTime)), OK, ClockUnsynchronized, OperationNotAvailable)
		timeReported(t, UTCTime, OK)
		timeKeepsPace(t, UTCTime)
	}),

	Requirement("P4-11.6.2-02", "keeps an unsynchronized UTC running", func(t *Probes) {
		timeReported(t, UTCTime, ClockUnsynchronized)
		timeKeepsPace(t, UTCTime)
	}),

	Requirement("P4-11.6.2-03", "gives zero where there is no UTC", func(t *Probes) {
		e := timeReported(t, UTCTime, OperationNotAvailable)
		t.Require(timeSinceZero(e) == 0, "a time of zero", e)
	}),
)

var _ = Clause("P4-11.6.3",
	Requirement("P4-11.6.3-01", "keeps a synchronised system time running", func(t *Probes) {
		t.Returns(timepiece(t).Call(GetTime(SystemTime)), OK, ClockUnsynchronized)
		timeReported(t, SystemTime, OK)
		timeKeepsPace(t, SystemTime)
	}),

	Requirement("P4-11.6.3-02", "keeps an unsynchronized system time running", func(t *Probes) {
		timeReported(t, SystemTime, ClockUnsynchronized)
		timeKeepsPace(t, SystemTime)
	}),
)

var _ = Clause("P4-11.6.5",
	Requirement("P4-11.6.5-02", "gives a resolution of zero where there is no UTC", func(t *Probes) {
		timeReported(t, UTCTime, OperationNotAvailable)
		e := fineTimepiece(t).Call(GetResolution(UTCTime))
		t.Require(timeSinceZero(e) == 0, "a resolution of zero", e)
	}),
)

// timeReported reads a clock, and skips the spec unless the clock is in the state that the spec is about.
func timeReported(t *Probes, clock string, status Return) Entry {
	e := timepiece(t).Call(GetTime(clock))
	if e.Returned() != status {
		t.Skip(NotApplicable(fmt.Sprintf("it applies where the %s is reported as %v, and this platform reports %v", clock, status, e.Returned())))
	}
	return e
}

// timeStep bounds the step of a clock by the first change that it shows.
func timeStep(t *Probes, module *Module, clock string) time.Duration {
	const finest, coarsest = time.Millisecond, 10 * time.Second
	first := module.Call(GetTime(clock))
	for gap := finest; gap < coarsest; gap *= 2 {
		t.Pause(gap)
		if moved := module.Call(GetTime(clock)).Stamp.Sub(first.Stamp); moved != 0 {
			return min(max(moved, finest), coarsest)
		}
	}
	return finest
}

// timeKeepsPace requires that a clock moves on by as much as the suite's does between two readings.
// Each reading lies somewhere within its own round trip, so delays widen the bounds and cannot break them.
func timeKeepsPace(t *Probes, clock string) {
	module := timepiece(t)
	step := timeStep(t, module, clock)
	start := t.Now()
	first := module.Call(GetTime(clock))
	pause := t.Now()
	t.Pause(100*time.Millisecond + 2*step)
	least := t.Now().Sub(pause)
	second := module.Call(GetTime(clock))
	most := t.Now().Sub(start)

	least, most = least-least/10-step, most+most/10+step
	moved := second.Stamp.Sub(first.Stamp)
	account := fmt.Sprintf("the %s moved on by %v", clock, moved.Round(time.Microsecond))
	if moved < least || moved > most { // a clock may be set once in a while
		t.Suspect(fmt.Sprintf("the %s moves on by %v to %v", clock, least.Round(time.Millisecond), most.Round(time.Millisecond)), Text(account))
	}
	t.Saw(account)
}
