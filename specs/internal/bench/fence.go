package bench

import (
	"slices"
	"time"

	"ecoaconf/internal/wirecheck"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// Question is a harmless message that the target is known to answer.
type Question struct {
	Stimulus
	Answer Pattern

	about model.EUID
}

// fence is the way in which the target is asked whether it is still there. The best question is a
// pull for a new unknown EUID, whose answer names that EUID and so is no heartbeat or stale reply.
type fence struct {
	// fallback is the question for a target that does not answer that pull; nil when it does.
	fallback *Question
	waiting  map[model.EUID]asked
	answered map[model.EUID]*Peer // where the first answer went
	// sent counts the messages sent to the target, and cleared those that an answered fence has followed.
	sent, cleared int
	// These count the fences that were answered twice, after a later one, and later than the target's habit.
	repeated, overtaken, late int
	// echoes says that the target itself answers every fence more than once.
	echoes bool
}

type asked struct {
	at     time.Time
	domain eli.Domain
	number int // among all the messages sent
	ahead  int // the messages that may have been queued before it
}

func (f *fence) expects(m wirecheck.Message) bool {
	_, waiting := f.waiting[m.Content.EUID]
	return waiting && m.Content.Type == eli.UnknownOperation
}

// claim takes the answer to a fence out of the specs' sight, and learns from its delay.
func (f *fence) claim(m *Seen, d *delays, p *path) bool {
	if !f.expects(m.Message) {
		return false
	}
	id := m.Content.EUID
	if to := f.answered[id]; to != nil {
		if to == m.To && !f.echoes {
			f.repeated++
		}
		return true
	}
	q := f.waiting[id]
	took := m.At.Sub(q.at)
	late := q.domain == eli.Management && p.heldUp(took, q.ahead)
	if late {
		f.late++
	}
	if q.number < f.cleared {
		f.overtaken++
	}
	// Time spent behind other messages is no part of the delay, so such a fence gives only a lower bound.
	if delay := took / time.Duration(q.ahead+1); (q.ahead == 0 || delay > d.on(q.domain)) && (!late || !p.unreliable) {
		d.add(q.domain, delay)
	}
	f.answered[id], f.cleared = m.To, max(f.cleared, q.number)
	return true
}

// delays holds the latest answer times of the management path and of the service path.
type delays [2][]time.Duration

func (d *delays) add(domain eli.Domain, delay time.Duration) {
	d[domain] = append(d[domain], delay)
	d[domain] = d[domain][max(0, len(d[domain])-16):]
}

// dropOver forgets the management answers that the network held up.
func (d *delays) dropOver(most time.Duration) {
	d[eli.Management] = slices.DeleteFunc(d[eli.Management], func(delay time.Duration) bool { return delay > most })
}

func (d *delays) slowest() time.Duration { return max(d.on(eli.Management), d.on(eli.Service)) }

func (d *delays) on(path eli.Domain) time.Duration {
	if len(d[path]) == 0 {
		return 0
	}
	return slices.Max(d[path])
}

// Quiet is how long to watch for a reaction to a management message that must not come.
func (b *Bench) Quiet() time.Duration { return b.quiet(b.Delay()) }

// ServiceQuiet is Quiet for service messages, which another thread may handle.
func (b *Bench) ServiceQuiet() time.Duration { return b.quiet(b.delays.slowest()) }

func (b *Bench) quiet(delay time.Duration) time.Duration {
	return max(b.Offer.Allowances.Quiet, min(2*delay, b.Offer.Allowances.Answer))
}

// Delay is the longest that the target has lately taken to answer a management message.
func (b *Bench) Delay() time.Duration { return b.delays.on(eli.Management) }

// Patience is how long to wait for a message that is due.
func (b *Bench) Patience() time.Duration {
	answer := b.Offer.Allowances.Answer
	return max(answer, min(8*b.delays.slowest(), 4*answer))
}

// Question gives a new question. Its answer is exact unless the target fails P6-6.1.2.1-17.
func (b *Bench) Question() Question {
	if q := b.fence.fallback; q != nil {
		return *q
	}
	id := b.UnknownEUID()
	return Question{Stimulus{Message: Management(eli.VersionedDataPull, id)}, Refusal(eli.UnknownOperation, id), id}
}

// UnknownRequest gives a service request, of about the given size, that no module can receive.
func (b *Bench) UnknownRequest(size int) Question {
	id := b.UnknownEUID()
	m := Service(id, make([]byte, max(size-eli.HeaderSize, 0)))
	m.Sequence = b.NewSequence()
	return Question{Stimulus{Message: m}, Refusal(eli.UnknownOperation, id), id}
}

// ping sends a fence on one path, and gives a test for its answer.
func (b *Bench) ping(peer *Peer, domain eli.Domain) func() bool {
	if q := b.fence.fallback; q != nil {
		mark := b.Mark()
		peer.tell(q.Message, fencing)
		return func() bool { return b.First(mark, q.Answer) != nil }
	}
	q := b.Question()
	if domain == eli.Service {
		q = b.UnknownRequest(0)
	}
	id := q.about
	if b.fence.waiting == nil {
		b.fence.waiting, b.fence.answered = map[model.EUID]asked{}, map[model.EUID]*Peer{}
	}
	b.fence.waiting[id] = asked{b.Now(), domain, b.fence.sent + 1, b.fence.sent - b.fence.cleared}
	peer.tell(q.Message, fencing)
	return func() bool { return b.fence.answered[id] != nil }
}

// Answers reports whether the target answers a fence, which is repeated in case one is lost.
func (b *Bench) Answers() bool {
	peer := b.Peers[max(0, slices.IndexFunc(b.Peers, func(p *Peer) bool { return p.up }))]
	var pings []func() bool
	some := func() bool { return slices.ContainsFunc(pings, func(answered func() bool) bool { return answered() }) }
	tries := 4
	if b.Unreliable() || b.path.upset > 0 || b.checker.Disorder() > 0 {
		tries = 16
	}
	for range tries {
		pings = append(pings, b.ping(peer, eli.Management))
		if b.Until(b.Patience()/2, some) {
			if !pings[0]() && !b.Until(b.Quiet(), pings[0]) {
				b.unanswered++
			}
			return true
		}
	}
	return false
}

// Fence returns once the target has answered a message sent after all earlier ones.
// If it no longer answers, the spec ends.
func (b *Bench) Fence() {
	if !slices.ContainsFunc(b.Peers, func(p *Peer) bool { return p.up }) {
		b.Peers[0].Announce(true) // a platform may ignore a peer that is DOWN
		b.Pause(b.Quiet())
	}
	if !b.Answers() {
		b.died()
	}
}

// Settle returns once any reaction to the earlier messages should have come.
func (b *Bench) Settle() {
	if !b.canFence() {
		b.Pause(2 * b.Quiet())
		return
	}
	b.Fence()
	b.Pause(b.Quiet())
}

// canFence reports whether a fence may be put among stimuli. It may not where its answer could be
// mistaken for a reaction, or where it would have to bring a peer UP.
func (b *Bench) canFence() bool { return b.fence.fallback == nil && !b.stayDown }

// calibrate finds a question that the target answers, and reports whether there is one.
func (b *Bench) calibrate() bool {
	b.Pause(b.Quiet())
	if b.Answers() {
		// A platform that had only just come UP may have dropped the first ones.
		b.unanswered = 0
		const enough = 8 // to learn how far the delay varies
		for range enough {
			b.Fence()
		}
		b.fence.echoes = b.fence.repeated >= enough
		return true
	}
	peer := b.Peers[0]
	for _, q := range []Question{
		{Stimulus: Stimulus{Message: Management(eli.AvailabilityStatusRequest, eli.All)}, Answer: OfType(eli.AvailabilityStatus)},
		{Stimulus: Stimulus{Message: Management(eli.PlatformStatusRequest, 0)}, Answer: OfType(eli.PlatformStatus)},
	} {
		b.fence.fallback = &q
		mark, start := b.Mark(), b.Now()
		peer.Aside(q.Message)
		if m := b.awaitFrom(mark, b.Patience()/2, q.Answer); m != nil && b.Draws(func() { peer.Aside(q.Message) }, q.Answer) {
			b.delays.add(eli.Management, m.At.Sub(start))
			return true
		}
	}
	return false
}

// TimeServicePath learns the delay of the service path, which may be another thread's,
// so that ServiceQuiet covers it. It reports whether an unknown request is answered.
func (b *Bench) TimeServicePath() bool {
	if b.servicePath == nil {
		b.Fence() // so that nothing is queued ahead
		answered := b.fence.fallback == nil && b.Until(b.Patience(), b.ping(b.Peers[0], eli.Service))
		b.servicePath = &answered
	}
	return *b.servicePath
}
