package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.4.2",
	Requirement("P3-7.4.2-01 P4-11.1.1.3-03", "returns OK to the client while the server is still busy", func(t *Probes) {
		client, server := t.RequestParties("asyncCalls")
		server.Hold()
		script := client.Start(RequestAsync("endless", 1))
		if !t.Await(t.Patience(), script.Finished) {
			t.Lacking("the call returns without waiting for the server", Text("the client is still in the call"))
		}
		t.Returns(script.Wait()[0], OK)
		server.Release()
		server.RequestTaken("endless", 1)
	}),
	Requirement("P3-7.4.2-02", "queues the response until the client is free", func(t *Probes) {
		client, server := t.RequestParties("asyncCalls")
		client.Start(RequestAsync("ask", 1), Busy(), Note(2))
		client.AwaitBusy()
		server.RequestTaken("ask", 1)
		client.Release()
		callback := client.Expect(Response, "ask", 1)[0]
		freed := client.Expect(Note(2).Kind, "", 1)[0]
		t.Require(callback.Number > freed.Number, "the callback follows the entry point that was running", client.Journal())
	}),
)
