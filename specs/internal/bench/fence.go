package bench

import (
	"slices"
	"time"

	"ecoaconf/reference/eli"
)

// fence is the way in which the target is asked whether it is still there. No one question works on
// every platform, so calibrate finds out which do.
type fence struct {
	// exact makes a question whose answer names it, and so is no heartbeat or stale reply. It is nil if there is none.
	exact func() Question
	// unpaired holds the questions whose answers name nothing, for a target with no exact one.
	unpaired []Question
	waiting  map[uint32]*asked // by token
	tally    *tally
	// counting says that answers are being counted, so that none may be taken out of sight.
	counting bool

	// sent counts the messages sent to the target, and cleared those that an answered fence has followed.
	sent, cleared int
	// stirred is the value of sent after the last message that may have drawn an answer.
	stirred int
	// These count the fences that were answered twice, after a later one, and later than the target's habit.
	repeated, overtaken, late int
	// echoes says that the target itself answers every fence more than once.
	echoes bool
}

type asked struct {
	answer Pattern
	at     time.Time
	number int   // among all the messages sent
	ahead  int   // the messages that may have been queued before it
	went   *Peer // where the first answer went
}

// claim takes the answer to a fence out of the specs' sight, and learns from its delay.
func (f *fence) claim(m *Seen, d *delays, p *path) bool {
	if f.tally != nil {
		return f.tally.claim(m)
	}
	q := f.waiting[m.Sequence]
	if q == nil {
		q = f.waiting[uint32(m.Content.EUID)]
	}
	if q == nil || !q.answer.Match(m) {
		return false
	}
	if q.went != nil {
		if q.went == m.To && !f.echoes {
			f.repeated++
		}
		return true
	}
	took := m.At.Sub(q.at)
	late := p.heldUp(took, q.ahead)
	if late {
		f.late++
	}
	if q.number < f.cleared {
		f.overtaken++
	}
	// Time spent behind other messages is no part of the delay, so such a fence gives only a lower bound.
	if delay := took / time.Duration(q.ahead+1); (q.ahead == 0 || delay > d.on(eli.Management)) && (!late || !p.unreliable) {
		d.add(eli.Management, delay)
	}
	q.went, f.cleared = m.To, max(f.cleared, q.number)
	return true
}

// ping sends an exact fence, and gives a test for its answer.
func (b *Bench) ping(peer *Peer) func() bool {
	f, q := &b.fence, b.fence.exact()
	a := &asked{answer: q.Answer, at: b.Now(), number: f.sent + 1, ahead: f.sent - f.cleared}
	f.waiting[q.token] = a
	peer.tell(q.Message, fencing)
	return func() bool { return a.went != nil }
}

// fenceTries is the number of times that a fence is sent before the target counts as dead.
func (b *Bench) fenceTries() int {
	if b.Unreliable() || b.path.upset > 0 || b.checker.Disorder() > 0 {
		return 16
	}
	return 4
}

// Answers reports whether the target answers a fence, which is repeated in case one is lost.
func (b *Bench) Answers() bool { return b.answers(false) }

func (b *Bench) answers(surely bool) (answered bool) {
	peer := b.Peers[max(0, slices.IndexFunc(b.Peers, func(p *Peer) bool { return p.up }))]
	if b.fence.exact != nil {
		answered = b.answersExactly(peer)
	} else {
		answered = b.answersInNumber(peer, surely)
	}
	if answered && b.life.fall == nil {
		b.life.suspects = nil
	}
	return answered
}

func (b *Bench) answersExactly(peer *Peer) bool {
	first, answered := b.askUntilAnswered(func() func() bool { return b.ping(peer) })
	if answered && !b.Until(b.Quiet(), first) && b.life.fall == nil {
		b.unanswered++
	}
	return answered
}

// askUntilAnswered repeats a question in case one is lost. ask gives a test for its answer, and so does this for the first.
func (b *Bench) askUntilAnswered(ask func() func() bool) (first func() bool, answered bool) {
	var tests []func() bool
	for tries := b.fenceTries(); len(tests) < tries && !answered; {
		tests = append(tests, ask())
		answered = b.Until(b.Patience()/2, func() bool { return slices.ContainsFunc(tests, func(came func() bool) bool { return came() }) })
	}
	return tests[0], answered
}

// Fence returns once the target has answered a message sent after all earlier ones.
// If it no longer answers, the spec ends.
func (b *Bench) Fence() { b.fenceOrEnd(false) }

// prove is Fence for when a verdict rests on the target being alive. It takes no message that the
// target sends unasked for an answer, and also ends the spec if the target has started afresh.
func (b *Bench) prove() {
	b.fenceOrEnd(true)
	for i := 0; i < resetRun && b.life.doubtful(); i++ {
		b.Fence()
	}
	b.endIfFallen()
}

// proveOnce is prove, unless an exact fence has been answered since the last stimulus.
func (b *Bench) proveOnce() {
	if f := &b.fence; f.exact == nil || f.stirred > f.cleared || !b.Begun() || !b.anyPeerUp() || b.life.doubtful() {
		b.prove()
	}
}

func (b *Bench) fenceOrEnd(surely bool) {
	b.endIfFallen()
	if !b.anyPeerUp() {
		b.Peers[0].Announce(true) // a platform may ignore a peer that is DOWN
		b.Pause(b.Quiet())
	}
	if !b.answers(surely) {
		b.died()
	}
}

func (b *Bench) anyPeerUp() bool {
	return slices.ContainsFunc(b.Peers, func(p *Peer) bool { return p.up })
}

// fenceIfBusy keeps what earlier messages draw from being taken for the answer to the next.
func (b *Bench) fenceIfBusy() {
	if b.fence.stirred > b.fence.cleared && b.canFence() && b.anyPeerUp() {
		b.Fence()
	}
}

// Settle returns once any reaction to the earlier messages should have come.
func (b *Bench) Settle() {
	if !b.canFence() {
		b.Pause(2 * b.Quiet())
		return
	}
	b.Fence()
	if b.sluggish() {
		b.Pause(max(b.skew(), b.Delay()))
	} else {
		b.Pause(b.Quiet())
	}
}

// canFence reports whether a fence may be put among stimuli. It may not where it would have to bring a peer UP.
func (b *Bench) canFence() bool { return !b.fence.counting && !b.stayDown }
