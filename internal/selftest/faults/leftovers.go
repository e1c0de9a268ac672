package faults

import (
	"bytes"
	"slices"
	"sync"
	"sync/atomic"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// When a module ends or an asset is restarted, these keep what should go, or lose what should stay.
var _ = seed(probed,
	fault("P3-8.1.5-03 P3-8.1.5-04 P4-11.8-24", "counts write handles on through IDLE", tampering(func(h *host) tamper {
		var mu sync.Mutex
		open := map[string]int{}
		counting := func(call func(reference.Container, string, *reference.DataHandle) reference.Status, change int) dataCall {
			return func(operation string, handle *reference.DataHandle) reference.Status {
				mu.Lock()
				defer mu.Unlock()
				if open[operation]+change > h.operation(operation).MaxVersions && open[operation] > 0 {
					return reference.ResourceNotAvailable
				}
				status := call(h.Container, operation, handle)
				if status == reference.OK || status == reference.DataNotInitialized {
					open[operation] += change
				}
				return status
			}
		}
		return tamper{
			getWrite:     counting(reference.Container.GetWriteAccess, 1),
			cancelWrite:  counting(reference.Container.CancelWriteAccess, -1),
			publishWrite: counting(reference.Container.PublishWriteAccess, -1),
		}
	})),
	fault("P3-8.1.5-04 P4-11.8-24", "counts unanswered requests on through IDLE", tampering(func(h *host) tamper {
		var open, lost atomic.Int32
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				if request, is := e.(reference.Request); is {
					if lost.Load() >= int32(h.operation(request.Operation).MaxConcurrentRequests) {
						return
					}
					open.Add(1)
				} else if e == reference.Entry(reference.Initialize) {
					lost.Add(open.Swap(0))
				}
				call(e)
			},
			respond: func(operation string, id uint32, outputs []model.Value) reference.Status {
				status := h.Respond(operation, id, outputs...)
				if status == reference.OK {
					open.Add(-1)
				}
				return status
			},
		}
	})),
	fault("P3-8.1.4-08", "never gets back a queue place that was taken while a STOP was pending", tampering(func(h *host) tamper {
		var stopping bool
		lost := map[string]bool{}
		return tamper{
			container: func(c reference.Container) reference.Container {
				return &lifecycleContainer{Container: c, command: func(instance string, command reference.Lifecycle) reference.Status {
					stopping = command == reference.Stop
					return c.Command(instance, command)
				}}
			},
			entry: func(e reference.Entry, call func(reference.Entry)) {
				stopping = stopping && !isA[reference.LifecycleNotification](e)
				call(e)
			},
			send: func(operation string, inputs []model.Value) {
				if lost[operation] = lost[operation] || stopping; !lost[operation] {
					h.Send(operation, inputs...)
				}
			},
		}
	})),
	fault("P3-8.1.5-05", "stops a component's triggers when one of its modules has a fatal error", entries(func(h *host, e *reference.ModuleError) bool {
		for _, m := range h.module.Component.Modules {
			if e.Fatal && m.Instance.Kind != model.ModuleInstance {
				h.Command(m.Instance.Name, reference.Stop)
			}
		}
		return true
	})),
	fault("P4-11.8-24", "lets a trigger tick on after a restart", carriesOver(func(_ *host, m *model.Module) bool { return m.Instance.Kind == model.TriggerInstance })),
	fault("P4-11.8-28", "leaves running the modules of a restarted component that are in another protection domain",
		carriesOver(func(h *host, m *model.Module) bool { return h.isApartFrom(m.Instance.Name) })),
	fault("P4-11.8-25", "cancels every delay of the platform at a recovery action", dropsDelays),
	fault("P4-11.8-26", "keeps the services of a restarted component available", tampering(func(h *host) tamper {
		var restarted bool
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			if call(e); e == reference.Entry(reference.Start) && h.module.Instance.Type.IsSupervisionModule {
				for _, service := range h.module.Component.Services {
					h.SetServiceAvailability(service.Port.Name, restarted)
				}
				restarted = true
			}
		}}
	})),

	fault("P4-11.8-06 P3-8.4-08", "uses up the saved context in a warm restart", entries(func(h *host, e *reference.Lifecycle) bool {
		if *e == reference.Start && h.module.Instance.Type.IsSupervisionModule {
			context := h.WarmStartContext()
			live := *context
			*context = nil
			h.SaveWarmStartContext()
			*context = live
		}
		return true
	})),
	fault("P3-8.4-07", "does not zero the warm start contexts at power-up", tampering(func(h *host) tamper {
		var once sync.Once
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			once.Do(func() { *h.WarmStartContext() = bytes.Repeat([]byte{0xA5}, 16) })
			call(e)
		}}
	})),
	fault("P3-7.10.5-07", "goes back to the PINFO file that was deployed when a module is initialized", tampering(func(h *host) tamper {
		deployed := map[string][]byte{}
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			for _, p := range h.module.Instance.Type.Pinfo {
				if e != reference.Entry(reference.Initialize) || !p.WriteAccess {
					continue
				}
				if deployed[p.Name] == nil {
					buffer := make([]byte, 64)
					n, _ := h.ReadPinfo(p.Name, buffer)
					deployed[p.Name] = buffer[:n]
				} else {
					h.WritePinfo(p.Name, deployed[p.Name])
				}
				h.SeekPinfo(p.Name, 0, reference.SeekSet)
			}
			call(e)
		}}
	})),

	fault("P4-11.8-27", "loads its first deployment again at every change", lifecycleWrapping(func(h *host, c *lifecycleContainer) {
		c.recovery = func(action reference.Recovery, id uint32, kind model.AssetType) reference.Status {
			if assets := h.config.Project.Assets(); kind == model.DeploymentAsset {
				id = assets[slices.IndexFunc(assets, func(a model.Asset) bool { return a.Type == kind })].ID
			}
			return c.Container.RecoveryAction(action, id, kind)
		}
	})),
)

