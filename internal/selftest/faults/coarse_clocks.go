package faults

import (
	"fmt"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/eli"
)

// timedClauses have requirements on stamps, delays, timeouts and restarts.
const timedClauses = timeClauses + " " + stampClauses +
	" P3-7.4 P3-7.6 P3-8.1.3 P3-8.4 P3-11.3-13 P4-10.1.1 P4-11.1.1 P4-11.5-17 P4-11.8 P4-12 P4-14 P4-15"

var _ = seed(probed,
	fault("P4-11.6.3-01", "reads zero as its system time", timeStopped(timeSystem, reference.OK)),
	fault("P4-11.6.3-01 P3-7.1.1-05 P4-11.5-18 P3-7.1.1-08", "reads zero as its system time, and puts that in every timestamp and log",
		both(timeStopped(timeSystem, reference.OK), coarseStamps(func(time.Time) time.Time { return timeZero }))),
	fault("P4-11.6.3-01", "runs its system time at half speed", timeReadings(timeSystem, func(_ *host, t time.Time) (time.Time, reference.Status) {
		return time.Unix(0, t.UnixNano()/2), reference.OK
	})),

	legal("has a system time that steps by 50 ms", coarseClock(timeSystem, 50*time.Millisecond)).within(timedClauses),
	legal("has a system time that steps by 1 s", coarseClock(timeSystem, time.Second)).within(timedClauses),
	legal("has clocks and timestamps that all step by 50 ms", coarseClocks(50*time.Millisecond)).within(timedClauses),
	legal("has clocks and timestamps that all step by 1 s", coarseClocks(time.Second)).within(timedClauses),
	legal("counts its delays on a clock that steps by 50 ms", both(
		configured(func(c *reference.Config) { c.Clock = tickingClock{c.Clock, 50 * time.Millisecond} }),
		timeResolutions(timeLocal, 50*time.Millisecond), timeResolutions(timeUTC, 50*time.Millisecond), timeResolutions(timeSystem, 50*time.Millisecond),
	)).within(timedClauses),
)

var _ = seedRough(probed,
	rough("has coarse clocks and keeps time badly",
		"has clocks and timestamps that all step by 1 s",
		"runs triggers a tenth too fast", "rounds each delay down to a tick of 50 ms", "rounds timeouts up to whole seconds",
		"stamps a request as it leaves the queue", "stamps an error on delivery",
	).leaving(9), // those that need a timeout to come when it is due
)

// coarseClock makes one clock move in steps, and say so.
func coarseClock(source reference.TimeSource, step time.Duration) wrapper {
	return both(
		timeReadings(source, func(_ *host, t time.Time) (time.Time, reference.Status) { return t.Truncate(step), reference.OK }),
		timeResolutions(source, step),
	)
}

// coarseClocks does so for every time that the platform shows. Its timers stay exact.
func coarseClocks(step time.Duration) wrapper {
	return both(
		coarseClock(timeLocal, step), coarseClock(timeUTC, step), coarseClock(timeSystem, step),
		coarseStamps(func(t time.Time) time.Time { return t.Truncate(step) }),
		sendsChanged(always, func(m *eli.Message) { m.SetTime(m.Time().Truncate(step)) }),
	)
}

// coarseStamps changes every timestamp that a module or a log is given.
func coarseStamps(change func(t time.Time) time.Time) wrapper {
	restamp := func(t *time.Time) bool {
		if !t.IsZero() {
			*t = change(*t)
		}
		return true
	}
	return both(
		entries(func(_ *host, e *reference.Event) bool { return restamp(&e.Timestamp) }),
		entries(func(_ *host, e *reference.Request) bool { return restamp(&e.Timestamp) }),
		entries(func(_ *host, e *reference.Response) bool { return restamp(&e.Timestamp) }),
		entries(func(_ *host, e *reference.Updated) bool { return restamp(&e.Data.Timestamp) }),
		entries(func(_ *host, e *reference.Fault) bool { return restamp(&e.Timestamp) }),
		dataCopies(func(c *dataCopy) { restamp(&c.Timestamp) }),
		logTimes(func(seconds, nanoseconds int64) string {
			t := change(time.Unix(seconds, nanoseconds))
			return fmt.Sprintf("%d,%d", t.Unix(), t.Nanosecond())
		}),
	)
}

// tickingClock is read in steps, also by the platform's own timers.
type tickingClock struct {
	reference.Clock
	step time.Duration
}

func (c tickingClock) Now() time.Time { return c.Clock.Now().Truncate(c.step) }
