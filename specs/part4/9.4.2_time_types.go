package part4

import (
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-9.4",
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
