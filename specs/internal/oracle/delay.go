package oracle

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/probing"
)

// Part 3 7.7, Part 4 15.
const delayKin = " P3-7.7 P4-15.1"

var (
	oneOut       = Delays.rule("P3-7.7-01" + delayKin + eventKin)
	notEarly     = Delays.rule("P3-7.7-02" + delayKin)
	outValues    = Delays.rule("P3-7.7-03" + delayKin)
	ownTime      = Delays.rule("P3-7.7-05" + delayKin)
	resetPurges  = Delays.rule("P3-7.7.1-01" + delayKin)
	takesRunning = Delays.rule("P3-7.7.2-01" + delayKin)
	idleForgets  = Delays.rule("P3-7.7.2-04" + delayKin)
	sizeBound    = Delays.rule("P4-15.1-01" + delayKin)
	delayBounds  = Delays.rule("P4-15.1-03" + delayKin)
	excessTold   = Delays.rule("P4-15.1-02 P3-7.7.3-02" + reportKin)
	boundsTold   = Delays.rule("P4-15.1-04 P3-7.7.3-03" + reportKin)
)

// delay is one that waits in a dynamic trigger.
type delay struct {
	trigger *actor
	value   uint32
	length  time.Duration
	// It expires between these, and by prompt unless it is late.
	earliest, prompt, latest time.Time
	// doubtful says that it may have been discarded, and fired that a receiver has had its event.
	doubtful, fired bool
	outs            []out
}

// out is what may become of a delay's event at one receiver.
type out struct {
	route
	mayCome, mayNot, came bool
}

func (w *World) arm(a *actor, s Step) *Order {
	var calls []*call
	for i := range s.N {
		// Each is shorter than the last, so that they expire out of turn.
		n, length := w.fresh(), max(s.Time-time.Duration(i)*s.Time*3/8, s.Time/4)
		step := probing.Send(s.What, uint32(length/time.Second), uint32(length%time.Second), n)
		calls = append(calls, does(step, func() { w.set(w.eventRoutes(a, s.What)[0].to, n, length) }))
	}
	return w.script(a, calls...)
}

// waits reports whether the delay surely has a place in its trigger when this step has its effect.
func (w *World) waits(d *delay) bool { return !d.doubtful && w.horizon().Before(d.earliest) }

func (w *World) set(a *actor, n uint32, length time.Duration) {
	d := &delay{trigger: a, value: n, length: length, earliest: w.began.Add(length - w.Early)}
	w.watch(length)
	d.prompt = w.now.Add(length + w.Early)
	d.latest = w.horizon().Add(length + w.Late)
	for _, r := range w.eventRoutes(a, "out") {
		d.outs = append(d.outs, out{route: r})
	}
	least, most := 0, 0
	for _, other := range a.delays {
		if w.waits(other) {
			least++
		}
		if !other.fired {
			most++
		}
	}
	// A platform may check the time that is left when the event arrives.
	limits, left := a.module.Instance, d.earliest.Sub(w.horizon())
	long := func(length time.Duration) bool { return limits.DelayMax >= 0 && length > limits.DelayMax }
	switch w.unseen = true; {
	case a.state != probing.Running:
		w.cancel(d, takesRunning, fmt.Sprintf("whose in event came while %s was %v", a.name, a.state))
	case length < limits.DelayMin || long(left):
		w.cancel(d, delayBounds, fmt.Sprintf("whose delay of %v is out of bounds", length))
		w.owe(boundsTold, w.atStep, false, "a delay that is out of bounds")
	case least >= limits.Size:
		w.cancel(d, sizeBound, fmt.Sprintf("whose in event found %d delays waiting", least))
		w.owe(excessTold, w.atStep, false, "an in event for which there was no room")
	default:
		w.rely(oneOut)
		d.doubtful = most >= limits.Size || limits.DelayMin > 0 && left <= limits.DelayMin || long(length)
		a.delays = append(a.delays, d)
	}
}

