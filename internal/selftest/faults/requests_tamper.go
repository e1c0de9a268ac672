package faults

import (
	"slices"
	"sync"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// requestServer is what a container knows of the requests that its module has been given.
type requestServer struct {
	open      map[string][]uint32 // unanswered IDs by operation, oldest first
	inRequest bool
}

// requestsServed sends each response to the request that pick gives. No request has the ID 0.
func requestsServed(pick func(s *requestServer, operation string, id uint32) uint32) wrapper {
	return tampering(func(h *host) tamper {
		s := &requestServer{open: map[string][]uint32{}}
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				switch e := e.(type) {
				case reference.Lifecycle:
					clear(s.open)
				case reference.Request:
					s.open[e.Operation], s.inRequest = append(s.open[e.Operation], e.ID), true
				}
				call(e)
				s.inRequest = false
			},
			respond: func(op string, id uint32, outputs []model.Value) reference.Status {
				id = pick(s, op, id)
				s.open[op] = slices.DeleteFunc(s.open[op], func(open uint32) bool { return open == id })
				return h.Respond(op, id, outputs...)
			},
		}
	})
}

// requestTimeouts changes every timeout that is not infinite.
func requestTimeouts(change func(d time.Duration) time.Duration) wrapper {
	return misreadsOperations(model.RequestSent, func(op *model.ModuleOperation) {
		if op.Timeout > 0 {
			op.Timeout = change(op.Timeout)
		}
	})
}

// requestFailsWith gives some failed synchronous requests another status.
func requestFailsWith(when func(timedOut bool) bool, wrong reference.Status) wrapper {
	return tampering(func(h *host) tamper {
		return tamper{requestSync: func(op string, inputs []model.Value) ([]model.Value, reference.Status) {
			began := h.config.Clock.Now()
			outputs, status := h.RequestSync(op, inputs...)
			if status == reference.NoResponse && when(h.config.Clock.Now().Sub(began) >= h.operation(op).Timeout) {
				status = wrong
			}
			return outputs, status
		}}
	})
}

// requestCallsBackLate keeps asynchronous requests open without limit, and gives their timeouts from a timer of its own.
func requestCallsBackLate() wrapping {
	return requestOwnTimer(true, func(*host, reference.Response, bool) bool { return true })()
}

// requestRefusedLate holds back a refusal, so that the client hears nothing until its timeout.
func requestRefusedLate() wrapping {
	return requestOwnTimer(false, func(_ *host, r reference.Response, expired bool) bool { return !expired && r.Status == reference.OK })()
}

// requestDroppedQuietly is requestRefusedLate, but not where the service may be unavailable: Part 3 11.3
// wants that told as early as possible.
func requestDroppedQuietly() wrapping {
	return requestOwnTimer(false, func(h *host, r reference.Response, expired bool) bool {
		return !expired && (r.Status == reference.OK || slices.ContainsFunc(linkedTo(h, r.Operation), func(end *model.LinkEnd) bool {
			if end.Reference == nil {
				return false
			}
			available, _ := h.GetServiceAvailability(end.Reference.Name)
			return !available
		}))
	})()
}

