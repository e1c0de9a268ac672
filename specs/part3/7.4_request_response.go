package part3

import (
	"slices"
	"time"

	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// requestBrief is the timeout of the requests "brief" and "lone".
const requestBrief = 100 * time.Millisecond

// The parameters of the request "mixed": uint8, int16, uint32 and double64 in; int8, float32, uint16 and uint32 out.
var (
	requestInputs  = []uint32{200, 0xFFFFFED4, 0x89ABCDEF, 0x400921FB, 0x54442D18}
	requestOutputs = []uint32{0xFFFFFF9C, 0x3FC00000, 0xFEDC, 0x01020304}
)

var _ = Clause("P3-7.4",
	Requirement("P3-7.4-01 P3-7.4-04 P4-11.1.1.2-02", "carries parameters to a server in the same component and back", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		requestMixed(t, client, "mixed", server, "mixed")
	}),
	Requirement("P3-7.4-01", "carries parameters to other components and platforms and back", func(t *Probes) {
		requestMixedOutside(t, "sync")
	}),
	Requirement("P4-10.1.1.2-03", "gives an asynchronous client OK and the outputs, wherever its server is", func(t *Probes) {
		t.Component("asyncProvider")
		client, server := t.Pair("asyncCalls", "client", "server")
		requestMixed(t, client, "mixed", server, "mixed")
		requestMixedOutside(t, "async")
	}),
	Requirement("P3-7.4-02", "answers a synchronous client at once or later", func(t *Probes) { requestBothWays(t, "syncCalls") }),
	Requirement("P3-7.4-02", "answers an asynchronous client at once or later", func(t *Probes) { requestBothWays(t, "asyncCalls") }),

	Requirement("P3-7.4-05", "sends a request to the provider of the lowest rank alone", func(t *Probes) {
		backup, active := t.Component("rankedBackup").Supervisor, t.Component("rankedMain").Supervisor
		client := t.Component("rankedClient").Supervisor
		t.Rest()
		client.BeginRequest("ask", 1).Outcome()
		t.Expect(backup).To(HaveJust(Request, "asking_ask"))
		t.Expect(active.Entry(Request, "asking_ask")).To(HaveValues(1))
	}),
	Requirement("P3-7.4-06 P4-10.1.1.1-02", "gives each response to the client whose request has its ID", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		earlier, earlierID := client.OpenRequest(server, "ask")
		later := t.Component("syncCalls").Module("second").BeginRequest("ask", 2)
		server.Do(Respond("ask", server.RequestTaken("ask", 2).ID, 22), Respond("ask", earlierID, 11))
		t.Expect(later).To(BeAnswered(22))
		t.Expect(earlier).To(BeAnswered(11))
	}),
	Requirement("P3-7.4-08 P4-11.1.1.2-09", "reports a request that has no available server", func(t *Probes) {
		t.Dormant("syncProvider")
		client, _ := t.Pair("syncCalls", "client", "server")
		handler := t.FaultHandler().Drain()
		t.Given("P3-7.4-07", func() { t.Expect(client.BeginRequest("nearby_brief", 1)).To(GetNoResponse()) })
		t.Expect(handler).To(BeToldOf())
	}),

	Requirement("P3-7.4-08", "reports each request to another platform's unavailable service", func(t *Probes) {
		client, _ := t.Pair("syncCalls", "client", "server")
		for range 2 {
			handler := t.FaultHandler().Drain()
			t.Given("P3-7.4-07", func() { t.Expect(client.BeginRequest("distant_brief", 1)).To(GetNoResponse()) })
			t.Expect(handler).To(BeToldOf())
		}
	}),
	Requirement("P3-7.4-21", "reports an asynchronous request that has no available server", func(t *Probes) {
		t.Dormant("asyncProvider")
		client, _ := t.Pair("asyncCalls", "client", "server")
		for _, operation := range []string{"nearby_brief", "distant_brief"} {
			handler := t.FaultHandler().Drain()
			t.Given("P4-10.1.1.2-05", func() { t.Expect(client.BeginRequest(operation, 1)).To(GetNoResponse()) })
			t.Expect(handler).To(BeToldOf())
		}
	}),

	Requirement("P3-7.4-09 P3-8.3.3-05 P4-11.1.1.2-03", "releases a synchronous client at its timeout", func(t *Probes) { requestTimesOut(t, "sync") }),
	Requirement("P3-7.4-10 P4-10.1.1.2-04", "calls an asynchronous client back at its timeout", func(t *Probes) { requestTimesOut(t, "async") }),
	Requirement("P3-7.4-12", "does not take a late response for that of the next request", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		client.RequestServed("brief") // so that the platform has something to reuse
		client.Forget()
		expired := requestExpires(t, client, server.Drain())
		server.Do(On(Request, "brief", 1, Respond("brief", expired, 11), RespondToLast("brief", 22)))
		t.Expect(client.BeginRequest("brief", 2)).To(BeAnswered(22))
	}),
	Requirement("P3-7.4-12", "does not take another platform's late response for that of the next request", func(t *Probes) {
		client, _ := t.Pair("syncCalls", "client", "server")
		far := t.Far("syncCalls/distant").SetAvailable(true)
		first, expired := requestFar(t, client, far, "brief", 1)
		t.Given("P3-7.4-09", func() { t.Expect(first).To(GetNoResponse()) })
		second, open := requestFar(t, client, far, "brief", 2)
		far.Reply(expired, 11)
		far.Reply(open, 22)
		t.Expect(second).To(BeAnswered(22))
	}),
	Requirement("P3-7.4-15", "makes no second callback for a late response", func(t *Probes) {
		client, server := t.Pair("asyncCalls", "client", "server")
		server.Do(Respond("brief", requestExpires(t, client, server), 11))
		client.RequestServed("ask")
		callbacks := client.Settled().Of(Response, "brief")
		t.Expect(callbacks).To(HaveLen(1), "one callback, with NO_RESPONSE")
	}),
	Requirement("P3-7.4-13", "reports a request whose response came late", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		handler := t.FaultHandler().Drain()
		server.Do(Respond("brief", requestExpires(t, client, server), 11))
		t.Expect(handler).To(BeToldOf())
	}),
	Requirement("P3-7.4-14", "keeps a client waiting when its timeout is negative", func(t *Probes) { requestEndless(t, "syncCalls") }),
	Requirement("P3-7.4-22", "keeps an asynchronous request open when its timeout is negative", func(t *Probes) { requestEndless(t, "asyncCalls") }),
	Requirement("P3-7.4-09", "gives a synchronous request its own timeout, from the call", func(t *Probes) { requestOwnTimeout(t, "syncCalls") }),
	Requirement("P3-7.4-10", "gives an asynchronous request its own timeout, from the call", func(t *Probes) { requestOwnTimeout(t, "asyncCalls") }),
	Requirement("P3-7.4-10", "times each of several open requests by itself", func(t *Probes) {
		client, server := t.Pair("asyncCalls", "client", "server")
		server.Do(Defer("brief"))
		patient, id := client.OpenRequest(server, "ask")
		var calls Journal
		for n := range uint32(4) {
			calls = append(calls, client.Call(RequestAsync("brief", n)))
			t.Pause(requestBrief * 2 / 5)
		}
		t.Expect(patient).To(BeWaiting())
		server.Do(Respond("ask", id, 11))
		for i, callback := range client.Entries(Response, "brief", len(calls)) {
			t.Expect(callback).To(FollowRoughly(calls[i], requestBrief))
		}
		server.AnswerOpenRequests("brief")
	}),

	Requirement("P3-7.4-16", "carries requests between protection domains", func(t *Probes) { requestsApart(t, "domains") }),
	Requirement("P3-7.4-17", "carries requests between computing nodes", func(t *Probes) { requestsApart(t, "nodes") }),
	Requirement("P3-7.4-18", "answers each of five clients that wait together", func(t *Probes) {
		crowd, fars := t.Component("crowd"), []Far{t.Far("crowdFar/desk"), t.Far("crowdThird/desk")}
		server, sequence, mark := crowd.Supervisor, t.NewSequence(), t.Mark()
		server.Do(Defer("ask"))
		var requests []*PendingRequest
		for i, name := range []string{"first", "second", "third"} {
			requests = append(requests, crowd.Module(name).BeginRequest("ask", uint32(i)))
		}
		for i, far := range fars {
			m := far.Message("ask", uint32(3+i))
			m.Sequence = sequence
			far.Peer.Send(m)
		}
		taken := server.Entries(Request, "ask", 5)
		t.Expect(taken.Numbers()).In(taken).To(ConsistOf([]uint32{0, 1, 2, 3, 4}), "each of the five requests once")
		requestsAnswer(server, "ask", taken, 3, 1, 4, 2, 0)
		for i, request := range requests {
			t.Expect(request).To(BeAnswered(uint32(100 + i)))
		}
		for i, far := range fars {
			t.Expect(far).To(GetOneEvent(mark, "ask", uint32(103+i)))
			t.Expect(far.Carrying("ask").Where("with its request's sequence number", Numbered(sequence).Match)).To(ComeAfter(mark))
		}
	}),
	// It runs late, so as to judge the callbacks of the other specs too.
	Requirement("P3-7.4-19", "calls back once for a request that is answered, refused or late", func(t *Probes) {
		client, _ := t.Pair("asyncCalls", "client", "server")
		far := t.Far("asyncCalls/distant")
		t.Given("P4-10.1.1.2", func() {
			client.BeginRequest("distant_brief", 1).Outcome()
			far.SetAvailable(true)
			late, sent := requestFar(t, client, far, "brief", 2)
			late.Outcome()
			far.Reply(sent, 22)
			t.Rest()
			timely, sent := requestFar(t, client, far, "brief", 3)
			far.Reply(sent, 33)
			timely.Outcome()
			client.BeginRequest("brief", 4).Outcome()
			t.Component("asyncCalls").Bring(Ready, "server")
			client.BeginRequest("brief", 5).Outcome()
		})
		t.Pause(requestBrief + t.Offer.Allowances.Lateness)
		callbacks := client.Settled().Of(Response, "")
		t.Expect(callbacks).To(HaveLen(5), "five callbacks for five requests")
		t.Expect(t).To(HaveCalledBackOnce())
	}).In(Rough),
	Requirement("P3-7.4-20", "serves a synchronous client again after each kind of failure", func(t *Probes) {
		client, server := t.Pair("inlets", "sender", "receiver")
		fails := func() {
			t.Given("P4-11.1.1.2", func() { t.Expect(client.BeginRequest("lone", 1)).To(GetNoResponse()) })
		}
		for _, failure := range []func(){
			func() { server.Do(Defer("lone")); fails(); server.AnswerOpenRequests("lone") },
			func() { server.Hold(); fails(); server.Release(); server.Drain() },
			func() { t.Component("inlets").Bring(Ready, "receiver"); fails(); server.Resume() },
		} {
			for range 2 {
				failure()
				t.Expect(client.BeginRequest("lone", 2)).To(BeAnswered(2))
			}
		}
	}),

	Requirement("P3-7.4.1-01 P4-11.1.1.2-02", "blocks the client until the response comes", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		request, id := client.OpenRequest(server, "ask")
		t.Rest()
		t.Expect(request).To(BeWaiting())
		server.Do(Respond("ask", id, 11))
		t.Expect(request).To(BeAnswered(11))
	}),
	Requirement("P3-7.4.1-02", "keeps an event from a blocked client until its request has ended", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		request, id := client.OpenRequest(server, "ask")
		t.Component("syncCalls").Module("second").Do(Send("nudge", 2))
		t.Rest()
		t.Given("P3-7.4.1-01", func() { t.Expect(request).To(BeWaiting()) })
		server.Do(Respond("ask", id, 11))
		returned, event := request.Outcome(), client.Entry(Event, "nudge")
		t.Expect(event.Number).In(client.Journal()).To(BeNumerically(">", returned.Number), "the event is handled after the request returns")
	}),
	Requirement("P3-7.4.1-03", "counts a blocked client as RUNNING", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		request, id := client.OpenRequest(server, "ask")
		state := t.Component("syncCalls").Supervisor.Call(GetState("client"))
		server.Do(Respond("ask", id, 11))
		t.Given("P3-7.4.1-01", func() { t.Expect(request).To(BeAnswered(11)) })
		t.Expect(State(state.Value())).In(state).To(Equal(Running), "the state RUNNING")
	}),
	Requirement("P3-7.4.1-04", "gives a server no request beyond its maxConcurrentRequests", func(t *Probes) {
		server, far := requestsUnanswered(t, "cappedServer", "capped", 3)
		t.Expect(server).To(HaveJust(Request, "capped", 1, 2))
		taken := server.Entries(Request, "capped", 2)
		server.Do(Respond("capped", taken[0].ID, 11), Respond("capped", taken[1].ID, 22))
		far.Ask("capped", 4)
		t.Expect(server).To(HaveEntries(Request, "capped", 3)) // the limit is on those that are open, whether the third waited or was dropped
		t.Rest()
		server.AnswerOpenRequests("capped")
	}),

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
	Requirement("P3-7.4.2-02", "keeps a response in its place among events, even past its timeout", func(t *Probes) {
		client, server := t.Pair("asyncCalls", "client", "server")
		second := t.Component("asyncCalls").Module("second")
		server.Do(Defer("ask"))
		client.Start(RequestAsync("ask", 1), RequestAsync("brief", 2), Busy())
		client.AwaitBusy()
		server.RequestTaken("brief", 1)
		t.Pause(requestBrief * 3 / 2)
		second.Do(Send("nudge", 3))
		t.Rest()
		server.Do(Respond("ask", server.RequestTaken("ask", 1).ID, 11))
		t.Rest()
		second.Do(Send("nudge", 4))
		client.Release()
		t.Expect(client).To(HaveHandled("brief", "nudge", "ask", "nudge"))
		callback := client.Entry(Response, "brief")
		t.Expect(callback.Returned()).In(callback).OnSomeAttempt().To(Equal(OK), "OK, since the response came in time")
	}),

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

	Requirement("P3-7.4.3-04", "has room again after answers in any order, even on an unavailable service", func(t *Probes) {
		c, client := t.Component("limitedServer"), t.Far("limitedServer/desk")
		server := c.Module("server")
		requestsLimited(t, "P3-7.4.3-03", server, client, "buffered")
		for _, available := range []bool{true, false, false, true} {
			taken := requestsTakeTwo(server, client, "buffered")
			c.Supervisor.Offer("desk", available)
			requestsAnswer(server, "buffered", taken, 1, 0)
			c.Supervisor.Offer("desk", true)
		}
	}),
	Requirement("P3-7.4.3-06", "lets late responses make room at the server", func(t *Probes) {
		const requestBufferSize, maxConcurrentRequests = 4, 10
		client, server := t.Pair("asyncCalls", "client", "server")
		t.Given("the limit of requestBufferSize (P3-7.4.3-03)", func() { // shown on a like link whose requests do not time out first
			server.Do(Defer("ask"))
			client.Do(slices.Repeat([]Step{RequestAsync("ask", 1)}, requestBufferSize+1)...)
			t.Expect(server).To(HaveJust(Request, "ask", slices.Repeat([]uint32{1}, requestBufferSize)...))
		})
		server.AnswerOpenRequests("ask")
		client.Awaited(Response, "ask", requestBufferSize+1)
		for late := 0; late < maxConcurrentRequests; late += requestBufferSize {
			client.Forget()
			server.Drain().Do(Defer("brief"))
			client.Do(slices.Repeat([]Step{RequestAsync("brief", 1)}, requestBufferSize)...)
			t.Given("P3-7.4-10", func() { client.Entries(Response, "brief", requestBufferSize) })
			server.AnswerOpenRequests("brief")
			t.MayLeak(func() { t.Expect(client.BeginRequest("brief", 2)).To(BeAnswered(2)) })
		}
	}),
	Requirement("P3-7.4.3-05", "has room again after answering a platform that has gone", func(t *Probes) {
		server, client := t.SupervisorOf("crowd"), t.Far("crowdThird/desk")
		requestsLimited(t, "P3-7.4.3-03 P3-7.4-18", server, client, "ask")
		for range 2 {
			taken := requestsTakeTwo(server, client, "ask")
			client.Peer.Turn(false)
			requestsAnswer(server, "ask", taken, 0, 1)
			client.Peer.Turn(true)
		}
		requestsAnswer(server, "ask", requestsTakeTwo(server, t.Far("crowdFar/desk"), "ask"), 0, 1)
	}).In(Disruptive), // the platform may have made the IDs invalid
)

