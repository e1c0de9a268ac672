package part3

import (
	"slices"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-9",
	Requirement("P3-9-01", "runs one entry point of a module at a time", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver := queues.Module("sender"), queues.Module("receiver").Hold()
		sender.Do(append(Publication("level", t.Number()), Send("usual", 1))...)
		sender.Start(RequestSync("ask", 2))
		t.Expect(receiver).To(HaveHandled())
		receiver.Release()
		t.Given("the delivery of operations (P3-7.8-01)", func() {
			t.Expect(receiver).To(HaveEntries(Updated, "level", 1))
			t.Expect(receiver).To(HaveEntries(Event, "usual", 1))
			t.Expect(receiver).To(HaveEntries(Request, "ask", 1))
		})
	}),

	Requirement("P3-9.3-01", "activates a module by default", func(t *Probes) {
		sender, receiver := t.Pair("queues", "sender", "receiver")
		sender.Do(Send("usual", 1))
		t.Expect(receiver).To(HaveEntries(Event, "usual", 1))
		sender.Start(RequestSync("ask", 2))
		t.Expect(receiver).To(HaveEntries(Request, "ask", 1))
	}),

	Requirement("P3-9.3-02", "leaves non-activating events and requests pending", func(t *Probes) {
		sender, receiver := activationModules(t)
		sender.Do(Send("quiet", 1))
		sender.Start(RequestSync("quietAsk", 2))
		t.Expect(receiver).To(HaveHandled())
		receiver.Do(Note(0)) // a script is an activating event
		t.Expect(receiver).To(HaveEntries(Event, "quiet", 1))
		t.Expect(receiver).To(HaveEntries(Request, "quietAsk", 1))
	}),

	Requirement("P3-9.3-02", "leaves a non-activating response pending", func(t *Probes) {
		activation := t.Component("activationAsync")
		client, server := activation.Module("client"), activation.Supervisor
		server.Hold() // a script that came twice would activate the client, so the response must come after it
		client.Do(RequestAsync("ask", 1))
		server.Release()
		server.GivenEntry("P4-10.1.1.2-03", protocol.Respond, "ask")
		t.Expect(client).To(HaveHandled())
		server.Do(Send("loud", 2))
		t.Expect(client).To(HaveEntries(Response, "ask", 1))
	}),

	Requirement("P3-9.3-03", "handles pending operations before the activating one", func(t *Probes) {
		sender, receiver := activationModules(t)
		for _, steps := range [][]Step{SendEach("quiet", 1, 2), Publication("quietLevel", t.Number()), {Send("quiet", 3)}} {
			sender.Do(steps...)
			t.Rest()
		}
		activationPending(t, receiver)
		sender.Do(Send("loud", 4))
		t.Expect(receiver).To(HaveHandled("quiet", "quiet", "quietLevel", "quiet", "loud"))
		t.Expect(receiver).To(HaveReceived("quiet", 1, 2, 3))
	}),

	Requirement("P3-9.3-04", "postpones what arrives while pending operations are handled", func(t *Probes) {
		sender, receiver := activationModules(t)
		receiver.Do(On(Event, "quiet", 1, Busy()))
		sender.Do(Send("quiet", 1), Send("loud", 2))
		receiver.AwaitBusy()
		sender.Do(Send("quiet", 3))
		receiver.Release()
		t.Expect(receiver).To(HaveHandled("quiet", "loud"))
		sender.Do(Send("loud", 4))
		t.Expect(receiver).To(HaveHandled("quiet", "loud", "quiet", "loud"))
	}),

	Requirement("P3-9.3-05", "counts waiting calls for each link", func(t *Probes) {
		queues := t.Component("queues")
		receiver := queues.Module("receiver").Hold()
		queues.Module("sender").Do(slices.Concat(SendEach("narrow", 1, 2), SendEach("two", 3, 4), SendEach("wide", 5, 6, 7))...)
		receiver.Release()
		t.Expect(receiver).To(HaveReceived("two", 3, 4))
		t.Expect(receiver).To(HaveReceivedInAnyOrder("joint", 1, 5, 6, 7))
	}),

	Requirement("P3-9.3-06", "bounds the calls that are pending on a non-activating link, time after time", func(t *Probes) {
		sender, receiver := activationModules(t)
		for range 2 {
			sender.Do(SendEach("quiet", 1, 2, 3, 4, 5, 6, 7, 8, 9)...)
			activationPending(t, receiver)
			t.Expect(receiver.Settled().Of(Event, "quiet").Numbers()).In(receiver.Journal()).To(Equal([]uint32{1, 2, 3, 4, 5, 6, 7, 8}), "the first eight")
			receiver.Forget()
		}
	}),

	Requirement("P3-9.3-02", "leaves a non-activating event pending after a restart, too", func(t *Probes) {
		sender, receiver := activationModules(t)
		for _, d := range Departures[:3] {
			receiver.Depart(d, func() { sender.Do(Send("quiet", 1), Send("loud", 2), Send("quiet", 3)) })
			receiver.Resume()
			sender.Do(Send("quiet", 4))
			t.Expect(receiver).To(HaveHandled())
		}
	}),

	Requirement("P3-9.3-07", "tells the client of a request that finds its link full", func(t *Probes) {
		queues := t.Component("queues")
		receiver := queues.Module("receiver").Hold()
		first := queues.Module("sender").Start(RequestSync("ask", 1))
		t.Wait(first.Begun)
		t.Rest()
		t.Expect(queues.Module("other").BeginRequest("ask", 2).Outcome()).To(HaveStatus(NoResponse))
		receiver.Release()
		t.Expect(receiver).To(HaveJust(Request, "ask", 1))
	}),

	Requirement("P3-9.3-08", "activates a reader only by a notification on an activating link", func(t *Probes) {
		sender, receiver := activationModules(t)
		sender.Do(slices.Concat(Publication("quietLevel", t.Number()), Publication("polledLevel", t.Number()))...)
		t.Expect(receiver).To(HaveHandled())
		sender.Do(Publication("loudLevel", t.Number())...)
		t.Expect(receiver).To(HaveHandled("quietLevel", "loudLevel"))
	}),

	Requirement("P3-9.3-10", "leaves pending at one receiver what other components and platforms send", func(t *Probes) {
		neighbour, far := t.SupervisorOf("inletsNear"), t.Far("inlets/farDesk")
		inlets := t.Component("inlets")
		receiver := inlets.Module("receiver")
		t.Rest()
		receiver.Flush()
		far.Ask("quietAsk", 1)
		far.Send("quiet", 2)
		neighbour.Do(Send("desk_quiet", 3))
		for _, activated := range []*Module{inlets.Module("sender"), inlets.Supervisor} {
			t.Expect(activated).To(HaveEntries(Event, "quiet", 2))
		}
		t.Expect(receiver).To(HaveHandled())
		far.Send("up", 4)
		t.Expect(receiver).To(HaveEntries(Request, "quietAsk", 1))
		t.Expect(receiver).To(HaveEntries(Event, "quiet", 2))
	}),

	Requirement("P3-9.3-09", "activates a module for a lifecycle operation", func(t *Probes) {
		sender, receiver := activationModules(t)
		sender.Do(Send("quiet", 1))
		activationPending(t, receiver)
		t.Component("activation").Supervisor.Do(Command(Stop, "receiver"))
		t.Expect(receiver).To(HaveEntries(EntryPoint, Stop.String(), 1))
	}),
)

func activationModules(t *Probes) (sender, receiver *Module) {
	activation := t.Component("activation")
	return activation.Module("sender"), activation.Module("receiver")
}

// activationPending shows, as a precondition, that what was sent has not activated the module.
func activationPending(t *Probes, receiver *Module) {
	t.Given("P3-9.3-02 P3-9.3-08", func() { t.Expect(receiver).To(HaveHandled()) })
}
