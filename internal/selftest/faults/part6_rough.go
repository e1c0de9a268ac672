package faults

import (
	"encoding/binary"
	"errors"
	"slices"
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

func unknownPull(p packet) bool {
	return asksFor(eli.VersionedDataPull, false)(p) && len(p.message().Payload) == 4 && operationOf(p.Project, p.content().EUID) == nil
}

func countWithoutPairs(p packet) bool {
	m := p.message()
	return m.Domain == eli.Management && m.ID == uint32(eli.AvailabilityStatus) && len(m.Payload) == 4 && p.word(eli.HeaderSize) > 0
}

func arrayAboveBound(p packet) bool {
	if op := p.operation(); op != nil {
		_, err := eli.DecodePayload(nil, op.Operation.Inputs, p.message().Payload)
		return errors.Is(err, eli.ErrArraySize)
	}
	return false
}

// stopsOn has the platform take in no more of some messages, once it has met a fatal one.
func stopsOn(fatal, lost func(p packet) bool, then func(stopped *bool) wrapper) wrapper {
	return func() wrapping {
		stopped := false
		return both(ignores(func(p packet) bool {
			stopped = stopped || len(p.data) >= eli.HeaderSize && fatal(p)
			return stopped && lost(p)
		}), then(&stopped))()
	}
}

func crashesOn(fatal func(p packet) bool) wrapper {
	return stopsOn(fatal, always, func(stopped *bool) wrapper { return datagramsOut(unless(func(packet) bool { return *stopped })) })
}

// leaksInternal sends, in place of an answer, a message that was meant for a part of the platform itself.
var leaksInternal = both(messagesIn(func(p packet) {
	if !unknownPull(p) {
		p.pass()
		return
	}
	p.SendMessage(p.peer, p.with(func(m *eli.Message) { m.Domain, m.Platform, m.Sequence = 2, 0, 0 }).data)
}), datagramsOut(func(p packet) {
	if p.udpHeader().Part == udp.Whole && p.data[udp.HeaderSize+2]&0x0F == 2 {
		p = p.framed(func(h *udp.Header) { h.Platform = 0 })
	}
	p.pass()
}))

// keepsAnyStatus stores whatever a status says. It shakes hands on a change from 0 to 1, and gives
// availability only to a peer for which it holds 1.
func keepsAnyStatus() wrapping {
	held, muted := map[string]uint32{}, map[string]bool{}
	return both(ignores(func(p packet) bool {
		if m, err := eli.Decode(p.data); err == nil && m.Domain == eli.Management && m.ID == uint32(eli.PlatformStatus) && len(m.Payload) == 8 {
			muted[p.peer], held[p.peer] = held[p.peer] > 1, binary.BigEndian.Uint32(m.Payload)
		}
		return p.is(eli.AvailabilityStatusRequest) && held[p.peer] > 1
	}), neverSends(func(p packet) bool {
		return muted[p.peer] && ofType(eli.AvailabilityStatusRequest, eli.VersionedDataPull)(p)
	}))()
}

// obeysInternalStatus takes a status in domain 2 for that of one of its own protection domains.
func obeysInternalStatus() wrapping {
	down := false
	return ignores(func(p packet) bool {
		if m := p.message(); m.Domain == 2 && m.ID == uint32(eli.PlatformStatus) && len(m.Payload) == 8 {
			if wanted := p.word(eli.HeaderSize) == 0; wanted != down {
				down = wanted
				for _, peer := range p.peers() {
					p.send(peer, p.status(!down), 0)
				}
			}
		}
		return down
	})()
}

// Faults in the messages that the harness leans on, and faults that stop the platform.
var _ = seed(survey("Alpha"),
	fault("P6-6.1.2.1-17", "crashes on a pull for an unknown EUID", crashesOn(unknownPull)),
	fault("P6-6.1.2.1-18", "crashes on a request for an unknown EUID", crashesOn(func(p packet) bool {
		_, err := eli.Decode(p.data)
		return err == nil && p.message().Domain == eli.Service && p.operation() == nil
	})),
	fault("P6-6.1.2.1-17 P6-6.1.1-03 P6-6.1.1-05 P6-A.3.1-04", "answers a pull for an unknown EUID with an internal message", leaksInternal),
	fault("P6-6.1.2.1-17 P6-6.1.2.1-18", "counts each UNKNOWN_OPERATION and sends none", datagramsOut(unless(func(p packet) bool {
		p.data = p.data[udp.HeaderSize:]
		return p.is(eli.UnknownOperation)
	}))),
	fault("P6-A.2.2-01", "skips every tenth counter value", renumbers(func() func(string, *udp.Header) {
		return func(_ string, h *udp.Header) { h.Counter += h.Counter / 9 }
	})),
	fault("P6-6.1.2.1-03 P6-6-01", "keeps a reserved status as a third state", keepsAnyStatus),
	fault("P6-6.1.1-04 P6-6-01", "goes DOWN on a DOWN in domain 2", obeysInternalStatus),
	fault("P6-6.1.1-09", "checks the nanoseconds of all but statuses", reads(func(p *packet) {
		if m := p.message(); m.Domain == eli.Management && m.ID == uint32(eli.PlatformStatus) {
			p.setWord(atNanoseconds, 0)
		}
	})),
	fault("P6-6.1.1-09", "checks the nanoseconds of all but events", reads(func(p *packet) {
		if p.carries(model.EventReceivedByProvider) {
			p.setWord(atNanoseconds, 0)
		}
	})),
	fault("P6-6.1.1-12", "ignores bytes after the declared payload of a known request", trusts(ofMechanism(model.RequestResponse))),
	fault("P6-6-03", "hangs on a count with no pairs, while it goes on pushing availability", stopsOn(countWithoutPairs, always, func(stopped *bool) wrapper {
		return every(10*time.Millisecond, func(p packet) {
			if *stopped {
				p.send(p.peers()[0], eli.ManagementPayload{Type: eli.AvailabilityStatus}, 0)
			}
		})
	})),
	fault("P6-6-03", "crashes on an array count above its bound", crashesOn(arrayAboveBound)),
	fault("P6-6-03", "loses its modules to an array count above its bound", stopsOn(arrayAboveBound,
		func(p packet) bool { return p.operation() != nil }, func(*bool) wrapper { return both() })),
	fault("P6-6-03", "reboots on a wrong mark", messagesIn(func(p packet) {
		if p.pass(); len(p.data) > 0 && p.data[0] != 0xEC {
			p.Reboot()
		}
	})),
	fault("P6-6.1.2.1-21", "reboots after every 100 datagrams", func() wrapping {
		count := 0
		return datagramsIn(func(p packet) {
			p.pass()
			if count++; count == 100 {
				p.Reboot()
			}
		})()
	}),
	fault("P6-A.2.2-02", "joins fragments whatever their counters", func() wrapping {
		counters := map[[2]uint8]uint16{}
		return datagramsIn(func(p packet) {
			p.framed(func(h *udp.Header) {
				counters[[2]uint8{h.Platform, h.Channel}]++
				h.Counter = counters[[2]uint8{h.Platform, h.Channel}]
			}).pass()
		})()
	}),
	fault("P6-A.2.3-01", "gives up its fragments for a whole message on any channel", func() wrapping {
		broken := map[uint8]bool{}
		return datagramsIn(unless(func(p packet) bool {
			h := p.udpHeader()
			if h.Part == udp.Begin || h.Part == udp.Whole {
				broken[h.Platform] = h.Part == udp.Whole
			}
			return h.Part == udp.End && broken[h.Platform]
		}))()
	}),

	legal("answers each status request twice", messagesIn(func(p packet) {
		if p.pass(); p.is(eli.PlatformStatusRequest) {
			p.pass()
		}
	})),
	legal("is heard UP with a new deployment before its AGREE is heard", func() wrapping {
		requester, held := "", []packet(nil)
		return messagesOut(func(p packet) {
			if p.content().Agree {
				requester = p.peer
				p.Clock.AfterFunc(500*time.Millisecond, func() {
					for _, late := range held {
						late.pass()
					}
					requester, held = "", nil
				})
			}
			if p.peer == requester {
				held = append(slices.Clip(held), p)
			} else {
				p.pass()
			}
		})()
	}),
)

// trusts takes the declared size of some messages, and passes over what follows it.
func trusts(when func(p packet) bool) wrapper {
	return reads(func(p *packet) {
		if declared := eli.HeaderSize + int(p.word(atSize)); when(*p) && declared < len(p.data) {
			p.data = p.data[:declared]
		}
	})
}

var _ = seed(probed,
	fault("P6-6-04", "ignores bytes after the declared payload of a datum", trusts(ofMechanism(model.VersionedData))),
	fault("P6-6-04", "ignores bytes after the declared payload of a reply", trusts(func(p packet) bool {
		return p.carries(model.RequestResponse) && p.Project.Deployment.PlatformOf(p.operation().Wire.Requirer).Name == p.Self
	})),
	fault("P6-6-04", "ignores bytes after the declared payload of an availability list", trusts(func(p packet) bool {
		return p.message().Domain == eli.Management && p.message().ID == uint32(eli.AvailabilityStatus)
	})),
)

const (
	numbersNothing = "numbers no management answer"
	pushes         = "sends statuses, availability and data unasked"
	hangs          = "hangs on a count with no pairs, while it goes on pushing availability"
)

var _ = seedRough(survey("Alpha"),
	rough("numbers no answer, leaks an internal message, and has a dozen other faults",
		numbersNothing, "answers a pull for an unknown EUID with an internal message", "ignores a request for an unknown EUID",
		"keeps a reserved status as a third state", "goes DOWN on a DOWN in domain 2", hangs, "crashes on an array count above its bound",
		"joins fragments whatever their counters", "reports deployment 0", "sends nothing for data that was never published",
		"ignores deployment change requests", "drops a request on an unavailable service", "ignores an availability request for one service",
		"reads one bit of the UDP binding version", "accepts exactly 1,000,000,000 nanoseconds").leaving(4),
	rough("numbers no answer, and crashes on unknown EUIDs", numbersNothing, "crashes on a pull for an unknown EUID", "crashes on a request for an unknown EUID").leaving(2),
	rough("pushes all the time, numbers no answer, crashes on the only exact fence, and hangs", pushes, numbersNothing, "crashes on a pull for an unknown EUID", hangs,
		"ignores bytes after the declared payload"),
	rough("answers only availability requests, and those without a number", numbersNothing, "ignores status requests", "ignores a pull for an unknown EUID", "reboots on a wrong mark"),
	rough("is slow, numbers no answer, and skips counter values for answers that it drops",
		"takes 150 ms over each message", numbersNothing, "counts each UNKNOWN_OPERATION and sends none", "checks the nanoseconds of all but statuses").leaving(2),
)
