package part4

import (
	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-11.1.1.1",
	Requirement("P4-11.1.1.1-02", "returns OK for a response, given at once or later", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		server.Do(Defer("ask"), On(Request, "ask", 1, RespondToLast("ask", 11)))
		request := client.BeginRequest("ask", 1)
		server.RequestTaken("ask", 1)
		t.Expect(server.Entry(protocol.Respond, "ask")).To(HaveStatus(OK))
		t.Given("P3-7.4.3-01", func() { t.Expect(request).To(BeAnswered(11)) })
		client.BeginRequest("ask", 2)
		t.Expect(server.Call(Respond("ask", server.RequestTaken("ask", 2).ID, 22))).To(HaveStatus(OK))
	}),

	Requirement("P4-11.1.1.1-02", "returns OK for a response to another component", func(t *Probes) {
		server := t.SupervisorOf("syncProvider")
		client, _ := t.Pair("syncCalls", "client", "server")
		t.Rest()
		client.RequestServed("nearby_ask")
		t.Expect(server.Entry(protocol.Respond, "asking_ask")).To(HaveStatus(OK))
	}),

	Requirement("P4-11.1.1.1-03 P3-8.3.3-06", "refuses an ID that no request has, and one already answered", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		request, id := client.OpenRequest(server, "ask")
		t.Expect(server.Dare(Respond("ask", id+1000, 66))).To(HaveStatus(InvalidIdentifier))
		t.Given("P4-11.1.1.1-02", func() { t.Expect(server.Call(Respond("ask", id, 11))).To(HaveStatus(OK)) })
		t.Expect(server.Dare(Respond("ask", id, 77))).To(HaveStatus(InvalidIdentifier))
		t.Expect(request).To(BeAnswered(11))
	}).In(Disruptive),
)
