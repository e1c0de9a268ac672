package faults

import (
	"slices"
	"sync/atomic"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// These go wrong only inside some entry points, or for some kinds of instance or of supervisor.
var _ = seed(probed,
	fault("P4-10.2.1-08", "refuses write access inside INITIALIZE", inside(isStep(reference.Initialize), func(h *host, is func() bool) tamper {
		return tamper{getWrite: func(operation string, handle *reference.DataHandle) reference.Status {
			if is() {
				return reference.ResourceNotAvailable
			}
			return h.GetWriteAccess(operation, handle)
		}}
	})),
	fault("P4-10.2.1-08", "drops the events that are sent inside SHUTDOWN", inside(isStep(reference.Shutdown), func(h *host, is func() bool) tamper {
		return tamper{send: func(operation string, inputs []model.Value) {
			if !is() {
				h.Send(operation, inputs...)
			}
		}}
	})),
	fault("P4-10.2.1-09", "refuses commands inside a supervisor's START", refusesCommands(isStep(reference.Start))),
	fault("P4-10.2.1-09", "ignores an offer that is made inside START", inside(isStep(reference.Start), func(_ *host, is func() bool) tamper {
		return tamper{container: func(c reference.Container) reference.Container {
			return availabilityTamper{Container: c, set: func(c reference.Container, service string, available bool) reference.Status {
				return c.SetServiceAvailability(service, available && !is())
			}}
		}}
	})),
	fault("P4-11.3.2-03", "holds a command to be pending until its notification has returned", refusesCommands(isA[reference.LifecycleNotification])),
	fault("P4-10.5-08", "loses a recovery action that is ordered inside the error notification", inside(isA[reference.Fault], func(_ *host, is func() bool) tamper {
		return tamper{container: func(c reference.Container) reference.Container {
			return &lifecycleContainer{Container: c, recovery: func(action reference.Recovery, id uint32, kind model.AssetType) reference.Status {
				if is() {
					return reference.OK
				}
				return c.RecoveryAction(action, id, kind)
			}}
		}}
	})),
	fault("P3-8.1-05 P3-8.1-07", "lets a module survive a fatal error inside a lifecycle entry point", inside(isA[reference.Lifecycle], func(_ *host, is func() bool) tamper {
		return tamper{container: func(c reference.Container) reference.Container {
			return logCaller{c, func(level reference.LogLevel, text string) {
				if is() {
					level = min(level, reference.LogError)
				}
				c.Log(level, text)
			}}
		}}
	})),
	fault("P3-8.1.3-03", "notifies a transition ahead of what its entry point sends", notifiesAhead),

	fault("P4-10.2.2-02", "gives no lifecycle notification for a trigger", entries(func(h *host, e *reference.LifecycleNotification) bool {
		return h.sibling(e.Instance).Instance.Kind != model.TriggerInstance
	})),
	fault("P4-10.2.2-02", "gives no lifecycle notification for a dynamic trigger", entries(func(h *host, e *reference.LifecycleNotification) bool {
		return h.sibling(e.Instance).Instance.Kind != model.DynamicTriggerInstance
	})),
	fault("P3-8.1-08", "passes no error notification from one protection domain to another", entries(func(h *host, e *reference.ModuleError) bool {
		return !h.isApartFrom(e.Instance)
	})),
	fault("P3-8.3.2.1-01", "names the first instance of an implementation in each error notification", entries(func(h *host, e *reference.ModuleError) bool {
		modules, code := h.module.Component.Modules, h.sibling(e.Instance).Instance.Implementation
		e.Instance = modules[slices.IndexFunc(modules, func(m *model.Module) bool { return m.Instance.Implementation == code })].Instance.Name
		return true
	})),
	fault("P4-10.2.2-04", "ignores enableModuleLifeCycleNotifs", misreadsModuleTypes(func(t *model.ModuleType) { t.EnableModuleLifeCycleNotifs = true })),
	fault("P4-10.4-04", "ignores activatingErrorNotifs", misreadsModuleTypes(func(t *model.ModuleType) { t.ActivatingErrorNotifs = true })),
	fault("P4-10.4-04", "wakes no supervisor for an error notification", misreadsModuleTypes(func(t *model.ModuleType) { t.ActivatingErrorNotifs = t.IsFaultHandler })),
)

// sibling finds an instance of the module's component.
func (h *host) sibling(instance string) *model.Module {
	modules := h.module.Component.Modules
	return modules[slices.IndexFunc(modules, func(m *model.Module) bool { return m.Instance.Name == instance })]
}

func (h *host) isApartFrom(instance string) bool {
	placed := h.config.Project.Deployment.Placements
	return placed[h.sibling(instance)].Domain != placed[h.module].Domain
}

func isStep(step reference.Lifecycle) func(reference.Entry) bool {
	return func(e reference.Entry) bool { return e == reference.Entry(step) }
}

func isA[E reference.Entry](e reference.Entry) bool {
	_, is := e.(E)
	return is
}

// inside is tampering that can ask whether the module is in one of some entry points.
func inside(among func(reference.Entry) bool, change func(h *host, is func() bool) tamper) wrapper {
	return tampering(func(h *host) tamper {
		var is atomic.Bool
		t := change(h, is.Load)
		t.entry = func(e reference.Entry, call func(reference.Entry)) {
			is.Store(among(e))
			call(e)
			is.Store(false)
		}
		return t
	})
}

func refusesCommands(among func(reference.Entry) bool) wrapper {
	return inside(among, func(_ *host, is func() bool) tamper {
		return tamper{container: func(c reference.Container) reference.Container {
			return &lifecycleContainer{Container: c, command: func(instance string, command reference.Lifecycle) reference.Status {
				if is() {
					return reference.PendingStateTransition
				}
				return c.Command(instance, command)
			}}
		}}
	})
}

func misreadsModuleTypes(change func(t *model.ModuleType)) wrapper {
	return misreads(func(p *model.Project) {
		for _, impl := range p.Implementations {
			for _, t := range impl.ModuleTypes {
				change(t)
			}
		}
	})
}

// notifiesAhead gives a supervisor the events that reach it during a transition only after the notification.
func notifiesAhead() wrapping {
	return tampering(func(*host) tamper {
		var pending bool
		var held []reference.Entry
		return tamper{
			container: func(c reference.Container) reference.Container {
				return &lifecycleContainer{Container: c, command: func(instance string, command reference.Lifecycle) reference.Status {
					status := c.Command(instance, command)
					pending = pending || status == reference.OK
					return status
				}}
			},
			entry: func(e reference.Entry, call func(reference.Entry)) {
				if pending && isA[reference.Event](e) {
					held = append(held, e)
					return
				}
				if call(e); isA[reference.LifecycleNotification](e) {
					for pending = false; len(held) > 0; held = held[1:] {
						call(held[0])
					}
				}
			},
		}
	})()
}