func (w *World) cancel(d *delay, rule *Rule, why string) {
	for _, o := range d.outs {
		w.bar(o.to, &item{kind: protocol.Event, name: o.name, values: []uint32{d.value}}, rule, why)
	}
}

// purge ends the delays that wait. One that may just have expired is left in doubt.
func (w *World) purge(a *actor, rule *Rule, why string) {
	w.unseen = true
	a.delays = slices.DeleteFunc(a.delays, func(d *delay) bool {
		if w.horizon().Before(d.earliest) {
			w.cancel(d, rule, why)
			return true
		}
		d.doubtful, d.fired, d.latest = !d.fired || d.doubtful, true, w.horizon()
		return false
	})
}

func (w *World) reset(a *actor) {
	if w.unseen = true; a.state == probing.Running {
		w.purge(a, resetPurges, "whose delay was reset")
	}
}

// suspend follows a dynamic trigger out of RUNNING. In READY it may keep its delays or drop them.
func (w *World) suspend(a *actor) {
	if a.state == probing.Idle && len(a.delays) > 0 {
		w.purge(a, idleForgets, "whose trigger has been IDLE since")
	}
	for _, d := range a.delays {
		d.doubtful = d.doubtful || !d.fired
	}
}

// resume lets the delays that were kept run on.
func (w *World) resume(a *actor) {
	for _, d := range a.delays {
		if !d.fired {
			d.latest = w.horizon().Add(d.length + w.Late)
		}
	}
}

func (w *World) delayAt(a *actor, s Sight) (*delay, int) {
	for _, trigger := range w.actors {
		for _, d := range trigger.delays {
			if i := slices.IndexFunc(d.outs, func(o out) bool { return o.to == a && o.name == s.Name }); i >= 0 && s.holds(d.value) {
				return d, i
			}
		}
	}
	return nil, 0
}

func (w *World) expired(d *delay, i int, s Sight) *Breach {
	o := &d.outs[i]
	switch {
	case o.to.state != probing.Running:
		return onlyRunning.broken(s, "no entry point but those of its lifecycle, since it is %v", o.to.state)
	case o.came:
		return oneOut.broken(s, "one event with %d", d.value)
	case s.At.Before(d.earliest):
		return notEarly.broken(s, "no event with %d before its delay of %v is up", d.value, d.length)
	}
	for _, other := range d.trigger.delays {
		if first := other.outs[i]; !other.doubtful && !first.came && !first.mayNot && other.prompt.Add(w.Margin).Before(d.earliest) {
			return ownTime.broken(s, "first the event with %d, whose delay is up earlier", other.value)
		}
	}
	if o.came, d.doubtful, d.fired = true, false, true; w.horizon().Before(d.latest) {
		d.latest = w.horizon()
	}
	return nil
}

// followDelays notes the states in which a delay's event may find its receivers, and queues it once it must have been sent.
func (w *World) followDelays(a *actor) {
	a.delays = slices.DeleteFunc(a.delays, func(d *delay) bool {
		if w.horizon().Before(d.earliest) {
			return false
		}
		for i := range d.outs {
			o := &d.outs[i]
			crowded := len(o.to.queue)+len(a.delays) >= o.end.FifoSize
			o.mayCome, o.mayNot = o.mayCome || o.to.state == probing.Running, o.mayNot || !o.to.listens() || crowded
		}
		if w.now.Before(d.latest) && slices.ContainsFunc(d.outs, func(o out) bool { return !o.came }) || a.state == probing.Ready && !d.fired {
			return false
		}
		for _, o := range d.outs {
			it := &item{kind: protocol.Event, name: o.name, values: []uint32{d.value}, garbled: outValues, twice: oneOut}
			switch {
			case o.came:
				o.to.barred = append(o.to.barred, it)
				it.rule, it.why = oneOut, "which it has had"
			case o.mayCome:
				it.due, it.rule, it.why = !d.doubtful && !o.mayNot, oneOut, fmt.Sprintf("since its delay of %v is up", d.length)
				w.put(o.to, it)
			default:
				w.bar(o.to, it, discarded, "which came while it was not RUNNING")
			}
		}
		return true
	})
}
