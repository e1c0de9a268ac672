package probing

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

// PendingRequest is a request of either style, as its client sees it.
type PendingRequest struct {
	client    *Module
	operation *model.ModuleOperation
	from      int   // in the client's journal
	made      Entry // of an asynchronous one
}

func (m *Module) declared(operation string) *model.ModuleOperation {
	i := slices.Index(m.subjects(Request), operation)
	if i < 0 {
		m.t.notInKit("probe %v has no %q", m, operation)
	}
	return m.model.Instance.Type.Operations[i]
}

// Asking makes a request in the style that its operation declares, so it may keep the module waiting.
func (m *Module) Asking(operation string, inputs ...uint32) Step {
	if m.declared(operation).IsSynchronous {
		return RequestSync(operation, inputs...)
	}
	return RequestAsync(operation, inputs...)
}

// RequestEnding is the kind of entry that holds the outcome of a request on the operation.
func (m *Module) RequestEnding(operation string) protocol.Kind {
	if m.declared(operation).IsSynchronous {
		return protocol.RequestSync
	}
	return Response
}

// BeginRequest has a client make a request in the style that its operation declares, and does not wait
// for the response. The client must have no other request open on that operation.
func (m *Module) BeginRequest(operation string, inputs ...uint32) *PendingRequest {
	r := &PendingRequest{client: m, operation: m.declared(operation), from: len(m.journal)}
	if r.operation.IsSynchronous {
		if !m.Start(RequestSync(operation, inputs...)).begins() {
			m.t.Fence()
			m.t.Inconclusive(fmt.Sprintf("probe %v does not answer", m))
		}
		return r
	}
	call := m.Call(RequestAsync(operation, inputs...))
	m.t.Given("P4-11.1.1.3-03", func() { m.t.Expect(call).To(HaveStatus(OK)) })
	r.made = call
	return r
}

func (r *PendingRequest) endings() Journal {
	r.client.consulted = true
	return r.client.journal[r.from:].Of(r.client.RequestEnding(r.operation.Name), r.operation.Name)
}

// Outcome waits for the request to end, and gives the entry of Request_Sync or of the callback.
func (r *PendingRequest) Outcome() Entry {
	t := r.client.t
	t.due(t.await(max(r.operation.Timeout, 0)+t.Patience(), func() bool { return len(r.endings()) > 0 }),
		fmt.Sprintf("%v: an end to the request %s", r.client, r.operation.Name), bench.Text("the client is still waiting"))
	return r.endings()[0]
}

// Call gives the entry of the call that made the request.
func (r *PendingRequest) Call() Entry {
	if r.operation.IsSynchronous {
		return r.Outcome()
	}
	return r.made
}

func (r *PendingRequest) took() Span { return Elapsed(r.Call(), r.Outcome()) }

// doubtTimeout ends the attempt if the request ran out its whole timeout, as a busy machine can make it.
func (r *PendingRequest) doubtTimeout(allowed string) {
	const timerStep = 20 * time.Millisecond
	if e := r.Outcome(); e.Returned() == NoResponse && r.operation.Timeout >= 0 && r.took().Most >= r.operation.Timeout-timerStep {
		if 2*e.trip >= r.operation.Timeout {
			r.client.t.Again(fmt.Sprintf("a message to the platform and back takes %v, which is too long for the timeout of %v on %s",
				e.trip.Round(time.Millisecond), r.operation.Timeout, r.operation.Name))
		}
		r.client.t.Suspect(allowed, e)
	}
}

// BeWaiting matches a request that has not ended, as far as is known now.
func BeWaiting() bench.Matcher {
	return matching(func(t *Probes, r *PendingRequest) {
		allowed := fmt.Sprintf("%v: the request %s waits for its response", r.client, r.operation.Name)
		if ended := r.endings(); len(ended) > 0 {
			r.doubtTimeout(allowed)
			t.Fail(allowed, ended.at(0))
		}
	})
}

// BeAnswered matches a request that ends with OK and these outputs.
func BeAnswered(outputs ...uint32) bench.Matcher {
	return matching(func(t *Probes, r *PendingRequest) {
		r.doubtTimeout(fmt.Sprintf("%v: a response to %s", r.client, r.operation.Name))
		t.Expect(r.Outcome()).To(HaveStatus(OK))
		t.Expect(r.Outcome()).To(HaveValues(outputs...))
	})
}

