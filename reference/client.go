package reference

import (
	"math"
	"time"

	"ecoaconf/reference/model"
)

// request is a request as its client sees it (Part 3 7.4).
type request struct {
	operation *operation
	id        uint32
	sequence  uint32     // on the ELI; 0 when the server is here
	blocked   *container // of a synchronous client, once it waits
	timeout   timer

	ended   bool
	status  Status
	outputs []model.Value
}

func (c *container) RequestSync(name string, inputs ...model.Value) ([]model.Value, Status) {
	c.lock()
	defer c.unlock()
	op := c.clientOperation(name, true)
	if op == nil {
		return nil, NoResponse
	}
	if !c.mayRequest(op) {
		return defaultValues(op.Outputs), NoResponse
	}
	r := op.request(inputs)
	if !r.ended {
		r.blocked = c
		for c.block(); !r.ended; {
			c.wakeUp.Wait()
		}
	}
	if r.status != OK {
		return defaultValues(op.Outputs), r.status
	}
	// Only a request that was answered is sure to have left its server.
	outputs := r.outputs
	r.outputs, op.spare = nil, r
	return outputs, OK
}

func (c *container) RequestAsync(name string, inputs ...model.Value) (uint32, Status) {
	c.lock()
	defer c.unlock()
	op := c.clientOperation(name, false)
	if op == nil || !c.mayRequest(op) {
		return 0, ResourceNotAvailable
	}
	return op.request(inputs).id, OK
}

func (c *container) clientOperation(name string, synchronous bool) *operation {
	op := c.operation(name, model.RequestSent)
	if op != nil && op.IsSynchronous != synchronous {
		c.module.fault(FaultIllegalInputArgs, "%s is declared with isSynchronous=%t", name, op.IsSynchronous)
		return nil
	}
	return op
}

// mayRequest applies Part 3 8.1.4 and Part 4 11.1.1.3.
func (c *container) mayRequest(op *operation) bool {
	switch {
	case c.inLifecycle || c.module.state != Running:
		c.module.fault(FaultResourceNotAvailable, "%s is requested in a lifecycle entry point or outside RUNNING", op.Name)
	case op.open >= op.MaxConcurrentRequests:
		c.module.fault(FaultResourceNotAvailable, "%s has reached maxConcurrentRequests", op.Name)
	default:
		return true
	}
	return false
}

// newID gives an ID that is neither 0 nor in use. None can be until the count has come round.
func (m *module) newID() uint32 {
	if m.lastID++; m.lastID > math.MaxUint32 {
		m.skipUsedIDs()
	}
	return uint32(m.lastID)
}

func (m *module) skipUsedIDs() {
	for id := uint32(m.lastID); id == 0 || m.taken.has(id) || m.requests.has(id); id++ {
		m.lastID++
	}
}

func (op *operation) request(inputs []model.Value) *request {
	m, p := op.module, op.module.platform
	r, now := op.newRequest(), p.now()
	m.requests.add(r.id, r)
	op.open++
	if err := model.CheckParameters(op.Inputs, inputs); err != nil {
		m.fault(FaultIllegalInputArgs, "%s: %v", op.Name, err)
		r.end(NoResponse, nil, now)
		return r
	}
	if op.Timeout >= 0 {
		r.timeout.set(now, op.Timeout)
	}
	// This comes last, so that the server's goroutine is not taken by another core while this one works on.
	p.passRequest(op.links, &call{from: caller{request: r}, inputs: inputs, sent: now})
	return r
}

func (op *operation) newRequest() *request {
	r := op.spare
	if r == nil {
		r = &request{operation: op}
		r.timeout = timer{platform: op.module.platform, call: r.expire}
	}
	op.spare = nil
	r.id, r.sequence, r.blocked, r.ended = op.module.newID(), 0, nil, false
	return r
}

func (r *request) expire() {
	m := r.operation.module
	m.fault(FaultResourceNotAvailable, "%s got no response in time", r.operation.Name)
	r.end(NoResponse, nil, m.platform.now())
}

// end gives the client its response, or the lack of one. The request keeps outputs.
func (r *request) end(status Status, outputs []model.Value, sent time.Time) {
	op := r.operation
	r.status, r.outputs = status, outputs
	r.close()
	if op.IsSynchronous || !op.responses.admits() {
		op.open--
		return
	}
	// An asynchronous request stays open until its response leaves the queue.
	if status != OK {
		outputs = defaultValues(op.Outputs)
	}
	op.responses.enqueue(op.responses.newItem(Response{Operation: op.Name, ID: r.id, Status: status, Outputs: outputs, Timestamp: sent}))
}

func (r *request) close() {
	m := r.operation.module
	r.ended = true
	r.timeout.cancel()
	m.requests.remove(r.id)
	if r.sequence != 0 {
		delete(m.platform.awaited, r.sequence)
	}
	if r.blocked != nil {
		r.blocked.unblock()
	}
}

// abandonRequests ends the module's requests with no callback.
func (m *module) abandonRequests() {
	for _, id := range m.requests.ids() {
		r := m.requests.get(id)
		r.status = NoResponse
		r.close()
		r.operation.open--
	}
}
