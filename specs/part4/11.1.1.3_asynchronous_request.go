package part4

import (
	"slices"

	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-11.1.1.3",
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