var _ = Clause("P3-7.4", requestsOutlived()...)

// requestsOutlived has a server leave RUNNING with as many requests open as it may have.
func requestsOutlived() []Spec {
	specs := AfterEachDeparture("P3-7.4.3-04", "has room for as many requests as before", func(t *Probes, d Departure) {
		server, client := t.Component("cappedServer").Module("server"), t.Far("cappedServer/desk")
		requestsLimited(t, "P3-7.4.1-04", server, client, "capped")
		for range 2 {
			taken := requestsTakeTwo(server, client, "capped")
			server.Depart(d, nil)
			if server.Resume(); d.Into == Ready {
				requestsAnswer(server, "capped", taken, 0, 1)
			}
		}
		requestsTakeTwo(server, client, "capped")
		client.Ask("capped", 2)
		t.Expect(server).To(HaveJust(Request, "capped", 0, 1))
		server.AnswerOpenRequests("capped")
	})
	for i, d := range Departures {
		if d.Into == Ready {
			specs[i] = specs[i].In(Disruptive) // the platform may have made the IDs invalid
		}
	}
	return specs
}

// requestsLimited requires, as a precondition, that a server takes two requests and no third. Where there is no
// such limit, nothing shows whether a request still counts.
func requestsLimited(t *Probes, judgedBy string, server *Module, client Far, operation string) {
	t.Given("a limit on the server's requests ("+judgedBy+")", func() {
		requestsTakeTwo(server, client, operation)
		client.Ask(operation, 2)
		t.Expect(server).To(HaveJust(Request, operation, 0, 1))
	})
	server.AnswerOpenRequests(operation)
}

