package faults

import (
	"slices"
	"sync"
	"sync/atomic"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

var _ = seed(probed,
	fault("P3-7.2-01", "calls no START entry point, since the module is not RUNNING yet",
		entries(func(_ *host, e *reference.Lifecycle) bool { return *e != reference.Start })),
	fault("P3-9.3-09", "drops STOP before it wakes the module",
		entries(func(_ *host, e *reference.Lifecycle) bool { return *e != reference.Stop })),
	fault("P3-7.2-02", "calls the event entry points of a stopped module", queuesBypassed(func(_ *host, to queuesView, e reference.Event) {
		if to.stopped {
			to.call(e)
		}
	})),
	fault("P3-7.2-05", "keeps the events of a stopped module until START", queuesBypassed(func(_ *host, to queuesView, e reference.Event) {
		if to.stopped {
			to.keep(e)
		}
	})),
	fault("P3-9-01", "calls a busy module's entry point in the sender's thread", queuesBypassed(func(_ *host, to queuesView, e reference.Event) {
		if to.busy {
			to.call(e)
		}
	})),
	fault("P3-7.3-02 P4-11.1.3-02", "makes a sender wait when the queue is full", both(misreads(queuesAddRoomRequests),
		queuesBypassed(func(from *host, to queuesView, _ reference.Event) {
			if to.full {
				from.RequestSync(queuesRoom + to.name)
			}
		}),
		entries(func(h *host, e *reference.Request) bool {
			if e.Operation == queuesRoom {
				h.Respond(e.Operation, e.ID)
			}
			return e.Operation != queuesRoom
		}),
	)),
	fault("P3-7.2-03 P3-9.3-03", "lets an operation overtake an event that has waited", tampering(func(h *host) tamper {
		var overtaken reference.Entry
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			if event, ok := e.(reference.Event); ok && overtaken == nil && event.Timestamp.Before(h.config.Clock.Now()) {
				overtaken = e
				return
			}
			if call(e); overtaken != nil {
				call(overtaken)
				overtaken = nil
			}
		}}
	})),
	fault("P3-7.2-04 P3-7.2-07 P3-7.3-03 P3-9.3-06 P3-7.11-02", "holds one call too many on each link",
		queuesReceivers(func(end *model.LinkEnd) { end.FifoSize++ })),
	fault("P3-7.2-04 P3-7.2-07", "holds one call too few on each link",
		queuesReceivers(func(end *model.LinkEnd) { end.FifoSize = max(end.FifoSize-1, 1) })),
	fault("P3-7.2-04 P3-7.2-08 P3-9.3-06", "holds one request too many from a service", misreadsLinks(func(l *model.Link) {
		if l.Kind == model.RequestLink && slices.ContainsFunc(l.Sources, func(end *model.LinkEnd) bool { return end.Instance == nil }) {
			for _, end := range l.Targets {
				end.FifoSize++
			}
		}
	})),
	fault("P3-7.2-05 P3-7.2-10", "keeps other platforms' requests to a stopped module until START", queuesKeepsRemoteRequests),
	fault("P3-7.2-04 P3-7.2-08", "does not bound data links", misreadsLinks(func(l *model.Link) {
		for _, end := range l.Targets {
			if l.Kind == model.DataLink {
				end.FifoSize = 1000
			}
		}
	})),
	fault("P3-7.2-11", "calls a stopped client back when its timeout is up", tampering(func(h *host) tamper {
		var stopped atomic.Pointer[func(reference.Entry)] // how to call the module, while it is READY
		var open sync.Map
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				stopped.Store(nil)
				if r, ok := e.(reference.Response); ok {
					open.Delete(r.ID)
				}
				if call(e); e == reference.Entry(reference.Stop) {
					stopped.Store(&call)
				}
			},
			requestAsync: func(op string, inputs []model.Value) (uint32, reference.Status) {
				id, status := h.RequestAsync(op, inputs...)
				if declared := h.operation(op); status == reference.OK && declared.Timeout > 0 {
					open.Store(id, true)
					h.config.Clock.AfterFunc(declared.Timeout, func() {
						if _, waits := open.LoadAndDelete(id); waits && stopped.Load() != nil {
							(*stopped.Load())(reference.Response{Operation: op, ID: id, Status: reference.NoResponse, Outputs: make([]model.Value, len(declared.Outputs))})
						}
					})
				}
				return id, status
			},
		}
	})),
	fault("P3-9.3-05", "keeps one fifoSize for all the links of an operation", func() wrapping {
		sizes := map[*model.ModuleOperation]int{}
		return queuesReceivers(func(end *model.LinkEnd) {
			if sizes[end.Operation] == 0 {
				sizes[end.Operation] = end.FifoSize
			}
			end.FifoSize = sizes[end.Operation]
		})()
	}),
	fault("P3-7.2-06 P3-9.3-07", "returns OK for a request that was refused", tampering(func(h *host) tamper {
		return tamper{requestSync: func(operation string, inputs []model.Value) ([]model.Value, reference.Status) {
			outputs, _ := h.RequestSync(operation, inputs...)
			return outputs, reference.OK
		}}
	})),
	fault("P3-7.8-01", "has no data links between two modules", misreadsLinks(func(l *model.Link) {
		if l.Kind == model.DataLink && len(l.Sources) > 0 && l.Sources[0].Instance != nil {
			l.Targets = slices.DeleteFunc(l.Targets, func(end *model.LinkEnd) bool { return end.Instance != nil })
		}
	})),
	fault("P4-10.1-02", "ignores Send in an Updated entry point", tampering(func(h *host) tamper {
		var updating bool
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				_, updating = e.(reference.Updated)
				call(e)
				updating = false
			},
			send: func(operation string, inputs []model.Value) {
				if !updating {
					h.Send(operation, inputs...)
				}
			},
		}
	})),

	fault("P3-9.3-01", "takes links to be non-activating by default", queuesReceivers(func(end *model.LinkEnd) { end.Activating = false })),
	fault("P3-9.3-02 P3-9.3-04 P3-9.3-08 P3-9.3-10", "ignores activating on a receiver", queuesReceivers(func(end *model.LinkEnd) { end.Activating = true })),
	fault("P3-9.3-02", "ignores activating on a client", misreadsLinks(func(l *model.Link) {
		for _, end := range l.Sources {
			end.Activating = true
		}
	})),
)

