package bench

import (
	"net/netip"
	"time"

	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

const (
	// nearby is the furthest that a counter may move on, through losses or other destinations, within one life.
	nearby = 256
	// resetRun is the number of datagrams in a new numbering that no late or repeated one can feign.
	resetRun = 4
)

// life follows the target from one start to the next. It goes by counters and statuses, never by the
// target's clock, which may be coarse or wrong.
type life struct {
	courses map[stream]*course
	sockets map[netip.AddrPort]bool // that the target has sent from
	valued  map[*model.WireOperation]bool

	// excused says that the spec has given the target cause to start afresh.
	excused bool
	// restart is set from a restart until the handshake with the new platform.
	restart *restartSigns
	// joined is when the suite last took up with a platform that had started.
	joined time.Time
	// abused says that the target has been sent what may break it some time later.
	abused bool
	// suspects are the stimuli since the target last showed that it was working.
	suspects []string
	// fall is the sign of a start or a stop that nobody asked for, until it has been dealt with.
	fall *fall
}

// stream is a run of datagrams that one counter numbers, or that is part of such a run.
type stream struct {
	to      *Peer
	channel uint8
}

// course is where a stream's counter stands.
type course struct {
	last   uint16
	packet int // that was heard last
	// reset is the latest counter of what may be a new numbering, and run the datagrams in that so far.
	reset uint16
	run   int
	first *fall
}

// restartSigns is what tells a platform that was restarted from one that has run on.
type restartSigns struct{ fresh, ranOn bool }

// fall is a sign that the target stopped or started afresh.
type fall struct {
	what     string
	suspects []string
}

// continues reports whether a datagram has the next counter of its channel.
func (l *life) continues(h udp.Header) bool {
	for s, c := range l.courses {
		if s.channel == h.Channel && h.Counter == c.last+1 {
			return true
		}
	}
	return false
}

// doubtful reports whether a few more datagrams would show if the target has started afresh.
func (l *life) doubtful() bool {
	for _, c := range l.courses {
		if c.run > 0 {
			return !l.excused
		}
	}
	return false
}

func (l *life) sign(what string) *fall { return &fall{what, l.suspects} }

func (l *life) fell(f *fall) {
	if !l.excused && l.fall == nil {
		l.fall = f
	}
}

// follow takes a datagram of the target's. m is the message that it ended, or nil.
func (b *Bench) follow(d arrival, m *Seen) {
	l := &b.life
	if m != nil && m.Operation != nil && m.Operation.Operation.Mechanism == model.VersionedData && len(m.Payload) > 0 {
		l.valued[m.Operation] = true
	}
	if m != nil && m.Content.Type == eli.PlatformStatus && len(m.Payload) >= 4 && !m.Content.Up {
		if l.restart != nil {
			l.restart.fresh = true
		}
		// No order holds across destinations. With probes, a spec may have the platform stop a part of itself.
		if m.To == b.Peers[0] && !b.Unreliable() && !b.attempt.spec.Probed {
			l.fell(l.sign("announced DOWN"))
		}
	}
	if len(d.Data) < udp.HeaderSize {
		return
	}
	h, fragment, _ := udp.DecodeHeader(d.Data) // filled in even when the version is reserved
	s := stream{d.to, h.Channel}
	c := l.courses[s]
	if c == nil {
		l.courses[s] = &course{last: h.Counter, packet: d.packet}
		return
	}
	c.packet = d.packet
	switch step := h.Counter - c.last; {
	case step >= 1 && step <= nearby:
		if l.restart != nil {
			l.restart.ranOn = l.restart.ranOn || c.last >= 2*resetRun
		}
		c.last, c.run = h.Counter, 0
	case l.restart != nil:
		l.restart.fresh, c.last, c.run = true, h.Counter, 0
	case c.run > 0 && h.Counter-c.reset-1 < resetRun*uint16(len(b.Peers)):
		if c.reset, c.run = h.Counter, c.run+1; c.run == resetRun {
			// A datagram of an earlier life that was held up leads the count astray, and the present one then looks new.
			if !b.Unreliable() || h.Counter < 2*resetRun && d.At.Sub(l.joined) > 2*b.Patience() {
				l.fell(c.first)
			}
			l.takeUp(d.packet - 1)
			clear(l.valued)
		}
	case c.last-h.Counter < nearby && (b.Unreliable() || b.path.upset > 0): // it came late
	case wirecheck.IsStatus(fragment): // a platform that starts says so first
		c.reset, c.run, c.first = h.Counter, 1, l.sign("restarted (it gave its status under a new counter)")
	default:
		c.last, c.run = h.Counter, 0
	}
}

// takeUp follows the counters of a platform that may be new, and has been heard since a packet.
func (l *life) takeUp(since int) {
	for s, c := range l.courses {
		if c.packet <= since {
			delete(l.courses, s)
		} else if c.run > 0 {
			c.last, c.run = c.reset, 0
		}
	}
}
