package part6

import (
	"encoding/binary"
	"fmt"
	"slices"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P6-6",
	Requirement("P6-6.1.2.1-28", "drops an availability list with a reserved state", func(t *Probes) {
		user, far := t.SupervisorOf("availMixed"), t.Far("availThird/other")
		for _, available := range []bool{true, false} {
			far.SetAvailable(available)
			user.GivenAvailability("other", available)
			for _, reserved := range []uint32{2, 3, 0x100, 0xFFFFFFFF} {
				m := eli.ManagementPayload{Type: eli.AvailabilityStatus, Services: []eli.ServiceState{{EUID: far.Wire.Service.EUID}}}.Message()
				binary.BigEndian.PutUint32(m.Payload[8:], reserved)
				far.Peer.Send(m)
			}
			t.Rest()
			t.Expect(user).To(FindAvailable("other", available))
		}
	}),

	Requirement("P6-6.1.2.1-28", "drops the whole of a list for one reserved state, wherever that stands", func(t *Probes) {
		user, far, mate := t.SupervisorOf("availMixed"), t.Far("availThird/other"), t.Far("availThird/s")
		for _, available := range []bool{true, false} {
			far.SetAvailable(available)
			user.GivenAvailability("other", available)
			for _, bad := range []model.EUID{mate.Wire.Service.EUID, t.UnknownEUID()} {
				for place := range 2 {
					pairs := slices.Insert([]eli.ServiceState{{EUID: far.Wire.Service.EUID, Available: !available}}, place, eli.ServiceState{EUID: bad})
					m := eli.ManagementPayload{Type: eli.AvailabilityStatus, Services: pairs}.Message()
					binary.BigEndian.PutUint32(m.Payload[8+8*place:], 2)
					far.Peer.Put(Stimulus{Message: m, Note: fmt.Sprintf("with state 2 in pair %d", place+1)})
				}
			}
			t.Rest()
			t.Expect(user).To(FindAvailable("other", available))
		}
	}).In(Invalid),

	Requirement("P6-6.1.2.1-33", "takes every pair of a list, among repeated states and services that it does not use", func(t *Probes) {
		t.Dormant("availSpare")
		user, one, other := t.SupervisorOf("availMixed"), t.Far("availThird/s"), t.Far("availThird/other")
		one.SetAvailable(true)
		user.GivenAvailability("s", true)
		for _, states := range [][2]bool{{true, true}, {true, true}, {false, true}, {false, false}, {false, false}, {true, false}, {false, true}} {
			one.Peer.SetAvailable(one.Wire.Service, states[0])
			one.Peer.SetAvailable(other.Wire.Service, states[1])
			one.Peer.Send(eli.ManagementPayload{Type: eli.AvailabilityStatus, Services: []eli.ServiceState{
				{EUID: t.UnknownEUID(), Available: true}, {EUID: one.Wire.Service.EUID, Available: states[0]},
				{EUID: t.UnknownEUID()}, {EUID: other.Wire.Service.EUID, Available: states[1]},
			}}.Message())
			t.Rest()
			t.Expect(user).To(FindAvailable("s", states[0]))
			t.Expect(user).To(FindAvailable("other", states[1]))
		}
	}).In(Rough),

	Requirement("P6-6.1.2.1-29", "keeps the state of a service that a list leaves out", func(t *Probes) {
		user, listed, left := t.SupervisorOf("availMixed"), t.Far("availThird/s"), t.Far("availThird/other")
		for _, available := range []bool{true, false} {
			left.SetAvailable(available)
			user.GivenAvailability("other", available)
			listed.SetAvailable(!available)
			t.Expect(user).To(FindAvailable("other", available))
		}
	}),

	Requirement("P6-6.1.2.1-30", "answers a pull with the last publication", func(t *Probes) {
		best, far := t.SupervisorOf("availBest"), t.Far("availFar/s")
		for _, available := range []bool{true, false} {
			best.Offer("s", available)
			latest := t.Number()
			best.Do(Publication("s_level", latest)...)
			t.Rest()
			mark := t.Mark()
			far.Peer.Ask(Management(eli.VersionedDataPull, far.Operation("level").EUID))
			t.Expect(far.Holding("level", latest)).To(ComeAfter(mark))
		}
	}),

	Requirement("P6-6.3-12", "starts with remote services unavailable", func(t *Probes) {
		far := t.Far("availThird/other")
		t.FreshWithout(far.Peer)
		defer far.Peer.Announce(true)
		t.Expect(t.Dormant("availMixed").Supervisor.Call(GetAvailability("other"))).To(HaveValues(0))
	}),

	Requirement("P6-6.3-13", "withdraws the services of a peer that goes DOWN", func(t *Probes) {
		user, peer := availabilityOfThird(t)
		defer peer.Announce(true)
		peer.Announce(false)
		t.Expect(user).To(FindAvailable("s", false))
		t.Expect(user).To(FindAvailable("other", false))
	}),

	Requirement("P6-6.3-13", "leaves them unavailable, each time that it comes back, until it says otherwise", func(t *Probes) {
		for range 2 {
			user, peer := availabilityOfThird(t)
			peer.Mute = true
			t.Comeback(peer)()
			t.Rest()
			t.Expect(user).To(FindAvailable("s", false))
			t.Expect(user).To(FindAvailable("other", false))
		}
	}),

	Requirement("P6-6.3-14", "withdraws the services of a silent peer", func(t *Probes) {
		t.NeedsThat(t.Offer.Allowances.PeerTimeout != 0, NotApplicable("the target file gives no time after which the platform takes a silent platform to be DOWN"))
		user, peer := availabilityOfThird(t)
		defer peer.Announce(true)
		peer.FallSilent()
		t.Pause(t.Offer.Allowances.PeerTimeout)
		t.Expect(user).To(FindAvailable("s", false))
		t.Expect(user).To(FindAvailable("other", false))
	}),

	Requirement("P6-6.3-15", "pushes each change of availability", func(t *Probes) {
		best, far := t.SupervisorOf("availBest"), t.Far("availFar/s")
		for _, available := range []bool{false, true} {
			mark := t.Mark()
			best.Do(SetAvailability("s", available))
			t.Expect(Stating(far.Wire.Service, available).To(far.Peer)).To(ComeAfter(mark))
		}
	}),

	Requirement("P6-6.3-16", "pushes each publication, also of the same value", func(t *Probes) {
		best, far := t.SupervisorOf("availBest"), t.Far("availFar/s")
		first, second := t.Number(), t.Number()
		for _, n := range []uint32{first, second, second} {
			mark := t.Mark()
			best.Do(Publication("s_level", n)...)
			t.Expect(far.Holding("level", n)).To(ComeAfter(mark))
		}
	}),
)

// availabilityOfThird gives a requirer that has two services from one peer alone, both available.
func availabilityOfThird(t *Probes) (user *Module, peer *Peer) {
	t.Dormant("availSpare")
	user = t.SupervisorOf("availMixed")
	for _, service := range []string{"s", "other"} {
		far := t.Far("availThird/" + service).SetAvailable(true)
		user.GivenAvailability(service, true)
		peer = far.Peer
	}
	return user, peer
}
