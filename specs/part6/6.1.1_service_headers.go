package part6

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/rig"
)

var _ = Clause("P6-6.1.1",
	Probed("P6-6.1.1-19", "numbers outstanding requests differently", func(t *Rig) {
		t.Needs(probes.AsyncRequests)
		one, far := t.Component("euids_one"), t.Far("euids_one/port_c")
		far.SetAvailable(true)
		first, second := one.Module("first"), one.Module("second")
		requests := []*Seen{
			requestOf(t, first, far, RequestAsync("port_c_ask", 1)),
			requestOf(t, first, far, RequestAsync("port_c_ask", 2)),
			requestOf(t, second, far, RequestSync("port_c_ask", 3)),
		}
		for _, request := range requests {
			far.Reply(request, 0)
		}
		t.Rest()
		account := Textf("sequence numbers %#x, %#x and %#x", requests[0].Sequence, requests[1].Sequence, requests[2].Sequence)
		if m := firstAlike(requests); m != nil {
			t.Fail("three different sequence numbers, none of them 0", m.AtSequence().Saying(account))
		}
		t.Cite(account)
	}),

	Probed("P6-6.1.1-20", "matches replies that come out of order to their requests", func(t *Rig) {
		t.Needs(probes.AsyncRequests)
		client, far := t.Component("euids_one").Module("first"), t.Far("euids_one/port_c")
		far.SetAvailable(true)
		var requests []*Seen
		for n := range uint32(3) {
			requests = append(requests, requestOf(t, client, far, RequestAsync("port_c_ask", n)))
		}
		needToldApart(t, requests)
		calls := client.Expect(protocol.RequestAsync, "port_c_ask", 3)
		for _, i := range []int{1, 2, 0} { // neither the oldest first nor the newest
			far.Reply(requests[i], uint32(100+i))
		}
		responses := client.Expect(Response, "port_c_ask", 3)
		for i, call := range calls {
			own := responses.Where(func(e Entry) bool { return e.ID == call.ID })
			t.Require(len(own) == 1 && own[0].Returned() == OK && own[0].Holds(uint32(100+i)),
				fmt.Sprintf("the answer %d under the ID of request %d of 3", 100+i, i+1), own)
		}
	}),

	Probed("P6-6.1.1-21", "numbers replies that it sends out of order as their requests were", func(t *Rig) {
		server, far := t.Component("euids_one").Module("first"), t.Far("euids_one/port_a")
		server.Do(Defer("port_a_ask"))
		mark := t.Mark()
		var sequences []uint32
		var requests Journal
		for n := range 3 {
			sequences = append(sequences, far.Peer.Ask(far.Message("ask", uint32(n))))
			t.Given("P6-6.1.1.2-06", func() { requests = server.Expect(Request, "port_a_ask", n+1) })
		}
		for _, i := range []int{1, 2, 0} {
			server.Do(Respond("port_a_ask", requests[i].ID, uint32(100+i)))
		}
		for i, sequence := range sequences {
			reply := far.Expect(mark, holding(far, "ask", uint32(100+i)))
			t.Require(reply.Sequence == sequence, fmt.Sprintf("the answer %d with sequence %#x", 100+i, sequence), reply.AtSequence())
		}
	}),

	Probed("P6-6.1.1-22", "stamps each kind of service message with the time of the call", func(t *Rig) {
		t.Needs(probes.AsyncRequests)
		probe, served, used := t.Component("euids_one").Module("first"), t.Far("euids_one/port_a"), t.Far("euids_one/port_c")
		used.SetAvailable(true)
		probe.Do(Defer("port_a_ask"))
		served.Ask("ask", 1)
		t.Given("P6-6.1.1.2-06", func() { probe.Expect(Request, "port_a_ask", 1) })
		step, n := probe.ClockStep(), t.Number()
		t.Pause(3 * step) // so that no earlier time will do

		mark := t.Mark()
		call := timeCalls(probe, append(Publication("port_a_level", n),
			Send("port_a_down", n), RespondToLast("port_a_ask", n), RequestAsync("port_c_ask", n))...)
		request := used.Expect(mark, holding(used, "ask", n))
		used.Reply(request, 0)
		call.expectStamp(t, request, step)
		for _, operation := range []string{"level", "down", "ask"} {
			call.expectStamp(t, served.Expect(mark, holding(served, operation, n)), step)
		}
	}),

	Probed("P6-6.1.1-23", "stamps pulled data with the time of its publication", func(t *Rig) {
		probe, far := t.Component("euids_one").Module("first"), t.Far("euids_one/port_a")
		step, n := probe.ClockStep(), t.Number()
		call := timeCalls(probe, Publication("port_a_level", n)...)
		t.Rest()
		t.Pause(t.Offer.Allowances.Lateness + 3*step)
		mark := t.Mark()
		far.Peer.Ask(Management(eli.VersionedDataPull, far.Operation("level").EUID))
		var pulled *Seen
		t.Given("P6-6.1.2.1-12", func() { pulled = far.Expect(mark, holding(far, "level", n)) })
		call.expectStamp(t, pulled, step)
	}),
)

// firstAlike gives the first request that its sequence number does not tell apart, or nil.
func firstAlike(requests []*Seen) *Seen {
	numbers := []uint32{0}
	for _, m := range requests {
		if slices.Contains(numbers, m.Sequence) {
			return m
		}
		numbers = append(numbers, m.Sequence)
	}
	return nil
}

func needToldApart(t *Rig, requests []*Seen) {
	if firstAlike(requests) != nil {
		t.Inconclusive("it depends on P6-6.1.1-19, which does not hold")
	}
}

// timedCalls holds a module's readings of UTC before and after some calls. Each also has the absolute system time.
type timedCalls struct{ before, after Entry }

func timeCalls(probe *Module, calls ...Step) timedCalls {
	clock := []Step{GetTime(UTCTime)}
	entries := probe.Do(slices.Concat(clock, calls, clock)...)
	return timedCalls{entries[0], entries[len(entries)-1]}
}

// expectStamp requires that a message is stamped between the readings of either clock.
func (c timedCalls) expectStamp(t *Rig, m *Seen, step time.Duration) {
	stamp, early := protocol.Instant{Seconds: m.Seconds, Nanoseconds: m.Nanoseconds}, step
	if m.Nanoseconds == 0 {
		early += time.Second
	}
	between := func(from, to protocol.Instant) bool {
		return stamp.Sub(from) >= -early && stamp.Sub(to) <= step+t.Offer.Allowances.Lateness
	}
	account := fmt.Sprintf("%s stamped %v from the start of the calls, which took %v",
		m.Operation.Operation.Name, stamp.Sub(c.before.At), c.after.End.Sub(c.before.At))
	if !between(c.before.At, c.after.End) && !between(c.before.Stamp, c.after.Stamp) {
		t.Suspect("the time of the module's call", m.AtTimestamp().Saying(Text(account)))
	}
	t.Saw(account)
}
