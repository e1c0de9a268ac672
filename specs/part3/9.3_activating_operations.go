package part3

import (
	"slices"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-9.3",
	Requirement("P3-9.3-01", "activates a module by default", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver := queues.Module("sender"), queues.Module("receiver")
		sender.Do(Send("usual", 1))
		receiver.Expect(Event, "usual", 1)
		sender.Start(RequestSync("ask", 2))
		receiver.Expect(Request, "ask", 1)
	}),

	Requirement("P3-9.3-02", "leaves non-activating events and requests pending", func(t *Probes) {
		sender, receiver := activationModules(t)
		sender.Do(Send("quiet", 1))
		sender.Start(RequestSync("quietAsk", 2))
		receiver.ExpectHandled()
		receiver.Do(Note(0)) // a script is an activating event
		receiver.Expect(Event, "quiet", 1)
		receiver.Expect(Request, "quietAsk", 1)
	}),

	Requirement("P3-9.3-02", "leaves a non-activating response pending", func(t *Probes) {
		activation := t.Component("activationAsync")
		client, server := activation.Module("client"), activation.Supervisor
		server.Hold() // a script that came twice would activate the client, so the response must come after it
		client.Do(RequestAsync("ask", 1))
		server.Release()
		t.Given("P4-10.1.1.2-03", func() { server.Expect(protocol.Respond, "ask", 1) })
		client.ExpectHandled()
		server.Do(Send("loud", 2))
		client.Expect(Response, "ask", 1)
	}),

	Requirement("P3-9.3-03", "handles pending operations before the activating one", func(t *Probes) {
		sender, receiver := activationModules(t)
		for _, steps := range [][]Step{SendEach("quiet", 1, 2), Publication("quietLevel", t.Number()), {Send("quiet", 3)}} {
			sender.Do(steps...)
			t.Rest()
		}
		activationPending(t, receiver)
		sender.Do(Send("loud", 4))
		receiver.ExpectHandled("quiet", "quiet", "quietLevel", "quiet", "loud")
		receiver.ExpectEvents("quiet", 1, 2, 3)
	}),

	Requirement("P3-9.3-04", "postpones what arrives while pending operations are handled", func(t *Probes) {
		sender, receiver := activationModules(t)
		receiver.Do(On(Event, "quiet", 1, Busy()))
		sender.Do(Send("quiet", 1), Send("loud", 2))
		receiver.AwaitBusy()
		sender.Do(Send("quiet", 3))
		receiver.Release()
		receiver.ExpectHandled("quiet", "loud")
		sender.Do(Send("loud", 4))
		receiver.ExpectHandled("quiet", "loud", "quiet", "loud")
	}),

	Requirement("P3-9.3-05", "counts waiting calls for each link", func(t *Probes) {
		queues := t.Component("queues")
		receiver := queues.Module("receiver").Hold()
		queues.Module("sender").Do(slices.Concat(SendEach("narrow", 1, 2), SendEach("two", 3, 4), SendEach("wide", 5, 6, 7))...)
		receiver.Release()
		receiver.ExpectEvents("two", 3, 4)
		receiver.ExpectEventSet("joint", 1, 5, 6, 7)
	}),

	Requirement("P3-9.3-07", "tells the client of a request that finds its link full", func(t *Probes) {
		queues := t.Component("queues")
		receiver := queues.Module("receiver").Hold()
		first := queues.Module("sender").Start(RequestSync("ask", 1))
		t.Await(t.Patience(), first.Begun)
		t.Rest()
		queuesExpectRefusal(t, queues.Module("other"))
		receiver.Release()
		receiver.ExpectExactly(Request, "ask", 1)
	}),

	Requirement("P3-9.3-08", "activates a reader only by a notification on an activating link", func(t *Probes) {
		sender, receiver := activationModules(t)
		sender.Do(slices.Concat(Publication("quietLevel", t.Number()), Publication("polledLevel", t.Number()))...)
		receiver.ExpectHandled()
		sender.Do(Publication("loudLevel", t.Number())...)
		receiver.ExpectHandled("quietLevel", "loudLevel")
	}),

	Requirement("P3-9.3-09", "activates a module for a lifecycle operation", func(t *Probes) {
		sender, receiver := activationModules(t)
		sender.Do(Send("quiet", 1))
		activationPending(t, receiver)
		t.Component("activation").Supervisor.Do(Command(Stop, "receiver"))
		receiver.Expect(EntryPoint, Stop.String(), 1)
	}),
)

func activationModules(t *Probes) (sender, receiver *Module) {
	activation := t.Component("activation")
	return activation.Module("sender"), activation.Module("receiver")
}

// activationPending shows, as a precondition, that what was sent has not activated the module.
func activationPending(t *Probes, receiver *Module) {
	t.Given("P3-9.3-02 P3-9.3-08", func() { receiver.ExpectHandled() })
}
