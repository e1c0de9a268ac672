package faults

import (
	"encoding/binary"
	"slices"
	"time"

	"ecoaconf/internal/host/inprocess"
	"ecoaconf/reference"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

type (
	wrapping = inprocess.Wrapping
	wrapper  = func() wrapping
)

// packet is a message or a datagram on its way through a filter.
type packet struct {
	*inprocess.Net
	peer string
	data []byte
	next func(peer string, data []byte)
}

func filter(f func(p packet)) inprocess.Filter {
	return func(n *inprocess.Net, peer string, data []byte, next func(string, []byte)) {
		f(packet{n, peer, data, next})
	}
}

func messagesIn(f func(p packet)) wrapper {
	return func() wrapping { return wrapping{MessageIn: filter(f)} }
}

func messagesOut(f func(p packet)) wrapper {
	return func() wrapping { return wrapping{MessageOut: filter(f)} }
}

func datagramsIn(f func(p packet)) wrapper {
	return func() wrapping { return wrapping{DatagramIn: filter(f)} }
}

func datagramsOut(f func(p packet)) wrapper {
	return func() wrapping { return wrapping{DatagramOut: filter(f)} }
}

func configured(f func(c *reference.Config)) wrapper {
	return func() wrapping { return wrapping{Config: f} }
}

// both applies several wrappers. Traffic passes them in the order given.
func both(wrappers ...wrapper) wrapper {
	return func() wrapping {
		var all wrapping
		for _, wrap := range wrappers {
			w, earlier := wrap(), all.Config
			all.Config = func(c *reference.Config) {
				if earlier != nil {
					earlier(c)
				}
				if w.Config != nil {
					w.Config(c)
				}
			}
			all.DatagramIn, all.MessageIn = chain(all.DatagramIn, w.DatagramIn), chain(all.MessageIn, w.MessageIn)
			all.MessageOut, all.DatagramOut = chain(all.MessageOut, w.MessageOut), chain(all.DatagramOut, w.DatagramOut)
		}
		return all
	}
}

func chain(first, second inprocess.Filter) inprocess.Filter {
	if first == nil {
		return second
	}
	if second == nil {
		return first
	}
	return func(n *inprocess.Net, peer string, data []byte, next func(string, []byte)) {
		first(n, peer, data, func(peer string, data []byte) { second(n, peer, data, next) })
	}
}

func (p packet) pass() { p.next(p.peer, p.data) }

func (p packet) passAfter(d time.Duration) { p.Clock.AfterFunc(d, p.pass) }

// message reads the packet as an ELI message, whatever its defects.
func (p packet) message() eli.Message {
	m, _ := eli.Decode(p.data)
	m.Payload = p.data[min(len(p.data), eli.HeaderSize):]
	return m
}

// content reads a management message. Its Type is 0 for any other.
func (p packet) content() eli.ManagementPayload {
	if _, err := eli.Decode(p.data); err != nil || p.message().Domain != eli.Management {
		return eli.ManagementPayload{}
	}
	content, _ := eli.DecodeManagement(p.message())
	return content
}

func (p packet) is(kind eli.MessageType) bool { return p.content().Type == kind }

func (p packet) isStatus(up bool) bool { return p.is(eli.PlatformStatus) && p.content().Up == up }

// operation finds the operation of a service message, or nil.
func (p packet) operation() *model.WireOperation {
	if m := p.message(); m.Domain == eli.Service {
		return operationOf(p.Project, model.EUID(m.ID))
	}
	return nil
}

func operationOf(project *model.Project, id model.EUID) *model.WireOperation {
	for _, wire := range project.Wires {
		for _, op := range wire.Operations {
			if op.HasEUID && op.EUID == id {
				return op
			}
		}
	}
	return nil
}

func (p packet) carries(mechanism model.Mechanism) bool {
	op := p.operation()
	return op != nil && op.Operation.Mechanism == mechanism
}

// with gives the packet with a changed message.
func (p packet) with(change func(m *eli.Message)) packet {
	m := p.message()
	change(&m)
	p.data = m.Append(nil)
	return p
}

// saying gives the packet with other management content under the same header.
func (p packet) saying(content eli.ManagementPayload) packet {
	return p.with(func(m *eli.Message) {
		m.Domain, m.ID, m.Payload = eli.Management, uint32(content.Type), content.Append(nil)
	})
}

// send makes the platform send a management message of its own.
func (p packet) send(to string, content eli.ManagementPayload, sequence uint32) {
	m := content.Message()
	m.Platform, m.Sequence = p.Project.Platform(p.Self).Binding.PlatformID, sequence
	m.SetTime(p.Clock.Now())
	p.SendMessage(to, m.Append(nil))
}

// prompt makes the platform behave as if a peer had sent it a management message.
func (p packet) prompt(from string, content eli.ManagementPayload) {
	p.DeliverMessage(from, content.Message().Append(nil))
}

func (p packet) status(up bool) eli.ManagementPayload {
	return eli.ManagementPayload{Type: eli.PlatformStatus, Up: up, EUID: p.Project.Deployment.EUIDs[0]}
}

// peers names every other platform.
func (p packet) peers() []string {
	var names []string
	for _, platform := range p.Project.Platforms {
		if platform.Name != p.Self {
			names = append(names, platform.Name)
		}
	}
	return names
}

func (p packet) udpHeader() udp.Header {
	h, _, _ := udp.DecodeHeader(p.data)
	return h
}

// framed gives the datagram with a changed UDP binding header.
func (p packet) framed(change func(h *udp.Header)) packet {
	h := p.udpHeader()
	change(&h)
	p.data = append(h.Append(nil), p.data[udp.HeaderSize:]...)
	return p
}

// Offsets of the 32-bit fields of the generic header.
const (
	atID          = 4
	atSeconds     = 8
	atNanoseconds = 12
	atSize        = 16
	atSequence    = 20
)

func (p packet) word(offset int) uint32 { return binary.BigEndian.Uint32(p.data[offset:]) }

func (p packet) setWord(offset int, v uint32) { binary.BigEndian.PutUint32(p.data[offset:], v) }

// sends changes the bytes of every message that the platform sends.
func sends(change func(p packet)) wrapper {
	return messagesOut(func(p packet) { change(p); p.pass() })
}

// sendsChanged changes the sent messages that meet a condition.
func sendsChanged(when func(p packet) bool, change func(m *eli.Message)) wrapper {
	return messagesOut(func(p packet) {
		if when(p) {
			p = p.with(change)
		}
		p.pass()
	})
}

// reads changes the bytes of every message with a whole header before the platform sees it.
func reads(change func(p *packet)) wrapper {
	return messagesIn(func(p packet) {
		if len(p.data) >= eli.HeaderSize {
			change(&p)
		}
		p.pass()
	})
}

func unless(drop func(p packet) bool) func(p packet) {
	return func(p packet) {
		if !drop(p) {
			p.pass()
		}
	}
}

func neverSends(when func(p packet) bool) wrapper { return messagesOut(unless(when)) }

func ignores(when func(p packet) bool) wrapper { return messagesIn(unless(when)) }

func ofType(kinds ...eli.MessageType) func(p packet) bool {
	return func(p packet) bool { return slices.Contains(kinds, p.content().Type) }
}

func ofMechanism(mechanism model.Mechanism) func(p packet) bool {
	return func(p packet) bool { return p.carries(mechanism) }
}

func always(packet) bool { return true }

// reframes replaces the platform's fragmentation: frame gives the parts of each message.
// The counter is one for each channel and destination.
func reframes(frame func(message []byte, emit func(channel uint8, part udp.Part, fragment []byte))) wrapper {
	return func() wrapping {
		type stream struct {
			peer    string
			channel uint8
		}
		counters, messages := map[stream]uint16{}, map[string][]byte{}
		return wrapping{DatagramOut: filter(func(p packet) {
			h := p.udpHeader()
			messages[p.peer] = append(messages[p.peer], p.data[udp.HeaderSize:]...)
			if h.Part == udp.Begin || h.Part == udp.Middle {
				return
			}
			frame(messages[p.peer], func(channel uint8, part udp.Part, fragment []byte) {
				s := stream{p.peer, channel}
				h.Channel, h.Part, h.Counter = channel, part, counters[s]
				counters[s]++
				p.next(p.peer, append(h.Append(nil), fragment...))
			})
			delete(messages, p.peer)
		})}
	}
}

// cut splits a message into fragments of one size.
func cut(message []byte, size int, each func(part udp.Part, fragment []byte)) {
	if len(message) <= size {
		each(udp.Whole, message)
		return
	}
	part := udp.Begin
	for ; len(message) > size; message, part = message[size:], udp.Middle {
		each(part, message[:size])
	}
	each(udp.End, message)
}

// renumbers gives each sent datagram the UDP binding header that a stateful rule makes.
func renumbers(rule func() func(peer string, h *udp.Header)) wrapper {
	return func() wrapping {
		apply := rule()
		return wrapping{DatagramOut: filter(func(p packet) { p.framed(func(h *udp.Header) { apply(p.peer, h) }).pass() })}
	}
}

func frames(change func(h *udp.Header)) wrapper {
	return datagramsOut(func(p packet) { p.framed(change).pass() })
}
