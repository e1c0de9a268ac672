package faults

import (
	"io"
	"math/bits"
	"slices"

	"ecoaconf/reference"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// Faults in the generic header, sent and received (Part 6 6 to 6.1.1.2).
var _ = seed(survey("Alpha"),
	fault("P6-6-02", "keeps an empty security log", configured(func(c *reference.Config) { c.SecurityLog = io.Discard })),
	fault("P6-6-02", "logs no reserved availability state", ignores(func(p packet) bool {
		m := p.message()
		_, err := eli.DecodeManagement(m)
		return p.is(eli.AvailabilityStatus) && err != nil
	})),
	fault("P6-6-03", "stops reading after a message with a wrong mark", func() wrapping {
		wedged := false
		return ignores(func(p packet) bool { wedged = wedged || p.data[0] != 0xEC; return wedged })()
	}),
	fault("P6-6.1-01", "swaps the payload size and the sequence number", sends(func(p packet) {
		size, sequence := p.word(atSize), p.word(atSequence)
		p.setWord(atSize, sequence)
		p.setWord(atSequence, size)
	})),
	fault("P6-6.1-02", "sends the payload size little endian", sends(func(p packet) { slices.Reverse(p.data[atSize : atSize+4]) })),
	fault("P6-6.1-02", "sends management payloads little endian", sendsChanged(
		func(p packet) bool { return p.content().Type != 0 },
		func(m *eli.Message) {
			for word := range slices.Chunk(m.Payload, 4) {
				slices.Reverse(word)
			}
		})),
	fault("P6-6.1.1-01", "sends the mark's bytes the wrong way round", sends(func(p packet) { slices.Reverse(p.data[:2]) })),
	fault("P6-6.1.1-02", "sends version 2", sends(func(p packet) { p.data[2] += 0x10 })),
	fault("P6-6.1.1-03", "sends service messages in domain 2", sendsChanged(
		func(p packet) bool { return p.operation() != nil }, func(m *eli.Message) { m.Domain = 2 })),
	fault("P6-6.1.1-04 P6-6-01", "reads one bit of the domain", reads(func(p *packet) { p.data[2] &= 0xF1 })),
	fault("P6-6.1.1-04", "takes any domain but 0 for a service operation", reads(func(p *packet) { p.data[2] = p.data[2]&0xF0 | min(p.data[2]&0x0F, 1) })),
	fault("P6-6.1.1-05", "sends the destination's logical platform ID", sends(func(p packet) { p.data[3] = p.Project.Platform(p.peer).Binding.PlatformID })),
	fault("P6-6.1.1-05", "leaves the logical platform ID out of service messages", sends(func(p packet) {
		if p.operation() != nil {
			p.data[3] = 0
		}
	})),
	fault("P6-6.1.1-06", "sends a management message of its own design", messagesOut(func(p packet) {
		if p.pass(); p.is(eli.PlatformStatus) {
			p.with(func(m *eli.Message) { m.ID = 12 }).pass()
		}
	})),
	fault("P6-6.1.1-07", "sends no timestamps", sendsChanged(always, func(m *eli.Message) { m.Seconds, m.Nanoseconds = 0, 0 })),
	fault("P6-6.1.1-07", "puts milliseconds in the seconds field", sendsChanged(always, func(m *eli.Message) {
		m.Seconds, m.Nanoseconds = uint32(m.Time().UnixMilli()), 0
	})),
	fault("P6-6.1.1-07", "copies the timestamp of the last message that it received", func() wrapping {
		var last eli.Header
		return both(reads(func(p *packet) { last = p.message().Header }),
			sendsChanged(always, func(m *eli.Message) { m.Seconds, m.Nanoseconds = last.Seconds, last.Nanoseconds }))()
	}),
	fault("P6-6.1.1-08", "carries a second in the nanoseconds", sendsChanged(always, func(m *eli.Message) {
		m.Seconds, m.Nanoseconds = m.Seconds-1, m.Nanoseconds+1e9
	})),
	fault("P6-6.1.1-09 P6-6-01", "accepts exactly 1,000,000,000 nanoseconds", reads(func(p *packet) {
		if p.word(atNanoseconds) == 1e9 {
			p.setWord(atNanoseconds, 0)
		}
	})),
	fault("P6-6.1.1-09", "checks the nanoseconds of management messages only", reads(func(p *packet) {
		if p.message().Domain == eli.Service {
			p.setWord(atNanoseconds, 0)
		}
	})),
	fault("P6-6.1.1-10", "counts the header in the payload size", sends(func(p packet) { p.setWord(atSize, uint32(len(p.data))) })),
	fault("P6-6.1.1-11", "accepts a payload shorter than declared", reads(func(p *packet) {
		p.setWord(atSize, min(p.word(atSize), uint32(len(p.data)-eli.HeaderSize)))
	})),
	fault("P6-6.1.1-12", "ignores bytes after the declared payload", reads(func(p *packet) {
		p.data = p.data[:min(len(p.data), eli.HeaderSize+int(p.word(atSize)))]
	})),
	fault("P6-6.1.1-11 P6-6.1.1-12", "checks no size in a status request", reads(func(p *packet) {
		if m := p.message(); m.Domain == eli.Management && m.ID == uint32(eli.PlatformStatusRequest) {
			p.data = p.data[:eli.HeaderSize]
			p.setWord(atSize, 0)
		}
	})),
	fault("P6-6.1.1-13", "sends requests with sequence number 0", sendsChanged(
		func(p packet) bool {
			return p.carries(model.RequestResponse) && p.Project.Deployment.PlatformOf(p.operation().Wire.Requirer).Name == p.Self
		}, func(m *eli.Message) { m.Sequence = 0 })),
	fault("P6-6.1.1-14", "keeps 16 bits of a request's sequence number", sendsChanged(
		ofMechanism(model.RequestResponse), func(m *eli.Message) { m.Sequence &= 0xFFFF })),
	fault("P6-6.1.1-15", "turns round the bytes of the number in a management answer", sendsChanged(
		ofType(eli.AvailabilityStatus), func(m *eli.Message) { m.Sequence = bits.ReverseBytes32(m.Sequence) })),
	fault("P6-6.1.1-16", "numbers no management answer", unnumbered),
	fault("P6-6.1.1-17", "numbers its events", sendsChanged(ofMechanism(model.EventSentByProvider), func(m *eli.Message) { m.Sequence = 1 })),
	fault("P6-6.1.1-17", "numbers its unasked statuses", sendsChanged(ofType(eli.PlatformStatus), func(m *eli.Message) { m.Sequence = max(m.Sequence, 1) })),
	fault("P6-6.1.1-18", "drops a message with 999,999,999 nanoseconds", ignores(func(p packet) bool { return p.message().Nanoseconds >= 999_999_999 })),

	fault("P6-6.1.1.1-01", "ignores status requests", ignores(ofType(eli.PlatformStatusRequest))),
	fault("P6-6.1.1.1-01", "ignores status requests behind a quick heartbeat", both(ignores(ofType(eli.PlatformStatusRequest)), chatty, unnumbered)),
	fault("P6-6.1.1.1-02", "ignores availability requests", ignores(ofType(eli.AvailabilityStatusRequest))),
	fault("P6-6.1.1.1-03", "drops a request on an unavailable service", neverSends(ofType(eli.ServiceNotAvailable))),
	fault("P6-6.1.1.1-03", "names the service in SERVICE_NOT_AVAILABLE", messagesOut(func(p packet) {
		if content := p.content(); content.Type == eli.ServiceNotAvailable {
			content.EUID = operationOf(p.Project, content.EUID).Wire.Service.EUID
			p = p.saying(content)
		}
		p.pass()
	})),
	fault("P6-6.1.1.1-04 P6-6-01", "reads one byte of a management ID", reads(func(p *packet) {
		if p.message().Domain == eli.Management {
			p.setWord(atID, p.word(atID)&0xFF)
		}
	})),
	fault("P6-6.1.1.1-04", "answers a reserved ID with UNKNOWN_OPERATION", messagesIn(func(p packet) {
		if m := p.message(); m.Domain == eli.Management && m.ID >= 10 {
			p.send(p.peer, eli.ManagementPayload{Type: eli.UnknownOperation, EUID: model.EUID(m.ID)}, 0)
		}
		p.pass()
	})),

	fault("P6-6.1.1.2-01", "sends data under its service's EUID", messagesOut(func(p packet) {
		if p.carries(model.VersionedData) {
			p.setWord(atID, uint32(p.operation().Wire.Service.EUID))
		}
		p.pass()
	})),
	fault("P6-6.1.1.2-02", "knows the EUIDs of only one wire to each service", messagesIn(func(p packet) {
		if op := p.operation(); op != nil && p.message().Sequence != 0 {
			wires := p.Project.Wires
			if first := wires[slices.IndexFunc(wires, func(w *model.Wire) bool { return w.Service == op.Wire.Service })]; first != op.Wire {
				p.send(p.peer, eli.ManagementPayload{Type: eli.UnknownOperation, EUID: op.EUID}, 0)
				return
			}
		}
		p.pass()
	})),
)

// unnumbered leaves the sequence number of every answer but a service reply at 0.
var unnumbered = sendsChanged(
	func(p packet) bool { return !p.carries(model.RequestResponse) }, func(m *eli.Message) { m.Sequence = 0 })
