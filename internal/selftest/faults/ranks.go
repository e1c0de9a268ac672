package faults

import (
	"slices"
	"time"

	"ecoaconf/probes"
	"ecoaconf/reference"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// Faults that show only with many providers or requirers, or in one place or state of a wire (Part 3 10, 11; Part 4 10.3).
var _ = seed(probed,
	fault("P6-6-05", "crashes on an event that its provider should have received", crashesOn(func(p packet) bool {
		op := p.operation()
		return op != nil && op.Operation.Mechanism == model.EventReceivedByProvider && p.Project.Deployment.PlatformOf(op.Wire.Service.Component).Name == p.peer
	})),
	fault("P3-11.3-09", "leaves readers the old provider's data until the new one publishes", tampering(func(h *host) tamper {
		last := map[string]reference.DataHandle{}
		return tamper{getRead: func(operation string, handle *reference.DataHandle) reference.Status {
			status := h.GetReadAccess(operation, handle)
			if old, had := last[operation]; had && status == reference.NoData {
				*handle = old
				return reference.OK
			}
			if status == reference.OK {
				last[operation] = reference.DataHandle{Data: new(handle.Data.Clone()), Timestamp: handle.Timestamp}
			}
			return status
		}}
	})),
	fault("P3-11.2-03 P3-11.2-04 P3-11.2-05 P3-11.2-06 P3-11.2-07", "knows only the two best providers of a reference", misreads(func(p *model.Project) {
		all := slices.Clone(p.Wires)
		p.Wires = slices.DeleteFunc(p.Wires, func(w *model.Wire) bool {
			return len(slices.DeleteFunc(siblingsOf(all, w), func(other *model.Wire) bool { return other.Rank >= w.Rank })) >= 2
		})
	})),
	fault("P3-11.2-03 P3-11.2-04 P3-11.2-05 P3-11.2-06 P3-11.2-07", "ranks the providers of another protection domain last", misreads(func(p *model.Project) {
		domain := func(c *model.Component) string { return p.Deployment.Placements[c.Modules[0]].Domain.Name }
		for _, w := range p.Wires {
			if !providedAfar(p, w) && domain(w.Requirer) != domain(w.Service.Component) {
				w.Rank += 1000
			}
		}
	})),
	fault("P3-11.2-03", "delivers the events of a remote provider that is not active", remoteWires(func(w *model.Wire) { w.AllEventsMulticasted = true })),
	fault("P3-11.3-20", "multicasts on local wires only", remoteWires(func(w *model.Wire) { w.AllEventsMulticasted = false })),
	fault("P3-11.2-06", "keeps one copy of a datum for all the remote providers of a reference", messagesIn(func(p packet) {
		if !p.carries(model.VersionedData) {
			p.pass()
			return
		}
		op := p.operation()
		for _, w := range siblingsOf(p.Project.Wires, op.Wire) {
			if providedAfar(p.Project, w) {
				id := w.Operations[slices.Index(op.Wire.Operations, op)].EUID
				p.next(p.Project.Deployment.PlatformOf(w.Service.Component).Name, p.with(func(m *eli.Message) { m.ID = uint32(id) }).data)
			}
		}
	})),
	legal("drops the data of an outranked remote provider, and pulls it at the switch", func() wrapping {
		available, missed := map[model.EUID]bool{}, map[*model.WireOperation]string{}
		outranked := func(p packet, op *model.WireOperation) bool {
			return slices.ContainsFunc(siblingsOf(p.Project.Wires, op.Wire), func(w *model.Wire) bool { return w.Rank < op.Wire.Rank && available[w.Service.EUID] })
		}
		return messagesIn(func(p packet) {
			if p.carries(model.VersionedData) && outranked(p, p.operation()) {
				missed[p.operation()] = p.peer
				return
			}
			p.pass()
			for _, s := range p.content().Services {
				available[s.EUID] = s.Available
			}
			for _, w := range p.Project.Wires {
				if p.isStatus(false) && p.Project.Deployment.PlatformOf(w.Service.Component).Name == p.peer {
					available[w.Service.EUID] = false
				}
			}
			for op, peer := range missed {
				if available[op.Wire.Service.EUID] && !outranked(p, op) {
					p.send(peer, eli.ManagementPayload{Type: eli.VersionedDataPull, EUID: op.EUID}, 0)
					delete(missed, op)
				}
			}
		})()
	}).within("P3-11.2"),

	fault("P3-11.3-19", "delivers the events of a local provider whose service is unavailable", tampering(func(h *host) tamper {
		withdrawn := map[string]bool{}
		return tamper{
			container: func(c reference.Container) reference.Container {
				return availabilityTamper{Container: c, set: func(c reference.Container, service string, available bool) reference.Status {
					withdrawn[service] = !available
					return c.SetServiceAvailability(service, available)
				}}
			},
			send: func(operation string, inputs []model.Value) {
				ends := linkedTo(h, operation)
				if i := slices.IndexFunc(ends, func(e *model.LinkEnd) bool { return e.Service != nil && withdrawn[e.Service.Name] }); i >= 0 {
					h.SetServiceAvailability(ends[i].Service.Name, true)
					defer h.SetServiceAvailability(ends[i].Service.Name, false)
				}
				h.Send(operation, inputs...)
			},
		}
	})),
	fault("P3-11.3-19", "delivers the events of a remote provider whose service is unavailable", onUnavailable(messagesIn, func(p packet) {
		if !p.carries(model.EventSentByProvider) || !serialMessage(p) {
			p.pass()
			return
		}
		p.prompt(p.peer, stateOf(p.operation().Wire.Service, true))
		p.pass()
		p.prompt(p.peer, stateOf(p.operation().Wire.Service, false))
	})),
	fault("P3-11.3-15", "sends no reply once the service is unavailable", onUnavailable(messagesOut, unless(serialServed))),
	fault("P3-11.3-15", "takes no reply once the service is unavailable", onUnavailable(messagesIn, unless(euidsCalled))),

	fault("P3-11.3-21 P3-11.3-22", "sends a peer one copy of an operation, however many requirers it has", neverSends(func(p packet) bool {
		if !serialMessage(p) || p.carries(model.RequestResponse) || p.message().Sequence != 0 {
			return false
		}
		own, place := p.operation().Wire, p.Project.Deployment.PlatformOf
		return place(own.Requirer).Name != p.Self && own != p.Project.Wires[slices.IndexFunc(p.Project.Wires, func(w *model.Wire) bool {
			return w.Service == own.Service && place(w.Requirer) == place(own.Requirer)
		})]
	})),
	fault("P3-11.3-22 P6-6.3-16", "pushes no value that it has pushed before", func() wrapping {
		last := map[uint32]string{}
		return neverSends(func(p packet) bool {
			m := p.message()
			if !p.carries(model.VersionedData) || m.Sequence != 0 {
				return false
			}
			again := last[m.ID] == string(m.Payload)
			last[m.ID] = string(m.Payload)
			return again
		})()
	}),
	fault("P4-11.4.1-02", "counts the offers of a service, and needs as many withdrawals", tampering(func(*host) tamper {
		offers := map[string]int{}
		return tamper{container: func(c reference.Container) reference.Container {
			return availabilityTamper{Container: c, set: func(c reference.Container, service string, available bool) reference.Status {
				if offers[service]++; !available {
					offers[service] = max(offers[service]-2, 0)
				}
				return c.SetServiceAvailability(service, offers[service] > 0)
			}}
		}}
	})),

	fault("P4-10.3.1-03", "holds one notification fewer than the deployment declares", misreads(func(p *model.Project) {
		for platform := range p.Deployment.NotificationMaxNumber {
			p.Deployment.NotificationMaxNumber[platform]--
		}
	})),
	fault("P4-10.3.1-04", "ignores activatingSvcAvailNotifs", misreads(func(p *model.Project) {
		for _, impl := range p.Implementations {
			for _, t := range impl.ModuleTypes {
				t.ActivatingSvcAvailNotifs = true
			}
		}
	})),

	fault("P3-7.1.1-05", "stamps another platform's requests on arrival", restamps(serialServed)),
	fault("P3-7.1.1-05", "stamps another platform's data on arrival", restamps(ofMechanism(model.VersionedData))),
	fault("P3-7.1.1-08", "stamps another platform's replies on arrival", restamps(euidsCalled)),
	fault("P3-7.1.1-10", "stamps a request anew in a protection domain other than the first", entries(func(h *host, e *reference.Request) bool {
		if h.config.Project.Deployment.Placements[h.module].Domain.Name != probes.Target+"Domain" {
			e.Timestamp = h.config.Clock.Now()
		}
		return true
	})),
	fault("P3-7.1.1-09", "stamps a datum anew when it pushes it again", euidsStamps(func(p packet) bool {
		return p.carries(model.VersionedData) && p.message().Sequence == 0
	}, func(p packet) time.Time { return p.Clock.Now() })),
)

// siblingsOf gives all the wires of a wire's reference.
func siblingsOf(all []*model.Wire, w *model.Wire) []*model.Wire {
	return slices.DeleteFunc(slices.Clone(all), func(other *model.Wire) bool { return other.Requirer != w.Requirer || other.Reference != w.Reference })
}

func providedAfar(p *model.Project, w *model.Wire) bool {
	return p.Deployment.PlatformOf(w.Service.Component).Name != probes.Target
}

// remoteWires changes the wires to other platforms' services.
func remoteWires(change func(w *model.Wire)) wrapper {
	return misreads(func(p *model.Project) {
		for _, w := range p.Wires {
			if providedAfar(p, w) {
				change(w)
			}
		}
	})
}

func stateOf(service *model.Service, available bool) eli.ManagementPayload {
	return eli.ManagementPayload{Type: eli.AvailabilityStatus, Services: []eli.ServiceState{{EUID: service.EUID, Available: available}}}
}

// onUnavailable filters the operations, in one direction, of the services that the lists in that direction last gave as unavailable.
func onUnavailable(direction func(f func(p packet)) wrapper, f func(p packet)) wrapper {
	return func() wrapping {
		withdrawn := map[model.EUID]bool{}
		return direction(func(p packet) {
			for _, s := range p.content().Services {
				withdrawn[s.EUID] = !s.Available
			}
			if op := p.operation(); op != nil && withdrawn[op.Wire.Service.EUID] {
				f(p)
			} else {
				p.pass()
			}
		})()
	}
}

func restamps(when func(p packet) bool) wrapper {
	return reads(func(p *packet) {
		if _, err := eli.Decode(p.data); err == nil && when(*p) {
			*p = p.with(func(m *eli.Message) { m.SetTime(p.Clock.Now()) })
		}
	})
}
