package faults

import (
	"slices"
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// Faults in what a platform makes of its peers' answers, and of their coming and going (Part 6 6.1.2.1, 6.3).
var _ = seed(probed,
	fault("P6-6.3-17", "takes no reply from any peer to a request made before one went DOWN", forgetsAtDown(euidsCalled, messagesOut, messagesIn)),
	fault("P6-6.3-17", "answers no peer's request that it took before one went DOWN", forgetsAtDown(serialServed, messagesIn, messagesOut)),
	fault("P6-6.3-17", "withdraws the services of every peer when one goes DOWN", messagesIn(func(p packet) {
		if p.pass(); p.isStatus(false) {
			for _, peer := range p.peers() {
				for _, w := range p.Project.Wires {
					if p.Project.Deployment.PlatformOf(w.Service.Component).Name == peer {
						p.prompt(peer, stateOf(w.Service, false))
					}
				}
			}
		}
	})),
	fault("P6-6.1.1-24", "takes a request's sequence number for a signed integer", messagesIn(unless(func(p packet) bool {
		return serialServed(p) && int32(p.message().Sequence) < 0
	}))),
	fault("P6-6.3-18", "sends no more requests on an operation whose server went DOWN with one open", func() wrapping {
		open, stuck := map[uint32]string{}, map[uint32]bool{}
		return both(reads(func(p *packet) {
			delete(open, p.message().ID)
			for id, peer := range open {
				stuck[id] = stuck[id] || peer == p.peer && p.isStatus(false)
			}
		}), neverSends(func(p packet) bool {
			if euidsCalled(p) {
				open[p.message().ID] = p.peer
			}
			return stuck[p.message().ID]
		}))()
	}),
	fault("P6-6.3-19", "pushes no data to a peer that has once gone DOWN", func() wrapping {
		gone := map[string]bool{}
		return both(reads(func(p *packet) { gone[p.peer] = gone[p.peer] || p.isStatus(false) }), neverSends(func(p packet) bool {
			return gone[p.peer] && p.carries(model.VersionedData) && p.message().Sequence == 0
		}))()
	}),
	fault("P6-6.3-13", "restores the services of a peer that comes back", func() wrapping {
		states, down := map[string]map[model.EUID]bool{}, map[string]bool{}
		return messagesIn(func(p packet) {
			if p.pass(); states[p.peer] == nil {
				states[p.peer] = map[model.EUID]bool{}
			}
			for _, s := range p.content().Services {
				states[p.peer][s.EUID] = s.Available
			}
			if p.isStatus(true) && down[p.peer] {
				for _, w := range p.Project.Wires {
					if states[p.peer][w.Service.EUID] {
						p.prompt(p.peer, stateOf(w.Service, true))
					}
				}
			}
			if p.is(eli.PlatformStatus) {
				down[p.peer] = p.isStatus(false)
			}
		})()
	}),
	fault("P6-A.2.3-02", "drops every unfinished message when a peer goes DOWN", func() wrapping {
		dropped := false
		return both(reads(func(p *packet) { dropped = dropped || p.isStatus(false) }), datagramsIn(unless(func(p packet) bool {
			part := p.udpHeader().Part
			dropped = dropped && part != udp.Begin
			return dropped && part == udp.End
		})))()
	}),
	fault("P6-6.1.2.1-35", "answers a pull for all to every peer", messagesIn(func(p packet) {
		if p.pass(); p.is(eli.VersionedDataPull) && p.content().EUID == eli.All {
			for _, peer := range p.peers() {
				if peer != p.peer {
					p.prompt(peer, p.content())
				}
			}
		}
	})),
	fault("P6-6.1.1.2-09", "takes another client's request with the same number for a repeat", func() wrapping {
		var last eli.Header
		return ignores(func(p packet) bool {
			if !serialServed(p) {
				return false
			}
			before := last
			last = p.message().Header
			return last.Sequence == before.Sequence && last.ID != before.ID
		})()
	}),
	fault("P6-6.1.1.1-05", "takes SERVICE_NOT_AVAILABLE for a reply", refusalAsReply(eli.ServiceNotAvailable)),
	fault("P6-6.1.1.1-05", "takes UNKNOWN_OPERATION for a reply", refusalAsReply(eli.UnknownOperation)),
	legal("leaves a refused request to its timeout", ignores(ofType(eli.ServiceNotAvailable, eli.UnknownOperation))).within("P6-6.1.1.1"),
	fault("P6-6.1.2.1-34", "takes a datum with no payload for zero", reads(func(p *packet) {
		if p.carries(model.VersionedData) && len(p.data) == eli.HeaderSize {
			*p = p.with(func(m *eli.Message) { m.Payload = make([]byte, 4) })
		}
	})),
	fault("P6-6.1.2.1-28", "skips a pair with a reserved state, and takes the rest", reads(func(p *packet) {
		m := p.message()
		if _, err := eli.DecodeManagement(m); err == nil || m.Domain != eli.Management || m.ID != uint32(eli.AvailabilityStatus) {
			return
		}
		list := eli.ManagementPayload{Type: eli.AvailabilityStatus}
		for at := eli.HeaderSize + 4; at+8 <= len(p.data); at += 8 {
			if state := p.word(at + 4); state <= 1 {
				list.Services = append(list.Services, eli.ServiceState{EUID: model.EUID(p.word(at)), Available: state == 1})
			}
		}
		*p = p.saying(list)
	})),
	fault("P6-6.1.2.1-33", "reads a list only as far as a service that it does not know", reads(func(p *packet) {
		list := p.content()
		if i := slices.IndexFunc(list.Services, func(s eli.ServiceState) bool {
			return !slices.ContainsFunc(p.Project.Wires, func(w *model.Wire) bool { return w.Service.EUID == s.EUID })
		}); i >= 0 {
			list.Services = list.Services[:i]
			*p = p.saying(list)
		}
	})),
	fault("P6-6-04", "reads the low bit of an event's domain", reads(func(p *packet) {
		if op := operationOf(p.Project, model.EUID(p.word(atID))); op != nil && op.Operation.Mechanism == model.EventSentByProvider {
			p.data[2] &= 0xF1
		}
	})),
	fault("P6-6-04", "pads a datum that is shorter than declared", reads(func(p *packet) {
		if lack := eli.HeaderSize + int(p.word(atSize)) - len(p.data); p.carries(model.VersionedData) && lack == 1 {
			p.data = append(p.data, 0)
		}
	})),
	fault("P6-6.1.1-07", "does not stamp its start-up requests", sendsChanged(ofType(eli.AvailabilityStatusRequest, eli.VersionedDataPull),
		func(m *eli.Message) { m.SetTime(time.Unix(0, 0)) })),
	legal("sends a status between two fragments", func() wrapping {
		var status []byte
		return both(sends(func(p packet) {
			if p.isStatus(true) && p.message().Sequence == 0 {
				status = slices.Clone(p.data)
			}
		}), reframes(func(message []byte, emit emitter) {
			cut(message, udp.MaxFragment, func(part udp.Part, fragment []byte) {
				if emit(0, part, fragment); part == udp.Begin && status != nil {
					emit(0, udp.Whole, status)
				}
			})
		}))()
	}).within("P6-A"),
)

// forgetsAtDown drops the replies to the requests that were open, with any peer, when one announced DOWN.
func forgetsAtDown(matches func(p packet) bool, requests, replies func(f func(p packet)) wrapper) wrapper {
	return func() wrapping {
		open := map[uint32]bool{}
		return both(reads(func(p *packet) {
			if p.isStatus(false) {
				clear(open)
			}
		}), requests(func(p packet) {
			if p.pass(); matches(p) {
				open[p.message().Sequence] = true
			}
		}), replies(unless(func(p packet) bool { return matches(p) && !open[p.message().Sequence] })))()
	}
}

func refusalAsReply(kind eli.MessageType) wrapper {
	return reads(func(p *packet) {
		if id := p.content().EUID; p.is(kind) {
			*p = p.with(func(m *eli.Message) { m.Domain, m.ID = eli.Service, uint32(id) })
		}
	})
}
