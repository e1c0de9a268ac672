package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.3",
	Requirement("P3-7.3-01", "delivers an event's parameters, or none", func(t *Probes) {
		user, provider, far := t.Component("eventsUser"), t.Component("eventsMain").Supervisor, t.Far("eventsUser/far")
		far.SetAvailable(true)
		const minusTwo, half = 0xFFFFFFFE, 0x3F000000
		values, mark := []uint32{200, minusTwo, 0x89ABCDEF, half, 1}, t.Mark()
		user.Supervisor.Do(Send("mixed", values...), Send("bare"))
		t.Holds(user.Module("left").Expect(Event, "mixed", 1)[0], values...)
		t.Holds(user.Module("left").Expect(Event, "bare", 1)[0])
		t.Holds(provider.Expect(Event, "talk_mixed", 1)[0], values...)
		t.Holds(provider.Expect(Event, "talk_bare", 1)[0])
		far.ExpectEvent(mark, "mixed", values...)
		far.ExpectEvent(mark, "bare")
	}),

	Requirement("P3-7.3-02 P4-11.1.3-02", "does not block the sender", func(t *Probes) {
		queues := t.Component("queues")
		queues.Module("receiver").Hold()
		sender := queues.Module("sender")
		if script := sender.Start(SendEach("two", 1, 2, 3)...); !t.Await(t.Patience(), script.Finished) {
			t.Lacking("the return of three calls of Send while the receiver is busy", sender.Journal())
		}
		t.Cite(sender.Journal())
	}),

	Requirement("P3-7.3-04", "reports the loss of an event", func(t *Probes) {
		handler, queues := t.FaultHandler(), t.Component("queues")
		sender, receiver := queues.Module("sender"), queues.Module("receiver").Hold()
		overflows := func() Journal {
			return handler.Journal().Of(Fault, "").Where(func(e Entry) bool { return e.ErrorType() == FaultOverflow })
		}
		sender.Do(SendEach("two", 1, 2)...)
		handler.Settled()
		t.Require(len(overflows()) == 0, "no OVERFLOW while the events fit", overflows())
		receiver.Release()
		receiver.Settled()
		t.Overflow(sender, receiver, "two")
		if !t.Await(t.Patience(), func() bool { return len(overflows()) > 0 }) {
			t.Lacking("a fault notification of OVERFLOW", handler.Journal().Of(Fault, ""))
		}
		t.Cite(overflows())
	}),

	Requirement("P3-7.3-05 P4-11.1.3-02", "gives an event to every receiver of its link", func(t *Probes) {
		user, provider, far := t.Component("eventsUser"), t.Component("eventsMain"), t.Far("eventsUser/far")
		far.SetAvailable(true)
		mark := t.Mark()
		user.Supervisor.Do(Send("fan", 1))
		user.Module("left").ExpectEvents("fan", 1)
		user.Module("right").ExpectEvents("fan", 1)
		provider.Supervisor.ExpectEvents("up", 1)
		far.ExpectEvent(mark, "up", 1)
	}),

	Requirement("P3-7.3-06", "sends an event to the provider of lowest rank alone", func(t *Probes) {
		user, spare := t.Component("eventsUser").Supervisor, t.Component("eventsSpare").Supervisor
		t.Given("events to a provider (P3-7.3.2-01)", func() {
			t.Rest()
			user.Do(Send("up", 1))
			spare.ExpectEvents("talk_up", 1)
		})
		best := t.Component("eventsMain").Supervisor
		spare.Forget()
		t.Rest()
		user.Do(Send("up", 2))
		best.ExpectEvents("up", 2)
		spare.ExpectEvents("talk_up")
	}),
)

var _ = Clause("P3-7.3.1",
	Requirement("P3-7.3.1-01", "queues a provider's event at the requirer", func(t *Probes) {
		user, provider := t.Component("eventsUser").Supervisor, t.Component("eventsMain").Supervisor
		requirer, far := t.Far("eventsMain/talk"), t.Far("eventsUser/far")
		far.SetAvailable(true)
		user.Hold()
		mark := t.Mark()
		provider.Do(Send("talk_down", 1))
		requirer.ExpectEvent(mark, "down", 1)
		far.Send("down", 2)
		user.Release()
		user.ExpectEventSet("down", 1, 2)
	}),
)

var _ = Clause("P3-7.3.2",
	Requirement("P3-7.3.2-01", "queues a requirer's event at the provider", func(t *Probes) {
		user, provider := t.Component("eventsUser").Supervisor, t.Component("eventsMain").Supervisor
		requirer, far := t.Far("eventsMain/talk"), t.Far("eventsUser/far")
		far.SetAvailable(true)
		provider.Hold()
		mark := t.Mark()
		user.Do(Send("up", 1))
		far.ExpectEvent(mark, "up", 1)
		requirer.Send("up", 2)
		provider.Release()
		provider.ExpectEventSet("up", 1, 2)
	}),
)
