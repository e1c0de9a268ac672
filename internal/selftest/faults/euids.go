package faults

import (
	"slices"
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// euidsCalled reports whether a packet is of a request-response of which the platform is the client.
func euidsCalled(p packet) bool {
	return serialMessage(p) && p.carries(model.RequestResponse) && !serialServed(p)
}

// euidsInTurn gives each reply the number of the oldest request that awaits one on its operation.
func euidsInTurn(matches func(p packet) bool, requests, replies func(f func(p packet)) wrapper) wrapper {
	return func() wrapping {
		waiting := map[uint32][]uint32{}
		return both(requests(func(p packet) {
			if m := p.message(); matches(p) {
				waiting[m.ID] = append(waiting[m.ID], m.Sequence)
			}
			p.pass()
		}), replies(func(p packet) {
			if id := p.message().ID; matches(p) && len(waiting[id]) > 0 {
				p.setWord(atSequence, waiting[id][0])
				waiting[id] = waiting[id][1:]
			}
			p.pass()
		}))()
	}
}

// euidsOfFirstInstance replaces an event's EUID with that of the same port of the first component of its implementation.
func euidsOfFirstInstance(p packet) {
	if !serialMessage(p) || p.carries(model.RequestResponse) || p.carries(model.VersionedData) {
		return
	}
	op := p.operation()
	for _, wire := range p.Project.Wires {
		own, other := op.Wire.Service, wire.Service
		if own.Component.Implementation != nil && other.Component.Implementation == own.Component.Implementation && other.Port == own.Port {
			p.setWord(atID, uint32(wire.Operations[slices.Index(op.Wire.Operations, op)].EUID))
			return
		}
	}
}

// euidsStamps changes the time in the service messages that meet a condition.
func euidsStamps(when func(p packet) bool, stamp func(p packet) time.Time) wrapper {
	return messagesOut(func(p packet) {
		if serialMessage(p) && when(p) {
			p = p.with(func(m *eli.Message) { m.SetTime(stamp(p)) })
		}
		p.pass()
	})
}

// euidsLosesLoneByte zeroes an end fragment of one byte.
func euidsLosesLoneByte(p packet) {
	if p.udpHeader().Part == udp.End && len(p.data) == udp.HeaderSize+1 {
		p.data = append(slices.Clone(p.data[:udp.HeaderSize]), 0)
	}
	p.pass()
}

// Faults in the headers, routing and fragments of service messages (Part 6 6.1.1, 6.1.1.2, A.2.1).
var _ = seed(probed,
	fault("P6-6.1.1-19", "gives every request the number 1", sendsChanged(euidsCalled, func(m *eli.Message) { m.Sequence = 1 })),
	fault("P6-6.1.1-20 P6-6.1.1.2-07", "takes each reply for that of its oldest request", euidsInTurn(euidsCalled, messagesOut, messagesIn)),
	fault("P6-6.1.1-21", "numbers each reply as its oldest request", euidsInTurn(serialServed, messagesIn, messagesOut)),
	legal("numbers its requests downwards from the top", both(
		sendsChanged(euidsCalled, func(m *eli.Message) { m.Sequence = -m.Sequence }),
		reads(func(p *packet) {
			if euidsCalled(*p) {
				p.setWord(atSequence, -p.word(atSequence))
			}
		}))).within("P6-6.1.1-19 P6-6.1.1-20 P6-6.1.1.2-07"),
	fault("P6-6.1.1-22", "stamps its requests from a clock that starts at 0", euidsStamps(euidsCalled, func(packet) time.Time { return time.Unix(5, 1) })),
	fault("P6-6.1.1-22", "gives a reply the stamp of its request", func() wrapping {
		stamps := map[uint32]time.Time{}
		return both(reads(func(p *packet) { stamps[p.message().Sequence] = p.message().Time() }),
			euidsStamps(serialServed, func(p packet) time.Time { return stamps[p.message().Sequence] }))()
	}),
	fault("P6-6.1.1-23", "stamps data as it leaves", euidsStamps(ofMechanism(model.VersionedData), func(p packet) time.Time { return p.Clock.Now() })),
	legal("stamps service messages in whole seconds", euidsStamps(always, func(p packet) time.Time {
		return p.message().Time().Truncate(time.Second)
	})).within("P6-6.1.1-22 P6-6.1.1-23"),
	fault("P6-6.1.1.2-06", "routes events to the first instance of a component", reads(func(p *packet) { euidsOfFirstInstance(*p) })),
	fault("P6-6.1.1.2-08", "sends every instance's events under the first one's EUIDs", sends(euidsOfFirstInstance)),
	fault("P6-A.2.1-03", "sends a last fragment of one byte as 0", datagramsOut(euidsLosesLoneByte)),
	fault("P6-A.2.1-04", "does not copy a last fragment of one byte", datagramsIn(euidsLosesLoneByte)),
)
