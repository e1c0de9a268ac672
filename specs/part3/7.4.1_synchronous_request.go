package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.4.1",
	Requirement("P3-7.4.1-01 P4-11.1.1.2-02", "blocks the client until the response comes", func(t *Probes) {
		client, server := t.RequestParties("syncCalls")
		server.Do(Defer("ask"))
		request := client.BeginRequest("ask", 1)
		id := server.RequestTaken("ask", 1).ID
		t.Rest()
		request.ExpectWaiting()
		server.Do(Respond("ask", id, 11))
		request.ExpectAnswer(11)
	}),
	Requirement("P3-7.4.1-02", "keeps an event from a blocked client until its request has ended", func(t *Probes) {
		client, server := t.RequestParties("syncCalls")
		server.Do(Defer("ask"))
		request := client.BeginRequest("ask", 1)
		id := server.RequestTaken("ask", 1).ID
		t.Component("syncCalls").Module("second").Do(Send("nudge", 2))
		t.Rest()
		t.Given("P3-7.4.1-01", request.ExpectWaiting)
		server.Do(Respond("ask", id, 11))
		returned, event := request.Outcome(), client.Expect(Event, "nudge", 1)[0]
		t.Require(event.Number > returned.Number, "the event is handled after the request returns", client.Journal())
	}),
	Requirement("P3-7.4.1-03", "counts a blocked client as RUNNING", func(t *Probes) {
		client, server := t.RequestParties("syncCalls")
		server.Do(Defer("ask"))
		request := client.BeginRequest("ask", 1)
		id := server.RequestTaken("ask", 1).ID
		state := t.Component("syncCalls").Supervisor.Call(GetState("client"))
		server.Do(Respond("ask", id, 11))
		t.Given("P3-7.4.1-01", func() { request.ExpectAnswer(11) })
		t.Require(State(state.Value()) == Running, "the state RUNNING", state)
	}),
	Requirement("P3-7.4.1-04", "gives a server no request beyond its maxConcurrentRequests", func(t *Probes) {
		server, far := requestsUnanswered(t, "cappedServer", "capped", 3)
		taken := server.ExpectExactly(Request, "capped", 1, 2)
		server.Do(Respond("capped", taken[0].ID, 11), Respond("capped", taken[1].ID, 22))
		far.Ask("capped", 4)
		server.Expect(Request, "capped", 3) // the limit is on those that are open, whether the third waited or was dropped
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
