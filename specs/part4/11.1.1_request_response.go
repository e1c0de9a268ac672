package part4

import (
	"slices"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-11.1.1",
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
	Requirement("P4-11.1.1.1-03", "refuses the ID of another operation's request", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		request, id := client.OpenRequest(server, "ask")
		t.Expect(server.Dare(Respond("brief", id, 66))).To(HaveStatus(InvalidIdentifier))
		t.Expect(server.Call(Respond("ask", id, 11))).To(HaveStatus(OK))
		t.Expect(request).To(BeAnswered(11))
	}).In(Disruptive),

	Requirement("P4-11.1.1.2-09", "reports a call that timed out, or found its server stopped", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		reported := func(operation string) {
			handler := t.FaultHandler().Drain()
			t.Given("P4-11.1.1.2-03 P4-11.1.1.2-06", func() { t.Expect(client.BeginRequest(operation, 1)).To(GetNoResponse()) })
			t.Expect(handler).To(BeToldOf())
		}
		t.Far("syncCalls/distant").SetAvailable(true)
		reported("distant_brief")
		server.Do(Defer("brief"))
		reported("brief")
		server.AnswerOpenRequests("brief")
		t.Component("syncCalls").Bring(Ready, "server")
		reported("brief")
	}),
	Requirement("P4-11.1.1.2-04 P3-7.4-07", "returns NO_RESPONSE when the service is unavailable", func(t *Probes) { requestUnavailable(t, "sync") }),
	Requirement("P4-11.1.1.2-05", "returns NO_RESPONSE when the server's queue is full", func(t *Probes) {
		t.Expect(t.OverfillRequestQueue("syncCalls")).To(GetNoResponse())
	}),
	Requirement("P4-11.1.1.2-06", "returns NO_RESPONSE when the server is READY or IDLE", func(t *Probes) { requestNotRunning(t, "syncCalls") }),
	Requirement("P4-11.1.1.2-07", "returns NO_RESPONSE when the server raises a fatal error", func(t *Probes) { requestFatal(t, "syncCalls") }).In(Disruptive),

	Requirement("P4-11.1.1.3-02", "gives each open request an ID of its own", func(t *Probes) {
		client, server := t.Pair("asyncCalls", "client", "server")
		server.Do(Defer("ask"))
		calls := client.Do(RequestAsync("ask", 1), RequestAsync("ask", 2), RequestAsync("ask", 3))
		for _, call := range calls {
			t.Given("P4-11.1.1.3-03", func() { t.Expect(call).To(HaveStatus(OK)) })
		}
		ids := []uint32{calls[0].ID, calls[1].ID, calls[2].ID}
		t.Expect(slices.Compact(slices.Sorted(slices.Values(ids)))).In(Textf("the IDs %v", ids)).To(HaveLen(3), "three different IDs")
		server.AnswerOpenRequests("ask")
	}),
	// It runs late, so as to judge the IDs of the other specs too.
	Requirement("P4-11.1.1.3-02", "does not come round to the ID of a request that stays open", func(t *Probes) {
		const batch, batches = 9, 29 // more than a byte can count
		client, server := t.Pair("asyncCalls", "client", "server")
		client.OpenRequest(server, "many")
		server.Do(On(Request, "many", 0, RespondToLast("many", 1)))
		for range batches {
			client.Forget()
			t.Given("P4-11.1.1.3-06 P4-10.1.1.2-03", func() {
				client.Do(slices.Repeat([]Step{RequestAsync("many", 2)}, batch)...)
				client.Entries(Response, "many", batch)
			})
			client.Flush()
		}
		server.Do(Respond("many", server.RequestTaken("many", 1).ID, 1))
		t.Expect(t).To(HaveReusedNoID())
	}).In(Rough),
	Requirement("P4-11.1.1.3-04", "counts each operation's requests apart, and not those that it refused", func(t *Probes) {
		client, server := t.Pair("asyncCalls", "client", "server")
		server.Do(Defer("ask"), Defer("pair"))
		client.Do(RequestAsync("ask", 1), RequestAsync("ask", 2))
		requestsFit(t, client, "pair", 2)
		for i := range 2 {
			server.Do(Respond("pair", server.RequestTaken("pair", i+1).ID, 11))
			t.Given("P4-10.1.1.2-03", func() { client.Entries(Response, "pair", i+1) })
			requestsFit(t, client, "pair", 1)
		}
		server.AnswerOpenRequests("ask")
		server.AnswerOpenRequests("pair")
	}),
	Requirement("P4-11.1.1.3-06", "stops counting requests to another platform, however they end", func(t *Probes) {
		client, _ := requestsBounded(t)
		far := t.Far("asyncCalls/distant").SetAvailable(true)
		refuse := func(sent *Seen) {
			m := Management(eli.UnknownOperation, sent.Operation.EUID)
			m.Sequence = sent.Sequence
			far.Peer.Send(m)
		}
		open := func() {
			for _, call := range client.Do(RequestAsync("distant_brief", 1), RequestAsync("distant_brief", 2)) {
				t.Expect(call).To(HaveStatus(OK))
			}
		}
		ended := func(n int) {
			t.Given("P4-10.1.1.2", func() { client.Entries(Response, "distant_brief", n) })
			client.Flush()
		}
		for _, end := range []func(sent *Seen){
			func(sent *Seen) { far.Reply(sent, 11) },
			func(*Seen) {},
			refuse,
			func(*Seen) { far.SetAvailable(false) },
		} {
			mark := t.Mark()
			open()
			for n := range uint32(2) {
				t.Given("P4-10.1.1.2-03", func() { end(t.Arrival(mark, far.Holding("brief", n+1))) })
			}
			ended(2)
		}
		open()
		ended(2)
		far.SetAvailable(true)
		requestsFit(t, client, "distant_brief", 10)
		ended(10)
	}),
	Requirement("P4-11.1.1.3-06", "stops counting a request that was refused, and counts a late response as nothing", func(t *Probes) {
		client, server := requestsBounded(t)
		ends := func() {
			t.Given("P4-10.1.1.2", func() { client.Entry(Response, "lone") })
			client.Flush()
		}
		t.Component("asyncCalls").Bring(Ready, "server")
		for range 2 {
			t.Expect(client.Call(RequestAsync("lone", 1))).To(HaveStatus(OK))
			ends()
		}
		server.Resume()
		for range 2 {
			server.Do(Defer("lone"))
			requestsFit(t, client, "lone", 1)
			ends()
			server.AnswerOpenRequests("lone")
		}
	}),
	Requirement("P4-11.1.1.3-04", "refuses a request beyond maxConcurrentRequests, and does not send it", func(t *Probes) {
		requestBeyondLimit(t, "pair", 2)
	}),
	Requirement("P4-11.1.1.3-04", "allows ten open requests by default", func(t *Probes) { requestBeyondLimit(t, "many", 10) }),
	Requirement("P4-11.1.1.3-06", "stops counting a request once it is answered or has timed out", func(t *Probes) {
		client, server := t.Pair("asyncCalls", "client", "server")
		t.Given("P4-10.1.1.2-03", func() { client.BeginRequest("lone", 1).Outcome() })
		server.Do(Defer("lone"))
		t.Expect(client.Call(RequestAsync("lone", 2))).To(HaveStatus(OK))
		t.Given("P4-10.1.1.2-04", func() { t.Expect(client).To(HaveEntries(Response, "lone", 2)) })
		calls := client.Do(RequestAsync("lone", 3), RequestAsync("lone", 4))
		t.Expect(calls[0]).To(HaveStatus(OK))
		t.Given("P4-11.1.1.3-04", func() { t.Expect(calls[1]).To(HaveStatus(ResourceNotAvailable)) })
		server.AnswerOpenRequests("lone")
	}),
)

