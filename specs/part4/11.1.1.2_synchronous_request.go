package part4

import (
	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-11.1.1.2",
	Requirement("P4-11.1.1.2-04 P3-7.4-07", "returns NO_RESPONSE when the service is unavailable", func(t *Probes) { requestUnavailable(t, "sync") }),
	Requirement("P4-11.1.1.2-05", "returns NO_RESPONSE when the server's queue is full", func(t *Probes) {
		t.Expect(t.OverfillRequestQueue("syncCalls")).To(GetNoResponse())
	}),
	Requirement("P4-11.1.1.2-06", "returns NO_RESPONSE when the server is READY or IDLE", func(t *Probes) { requestNotRunning(t, "syncCalls") }),
	Requirement("P4-11.1.1.2-07", "returns NO_RESPONSE when the server raises a fatal error", func(t *Probes) { requestFatal(t, "syncCalls") }).In(Disruptive),
)

// These causes of NO_RESPONSE are the same for an asynchronous client (10.1.1.2).

func requestUnavailable(t *Probes, style string) {
	provider := t.Component(style + "Provider").Supervisor
	client, _ := t.Pair(style+"Calls", "client", "server")
	t.Rest()
	client.RequestServed("nearby_ask")
	provider.Offer("asking", false)
	supervisor := t.SupervisorOf(style + "Calls")
	t.LeansOn("P4-11.4.1-02 P4-11.4.2-02", func() { t.Expect(supervisor).To(FindAvailable("nearby", false)) })
	t.Expect(client.BeginRequest("nearby_brief", 1)).To(GetNoResponse())
	t.Expect(client.BeginRequest("distant_brief", 2)).To(GetNoResponse())
}

func requestNotRunning(t *Probes, component string) {
	client, _ := t.Pair(component, "client", "server")
	client.RequestServed("ask")
	for _, state := range []State{Ready, Idle} {
		t.Component(component).Bring(state, "server")
		t.Expect(client.BeginRequest("brief", 1)).To(GetNoResponse())
	}
}

// requestFatal has the server die with one request in hand, and sends another afterwards.
func requestFatal(t *Probes, component string) {
	client, server := t.Pair(component, "client", "server")
	client.RequestServed("ask")
	server.Do(Defer("brief"), On(Request, "brief", 1, Log("FATAL", "a test of a server's death")))
	t.Expect(client.BeginRequest("brief", 1)).To(GetNoResponse())
	t.Given("P4-11.5-01 P3-8.1-05", func() {
		t.Expect(t.Component(component).AwaitState("server", Idle)).To(Equal(Idle), "the server IDLE after raise_fatal_error")
	})
	t.Expect(client.BeginRequest("brief", 2)).To(GetNoResponse())
}
