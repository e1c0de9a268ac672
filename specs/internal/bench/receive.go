package bench

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/internal/judge/due"
	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

const (
	heartbeatPeriod = time.Second
	// maxSeen and maxKept bound what one spec remembers of a target that floods it.
	maxSeen = 200_000
	maxKept = 256 << 20
)

// Seen is a message that the target sent.
type Seen struct {
	wirecheck.Message
	To *Peer
	At time.Time

	moment *Moment
	text   string
}

func (m *Seen) String() string { return fmt.Sprintf("to %s, %s", m.To.Name, m.decoded()) }

// decoded puts the message in words once, since a large one takes long.
func (m *Seen) decoded() string {
	if m.text == "" {
		m.text = m.Message.String()
	}
	return m.text
}

// Mark is a point in the messages that a spec has seen.
type Mark int

// Now reads the target's clock.
func (b *Bench) Now() time.Time { return b.target.Now() }

// Mark gives the present point.
func (b *Bench) Mark() Mark { return Mark(len(b.attempt.seen)) }

// Since gives the messages after a mark that match.
func (b *Bench) Since(mark Mark, p Pattern) []*Seen {
	var found []*Seen
	for _, m := range b.attempt.seen[mark:] {
		if p.Match(m) {
			found = append(found, m)
		}
	}
	return found
}

// First gives the first message after a mark that matches, or nil.
func (b *Bench) First(mark Mark, p Pattern) *Seen {
	for _, m := range b.attempt.seen[mark:] {
		if p.Match(m) {
			return m
		}
	}
	return nil
}

// After gives the point just after the first message that matches, or the present one.
func (b *Bench) After(mark Mark, p Pattern) Mark {
	if i := slices.IndexFunc(b.attempt.seen[mark:], p.Match); i >= 0 {
		return mark + Mark(i) + 1
	}
	return b.Mark()
}

// Await waits for the first message after a mark that matches, for as long as an answer may take.
func (b *Bench) Await(mark Mark, p Pattern) *Seen { return b.awaitFrom(mark, b.Patience(), p) }

// AwaitStart is Await for as long as a start-up may take.
func (b *Bench) AwaitStart(mark Mark, p Pattern) *Seen {
	return b.awaitFrom(mark, b.Offer.Allowances.Start, p)
}

func (b *Bench) awaitFrom(mark Mark, d time.Duration, p Pattern) (found *Seen) {
	extra := p.extra
	b.Until(d, func() bool {
		if matches := b.Since(mark, p); len(matches) > extra {
			found = matches[extra]
		} else {
			mark, extra = b.Mark(), extra-len(matches)
		}
		return found != nil
	})
	return found
}

// Pause lets time pass on the target's clock, and takes in what comes.
func (b *Bench) Pause(d time.Duration) { b.Until(d, func() bool { return false }) }

// hush is Pause with nothing sent meanwhile, as between the fragments of a message.
func (b *Bench) hush(d time.Duration) {
	b.hushed = true
	defer func() { b.hushed = false }()
	b.heartbeat = b.Now().Add(d + heartbeatPeriod/10)
	b.Pause(d)
}

// Until takes in messages until done holds, which it reports, or until d has passed.
func (b *Bench) Until(d time.Duration, done func() bool) bool {
	deadline := b.Now().Add(d)
	for !done() {
		b.beat()
		wake := deadline
		if b.heartbeat.Before(wake) {
			wake = b.heartbeat
		}
		datagram, ok := b.receive(wake)
		if err := b.ctx.Err(); err != nil {
			b.abandon(err)
		}
		if b.rival != nil {
			b.abandon(b.rival)
		}
		if ok {
			b.take(datagram)
		}
		if ok && datagram.At.After(deadline) || !ok && wake.Equal(deadline) {
			return done()
		}
	}
	return true
}

