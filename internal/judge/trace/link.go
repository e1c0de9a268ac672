package trace

import (
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// link is the traffic from one platform to another.
type link struct {
	from, to    *platform
	back        *link
	streams     map[uint8]*stream // by channel
	first       int               // its first packet, or 0
	begun, last time.Time
	// wires are those on which the sender provides a service to the receiver, and serves is their set.
	wires  []*model.Wire
	serves map[*model.Wire]bool

	// unbrokenSince is when the present run of datagrams with none missing began. fromStart says
	// that the run holds all that the receiver can still answer.
	unbrokenSince time.Time
	fromStart     bool
	unnumbered    bool // it has carried a request with sequence number 0
	starting      bool // the sender has started, and has yet to give its status
	// headless counts the datagrams since the last counter that had none, and may each have used a value.
	headless uint16

	said      state                                    // the sender's last status
	regards   state                                    // the receiver's state, as the sender must see it
	valued    map[*model.WireOperation]bool            // the data that the sender is known to hold a value of
	unasked   [kinds]pushes                            // by kindOf
	echoes    [eli.DeploymentChangeRequestAck + 1]bool // the answers that have repeated a number
	greeted   bool                                     // regards has been up
	exchanged map[eli.MessageType]bool                 // the start-up requests sent since the sender started
	available map[model.EUID]bool                      // the states that the sender gave for its services
	awaited   []*expectation                           // what the sender has yet to send
	suspects  map[string]*suspect                      // by requirement
	omitted   map[*model.WireOperation]*breach         // data left out of the answer to a pull for all
	findings  map[string]*finding
	ledger
}

// stream is a link's traffic on one channel.
type stream struct {
	counter
	last time.Time
	// adrift says that the beginning of the present message is missing.
	adrift bool
	// open says that a message has begun and not ended.
	open bool
}

// counter is the last value of a channel counter.
type counter struct {
	started bool
	value   uint16
}

// step gives how far a new value is from the last, and 1 for the first.
func (c *counter) step(value uint16) uint16 {
	step := value - c.value
	if !c.started {
		step = 1
	}
	c.started, c.value = true, value
	return step
}

func (c *counter) precedes(value uint16) bool { return c.started && value == c.value+1 }

// nearby is the longest step of a counter that is put down to losses alone.
const nearby = 256

func near(step uint16) bool { return step != 0 && step < nearby }

func forward(step uint16) bool { return step != 0 && step < 1<<15 }

// counters tells whether a platform has one counter for all destinations or one for each, by which
// reading has had fewer wrong steps.
type counters struct {
	channels                [channelIDs]counter
	wrongShared, wrongApart int
}

func (s *system) link(from, to *platform) *link {
	l := from.links[to]
	if l == nil {
		l = s.newLink(from, to)
		l.back = s.newLink(to, from)
		l.back.back = l
	}
	return l
}

func (s *system) newLink(from, to *platform) *link {
	l := &link{
		from: from, to: to, serves: map[*model.Wire]bool{}, valued: map[*model.WireOperation]bool{},
		streams: map[uint8]*stream{}, exchanged: map[eli.MessageType]bool{}, available: map[model.EUID]bool{},
		suspects: map[string]*suspect{}, omitted: map[*model.WireOperation]*breach{}, findings: map[string]*finding{},
	}
	d := s.project.Deployment
	for _, w := range s.project.Wires {
		if d.PlatformOf(w.Service.Component) == from.Platform && d.PlatformOf(w.Requirer) == to.Platform {
			l.serves[w] = true
			l.wires = append(l.wires, w)
		}
	}
	from.links[to] = l
	return l
}

// follow takes a datagram's counter, and gives up what a missing datagram leaves in doubt.
// It reports whether the datagram directly follows the last one of its stream.
func (j *judge) follow(l *link, s *stream, h udp.Header, status bool) bool {
	p, c := l.from, &l.from.counters
	if s.startsAfresh(h, status, j.now) {
		j.reboot(p, s, h, status)
	}
	if l.headless > 0 {
		l.fill(s, h)
	}
	started := s.started
	apart, shared := s.step(h.Counter), c.channels[h.Channel].step(h.Counter)
	if apart != 1 {
		c.wrongApart++
	}
	if shared != 1 {
		c.wrongShared++
	}
	switch {
	case shared != 1 && (c.wrongShared < c.wrongApart || forward(shared) && c.wrongShared <= c.wrongApart+1):
		// The missing datagrams may have gone to anyone.
		for _, other := range p.links {
			j.broken(other)
		}
	case apart != 1 && c.wrongShared >= c.wrongApart:
		j.broken(l)
	default:
		return started
	}
	if !near(apart) {
		l.forget() // it may have started again
	}
	if apart != 1 && !p.suite && !j.internal(p) {
		j.gaps.add(j.packet)
	}
	return started && apart == 1
}

// fill gives the counter values that a datagram skips to those before it that had no UDP binding header.
func (l *link) fill(s *stream, h udp.Header) {
	c, shared := &l.from.counters, &l.from.counters.channels[h.Channel]
	last := s.counter
	if c.wrongShared < c.wrongApart {
		last = *shared
	}
	if skipped := h.Counter - last.value - 1; last.started && skipped <= l.headless {
		for lost := h; skipped > 0; skipped-- {
			lost.Counter = h.Counter - skipped
			s.step(lost.Counter)
			shared.step(lost.Counter)
			l.from.checker.Unread(l.to.Platform, lost.Append(nil), true)
		}
	}
	l.headless = 0
}

// stream gives a channel's stream. Whatever came before the first datagram of a further channel is
// unknown, unless its counter starts there.
func (j *judge) stream(l *link, h udp.Header) *stream {
	s := l.streams[h.Channel]
	if s != nil {
		return s
	}
	if l.first != 0 && h.Counter != 0 && !l.from.counters.channels[h.Channel].started {
		j.broken(l)
		l.retract(j.packet, h.Channel)
	}
	s = &stream{}
	l.streams[h.Channel] = s
	j.streams++
	return s
}

// broken notes that something which the link carried is missing, so that neither end's state is known.
// The answers that it owed may be what is missing, or may yet come.
func (j *judge) broken(l *link) {
	awaited := l.awaited
	for _, e := range awaited {
		if e.owed {
			e.owed, e.gap = false, j.packet
		}
	}
	l.awaited = nil
	l.forget()
	l.awaited = awaited
	l.said, l.unbrokenSince, l.fromStart = unknown, j.now, false
	clear(l.exchanged)
	for _, s := range l.back.suspects {
		s.pending = nil
	}
}

// forget drops what the two ends owe and know of each other.
func (l *link) forget() {
	l.abandon()
	l.back.abandon()
	l.regards, l.back.regards = unknown, unknown
	clear(l.available)
	clear(l.valued)
}

// heardAfter reports whether every channel of the link has had a datagram since a time, so that
// the counters would show any that is missing before it.
func (l *link) heardAfter(t time.Time) bool {
	for _, s := range l.streams {
		if s.last.Before(t) {
			return false
		}
	}
	return len(l.streams) > 0
}
