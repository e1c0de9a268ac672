package oracle

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/probing"
)

// Part 3 7.6, Part 4 14.
const triggerKin = " P3-7.6 P4-14.1"

var (
	whileRunning = Triggers.rule("P4-14.1-02" + triggerKin)
	firstPeriod  = Triggers.rule("P3-7.6-02" + triggerKin)
	eachPeriod   = Triggers.rule("P3-7.6-01" + triggerKin)
	ticksReach   = Triggers.rule("P3-7.6-04" + triggerKin + eventKin)
)

// beat is the events of a trigger at one receiver. They carry nothing, so they are judged by their number.
type beat struct {
	trigger *actor
	route
	// until is the last time at which one may come, as things stand.
	until time.Time
	// queued says that some may wait for a receiver that is not free.
	queued bool
	// sinceStart bounds their number, and so does sinceBusy, by what the link can have held.
	sinceStart, sinceBusy quota
}

// quota allows one event for each period from a time on, and so many more.
type quota struct {
	from time.Time
	more int
}

func (q quota) allows(at time.Time, period time.Duration) bool {
	return q.from.IsZero() || q.more+int(at.Sub(q.from)/period) > 0
}

func (w *World) findBeats() {
	for _, a := range w.actors {
		if a.is(model.TriggerInstance) {
			for _, r := range w.eventRoutes(a, "out") {
				w.beats = append(w.beats, &beat{trigger: a, route: r})
			}
		}
	}
}

func (w *World) beatAt(a *actor, name string) *beat {
	if i := slices.IndexFunc(w.beats, func(b *beat) bool { return b.to == a && b.name == name }); i >= 0 {
		return w.beats[i]
	}
	return nil
}

// flows reports whether events set out for the receiver.
func (w *World) flows(b *beat) bool {
	if b.trigger.state == probing.Running && b.wire != nil {
		b.rule, b.why = w.eventCrossing(b.wire)
	}
	return b.trigger.state == probing.Running && b.why == ""
}

func (w *World) followBeats() {
	for _, b := range w.beats {
		// Those that were queued stay until the receiver is free.
		if w.flows(b) || b.queued && b.to.state != probing.Idle {
			b.until, b.queued = w.horizon(), !b.to.far() && !b.to.free()
		} else {
			b.queued = false
		}
	}
}

func (w *World) started(a *actor) {
	for _, b := range w.beats {
		if b.trigger != a {
			continue
		}
		b.sinceStart = quota{from: w.began.Add(-w.Early)}
		if b.queued || !w.began.After(b.until) {
			b.sinceStart.more = 1 + b.room()
		}
	}
	w.resume(a)
}

// room is the number of events that may wait for the receiver.
func (b *beat) room() int {
	if b.end == nil {
		return 1
	}
	return b.end.FifoSize
}

// released notes that a module has ceased to be busy.
func (w *World) released(a *actor) {
	for _, b := range w.beats {
		if b.to == a {
			b.sinceBusy = quota{w.began.Add(-w.Early - w.Margin), b.room() + 1}
		}
	}
}

func (w *World) ticked(b *beat, s Sight) *Breach {
	a, period := b.to, b.from.Period
	w.rely(whileRunning)
	switch over := !w.flows(b) && !b.queued && s.At.After(b.until); {
	case a.state != probing.Running && !a.far():
		return onlyRunning.broken(s, "no entry point but those of its lifecycle, since it is %v", a.state)
	case over && b.trigger.state != probing.Running:
		return whileRunning.broken(s, "no event of %s, which is %v", b.trigger.name, b.trigger.state)
	case over:
		return b.rule.broken(s, "no event of %s, %s", b.trigger.name, b.why)
	case !b.sinceStart.allows(s.At, period):
		return pick(b.sinceStart.more == 0, firstPeriod, eachPeriod).broken(s, "at most one event for each %v since %s was started", period, b.trigger.name)
	case !b.sinceBusy.allows(s.At, period):
		return linkFull.broken(s, "at most %d events of %s from the time that it was busy", b.room(), b.trigger.name)
	}
	b.sinceStart.more--
	b.sinceBusy.more--
	return w.told(a, s)
}

// expectTicks makes events due of each trigger that runs: more than can have been on their way.
func (w *World) expectTicks() {
	for _, b := range w.beats {
		for i := 0; i < 2 && w.flows(b) && b.to.free(); i++ {
			w.put(b.to, &item{kind: protocol.Event, name: b.name, due: true, rule: ticksReach, why: fmt.Sprintf("since %s is RUNNING", b.trigger.name)})
		}
	}
}