// GetNoResponse matches a request that ends with NO_RESPONSE, at any time up to its timeout.
func GetNoResponse() bench.Matcher {
	return matching(func(t *Probes, r *PendingRequest) {
		e := r.Outcome()
		allowed := fmt.Sprintf("%v: %s ends with NO_RESPONSE within %v", r.client, r.operation.Name, r.operation.Timeout)
		// On a busy machine the request may overtake what was to make it fail.
		if e.Returned() == OK || r.took().Least > r.operation.Timeout+t.Offer.Allowances.Lateness {
			t.Suspect(allowed, e.Withf("after %v", r.took()))
		}
		t.Expect(e).To(HaveStatus(NoResponse))
	})
}

// BeRefusedAtOnce matches a request that ends with NO_RESPONSE, and does not wait for its timeout.
func BeRefusedAtOnce() bench.Matcher {
	return matching(func(t *Probes, r *PendingRequest) {
		t.Expect(r).To(GetNoResponse())
		nearly := r.operation.Timeout * 9 / 10
		if r.took().Least >= nearly {
			t.Suspect(fmt.Sprintf("%v: NO_RESPONSE ahead of the timeout of %v", r.client, r.operation.Timeout), r.Outcome().Withf("after %v", r.took()))
		}
		if r.took().Most >= nearly {
			t.Again(fmt.Sprintf("NO_RESPONSE came after %v, which may or may not be the timeout of %v", r.took(), r.operation.Timeout))
		}
	})
}

// TimeOut matches a request, made just after AwaitTick, that ends with NO_RESPONSE when its timeout is up, and no sooner.
func TimeOut() bench.Matcher {
	return matching(func(t *Probes, r *PendingRequest) {
		t.Expect(r.Outcome()).To(HaveStatus(NoResponse))
		t.Expect(r.Outcome()).To(Follow(r.Call(), r.operation.Timeout))
	})
}

// RequestTaken waits for a server to be given its nth request of an operation, as a precondition.
func (m *Module) RequestTaken(operation string, n int) (request Entry) {
	m.t.Given("P3-7.4-04 P4-10.1.1.2-03", func() { request = m.Entries(Request, operation, n)[n-1] })
	return request
}

// OpenRequest makes a request that the server takes and leaves unanswered, and gives it with its ID at the server.
func (m *Module) OpenRequest(server *Module, operation string) (*PendingRequest, uint32) {
	server.Do(Defer(operation))
	return m.BeginRequest(operation, 1), server.RequestTaken(operation, 1).ID
}

// RequestServed shows, as a precondition, that a client's requests on an operation are answered.
func (m *Module) RequestServed(operation string) {
	m.t.Given("P3-7.4-01 P4-10.1.1.2-03", func() { m.t.Expect(m.BeginRequest(operation, 99)).To(BeAnswered(99)) })
}

// OverfillRequestQueue has the client of syncCalls or asyncCalls make a request that finds the server's queue full.
func (t *Probes) OverfillRequestQueue(component string) *PendingRequest {
	client, server := t.Pair(component, "client", "server")
	server.Hold()
	queued := t.Component(component).Module("second").BeginRequest("narrow", 1)
	t.Rest()
	excess := client.BeginRequest("narrow", 2)
	server.Release()
	t.Given("P3-7.4-01 P4-10.1.1.2-03 P3-7.2-03 P3-7.2-04", func() { t.Expect(queued).To(BeAnswered(1)) })
	t.Given("the limit of a queue (P3-7.2-04 P3-9.3-07)", func() { t.Expect(server).To(HaveJust(Request, "narrow", 1)) })
	return excess
}

// AnswerOpenRequests has a server answer what it has deferred on an operation, and whatever comes after.
// The standard does not say that SHUTDOWN ends requests, so one left open could hold a slot, or time out, in a later spec.
func (m *Module) AnswerOpenRequests(operation string) {
	m.t.Try(func() {
		m.quietly(step(protocol.Defer, operation, 0, 0))
		var open []uint32
		for _, e := range m.Journal() {
			if e.Name == operation && e.Kind == Request {
				open = append(open, e.ID)
			} else if e.Name == operation && e.Kind == protocol.Respond {
				open = slices.DeleteFunc(open, func(id uint32) bool { return id == e.ID })
			}
		}
		for _, id := range open {
			// The outputs are in range for every type that the probes' requests return.
			m.quietly(Respond(operation, id, 8, 8))
		}
		m.t.Rest()
	})
}
