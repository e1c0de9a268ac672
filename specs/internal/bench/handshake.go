package bench

import (
	"time"

	"ecoaconf/internal/judge/due"
	"ecoaconf/reference/eli"
)

// The requests with which a platform meets a peer that has turned UP (Part 6 6.3).
var (
	AvailabilityRequest = Due(due.StartUpAvailability, eli.All)
	PullForAll          = Due(due.StartUpPull, eli.All)
	Handshake           = AvailabilityRequest.Or(PullForAll)
)

// comeUp takes peers DOWN and then UP. The pause keeps a platform with several threads from seeing
// the two in the wrong order; no fence can, since a peer that is DOWN may be ignored.
func (b *Bench) comeUp(peers ...*Peer) {
	for _, peer := range peers {
		peer.Announce(false)
	}
	b.Pause(b.Quiet())
	for _, peer := range peers {
		peer.Announce(true)
	}
	b.Pause(b.Delay())
}

// Comeback is comeUp, as a stimulus that a matcher may repeat.
func (b *Bench) Comeback(peers ...*Peer) func() { return func() { b.comeUp(peers...) } }

// shakesHands requires that a comeback of the first peer draws the start-up requests.
func (b *Bench) shakesHands() { b.Expect(b.Comeback(b.Peers[0])).To(Draw(Handshake.To(b.Peers[0]))) }

// tracksPeers reports whether the start-up requests show what state the target takes the first peer to be in.
func (b *Bench) tracksPeers() bool {
	if b.tracks == nil {
		tracks := b.Try(func() {
			if !b.passed[due.StartUpAvailability.Requirement] && !b.passed[due.StartUpPull.Requirement] {
				b.shakesHands()
			}
			if !b.passed["P6-6.3-07"] {
				b.Expect(func() { b.Peers[0].Announce(true) }).To(DrawNo(Handshake.To(b.Peers[0])))
			}
		})
		b.tracks = &tracks
	}
	return *b.tracks
}

// discardsStatuses requires that a spoilt status leaves the target's view of its sender as it was.
// It judges nothing on a target whose start-up requests do not show that view.
func (b *Bench) discardsStatuses(spoils []Spoil) {
	peer := b.Peers[0]
	statuses := func(up bool) []spoiltMessage {
		status := twin{peer, func() Question { return Question{Stimulus: Stimulus{Message: peer.StatusMessage(up)}} }}
		sends := b.spoilt([]twin{status}, spoils)
		if b.slow(8 * len(sends)) {
			return sends[:min(len(sends), silentRounds)]
		}
		return sends
	}
	downs, ups := statuses(false), statuses(true)
	if len(downs) == 0 || !b.tracksPeers() {
		return
	}
	handshake := Handshake.To(peer)
	forbidden := []Pattern{handshake}
	if b.Unreliable() { // where a DOWN may be a late copy, and so does not end the attempt by itself
		forbidden = append(forbidden, Status(false).To(peer))
	}

	// Taken for DOWN, it makes the next UP a change. A spoilt UP goes first, to undo what a platform made of the DOWN.
	b.drawsNone(1+min(b.losses(), 1), func() {
		for i := range downs {
			downs[i].send()
			if !b.slow(8 * len(downs)) {
				ups[i].send()
			}
		}
		b.Pause(b.skew())
		peer.Announce(true)
	}, forbidden)

	// Taken for UP, or for neither, it starts the exchange itself, or keeps the next UP from starting it.
	var early *Seen
	for _, wait := range []time.Duration{b.Patience(), b.brief(), b.brief()} {
		peer.Announce(false)
		b.Pause(b.skew())
		mark := b.Mark()
		for _, m := range ups {
			m.send()
		}
		b.Pause(b.skew() + time.Duration(len(ups)+1)*b.Delay())
		early, mark = b.First(mark, handshake), b.Mark()
		peer.Announce(true)
		if early == nil && b.awaitFrom(mark, wait, handshake) != nil {
			b.Saw("its view of the sender stayed as it was")
			return
		}
		b.Fence()
	}
	b.Given(due.StartUpAvailability.Requirement, b.shakesHands)
	if early != nil {
		b.Fail("no reaction, since the sender is still DOWN", early)
	}
	b.Missing(handshake.What + " at the next valid UP, since the sender was still DOWN")
}

// skew is how long to leave between two messages, so that the target handles them in that order.
// One that has kept the order of every burst of fences needs little.
func (b *Bench) skew() time.Duration {
	if b.path.shuffled == 0 && b.path.bursts() > 0 && b.fence.exact != nil {
		return b.Offer.Allowances.Quiet
	}
	return b.Quiet()
}