// requestsTakeTwo requires that a server is given the requests 0 and 1, and leaves them open.
func requestsTakeTwo(server *Module, client Far, operation string) Journal {
	server.Do(Defer(operation))
	server.Forget()
	client.Ask(operation, 0)
	client.Ask(operation, 1)
	return server.Entries(Request, operation, 2)
}

// requestsAnswer answers the requests that carry these numbers, in this order, each with 100 more.
func requestsAnswer(server *Module, operation string, taken Journal, numbers ...uint32) {
	for _, n := range numbers {
		if i := slices.Index(taken.Numbers(), n); i >= 0 {
			server.Do(Respond(operation, taken[i].ID, 100+n))
		}
	}
}

func requestsApart(t *Probes, feature string) {
	server, clients := apartModules(t, feature)
	server.Do(Defer("offered_ask"))
	var requests []*PendingRequest
	for i, client := range clients {
		requests = append(requests, client.BeginRequest("wanted_ask", uint32(i)))
	}
	requestsAnswer(server, "offered_ask", server.Entries(Request, "offered_ask", len(clients)), 1, 2, 0)
	for i, request := range requests {
		t.Expect(request).To(BeAnswered(uint32(100 + i)))
	}
}

// requestOwnTimeout leaves a request in a busy server's queue, while the timeout of an answered one would still run.
func requestOwnTimeout(t *Probes, component string) {
	client, server := t.Pair(component, "client", "server")
	client.RequestServed("brief")
	server.Hold()
	t.Pause(requestBrief / 2)
	request := client.BeginRequest("brief", 1)
	t.Expect(request.Outcome()).To(HaveStatus(NoResponse))
	t.Expect(request.Outcome()).To(FollowRoughly(request.Call(), requestBrief))
}

