package part4

import (
	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-10.1.1.2",
	Requirement("P4-10.1.1.2-02", "gives each callback the ID that its request returned", func(t *Probes) {
		client, server := t.Pair("asyncCalls", "client", "server")
		server.Do(Defer("ask"))
		calls := client.Do(RequestAsync("ask", 1), RequestAsync("ask", 2), RequestAsync("brief", 3))
		one, two := server.RequestTaken("ask", 1), server.RequestTaken("ask", 2)
		server.Do(Respond("ask", two.ID, two.Value()), Respond("ask", one.ID, one.Value()))
		for _, callback := range client.Entries(Response, "ask", 2) {
			t.Given("P4-10.1.1.2-03", func() {
				t.Expect(callback).OnSomeAttempt().To(And(HaveField("Returned()", OK), HaveField("Value()", BeElementOf([]uint32{1, 2}))), "the responses 1 and 2, with OK")
			})
			responseHasID(t, callback, calls[callback.Value()-1])
		}
		responseHasID(t, client.Entry(Response, "brief"), calls[2])
	}),
	Requirement("P4-10.1.1.2-02", "gives the callback of a failed request its ID too", func(t *Probes) {
		client, _ := t.Pair("asyncCalls", "client", "server")
		client.RequestServed("ask")
		call := client.Call(RequestAsync("distant_brief", 1))
		client.GivenEntry("P4-10.1.1.2-05", Response, "distant_brief")
		responseHasID(t, client.Entry(Response, "distant_brief"), call)
	}),
	Requirement("P4-10.1.1.2-05", "gives NO_RESPONSE when the service is unavailable", func(t *Probes) { requestUnavailable(t, "async") }),
	Requirement("P4-10.1.1.2-06", "gives NO_RESPONSE when the server's queue is full", func(t *Probes) {
		t.Expect(t.OverfillRequestQueue("asyncCalls")).To(GetNoResponse())
	}),
	Requirement("P4-10.1.1.2-07", "gives NO_RESPONSE when the server is READY or IDLE", func(t *Probes) { requestNotRunning(t, "asyncCalls") }),
	Requirement("P4-10.1.1.2-08", "gives NO_RESPONSE when the server raises a fatal error", func(t *Probes) { requestFatal(t, "asyncCalls") }).In(Disruptive),
)

func responseHasID(t *Probes, callback, call Entry) {
	t.Expect(callback.ID).In(callback.Withf("with the ID %d", callback.ID)).To(Equal(call.ID), "the ID %d, which the call returned", call.ID)
}
