package part4

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-11.1.1.2",
	Requirement("P4-11.1.1.2-04 P3-7.4-07", "returns NO_RESPONSE when the service is unavailable", func(t *Probes) { requestUnavailable(t, "sync") }),
	Requirement("P4-11.1.1.2-05", "returns NO_RESPONSE when the server's queue is full", func(t *Probes) {
		t.OverfillRequestQueue("syncCalls").ExpectNoResponse()
	}),
	Requirement("P4-11.1.1.2-06", "returns NO_RESPONSE when the server is READY or IDLE", func(t *Probes) { requestNotRunning(t, "syncCalls") }),
	Requirement("P4-11.1.1.2-07", "returns NO_RESPONSE when the server raises a fatal error", func(t *Probes) { requestFatal(t, "syncCalls") }).In(Disruptive),
)

// These causes of NO_RESPONSE are the same for an asynchronous client (10.1.1.2).

func requestUnavailable(t *Probes, style string) {
	provider := t.Component(style + "Provider").Supervisor
	client, _ := t.RequestParties(style + "Calls")
	t.Rest()
	client.RequestServed("nearby_ask")
	provider.Offer("asking", false)
	t.SupervisorOf(style + "Calls").LeansOnWithdrawal("nearby")
	client.BeginRequest("nearby_brief", 1).ExpectNoResponse()
	client.BeginRequest("distant_brief", 2).ExpectNoResponse()
}

func requestNotRunning(t *Probes, component string) {
	client, _ := t.RequestParties(component)
	client.RequestServed("ask")
	for _, state := range []State{Ready, Idle} {
		t.Component(component).Bring(state, "server")
		client.BeginRequest("brief", 1).ExpectNoResponse()
	}
}

// requestFatal has the server die with one request in hand, and sends another afterwards.
func requestFatal(t *Probes, component string) {
	client, server := t.RequestParties(component)
	client.RequestServed("ask")
	server.Do(Defer("brief"), On(Request, "brief", 1, Log("FATAL", "a test of a server's death")))
	client.BeginRequest("brief", 1).ExpectNoResponse()
	if state := t.Component(component).AwaitState("server", Idle); state != Idle {
		t.Blocked("P4-11.5-01 P3-8.1-05", "raise_fatal_error left the server "+state.String())
	}
	client.BeginRequest("brief", 2).ExpectNoResponse()
}
