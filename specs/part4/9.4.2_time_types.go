package part4

import (
	"time"

	"ecoaconf/probes/protocol"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/rig"
)

var _ = Clause("P4-9.4.2",
	Probed("P4-9.4.2-02", "keeps the nanoseconds of a local time below a second", func(t *Rig) {
		timesAreNormal(t, GetTime(LocalTime))
	}),
)

var _ = Clause("P4-9.4.3",
	Probed("P4-9.4.3-02", "keeps the nanoseconds of a global time below a second", func(t *Rig) {
		timesAreNormal(t, GetTime(SystemTime), GetTime(UTCTime))
	}),
)

var _ = Clause("P4-9.4.4",
	Probed("P4-9.4.4-02", "keeps the nanoseconds of a resolution below a second", func(t *Rig) {
		for _, e := range timepiece(t).Do(GetResolution(LocalTime), GetResolution(SystemTime), GetResolution(UTCTime)) {
			timeIsNormal(t, e)
		}
	}),
)

var _ = Clause("P4-9.4.5",
	Probed("P4-9.4.5-02", "stamps an event from a global clock", func(t *Rig) {
		module := timepiece(t)
		clocks := []Step{GetTime(SystemTime), GetTime(UTCTime)}
		before := module.Do(clocks...)
		module.Do(Send("stampOut", 1))
		var event Entry
		t.Given("the delivery of events (P3-7.3)", func() { event = module.Expect(Event, "stampIn", 1)[0] })
		after := module.Do(clocks...)
		timeIsNormal(t, event)

		step, between := module.ClockStep(), false
		for i := range clocks {
			between = between || before[i].Returned() != OperationNotAvailable &&
				event.Stamp.Sub(before[i].Stamp) >= -step && after[i].Stamp.Sub(event.Stamp) >= -step
		}
		t.Require(between, "a timestamp between the readings of one clock: "+append(before, after...).String(),
			Textf("the timestamp %d.%09d s", event.Stamp.Seconds, event.Stamp.Nanoseconds))
	}),
)

func timesAreNormal(t *Rig, readings ...Step) {
	module := timepiece(t)
	for range 4 {
		for _, e := range module.Do(readings...) {
			timeIsNormal(t, e)
		}
		t.Pause(15 * time.Millisecond)
	}
}

func timeIsNormal(t *Rig, e Entry) {
	t.Require(e.Stamp.Nanoseconds <= 999_999_999, "at most 999999999 nanoseconds",
		e.Exhibit().Saying(Textf("%v %s with %d s and %d ns", e.Kind, e.Name, e.Stamp.Seconds, e.Stamp.Nanoseconds)))
}

// timeSinceZero gives an entry's stamp as a duration.
func timeSinceZero(e Entry) time.Duration { return e.Stamp.Sub(protocol.Instant{}) }
