package faults

import (
	"cmp"
	"slices"
	"sync"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

var _ = seed(probed,
	fault("P3-7.6-01 P3-7.6-02 P4-14.1-02", "runs triggers a tenth too fast", triggersPeriods(func(d time.Duration) time.Duration { return d * 9 / 10 })),
	fault("P3-7.6-01 P4-14.1-02", "stretches the period of triggers by half", triggersPeriods(func(d time.Duration) time.Duration { return d * 3 / 2 })),
	fault("P3-7.6-01 P4-14.1-02", "runs triggers a twentieth too slow", triggersPeriods(func(d time.Duration) time.Duration { return d * 21 / 20 })),
	fault("P3-7.6-05", "skips the first event of a trigger", triggersSkipFirst),
	fault("P3-7.6-05", "gives all the links of a trigger the period of the first", func() wrapping {
		periods := map[*model.Instance]time.Duration{}
		return eventsLinks(func(l *model.Link) {
			for _, end := range l.Sources {
				periods[end.Instance] = cmp.Or(periods[end.Instance], end.Period)
				end.Period = periods[end.Instance]
			}
		})()
	}),
	fault("P3-7.6-03 P4-14.1-02 P3-7.7.2-01 P3-7.7.2-02", "leaves a trigger going after STOP", tampering(func(h *host) tamper {
		stopped := map[string]bool{}
		return tamper{container: func(c reference.Container) reference.Container { return triggersUnstoppable{c, h.module, stopped} }}
	})),

	fault("P3-7.7-01", "sends each out event twice", eventsLinks(func(l *model.Link) {
		if slices.ContainsFunc(l.Sources, triggersIsDynamic) {
			l.Targets = slices.Concat(l.Targets, l.Targets)
		}
	})),
	fault("P3-7.7-05", "rounds each delay down to a tick of 50 ms", tampering(func(h *host) tamper {
		return tamper{send: func(operation string, inputs []model.Value) {
			if len(inputs) > 0 && slices.ContainsFunc(queuesTargets(h, operation), triggersIsDynamic) {
				const tick = uint64(50 * time.Millisecond)
				inputs = slices.Clone(inputs)
				inputs[0] = model.List(inputs[0].At(0), model.Uint(inputs[0].At(1).Uint()/tick*tick))
			}
			h.Send(operation, inputs...)
		}}
	})),
	fault("P3-7.7-08", "lets no delay expire before one that was set earlier", tampering(func(h *host) tamper {
		var latest time.Time
		return tamper{send: func(operation string, inputs []model.Value) {
			if ends := queuesTargets(h, operation); len(inputs) > 0 && slices.ContainsFunc(ends, triggersIsDynamic) && ends[0].Instance.DelayMax < 0 {
				now := h.config.Clock.Now()
				length := max(triggersDelay(inputs), latest.Sub(now))
				latest, inputs = now.Add(length), slices.Clone(inputs)
				inputs[0] = model.List(model.Uint(uint64(length/time.Second)), model.Uint(uint64(length%time.Second)))
			}
			h.Send(operation, inputs...)
		}}
	})),
	fault("P3-7.7-09", "takes a delay of zero for no delay at all, and sets no timer", tampering(func(h *host) tamper {
		return tamper{send: func(operation string, inputs []model.Value) {
			if len(inputs) == 0 || !slices.ContainsFunc(queuesTargets(h, operation), triggersIsDynamic) || triggersDelay(inputs) > 0 {
				h.Send(operation, inputs...)
			}
		}}
	})),
	fault("P3-7.7.2-04", "leaves a dynamic trigger going after SHUTDOWN", tampering(func(h *host) tamper {
		shown := map[string]reference.State{}
		return tamper{container: func(c reference.Container) reference.Container { return triggersUndying{c, h.module, shown} }}
	})),
	fault("P3-7.7.1-01 P3-7.7-06", "ignores reset", eventsLinks(func(l *model.Link) {
		l.Targets = slices.DeleteFunc(l.Targets, func(end *model.LinkEnd) bool { return triggersIsDynamic(end) && end.Operation.Name == "reset" })
	})),
	fault("P3-7.7-05 P4-15.1-01", "holds one delay whatever the size", triggersDynamic(func(i *model.Instance) { i.Size = 1 })),
	fault("P3-7.7.3-02 P4-15.1-01", "holds one delay too many", triggersDynamic(func(i *model.Instance) { i.Size++ })),
	fault("P3-7.7.3-03 P4-15.1-03", "ignores delayMin", triggersDynamic(func(i *model.Instance) { i.DelayMin = 0 })),
	fault("P3-7.7.3-03 P4-15.1-03", "ignores delayMax", triggersDynamic(func(i *model.Instance) { i.DelayMax = -1 })),
	legal("refuses a delay of exactly delayMin", triggersDynamic(func(i *model.Instance) { i.DelayMin++ })).within("P3-7.7 P4-15"),
	fault("P4-15.1-06", "refuses a delay of exactly delayMax", triggersDynamic(func(i *model.Instance) { i.DelayMax-- })),
	fault("P3-8.1.4-01 P4-11.3.2-04", "takes an illegal command to a trigger for INITIALIZE", triggersLenient(model.TriggerInstance)),
	fault("P3-8.1.4-01 P4-11.3.2-04", "takes an illegal command to a dynamic trigger for INITIALIZE", triggersLenient(model.DynamicTriggerInstance)),

	legal("fires each timer 30 ms late", timers(func(d time.Duration) time.Duration { return d + 30*time.Millisecond })).
		within("P3-7.6 P3-7.7 P4-12 P4-14 P4-15"),
	legal("reports a rejected delay as RESOURCE_NOT_AVAILABLE", recoveryReports(func(h *host, e *reference.Fault) {
		modules, _ := coveredBy(h, e.AssetID, e.AssetType)
		dynamic := slices.ContainsFunc(modules, func(m *model.Module) bool { return m.Instance.Kind == model.DynamicTriggerInstance })
		// From outside, the overflow of a short queue cannot be told from that of a trigger, and it must keep its type.
		short := dynamic && slices.ContainsFunc(modules[0].Component.Implementation.Links, func(l *model.Link) bool {
			return slices.ContainsFunc(l.Targets, func(end *model.LinkEnd) bool { return end.Instance != nil && end.FifoSize < 8 })
		})
		if dynamic && (e.Type == reference.FaultOverflow && !short || e.Type == reference.FaultIllegalInputArgs) {
			e.Type = reference.FaultResourceNotAvailable
		}
	})).within("P3-7.7.3 P3-8.3.3 P4-15.1"),
)

func triggersPeriods(change func(d time.Duration) time.Duration) wrapper {
	return eventsLinks(func(l *model.Link) {
		for _, end := range l.Sources {
			end.Period = change(end.Period)
		}
	})
}

func triggersIsDynamic(end *model.LinkEnd) bool {
	return end.Instance != nil && end.Instance.Kind == model.DynamicTriggerInstance
}

func triggersDynamic(change func(i *model.Instance)) wrapper {
	return misreads(func(p *model.Project) {
		for _, impl := range p.Implementations {
			for _, i := range impl.Instances {
				if i.Kind == model.DynamicTriggerInstance {
					change(i)
				}
			}
		}
	})
}

// triggersUnstoppable notes a trigger's STOP, and does not pass it on.
type triggersUnstoppable struct {
	reference.Container
	supervisor *model.Module
	stopped    map[string]bool
}

func (c triggersUnstoppable) Command(instance string, command reference.Lifecycle) reference.Status {
	isTrigger := slices.ContainsFunc(c.supervisor.Component.Implementation.Instances, func(i *model.Instance) bool {
		return i.Name == instance && i.Kind != model.ModuleInstance
	})
	was := c.stopped[instance]
	if c.stopped[instance] = isTrigger && command == reference.Stop; c.stopped[instance] || was && command == reference.Start {
		return reference.OK
	}
	return c.Container.Command(instance, command)
}

func (c triggersUnstoppable) LifecycleState(instance string) reference.State {
	if c.stopped[instance] {
		return reference.Ready
	}
	return c.Container.LifecycleState(instance)
}

// triggersUndying notes the SHUTDOWN of a running dynamic trigger, and the commands that start it again, and passes none on.
type triggersUndying struct {
	reference.Container
	supervisor *model.Module
	shown      map[string]reference.State
}

func (c triggersUndying) Command(instance string, command reference.Lifecycle) reference.Status {
	dynamic := slices.ContainsFunc(c.supervisor.Component.Implementation.Instances, func(i *model.Instance) bool {
		return i.Name == instance && i.Kind == model.DynamicTriggerInstance
	})
	switch state, feigned := c.shown[instance]; {
	case dynamic && command == reference.Shutdown && c.LifecycleState(instance) != reference.Idle && c.Container.LifecycleState(instance) == reference.Running:
		c.shown[instance] = reference.Idle
	case !feigned:
		return c.Container.Command(instance, command)
	case command == reference.Initialize:
		c.shown[instance] = reference.Ready
	case command == reference.Start && state == reference.Ready:
		delete(c.shown, instance)
	default:
		return reference.InvalidTransition
	}
	return reference.OK
}

func (c triggersUndying) LifecycleState(instance string) reference.State {
	if state, feigned := c.shown[instance]; feigned {
		return state
	}
	return c.Container.LifecycleState(instance)
}

// triggersDelay gives the delay of an in event.
func triggersDelay(inputs []model.Value) time.Duration {
	return time.Duration(inputs[0].At(0).Int())*time.Second + time.Duration(inputs[0].At(1).Int())
}

// triggersSkipFirst drops the first event that each module gets on each link of a trigger after its START.
func triggersSkipFirst() wrapping {
	var mu sync.Mutex
	skipped := map[string]map[*model.LinkEnd]bool{} // by trigger
	return both(
		lifecycleWrapping(func(_ *host, c *lifecycleContainer) {
			c.command = func(instance string, command reference.Lifecycle) reference.Status {
				mu.Lock()
				skipped[instance] = map[*model.LinkEnd]bool{}
				mu.Unlock()
				return c.Container.Command(instance, command)
			}
		}),
		entries(func(h *host, e *reference.Event) bool {
			ends := linkedTo(h, e.Operation)
			if len(ends) == 0 || ends[0].Period == 0 {
				return true
			}
			mu.Lock()
			defer mu.Unlock()
			own := ends[slices.IndexFunc(ends, func(end *model.LinkEnd) bool { return end.Instance == h.module.Instance })]
			done := skipped[ends[0].Instance.Name][own]
			skipped[ends[0].Instance.Name][own] = true
			return done
		}),
	)()
}

func triggersLenient(kind model.InstanceKind) wrapper {
	return lifecycleWrapping(func(h *host, c *lifecycleContainer) {
		c.command = func(instance string, command reference.Lifecycle) reference.Status {
			status := c.Container.Command(instance, command)
			if status == reference.InvalidTransition && slices.ContainsFunc(h.module.Component.Implementation.Instances, func(i *model.Instance) bool {
				return i.Name == instance && i.Kind == kind
			}) {
				return c.Container.Command(instance, reference.Initialize)
			}
			return status
		}
	})
}
