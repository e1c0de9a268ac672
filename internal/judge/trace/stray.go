package trace

import (
	"bytes"
	"slices"

	"ecoaconf/internal/judge/capture"
	"ecoaconf/reference/udp"
)

// maxStrays bounds the datagrams that wait for one platform's next.
const maxStrays = 64

// stray is a datagram that has only its counter to show that it is a platform's. A third party's
// counter may be in step by chance, so it waits for the platform's next: if that leaves its value
// out, it was the platform's.
type stray struct {
	capture.Datagram
	udp.Header
	to *platform
}

// continuedBy reports whether a datagram has the platform's next counter.
func (p *platform) continuedBy(d *capture.Datagram, to *platform) bool {
	if len(d.Data) < udp.HeaderSize || p == to {
		return false
	}
	h, _, _ := udp.DecodeHeader(d.Data) // filled in even when the version is reserved
	if l := p.links[to]; l != nil && l.streams[h.Channel] != nil && l.streams[h.Channel].precedes(h.Counter) {
		return true
	}
	return p.counters.wrongShared <= p.counters.wrongApart && p.counters.channels[h.Channel].precedes(h.Counter) ||
		slices.ContainsFunc(p.strays, func(s stray) bool { return !s.short() && s.Channel == h.Channel && s.Counter+1 == h.Counter })
}

// continued gives the platform whose counter a datagram continues, unless its socket is known to be a third party's.
func (s *system) continued(d *capture.Datagram, to *platform) *platform {
	if at := s.sockets[s.outlet(d)]; at != nil && at.owner == nil {
		return nil
	}
	for _, p := range s.platforms {
		if !p.suite && p.local == s.local(d) && p.continuedBy(d, to) {
			return p
		}
	}
	return nil
}

// hold keeps a datagram that no header or socket places, and reports false if it is a third party's.
func (j *judge) hold(d *capture.Datagram, to *platform) bool {
	p := j.continued(d, to)
	if d.Size < udp.HeaderSize && !recorded(d.From) {
		// It has no counter to show, but may have used a value.
		if i := slices.IndexFunc(j.platforms, func(p *platform) bool { return !p.suite && p.datagrams > 0 }); i >= 0 {
			p = j.platforms[i]
		}
	}
	if p == nil || len(p.strays) >= maxStrays {
		return false
	}
	s := stray{Datagram: *d, to: to}
	s.Data = bytes.Clone(d.Data)
	s.Header, _, _ = udp.DecodeHeader(d.Data)
	p.strays = append(p.strays, s)
	return true
}

// placeStrays decides the strays that a datagram of the platform's own bears on.
func (j *judge) placeStrays(p, to *platform, own *capture.Datagram) {
	h, _, _ := udp.DecodeHeader(own.Data)
	shared := p.counters.wrongShared < p.counters.wrongApart || p.links[to] == nil && h.Counter != 0
	ahead := *own
	ahead.Data = udp.Header{Channel: h.Channel, Counter: h.Counter - p.shortStrays()}.Append(nil)
	skipsShort := len(own.Data) >= udp.HeaderSize && p.continuedBy(&ahead, to) && !p.continuedBy(own, to)
	p.strays = slices.DeleteFunc(p.strays, func(s stray) bool {
		if s.short() {
			j.place(p, &s, skipsShort)
			return true
		}
		if len(own.Data) < udp.HeaderSize || s.Channel != h.Channel || s.to != to && !shared {
			return false
		}
		j.place(p, &s, near(h.Counter-s.Counter))
		return true
	})
}

func (s *stray) short() bool { return s.Size < udp.HeaderSize }

func (p *platform) shortStrays() (n uint16) {
	for i := range p.strays {
		if p.strays[i].short() {
			n++
		}
	}
	return n
}

// releaseStrays decides the strays that nothing will follow. Those that are malformed and come from
// no other host are taken to be the platform's.
func (j *judge) releaseStrays(p *platform) {
	for i := range p.strays {
		s := &p.strays[i]
		j.place(p, s, !s.short() && !wellFormed(&s.Datagram) && (!recorded(s.From) || s.From.Addr() == p.socket.Addr()))
	}
	p.strays = nil
}

func (j *judge) place(p *platform, s *stray, own bool) {
	if !own {
		j.leaveOut(&s.Datagram)
		return
	}
	now, packet := j.now, j.packet
	j.now, j.packet = s.Time, s.Packet
	if recorded(s.From) {
		j.socket(&s.Datagram).owner = p
	}
	j.datagram(j.link(p, s.to), &s.Datagram)
	j.now, j.packet = now, packet
}

// leaveOut counts a datagram that reached a platform from none of the others.
func (j *judge) leaveOut(d *capture.Datagram) {
	if recorded(d.From) && len(j.sockets) < maxSockets/2 {
		j.socket(d)
	}
	switch {
	case j.known && certainlyELI(d) && j.bound(d) == nil:
		if j.strangers.add(d.Packet); j.strangers.count == 1 {
			j.strangerID = d.Data[0] % platformIDs
		}
	case j.known && len(d.Data) > udp.HeaderSize && continues(udp.Part(d.Data[0]>>4)) && j.bound(d) != nil:
		j.orphans.add(d.Packet)
	default:
		j.other.add(d.Packet)
	}
}
