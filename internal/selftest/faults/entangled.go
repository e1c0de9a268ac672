package faults

import (
	"sync"
	"sync/atomic"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// These faults lie close to the subjects of other requirements, or in only one variant of their own.

// undefinedStatus is what a call that sets no status may leave.
const undefinedStatus = reference.Status(77)

var _ = seed(probed,
	fault("P4-11.1.1.1-02", "sets no status for a response that it sends", tampering(func(h *host) tamper {
		return tamper{respond: func(op string, id uint32, outputs []model.Value) reference.Status {
			if status := h.Respond(op, id, outputs...); status != reference.OK {
				return status
			}
			return undefinedStatus
		}}
	})),
	fault("P4-11.1.2.5-02", "sets no status for a publication inside a component", dataResults(func(h *host, r *dataResult) {
		if r.kind == dataPublish && r.status == reference.OK && !h.provides(r.operation) {
			r.status = undefinedStatus
		}
	})),
	fault("P3-7.6-02", "sends a trigger's first event after half a period", both(
		triggersPeriods(func(d time.Duration) time.Duration { return d / 2 }), tampering(everyOtherTick))),
	fault("P3-7.5-11 P4-11.1.2.1-06 P4-11.1.2.3-06 P4-10.1.2-05", "has no maxVersions", both(
		misreadsOperations(model.DataRead, func(op *model.ModuleOperation) { op.MaxVersions = 100 }),
		misreadsOperations(model.DataWritten, func(op *model.ModuleOperation) { op.MaxVersions = 100 }))),
	fault("P4-11.1.1.3-04", "does not limit a client's open requests",
		misreadsOperations(model.RequestSent, func(op *model.ModuleOperation) { op.MaxConcurrentRequests = 100 })),
	fault("P3-7.2-04 P3-7.2-07 P3-9.3-07", "holds 30 calls on a link whatever its fifoSize", queuesReceivers(func(end *model.LinkEnd) { end.FifoSize = 30 })),
	fault("P4-11.7.3-04 P3-7.10.5-05", "counts its index from where SEEK_SET has led", pinfoCalls(seekSetsOrigin)),
	fault("P4-11.7.2-03", "counts SEEK_END from the size that a PINFO had at the start", pinfoCalls(keepsFirstSize)),
	fault("P3-11.3-14", "serves other platforms' requests on a withdrawn service", servesWithdrawn),
	fault("P3-7.7-02", "takes a delay to be over once the second of its timestamp is", reads(func(p *packet) {
		op, stamped := p.operation(), p.message().Time()
		if op != nil && len(op.Operation.Inputs) > 1 && op.Operation.Inputs[0].Name == "delayDuration" && stamped.Unix() < p.Clock.Now().Unix() {
			*p = p.with(func(m *eli.Message) { m.SetTime(stamped.Add(-time.Second)) })
		}
	})),
	fault("P4-11.8-04 P4-11.8-20", "restarts nothing, and takes fatal errors lightly from then on", wedgedByRestart),

	legal("reports a failed request as an unknown operation", recoveryReports(func(_ *host, e *reference.Fault) {
		if e.Type == reference.FaultUnavailable && e.AssetType != model.PlatformAsset {
			e.Type = reference.FaultUnknownOperation
		}
	})).within("P3-7.4 P4-11.1.1.2"),
)

func everyOtherTick(h *host) tamper {
	var passed time.Time
	return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
		if event, ok := e.(reference.Event); ok {
			for _, end := range linkedTo(h, event.Operation) {
				if now := h.config.Clock.Now(); end.Period > 0 && now.Sub(passed) < end.Period*3/2 {
					return
				} else if end.Period > 0 {
					passed = now
				}
			}
		}
		call(e)
	}}
}

// seekSetsOrigin moves rightly for SEEK_SET, but calls that place 0 until a SEEK_END.
func seekSetsOrigin(h *host) pinfoTamper {
	origins := map[string]uint32{}
	return pinfoTamper{
		entry: func(e reference.Entry, call func(reference.Entry)) {
			if e == reference.Entry(reference.Initialize) || e == reference.Entry(reference.Reinitialize) {
				clear(origins)
			}
			call(e)
		},
		seek: func(name string, offset int32, whence reference.Whence) (uint32, reference.Status) {
			index, status := h.SeekPinfo(name, offset, whence)
			if status == reference.OK && whence == reference.SeekSet {
				origins[name] = index
			} else if status == reference.OK && whence == reference.SeekEnd {
				origins[name] = 0
			}
			return index - origins[name], status
		},
	}
}

func keepsFirstSize(h *host) pinfoTamper {
	sizes := map[string]uint32{}
	return pinfoTamper{seek: func(name string, offset int32, whence reference.Whence) (uint32, reference.Status) {
		if _, known := sizes[name]; !known {
			index := pinfoIndex(h, name)
			sizes[name], _ = h.SeekPinfo(name, 0, reference.SeekEnd)
			h.SeekPinfo(name, int32(index), reference.SeekSet)
		}
		if whence == reference.SeekEnd && offset <= 0 {
			offset, whence = int32(sizes[name])+offset, reference.SeekSet
		}
		return h.SeekPinfo(name, offset, whence)
	}}
}

// servesWithdrawn offers a withdrawn service for the moment in which another platform's request arrives.
func servesWithdrawn() wrapping {
	var withdrawers sync.Map // by the key of the service
	return both(
		tampering(func(h *host) tamper {
			return tamper{container: func(c reference.Container) reference.Container {
				return availabilityTamper{Container: c, set: func(c reference.Container, service string, available bool) reference.Status {
					if key := h.module.Component.Name + "/" + service; available {
						withdrawers.Delete(key)
					} else {
						withdrawers.Store(key, h)
					}
					return c.SetServiceAvailability(service, available)
				}}
			}}
		}),
		messagesIn(func(p packet) {
			if p.carries(model.RequestResponse) {
				service := p.operation().Wire.Service
				if h, ok := withdrawers.Load(service.Key()); ok {
					h.(*host).SetServiceAvailability(service.Port.Name, true)
					p.Clock.AfterFunc(time.Millisecond, func() { h.(*host).SetServiceAvailability(service.Port.Name, false) })
				}
			}
			p.pass()
		}),
	)()
}

func wedgedByRestart() wrapping {
	var wedged atomic.Bool
	return both(
		recoveryOrders(func(action reference.Recovery, order recoveryOrder) reference.Status {
			if action != reference.ColdRestart && action != reference.WarmRestart {
				return order(action)
			}
			wedged.Store(true)
			return reference.OK
		}),
		lifecycleWrapping(func(_ *host, c *lifecycleContainer) {
			c.log = func(level reference.LogLevel, text string) {
				if wedged.Load() {
					level = min(level, reference.LogError)
				}
				c.Container.Log(level, text)
			}
		}),
	)()
}
