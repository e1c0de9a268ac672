package part6

import (
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P6-6.1.1",
	Requirement("P6-6.1.1-19", "numbers outstanding requests differently", func(t *Probes) {
		t.Needs(probes.AsyncRequests)
		one, far := t.Component("euids_one"), t.Far("euids_one/port_c").SetAvailable(true)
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
		t.Expect(requests).To(beToldApart())
	}),

	Requirement("P6-6.1.1-20", "matches replies that come out of order to their requests", func(t *Probes) {
		t.Needs(probes.AsyncRequests)
		client, far := t.Component("euids_one").Module("first"), t.Far("euids_one/port_c").SetAvailable(true)
		var requests []*Seen
		for n := range uint32(3) {
			requests = append(requests, requestOf(t, client, far, RequestAsync("port_c_ask", n)))
		}
		t.Given("P6-6.1.1-19", func() { t.Expect(requests).To(beToldApart()) })
		calls := client.Entries(protocol.RequestAsync, "port_c_ask", 3)
		for _, i := range []int{1, 2, 0} { // neither the oldest first nor the newest
			far.Reply(requests[i], uint32(100+i))
		}
		responses := client.Entries(Response, "port_c_ask", 3)
		for i, call := range calls {
			own := responses.Where(func(e Entry) bool { return e.ID == call.ID })
			t.Expect(own).To(HaveExactElements(And(HaveField("Returned()", OK), HaveField("Values", HaveExactElements(uint32(100+i))))),
				"the answer %d under the ID of request %d of 3", 100+i, i+1)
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
			t.Given("P6-6.1.1.2-06", func() { requests = server.Entries(Request, "port_a_ask", n+1) })
		}
		for _, i := range []int{1, 2, 0} {
			server.Do(Respond("port_a_ask", requests[i].ID, uint32(100+i)))
		}
		t.Given("a deferred response (P3-7.4.3-02)", func() { t.Expect(far.Carrying("ask")).To(ComeAfter(mark)) })
		for i, sequence := range sequences {
			reply := t.Arrival(mark, far.Holding("ask", uint32(100+i)))
			t.Expect(reply.Sequence).In(reply.AtSequence()).To(Equal(sequence), "the answer %d with sequence %#x", 100+i, sequence)
		}
	}),

	Requirement("P6-6.1.1-24", "answers requests with the extremes of the sequence number", func(t *Probes) {
		t.Component("euids_one")
		far := t.Far("euids_one/port_a")
		answers := func(sequence uint32) {
			mark, n := t.Mark(), t.Number()
			m := far.Message("ask", n)
			m.Sequence = sequence
			far.Peer.Send(m)
			t.Expect(far.Holding("ask", n).Where("with its request's sequence number", Numbered(sequence).Match)).To(ComeAfter(mark))
		}
		t.LeansOn("P6-6.1.1-14 P6-6.1.1.2-06 P6-6.1.1.2-07 P6-6.1.1.2-08", func() { answers(t.NewSequence()) })
		for _, sequence := range []uint32{1, 1 << 16, 1<<31 - 1, 1 << 31, 1<<32 - 1} {
			answers(sequence)
		}
	}),

	Requirement("P6-6.1.1-22", "stamps each kind of service message with the time of the call", func(t *Probes) {
		t.Needs(probes.AsyncRequests)
		probe, served, used := t.Component("euids_one").Module("first"), t.Far("euids_one/port_a"), t.Far("euids_one/port_c").SetAvailable(true)
		probe.Do(Defer("port_a_ask"))
		stampedWhenSent(t, probe, func(gap time.Duration) (calls Journal, messages []*Seen) {
			probe.Forget()
			served.Ask("ask", 1)
			probe.GivenEntry("P6-6.1.1.2-06", Request, "port_a_ask")
			t.Pause(gap) // so that no earlier time will do
			mark, n := t.Mark(), t.Number()
			calls = probe.Do(append(Publication("port_a_level", n),
				Send("port_a_down", n), RespondToLast("port_a_ask", n), RequestAsync("port_c_ask", n))...)
			messages = []*Seen{t.Arrival(mark, used.Holding("ask", n))}
			used.Reply(messages[0], 0)
			t.Given("P6-6.1.1.2-08 P3-7.4.3-02", func() {
				for _, operation := range []string{"level", "down", "ask"} {
					messages = append(messages, t.Arrival(mark, served.Holding(operation, n)))
				}
			})
			return calls, messages
		})
	}),

	Requirement("P6-6.1.1-23", "stamps pulled data with the time of its publication", func(t *Probes) {
		probe, far := t.Component("euids_one").Module("first"), t.Far("euids_one/port_a")
		stampedWhenSent(t, probe, func(gap time.Duration) (calls Journal, pulled []*Seen) {
			n := t.Number()
			calls = probe.Do(Publication("port_a_level", n)...)
			t.Rest()
			t.Pause(t.Offer.Allowances.Lateness + gap)
			mark := t.Mark()
			far.Peer.Ask(Management(eli.VersionedDataPull, far.Operation("level").EUID))
			t.Given("P6-6.1.2.1-12 P6-6.1.2.1-30", func() { pulled = []*Seen{t.Arrival(mark, far.Holding("level", n))} })
			return calls, pulled
		})
	}),
)

// beToldApart matches requests whose sequence numbers differ from each other and from 0.
func beToldApart() Matcher {
	return Matching(func(t *Bench, requests []*Seen) {
		numbers := []uint32{0}
		for _, m := range requests {
			t.Expect(m.Sequence).In(m.AtSequence()).NotTo(BeElementOf(numbers), "a sequence number other than 0 and those of the other open requests")
			numbers = append(numbers, m.Sequence)
		}
	})
}

// stampedWhenSent requires that messages are stamped with the time of the calls that sent them. The trial leaves a gap
// between the calls and any other moment that a platform might take, and is run again if the stamps are too coarse for it.
func stampedWhenSent(t *Probes, probe *Module, trial func(gap time.Duration) (calls Journal, messages []*Seen)) {
	clocks := probe.StampClocks()
	for _, step := range []time.Duration{clocks.Step(), time.Second} {
		calls, messages := trial(3 * step)
		first, last := calls[0], calls[len(calls)-1]
		var coarsest time.Duration
		for _, m := range messages {
			stamp := protocol.Instant{Seconds: m.Seconds, Nanoseconds: m.Nanoseconds}
			coarsest = max(coarsest, Grain(stamp))
			account := Textf("%s stamped %v from the start of the calls, which took %v", m.Operation.Operation.Name, clocks.Since(first, stamp), Elapsed(first, last))
			t.Expect(clocks.Placing(stamp, first.Later(-Grain(stamp)), last.Later(t.Offer.Allowances.Lateness))).In(m.AtTimestamp().Saying(account)).
				OnSomeAttempt().NotTo(BeEmpty(), "the time of the module's call")
		}
		if coarsest <= step {
			return
		}
	}
}
