package part6

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"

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
		t.Assuming("P6-6.3-04", t.ExpectHandshake)
		t.Assuming("P6-6.3-07", t.ExpectNoHandshake)
		t.ExpectStatusDiscard(withStatus(2), withStatus(0x101), withStatus(0x100), withStatus(math.MaxUint32))

		// A platform that keeps the value may treat the peer as neither UP nor DOWN.
		answer := AvailabilityQuestion.Answer.To(peer)
		if ask := func() { peer.Ask(AvailabilityQuestion.Message) }; t.Elicit(ask, answer)[0] != nil {
			t.MustElicit(func() {
				reserved := Stimulus{Message: peer.StatusMessage(true)}
				withStatus(2)(&reserved)
				peer.Put(reserved)
				ask()
			}, answer)
		}
	}).In(Invalid),

	Requirement("P6-6.1.2.1-07", "answers an availability request for one service", func(t *Bench) {
		for _, peer := range t.PeersThat(requiresServices, noServices) {
			states := t.States(peer)
			for _, service := range Services(peer.Requires) {
				mark := t.Mark()
				m := t.MustElicit(func() { peer.Ask(Management(eli.AvailabilityStatusRequest, service.EUID)) }, Listing(service).To(peer))[0]
				// The two kinds of request must agree, unless the state changed in between.
				if was := Stating(service, states[service]); !was.Match(m) && t.First(mark, was) == nil && t.States(peer)[service] == states[service] {
					again := t.MustElicit(func() { peer.Ask(Management(eli.AvailabilityStatusRequest, service.EUID)) }, Listing(service).To(peer))[0]
					t.Require(was.Match(again), was.What+", as in the answer for all services",
						again.AtState(func(s eli.ServiceState) bool { return s.EUID == service.EUID }))
				}
			}
		}
	}),

	Requirement("P6-6.1.2.1-08", "answers a request for all with every service wired to the requester", func(t *Bench) {
		for _, peer := range t.PeersThat(requiresServices, noServices) {
			var each []Pattern
			for _, service := range Services(peer.Requires) {
				each = append(each, Listing(service).To(peer))
			}
			t.MustElicit(func() { peer.Ask(AvailabilityQuestion.Message) }, each...)
		}
	}),

	Requirement("P6-6.1.2.1-09", "answers a request for all to the requester alone", func(t *Bench) {
		t.NeedsPeers()
		for _, peer := range t.Peers[:2] {
			ask := func() { peer.Ask(AvailabilityQuestion.Message) }
			t.Assuming("P6-6.1.1.1-02", func() { t.MustElicit(ask, AvailabilityQuestion.Answer.To(peer)) })
			t.Settle()
			t.ExpectNone(ask, AvailabilityQuestion.Answer.NotTo(peer))
		}
	}),

	Requirement("P6-6.1.2.1-10", "answers a requester to which it provides nothing", func(t *Bench) {
		peer := t.PeersThat(func(p *Peer) bool { return !requiresServices(p) }, "the platform provides a service to every other")[0]
		m := t.MustElicit(func() { peer.Ask(AvailabilityQuestion.Message) }, AvailabilityQuestion.Answer.To(peer))[0]
		if len(t.OwnServices()) == 0 {
			t.Require(slices.Equal(m.Payload, []byte{0, 0, 0, 0}), "a count of 0 and no pairs", m.AtPayload())
		}
	}),

	Requirement("P6-6.1.2.1-11", "takes the states of services that it does not use", func(t *Bench) {
		peer := t.Peers[0]
		t.ExpectNone(func() {
			peer.Send(peer.Availability(eli.ServiceState{EUID: t.UnknownEUID(), Available: true}, eli.ServiceState{EUID: t.UnknownEUID()}))
		}, OfType(eli.UnknownOperation), OfType(eli.ServiceNotAvailable))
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
