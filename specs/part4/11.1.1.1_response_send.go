package part4

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/rig"
)

var _ = Clause("P4-11.1.1.1",
	Probed("P4-11.1.1.1-03 P3-8.3.3-06", "refuses an ID that no request has, and one already answered", func(t *Rig) {
		client, server := t.RequestParties("syncCalls")
		server.Do(Defer("ask"))
		request := client.BeginRequest("ask", 1)
		id := server.RequestTaken("ask", 1).ID
		responses := server.Do(Respond("ask", id+1000, 66), Respond("ask", id, 11), Respond("ask", id, 77))
		t.Returns(responses[0], InvalidIdentifier)
		t.Given("P4-11.1.1.1-02", func() { t.Returns(responses[1], OK) })
		t.Returns(responses[2], InvalidIdentifier)
		request.ExpectAnswer(11)
	}).In(Invalid),
)
