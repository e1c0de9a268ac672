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
		user.ExpectAvailability("extra", false)
		user.ExpectAvailability("s", true)
	}),

	Requirement("P3-10-02", "leaves a service available when its component loses a provider", func(t *Probes) {
		best, user, far := t.SupervisorOf("availBest"), t.SupervisorOf("availUser"), t.Far("availBest/far")
		far.SetAvailable(true)
		best.GivenAvailability("far", true)
		far.SetAvailable(false)
		best.GivenAvailability("far", false)
		t.Rest()
		user.ExpectAvailability("extra", true)
	}),
)

var _ = Clause("P3-10.1",
	Requirement("P3-10.1-01", "starts with no service available", func(t *Probes) {
		t.Needs("availUser")
		t.Fresh()
		user := t.Untouched("availUser").Supervisor
		t.Given("P3-8.1.2-02", func() { t.Require(user.Answers(), "the supervisor runs", Text("no script was run")) })
		t.Holds(user.Call(GetAvailability("s")), 0)
		t.Holds(user.Call(GetAvailability("extra")), 0)
		t.Dormant("availBest").Supervisor.Offer("extra", true)
		user.GivenAvailability("extra", true)
	}),

	Requirement("P3-10.1-02", "tells requirers of a service that comes up", func(t *Probes) {
		best, user := t.Dormant("availBest").Supervisor, t.SupervisorOf("availUser")
		best.Offer("extra", true)
		user.ExpectAvailabilityNotice("extra", true)
	}),
)

var _ = Clause("P3-10.2",
	Requirement("P3-10.2-01", "delivers along wires only", func(t *Probes) {
		best, _, user := availabilityParties(t)
		solo := t.SupervisorOf("availSolo")
		best.Do(Send("s_down", 1))
		t.Given("events (P3-11.3-01)", func() { user.Expect(Event, "s_down", 1) })
		solo.ExpectEvents("s_down")
		user.ExpectEvents("extra_down")
	}),

	Requirement("P3-10.2-02 P3-11.4-01", "gives each requirer its own active provider", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		solo := t.SupervisorOf("availSolo")
		user.Do(Send("s_up", 1))
		solo.Do(Send("s_up", 2))
		best.Expect(Event, "s_up", 1)
		t.Holds(spare.Expect(Event, "s_up", 1)[0], 2)
	}),
)

var _ = Clause("P3-10.3",
	Requirement("P3-10.3-01", "withdraws the services of a failed supervisor", func(t *Probes) {
		best, user := t.SupervisorOf("availBest"), t.SupervisorOf("availUser")
		user.GivenAvailability("extra", true)
		t.Spoils()
		best.Start(Log("FATAL", "the supervisor gives up"))
		user.ExpectAvailability("extra", false)
		user.ExpectAvailability("s", false)
	}).In(Disruptive),

	Requirement("P3-10.3-02", "shuts down the modules of a failed supervisor", func(t *Probes) {
		best := t.Component("availBest")
		worker := best.Module("worker")
		worker.Do(Note(1))
		t.Spoils()
		best.Supervisor.Start(Log("FATAL", "the supervisor gives up"))
		t.ExpectStopped(worker)
	}).In(Disruptive),

	Requirement("P3-10.3-03", "delivers the events of the next provider", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		best.Offer("s", false)
		spare.Do(Send("s_down", 1))
		user.ExpectEvents("s_down", 1)
	}),

	Requirement("P3-10.3-04", "moves events to the next provider", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		best.Offer("s", false)
		user.Do(Send("s_up", 2))
		spare.ExpectEvents("s_up", 2)
	}),

	Requirement("P3-10.3-04", "moves events from a remote to a local provider", func(t *Probes) {
		spare, user, far := t.SupervisorOf("availSpare"), t.SupervisorOf("availMixed"), t.Far("availThird/s")
		far.SetAvailable(true)
		far.SetAvailable(false)
		user.Do(Send("s_up", 2))
		spare.ExpectEvents("s_up", 2)
	}),

	Requirement("P3-10.3-05", "moves requests to the next provider", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		best.Offer("s", false)
		user.BeginRequest("s_ask", 3).ExpectAnswer(3)
		spare.ExpectExactly(Request, "s_ask", 3)
	}),

	Requirement("P3-10.3-06", "takes the next provider for the writer", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		first, second := t.Number(), t.Number()
		best.Do(Publication("s_level", first)...)
		t.Given("data (P3-11.3-08)", func() { user.ExpectVersion("s_level", first) })
		best.Offer("s", false)
		t.Rest()
		spare.Do(Publication("s_level", second)...)
		user.ExpectVersion("s_level", second)
	}),

	Requirement("P3-11.3-09", "moves readers to what the next provider has published before", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		first, second := t.Number(), t.Number()
		spare.Do(Publication("s_level", second)...)
		best.Do(Publication("s_level", first)...)
		t.Given("data (P3-11.3-08)", func() { user.ExpectVersion("s_level", first) })
		best.Offer("s", false)
		user.ExpectVersion("s_level", second)
	}),

	Requirement("P3-10.3-07 P4-10.3.2-02", "notifies a change of provider", func(t *Probes) {
		best, _, user := availabilityParties(t)
		t.LeansOn("P4-11.4.1-02", func() {
			best.Offer("extra", false)
			user.ExpectAvailability("extra", false)
		})
		for _, available := range []bool{false, true} {
			user.Settled()
			user.Forget()
			best.Offer("s", available)
			user.Expect(ProviderChanged, "s", 1)
			user.ExpectExactly(ProviderChanged, "extra")
		}
	}),

	Requirement("P3-10.3-08 P4-10.3.1-02", "notifies the loss of the last provider, and its return", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		best.Offer("s", false)
		user.Settled()
		user.Forget()
		spare.Offer("s", false)
		user.GivenAvailability("s", false)
		user.ExpectAvailabilityNotice("s", false)
		spare.Offer("s", true)
		user.ExpectAvailabilityNotice("s", true)
		user.ExpectExactly(AvailabilityChanged, "extra")
	}),
)

// availabilityParties gives the supervisors of two available providers, the better first, and of their requirer.
func availabilityParties(t *Probes) (best, spare, user *Module) {
	return t.SupervisorOf("availBest"), t.SupervisorOf("availSpare"), t.SupervisorOf("availUser")
}
