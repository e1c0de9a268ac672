package part3

import (
	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.3",
	Requirement("P3-7.3-01", "delivers an event's parameters, or none", func(t *Probes) {
		user, provider, far := t.Component("eventsUser"), t.Component("eventsMain").Supervisor, t.Far("eventsUser/far").SetAvailable(true)
		const minusTwo, half = 0xFFFFFFFE, 0x3F000000
		values, mark := []uint32{200, minusTwo, 0x89ABCDEF, half, 1}, t.Mark()
		user.Supervisor.Do(Send("mixed", values...), Send("bare"))
		t.Expect(user.Module("left").Entry(Event, "mixed")).To(HaveValues(values...))
		t.Expect(user.Module("left").Entry(Event, "bare")).To(HaveValues())
		t.Expect(provider.Entry(Event, "talk_mixed")).To(HaveValues(values...))
		t.Expect(provider.Entry(Event, "talk_bare")).To(HaveValues())
		t.Expect(far).To(GetOneEvent(mark, "mixed", values...))
		t.Expect(far).To(GetOneEvent(mark, "bare"))
	}),

	Requirement("P3-7.3-02 P4-11.1.3-02", "does not block the sender", func(t *Probes) {
		queues := t.Component("queues")
		queues.Module("receiver").Hold()
		t.Expect(queues.Module("sender").Start(SendEach("two", 1, 2, 3)...)).To(Finish("while the receiver is busy"))
	}),

	Requirement("P3-7.3-04", "reports the loss of an event", func(t *Probes) {
		handler, queues := t.FaultHandler(), t.Component("queues")
		sender, receiver := queues.Module("sender"), queues.Module("receiver").Hold()
		sender.Do(SendEach("two", 1, 2)...)
		t.Expect(handler.Settled().Reports(FaultOverflow)).To(BeEmpty(), "no OVERFLOW while the events fit")
		receiver.Release()
		receiver.Settled()
		t.Overflow(sender, receiver, "two")
		t.Expect(handler).To(BeToldOf(FaultOverflow))
	}),

	Requirement("P3-7.3-05 P4-11.1.3-02", "gives an event to every receiver of its link", func(t *Probes) {
		user, provider, far := t.Component("eventsUser"), t.Component("eventsMain"), t.Far("eventsUser/far").SetAvailable(true)
		mark := t.Mark()
		user.Supervisor.Do(Send("fan", 1))
		t.Expect(user.Module("left")).To(HaveReceived("fan", 1))
		t.Expect(user.Module("right")).To(HaveReceived("fan", 1))
		t.Expect(provider.Supervisor).To(HaveReceived("up", 1))
		t.Expect(far).To(GetOneEvent(mark, "up", 1))
	}),

	Requirement("P3-7.3-06", "sends an event to the provider of lowest rank alone", func(t *Probes) {
		user, spare := t.Component("eventsUser").Supervisor, t.Component("eventsSpare").Supervisor
		t.Given("events to a provider (P3-7.3.2-01)", func() {
			t.Rest()
			user.Do(Send("up", 1))
			t.Expect(spare).To(HaveReceived("talk_up", 1))
		})
		best := t.Component("eventsMain").Supervisor
		spare.Forget()
		t.Rest()
		user.Do(Send("up", 2))
		t.Expect(best).To(HaveReceived("up", 2))
		t.Expect(spare).To(HaveReceived("talk_up"))
	}),

	Requirement("P3-7.3.1-01", "queues a provider's event at the requirer", func(t *Probes) {
		user, provider := t.Component("eventsUser").Supervisor, t.Component("eventsMain").Supervisor
		requirer, far := t.Far("eventsMain/talk"), t.Far("eventsUser/far").SetAvailable(true)
		user.Hold()
		mark := t.Mark()
		provider.Do(Send("talk_down", 1))
		t.Expect(requirer).To(GetOneEvent(mark, "down", 1))
		far.Send("down", 2)
		user.Release()
		t.Expect(user).To(HaveReceivedInAnyOrder("down", 1, 2))
	}),

	Requirement("P3-7.3.2-01", "queues a requirer's event at the provider", func(t *Probes) {
		user, provider := t.Component("eventsUser").Supervisor, t.Component("eventsMain").Supervisor
		requirer, far := t.Far("eventsMain/talk"), t.Far("eventsUser/far").SetAvailable(true)
		provider.Hold()
		mark := t.Mark()
		user.Do(Send("up", 1))
		t.Expect(far).To(GetOneEvent(mark, "up", 1))
		requirer.Send("up", 2)
		provider.Release()
		t.Expect(provider).To(HaveReceivedInAnyOrder("up", 1, 2))
	}),
)
