package faults

import (
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

const (
	timeLocal   = reference.RelativeLocalTime
	timeUTC     = reference.UTCTime
	timeSystem  = reference.AbsoluteSystemTime
	timeClauses = "P3-13 P4-9.4.2 P4-9.4.3 P4-9.4.4 P4-9.4.5 P4-11.5-18 P4-11.6"
	// stampClauses have requirements on timestamps.
	stampClauses = "P3-7.1.1 P3-7.5-07 P3-7.7 P4-10.5-05 P4-11.1.2-02 P6-6.1.1-07 P6-6.1.1-22 P6-6.1.1-23"
)

var timeZero = time.Unix(0, 0)

var _ = seed(probed,
	fault("P3-13-01", "does not synchronise its nodes", timeShifted(func(d, first *model.ProtectionDomain) bool { return d.Node != first.Node })),
	fault("P4-11.6-03", "keeps a system time for each protection domain", timeShifted(func(d, first *model.ProtectionDomain) bool { return d != first })),

	fault("P4-9.4.2-02", "does not carry nanoseconds into the seconds of a local time", timeUncarried("hr_time")),
	fault("P4-9.4.3-02", "does not carry nanoseconds into the seconds of a global time", timeUncarried("global_time")),
	fault("P4-9.4.4-02", "gives a resolution of a second in nanoseconds", both(timeUncarried("duration"), timeResolutions(timeUTC, time.Second))),
	fault("P4-9.4.5-02", "does not carry nanoseconds into the seconds of a timestamp", timeUncarried("timestamp")),
	fault("P4-9.4.5-02", "stamps events with the relative local time", entries(func(h *host, e *reference.Event) bool {
		e.Timestamp, _ = h.Time(timeLocal)
		return true
	})),
	fault("P3-7.1.1-01 P3-7.1.1-06 P3-7.7-04", "has a system time that is not UTC, and stamps an event with UTC as it leaves the queue", both(
		timeOwnEpoch, entries(func(h *host, e *reference.Event) bool { e.Timestamp = h.config.Clock.Now(); return true }))),

	fault("P4-11.6-02", "gives the date as the relative local time", timeReadings(timeLocal, func(h *host, _ time.Time) (time.Time, reference.Status) {
		return h.Time(timeUTC)
	})),
	fault("P4-11.6-04", "counts UTC from 1980", timeReadings(timeUTC, func(_ *host, t time.Time) (time.Time, reference.Status) {
		return t.AddDate(-10, 0, 0), reference.OK
	})),
	fault("P4-11.6-05", "leaves the resolution of the local time at zero", timeResolutions(timeLocal, 0)),
	fault("P4-11.6-05", "gives a resolution in the seconds field", timeResolutions(timeSystem, time.Second)),
	fault("P4-11.6.1-01", "puts microseconds in the nanoseconds of the local time", timeInMicroseconds(timeLocal)),
	fault("P4-11.6.2-01", "puts microseconds in the nanoseconds of UTC", timeInMicroseconds(timeUTC)),
	fault("P4-11.6.3-01", "puts microseconds in the nanoseconds of the system time", timeInMicroseconds(timeSystem)),
	fault("P4-11.6.3-01", "has no absolute system time", timeStopped(timeSystem, reference.OperationNotAvailable)),
	fault("P4-11.6.2-02", "gives zero for an unsynchronized UTC", timeStopped(timeUTC, reference.ClockUnsynchronized)),
	fault("P4-11.6.3-02", "gives zero for an unsynchronized system time", timeStopped(timeSystem, reference.ClockUnsynchronized)),
	fault("P4-11.6.2-03", "gives a time along with OPERATION_NOT_AVAILABLE", both(timeStatus(timeUTC, reference.OperationNotAvailable), timeResolutions(timeUTC, 0))),
	fault("P4-11.6.5-02", "gives a resolution for a UTC that it lacks", timeStopped(timeUTC, reference.OperationNotAvailable)),

	legal("has no UTC", both(timeStopped(timeUTC, reference.OperationNotAvailable), timeResolutions(timeUTC, 0))).within(timeClauses+" "+stampClauses),
	legal("has unsynchronized clocks", both(
		timeStatus(timeUTC, reference.ClockUnsynchronized), timeStatus(timeSystem, reference.ClockUnsynchronized),
	)).within(timeClauses),
	legal("has a system time that is not UTC, and stamps with UTC", timeOwnEpoch).within(timeClauses+" "+stampClauses),
	legal("has a system time 18 s ahead of UTC, and stamps with the system time", timeReadings(timeUTC, func(_ *host, t time.Time) (time.Time, reference.Status) {
		return t.Add(-18 * time.Second), reference.OK
	})).within(stampClauses+" P4-9.4.5"),
	legal("has a local clock that steps by 10 ms", both(
		timeReadings(timeLocal, func(_ *host, t time.Time) (time.Time, reference.Status) {
			return t.Truncate(10 * time.Millisecond), reference.OK
		}),
		timeResolutions(timeLocal, 10*time.Millisecond),
	)).within(timeClauses),
)

type timeReader struct {
	reference.Container
	source reference.TimeSource
	change func(t time.Time) (time.Time, reference.Status)
}

func (c timeReader) Time(source reference.TimeSource) (time.Time, reference.Status) {
	t, status := c.Container.Time(source)
	if source == c.source {
		return c.change(t)
	}
	return t, status
}

// timeReadings changes what modules read from one clock.
func timeReadings(source reference.TimeSource, change func(h *host, t time.Time) (time.Time, reference.Status)) wrapper {
	return tampering(func(h *host) tamper {
		return tamper{container: func(c reference.Container) reference.Container {
			return &timeReader{c, source, func(t time.Time) (time.Time, reference.Status) { return change(h, t) }}
		}}
	})
}

// timeOwnEpoch sets the system time apart from UTC, which the reference goes on stamping with.
func timeOwnEpoch() wrapping {
	return timeReadings(timeSystem, func(_ *host, t time.Time) (time.Time, reference.Status) {
		return t.AddDate(-20, 0, 0), reference.OK
	})()
}

func timeStatus(source reference.TimeSource, status reference.Status) wrapper {
	return timeReadings(source, func(_ *host, t time.Time) (time.Time, reference.Status) { return t, status })
}

func timeStopped(source reference.TimeSource, status reference.Status) wrapper {
	return timeReadings(source, func(*host, time.Time) (time.Time, reference.Status) { return timeZero, status })
}

func timeInMicroseconds(source reference.TimeSource) wrapper {
	return timeReadings(source, func(_ *host, t time.Time) (time.Time, reference.Status) {
		return time.Unix(t.Unix(), int64(t.Nanosecond()/1000)), reference.OK
	})
}

// timeShifted puts the system time ahead in protection domains that are apart from the platform's first.
func timeShifted(apart func(d, first *model.ProtectionDomain) bool) wrapper {
	return timeReadings(timeSystem, func(h *host, t time.Time) (time.Time, reference.Status) {
		deployment := h.config.Project.Deployments[0]
		own := deployment.Placements[h.module].Domain
		for _, first := range deployment.ProtectionDomains {
			if first.Node.Platform == own.Node.Platform {
				if apart(own, first) {
					t = t.Add(3 * time.Second)
				}
				break
			}
		}
		return t, reference.OK
	})
}

type timeResolver struct {
	reference.Container
	source     reference.TimeSource
	resolution time.Duration
}

func (c timeResolver) TimeResolution(source reference.TimeSource) time.Duration {
	if source == c.source {
		return c.resolution
	}
	return c.Container.TimeResolution(source)
}

func timeResolutions(source reference.TimeSource, resolution time.Duration) wrapper {
	return tampering(func(*host) tamper {
		return tamper{container: func(c reference.Container) reference.Container { return &timeResolver{c, source, resolution} }}
	})
}

// timeUncarried leaves a second in the nanoseconds of one of the time types. A module sees that only
// through the wrapper that is nearest to it, so this one comes first in both.
func timeUncarried(ecoaType string) wrapper {
	return tampering(func(*host) tamper {
		return tamper{container: func(c reference.Container) reference.Container { return timeUncarrier{c, ecoaType} }}
	})
}

type timeUncarrier struct {
	reference.Container
	ecoaType string
}

// TimeFields fills the fields of a time for the module.
func (c timeUncarrier) TimeFields(ecoaType string, t time.Time) (seconds, nanoseconds uint32) {
	at := protocol.InstantOf(t)
	if ecoaType == c.ecoaType && !t.IsZero() {
		return max(at.Seconds, 1) - 1, at.Nanoseconds + 1e9
	}
	return at.Seconds, at.Nanoseconds
}
