package oracle

import (
	"slices"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/probing"
)

// Part 3 8.3.2 and 8.4, Part 4 10.4, 11.8 and 11.9.
const (
	errorKin    = " P3-8.1-05 P3-8.3.2.1 P3-10.3-01 P3-10.3-02 P4-10.4 P4-11.5-01 P4-11.5-02 P4-10.1.1.2-08 P4-11.1.1.2-07"
	recoveryKin = " P4-11.8 P3-8.3.2.2-08 P3-8.3.2.2-09 P3-8.1.2 P3-8.1.3-01 P3-10.1-01"
	contextKin  = " P3-8.4 P4-11.9 P4-11.8-05 P4-11.8-06"
)

var (
	errorRaised    = Recovery.rule("P3-8.3.2.1-01" + errorKin)
	fatalRaised    = Recovery.rule("P3-8.3.2.1-02" + errorKin)
	supervisorTold = Recovery.rule("P3-8.3.2.1-03" + errorKin + reportKin)
	carriedOut     = Recovery.rule("P4-11.8-19" + recoveryKin)
	restartsOne    = Recovery.rule("P4-11.8-04" + recoveryKin)
	restartsDomain = Recovery.rule("P4-11.8-11" + recoveryKin)
	coldZeroes     = Recovery.rule("P4-11.8-05" + contextKin)
	warmRestores   = Recovery.rule("P4-11.8-06" + contextKin)
	warmKept       = Recovery.rule("P3-8.4-03" + contextKin)
	userZeroed     = Lifecycle.rule("P3-8.4-02 P3-8.4-10")
)

type keeping struct {
	// live and saved hold the words that the warm start context may have, and none while any may be there.
	live, saved []uint32
	restored    *Rule // by which the next INITIALIZE finds it
	// erred says that it has raised an error, after which fault management may shut it down.
	erred bool
}

func either(a, b []uint32) []uint32 { return pick(a == nil || b == nil, nil, slices.Concat(a, b)) }

func (w *World) keep(a *actor, s Step) *Order {
	n := w.fresh()
	calls := []*call{{Step: probing.SetContext(n)}, does(probing.SetWarm(n), func() { a.live = []uint32{n} })}
	if s.Flag {
		calls = append(calls, does(probing.SaveWarm(), func() { a.saved = a.live }))
	}
	return w.script(a, calls...)
}

// findsContexts judges what INITIALIZE or REINITIALIZE finds. After a mere command, that is the live or the saved warm start context.
func (w *World) findsContexts(a *actor, s Sight) *Breach {
	allowed, rule := a.live, a.restored
	if rule == nil {
		allowed, rule = either(a.live, a.saved), warmKept
	}
	switch {
	case s.value() != 0 && a.module.Instance.Implementation.Language != "C++":
		return userZeroed.broken(s, "a user context of 0, then the warm start context")
	case allowed != nil && !slices.ContainsFunc(allowed, func(n uint32) bool { return s.holds(s.value(), n, n, n, n) }):
		return w.rely(rule).broken(s, "a user context, then a warm start context of four times one of %v", allowed)
	}
	return accepted
}

func (a *actor) found(s Sight) {
	if a.restored = nil; len(s.Values) > 1 {
		a.live = s.Values[1:2]
	}
}

func (w *World) members(covers func(a *actor) bool) []*actor {
	return slices.DeleteFunc(slices.Clone(w.actors), func(a *actor) bool { return a.far() || !covers(a) })
}

// anyBusy reports whether a module is in an entry point, which a platform may let it finish before it shuts it down.
func anyBusy(actors []*actor) bool {
	return slices.ContainsFunc(actors, func(a *actor) bool { return len(a.todo) > 0 })
}

func (w *World) raise(a *actor, s Step) *Order {
	supervisor := w.head(a.component)
	switch {
	case a == supervisor && s.Flag && w.recovers && !anyBusy(w.members(func(o *actor) bool { return o.component == a.component })), a != supervisor && s.Flag:
		return w.script(a, w.fatal(a))
	case a == supervisor || !supervisor.free():
		return nil
	}
	return w.script(a, does(probing.Log("ERROR", "an error in a scenario"), func() {
		a.erred = true
		w.notice(supervisor, &item{kind: protocol.ModuleError, name: a.role(), values: []uint32{0}, due: true, rule: errorRaised, garbled: errorRaised})
		w.expectEntry(a, probing.Shutdown, nil, false).end = &model.LinkEnd{}
		w.notice(supervisor, &item{kind: protocol.LifecycleNotification, name: a.role(), values: []uint32{uint32(probing.Running), uint32(probing.Idle)}})
	}))
}

