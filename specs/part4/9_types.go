package part4

import (
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-9",
	Requirement("P4-9.3.5-04", "passes a variant record with its fixed field and each member", func(t *Probes) {
		const falling, flat, rising = 0xFFFFFFFE, 0, 258
		derivedArrives(t, "marked", falling, 0xA1, 0x01020304)
		derivedArrives(t, "marked", flat, 0xA2, 0x05)
		derivedArrives(t, "marked", rising, 0xA3, 0x0607)
	}),

	Requirement("P4-9.3.6-02", "passes every element of a fixed array", func(t *Probes) {
		derivedArrives(t, "triple", 0x0102, 0x0304, 0x0506)
		derivedArrives(t, "triple", 7, 0, 0)
	}),

	Requirement("P4-9.3.7-02", "passes a variable array at its own size, from full to empty", func(t *Probes) {
		if t.Component("serial_local").Supervisor.FillsArrays() {
			derivedArrives(t, "series", 4, 11, 12, 13, 14)
		}
		derivedArrives(t, "series", 3, 21, 22, 23)
		derivedArrives(t, "series", 1, 31)
		derivedArrives(t, "series", 0)
	}),

	Requirement("P4-9.4.2-02", "keeps the nanoseconds of a local time below a second", func(t *Probes) {
		timesAreNormal(t, GetTime(LocalTime))
	}),

	Requirement("P4-9.4.3-02", "keeps the nanoseconds of a global time below a second", func(t *Probes) {
		timesAreNormal(t, GetTime(SystemTime), GetTime(UTCTime))
	}),

	Requirement("P4-9.4.4-02", "keeps the nanoseconds of a resolution below a second", func(t *Probes) {
		for _, e := range fineTimepiece(t).Do(GetResolution(LocalTime), GetResolution(SystemTime), GetResolution(UTCTime)) {
			timeIsNormal(t, e)
		}
	}),

	Requirement("P4-9.4.5-02", "stamps an event from a global clock", func(t *Probes) {
		module := timepiece(t)
		clocks := module.StampClocks()
		sent := module.Call(Send("stampOut", 1))
		event := module.GivenEntry("P3-7.3-01 P3-7.8-01", Event, "stampIn")
		timeIsNormal(t, event)
		t.Expect(event).To(BeStamped(clocks, sent, module.Call(Note(0)), "the absolute system time or UTC, since the Send"))
	}),
)

// derivedArrives requires that a value goes unchanged from one module to another.
func derivedArrives(t *Probes, event string, value ...uint32) {
	local := t.Component("serial_local")
	receiver := local.Module("receiver")
	receiver.Forget()
	local.Supervisor.Do(Send(event, value...))
	t.Expect(receiver.Entry(Event, event)).To(HaveValues(value...))
}

func timesAreNormal(t *Probes, readings ...Step) {
	module := timepiece(t)
	for range 4 {
		for _, e := range module.Do(readings...) {
			timeIsNormal(t, e)
		}
		t.Pause(15 * time.Millisecond)
	}
}

func timeIsNormal(t *Probes, e Entry) {
	t.Expect(e.Stamp.Nanoseconds).In(e.Exhibit().Saying(Textf("%v %s with %d s and %d ns", e.Kind, e.Name, e.Stamp.Seconds, e.Stamp.Nanoseconds))).To(BeNumerically("<=", 999_999_999), "at most 999999999 nanoseconds")
}

// timeSinceZero gives an entry's stamp as a duration.
func timeSinceZero(e Entry) time.Duration { return e.Stamp.Sub(protocol.Instant{}) }