func requestMixed(t *Probes, client *Module, sent string, server *Module, received string) {
	server.Do(Defer(received), On(Request, received, 1, RespondToLast(received, requestOutputs...)))
	request := client.BeginRequest(sent, requestInputs...)
	t.Expect(server.Entry(Request, received)).To(HaveValues(requestInputs...))
	t.Expect(request).To(BeAnswered(requestOutputs...))
}

func requestMixedOutside(t *Probes, style string) {
	provider := t.Component(style + "Provider").Supervisor
	client, _ := t.Pair(style+"Calls", "client", "server")
	far := t.Far(style + "Calls/distant").SetAvailable(true)
	requestMixed(t, client, "nearby_mixed", provider, "asking_mixed")

	request, sent := requestFar(t, client, far, "mixed", requestInputs...)
	far.Reply(sent, requestOutputs...)
	t.Expect(sent).To(Carry(requestInputs...))
	t.Expect(request).To(BeAnswered(requestOutputs...))
}

// requestFar makes a request of the suite's platform, and gives it as the client and as that platform see it.
func requestFar(t *Probes, client *Module, far Far, operation string, inputs ...uint32) (request *PendingRequest, sent *Seen) {
	mark := t.Mark()
	request = client.BeginRequest("distant_"+operation, inputs...)
	return request, t.Arrival(mark, far.Carrying(operation))
}

