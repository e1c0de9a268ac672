package part6

import (
	"encoding/binary"
	"fmt"
	"math"

	. "github.com/onsi/gomega"

	"ecoaconf/internal/judge/due"
	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1.2.1",
	Observed("P6-6.1.2.1-01", wirecheck.StatusPayload, "sends a well-formed PLATFORM_STATUS", noMessage),
	Observed("P6-6.1.2.1-02", wirecheck.LoadedDeployment, "reports the deployment that it has loaded", NotRun(results.NeedsKit, "the ID map has no key for the deployment, or the platform sent no status")),
	Observed("P6-6.1.2.1-04", wirecheck.RequestPayload, "sends well-formed management requests", noMessage),
	Observed("P6-6.1.2.1-05", wirecheck.AvailabilityPayload, "sends a well-formed AVAILABILITY_STATUS", noMessage),
	Observed("P6-6.1.2.1-06", wirecheck.OwnServices, "lists its own services by their EUIDs", NotRun(results.NeedsKit, "the platform listed no service")),

	Requirement("P6-6.1.2.1-03 P6-6-01", "discards a reserved platform status", func(t *Bench) {
		peer := t.Peers[0]
		t.Assuming("P6-6.3-04", drawsOnComeback(t, Handshake.To(peer)))
		t.Assuming("P6-6.3-07", func() { t.Expect(func() { peer.Announce(true) }).To(DrawNo(Handshake.To(peer))) })
		t.Expect(EveryStatus(withStatus(2), withStatus(0x101), withStatus(0x100), withStatus(math.MaxUint32))).To(BeDiscarded())

		// A platform that keeps the value may treat the peer as neither UP nor DOWN.
		ask, answer := peer.Asking(AvailabilityQuestion.Message), AvailabilityQuestion.Answer.To(peer)
		if t.Elicit(ask, answer)[0] != nil {
			t.Expect(func() {
				peer.Put(withStatus(2).Of(peer.StatusMessage(true)))
				ask()
			}).To(Draw(answer))
		}
	}).In(Invalid),

	Requirement("P6-6.1.2.1-07", "answers an availability request for one service", func(t *Bench) {
		for _, peer := range t.PeersThat(requiresServices, noServices) {
			states := t.States(peer)
			for _, service := range due.Services(peer.Requires) {
				var m *Seen
				mark, ask, listed := t.Mark(), peer.Asking(Management(due.OneService.Question, service.EUID)), Listing(service).To(peer).Into(&m)
				t.Expect(ask).To(Draw(listed))
				// The two kinds of request must agree, unless the state changed in between.
				if was := Stating(service, states[service]); t.First(mark, was) == nil && t.States(peer)[service] == states[service] {
					t.Expect(ask).To(Draw(listed))
					t.Expect(m).To(Match(was.As("%s, as in the answer for all services")))
				}
			}
		}
	}),

	Requirement("P6-6.1.2.1-08", "answers a request for all with every service wired to the requester", func(t *Bench) {
		for _, peer := range t.PeersThat(requiresServices, noServices) {
			var each []Pattern
			for _, service := range due.Services(peer.Requires) {
				each = append(each, Listing(service).To(peer))
			}
			t.Expect(peer.Asking(AvailabilityQuestion.Message)).To(Draw(each...))
		}
	}),

	Requirement("P6-6.1.2.1-09", "answers a request for all to the requester alone", func(t *Bench) {
		t.NeedsPeers()
		for _, peer := range t.Peers[:2] {
			ask := peer.Asking(AvailabilityQuestion.Message)
			t.Assuming("P6-6.1.1.1-02", func() { t.Expect(ask).To(Draw(AvailabilityQuestion.Answer.To(peer))) })
			t.Settle()
			t.Expect(ask).To(DrawNo(AvailabilityQuestion.Answer.NotTo(peer)))
		}
	}),

	Requirement("P6-6.1.2.1-10", "answers a requester to which it provides nothing", func(t *Bench) {
		peer := t.PeersThat(func(p *Peer) bool { return !requiresServices(p) }, "the platform provides a service to every other")[0]
		var m *Seen
		t.Expect(peer.Asking(AvailabilityQuestion.Message)).To(Draw(Due(due.NoServices, eli.All).To(peer).Into(&m)))
		if len(due.Provided(t.Project, t.Platform)) == 0 {
			t.Expect(m.Payload).In(m.AtPayload()).To(Equal([]byte{0, 0, 0, 0}), "a count of 0 and no pairs")
		}
	}),

	Requirement("P6-6.1.2.1-11", "takes the states of services that it does not use", func(t *Bench) {
		peer := t.Peers[0]
		t.Expect(func() {
			peer.Send(peer.Availability(eli.ServiceState{EUID: t.UnknownEUID(), Available: true}, eli.ServiceState{EUID: t.UnknownEUID()}))
		}).To(DrawNo(OfType(eli.UnknownOperation), OfType(eli.ServiceNotAvailable)))
	}).In(Rough),
)

func withStatus(status uint32) Spoil {
	return func(s *Stimulus) {
		s.Note = fmt.Sprintf("with status %#x", status)
		binary.BigEndian.PutUint32(s.Payload, status)
	}
}

const noServices = "the platform provides no service to another"

func requiresServices(p *Peer) bool { return len(p.Requires) > 0 }
