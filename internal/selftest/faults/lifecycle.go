package faults

import (
	"slices"
	"sync"

	"ecoaconf/internal/host/inprocess"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

var _ = seed(probed,
	fault("P3-8.1-02 P4-10.2.1-02", "calls REINITIALIZE for INITIALIZE", lifecycleCalls(reference.Initialize, reference.Reinitialize)),
	fault("P3-8.1-03 P3-8.1-04 P4-10.2.1-03", "calls INITIALIZE for REINITIALIZE", lifecycleCalls(reference.Reinitialize, reference.Initialize)),
	fault("P4-10.2.1-04 P3-8.1.2-02 P4-10.2-04", "never calls START", lifecycleCalls(reference.Start)),
	fault("P4-10.2.1-05 P3-8.1.4-03", "does not wake a module for STOP", lifecycleCalls(reference.Stop)),
	fault("P4-10.2.1-06 P3-8.1.5-01", "calls STOP for SHUTDOWN", lifecycleCalls(reference.Shutdown, reference.Stop)),
	fault("P4-10.2.2-02 P3-8.1.3-02", "swaps the states in a notification", entries(func(_ *host, e *reference.LifecycleNotification) bool {
		e.Previous, e.New = e.New, e.Previous
		return true
	})),
	fault("P4-11.8-19", "returns no defined status for an action on a protection domain", lifecycleWrapping(func(_ *host, c *lifecycleContainer) {
		c.recovery = func(action reference.Recovery, id uint32, kind model.AssetType) reference.Status {
			status := c.Container.RecoveryAction(action, id, kind)
			if kind == model.ProtectionDomainAsset && status == reference.OK {
				return 99
			}
			return status
		}
	})),
	fault("P3-8.1.3-02", "notifies a STOP as soon as it is commanded", lifecycleHasty),
	fault("P3-8.1-01 P4-11.3.2-02", "has a fourth state for a module that is initialized", lifecycleWrapping(func(_ *host, c *lifecycleContainer) {
		c.state = func(instance string) reference.State {
			if state := c.Container.LifecycleState(instance); state != reference.Ready {
				return state
			}
			return reference.Running + 1
		}
	})),
	fault("P4-11.3.2-03", "returns PENDING_STATE_TRANSITION for a command that it accepts", lifecycleReturns(reference.OK, reference.PendingStateTransition)),
	fault("P4-11.3.2-04", "returns OK for an illegal command", lifecycleReturns(reference.InvalidTransition, reference.OK)),
	fault("P4-11.3.2-05", "returns INVALID_TRANSITION while a command is pending", lifecycleReturns(reference.PendingStateTransition, reference.InvalidTransition)),
	fault("P3-8.1.4-01", "initializes a module on an illegal command", lifecycleWrapping(func(_ *host, c *lifecycleContainer) {
		c.command = func(instance string, command reference.Lifecycle) reference.Status {
			status := c.Container.Command(instance, command)
			if status == reference.InvalidTransition {
				c.Container.Command(instance, reference.Initialize)
			}
			return status
		}
	})),
	fault("P3-8.1.1-01 P3-8.1.3-01", "initializes every module at start-up", entries(func(h *host, e *reference.Lifecycle) bool {
		if *e == reference.Start && h.module.Instance.Type.IsSupervisionModule {
			for _, m := range h.module.Component.Modules {
				h.Command(m.Instance.Name, reference.Initialize)
			}
		}
		return true
	})),
	fault("P3-8.1.4-04 P3-8.1.4-05", "calls STOP at once, ahead of all else", lifecycleStopsAtOnce),
	fault("P3-8.1.4-06", "drops events until START has returned", tampering(func(h *host) tamper {
		starting := false
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				step, ok := e.(reference.Lifecycle)
				starting = ok && step == reference.Start
				call(e)
				starting = false
			},
			send: func(operation string, inputs []model.Value) {
				if !starting {
					h.Send(operation, inputs...)
				}
			},
		}
	})),
	fault("P3-8.1.5-02", "keeps a module's queue through IDLE", lifecycleKeepsQueue),
	fault("P3-8.1.5-03", "counts data handles on through IDLE", tampering(func(h *host) tamper {
		held := map[string]int{}
		return tamper{getRead: func(operation string, handle *reference.DataHandle) reference.Status {
			if held[operation] >= h.operation(operation).MaxVersions {
				return reference.ResourceNotAvailable
			}
			held[operation]++
			return h.GetReadAccess(operation, handle)
		}}
	})),

	fault("P3-8.4-02 P3-8.4-10", "never zeroes a user context", tampering(func(*host) tamper {
		var code reference.Module
		return tamper{context: func(fresh func() reference.Module) reference.Module {
			if code == nil {
				code = fresh()
			}
			return code
		}}
	})),
	fault("P3-8.4-03 P3-8.4-09 P3-8.4-11", "zeroes the warm start context at each initialization", entries(func(h *host, e *reference.Lifecycle) bool {
		if *e == reference.Initialize || *e == reference.Reinitialize {
			*h.WarmStartContext() = nil
		}
		return true
	})),
	fault("P3-8.4-01 P4-8-01", "has one warm start context for each implementation", func() inprocess.Wrapping {
		var shared sync.Map
		return lifecycleWrapping(func(h *host, c *lifecycleContainer) {
			context, _ := shared.LoadOrStore(h.module.Instance.Implementation, new([]byte))
			c.warm = context.(*[]byte)
		})()
	}),
	fault("P3-8.4-08 P4-11.9-02", "restores the live warm start context, not the saved one", tampering(func(*host) tamper {
		live := new([]byte)
		return tamper{container: func(c reference.Container) reference.Container { return &lifecycleContainer{Container: c, warm: live} }}
	})),
)

