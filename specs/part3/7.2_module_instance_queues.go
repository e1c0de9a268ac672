package part3

import (
	"slices"
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.2",
	Requirement("P3-7.2-01", "calls lifecycle entry points in every state", func(t *Probes) {
		queues := t.Dormant("queues")
		for _, step := range []struct {
			command Transition
			leadsTo State
		}{{Initialize, Ready}, {Start, Running}, {Stop, Ready}} {
			queues.Supervisor.Do(Command(step.command, "receiver"))
			t.Expect(queues.Module("receiver")).To(HaveEntries(EntryPoint, step.command.String(), 1))
			queues.AwaitState("receiver", step.leadsTo)
		}
	}),

	Requirement("P3-7.2-02", "handles no operation outside RUNNING", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver := queues.Module("sender"), queues.Module("receiver")
		t.Given("events (P3-7.8-01)", func() {
			sender.Do(Send("usual", 1))
			t.Expect(receiver).To(HaveReceived("usual", 1))
		})
		for _, state := range []State{Ready, Idle} {
			queues.Bring(state, "receiver")
			receiver.Forget()
			sender.Do(append(Publication("level", t.Number()), Send("usual", 2))...)
			t.Expect(receiver).To(HaveHandled())
		}
	}),

	Requirement("P3-7.2-05", "keeps nothing for a module that is not RUNNING", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver := queues.Module("sender"), queues.Module("receiver")
		for _, state := range []State{Ready, Idle} {
			queues.Bring(state, "receiver")
			sender.Do(Send("usual", 1))
			t.Rest()
			receiver.Forget()
			queues.Bring(Running, "receiver")
			sender.Do(Send("usual", 2))
			t.Expect(receiver).To(HaveReceived("usual", 2))
		}
	}),

	Requirement("P3-7.2-03", "handles operations in the order of their arrival", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver := queues.Module("sender"), queues.Module("receiver").Hold()
		// Each kind of operation may travel by another path, so each is given time to arrive.
		sender.Do(Send("usual", 1), Send("two", 2), Send("usual", 3))
		t.Rest()
		sender.Do(Publication("level", t.Number())...)
		t.Rest()
		sender.Start(RequestSync("ask", 4))
		receiver.Release()
		t.Expect(receiver).To(HaveHandled("usual", "two", "usual", "level", "ask"))
		t.Expect(receiver).To(HaveReceived("usual", 1, 3))
	}),

	Requirement("P3-7.2-04 P3-7.3-03 P3-9.3-06", "drops an event that finds its link full", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver := queues.Module("sender"), queues.Module("receiver").Hold()
		sender.Do(SendEach("two", 1, 2, 3)...)
		receiver.Release()
		t.Expect(receiver).To(HaveReceived("two", 1, 2))
		sender.Do(SendEach("two", 4, 5)...)
		t.Expect(receiver).To(HaveReceived("two", 1, 2, 4, 5))
	}),

	// The ELI has no message for a refusal, so these two leave open what the client gets.
	Requirement("P3-7.2-05", "discards another platform's request to a module that is not RUNNING", func(t *Probes) {
		c, client := t.Component("limitedServer"), t.Far("limitedServer/desk")
		server := c.Module("server")
		for _, state := range []State{Ready, Idle} {
			c.Bring(state, "server")
			server.Forget()
			client.Ask("serial", 1)
			t.Rest()
			c.Bring(Running, "server")
			client.Ask("serial", 2)
			t.Expect(server).To(HaveJust(Request, "serial", 2))
		}
	}),

	Requirement("P3-7.2-04 P3-9.3-06", "discards another platform's request that finds its link full", func(t *Probes) {
		server, client := t.Component("limitedServer").Module("server").Hold(), t.Far("limitedServer/desk")
		client.Ask("narrow", 1)
		t.Rest()
		client.Ask("narrow", 2)
		server.Release()
		t.Expect(server).To(HaveJust(Request, "narrow", 1))
		client.Ask("narrow", 3)
		t.Expect(server).To(HaveJust(Request, "narrow", 1, 3))
	}),

	Requirement("P3-7.2-07", "holds eight calls by default", func(t *Probes) {
		queues := t.Component("queues")
		receiver := queues.Module("receiver").Hold()
		queues.Module("sender").Do(SendEach("usual", 1, 2, 3, 4, 5, 6, 7, 8, 9)...)
		receiver.Release()
		t.Expect(receiver).To(HaveReceived("usual", 1, 2, 3, 4, 5, 6, 7, 8))
	}),

	Requirement("P3-7.2-06", "refuses a request to a module that is not RUNNING", func(t *Probes) {
		queues := t.Component("queues")
		client := queues.Module("other")
		t.Given("requests (P3-7.8-01)", func() { t.Expect(queues.Module("sender").Call(RequestSync("ask", 1))).To(HaveStatus(OK)) })
		for _, state := range []State{Ready, Idle} {
			queues.Bring(state, "receiver")
			t.Expect(client.BeginRequest("ask", 2).Outcome()).To(HaveStatus(NoResponse)) // 8.3.3 lets that wait for the timeout
		}
	}),

	Requirement("P3-7.2-04", "does not count the call that is being handled", func(t *Probes) {
		sender, receiver := t.Pair("queues", "sender", "receiver")
		receiver.Do(On(Event, "two", 1, Busy()))
		sender.Do(Send("two", 1))
		receiver.GivenEntry("P3-7.8-01", Event, "two")
		receiver.AwaitBusy()
		sender.Do(SendEach("two", 2, 3, 4)...)
		receiver.Release()
		t.Expect(receiver).To(HaveReceived("two", 1, 2, 3))
	}),

	Requirement("P3-7.2-04", "bounds the notifications of a data link", func(t *Probes) {
		const fifoSize = 8
		sender, receiver := t.Pair("queues", "sender", "receiver")
		receiver.Hold()
		for range fifoSize + 2 {
			sender.Do(Publication("level", t.Number())...)
		}
		receiver.Release()
		receiver.GivenEntry("P3-7.5.1-01", Updated, "level")
		told := receiver.Settled().Of(Updated, "level")
		t.Expect(len(told)).In(told).To(BeNumerically("<=", fifoSize), "no more than %d notifications", fifoSize)
	}),

	Requirement("P3-7.2-08", "bounds every kind of link, time after time", func(t *Probes) {
		in := inletsOf(t)
		in.overfill()
		in.overfill()
	}),

	Requirement("P3-7.2-10", "discards every kind of operation outside RUNNING", func(t *Probes) {
		in := inletsOf(t)
		t.Given("P3-7.2-08", func() { in.deliver(t.Number()) })
		for _, state := range []State{Ready, Idle} {
			t.Component("inlets").Bring(state, "receiver")
			in.receiver.Forget()
			in.send(t.Number())
			t.Component("inlets").Bring(Running, "receiver")
			t.Expect(in.receiver).To(HaveHandled())
		}
	}),

	Requirement("P3-7.2-11", "makes no callback to a client that is not RUNNING", func(t *Probes) {
		const briefTimeout = 100 * time.Millisecond
		client, server := t.Pair("asyncCalls", "client", "server")
		far := t.Far("asyncCalls/distant").SetAvailable(true)
		client.RequestServed("ask")
		for _, state := range []State{Ready, Idle} {
			server.Forget()
			_, id := client.OpenRequest(server, "ask")
			var sent *Seen
			t.Given("P4-10.1.1.2-03", func() { _, sent = requestFar(t, client, far, "ask", 2) })
			client.BeginRequest("distant_brief", 3)
			t.Component("asyncCalls").Bring(state, "client")
			t.Rest()
			client.Forget()
			server.Do(Respond("ask", id, 11))
			far.Reply(sent, 22)
			t.Pause(briefTimeout)
			t.Expect(client).To(HaveHandled())
			t.Component("asyncCalls").Bring(Running, "client")
			kept := client.Settled().Of(Response, "").Where(func(e Entry) bool { return e.Returned() == OK })
			t.Expect(kept).To(BeEmpty(), "no response after START")
		}
	}),
)