// queuesReceivers changes the receiving end of every link at a module.
func queuesReceivers(change func(end *model.LinkEnd)) wrapper {
	return misreadsLinks(func(l *model.Link) {
		for _, end := range l.Targets {
			if end.Instance != nil {
				change(end)
			}
		}
	})
}

// queuesRoom is a request of the containers' own, which the receiver's answers when it reaches the front of the queue.
const queuesRoom = "room "

// queuesAddRoomRequests lets any module wait for any other of its component, in a way that the virtual clock can see.
func queuesAddRoomRequests(p *model.Project) {
	for _, impl := range p.Implementations {
		declare := func(i *model.Instance, name string, role model.Role) []*model.LinkEnd {
			at := slices.IndexFunc(i.Type.Operations, func(op *model.ModuleOperation) bool { return op.Name == name })
			if at < 0 {
				at = len(i.Type.Operations)
				i.Type.Operations = append(i.Type.Operations, &model.ModuleOperation{Name: name, Role: role, IsSynchronous: true, Timeout: -1, MaxConcurrentRequests: 8})
			}
			return []*model.LinkEnd{{Instance: i, Operation: i.Type.Operations[at], Activating: true, FifoSize: 8, RequestBufferSize: 8}}
		}
		for _, from := range impl.Instances {
			for _, to := range impl.Instances {
				if from != to && from.Kind == model.ModuleInstance && to.Kind == model.ModuleInstance {
					impl.Links = append(impl.Links, &model.Link{
						Kind:    model.RequestLink,
						Sources: declare(from, queuesRoom+to.Name, model.RequestSent),
						Targets: declare(to, queuesRoom, model.RequestReceived),
					})
				}
			}
		}
	}
}