// lifecycleContainer changes the calls of supervision and recovery. A field that is nil changes nothing.
type lifecycleContainer struct {
	reference.Container
	command  func(instance string, command reference.Lifecycle) reference.Status
	state    func(instance string) reference.State
	log      func(level reference.LogLevel, text string)
	recovery func(action reference.Recovery, id uint32, kind model.AssetType) reference.Status
	warm     *[]byte
}

func (c *lifecycleContainer) Command(instance string, command reference.Lifecycle) reference.Status {
	if c.command == nil {
		return c.Container.Command(instance, command)
	}
	return c.command(instance, command)
}

func (c *lifecycleContainer) LifecycleState(instance string) reference.State {
	if c.state == nil {
		return c.Container.LifecycleState(instance)
	}
	return c.state(instance)
}

func (c *lifecycleContainer) Log(level reference.LogLevel, text string) {
	if c.log == nil {
		c.Container.Log(level, text)
	} else {
		c.log(level, text)
	}
}

func (c *lifecycleContainer) RecoveryAction(action reference.Recovery, id uint32, kind model.AssetType) reference.Status {
	if c.recovery == nil {
		return c.Container.RecoveryAction(action, id, kind)
	}
	return c.recovery(action, id, kind)
}

func (c *lifecycleContainer) WarmStartContext() *[]byte {
	if c.warm == nil {
		return c.Container.WarmStartContext()
	}
	return c.warm
}

func lifecycleWrapping(change func(h *host, c *lifecycleContainer)) wrapper {
	return tampering(func(h *host) tamper {
		return tamper{container: func(own reference.Container) reference.Container {
			c := &lifecycleContainer{Container: own}
			change(h, c)
			return c
		}}
	})
}

// lifecycleCalls calls other entry points, or none, in place of one.
func lifecycleCalls(due reference.Lifecycle, instead ...reference.Lifecycle) wrapper {
	return tampering(func(*host) tamper {
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			if step, ok := e.(reference.Lifecycle); !ok || step != due {
				call(e)
				return
			}
			for _, step := range instead {
				call(step)
			}
		}}
	})
}

func lifecycleReturns(due, instead reference.Status) wrapper {
	return lifecycleWrapping(func(_ *host, c *lifecycleContainer) {
		c.command = func(instance string, command reference.Lifecycle) reference.Status {
			if status := c.Container.Command(instance, command); status != due {
				return status
			}
			return instead
		}
	})
}

func lifecycleStopsAtOnce() inprocess.Wrapping {
	var entryPoints sync.Map // by "component/instance"
	return tampering(func(h *host) tamper {
		prefix := h.module.Component.Name + "/"
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				entryPoints.Store(prefix+h.module.Instance.Name, call)
				if step, ok := e.(reference.Lifecycle); !ok || step != reference.Stop {
					call(e)
				}
			},
			container: func(c reference.Container) reference.Container {
				return &lifecycleContainer{Container: c, command: func(instance string, command reference.Lifecycle) reference.Status {
					status := c.Command(instance, command)
					if call, ok := entryPoints.Load(prefix + instance); ok && status == reference.OK && command == reference.Stop {
						call.(func(reference.Entry))(command)
					}
					return status
				}}
			},
		}
	})()
}

// lifecycleKeepsQueue runs, after START, the events of a component that were sent and never delivered.
func lifecycleKeepsQueue() inprocess.Wrapping {
	var mu sync.Mutex
	waiting := map[*model.Component][]reference.Event{}
	return tampering(func(h *host) tamper {
		component := h.module.Component
		take := func(operation string) (taken []reference.Event) {
			mu.Lock()
			defer mu.Unlock()
			waiting[component] = slices.DeleteFunc(waiting[component], func(e reference.Event) bool {
				if e.Operation == operation {
					taken = append(taken, e)
				}
				return e.Operation == operation
			})
			return taken
		}
		return tamper{
			send: func(operation string, inputs []model.Value) {
				mu.Lock()
				waiting[component] = append(waiting[component], reference.Event{Operation: operation, Inputs: inputs})
				mu.Unlock()
				h.Send(operation, inputs...)
			},
			entry: func(e reference.Entry, call func(reference.Entry)) {
				call(e)
				if event, ok := e.(reference.Event); ok {
					take(event.Operation)
				} else if step, ok := e.(reference.Lifecycle); ok && step == reference.Start {
					for _, op := range h.module.Instance.Type.Operations {
						if op.Role == model.EventReceived {
							for _, event := range take(op.Name) {
								call(event)
							}
						}
					}
				}
			},
		}
	})()
}

// lifecycleHasty notifies each STOP at the end of the entry point that commands it, and not again.
func lifecycleHasty() wrapping {
	return tampering(func(*host) tamper {
		var due []reference.LifecycleNotification
		told := map[string]bool{}
		return tamper{
			container: func(c reference.Container) reference.Container {
				return &lifecycleContainer{Container: c, command: func(instance string, command reference.Lifecycle) reference.Status {
					status := c.Command(instance, command)
					if status == reference.OK && command == reference.Stop {
						due = append(due, reference.LifecycleNotification{Instance: instance, Previous: reference.Running, New: reference.Ready})
					}
					return status
				}}
			},
			context: func(fresh func() reference.Module) reference.Module {
				code := fresh()
				return reference.ModuleFunc(func(c reference.Container, e reference.Entry) {
					if n, ok := e.(reference.LifecycleNotification); ok && told[n.Instance] {
						told[n.Instance] = false
						return
					}
					for code.Handle(c, e); len(due) > 0; due = due[1:] {
						told[due[0].Instance] = true
						code.Handle(c, due[0])
					}
				})
			},
		}
	})()
}
