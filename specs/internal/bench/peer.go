package bench

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// Peer is a platform that the suite plays.
type Peer struct {
	*model.Platform
	// Requires holds the wires from this peer to the target's services, and Provides the reverse.
	Requires, Provides []*model.Wire
	// Mute stops the peer from answering the target, until the spec ends.
	Mute bool

	bench    *Bench
	up       bool
	states   map[*model.Service]bool // of its services, where a spec has set them
	counters [256]uint16
}

// Stimulus is a message, with whatever is unusual about the way in which it is sent.
type Stimulus struct {
	eli.Message
	// Note says in words what is unusual.
	Note string
	// Corrupt changes the encoded message.
	Corrupt func(message []byte) []byte
	// Reframe changes the UDP binding header of each datagram.
	Reframe func(h *udp.Header)
	// Cut, if it is set, gives the length to which each datagram is cut.
	Cut *int
	// Only, if it is set, picks the fragments to send by their part.
	Only    func(part udp.Part) bool
	Channel uint8
}

func (b *Bench) makePeers() {
	deployment := b.Project.Deployment
	for _, platform := range b.Project.Platforms {
		if platform == b.Platform || platform.Binding == nil {
			continue
		}
		peer := &Peer{Platform: platform, bench: b}
		for _, wire := range b.Project.Wires {
			requirer, provider := deployment.PlatformOf(wire.Requirer), deployment.PlatformOf(wire.Service.Component)
			switch {
			case requirer == platform && provider == b.Platform:
				peer.Requires = append(peer.Requires, wire)
			case requirer == b.Platform && provider == platform:
				peer.Provides = append(peer.Provides, wire)
			}
		}
		b.Peers = append(b.Peers, peer)
	}
	slices.SortStableFunc(b.Peers, func(p, q *Peer) int {
		return cmp.Compare(len(q.Requires)+len(q.Provides), len(p.Requires)+len(p.Provides))
	})
}

// Management makes a management message that holds one ID, or nothing.
func Management(kind eli.MessageType, id model.EUID) eli.Message {
	return eli.ManagementPayload{Type: kind, EUID: id}.Message()
}

// Service makes a service message.
func Service(id model.EUID, payload []byte) eli.Message {
	return eli.Message{Header: eli.Header{Domain: eli.Service, ID: uint32(id)}, Payload: payload}
}

// Send sends a message as it is, and stamps it unless it has a timestamp.
func (p *Peer) Send(m eli.Message) { p.Put(Stimulus{Message: m}) }

// Ask sends a message under a new sequence number, which it gives back.
func (p *Peer) Ask(m eli.Message) uint32 {
	m.Sequence = p.bench.NewSequence()
	p.Send(m)
	return m.Sequence
}

// Asking is Ask, as a stimulus that a matcher may repeat.
func (p *Peer) Asking(m eli.Message) func() { return func() { p.Ask(m) } }

// Putting is Put, as a stimulus that a matcher may repeat.
func (p *Peer) Putting(s Stimulus) func() { return func() { p.Put(s) } }

// Turn is Announce, with time for the target to take it in.
func (p *Peer) Turn(up bool) {
	p.Announce(up)
	p.bench.Pause(p.bench.Quiet())
}

// Announce sends the peer's status. A peer that is DOWN sends no heartbeat and answers nothing.
func (p *Peer) Announce(up bool) {
	p.up = up
	p.Send(p.StatusMessage(up))
}

// AnnounceOnce sends UP, with no heartbeats to follow that could hide its loss.
func (p *Peer) AnnounceOnce() { p.Send(p.StatusMessage(true)) }

// Put sends a stimulus.
func (p *Peer) Put(s Stimulus) {
	for _, send := range p.Fragments(s) {
		send()
	}
	if b := p.bench; b.attempt.careful && b.canFence() && p.up && !b.life.excused {
		b.Pause(b.Offer.Allowances.Quiet)
		b.prove()
	}
}

// Fragments gives a function for each datagram of a stimulus, so that a spec can space them out.
func (p *Peer) Fragments(s Stimulus) []func() {
	b := p.bench
	s.Message = b.stamp(p, s.Message)
	text := fmt.Sprintf("from %s, %v", p.Name, b.checker.Read(s.Message, false))
	if s.Note != "" {
		text = fmt.Sprintf("from %s, %s: %v", p.Name, s.Note, b.checker.Read(s.Message, false))
	}
	b.Stimulated(text)
	b.attempt.bulky = b.attempt.bulky || p.mayDrawBulk(s.Message)
	var sends []func()
	for _, send := range p.datagrams(s, story) {
		sends = append(sends, func() {
			b.must(send())
			b.attempt.trail.stimulus = b.lastSent
		})
	}
	return sends
}

