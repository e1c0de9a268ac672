package reference

import (
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// maxRelayed bounds the requests that pass from one peer to another, since they have no timeout here.
const maxRelayed = 1 << 16

// caller is where a response goes: to a request made here, or back along a route.
type caller struct {
	request  *request
	route    *route
	sequence uint32
	life     uint32 // of the peer, when it asked
}

// gone reports whether the peer has gone DOWN since it asked. Its next life may use the same
// sequence number for another request.
func (to caller) gone() bool { return to.route != nil && to.route.wire.peer.life != to.life }

// taken is a request that has left its server's queue and is not yet answered.
type taken struct {
	caller caller
	inlet  *inlet
}

// awaited is a request that a peer has yet to answer.
type awaited struct {
	caller caller
	route  *route
}

// call is a request on its way to a server.
type call struct {
	from   caller
	inputs []model.Value
	sent   time.Time
}

// passRequest takes a request to the one server behind the links (Part 3 7.4).
func (p *Platform) passRequest(links []*link, c *call) {
	passed := false
	eachTarget(links, func(t *target) {
		if !passed {
			passed = p.offerRequest(t, c)
		}
	})
	if !passed {
		c.from.refuse()
	}
}

func (p *Platform) offerRequest(t *target, c *call) bool {
	switch {
	case t.inlet != nil && t.inlet.admits():
		op := t.inlet.operation
		id := op.module.newID()
		it := t.inlet.newItem(Request{Operation: op.Name, ID: id, Inputs: p.copier.copy(c.inputs), Timestamp: c.sent})
		it.id, it.caller = id, c.from
		t.inlet.enqueue(it)
		return true
	case t.reference == nil || t.reference.active == nil:
		return false
	case t.reference.active.peer == nil:
		t.reference.active.service.occurs(t.index, t.reference.active)
		p.passRequest(t.reference.active.service.operations[t.index].links, c)
		return true
	default:
		return p.sendRequest(&t.reference.active.routes[t.index], c)
	}
}

func (p *Platform) sendRequest(r *route, c *call) bool {
	if c.from.request == nil && len(p.awaited) >= maxRelayed {
		return false
	}
	p.lastSequence++
	for p.lastSequence == 0 || p.awaited[p.lastSequence].route != nil {
		p.lastSequence++
	}
	if !p.sendOperation(r, p.lastSequence, c.sent, r.Operation.Inputs, c.inputs) {
		return false
	}
	p.awaited[p.lastSequence] = awaited{caller: c.from, route: r}
	if c.from.request != nil {
		c.from.request.sequence = p.lastSequence
	}
	return true
}

// claim finds and forgets the request that a message from a peer answers.
func (p *Platform) claim(r *route, sequence uint32) (caller, bool) {
	a := p.awaited[sequence]
	if a.route != r {
		return caller{}, false
	}
	delete(p.awaited, sequence)
	return a.caller, true
}

// take hands a request to its server, unless the server can retain no more (Part 3 8.3.3).
func (m *module) take(it *item) bool {
	op := it.inlet.operation
	if op.open >= op.MaxConcurrentRequests {
		m.fault(FaultOverflow, "%s has reached maxConcurrentRequests", op.Name)
		it.caller.refuse()
		return false
	}
	op.open++
	it.inlet.taken++
	m.taken.add(it.id, taken{caller: it.caller, inlet: it.inlet})
	return true
}

func (m *module) untake(id uint32, t taken) {
	m.taken.remove(id)
	t.inlet.taken--
	t.inlet.operation.open--
}

func (m *module) refuseTaken() {
	for _, id := range m.taken.ids() {
		t := m.taken.get(id)
		m.untake(id, t)
		t.caller.refuse()
	}
}

func (c *container) Respond(name string, id uint32, outputs ...model.Value) Status {
	c.lock()
	defer c.unlock()
	m, op := c.module, c.operation(name, model.RequestReceived)
	t := m.taken.get(id)
	if t.inlet == nil || t.inlet.operation != op {
		return InvalidIdentifier
	}
	if c.inLifecycle {
		m.fault(FaultResourceNotAvailable, "%s is answered in a lifecycle entry point", name)
		return OperationNotAvailable
	}
	if err := model.CheckParameters(op.Outputs, outputs); err != nil {
		m.fault(FaultIllegalOutputArgs, "%s: %v", name, err)
		return InvalidParameter
	}
	m.untake(id, t)
	var sent time.Time // a synchronous client here is not told, and the clock is costly to read
	if r := t.caller.request; r == nil || !r.operation.IsSynchronous {
		sent = c.platform.now()
	}
	t.caller.respond(outputs, sent)
	if t.inlet.queued > 0 {
		m.wake()
	}
	return OK
}

// respond sends a response, even if the service has become unavailable since (Part 3 11.3).
func (to caller) respond(outputs []model.Value, sent time.Time) {
	switch r := to.request; {
	case to.gone():
	case r == nil:
		to.route.wire.service.platform.sendOperation(to.route, to.sequence, sent, to.route.Operation.Outputs, outputs)
	case r.ended:
		r.operation.module.fault(FaultResourceNotAvailable, "a response to %s came too late", r.operation.Name)
	default:
		r.end(OK, r.operation.module.platform.copier.copy(outputs), sent)
	}
}

// refuse tells the client at once that no response will come. The ELI has no message for a full
// queue or a stopped server (Part 3 7.2, 9.3), so the nearest one stands for them.
func (to caller) refuse() {
	switch r := to.request; {
	case to.gone():
	case r == nil:
		if p := to.route.wire.service.platform; p.phase == phaseUp {
			p.sendError(to.route.wire.peer, eli.ServiceNotAvailable, to.route.EUID, to.sequence)
		}
	case !r.ended:
		m := r.operation.module
		if m.platform.phase == phaseUp {
			m.fault(FaultResourceNotAvailable, "no server can take %s", r.operation.Name)
		}
		r.end(NoResponse, nil, m.platform.now())
	}
}