// queuesView is a receiving module as the container of a sender sees it.
type queuesView struct {
	name          string
	stopped, busy bool
	full          bool                  // more was sent during this entry point than the link holds
	call          func(reference.Entry) // runs an entry point at once
	keep          func(reference.Entry) // runs it after the next START
}

// queuesBypassed lets a sender do more with each receiver in its own component, after the usual Send.
func queuesBypassed(extra func(from *host, to queuesView, e reference.Event)) wrapper {
	return func() wrapping {
		var mu sync.Mutex
		type key struct {
			component *model.Component
			instance  *model.Instance
		}
		views, sent := map[key]queuesView{}, map[key]int{}
		return tampering(func(h *host) tamper {
			var kept []reference.Entry
			view := queuesView{name: h.module.Instance.Name}
			update := func(change func()) {
				mu.Lock()
				defer mu.Unlock()
				change()
				views[key{h.module.Component, h.module.Instance}] = view
			}
			view.keep = func(e reference.Entry) { update(func() { kept = append(kept, e) }) }
			return tamper{
				context: func(fresh func() reference.Module) reference.Module {
					code := fresh()
					return reference.ModuleFunc(func(c reference.Container, e reference.Entry) {
						due := []reference.Entry{e}
						update(func() {
							view.busy, view.call = true, func(e reference.Entry) { code.Handle(c, e) }
							if step, ok := e.(reference.Lifecycle); ok {
								if view.stopped = step != reference.Start; !view.stopped {
									due, kept = append(due, kept...), nil
								}
							}
						})
						for _, e := range due {
							code.Handle(c, e)
						}
						update(func() { view.busy, sent[key{h.module.Component, h.module.Instance}] = false, 0 })
					})
				},
				send: func(operation string, inputs []model.Value) {
					h.Send(operation, inputs...)
					for _, end := range queuesTargets(h, operation) {
						mu.Lock()
						receiver := key{h.module.Component, end.Instance}
						to, known := views[receiver]
						sent[receiver]++
						to.full = to.busy && sent[receiver] > end.FifoSize
						mu.Unlock()
						if known {
							extra(h, to, reference.Event{Operation: end.Operation.Name, Inputs: inputs, Timestamp: h.config.Clock.Now()})
						}
					}
				},
			}
		})()
	}
}

// queuesTargets gives the far ends of the links from one of a module's operations.
func queuesTargets(h *host, operation string) (ends []*model.LinkEnd) {
	for _, l := range h.module.Component.Implementation.Links {
		if slices.ContainsFunc(l.Sources, func(end *model.LinkEnd) bool {
			return end.Instance == h.module.Instance && end.Operation.Name == operation
		}) {
			ends = append(ends, l.Targets...)
		}
	}
	return ends
}

func queuesKeepsRemoteRequests() wrapping {
	var mu sync.Mutex
	stopped, kept := map[string]bool{}, map[string][]packet{} // by component
	return both(
		entries(func(h *host, e *reference.Lifecycle) bool {
			mu.Lock()
			defer mu.Unlock()
			name := h.module.Component.Name
			if stopped[name] = *e == reference.Stop; *e == reference.Start {
				for _, p := range kept[name] {
					p.passAfter(0)
				}
				delete(kept, name)
			}
			return true
		}),
		ignores(func(p packet) bool {
			if !p.carries(model.RequestResponse) {
				return false
			}
			mu.Lock()
			defer mu.Unlock()
			name := p.operation().Wire.Service.Component.Name
			if stopped[name] {
				p.data = slices.Clone(p.data)
				kept[name] = append(kept[name], p)
			}
			return stopped[name]
		}),
	)()
}