// SkipCounters moves a channel's counter on, as if so many datagrams had been lost.
func (p *Peer) SkipCounters(channel uint8, lost uint16) { p.counters[channel] += lost }

// SetCounter sets the counter of the next datagram on a channel.
func (p *Peer) SetCounter(channel uint8, counter uint16) { p.counters[channel] = counter }

// LevelCounters gives a channel and one of another peer, or of the same, equal counters, by moving on the one that is behind.
func (p *Peer) LevelCounters(channel uint8, other *Peer, theirs uint8) {
	if int16(p.counters[channel]-other.counters[theirs]) < 0 {
		p.counters[channel] = other.counters[theirs]
	}
	other.counters[theirs] = p.counters[channel]
}

// Aside sends a message that is no stimulus of a spec's: a greeting, an offer of services, an answer.
func (p *Peer) Aside(m eli.Message) { p.tell(m, p.bench.unprompted()) }

func (p *Peer) tell(m eli.Message, r rank) { p.bench.must(p.transmit(m, r)) }

func (p *Peer) transmit(m eli.Message, r rank) error {
	for _, send := range p.datagrams(Stimulus{Message: p.bench.stamp(p, m)}, r) {
		if err := send(); err != nil {
			return err
		}
	}
	return nil
}

func (p *Peer) datagrams(s Stimulus, r rank) []func() error {
	p.bench.checker.Received(s.Message)
	if p.bench.fence.sent++; r != fencing && s.ID != uint32(eli.PlatformStatus) || r == story {
		p.bench.fence.stirred = p.bench.fence.sent
	}
	p.bench.attempt.tried = true
	message := s.Append(nil)
	if s.Corrupt != nil {
		message = s.Corrupt(message)
	}
	var sends []func() error
	for part, fragment := range udp.Fragments(message) {
		if s.Only != nil && !s.Only(part) {
			continue
		}
		sends = append(sends, func() error {
			h := udp.Header{Part: part, Platform: p.Binding.PlatformID, Channel: s.Channel, Counter: p.counters[s.Channel]}
			p.counters[s.Channel]++
			if s.Reframe != nil {
				s.Reframe(&h)
			}
			datagram := append(h.Append(nil), fragment...)
			if s.Cut != nil {
				datagram = datagram[:*s.Cut]
			}
			packet, err := p.bench.send(p, datagram)
			if err == nil {
				p.bench.sent(p, s, r, message, datagram, packet)
			}
			return err
		})
	}
	return sends
}

func (b *Bench) must(err error) {
	if errors.As(err, &b.rival) {
		b.abandon(b.rival)
	} else if err != nil {
		b.abandon(fmt.Errorf("cannot send to the target: %w", err))
	}
}

func (b *Bench) stamp(p *Peer, m eli.Message) eli.Message {
	m.Platform = b.checker.LogicalID(p.Platform)
	if m.Seconds == 0 && m.Nanoseconds == 0 {
		m.SetTime(b.Now())
	}
	return m
}

// StatusMessage is the peer's PLATFORM_STATUS.
func (p *Peer) StatusMessage(up bool) eli.Message {
	payload := eli.ManagementPayload{Type: eli.PlatformStatus, Up: up}
	if ids := p.bench.Project.Deployment.EUIDs; len(ids) > 0 {
		payload.EUID = ids[0]
	}
	return payload.Message()
}

// NewSequence gives a sequence number that this run has not used. The numbers are far apart,
// so that an answer which is off by one matches no other request.
func (b *Bench) NewSequence() uint32 {
	b.numbers++
	return firstSequence + sequenceStep*b.numbers
}

const firstSequence, sequenceStep = 0x5E000000, 7

// ours reports whether a sequence number is one that NewSequence may have given.
func (b *Bench) ours(sequence uint32) bool {
	n := sequence - firstSequence
	return n%sequenceStep == 0 && n/sequenceStep-1 < b.numbers
}

// mayDrawBulk reports whether a message, or what it draws, may be so large that a network which
// carries every fence still drops it.
func (p *Peer) mayDrawBulk(m eli.Message) bool {
	const frame = 1400
	large := func(op *model.WireOperation) bool {
		return (&model.Type{Kind: model.Record, Fields: op.Operation.Inputs}).MaxSize() > frame
	}
	if m.Domain == eli.Service {
		return len(m.Payload) > frame || p.bench.mapped[model.EUID(m.ID)]
	}
	return m.ID == uint32(eli.VersionedDataPull) && slices.ContainsFunc(p.Data(), large)
}

// UnknownEUID gives an ID that the project lacks and this run has not used.
func (b *Bench) UnknownEUID() model.EUID {
	for {
		b.numbers++
		id := model.EUID(0x7E570000 + b.numbers)
		if !b.mapped[id] {
			return id
		}
	}
}
