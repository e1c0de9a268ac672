package part6

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P6-6.1.1",
	Requirement("P6-6.1.1-19", "numbers outstanding requests differently", func(t *Probes) {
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

	Requirement("P6-6.1.1-20", "matches replies that come out of order to their requests", func(t *Probes) {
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

	Requirement("P6-6.1.1-21", "numbers replies that it sends out of order as their requests were", func(t *Probes) {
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
		t.Given("a deferred response (P3-7.4.3-02)", func() { far.Expect(mark, far.Carrying("ask")) })
		for i, sequence := range sequences {
			reply := far.Expect(mark, holding(far, "ask", uint32(100+i)))
			t.Require(reply.Sequence == sequence, fmt.Sprintf("the answer %d with sequence %#x", 100+i, sequence), reply.AtSequence())
		}
	}),

	Requirement("P6-6.1.1-22", "stamps each kind of service message with the time of the call", func(t *Probes) {
		t.Needs(probes.AsyncRequests)
		probe, served, used := t.Component("euids_one").Module("first"), t.Far("euids_one/port_a"), t.Far("euids_one/port_c")
		used.SetAvailable(true)
		probe.Do(Defer("port_a_ask"))
		expectStamps(t, probe, func(gap time.Duration) (calls Journal, messages []*Seen) {
			probe.Forget()
			served.Ask("ask", 1)
			t.Given("P6-6.1.1.2-06", func() { probe.Expect(Request, "port_a_ask", 1) })
			t.Pause(gap) // so that no earlier time will do
			mark, n := t.Mark(), t.Number()
			calls = probe.Do(append(Publication("port_a_level", n),
				Send("port_a_down", n), RespondToLast("port_a_ask", n), RequestAsync("port_c_ask", n))...)
			messages = []*Seen{used.Expect(mark, holding(used, "ask", n))}
			used.Reply(messages[0], 0)
			t.Given("P6-6.1.1.2-08 P3-7.4.3-02", func() {
				for _, operation := range []string{"level", "down", "ask"} {
					messages = append(messages, served.Expect(mark, holding(served, operation, n)))
				}
			})
			return calls, messages
		})
	}),

	Requirement("P6-6.1.1-23", "stamps pulled data with the time of its publication", func(t *Probes) {
		probe, far := t.Component("euids_one").Module("first"), t.Far("euids_one/port_a")
		expectStamps(t, probe, func(gap time.Duration) (calls Journal, pulled []*Seen) {
			n := t.Number()
			calls = probe.Do(Publication("port_a_level", n)...)
			t.Rest()
			t.Pause(t.Offer.Allowances.Lateness + gap)
			mark := t.Mark()
			far.Peer.Ask(Management(eli.VersionedDataPull, far.Operation("level").EUID))
			t.Given("P6-6.1.2.1-12 P6-6.1.2.1-30", func() { pulled = []*Seen{far.Expect(mark, holding(far, "level", n))} })
			return calls, pulled
		})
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

func needToldApart(t *Probes, requests []*Seen) {
	if firstAlike(requests) != nil {
		t.Blocked("P6-6.1.1-19", "the sequence numbers do not tell the requests apart")
	}
}

// expectStamps requires that messages are stamped with the time of the calls that sent them. The trial leaves a gap
// between the calls and any other moment that a platform might take, and is run again if the stamps are too coarse for it.
func expectStamps(t *Probes, probe *Module, trial func(gap time.Duration) (calls Journal, messages []*Seen)) {
	clocks := probe.StampClocks()
	for _, step := range []time.Duration{clocks.Step(), time.Second} {
		calls, messages := trial(3 * step)
		first, last := calls[0], calls[len(calls)-1]
		var coarsest time.Duration
		for _, m := range messages {
			stamp := protocol.Instant{Seconds: m.Seconds, Nanoseconds: m.Nanoseconds}
			coarsest = max(coarsest, Grain(stamp))
			account := Textf("%s stamped %v from the start of the calls, which took %v",
				m.Operation.Operation.Name, clocks.Since(first, stamp), Elapsed(first, last))
			if !clocks.Between(stamp, first.Later(-Grain(stamp)), last.Later(t.Offer.Allowances.Lateness)) {
				t.Suspect("the time of the module's call", m.AtTimestamp().Saying(account))
			}
			t.Cite(account)
		}
		if coarsest <= step {
			return
		}
	}
}
