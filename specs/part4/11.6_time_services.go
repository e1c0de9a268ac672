package part4

import (
	"fmt"
	"slices"
	"time"

	. "github.com/onsi/gomega"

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
		t.Expect(timeSinceZero(e)).In(e).To(BeNumerically("<=", 20*timeYear), "the time since the node started, which is less than 20 years")
	}),

	Requirement("P4-11.6-03", "gives the same absolute system time in two protection domains", func(t *Probes) {
		t.Expect(timepiece(t)).To(ShareSystemTimeWith(t.Dormant("timepieceApart").Supervisor))
	}),

	Requirement("P4-11.6-04", "counts UTC from 1970", func(t *Probes) {
		e := timeReported(t, UTCTime, OK)
		off := time.Unix(int64(e.Stamp.Seconds), 0).Sub(t.Now()).Abs()
		t.Expect(off).In(e).To(BeNumerically("<=", timeYear), "about %d s, as on the suite's clock", t.Now().Unix())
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
			t.Expect(timeSinceZero(resolution)).In(resolution).To(BeNumerically(">", 0), "a resolution above zero")
			t.Pause(10 * time.Millisecond)
			readings = append(readings, module.Do(burst...)...)
			for i, e := range readings[1:] {
				// Half a step allows for a clock that is being slewed.
				t.Expect(e.Stamp.Sub(readings[i].Stamp)).OnSomeAttempt().
					NotTo(BeBetween(1, timeSinceZero(resolution)/2-1), "the %s moves in steps of %v or more", clock, timeSinceZero(resolution))
			}
		}
	}),

	Requirement("P4-11.6.1-01", "keeps the relative local time running", func(t *Probes) { timeKeepsPace(t, LocalTime) }),
	timeOutlasts(recoveryTarget{label: "CMP_rewound", kind: ComponentAsset}, "P4-11.8-04"),
	timeOutlasts(recoveryTarget{label: "PD_rewoundRoom", kind: DomainAsset}, "P4-11.8-11"),

	Requirement("P4-11.6.2-01", "keeps a synchronised UTC running", func(t *Probes) {
		t.Expect(timepiece(t).Call(GetTime(UTCTime))).To(HaveStatus(OK, ClockUnsynchronized, OperationNotAvailable))
		timeReported(t, UTCTime, OK)
		timeKeepsPace(t, UTCTime)
	}),

	Requirement("P4-11.6.2-02", "keeps an unsynchronized UTC running", func(t *Probes) {
		timeReported(t, UTCTime, ClockUnsynchronized)
		timeKeepsPace(t, UTCTime)
	}),

	Requirement("P4-11.6.2-03", "gives zero where there is no UTC", func(t *Probes) {
		e := timeReported(t, UTCTime, OperationNotAvailable)
		t.Expect(timeSinceZero(e)).In(e).To(BeZero(), "a time of zero")
	}),

	Requirement("P4-11.6.3-01", "keeps a synchronised system time running", func(t *Probes) {
		t.Expect(timepiece(t).Call(GetTime(SystemTime))).To(HaveStatus(OK, ClockUnsynchronized))
		timeReported(t, SystemTime, OK)
		timeKeepsPace(t, SystemTime)
	}),

	Requirement("P4-11.6.3-02", "keeps an unsynchronized system time running", func(t *Probes) {
		timeReported(t, SystemTime, ClockUnsynchronized)
		timeKeepsPace(t, SystemTime)
	}),

	Requirement("P4-11.6.5-02", "gives a resolution of zero where there is no UTC", func(t *Probes) {
		timeReported(t, UTCTime, OperationNotAvailable)
		e := fineTimepiece(t).Call(GetResolution(UTCTime))
		t.Expect(timeSinceZero(e)).In(e).To(BeZero(), "a resolution of zero")
	}),
)

// timeReported reads a clock, and skips the spec unless the clock is in the state that the spec is about.
func timeReported(t *Probes, clock string, status Return) Entry {
	e := timepiece(t).Call(GetTime(clock))
	t.NeedsThat(e.Returned() == status, NotApplicable(fmt.Sprintf("it applies where the %s is reported as %v, and this platform reports %v", clock, status, e.Returned())))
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
func timeKeepsPace(t *Probes, clock string) { timeKeepsPaceOver(t, timepiece(t), clock, func() {}) }

// timeKeepsPaceOver has something happen just before the second reading.
func timeKeepsPaceOver(t *Probes, module *Module, clock string, event func()) {
	step := timeStep(t, module, clock)
	start := t.Now()
	first := module.Call(GetTime(clock))
	pause := t.Now()
	t.Pause(100*time.Millisecond + 2*step)
	event()
	least := t.Now().Sub(pause)
	second := module.Call(GetTime(clock))
	most := t.Now().Sub(start)

	least, most = least-least/10-step, most+most/10+step
	// A clock may be set once in a while.
	t.Expect(second.Stamp.Sub(first.Stamp)).OnSomeAttempt().
		To(BeBetween(least, most), "the %s moves on by %v to %v", clock, least.Round(time.Millisecond), most.Round(time.Millisecond))
}

// timeOutlasts restarts an asset that is less than a node, as another requirement judges.
func timeOutlasts(r recoveryTarget, restarts string) Spec {
	return Requirement("P4-11.6.1-02", fmt.Sprintf("keeps the relative local time running through the restart of a %v", r.kind), func(t *Probes) {
		handler, c := t.FaultHandler(), t.Dormant("rewound")
		t.LeansOn("P4-11.6.1-01", func() { timeKeepsPaceOver(t, c.Supervisor, LocalTime, func() {}) })
		for _, action := range []Action{WarmRestart, ColdRestart} {
			timeKeepsPaceOver(t, c.Supervisor, LocalTime, func() { t.Given(restarts, func() { r.restart(t, handler, action, c) }) })
		}
	}).In(Disruptive)
}
