package part3

import (
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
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
		clocks := receiver.StampClocks()
		// The stamp is the sender's, so the target's choice of clock plays no part.
		sent := t.Far("stamps/feed").SendStamped(clocks.Past(max(500*time.Millisecond, 3*clocks.Step())), 0, "up", 1)
		e := receiver.GivenEntry(delivery, Event, "feed_up")
		t.Expect(e.Stamp.Sub(sent).Abs()).In(e.Withf("stamped %v from that", e.Stamp.Sub(sent))).
			To(BeNumerically("<=", clocks.Step()), "the timestamp with which it was sent")
	}),
)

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
