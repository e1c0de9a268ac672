package part3

import (
	"slices"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-11",
	Requirement("P3-11.2-01", "prefers the smallest rank, also when it returns", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		taken := func(n int) func() bool {
			return func() bool { return len(best.Journal().Of(Event, "s_up"))+len(spare.Journal().Of(Event, "s_up")) >= n }
		}
		rankedSend(t, user, 1, taken(1))
		t.Expect(best).To(HaveReceived("s_up", 1))
		best.Offer("s", false)
		best.Offer("s", true)
		rankedSend(t, user, 2, taken(2))
		t.Expect(best).To(HaveReceived("s_up", 1, 2))
	}),

	Requirement("P3-11.2-01", "ranks remote and local providers together", func(t *Probes) {
		spare, user, far := t.SupervisorOf("availSpare"), t.SupervisorOf("availMixed"), t.Far("availThird/s").SetAvailable(true)
		mark := t.Mark()
		rankedSend(t, user, 1, func() bool {
			return t.First(mark, far.Carrying("up")) != nil || len(spare.Journal().Of(Event, "s_up")) > 0
		})
		t.Expect(far).To(GetOneEvent(mark, "up", 1))
	}),

	Requirement("P3-11.3-01 P3-11.3-07", "serves every requirer of a provider", func(t *Probes) {
		t.Dormant("availBest")
		spare := t.SupervisorOf("availSpare")
		users := []*Module{t.SupervisorOf("availUser"), t.SupervisorOf("availSolo")}
		spare.Do(Send("s_down", 1))
		for _, user := range users {
			t.Expect(user).To(HaveReceived("s_down", 1))
			n := t.Number()
			t.Expect(user.BeginRequest("s_ask", n)).To(BeAnswered(n))
		}
	}),

	Requirement("P3-11.3-02", "drops the events of a provider that is not active", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		spare.Do(Send("s_down", 1))
		best.Do(Send("s_down", 2))
		t.Expect(user).To(HaveReceived("s_down", 2))
	}),

	Requirement("P3-11.3-04", "sends events to the active provider alone", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		user.Do(Send("s_up", 1))
		t.Given("ranks (P3-11.2-01)", func() { t.Expect(best).To(HaveReceived("s_up", 1)) })
		t.Expect(spare).To(HaveReceived("s_up"))
	}),

	Requirement("P3-11.3-03", "delivers the events of any provider on a multicast wire", func(t *Probes) {
		best, spare, user := t.SupervisorOf("castBest"), t.SupervisorOf("castSpare"), t.SupervisorOf("castUser")
		spare.Do(Send("s_down", 1))
		best.Do(Send("s_down", 2))
		t.Expect(user).To(HaveReceivedInAnyOrder("s_down", 1, 2))
	}),

	Requirement("P3-11.3-05", "sends events to any provider on a multicast wire", func(t *Probes) {
		best, spare, user := t.SupervisorOf("castBest"), t.SupervisorOf("castSpare"), t.SupervisorOf("castUser")
		user.Do(Send("s_up", 1))
		t.Expect(best).To(HaveReceived("s_up", 1))
		t.Expect(spare).To(HaveReceived("s_up", 1))
	}),

	Requirement("P3-11.3-08", "reads the data of the active provider", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		latest := t.Number()
		best.Do(Publication("s_level", t.Number())...)
		best.Do(Publication("s_level", latest)...)
		spare.Do(Publication("s_level", t.Number())...)
		t.Rest()
		t.Expect(user).To(HaveVersion("s_level", latest))
	}),

	Requirement("P3-11.3-09", "moves readers to what the next provider has published before", func(t *Probes) {
		best, spare, user := availabilityParties(t)
		first, second := t.Number(), t.Number()
		spare.Do(Publication("s_level", second)...)
		best.Do(Publication("s_level", first)...)
		t.Given("data (P3-11.3-08)", func() { t.Expect(user).To(HaveVersion("s_level", first)) })
		best.Offer("s", false)
		t.Expect(user).To(HaveVersion("s_level", second))
	}),

	Requirement("P3-11.3-09", "takes the old provider's data from readers, though the next has published none", func(t *Probes) {
		t.Needs("availBest")
		t.NeedsRestart()
		t.Fresh()
		best, _, user := availabilityParties(t)
		old := t.SeedVersion(best, user, "s_level")
		best.Offer("s", false)
		user.GivenEntry("P4-10.3.2-02", protocol.ProviderChanged, "s")
		t.Rest()
		read := user.ReadVersion("s_level")
		t.Expect(read.Returned() == OK && read.Value() == old).In(read).To(BeFalse(), "not the value %d of the provider that has gone", old)
	}),

	Requirement("P3-11.3-10 P3-11.4-03", "keeps each provider's data apart", func(t *Probes) {
		best, spare, _ := availabilityParties(t)
		first, second := t.Number(), t.Number()
		spare.Do(Publication("s_level", second)...)
		best.Do(Publication("s_level", first)...)
		t.Rest()
		for i, provider := range []*Module{spare, best} {
			get := provider.Do(GetWrite("s_level", 0), CancelWrite("s_level", 0))[0]
			t.Given("P4-11.1.2.5-03", func() { t.Expect(get).NotTo(HaveField("Returned()", ResourceNotAvailable), "a copy for the writer") })
			t.Expect(get).To(HaveValues([]uint32{second, first}[i]))
		}
	}),

	Requirement("P3-11.3-11", "drops a local event to an unavailable service", func(t *Probes) {
		spare, solo := t.SupervisorOf("availSpare"), t.SupervisorOf("availSolo")
		spare.Offer("s", false)
		solo.Do(Send("s_up", 1))
		t.Rest()
		spare.Offer("s", true)
		solo.Do(Send("s_up", 2))
		t.Expect(spare).To(HaveReceived("s_up", 2))
	}),

	Requirement("P3-11.3-12", "drops events on an unavailable service at both ends of the ELI", func(t *Probes) {
		best, requirer, provider := t.SupervisorOf("availBest"), t.Far("availFar/s"), t.Far("availBest/far")
		mark := t.Mark()
		best.Offer("s", false)
		requirer.Send("up", 1)
		best.Do(Send("far_up", 1))
		t.Rest()
		best.Offer("s", true)
		provider.SetAvailable(true)
		requirer.Send("up", 2)
		best.Do(Send("far_up", 2))
		t.Expect(best).To(HaveReceived("s_up", 2))
		t.Expect(provider).To(GetOneEvent(mark, "up", 2))
	}),

	refusedAtOnce("P3-11.3-13", "sync", "a synchronous"),
	refusedAtOnce("P3-11.3-13", "async", "an asynchronous"),

	Requirement("P3-11.3-14", "gives the server of an unavailable service no request, then or later", func(t *Probes) {
		spare, solo := t.SupervisorOf("availSpare"), t.SupervisorOf("availSolo")
		solo.RequestServed("s_ask")
		spare.Offer("s", false)
		spare.Forget()
		request := solo.BeginRequest("s_ask", 1)
		t.Try(func() { request.Outcome() }) // how and when it ends is for P3-11.3-13
		// On a busy machine the request may overtake the withdrawal.
		t.Expect(spare.Settled().Of(Request, "s_ask")).OnSomeAttempt().To(BeEmpty(), "no request while the service is unavailable")
		spare.Offer("s", true)
		solo.RequestServed("s_ask")
		t.Expect(spare).To(HaveJust(Request, "s_ask", 99))
	}),

	Requirement("P3-11.3-14", "gives the server of an unavailable service no request from another platform", func(t *Probes) {
		best, client := t.SupervisorOf("availBest"), t.Far("availFar/s")
		best.Offer("s", false)
		client.Ask("ask", 1)
		t.Rest()
		best.Offer("s", true)
		client.Ask("ask", 2)
		best.GivenEntry("P6-6.1.1.2-06", Request, "s_ask")
		t.Expect(best).To(HaveJust(Request, "s_ask", 2))
	}),

	Requirement("P3-11.3-15", "delivers the response to a request taken earlier", func(t *Probes) {
		spare, solo := t.SupervisorOf("availSpare"), t.SupervisorOf("availSolo")
		request, _ := solo.OpenRequest(spare, "s_ask")
		spare.Offer("s", false)
		spare.Do(RespondToLast("s_ask", 7))
		t.Expect(request).To(BeAnswered(7))
		solo.GivenAvailability("s", false)
	}),

	Requirement("P3-11.3-15", "answers another platform's request, and takes its response, after the service is withdrawn", func(t *Probes) {
		best, client, server := t.SupervisorOf("availBest"), t.Far("availFar/s"), t.Far("availBest/far").SetAvailable(true)
		best.Do(Defer("s_ask"))
		mark := t.Mark()
		reply := client.Ask("ask", 1)
		best.GivenEntry("P6-6.1.1.2-06", Request, "s_ask")
		best.Offer("s", false)
		best.Do(RespondToLast("s_ask", 7))
		t.Expect(reply).To(ComeAfter(mark))

		request := best.BeginRequest("far_ask", 2)
		var sent *Seen
		t.Given("P6-6.1.1.2-08", func() { sent = t.Arrival(mark, server.Carrying("ask")) })
		server.SetAvailable(false).Reply(sent, 8)
		t.Expect(request).To(BeAnswered(8))
	}),

	Requirement("P3-11.3-19", "drops the events of an unavailable provider, wherever the two ends are", func(t *Probes) {
		best, user := t.SupervisorOf("availBest"), t.SupervisorOf("availUser")
		requirer, provider, mark := t.Far("availFar/s"), t.Far("availBest/far"), t.Mark()
		for n, available := range []bool{true, false, true} {
			best.Do(SetAvailability("extra", available), SetAvailability("s", available))
			provider.SetAvailable(available)
			best.Do(Send("extra_down", uint32(n)), Send("s_down", uint32(n)))
			if provider.Send("down", uint32(n)); n == 0 {
				user.GivenEntry("P3-11.3-01", Event, "extra_down")
				best.GivenEntry("P6-6.1.1.2-06", Event, "far_down")
				t.Given("P6-6.1.1.2-08", func() { t.Expect(requirer.Holding("down", 0)).To(ComeAfter(mark)) })
			}
			t.Rest()
		}
		t.Expect(user).To(HaveReceived("extra_down", 0, 2))
		t.Expect(best).To(HaveReceived("far_down", 0, 2))
		t.Expect(requirer.Holding("down", 1)).To(NotComeAfter(mark))
	}),

	Requirement("P3-11.3-19", "drops the events of an unavailable provider on a multicast wire", func(t *Probes) {
		_, spare, user := t.SupervisorOf("castBest"), t.SupervisorOf("castSpare"), t.SupervisorOf("castUser")
		spare.Do(Send("s_down", 1))
		user.GivenEntry("P3-11.3-03", Event, "s_down")
		spare.Offer("s", false)
		spare.Do(Send("s_down", 2))
		t.Expect(user).To(HaveReceived("s_down", 1))
	}),

	Requirement("P3-11.3-21", "gives each of five requirers every event and publication, once", func(t *Probes) {
		hub, users, fars := audienceOf(t)
		mark, n := t.Mark(), t.Number()
		hub.Do(slices.Concat(SendEach("s_down", n, n), Publication("s_level", n))...)
		for _, user := range users {
			t.Expect(user).To(HaveReceived("s_down", n, n))
			t.Expect(user).To(HaveVersion("s_level", n))
		}
		for _, far := range fars {
			t.Expect(far.Holding("level", n)).To(ComeAfter(mark))
			events := func() int { return len(t.Since(mark, far.Holding("down", n))) }
			t.Expect(func() bool { return events() >= 2 }).To(ComeTrue("both events, which are alike, for %s", far.Wire.Requirer.Name))
			t.Expect(events()).OnSomeAttempt().To(Equal(2), "2 events for %s", far.Wire.Requirer.Name)
		}
	}),

	Requirement("P3-11.3-22", "pushes to every requirer each time that the service returns, changed or not", func(t *Probes) {
		hub, users, fars := audienceOf(t)
		other, n := t.Far("hubBench/other"), t.Number()
		hub.Do(slices.Concat(Publication("s_level", n), Publication("other_level", n), []Step{SetAvailability("other", false)})...)
		for _, changed := range []bool{false, true, false} {
			hub.Offer("s", false)
			if changed {
				n = t.Number()
				hub.Do(slices.Concat(Publication("s_level", t.Number()), Publication("s_level", n))...)
			}
			mark := t.Mark()
			hub.Offer("s", true)
			for _, far := range fars {
				t.Expect(far.Holding("level", n)).To(ComeAfter(mark))
				t.Expect(far.Carrying("unwritten").Where("with a value, though it was never published", func(m *Seen) bool {
					return len(m.Payload) > 0
				})).To(NotComeAfter(mark))
			}
			for _, user := range users {
				t.Expect(user).To(HaveVersion("s_level", n))
			}
			t.Expect(other.Carrying("level").As("%s, whose service is still unavailable")).To(NotComeAfter(mark))
		}
	}),

	Requirement("P3-11.3-16", "keeps back what is published on an unavailable service", func(t *Probes) {
		best, user, far := t.SupervisorOf("availBest"), t.SupervisorOf("availUser"), t.Far("availFar/s")
		t.Dormant("availSpare")
		t.SeedVersion(best, user, "extra_level")
		best.Offer("extra", false)
		best.Offer("s", false)
		mark, kept := t.Mark(), t.Number()
		published := best.Do(append(Publication("extra_level", kept), Publication("s_level", kept)...)...)
		t.Rest()
		read := user.Do(GetRead("extra_level", 0), ReleaseRead("extra_level", 0))[0]
		t.Expect(read).NotTo(And(HaveField("Returned()", OK), HaveField("Values", HaveExactElements(kept))), "the reader does not get the new version")
		t.Expect(far.Carrying("level")).To(NotComeAfter(mark))
		for _, call := range published.Of(protocol.PublishWrite, "") {
			if call.Returned() != OK {
				best.Offer("extra", true)
				best.Offer("s", true)
				t.Given("P4-11.1.2.5-02", func() { t.Expect(best.Do(Publication(call.Name, kept)...)[2]).To(HaveStatus(OK)) })
			}
			t.Expect(call).To(HaveStatus(OK))
		}
	}),

	Requirement("P3-11.3-18", "leaves a reader its data while the service is unavailable", func(t *Probes) {
		best, user := t.SupervisorOf("availBest"), t.SupervisorOf("availUser")
		old := t.SeedVersion(best, user, "extra_level")
		best.Offer("extra", false)
		user.GivenAvailability("extra", false)
		t.Expect(user).To(HaveVersion("extra_level", old))
	}),

	Requirement("P3-11.3-17", "pushes the latest data when the service returns", func(t *Probes) {
		best, user, far := t.SupervisorOf("availBest"), t.SupervisorOf("availUser"), t.Far("availFar/s")
		latest := t.Number()
		best.Offer("s", false)
		best.Do(Publication("s_level", latest)...)
		t.Rest()
		t.Dormant("availSpare")
		user.GivenAvailability("s", false)
		mark := t.Mark()
		best.Offer("s", true)
		t.Expect(far.Holding("level", latest)).To(ComeAfter(mark))
		t.Expect(user).To(HaveVersion("s_level", latest))
	}),

	Requirement("P3-11.4-02", "returns a synchronous response past the client's queue", func(t *Probes) {
		queues := t.Component("queues")
		client, server := queues.Module("receiver"), queues.Module("other").Hold()
		script := client.Start(RequestSync("check", 1))
		t.Rest()
		queues.Module("sender").Do(Send("usual", 2))
		server.Release()
		t.Expect(script.Wait()[0]).To(HaveStatus(OK))
		t.Expect(client).To(HaveReceived("usual", 2))
	}),
)

