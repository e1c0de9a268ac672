package part3

import (
	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.4.2",
	Requirement("P3-7.4.2-01 P4-11.1.1.3-03", "returns OK to the client while the server is still busy", func(t *Probes) {
		client, server := t.Pair("asyncCalls", "client", "server")
		server.Hold()
		script := client.Start(RequestAsync("endless", 1))
		t.Expect(script).To(Finish("without waiting for the server"))
		t.Expect(script.Wait()[0]).To(HaveStatus(OK))
		server.Release()
		server.RequestTaken("endless", 1)
	}),
	Requirement("P3-7.4.2-02", "queues the response until the client is free", func(t *Probes) {
		client, server := t.Pair("asyncCalls", "client", "server")
		client.Start(RequestAsync("ask", 1), Busy(), Note(2))
		client.AwaitBusy()
		server.RequestTaken("ask", 1)
		client.Release()
		callback := client.Entry(Response, "ask")
		freed := client.Entry(Note(2).Kind, "")
		t.Expect(callback.Number).In(client.Journal()).To(BeNumerically(">", freed.Number), "the callback follows the entry point that was running")
	}),
)
