package part3

import (
	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.4.1",
	Requirement("P3-7.4.1-01 P4-11.1.1.2-02", "blocks the client until the response comes", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		request, id := client.OpenRequest(server, "ask")
		t.Rest()
		t.Expect(request).To(BeWaiting())
		server.Do(Respond("ask", id, 11))
		t.Expect(request).To(BeAnswered(11))
	}),
	Requirement("P3-7.4.1-02", "keeps an event from a blocked client until its request has ended", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		request, id := client.OpenRequest(server, "ask")
		t.Component("syncCalls").Module("second").Do(Send("nudge", 2))
		t.Rest()
		t.Given("P3-7.4.1-01", func() { t.Expect(request).To(BeWaiting()) })
		server.Do(Respond("ask", id, 11))
		returned, event := request.Outcome(), client.Entry(Event, "nudge")
		t.Expect(event.Number).In(client.Journal()).To(BeNumerically(">", returned.Number), "the event is handled after the request returns")
	}),
	Requirement("P3-7.4.1-03", "counts a blocked client as RUNNING", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		request, id := client.OpenRequest(server, "ask")
		state := t.Component("syncCalls").Supervisor.Call(GetState("client"))
		server.Do(Respond("ask", id, 11))
		t.Given("P3-7.4.1-01", func() { t.Expect(request).To(BeAnswered(11)) })
		t.Expect(State(state.Value())).In(state).To(Equal(Running), "the state RUNNING")
	}),
	Requirement("P3-7.4.1-04", "gives a server no request beyond its maxConcurrentRequests", func(t *Probes) {
		server, far := requestsUnanswered(t, "cappedServer", "capped", 3)
		t.Expect(server).To(HaveJust(Request, "capped", 1, 2))
		taken := server.Entries(Request, "capped", 2)
		server.Do(Respond("capped", taken[0].ID, 11), Respond("capped", taken[1].ID, 22))
		far.Ask("capped", 4)
		t.Expect(server).To(HaveEntries(Request, "capped", 3)) // the limit is on those that are open, whether the third waited or was dropped
		t.Rest()
		server.AnswerOpenRequests("capped")
	}),
)

// requestsUnanswered sends requests numbered from 1 to a server that answers none of them.
func requestsUnanswered(t *Probes, component, operation string, count uint32) (server *Module, client Far) {
	server, client = t.Component(component).Module("server"), t.Far(component+"/desk")
	server.Do(Defer(operation))
	for n := range count {
		client.Ask(operation, n+1)
	}
	return server, client
}
