package oracle

import (
	"fmt"
	"slices"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/probing"
)

// Part 3 8.1, Part 4 10.2 and 11.3.2.
const lifecycleKin = " P3-8.1 P4-10.2 P4-11.3.2 P3-7.6-03 P3-7.7.2"

var (
	legalGivesOK  = Lifecycle.rule("P4-11.3.2-03" + lifecycleKin)
	illegal       = Lifecycle.rule("P4-11.3.2-04" + lifecycleKin)
	onePending    = Lifecycle.rule("P4-11.3.2-05" + lifecycleKin)
	stateShown    = Lifecycle.rule("P4-11.3.2-02" + lifecycleKin)
	commandedOnly = Lifecycle.rule("P3-8.1.4-01" + lifecycleKin)
	notified      = Lifecycle.rule("P4-10.2.2-02" + lifecycleKin)

	entryPoints = map[probing.Transition]*Rule{
		probing.Initialize: Lifecycle.rule("P4-10.2.1-02"), probing.Reinitialize: Lifecycle.rule("P4-10.2.1-03"),
		probing.Start: Lifecycle.rule("P4-10.2.1-04"), probing.Stop: Lifecycle.rule("P4-10.2.1-05"), probing.Shutdown: Lifecycle.rule("P4-10.2.1-06"),
	}
)

// transition gives the entry point that a command calls in a state, if it is legal there (Part 3 Figure 18).
func transition(from probing.State, command probing.Transition) (entry probing.Transition, legal bool) {
	switch command {
	case probing.Initialize:
		return pick(from == probing.Idle, probing.Initialize, probing.Reinitialize), true
	case probing.Start:
		return command, from == probing.Ready
	case probing.Stop:
		return command, from == probing.Running
	default:
		return command, from != probing.Idle
	}
}

func (w *World) revive(a *actor, _ Step) *Order {
	if a.state == probing.Running {
		return nil
	}
	return w.command(a, Step{N: int(pick(a.state == probing.Idle, probing.Initialize, probing.Start))})
}

func (w *World) command(a *actor, s Step) *Order {
	supervisor, command := w.head(a.component), probing.Transition(s.N)
	if a == supervisor || a.far() {
		return nil
	}
	return w.script(supervisor, &call{Step: probing.Command(command, a.role()), end: func(s Sight) *Breach {
		entry, legal := transition(a.state, command)
		// One pending command may be the limit for each instance, or for each supervisor.
		crowded := w.find(func(o *actor) bool { return o.component == a.component && o.commanded != nil }) != nil
		switch {
		case s.Status == probing.PendingStateTransition && crowded:
		case a.commanded != nil && (s.Status != probing.InvalidTransition || command == probing.Initialize):
			return onePending.broken(s, "PENDING_STATE_TRANSITION, since %s has yet to carry out a command", a.role())
		case s.Status == probing.InvalidTransition && (!legal || a.commanded != nil):
		case !legal:
			return illegal.broken(s, "INVALID_TRANSITION, since %s is %v", a.role(), a.state)
		case s.Status != probing.OK:
			return legalGivesOK.broken(s, "OK, since %s is %v", a.role(), a.state)
		case a.is(model.ModuleInstance):
			a.commanded = w.expectEntry(a, entry, entryPoints[entry], true)
			a.commanded.due = true
			a.rouse(true)
		default:
			w.notify(a, w.enter(a, entry), true)
		}
		w.rely(pick(s.Status == probing.OK, legalGivesOK, illegal))
		w.unseen = w.unseen || s.Status != probing.OK
		return nil
	}})
}

// expectEntry allows a lifecycle entry point.
func (w *World) expectEntry(a *actor, entry probing.Transition, rule *Rule, commanded bool) *item {
	it := &item{kind: protocol.Lifecycle, name: entry.String(), rule: rule, due: commanded, anyState: true, channel: "lifecycle"}
	it.fits = func(s Sight) *Breach {
		if entry == probing.Initialize || entry == probing.Reinitialize {
			return w.findsContexts(a, s)
		}
		return accepted
	}
	it.then = func(s Sight) {
		if entry == probing.Initialize || entry == probing.Reinitialize {
			a.found(s)
		}
		if from := w.enter(a, entry); a != w.head(a.component) {
			w.notify(a, from, commanded)
		}
	}
	return w.put(a, it)
}

// enter makes a transition, and gives the state that it has left.
func (w *World) enter(a *actor, entry probing.Transition) (from probing.State) {
	from, a.commanded = a.state, nil
	switch entry {
	case probing.Start:
		a.state = probing.Running
		w.started(a)
		return from
	case probing.Shutdown:
		a.state, a.accessing = probing.Idle, accessing{strays: map[string]int{}}
	case probing.Stop:
		a.state = probing.Ready
	case probing.Initialize, probing.Reinitialize:
		a.state = probing.Ready
		for _, open := range a.accesses {
			a.strays[open.operation]++
		}
		a.accesses = nil
	}
	w.interrupt(a, entry != probing.Stop)
	w.abandon(a, entry)
	w.suspend(a)
	for _, it := range slices.Clone(a.queue) {
		if it.anyState || it.kind == protocol.Script {
			continue
		}
		// A request that is still open has not reached the queue.
		if it.due = false; a.state == probing.Idle && (it.kind != protocol.Response || !it.lasts()) {
			a.remove(it)
			w.bar(a, it, cleared, "which was still queued when it became IDLE")
		}
	}
	return from
}

func (w *World) notify(a *actor, from probing.State, due bool) {
	w.notice(w.head(a.component), &item{
		kind: protocol.LifecycleNotification, name: a.role(), values: []uint32{uint32(from), uint32(a.state)}, due: due,
		rule: notified, garbled: notified, why: fmt.Sprintf("from %v to %v", from, a.state),
	})
}

// notice queues a notification for a supervisor. What happens to one beyond the deployment's limit is open,
// and so is the order of the different kinds that one cause brings.
func (w *World) notice(supervisor *actor, it *item) {
	const surelyFit = 8
	waiting := 0
	for _, other := range supervisor.queue {
		if other.end == nil && (other.due || supervisor.held) {
			waiting++
		}
	}
	if supervisor.state != probing.Idle {
		it.due, it.channel = it.due && waiting < surelyFit && !w.defective(it.rule), fmt.Sprint(it.kind, " ", it.name)
		w.put(supervisor, it)
	}
}

func (w *World) query(supervisor *actor, _ Step) *Order {
	calls := w.queryAvailability(supervisor)
	for _, a := range w.actors {
		if a.component != supervisor.component || a == supervisor {
			continue
		}
		calls = append(calls, &call{Step: probing.GetState(a.role()), end: func(s Sight) *Breach {
			if a.erred && s.holds(uint32(probing.Idle)) && a.state != probing.Idle {
				w.enter(a, probing.Shutdown)
			}
			a.erred = false
			return pick(s.holds(uint32(a.state)), nil, stateShown.broken(s, "%s is %v", a.role(), a.state))
		}})
	}
	return w.script(supervisor, calls...)
}
