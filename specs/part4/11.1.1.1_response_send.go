package part4

import (
	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-11.1.1.1",
	Requirement("P4-11.1.1.1-02", "returns OK for a response, given at once or later", func(t *Probes) {
		client, server := t.RequestParties("syncCalls")
		server.Do(Defer("ask"), On(Request, "ask", 1, RespondToLast("ask", 11)))
		request := client.BeginRequest("ask", 1)
		server.RequestTaken("ask", 1)
		t.Returns(server.Expect(protocol.Respond, "ask", 1)[0], OK)
		t.Given("P3-7.4.3-01", func() { request.ExpectAnswer(11) })
		client.BeginRequest("ask", 2)
		t.Returns(server.Call(Respond("ask", server.RequestTaken("ask", 2).ID, 22)), OK)
	}),

	Requirement("P4-11.1.1.1-02", "returns OK for a response to another component", func(t *Probes) {
		server := t.SupervisorOf("syncProvider")
		client, _ := t.RequestParties("syncCalls")
		t.Rest()
		client.RequestServed("nearby_ask")
		t.Returns(server.Expect(protocol.Respond, "asking_ask", 1)[0], OK)
	}),

	Requirement("P4-11.1.1.1-03 P3-8.3.3-06", "refuses an ID that no request has, and one already answered", func(t *Probes) {
		client, server := t.RequestParties("syncCalls")
		server.Do(Defer("ask"))
		request := client.BeginRequest("ask", 1)
		id := server.RequestTaken("ask", 1).ID
		t.Returns(server.Dare(Respond("ask", id+1000, 66)), InvalidIdentifier)
		t.Given("P4-11.1.1.1-02", func() { t.Returns(server.Call(Respond("ask", id, 11)), OK) })
		t.Returns(server.Dare(Respond("ask", id, 77)), InvalidIdentifier)
		request.ExpectAnswer(11)
	}).In(Disruptive),
)
