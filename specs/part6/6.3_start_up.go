package part6

import (
	"cmp"
	"slices"

	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.3",
	Requirement("P6-6.3-01 P6-A-02", "tells every platform that it is UP", func(t *Bench) {
		var untold []*Peer
		for range 2 { // an announcement may be lost
			mark := t.Restart()
			t.AwaitStart(mark, Status(true))
			untold = slices.DeleteFunc(slices.Clone(t.Peers), func(p *Peer) bool { return t.Await(mark, Status(true).To(p)) != nil })
			t.Rejoin()
			if len(untold) == 0 {
				t.Saw("PLATFORM_STATUS UP came unasked on every other platform's address")
				return
			}
		}
		t.Missing(Status(true).To(untold[0]).What + ", unasked")
	}).In(Rough),

	Requirement("P6-6.3-02", "starts by regarding every peer as DOWN", func(t *Bench) {
		t.NeedsRestart()
		t.Assuming("P6-6.3-04", func() { t.MustElicit(func() { t.ComeUp(t.Peers[0]) }, AvailabilityRequest) })
		for try := range 2 {
			mark := t.Restart()
			t.AwaitStart(mark, Status(true))
			t.Rejoin() // each peer's first status is UP
			i := slices.IndexFunc(t.Peers, func(p *Peer) bool { return t.Await(mark, AvailabilityRequest.To(p)) == nil })
			if i < 0 {
				break
			}
			if try == 1 {
				t.Missing(AvailabilityRequest.To(t.Peers[i]).What + ", whose first UP is a change from DOWN")
			}
		}
		t.Saw("each peer's first UP started the exchange")
	}).In(Rough),

	Requirement("P6-6.3-03", "sends its status to a peer that turns UP", func(t *Bench) {
		peer := t.Peers[0]
		// With no pause between DOWN and UP, few heartbeats fall among the statuses that are due.
		flip := func() {
			peer.Announce(false)
			peer.Announce(true)
		}
		if t.StandsOut(flip, Status(true).To(peer)) {
			t.Saw("one more PLATFORM_STATUS UP than its heartbeats for each time that the peer turned UP")
			return
		}
		t.MustElicit(func() { t.ComeUp(peer) }, Status(true).To(peer))
	}),

	Requirement("P6-6.3-04", "asks a peer that turns UP for all its services", func(t *Bench) {
		expectSome(t, comeback(t)[:1], AvailabilityRequest.To(t.Peers[0]).What)
	}),

	Requirement("P6-6.3-05", "pulls all the data of a peer that turns UP", func(t *Bench) {
		expectSome(t, comeback(t)[1:], PullForAll.To(t.Peers[0]).What)
	}),

	Requirement("P6-6.3-06", "sends the start-up messages to that peer alone", func(t *Bench) {
		t.NeedsPeers()
		peer := t.Peers[0]
		t.Assuming("P6-6.3-04", func() { t.MustElicit(func() { t.ComeUp(peer) }, Handshake.To(peer)) })
		t.ExpectNone(func() { t.ComeUp(peer) }, OfType(eli.PlatformStatus).NotTo(peer), AvailabilityRequest.NotTo(peer), PullForAll.NotTo(peer))
	}),

	Requirement("P6-6.3-07", "takes no action on a repeated status", func(t *Bench) {
		peer := t.Peers[0]
		reactions := []Pattern{OfType(eli.PlatformStatus), AvailabilityRequest, PullForAll, OfType(eli.AvailabilityStatus), AnyData}
		t.ExpectNone(func() { peer.Announce(true) }, reactions...)
		peer.Announce(false)
		t.Pause(t.Quiet())
		t.ExpectNoneWhileDown(func() { peer.Announce(false) }, reactions...)
	}),

	Requirement("P6-6.3-08", "repeats the exchange each time that a peer comes back", func(t *Bench) {
		peer := t.Peers[len(t.Peers)-1]
		// The platform could send these unasked, so it takes several comebacks that each draw one.
		if m := cmp.Or(comeback(t)...); m != nil && len(t.Peers) == 1 {
			t.Cite(m)
			return
		}
		t.MustElicit(func() { t.ComeUp(peer) }, Handshake.To(peer))
	}),

	Requirement("P6-6.3-09", "sends availability and data only when the peer asks", func(t *Bench) {
		peer := t.Peers[0]
		peer.Mute = true // an answer could set the application going, which may then push
		t.Assuming("P6-6.3-04", func() { t.MustElicit(func() { t.ComeUp(peer) }, Handshake.To(peer)) })
		t.ExpectNone(func() { t.ComeUp(peer) }, OfType(eli.AvailabilityStatus).To(peer), AnyData.To(peer))
	}),

	Requirement("P6-6.3-10", "completes the exchange with a peer that was UP first", func(t *Bench) {
		peer := t.Peers[0]
		t.NeedsRestart()
		t.Assuming("P6-6.3-04", func() { t.MustElicit(func() { t.ComeUp(peer) }, AvailabilityRequest.To(peer)) })
		for try := range 2 {
			// The peer's own announcement went out before the platform was there to hear it.
			mark := t.Restart()
			peer.AnnounceOnce()
			if t.AwaitStart(mark, Status(true).To(peer)) == nil {
				t.Rejoin()
				t.Given("P6-6.3-01", func() { t.Missing(Status(true).To(peer).What) })
			}
			// It now does what rule c asks of it: messages 3, 4 and 5 of Figure 4.
			peer.Announce(true)
			t.Pause(t.Quiet())
			peer.Ask(AvailabilityQuestion.Message)
			peer.Ask(Management(eli.VersionedDataPull, eli.All))
			due := []Pattern{AvailabilityRequest.To(peer), AvailabilityQuestion.Answer.To(peer)}
			i := slices.IndexFunc(due, func(p Pattern) bool { return t.Await(mark, p) == nil })
			t.Rejoin()
			if i < 0 {
				break
			}
			if try == 1 {
				t.Missing(due[i].What)
			}
		}
		t.Saw("it asked, and answered, a peer that was UP before it")
	}).In(Rough),

	Requirement("P6-6.3-11", "completes an exchange with each of several peers that turn UP together", func(t *Bench) {
		t.NeedsPeers()
		t.Assuming("P6-6.3-04 and P6-6.3-05", func() { t.MustElicit(func() { t.ComeUp(t.Peers[0]) }, AvailabilityRequest, PullForAll) })
		var each []Pattern
		for _, peer := range t.Peers {
			each = append(each, AvailabilityRequest.To(peer), PullForAll.To(peer))
		}
		t.MustElicit(func() { t.ComeUp(t.Peers...) }, each...)
	}),
)

// comeback gives the availability request and the pull that the first peer draws by turning UP, or nil for
// either. Several specs share it, which spares a slow platform further comebacks.
func comeback(t *Bench) []*Seen {
	peer := t.Peers[0]
	return t.ElicitOnce("a comeback", func() { t.ComeUp(peer) }, AvailabilityRequest.To(peer), PullForAll.To(peer))
}
