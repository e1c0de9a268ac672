package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.4.3",
	Requirement("P3-7.4.3-01", "takes a response from the entry point that got the request", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		server.Do(Defer("ask"), On(Request, "ask", 1, RespondToLast("ask", 11)))
		request := client.BeginRequest("ask", 1)
		server.RequestTaken("ask", 1)
		t.Expect(request).To(BeAnswered(11))
	}),
	Requirement("P3-7.4.3-02", "takes a response from a later entry point, with other work done between", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		request, id := client.OpenRequest(server, "ask")
		t.Component("syncCalls").Module("second").Do(Send("nudge", 2))
		t.Expect(server).To(HaveEntries(Event, "nudge", 1))
		server.Do(Respond("ask", id, 11))
		t.Expect(request).To(BeAnswered(11))
	}),
	Requirement("P3-7.4.3-03", "gives a server no more unanswered requests than the link's requestBufferSize", func(t *Probes) {
		requestsFillBuffer(t, "buffered", 1, 2)
	}),
	Requirement("P3-7.4.3-03", "gives a server one unanswered request at a time by default", func(t *Probes) {
		requestsFillBuffer(t, "serial", 1)
	}),
)

// requestsFillBuffer sends one request more than fit. That one may wait or be dropped, so a further
// one is sent to show that an answer makes room.
func requestsFillBuffer(t *Probes, operation string, fitting ...uint32) {
	server, client := requestsUnanswered(t, "limitedServer", operation, uint32(len(fitting))+1)
	t.Expect(server).To(HaveJust(Request, operation, fitting...))
	server.Do(Respond(operation, server.Entry(Request, operation).ID, 11))
	client.Ask(operation, 9)
	t.Expect(server).To(HaveEntries(Request, operation, len(fitting)+1))
	server.AnswerOpenRequests(operation)
}
