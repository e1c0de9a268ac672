package part3

import (
	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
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

	Requirement("P3-7.3-01", "delivers another platform's event that has no parameters", func(t *Probes) {
		provider, far := t.SupervisorOf("eventsMain"), t.Far("eventsMain/talk")
		t.LeansOnEventsIn()
		far.Send("bare")
		t.Expect(provider.Entry(Event, "talk_bare")).To(HaveValues())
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

	Requirement("P3-7.3-01", "delivers each of several equal events, zero among them", func(t *Probes) {
		sender, receiver := t.Pair("queues", "sender", "receiver")
		receiver.Hold()
		sender.Do(SendEach("usual", 0, 0, 5, 5)...)
		receiver.Release()
		sender.Do(Send("usual", 5))
		t.Expect(receiver).To(HaveReceivedInAnyOrder("usual", 0, 0, 5, 5, 5))
	}),

	Requirement("P3-7.3-07", "carries events between protection domains", func(t *Probes) { eventsApart(t, "domains") }),
	Requirement("P3-7.3-08", "carries events between computing nodes", func(t *Probes) { eventsApart(t, "nodes") }),

	Requirement("P3-7.3-09", "serves the other receivers while one is full or stopped", func(t *Probes) {
		crowdServed(t, Event, "news", func(n uint32) []Step { return SendEach("news", n) })
	}),

	Requirement("P3-7.3-10", "reports each lost event, from every source", func(t *Probes) {
		handler, in := t.FaultHandler(), inletsOf(t).of(Event)
		t.LeansOn("P3-7.2-08", func() {
			in.receiver.Release()
			in.receiver.Drain()
			in.overfill()
		})
		in.receiver.Hold()
		in.send(1)
		in.send(2)
		for _, l := range append(in.links, in.links[0]) {
			handler.Drain()
			l.send(3)
			t.Expect(handler).To(BeToldOf(FaultOverflow))
		}
	}),
)

// apartModules gives the provider and the three requirers of the feature domains or nodes.
func apartModules(t *Probes, feature string) (provider *Module, requirers []*Module) {
	for _, place := range []string{"Home", "Beside", "Away"} {
		requirers = append(requirers, t.SupervisorOf(feature+place))
	}
	provider = t.SupervisorOf(feature + "Provider")
	for _, m := range requirers {
		m.GivenAvailability("wanted", true)
	}
	return provider, requirers
}

func eventsApart(t *Probes, feature string) {
	provider, requirers := apartModules(t, feature)
	provider.Do(SendEach("offered_down", 4, 5)...)
	for i, m := range requirers {
		m.Do(Send("wanted_up", uint32(i)+1))
		t.Expect(m).To(HaveReceived("wanted_down", 4, 5))
	}
	t.Expect(provider).To(HaveReceivedInAnyOrder("offered_up", 1, 2, 3))
}

// crowdServed has three senders take turns on one link, while each of its receivers in turn is busy, and then stopped.
func crowdServed(t *Probes, kind protocol.Kind, operation string, send func(n uint32) []Step) {
	crowd, fars := t.Component("crowd"), []Far{t.Far("crowdFar/desk"), t.Far("crowdThird/desk")}
	receivers, fifoSizes := []string{"left", "middle", "right"}, []int{1, 3, 2}
	reachAllBut := func(odd string, senders ...string) {
		for _, sender := range senders {
			n, mark := t.Number(), t.Mark()
			crowd.Module(sender).Do(send(n)...)
			for _, name := range receivers {
				if m := crowd.Module(name); name != odd {
					t.Expect(m.Entry(kind, operation)).To(HaveValues(n))
					m.Forget()
				}
			}
			for _, far := range fars {
				t.Expect(far.Holding(operation, n)).To(ComeAfter(mark))
			}
		}
	}
	for i, odd := range receivers {
		m := crowd.Module(odd).Hold()
		reachAllBut(odd, "first", "second", "third", "first", "third")
		m.Release()
		t.Expect(m).To(HaveEntries(kind, operation, fifoSizes[i]))
		held := m.Settled().Of(kind, operation)
		t.Expect(held).To(HaveLen(fifoSizes[i]), "just the %d that this receiver's fifoSize allows", fifoSizes[i])
		for _, state := range []State{Ready, Idle} {
			crowd.Bring(state, odd)
			reachAllBut(odd, "second")
		}
		t.Rest()
		m.Resume()
	}
	reachAllBut("", "third")
}
