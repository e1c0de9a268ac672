package part6

import (
	"cmp"

	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.3",
	Requirement("P6-6.3-01 P6-A-02", "tells every platform that it is UP", func(t *Bench) {
		t.Retrying(func() {
			start := t.Restart()
			t.AwaitStart(start, Status(true))
			t.Expect(start).To(BeFollowedBy(toEach(t.Peers, Status(true).As("an unasked %s"))...))
		})
	}).In(Rough),

	Requirement("P6-6.3-02", "starts by regarding every peer as DOWN", func(t *Bench) {
		t.NeedsRestart()
		t.Assuming("P6-6.3-04", drawsOnComeback(t, AvailabilityRequest))
		t.Retrying(func() {
			start := t.Restart()
			t.AwaitStart(start, Status(true))
			t.Rejoin() // each peer's first status is UP, which is a change from DOWN
			t.Expect(start).To(BeFollowedBy(toEach(t.Peers, AvailabilityRequest)...))
		})
	}).In(Rough),

	Requirement("P6-6.3-03", "sends its status to a peer that turns UP", func(t *Bench) {
		peer := t.Peers[0]
		// With no pause between DOWN and UP, few heartbeats fall among the statuses that are due.
		flip := func() {
			peer.Announce(false)
			peer.Announce(true)
		}
		t.Expect(t.Comeback(peer)).To(DrawExtra(Status(true).To(peer), flip))
	}),

	Requirement("P6-6.3-04", "asks a peer that turns UP for all its services", func(t *Bench) {
		t.Expect(comeback(t)[0]).To(Match(AvailabilityRequest.To(t.Peers[0])))
	}),

	Requirement("P6-6.3-05", "pulls all the data of a peer that turns UP", func(t *Bench) {
		t.Expect(comeback(t)[1]).To(Match(PullForAll.To(t.Peers[0])))
	}),

	Requirement("P6-6.3-06", "sends the start-up messages to that peer alone", func(t *Bench) {
		t.NeedsPeers()
		peer := t.Peers[0]
		t.Assuming("P6-6.3-04", drawsOnComeback(t, Handshake.To(peer)))
		t.Expect(t.Comeback(peer)).To(DrawNo(OfType(eli.PlatformStatus).NotTo(peer), AvailabilityRequest.NotTo(peer), PullForAll.NotTo(peer)))
	}),

	Requirement("P6-6.3-07", "takes no action on a repeated status", func(t *Bench) {
		peer := t.Peers[0]
		reactions := []Pattern{OfType(eli.PlatformStatus), AvailabilityRequest, PullForAll, OfType(eli.AvailabilityStatus), AnyData}
		t.Expect(func() { peer.Announce(true) }).To(DrawNo(reactions...))
		peer.Turn(false)
		t.Expect(func() { peer.Announce(false) }).To(DrawNo(reactions...))
	}),

	Requirement("P6-6.3-08", "repeats the exchange each time that a peer comes back", func(t *Bench) {
		peer := t.Peers[len(t.Peers)-1]
		// The platform could send these unasked, so it takes several comebacks that each draw one.
		if m := cmp.Or(comeback(t)...); m != nil && len(t.Peers) == 1 {
			t.Expect(m).To(Match(Handshake.To(peer)))
		} else {
			t.Expect(t.Comeback(peer)).To(Draw(Handshake.To(peer)))
		}
	}),

	Requirement("P6-6.3-09", "sends availability and data only when the peer asks", func(t *Bench) {
		peer := t.Peers[0]
		peer.Mute = true // an answer could set the application going, which may then push
		t.Assuming("P6-6.3-04", drawsOnComeback(t, Handshake.To(peer)))
		t.Expect(t.Comeback(peer)).To(DrawNo(OfType(eli.AvailabilityStatus).To(peer), AnyData.To(peer)))
	}),

	Requirement("P6-6.3-10", "completes the exchange with a peer that was UP first", func(t *Bench) {
		peer := t.Peers[0]
		t.NeedsRestart()
		t.Assuming("P6-6.3-04", drawsOnComeback(t, AvailabilityRequest.To(peer)))
		t.Retrying(func() {
			// The peer's own announcement went out before the platform was there to hear it.
			start := t.Restart()
			peer.AnnounceOnce()
			t.NeedsUp(start, peer)
			// It now does what rule c asks of it: messages 3, 4 and 5 of Figure 4.
			peer.Turn(true)
			peer.Ask(AvailabilityQuestion.Message)
			peer.Ask(Management(eli.VersionedDataPull, eli.All))
			t.Expect(start).To(BeFollowedBy(AvailabilityRequest.To(peer), AvailabilityQuestion.Answer.To(peer)))
		})
	}).In(Rough),

	Requirement("P6-6.3-11", "completes an exchange with each of several peers that turn UP together", func(t *Bench) {
		t.NeedsPeers()
		t.Assuming("P6-6.3-04 and P6-6.3-05", drawsOnComeback(t, AvailabilityRequest, PullForAll))
		t.Expect(t.Comeback(t.Peers...)).To(Draw(toEach(t.Peers, AvailabilityRequest, PullForAll)...))
	}),
)

// comeback gives the availability request and the pull that the first peer draws by turning UP, or nil for
// either. Several specs share it, which spares a slow platform further comebacks.
func comeback(t *Bench) []*Seen {
	peer := t.Peers[0]
	return t.ElicitOnce("a comeback", t.Comeback(peer), AvailabilityRequest.To(peer), PullForAll.To(peer))
}

// drawsOnComeback is the precondition that the first peer draws these by turning UP.
func drawsOnComeback(t *Bench, want ...Pattern) func() {
	return func() { t.Expect(t.Comeback(t.Peers[0])).To(Draw(want...)) }
}

func toEach(peers []*Peer, patterns ...Pattern) (each []Pattern) {
	for _, peer := range peers {
		for _, p := range patterns {
			each = append(each, p.To(peer))
		}
	}
	return each
}