func requestBothWays(t *Probes, component string) {
	client, server := t.Pair(component, "client", "server")
	t.Expect(client.BeginRequest("ask", 1)).To(BeAnswered(1))
	server.Do(Defer("ask"))
	request := client.BeginRequest("ask", 2)
	server.Do(Respond("ask", server.RequestTaken("ask", 2).ID, 22))
	t.Expect(request).To(BeAnswered(22))
}

// requestTimesOut leaves a request unanswered by a server on the platform, then by one on another.
func requestTimesOut(t *Probes, style string) {
	client, server := t.Pair(style+"Calls", "client", "server")
	far := t.Far(style + "Calls/distant").SetAvailable(true)
	server.Do(Defer("brief"))
	client.AwaitTick()
	request := client.BeginRequest("brief", 1)
	server.RequestTaken("brief", 1)
	t.Expect(request).To(TimeOut())

	client.AwaitTick()
	t.Given("P3-7.4-01 P4-10.1.1.2-03", func() { request, _ = requestFar(t, client, far, "brief", 2) })
	t.Expect(request).To(TimeOut())
	server.AnswerOpenRequests("brief")
}

func requestEndless(t *Probes, component string) {
	client, server := t.Pair(component, "client", "server")
	server.Do(Defer("endless"))
	request := client.BeginRequest("endless", 1)
	t.Pause(time.Second + t.Offer.Allowances.Lateness) // the timeout is -1: outlast a platform that drops the sign
	t.Expect(request).To(BeWaiting())
	server.Do(Respond("endless", server.RequestTaken("endless", 1).ID, 11))
	t.Expect(request).To(BeAnswered(11))
	requestExpires(t, client, server) // other timeouts do run
	server.AnswerOpenRequests("brief")
}

// requestExpires lets a request time out, and gives the ID under which the server still has it.
func requestExpires(t *Probes, client, server *Module) uint32 {
	request, id := client.OpenRequest(server, "brief")
	t.Given("P3-7.4-09 P3-7.4-10", func() { t.Expect(request).To(GetNoResponse()) })
	return id
}

// requestsUnanswered sends requests numbered from 1 to a server that answers none of them.
func requestsUnanswered(t *Probes, component, operation string, count uint32) (server *Module, client Far) {
	server, client = t.Component(component).Module("server"), t.Far(component+"/desk")
	server.Do(Defer(operation))
	for n := range count {
		client.Ask(operation, n+1)
	}
	return server, client
}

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