// audienceOf gives a provider, and its requirers here and on other platforms.
func audienceOf(t *Probes) (hub *Module, users []*Module, fars []Far) {
	hub, users = t.SupervisorOf("hub"), []*Module{t.SupervisorOf("hubUser"), t.SupervisorOf("hubTwin")}
	t.Rest()
	return hub, users, []Far{t.Far("hubThird/s"), t.Far("hubBench/s"), t.Far("hubBeside/s")}
}

// rankedSend sends an event. One that no provider takes says nothing of ranks.
func rankedSend(t *Probes, user *Module, n uint32, taken func() bool) {
	user.Do(Send("s_up", n))
	t.Given("events to the active provider (P3-10.3-04)", func() { t.Expect(taken).To(ComeTrue("a provider gets the event")) })
}

// refusedAtOnce tries a local service that is withdrawn, and a remote one that is not offered.
func refusedAtOnce(ids, style, words string) Spec {
	return Requirement(ids, "refuses "+words+" request to an unavailable service at once", func(t *Probes) {
		provider := t.SupervisorOf(style + "Provider")
		client, _ := t.Pair(style+"Calls", "client", "server")
		t.Rest()
		client.RequestServed("nearby_ask")
		provider.Offer("asking", false)
		t.Expect(client.BeginRequest("nearby_ask", 1)).To(BeRefusedAtOnce())
		t.Expect(client.BeginRequest("distant_ask", 2)).To(BeRefusedAtOnce())
	})
}
