package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-10",
	Requirement("P3-10-01", "keeps an availability for each service", func(t *Probes) {
		best, user := t.Dormant("availBest").Supervisor, t.SupervisorOf("availUser")
		best.Offer("s", true)
		best.Offer("extra", true)
		best.Offer("extra", false)
		t.Expect(user).To(FindAvailable("extra", false))
		t.Expect(user).To(FindAvailable("s", true))
	}),

	Requirement("P3-10-02", "leaves a service available when its component loses a provider", func(t *Probes) {
		best, user, far := t.SupervisorOf("availBest"), t.SupervisorOf("availUser"), t.Far("availBest/far").SetAvailable(true)
		best.GivenAvailability("far", true)
		far.SetAvailable(false)
		best.GivenAvailability("far", false)
		t.Rest()
		t.Expect(user).To(FindAvailable("extra", true))
	}),

	Requirement("P3-10.1-01", "starts with no service available", func(t *Probes) {
		t.Needs("availUser")
		t.Fresh()
		user := t.Untouched("availUser").Supervisor
		t.Given("P3-8.1.2-02", func() { t.Expect(user).To(Run("has been started")) })
		t.Expect(user.Call(GetAvailability("s"))).To(HaveValues(0))
		t.Expect(user.Call(GetAvailability("extra"))).To(HaveValues(0))
		t.Dormant("availBest").Supervisor.Offer("extra", true)
		user.GivenAvailability("extra", true)
	}),

	Requirement("P3-10.1-02", "tells requirers of a service that comes up", func(t *Probes) {
		best, user := t.Dormant("availBest").Supervisor, t.SupervisorOf("availUser")
		best.Offer("extra", true)
		t.Expect(user).To(BeToldAvailable("extra", true))
	}),

	Requirement("P3-10.2-01", "delivers along wires only", func(t *Probes) {
		best, _, user := availabilityParties(t)
		solo := t.SupervisorOf("availSolo")
		best.Do(Send("s_down", 1))
		user.GivenEntry("events (P3-11.3-01)", Event, "s_down")
		t.Expect(solo).To(HaveReceived("s_down"))
		t.Expect(user).To(HaveReceived("extra_down"))
	}),

	Requirement("P3-10.2-02 P3-11.4-01", "gives each requirer its own active provider", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		solo := t.SupervisorOf("availSolo")
		user.Do(Send("s_up", 1))
		solo.Do(Send("s_up", 2))
		t.Expect(best).To(HaveEntries(Event, "s_up", 1))
		t.Expect(spare.Entry(Event, "s_up")).To(HaveValues(2))
	}),

	Requirement("P3-10.3-01", "withdraws the services of a failed supervisor", func(t *Probes) {
		best, user := t.SupervisorOf("availBest"), t.SupervisorOf("availUser")
		user.GivenAvailability("extra", true)
		t.Spoils()
		best.Start(Log("FATAL", "the supervisor gives up"))
		t.Expect(user).To(FindAvailable("extra", false))
		t.Expect(user).To(FindAvailable("s", false))
	}).In(Disruptive),

	Requirement("P3-10.3-02", "shuts down the modules of a failed supervisor", func(t *Probes) {
		best := t.Component("availBest")
		worker := best.Module("worker")
		worker.Do(Note(1))
		t.Spoils()
		best.Supervisor.Start(Log("FATAL", "the supervisor gives up"))
		t.Expect([]*Module{worker}).To(CeaseToRun())
	}).In(Disruptive),

	Requirement("P3-10.3-03", "delivers the events of the next provider", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		best.Offer("s", false)
		spare.Do(Send("s_down", 1))
		t.Expect(user).To(HaveReceived("s_down", 1))
	}),

	Requirement("P3-10.3-04", "moves events to the next provider", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		best.Offer("s", false)
		user.Do(Send("s_up", 2))
		t.Expect(spare).To(HaveReceived("s_up", 2))
	}),

	Requirement("P3-10.3-04", "moves events from a remote to a local provider", func(t *Probes) {
		spare, user, far := t.SupervisorOf("availSpare"), t.SupervisorOf("availMixed"), t.Far("availThird/s").SetAvailable(true)
		far.SetAvailable(false)
		user.Do(Send("s_up", 2))
		t.Expect(spare).To(HaveReceived("s_up", 2))
	}),

	Requirement("P3-10.3-05", "moves requests to the next provider", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		best.Offer("s", false)
		t.Expect(user.BeginRequest("s_ask", 3)).To(BeAnswered(3))
		t.Expect(spare).To(HaveJust(Request, "s_ask", 3))
	}),

	Requirement("P3-10.3-06", "takes the next provider for the writer", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		first, second := t.Number(), t.Number()
		best.Do(Publication("s_level", first)...)
		t.Given("data (P3-11.3-08)", func() { t.Expect(user).To(HaveVersion("s_level", first)) })
		best.Offer("s", false)
		t.Rest()
		spare.Do(Publication("s_level", second)...)
		t.Expect(user).To(HaveVersion("s_level", second))
	}),

	Requirement("P3-10.3-07 P4-10.3.2-02", "notifies a change of provider", func(t *Probes) {
		best, _, user := availabilityParties(t)
		t.LeansOn("P4-11.4.1-02", func() {
			best.Offer("extra", false)
			t.Expect(user).To(FindAvailable("extra", false))
		})
		for _, available := range []bool{false, true} {
			user.Drain()
			best.Offer("s", available)
			t.Expect(user).To(HaveEntries(ProviderChanged, "s", 1))
			t.Expect(user).To(HaveJust(ProviderChanged, "extra"))
		}
	}),

	Requirement("P3-10.3-08 P4-10.3.1-02", "notifies the loss of the last provider, and its return", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		best.Offer("s", false)
		user.Drain()
		spare.Offer("s", false)
		user.GivenAvailability("s", false)
		t.Expect(user).To(BeToldAvailable("s", false))
		spare.Offer("s", true)
		t.Expect(user).To(BeToldAvailable("s", true))
		t.Expect(user).To(HaveJust(AvailabilityChanged, "extra"))
	}),
)

// availabilityParties gives the supervisors of two available providers, the better first, and of their requirer.
func availabilityParties(t *Probes) (best, spare, user *Module) {
	return t.SupervisorOf("availBest"), t.SupervisorOf("availSpare"), t.SupervisorOf("availUser")
}
