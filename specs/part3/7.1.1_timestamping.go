package part3

import (
	"slices"
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// delivery names what judges that an operation arrives at all.
const delivery = "P3-7.8-01 P3-7.5.1-01 P4-10.1.1.2-03 P6-6.1.1.2-06"

var _ = Clause("P3-7.1.1",
	Requirement("P3-7.1.1-01 P3-7.1.1-06", "stamps an event when it is sent", func(t *Probes) {
		stamps := t.Component("stamps")
		receiver := stamps.Module("receiver")
		beStampedInTheCall := stampsCall(t, stamps, stamps.Module("sender"), receiver, Busy(), Send("tell", 1))
		t.Expect(receiver.GivenEntry(delivery, Event, "tell")).To(beStampedInTheCall)
	}),

	Requirement("P3-7.1.1-02 P3-7.1.1-06", "stamps a synchronous request when it is made", func(t *Probes) {
		stamps := t.Component("stamps")
		receiver := stamps.Module("receiver")
		beStampedInTheCall := stampsCall(t, stamps, stamps.Module("sender"), receiver, Busy(), RequestSync("ask", 1))
		t.Expect(receiver.GivenEntry(delivery, Request, "ask")).To(beStampedInTheCall)
	}),

	Requirement("P3-7.1.1-02", "stamps an asynchronous request when it is made", func(t *Probes) {
		stamps := t.Component("stampsAsync")
		server := stamps.Module("server")
		beStampedInTheCall := stampsCall(t, stamps, stamps.Module("client"), server, Busy(), RequestAsync("ask", 1))
		t.Expect(server.GivenEntry(delivery, Request, "ask")).To(beStampedInTheCall)
	}),

	Requirement("P3-7.1.1-03 P3-7.1.1-06", "stamps a response when it is sent", func(t *Probes) {
		stamps := t.Component("stampsAsync")
		client, server := stamps.Module("client"), stamps.Module("server")
		server.Do(Defer("ask"))
		client.Do(RequestAsync("ask", 1))
		server.GivenEntry(delivery, Request, "ask")
		beStampedInTheCall := stampsCall(t, stamps, server, client, Busy(), RespondToLast("ask", 2))
		t.Expect(client.GivenEntry(delivery, Response, "ask")).To(beStampedInTheCall)
	}),

	Requirement("P3-7.1.1-04", "shows the time of publication in an update", func(t *Probes) {
		beStampedInTheCall, reader := stampsPublish(t)
		t.Expect(reader.GivenEntry(delivery, Updated, "level")).To(beStampedInTheCall)
	}),

	Requirement("P3-7.1.1-04 P3-7.1.1-07", "shows the time of publication in a read handle", func(t *Probes) {
		beStampedInTheCall, reader := stampsPublish(t)
		reader.GivenEntry(delivery, Updated, "level")
		read := reader.Do(GetRead("level", 0), ReleaseRead("level", 0))[0]
		t.Given("P4-11.1.2.1-02 P3-7.5.1-02", func() { t.Expect(read).To(HaveStatus(OK)) })
		t.Expect(read).To(beStampedInTheCall)
	}),

	Requirement("P3-7.1.1-05", "keeps the timestamp of another platform's event", func(t *Probes) {
		receiver := t.Component("stamps").Module("receiver")
		far := t.Far("stamps/feed")
		sent := sendDated(receiver.StampClocks(), far, far.Message("up", 1))
		t.Expect(receiver.GivenEntry(delivery, Event, "feed_up")).To(sent)
	}),

	Requirement("P3-7.1.1-05", "keeps the timestamps of another platform's requests and data, and of a provider's events", func(t *Probes) {
		probe, served, used := t.Component("euids_one").Module("first"), t.Far("euids_one/port_a"), t.Far("euids_one/port_c").SetAvailable(true)
		clocks := probe.StampClocks()
		probe.Forget()
		request := served.Message("ask", 1)
		request.Sequence = t.NewSequence()
		asked := sendDated(clocks, served, request)
		t.Expect(probe.GivenEntry(delivery, Request, "port_a_ask")).To(asked)
		told := sendDated(clocks, used, used.Message("down", 1))
		t.Expect(probe.GivenEntry(delivery, Event, "port_c_down")).To(told)
		published := sendDated(clocks, used, used.Message("level", t.Number()))
		t.Expect(probe.GivenEntry(delivery, Updated, "port_c_level")).To(published)
		read := probe.ReadVersion("port_c_level")
		t.Given("P4-11.1.2.1-02", func() { t.Expect(read).To(HaveStatus(OK)) })
		t.Expect(read).To(published)
	}),

	Requirement("P3-7.1.1-08", "keeps the timestamp of another platform's response", func(t *Probes) {
		t.Needs(probes.AsyncRequests)
		probe, used := t.Component("euids_one").Module("first"), t.Far("euids_one/port_c").SetAvailable(true)
		clocks, mark, reply := probe.StampClocks(), t.Mark(), used.Message("ask", 2)
		probe.Do(RequestAsync("port_c_ask", 1))
		t.Given("P6-6.1.1.2-08", func() { reply.Sequence = t.Arrival(mark, used.Carrying("ask")).Sequence })
		answered := sendDated(clocks, used, reply)
		response := probe.GivenEntry(delivery, Response, "port_c_ask")
		t.Given("P6-6.1.1.2-07", func() { t.Expect(response).To(HaveStatus(OK)) })
		t.Expect(response).To(answered)
	}),

	Requirement("P3-7.1.1-10", "keeps the timestamps of operations that cross to another protection domain", func(t *Probes) {
		provider, user, witness := t.SupervisorOf("ranksMixedB"), t.SupervisorOf("ranksMixedUser1"), t.Component("ranksMixedUser2")
		user.GivenAvailability("s", true)
		for _, c := range []struct {
			from, to *Module
			steps    []Step
			kind     protocol.Kind
			name     string
		}{
			{user, provider, []Step{Busy(), Send("s_up", 1)}, Event, "s_up"},
			{provider, user, []Step{Busy(), Send("s_down", 1)}, Event, "s_down"},
			{provider, user, slices.Insert(Publication("s_level", t.Number()), 2, Busy()), Updated, "s_level"},
			{user, provider, []Step{Busy(), user.Asking("s_ask", 1)}, Request, "s_ask"},
		} {
			c.to.Drain()
			beStampedInTheCall := stampsCall(t, witness, c.from, c.to, c.steps...)
			t.Expect(c.to.GivenEntry("P3-11.2", c.kind, c.name)).To(beStampedInTheCall)
		}
	}),

	Requirement("P3-7.1.1-09", "keeps a version's timestamp through a fail-over, and when its service returns", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		clocks, far := user.StampClocks(), t.Far("availFar/s")
		first, second := t.Number(), t.Number()
		ofSpare, ofBest := spare.Do(Publication("s_level", second)...), best.Do(Publication("s_level", first)...)
		reads := func(n uint32, calls Journal) {
			var read Entry
			t.Given("P3-11.3-08 P3-11.3-09 P3-11.3-17", func() { read = user.AwaitVersion("s_level", n) })
			t.Expect(read).To(BeStamped(clocks, calls[0], calls[len(calls)-1], "the time in which it was published"))
		}
		t.Given("P3-7.1.1-07", func() { reads(first, ofBest) })
		t.Pause(3 * clocks.Step())
		best.Offer("s", false)
		reads(second, ofSpare)
		mark := t.Mark()
		best.Offer("s", true)
		reads(first, ofBest)

		var pushed *Seen
		t.Given("P3-11.3-17", func() { pushed = t.Arrival(mark, far.Holding("level", first)) })
		stamp := protocol.Instant{Seconds: pushed.Seconds, Nanoseconds: pushed.Nanoseconds}
		t.Expect(clocks.Placing(stamp, ofBest[0].Later(-Grain(stamp)), ofBest[len(ofBest)-1])).In(pushed.AtTimestamp()).
			OnSomeAttempt().NotTo(BeEmpty(), "the time of the publication")
	}),
)

