package faults

import (
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// These faults fail to give back a bounded resource after one of the ways in which its use can end.
var _ = seed(probed,
	fault("P3-7.2-09", "does not give back the places of the events that it clears from a queue", leaksQueuePlaces),
	fault("P3-7.4-20", "goes on counting a synchronous request that failed", tampering(func(h *host) tamper {
		leaked := map[string]int{}
		return tamper{
			context: func(fresh func() reference.Module) reference.Module { clear(leaked); return fresh() },
			requestSync: func(op string, inputs []model.Value) ([]model.Value, reference.Status) {
				if leaked[op] >= h.operation(op).MaxConcurrentRequests {
					return nil, reference.NoResponse
				}
				outputs, status := h.RequestSync(op, inputs...)
				if status != reference.OK {
					leaked[op]++
				}
				return outputs, status
			},
		}
	})),
	fault("P4-11.1.1.3-07", "goes on counting a request whose callback was discarded", tampering(func(h *host) tamper {
		open := map[string]int{}
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				if r, ok := e.(reference.Response); ok {
					open[r.Operation]--
				}
				call(e)
			},
			requestAsync: func(op string, inputs []model.Value) (uint32, reference.Status) {
				if open[op] >= h.operation(op).MaxConcurrentRequests {
					return 0, reference.ResourceNotAvailable
				}
				id, status := h.RequestAsync(op, inputs...)
				if status == reference.OK {
					open[op]++
				}
				return id, status
			},
		}
	})),
	fault("P3-7.4.3-04", "goes on counting the requests that a server had open when it was shut down", tampering(func(h *host) tamper {
		open := map[string]int{}
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				if r, ok := e.(reference.Request); ok {
					if open[r.Operation] >= h.operation(r.Operation).MaxConcurrentRequests {
						return
					}
					open[r.Operation]++
				}
				call(e)
			},
			respond: func(op string, id uint32, outputs []model.Value) reference.Status {
				open[op] = max(open[op]-1, 0)
				return h.Respond(op, id, outputs...)
			},
		}
	})),
	fault("P3-7.4.3-05", "keeps a request open if a platform has gone DOWN since it came", func() wrapping {
		var falls atomic.Uint32
		return both(
			reads(func(p *packet) {
				if p.isStatus(false) {
					falls.Add(1)
				}
			}),
			tampering(func(h *host) tamper {
				came := map[uint32]uint32{}
				return tamper{
					entry: func(e reference.Entry, call func(reference.Entry)) {
						if r, ok := e.(reference.Request); ok {
							came[r.ID] = falls.Load()
						}
						call(e)
					},
					respond: func(op string, id uint32, outputs []model.Value) reference.Status {
						if before, known := came[id]; known && before != falls.Load() {
							return reference.OK
						}
						return h.Respond(op, id, outputs...)
					},
				}
			}),
		)()
	}),
	fault("P3-7.4.3-06", "keeps a request open if its response is late", tampering(func(h *host) tamper {
		due := map[uint32]time.Time{}
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				if r, ok := e.(reference.Request); ok {
					if client := linkedTo(h, r.Operation)[0].Operation; client != nil && !client.IsSynchronous && client.Timeout > 0 {
						due[r.ID] = r.Timestamp.Add(client.Timeout)
					}
				}
				call(e)
			},
			respond: func(op string, id uint32, outputs []model.Value) reference.Status {
				if at, timed := due[id]; timed && !h.config.Clock.Now().Before(at) {
					return reference.OK
				}
				return h.Respond(op, id, outputs...)
			},
		}
	})),
	fault("P3-7.5-19", "counts a read that found no data as open", tampering(func(h *host) tamper {
		leaked := map[string]int{}
		t := dataAfter(h, func(r *dataResult) {
			if r.status == reference.NoData {
				leaked[r.operation]++
			} else if r.granted() && leaked[r.operation] >= h.operation(r.operation).MaxVersions {
				h.ReleaseReadAccess(r.operation, r.handle)
				*r.handle, r.status = reference.DataHandle{}, reference.ResourceNotAvailable
			}
		})
		t.context = func(fresh func() reference.Module) reference.Module { clear(leaked); return fresh() }
		return t
	})),
	fault("P3-7.7.3-04", "keeps the place of a delay that was reset until it would have expired", tampering(func(h *host) tamper {
		var waiting, reset []time.Time
		return tamper{send: func(op string, inputs []model.Value) {
			if ends := queuesTargets(h, op); slices.ContainsFunc(ends, triggersIsDynamic) {
				now := h.config.Clock.Now()
				waiting, reset = slices.DeleteFunc(waiting, now.After), slices.DeleteFunc(reset, now.After)
				switch {
				case len(inputs) == 0:
					waiting, reset = nil, append(reset, waiting...)
				case len(reset) >= ends[0].Instance.Size:
					return
				default:
					waiting = append(waiting, now.Add(triggersDelay(inputs)))
				}
			}
			h.Send(op, inputs...)
		}}
	})),
)

// leaksQueuePlaces counts the events that one module has queued at another, and counts them off only as they are handled.
func leaksQueuePlaces() wrapping {
	type inlet struct {
		module    *model.Module
		operation string
	}
	var mu sync.Mutex
	queued, cleared, running := map[inlet]int{}, map[inlet]bool{}, map[*model.Module]bool{}
	return tampering(func(h *host) tamper {
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				mu.Lock()
				if step, ok := e.(reference.Lifecycle); ok {
					running[h.module] = step == reference.Start
					for in, n := range queued {
						cleared[in] = cleared[in] || in.module == h.module && n > 0
					}
				} else if in := (inlet{h.module, linksOperation(e)}); queued[in] > 0 {
					queued[in]--
				}
				mu.Unlock()
				call(e)
			},
			send: func(op string, inputs []model.Value) {
				mu.Lock()
				defer mu.Unlock()
				if ends := queuesTargets(h, op); len(ends) == 1 && running[linksModule(h, ends[0])] {
					in := inlet{linksModule(h, ends[0]), ends[0].Operation.Name}
					if queued[in] < ends[0].FifoSize {
						queued[in]++
					} else if cleared[in] {
						return
					}
				}
				h.Send(op, inputs...)
			},
		}
	})()
}