var _ = Clause("P4-11.1.1", AfterEachDeparture("P4-11.1.1.3-07", "lets a client open as many requests as before", func(t *Probes, d Departure) {
	client, server := requestsBounded(t)
	far := t.Far("asyncCalls/distant").SetAvailable(true)
	// Of three requests, one is answered behind the departure, one after it, and one never.
	for range 2 {
		mark := t.Mark()
		client.Do(RequestAsync("distant_brief", 1), RequestAsync("distant_brief", 2), RequestAsync("distant_brief", 3))
		answer := func(n uint32) {
			if sent := t.Await(mark, far.Holding("brief", n)); sent != nil {
				far.Reply(sent, n)
			}
		}
		client.Depart(d, func() { answer(1) })
		answer(2)
		t.Rest()
		client.Resume()
	}
	// A later request with the same timeout shows when theirs are up.
	later, id := client.OpenRequest(server, "brief")
	t.Given("P3-7.4-10", func() { t.Expect(later).To(GetNoResponse()) })
	server.Do(Respond("brief", id, 11))
	t.Rest()
	client.Flush()
	requestsFit(t, client, "distant_brief", 10)
	client.Awaited(Response, "distant_brief", 10)
})...)

// requestsBounded gives an asynchronous client and its server, on the precondition that the platform limits a
// client's requests at all. Otherwise nothing shows whether one still counts.
func requestsBounded(t *Probes) (client, server *Module) {
	client, server = t.Pair("asyncCalls", "client", "server")
	server.Do(Defer("pair"))
	t.Given("the limit of maxConcurrentRequests (P4-11.1.1.3-04)", func() {
		requestsFit(t, client, "pair", 2)
	})
	server.Awaited(Request, "pair", 2)
	server.AnswerOpenRequests("pair")
	client.Awaited(Response, "pair", 2)
	client.Forget()
	server.Forget()
	return client, server
}

// requestsFit requires that a client can open so many more requests, and not one besides.
func requestsFit(t *Probes, client *Module, operation string, room int) {
	calls := client.Do(slices.Repeat([]Step{RequestAsync(operation, 1)}, room+1)...)
	for _, call := range calls[:room] {
		t.Expect(call).To(HaveStatus(OK))
	}
	// On a busy machine, the first may have timed out by then.
	t.Expect(calls[room].Returned()).In(calls[room]).OnSomeAttempt().To(Equal(ResourceNotAvailable), "RESOURCE_NOT_AVAILABLE for one request more")
}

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

func requestBeyondLimit(t *Probes, operation string, limit uint32) {
	client, server := t.Pair("asyncCalls", "client", "server")
	server.Do(Defer(operation))
	var steps []Step
	var allowed []uint32
	for n := range limit {
		steps, allowed = append(steps, RequestAsync(operation, n+1)), append(allowed, n+1)
	}
	calls := client.Do(append(steps, RequestAsync(operation, limit+1))...)
	for _, call := range calls[:limit] {
		t.Expect(call).To(HaveStatus(OK))
	}
	t.Expect(calls[limit]).To(HaveStatus(ResourceNotAvailable))
	t.Expect(server).To(HaveJust(Request, operation, allowed...))
	server.AnswerOpenRequests(operation)
}