// carriesOver has some instances run again after a restart if they ran before it.
func carriesOver(applies func(h *host, m *model.Module) bool) wrapper {
	return tampering(func(h *host) tamper {
		running, resumed := map[string]bool{}, map[string]bool{}
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			call(e)
			if n, is := e.(reference.LifecycleNotification); is {
				if running[n.Instance] = n.New == reference.Running; resumed[n.Instance] {
					resumed[n.Instance] = false
					h.Command(n.Instance, reference.Start)
				}
			} else if e == reference.Entry(reference.Start) {
				for _, m := range h.module.Component.Modules {
					if name := m.Instance.Name; running[name] && applies(h, m) {
						resumed[name] = h.Command(name, reference.Initialize) == reference.OK
					}
				}
			}
		}}
	})
}

// dropsDelays loses the events of delays that were set before the last recovery action.
func dropsDelays() wrapping {
	var actions atomic.Int32
	return both(
		recoveryOrders(func(action reference.Recovery, order recoveryOrder) reference.Status {
			actions.Add(1)
			return order(action)
		}),
		tampering(func(h *host) tamper {
			var setAt atomic.Int32
			return tamper{
				send: func(operation string, inputs []model.Value) {
					if h.linkedToDelay(operation) {
						setAt.Store(actions.Load())
					}
					h.Send(operation, inputs...)
				},
				entry: func(e reference.Entry, call func(reference.Entry)) {
					if event, is := e.(reference.Event); !is || !h.linkedToDelay(event.Operation) || setAt.Load() == actions.Load() {
						call(e)
					}
				},
			}
		}),
	)()
}

// linkedToDelay reports whether one of the module's operations shares a link with a dynamic trigger.
func (h *host) linkedToDelay(operation string) bool {
	return slices.ContainsFunc(h.module.Component.Implementation.Links, func(l *model.Link) bool {
		ends := slices.Concat(l.Sources, l.Targets)
		return slices.ContainsFunc(ends, func(e *model.LinkEnd) bool {
			return e.Instance == h.module.Instance && e.Operation != nil && e.Operation.Name == operation
		}) && slices.ContainsFunc(ends, func(e *model.LinkEnd) bool {
			return e.Instance != nil && e.Instance.Kind == model.DynamicTriggerInstance
		})
	})
}
