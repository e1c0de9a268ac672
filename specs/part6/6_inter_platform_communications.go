package part6

import (
	"math"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P6-6",
	// P6-6-01 is cited by the spec of each field that has reserved values.
	Requirement("P6-6-02", "logs a discard for a reserved value", func(t *Bench) {
		t.Expect(reservedValues(t.Peers[0])).To(BeLogged())
	}).In(Invalid),

	Requirement("P6-6-03", "keeps working after undefined input", func(t *Bench) {
		t.Expect(t.UndefinedInput()).To(BeSurvived())
	}).In(Disruptive),

	Requirement("P6-6-05", "keeps working after stray messages on a wire that is in use", func(t *Probes) {
		client, far := t.Dormant("supervisedClient").Supervisor, t.Far("supervisedClient/remote").SetAvailable(true)
		client.GivenAvailability("remote", true)
		t.MayLeak(func() {
			for _, kind := range []eli.MessageType{eli.UnknownOperation, eli.ServiceNotAvailable} {
				unmatched := Management(kind, far.Operation("ask").EUID)
				unmatched.Sequence = 0x7E57AB1E
				far.Peer.Send(unmatched)
			}
			far.Send("up", 1) // from the provider, whose part is to receive it
			t.Rest()
			t.Expect(client).To(Run("still runs"))
		})
	}).In(Disruptive),

	Requirement("P6-6-04", "lets no dropped message reach a module", func(t *Probes) {
		const dropped, valid = 666, 1
		one, served, used := t.Component("euids_one"), t.Far("euids_one/port_a"), t.Far("euids_one/port_c")
		probe := one.Module("first")
		used.SetAvailable(true)
		one.Supervisor.GivenAvailability("port_c", true)
		spoil := func(peer *Peer, m eli.Message) {
			for _, spoil := range []Spoil{
				withDomain(2), withDomain(3), withDomain(9), withNanoseconds(1e9), withNanoseconds(math.MaxUint32), withBindingVersion(1),
				withSizes(0, 1), withSizes(0, 4), withSizes(0, -1), withSizes(1, 0), withSizes(4, 0), withSizes(-1, 0),
			} {
				peer.Put(spoil.Of(m))
				t.Fence() // so that a small queue does not drop it unread
			}
			t.Rest()
		}
		for _, c := range []struct {
			far             Far
			operation, name string
			kind            protocol.Kind
		}{
			{served, "up", "port_a_up", Event}, {served, "ask", "port_a_ask", Request},
			{used, "down", "port_c_down", Event}, {used, "level", "port_c_level", Updated},
		} {
			probe.Forget()
			bad, good := c.far.Message(c.operation, dropped), c.far.Message(c.operation, valid)
			if c.kind == Request {
				bad.Sequence, good.Sequence = t.NewSequence(), t.NewSequence()
			}
			if spoil(c.far.Peer, bad); c.kind == Updated {
				read := probe.ReadVersion(c.name)
				t.Expect(read.Values).In(read).NotTo(HaveExactElements(uint32(dropped)), "no version from a dropped message")
			}
			c.far.Peer.Send(good)
			probe.GivenEntry("P6-6.1.1.2-06", c.kind, c.name)
			calls := probe.Settled().Of(c.kind, c.name)
			t.Expect(calls.Numbers()).In(calls).To(HaveEach(uint32(valid)), "the valid message alone")
		}

		client := one.Module("second")
		request := requestOf(t, client, used, RequestSync("port_c_ask", valid))
		reply := used.Message("ask", dropped)
		reply.Sequence = request.Sequence
		spoil(used.Peer, reply)
		used.Reply(request, valid)
		response := client.Entry(protocol.RequestSync, "port_c_ask")
		t.Expect(response.Values).In(response).NotTo(HaveExactElements(uint32(dropped)), "no response from a dropped reply")
		t.LeansOn("P6-6.1.1.2-07", func() {
			used.SetAvailable(true)
			client.Forget()
			used.Reply(requestOf(t, client, used, RequestSync("port_c_ask", valid)), valid)
			t.Expect(client.Entry(protocol.RequestSync, "port_c_ask")).To(HaveStatus(OK))
		})
		t.Expect(response).OnSomeAttempt().To(HaveStatus(OK))

		spoil(used.Peer, eli.ManagementPayload{Type: eli.AvailabilityStatus, Services: []eli.ServiceState{{EUID: used.Wire.Service.EUID}}}.Message())
		t.Expect(one.Supervisor).To(FindAvailable("port_c", true))
	}).In(Invalid),
)

// reservedValues gives a message for each field of the header, a status and a service's state that has reserved values.
func reservedValues(peer *Peer) []Stimulus {
	request := AvailabilityQuestion.Message
	stimuli := []Stimulus{withDomain(5).Of(request), withNanoseconds(1e9).Of(request), withMessageID(10).Of(request), withStatus(2).Of(peer.StatusMessage(true))}
	if len(peer.Provides) > 0 {
		states := peer.Availability()
		states.Payload[len(states.Payload)-1] = 2
		stimuli = append(stimuli, Stimulus{Message: states, Note: "with availability state 2"})
	}
	return stimuli
}
