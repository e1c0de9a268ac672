package part4

import (
	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-10.1",
	Requirement("P4-10.1-02", "lets each entry point call the container", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver, other := queues.Module("sender"), queues.Module("receiver"), queues.Module("other")
		for _, entry := range []struct {
			kind      protocol.Kind
			operation string
			cause     []Step
		}{
			{Event, "usual", []Step{Send("usual", 1)}},
			{Request, "ask", []Step{RequestSync("ask", 1)}},
			{Updated, "level", Publication("level", t.Number())},
		} {
			n := t.Number()
			receiver.Forget()
			other.Forget()
			receiver.Do(On(entry.kind, entry.operation, 1, append(Publication("outcome", n), Send("echo", n), RequestSync("check", n))...))
			sender.Do(entry.cause...)
			receiver.GivenEntry("P3-7.8-01 P3-7.5.1-01", entry.kind, entry.operation)
			t.Expect(receiver.Entry(protocol.RequestSync, "check")).To(HaveStatus(OK))
			t.Expect(other).To(HaveReceived("echo", n))
			t.Expect(other.Do(GetRead("outcome", 0), ReleaseRead("outcome", 0))[0]).To(HaveValues(n))
		}
	}),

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
	Requirement("P4-10.1.1.2-02", "matches another platform's responses that come in another order", func(t *Probes) {
		client, _ := t.Pair("asyncCalls", "client", "server")
		far, mark := t.Far("asyncCalls/distant").SetAvailable(true), t.Mark()
		calls := client.Do(RequestAsync("distant_ask", 0), RequestAsync("distant_ask", 1), RequestAsync("distant_ask", 2))
		for i, n := range []uint32{1, 2, 0} {
			var callback Entry
			t.Given("P4-10.1.1.2-03", func() {
				far.Reply(t.Arrival(mark, far.Holding("ask", n)), 100+n)
				callback = client.Entries(Response, "distant_ask", i+1)[i]
			})
			t.Expect(callback).To(HaveValues(100 + n))
			responseHasID(t, callback, calls[n])
		}
	}),
	Requirement("P4-10.1.1.2-05", "gives NO_RESPONSE when the service is unavailable", func(t *Probes) { requestUnavailable(t, "async") }),
	Requirement("P4-10.1.1.2-06", "gives NO_RESPONSE when the server's queue is full", func(t *Probes) {
		t.Expect(t.OverfillRequestQueue("asyncCalls")).To(GetNoResponse())
	}),
	Requirement("P4-10.1.1.2-07", "gives NO_RESPONSE when the server is READY or IDLE", func(t *Probes) { requestNotRunning(t, "asyncCalls") }),
	Requirement("P4-10.1.1.2-08", "gives NO_RESPONSE when the server raises a fatal error", func(t *Probes) { requestFatal(t, "asyncCalls") }).In(Disruptive),

	Requirement("P4-10.1.2-02", "releases the callback's copy when the callback returns", func(t *Probes) {
		writer, reader := t.Pair("dataNotices", "writer", "reader")
		writer.Do(Publication("scarce", t.Number())...)
		reader.GivenEntry("P3-7.5.1-01", Updated, "scarce")
		gets := reader.Do(GetRead("scarce", 0), GetRead("scarce", 1))
		t.Expect(gets[0]).To(HaveStatus(OK))
		t.AccessLimited(gets[1])
	}),

	Requirement("P4-10.1.2-02", "holds an access while the callback runs", func(t *Probes) {
		writer, reader := t.Pair("dataNotices", "writer", "reader")
		reader.Do(On(Updated, "scarce", 1, GetRead("scarce", 0), GetRead("scarce", 1)))
		writer.Do(Publication("scarce", t.Number())...)
		reader.GivenEntry("P3-7.5.1-01", Updated, "scarce")
		gets := reader.Entries(protocol.GetRead, "scarce", 2)
		t.AccessLimited(gets[1])
		t.Expect(gets[0]).To(HaveStatus(ResourceNotAvailable))
	}),

	Requirement("P4-10.1.2-04", "gives the callback OK and the data", func(t *Probes) {
		writer, reader := t.Pair("dataNotices", "writer", "reader")
		n := t.Number()
		writer.Do(Publication("news", n)...)
		callback := reader.GivenEntry("P3-7.5.1-01", Updated, "news")
		t.Expect(callback).To(HaveStatus(OK))
		t.Expect(callback).To(HaveValues(n))
	}),
	Requirement("P4-10.1.2-03", "does not call back a reader that is not declared notifying", func(t *Probes) {
		writer, reader := t.Pair("dataNotices", "writer", "reader")
		poller := t.Component("dataNotices").Module("poller")
		t.SeedVersion(writer, poller, "news")
		reader.GivenEntry("P3-7.5.1-01", Updated, "news")
		t.Expect(poller).To(HaveJust(Updated, "news"))
	}),
	Requirement("P4-11.1.2.4-03", "does not call back for a write that is cancelled", func(t *Probes) {
		writer, reader := t.Pair("dataNotices", "writer", "reader")
		n := t.Number()
		writer.Do(Publication("news", n)...)
		reader.GivenEntry("P3-7.5.1-01", Updated, "news")
		writer.Do(GetWrite("news", 0), CancelWrite("news", 0))
		t.Expect(reader).To(HaveJust(Updated, "news", n))
	}),
	Requirement("P4-10.1.2-05", "gives RESOURCE_NOT_AVAILABLE while the reader holds all its copies", func(t *Probes) {
		t.Expect(updatedWithNoCopyLeft(t)).To(HaveStatus(ResourceNotAvailable))
	}),

	Requirement("P4-10.1.3-02", "calls one entry point for every sender", func(t *Probes) {
		user, provider, far := t.Component("eventsUser"), t.Component("eventsMain"), t.Far("eventsUser/far").SetAvailable(true)
		user.Supervisor.Do(Send("joint", 1))
		user.Module("right").Do(Send("joint", 2))
		provider.Supervisor.Do(Send("talk_news", 3))
		far.Send("news", 4)
		t.Expect(user.Module("left")).To(HaveReceivedInAnyOrder("joint", 1, 2, 3, 4))
	}),
)

func responseHasID(t *Probes, callback, call Entry) {
	t.Expect(callback.ID).In(callback.Withf("with the ID %d", callback.ID)).To(Equal(call.ID), "the ID %d, which the call returned", call.ID)
}

// updatedWithNoCopyLeft publishes to a reader that holds its only copy, and gives the callback.
func updatedWithNoCopyLeft(t *Probes) Entry {
	writer, reader := t.Pair("dataNotices", "writer", "reader")
	writer.Do(Publication("scarce", t.Number())...)
	reader.GivenEntry("P3-7.5.1-01", Updated, "scarce")
	t.AccessGranted(reader.Call(GetRead("scarce", 0)))
	writer.Do(Publication("scarce", t.Number())...)
	return reader.Entries(Updated, "scarce", 2)[1]
}