// fatal makes a call of raise_fatal_error. It need not return, and the SHUTDOWN entry point and the lifecycle notification are optional.
func (w *World) fatal(a *actor) *call {
	return &call{Step: probing.Log("FATAL", "a fatal error in a scenario"), begin: func() {
		supervisor, ended := w.head(a.component), []*actor{a}
		if a == supervisor {
			ended = w.members(func(o *actor) bool { return o.component == a.component })
			w.owe(supervisorTold, w.atStep, false, "a supervisor's fatal error")
		}
		w.rely(fatalRaised)
		w.shutDown(ended)
		w.put(a, &item{kind: protocol.Log, name: "FATAL", anyState: true, fits: anything, end: &model.LinkEnd{Activating: true}})
		for _, o := range ended {
			w.put(o, &item{kind: protocol.Lifecycle, name: probing.Shutdown.String(), anyState: true})
		}
		w.notice(supervisor, &item{kind: protocol.ModuleError, name: a.role(), values: []uint32{1}, due: true, rule: fatalRaised, garbled: fatalRaised})
		w.notify(a, probing.Running, false)
	}}
}

func anything(Sight) *Breach { return accepted }

// shutDown makes instances IDLE with no command, and withdraws the services of the supervisors among them.
func (w *World) shutDown(actors []*actor) {
	var services []*model.Service
	for _, a := range actors {
		if a == w.head(a.component) {
			services = append(services, a.component.Services...)
		}
	}
	w.change(services, func() {
		for _, s := range services {
			w.offered[s] = false
		}
		for _, a := range actors {
			if a.todo = nil; a.commanded != nil {
				a.remove(a.commanded)
				w.bar(a, a.commanded, cleared, "whose command was still queued when it became IDLE")
			}
			w.enter(a, probing.Shutdown)
		}
	})
}

func (w *World) restore(a *actor, _ Step) *Order {
	if a.state == probing.Running {
		return nil
	}
	return w.recover(a, Step{N: int(probing.ColdRestart)})
}

// Down names the components that have been left shut down.
func (w *World) Down() (names []string) {
	for _, a := range w.members(func(a *actor) bool { return a == w.head(a.component) && a.state != probing.Running }) {
		names = append(names, a.component.Name)
	}
	return names
}

func (w *World) recover(a *actor, s Step) *Order {
	action, placements := probing.Action(s.N), w.Project.Deployment.Placements
	label, kind, rule := "CMP_"+a.component.Name, probing.ComponentAsset, restartsOne
	covered := w.members(func(o *actor) bool { return o.component == a.component })
	if domain := placements[a.module].Domain; s.Flag {
		label, kind, rule = "PD_"+domain.Name, probing.DomainAsset, restartsDomain
		covered = w.members(func(o *actor) bool { return placements[o.module].Domain == domain })
	}
	// Nothing is shut down on a platform that may be unable to bring it back.
	if w.Handler == nil || anyBusy(covered) || action == probing.ShutdownAction && !w.recovers {
		return nil
	}
	return w.script(w.named(Name(w.Handler)), &call{Step: probing.Recover(action, label, kind), end: func(seen Sight) *Breach {
		switch seen.Status {
		case probing.OK:
			w.rely(rule)
			w.recovers = w.recovers || action == probing.ColdRestart && !s.Flag
			w.recovered(covered, action, rule)
		case probing.OperationNotAvailable:
		case probing.OperationAlreadyPending: // the end of the last action shows nowhere
			return (*Rule)(nil).broken(seen, "the last recovery action is over")
		default:
			return carriedOut.broken(seen, "OK, or OPERATION_NOT_AVAILABLE")
		}
		return nil
	}})
}

func (w *World) recovered(covered []*actor, action probing.Action, rule *Rule) {
	w.shutDown(covered)
	for _, a := range covered {
		switch action {
		case probing.ColdRestart:
			a.saved = []uint32{0}
			a.live, a.restored = a.saved, coldZeroes
		case probing.WarmRestart:
			a.live, a.restored = a.saved, warmRestores
		case probing.ShutdownAction, probing.ChangeDeployment:
		}
		if a != w.head(a.component) {
			continue
		}
		w.loseData(a.component)
		if action != probing.ShutdownAction {
			w.expectEntry(a, probing.Initialize, rule, true)
			start := w.expectEntry(a, probing.Start, rule, true)
			started := start.then
			start.then = func(s Sight) { started(s); w.reacquaint(a) }
		}
	}
}

// loseData lets a component's data go with its resources.
func (w *World) loseData(c *model.Component) {
	for at, v := range w.stores {
		if at.component == c {
			w.stores[at] = v.or(nil)
		}
	}
	for _, wire := range w.wires {
		if wire.Requirer == c || wire.Service.Component == c {
			w.doubt(wire)
		}
	}
}

// reacquaint lets a restarted supervisor be told of the services that it requires.
func (w *World) reacquaint(supervisor *actor) {
	for _, wire := range w.wires {
		if wire.Requirer == supervisor.component {
			w.switched(supervisor, wire, w.active(wire.Requirer, wire.Reference))
			w.notice(supervisor, &item{kind: protocol.ProviderChanged, name: wire.Reference.Name})
			w.doubt(wire)
		}
	}
}