var _ = Clause("P3-7.2", AfterEachDeparture("P3-7.2-09", "has all the places of each link", func(t *Probes, d Departure) {
	in := inletsOf(t)
	for range 2 {
		in.receiver.Depart(d, func() { in.send(t.Number()) })
		in.receiver.Resume()
	}
	in.overfill()
})...)

// inlets is a receiver with a link of two places for each kind of operation and each kind of source.
type inlets struct {
	t        *Probes
	receiver *Module
	links    []inlet
}

type inlet struct {
	kind      protocol.Kind
	operation string
	send      func(n uint32)
}

func inletsOf(t *Probes) inlets {
	neighbour := t.SupervisorOf("inletsNear")
	sender, receiver := t.Pair("inlets", "sender", "receiver")
	requirer, provider := t.Far("inlets/farDesk"), t.Far("inlets/farFeed").SetAvailable(true)
	receiver.Flush()
	return inlets{t, receiver, []inlet{
		{Event, "own", func(n uint32) { sender.Do(Send("own", n)) }},
		{Event, "nearUp", func(n uint32) { neighbour.Do(Send("desk_up", n)) }},
		{Event, "nearDown", func(n uint32) { neighbour.Do(Send("feed_down", n)) }},
		{Event, "farUp", func(n uint32) { requirer.Send("up", n) }},
		{Event, "farDown", func(n uint32) { provider.Send("down", n) }},
		{Request, "farAsk", func(n uint32) { requirer.Ask("ask", n) }},
		{Updated, "ownLevel", func(n uint32) { sender.Do(Publication("ownLevel", n)...) }},
		{Updated, "nearLevel", func(n uint32) { neighbour.Do(Publication("feed_level", n)...) }},
		{Updated, "farLevel", func(n uint32) { provider.Send("level", n) }},
	}}
}

// of keeps the links of one kind.
func (in inlets) of(kind protocol.Kind) inlets {
	in.links = slices.DeleteFunc(slices.Clone(in.links), func(l inlet) bool { return l.kind != kind })
	return in
}

// send puts a number on each link, and gives it time to arrive.
func (in inlets) send(n uint32) {
	for _, l := range in.links {
		l.send(n)
	}
	in.t.Rest()
}

// deliver requires that a number comes through each link to a receiver that is free.
func (in inlets) deliver(n uint32) {
	in.receiver.Forget()
	in.send(n)
	for _, l := range in.links {
		in.t.Expect(in.receiver.Entry(l.kind, l.operation)).To(HaveValues(n))
	}
}

// overfill requires that each link of a busy receiver holds the first two of three calls.
func (in inlets) overfill() {
	t, numbers := in.t, []uint32{in.t.Number(), in.t.Number(), in.t.Number()}
	in.receiver.Hold().Forget()
	for _, n := range numbers {
		in.send(n)
	}
	in.receiver.Release()
	for _, l := range in.links {
		t.Expect(in.receiver).To(HaveEntries(l.kind, l.operation, 2))
	}
	journal := in.receiver.Settled()
	for _, l := range in.links {
		got := journal.Of(l.kind, l.operation)
		t.Expect(got).To(HaveLen(2), "just two of %v %s", l.kind, l.operation)
		if l.kind != Updated { // which may show a newer version
			t.Expect(got.Numbers()).In(got).To(Equal(numbers[:2]), "%v %s for %v", l.kind, l.operation, numbers[:2])
		}
	}
}
