package part6

import (
	"slices"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/rig"
)

// P6-6-01 is cited by the spec of each field that has reserved values.
var _ = Clause("P6-6",
	Requirement("P6-6-02", "logs a discard for a reserved value", func(t *Bench) {
		if t.Offer.SecurityLog == nil {
			t.Skip(NotRun(results.NeedsSecurityLog, "the target names no security log"))
		}
		read := func() string {
			log, err := t.Offer.SecurityLog()
			if err != nil {
				t.Inconclusive("cannot read the security log: " + err.Error())
			}
			return log
		}
		peer := t.Peers[0]
		// A log may be buffered, or limit its rate.
		growsAfter := func(s Stimulus, wait time.Duration) bool {
			before := read()
			peer.Put(s)
			t.Fence()
			for deadline := t.Now().Add(wait); read() == before; t.Pause(5 * time.Millisecond) {
				if !t.Now().Before(deadline) {
					return false
				}
			}
			return true
		}
		var longest time.Duration
		for _, s := range reservedValues(peer) {
			grew := false
			for try := 0; try < 3 && !grew; try++ {
				start := t.Now()
				if grew = growsAfter(s, t.Patience()/2); grew {
					longest = max(longest, t.Now().Sub(start))
				}
			}
			if !grew {
				t.Missing("a new entry in the security log")
			}
		}
		// Growth shows nothing in a log that grows as readily after a valid message.
		for range 3 {
			if !growsAfter(StatusQuestion.Stimulus, min(2*longest, t.Patience())) {
				t.Saw("the log grew after each reserved value, and not after a valid message")
				return
			}
		}
		t.Skip(Unobservable("the security log grows after valid messages too, so an entry for a discard cannot be told from the rest"))
	}).In(Invalid),

	Requirement("P6-6-03", "keeps working after undefined input", func(t *Bench) {
		peer := t.Peers[0]
		t.ExpectSurvival(peer, slices.Concat(undefinedHeaders(t), undefinedPayloads(t), undefinedOperations(t, peer), undefinedFragments(t))...)
	}).In(Disruptive),

	Probed("P6-6-04", "lets no dropped message reach a module", func(t *Rig) {
		const dropped, valid = 666, 1
		one, served, used := t.Component("euids_one"), t.Far("euids_one/port_a"), t.Far("euids_one/port_c")
		probe := one.Module("first")
		used.SetAvailable(true)
		one.Supervisor.GivenAvailability("port_c", true)
		spoil := func(peer *Peer, m eli.Message) {
			for _, spoil := range []Spoil{withDomain(2), withDomain(9), withNanoseconds(1e9), withSizes(0, 4), withSizes(4, 0)} {
				s := Stimulus{Message: m}
				spoil(&s)
				peer.Put(s)
			}
			t.Rest()
		}
		for _, c := range []struct {
			far             Far
			operation, name string
			kind            protocol.Kind
		}{{served, "up", "port_a_up", Event}, {used, "down", "port_c_down", Event}, {used, "level", "port_c_level", Updated}} {
			probe.Forget()
			spoil(c.far.Peer, c.far.Message(c.operation, dropped))
			c.far.Send(c.operation, valid)
			t.Given("P6-6.1.1.2-06", func() { probe.Expect(c.kind, c.name, 1) })
			calls := probe.Settled().Of(c.kind, c.name)
			t.Require(!slices.Contains(calls.Numbers(), dropped), "the valid message alone", calls)
		}

		client := one.Module("second")
		request := requestOf(t, client, used, RequestSync("port_c_ask", valid))
		reply := used.Message("ask", dropped)
		reply.Sequence = request.Sequence
		spoil(used.Peer, reply)
		used.Reply(request, valid)
		response := client.Expect(protocol.RequestSync, "port_c_ask", 1)[0]
		t.Require(!response.Holds(dropped), "no response from a dropped reply", response)

		spoil(used.Peer, eli.ManagementPayload{Type: eli.AvailabilityStatus, Services: []eli.ServiceState{{EUID: used.Wire.Service.EUID}}}.Message())
		one.Supervisor.ExpectAvailability("port_c", true)
	}).In(Invalid),
)

// reservedValues gives a message for each field of the header, a status and a service's state that has reserved values.
func reservedValues(peer *Peer) []Stimulus {
	var stimuli []Stimulus
	for _, spoil := range []Spoil{withDomain(5), withNanoseconds(1e9), withMessageID(10)} {
		s := AvailabilityQuestion.Stimulus
		spoil(&s)
		stimuli = append(stimuli, s)
	}
	status := peer.StatusMessage(true)
	status.Payload[3] = 2
	stimuli = append(stimuli, Stimulus{Message: status, Note: "with status 2"})
	if len(peer.Provides) > 0 {
		states := peer.Availability()
		states.Payload[len(states.Payload)-1] = 2
		stimuli = append(stimuli, Stimulus{Message: states, Note: "with availability state 2"})
	}
	return stimuli
}