// sendDated sends a message that was stamped a while ago, and gives a matcher for an entry that keeps that stamp.
func sendDated(clocks StampClocks, far Far, m eli.Message) Matcher {
	sent := clocks.Past(max(500*time.Millisecond, 3*clocks.Step()))
	m.Seconds, m.Nanoseconds = sent.Seconds, sent.Nanoseconds
	far.Peer.Send(m)
	return Matching(func(t *Bench, e Entry) {
		t.Expect(e.Stamp.Sub(sent).Abs()).In(e.Withf("stamped %v from that", e.Stamp.Sub(sent))).
			To(BeNumerically("<=", clocks.Step()), "the timestamp with which it was sent")
	})
}

// stampsCall runs a script that stays busy and ends with the call under test, while the receiver is held.
// That sets the call well apart from the start of its entry point, and from the delivery. It gives a matcher for the timestamp.
func stampsCall(t *Probes, c *Component, caller, receiver *Module, steps ...Step) Matcher {
	clocks := caller.StampClocks()
	receiver.Hold()
	script := caller.Start(steps...)
	caller.AwaitBusy()
	t.Pause(3 * clocks.Step())
	caller.Release()
	t.Rest() // a synchronous request does not finish until the receiver is released
	made := c.Supervisor.Call(Note(0))
	t.Pause(3 * clocks.Step())
	receiver.Release()
	entries := script.Wait()
	call := entries[len(entries)-1]
	if call.Kind != protocol.RequestSync {
		made = call
	}
	t.Assume(call.Kind != protocol.RequestSync || Elapsed(call, made).Least >= t.ServiceQuiet()/2, "the client was slow to make its request")
	return BeStamped(clocks, call, made, "the time in which it was sent")
}

func stampsPublish(t *Probes) (stamped Matcher, reader *Module) {
	stamps := t.Component("stamps")
	reader = stamps.Module("receiver")
	return stampsCall(t, stamps, stamps.Module("sender"), reader,
		GetWrite("level", 0), Poke("level", 0, t.Number()), Busy(), PublishWrite("level", 0)), reader
}