// beat repeats the peers' statuses, for a target that takes a silent peer to be DOWN.
func (b *Bench) beat() {
	if b.Now().Before(b.heartbeat) {
		return
	}
	b.heartbeat = b.Now().Add(heartbeatPeriod)
	if b.sluggish() && b.Offer.Allowances.PeerTimeout == 0 {
		b.heartbeat = b.heartbeat.Add(heartbeatPeriod)
	}
	for _, peer := range b.Peers {
		if peer.up {
			peer.tell(peer.StatusMessage(true), backstage)
		}
	}
}

// check judges the form of a datagram, and gives the message that it ends, or nil.
func (b *Bench) check(d arrival) *Seen {
	if d.to == nil {
		return nil
	}
	b.checker.Packet(d.packet)
	repeats := b.checker.Repeats
	message := b.checker.Datagram(d.to.Platform, d.Data)
	if message == nil {
		b.sample(d, nil)
		if b.checker.Repeats == repeats {
			b.follow(d, nil)
		}
		return nil
	}
	m := &Seen{Message: *message, To: d.to, At: d.At}
	m.moment = b.came(m, d)
	b.sample(d, m)
	b.follow(d, m)
	return m
}

func (b *Bench) take(d arrival) {
	m, to := b.check(d), d.to
	if m == nil {
		return
	}
	b.tripwires.watch(m)
	a := b.attempt
	if m.Domain == eli.Management && b.ours(m.Sequence) {
		b.pairs[kindOf(m)] = true
	}
	if b.fence.claim(m, &b.delays, &b.path) {
		a.trail.add(m.moment).rank = fencing
		return
	}
	if b.Companion != nil && b.Companion.Take(m) {
		return
	}
	if m.Domain == eli.Management && m.ID <= uint32(eli.DeploymentChangeRequestAck) {
		b.heardAt[kindOf(m)] = m.At
	}
	if !b.ours(m.Sequence) {
		b.past.add(m)
	}
	a.trail.add(m.moment)
	a.seen, a.kept = append(a.seen, m), a.kept+len(m.Payload)
	if len(a.seen) > maxSeen || a.kept > maxKept {
		a.seen, a.kept = nil, 0
		b.Inconclusive("the target sends more than the suite can keep")
	}
	if to.up && !to.Mute && !b.hushed {
		to.answer(m)
	}
}

// Peer finds a peer by its platform's name, or nil.
func (b *Bench) Peer(name string) *Peer {
	for _, peer := range b.Peers {
		if peer.Name == name {
			return peer
		}
	}
	return nil
}

// answer is the least that a platform owes its peers. Services stay unavailable, so that a user's
// application is not set going, unless every operation may be invoked.
func (p *Peer) answer(m *Seen) {
	b := p.bench
	reply := func(r eli.Message) {
		r.Sequence = m.Sequence
		p.Aside(r)
	}
	switch m.Content.Type {
	case eli.PlatformStatusRequest:
		reply(p.StatusMessage(true))
	case eli.AvailabilityStatusRequest:
		reply(p.Availability())
	case eli.VersionedDataPull:
		for _, op := range Operations(p.Provides, model.VersionedData) {
			if b.mayInvoke(op) && (m.Content.EUID == eli.All || m.Content.EUID == op.EUID) {
				reply(Service(op.EUID, nil))
			}
		}
	default:
		if op := m.Operation; op != nil && op.Operation.Mechanism == model.RequestResponse && b.invokesAll() && !b.kept(op.Wire) &&
			b.Project.Deployment.PlatformOf(op.Wire.Service.Component) == p.Platform {
			if outputs, ok := defaultPayload(op.Operation.Outputs); ok {
				reply(Service(op.EUID, outputs))
			}
		}
	}
}

// Availability is the peer's AVAILABILITY_STATUS for the services that it provides to the target,
// followed by any extra states.
func (p *Peer) Availability(extra ...eli.ServiceState) eli.Message {
	payload := eli.ManagementPayload{Type: eli.AvailabilityStatus}
	for _, service := range due.Services(p.Provides) {
		available, set := p.states[service]
		payload.Services = append(payload.Services, eli.ServiceState{EUID: service.EUID, Available: available || !set && p.bench.invokesAll()})
	}
	payload.Services = append(payload.Services, extra...)
	return payload.Message()
}