// requestOwnTimer ends each asynchronous request with NO_RESPONSE at its timeout, unless the platform's own
// callback came before and passes. With unlimited, the platform itself keeps no timeout.
func requestOwnTimer(unlimited bool, passes func(h *host, r reference.Response, expired bool) bool) wrapper {
	return tampering(func(h *host) tamper {
		timeouts := map[string]time.Duration{}
		for _, op := range h.module.Instance.Type.Operations {
			timeouts[op.Name] = op.Timeout
			if unlimited && op.Role == model.RequestSent && !op.IsSynchronous {
				op.Timeout = -1
			}
		}
		var (
			turn    sync.Mutex // the timer and the module's thread take turns
			deliver func(reference.Entry)
			running bool
			open    = map[uint32]bool{}
		)
		var expire func(op string, id uint32)
		expire = func(op string, id uint32) {
			// The module may be waiting for the clock, which would stand still while this waited for the module.
			if !turn.TryLock() {
				h.config.Clock.AfterFunc(time.Millisecond, func() { expire(op, id) })
				return
			}
			defer turn.Unlock()
			defer delete(open, id)
			if open[id] && running {
				var outputs []model.Value
				for _, f := range h.operation(op).Outputs {
					outputs = append(outputs, f.Type.Default())
				}
				deliver(reference.Response{Operation: op, ID: id, Status: reference.NoResponse, Outputs: outputs})
			}
		}
		return tamper{
			context: func(fresh func() reference.Module) reference.Module {
				code := fresh()
				return reference.ModuleFunc(func(c reference.Container, e reference.Entry) {
					turn.Lock()
					defer turn.Unlock()
					deliver = func(e reference.Entry) { code.Handle(c, e) }
					switch e := e.(type) {
					case reference.Lifecycle:
						if running = e == reference.Start; !running && e != reference.Stop {
							clear(open)
						}
					case reference.Response:
						if !passes(h, e, !open[e.ID]) {
							return
						}
						delete(open, e.ID)
					}
					deliver(e)
				})
			},
			requestAsync: func(op string, inputs []model.Value) (uint32, reference.Status) {
				id, status := h.RequestAsync(op, inputs...)
				if open[id] = status == reference.OK; open[id] && timeouts[op] >= 0 {
					h.config.Clock.AfterFunc(timeouts[op], func() { expire(op, id) })
				}
				return id, status
			},
		}
	})
}

// requestBlocked knows the modules that wait in a synchronous request, and how to call their entry points.
type requestBlocked struct {
	mu      sync.Mutex
	modules map[*model.Module]func(reference.Entry)
}

func (b *requestBlocked) set(m *model.Module, call func(reference.Entry)) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.modules[m] = call
}

func (b *requestBlocked) find(c *model.Component, instance string) func(reference.Entry) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, m := range c.Modules {
		if m.Instance.Name == instance {
			return b.modules[m]
		}
	}
	return nil
}

// requestsBlocked is tampering for a change that must know which modules are blocked.
func requestsBlocked(change func(h *host, blocked *requestBlocked) tamper) wrapper {
	return func() wrapping {
		blocked := &requestBlocked{modules: map[*model.Module]func(reference.Entry){}}
		return tampering(func(h *host) tamper {
			var deliver func(reference.Entry)
			t := change(h, blocked)
			t.entry = func(e reference.Entry, call func(reference.Entry)) { deliver = call; call(e) }
			t.requestSync = func(op string, inputs []model.Value) ([]model.Value, reference.Status) {
				blocked.set(h.module, deliver)
				defer blocked.set(h.module, nil)
				return h.RequestSync(op, inputs...)
			}
			return t
		})()
	}
}

type requestBlockedReady struct {
	reference.Container
	component *model.Component
	blocked   *requestBlocked
}

func (c requestBlockedReady) LifecycleState(instance string) reference.State {
	if c.blocked.find(c.component, instance) != nil {
		return reference.Ready
	}
	return c.Container.LifecycleState(instance)
}

// requestLinked gives the instances that an operation of the module leads to.
func requestLinked(h *host, operation string) (ends []*model.LinkEnd) {
	for _, l := range h.module.Component.Implementation.Links {
		if slices.ContainsFunc(l.Sources, func(e *model.LinkEnd) bool { return e.Operation == h.operation(operation) }) {
			ends = append(ends, l.Targets...)
		}
	}
	return slices.DeleteFunc(ends, func(e *model.LinkEnd) bool { return e.Instance == nil })
}

func operationFaultMistyped(right, wrong reference.ErrorType) wrapper {
	return entries(func(_ *host, e *reference.Fault) bool {
		if e.Type == right {
			e.Type = wrong
		}
		return true
	})
}
