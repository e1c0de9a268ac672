package oracle

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/probing"
)

// Refusal is the kind of a sight of SERVICE_NOT_AVAILABLE.
const Refusal protocol.Kind = 1000

// The client's side: Part 3 7.4 and 11.3, Part 4 10.1.1.2, 11.1.1.2 and 11.1.1.3.
const (
	requestKin = " P3-7.4-01 P3-7.4-02 P3-7.4-04 P3-7.4-06 P3-7.4-16 P3-7.4-18 P3-7.4-20 P3-7.2-08 P3-7.2-09 P3-7.8 P3-7.4.1-01 P3-7.4.2 P3-7.4.3 P3-11.4-02 P4-10.1.1.1 P4-10.1.1.2-02 P4-10.1.1.2-03 P4-11.1.1.2-02"
	failureKin = " P3-7.2-06 P3-7.4-07 P3-7.4-09 P3-7.4-10 P3-8.3.3-05 P3-9.3-07 P4-10.1.1.2 P4-11.1.1.2"
)

var (
	requestValues = Requests.rule("P3-7.4-01")
	ownServer     = Requests.rule("P3-7.4-04" + requestKin)
	activeServer  = Requests.rule("P3-7.4-05 P3-10.3-05 P3-11.2 P3-11.3-07 P3-11.4-01" + requestKin)
	farServer     = Requests.rule("P3-7.4-05 P3-10.3-05 P3-11.2 P3-11.3-07" + requestKin + eli)
	notUnoffered  = Requests.rule("P3-11.3-14")
	refusedFar    = Requests.rule("P6-6.1.1.1-03 P6-6.1.2.1-20")

	ownResponse   = Requests.rule("P3-7.4-06 P3-7.4-12 P3-7.4-15" + requestKin)
	sameID        = Requests.rule("P4-10.1.1.2-02 P4-11.1.1.3-02")
	answeredAsync = Requests.rule("P4-10.1.1.2-03" + requestKin)
	answeredSync  = Requests.rule("P4-11.1.1.2-02" + requestKin)
	answeredFar   = Requests.rule("P3-7.4.3-02" + requestKin + eli)
	stillAnswered = Requests.rule("P3-11.3-15" + requestKin)
	timeoutAsync  = Requests.rule("P3-7.4-10 P3-7.4-14" + failureKin)
	timeoutSync   = Requests.rule("P3-7.4-09 P3-7.4-14" + failureKin)
	noServer      = Requests.rule("P3-7.4-07" + failureKin)
	serverStopped = Requests.rule("P3-7.2-06" + failureKin)
	serverFull    = Requests.rule("P3-9.3-07" + failureKin)
	onlyThatCode  = Requests.rule("P3-8.3.3-05" + failureKin)
	lateDropped   = Requests.rule("P3-7.4-12 P3-7.4-09 P3-7.4-10 P3-7.4-15")
	oneCallback   = Requests.rule("P3-7.4-19 P3-7.4-15 P3-7.4-12")
	uniqueID      = Requests.rule("P4-11.1.1.3-02")
	atMost        = Requests.rule("P4-11.1.1.3-04")
	placeReturned = Requests.rule("P4-11.1.1.3-06 P4-11.1.1.3")
	noServerTold  = Requests.rule("P3-7.4-08 P3-7.4-21 P4-11.1.1.2-09" + reportKin)
	lateTold      = Requests.rule("P3-7.4-13 P3-8.3.3-08" + reportKin)
)

// request is one that its client has not seen the end of.
type request struct {
	client    *actor
	operation string
	sync      bool
	value, id uint32
	route     route // to the server that is to get it
	waiting   *item // at that server
	outcome   *item // at the client
	reports   int   // before it was made

	// It times out between these.
	earliest, latest time.Time
	answer           uint32 // 0 while no response may reach the client
	// refusable and failable allow NO_RESPONSE before the timeout: until it is served, or for good.
	refusable, failable bool
	settled             bool // the response came in time
	late, over          bool
	// unheard says that it may have ended while the client was not RUNNING, or that the client may have forgotten it.
	unheard bool
}

// mayEnd reports whether the client's container may be done with the request by the time that this step has its effect.
func (w *World) mayEnd(r *request) bool {
	return r.over || r.answer != 0 || r.refusable || r.failable || r.unheard || !r.client.far() && !w.horizon().Before(r.earliest)
}

func (w *World) requestCrossing(op *model.WireOperation) (*Rule, string) {
	switch wire := op.Wire; {
	case !w.available(wire.Service):
		return notUnoffered, "whose service was unavailable"
	case w.active(wire.Requirer, wire.Reference) != wire:
		return activeServer, "since it was not the active provider"
	}
	return pick(w.remote(op.Wire), farServer, activeServer), ""
}

func (w *World) ask(a *actor, s Step) *Order {
	if a.far() {
		return w.askFromAfar(a, s.What)
	}
	op := a.operation(s.What)
	if op.IsSynchronous {
		n := w.fresh()
		return w.script(a, &call{
			Step:  probing.RequestSync(s.What, n),
			begin: func() { a.blocked = w.request(a, op, n, 0) },
			end:   func(s Sight) *Breach { return w.unblocked(a, s) },
		})
	}
	var calls []*call
	for range s.N {
		n := w.fresh()
		calls = append(calls, &call{Step: probing.RequestAsync(s.What, n), end: func(s Sight) *Breach { return w.asked(a, op, n, s) }})
	}
	return w.script(a, calls...)
}

func (w *World) unblocked(a *actor, s Sight) *Breach {
	r := a.blocked
	if b := w.ended(r, s); b != accepted {
		return b
	}
	a.blocked = nil
	w.released(a)
	w.finish(r, s)
	return nil
}

// asked judges the return of Request_Async.
func (w *World) asked(a *actor, op *model.ModuleOperation, n uint32, s Sight) *Breach {
	least, most := 0, 0
	for _, r := range w.requests {
		if r.client != a || r.operation != op.Name {
			continue
		}
		// One of the same script may have been answered already, and whether it counts until its callback is open.
		if most++; !w.mayEnd(r) && (r.outcome.step < w.step || w.withholds(r.route)) {
			least++
		}
		if s.Status == probing.OK && r.id == s.ID && !r.unheard {
			return uniqueID.broken(s, "an ID other than %d, which an open request has", s.ID)
		}
	}
	switch limit := op.MaxConcurrentRequests; {
	case s.Status == probing.OK && least < limit:
		w.rely(placeReturned)
		w.request(a, op, n, s.ID)
	case s.Status == probing.ResourceNotAvailable && most >= limit:
		for _, r := range w.routes(a, op.Name, ownServer, w.requestCrossing) {
			w.bar(r.to, &item{kind: protocol.Request, name: r.name, values: []uint32{n}}, atMost, "which was refused")
		}
	case least >= limit:
		return atMost.broken(s, "RESOURCE_NOT_AVAILABLE, since %d requests of %s are open", least, op.Name)
	default:
		return placeReturned.broken(s, "OK, since at most %d of %d requests of %s are open", most, limit, op.Name)
	}
	return nil
}

func (w *World) request(a *actor, op *model.ModuleOperation, n, id uint32) *request {
	r := &request{
		client: a, operation: op.Name, sync: op.IsSynchronous, value: n, id: id, reports: w.atStep,
		earliest: w.began.Add(op.Timeout - w.Early), latest: w.horizon().Add(op.Timeout + w.Late),
	}
	w.watch(op.Timeout)
	r.outcome = &item{
		kind: pick(r.sync, protocol.RequestSync, protocol.Response), name: op.Name, to: a, garbled: sameID,
		rule: pick(r.sync, timeoutSync, timeoutAsync), why: fmt.Sprintf("with NO_RESPONSE, for the request with %d", n),
		fits: func(s Sight) *Breach {
			if s.ID != id {
				return nil
			}
			return w.ended(r, s)
		},
		then:  func(s Sight) { w.finish(r, s) },
		lasts: func() bool { return !r.over },
	}
	if !r.sync {
		w.put(a, r.outcome)
	}
	w.requests = append(w.requests, r)
	switch w.dispatch(r) {
	case closed:
		r.outcome.rule = w.rely(noServer)
	case stopped:
		r.outcome.rule = w.rely(serverStopped)
	case overflow:
		r.outcome.rule = w.rely(serverFull)
	case arrives, mayArrive:
	}
	return r
}

func (w *World) askFromAfar(a *actor, operation string) *Order {
	if !a.free() {
		return nil
	}
	// Each peer counts by itself, so that their sequence numbers meet.
	a.asked++
	r := &request{client: a, operation: operation, value: w.fresh(), id: a.asked}
	op := w.farOperations(a, operation)[0]
	w.requests = append(w.requests, r)
	if w.dispatch(r) == closed {
		w.tell(a, &item{kind: Refusal, name: op.Key, due: true, rule: refusedFar, why: "for a request on an unavailable service"})
	}
	return &Order{Messages: []Message{{From: w.platform(a.component), Operation: op, Sequence: r.id, Value: r.value}}}
}

// ended judges the outcome that a client is given.
func (w *World) ended(r *request, s Sight) *Breach {
	answered := pick(r.sync, answeredSync, answeredAsync)
	switch ok := s.Status == probing.OK; {
	case ok && r.answer != 0 && s.holds(r.answer):
	case ok && r.late:
		return lateDropped.broken(s, "NO_RESPONSE for the request with %d, whose response came after its timeout", r.value)
	case ok && r.answer != 0:
		return pick(w.issued[s.value()], ownResponse, requestValues).broken(s, "the response %d to its request with %d", r.answer, r.value)
	case ok:
		return ownResponse.broken(s, "no OK for the request with %d, to which no response could have reached it", r.value)
	case s.Status != probing.NoResponse:
		return onlyThatCode.broken(s, "OK or NO_RESPONSE")
	case r.settled:
		return r.outcome.rule.broken(s, "OK and %d for the request with %d, which was answered in time", r.answer, r.value)
	case !r.refusable && !r.failable && s.At.Before(r.earliest):
		return pick(r.waiting != nil, r.route.rule, answered).broken(s, "no NO_RESPONSE before the timeout of the request with %d, which %s is to answer", r.value, r.route.to.name)
	}
	return accepted
}

func (w *World) finish(r *request, s Sight) {
	if s.Status != probing.OK && r.outcome.rule == noServer {
		w.owe(noServerTold, r.reports, false, "a request that had no available server")
	}
	if r.late = s.Status != probing.OK && !r.refusable && !r.failable && r.answer == 0; !r.sync {
		w.bar(r.client, &item{kind: protocol.Response, name: r.operation, fits: withID(r.id)}, oneCallback, fmt.Sprintf("for the request with %d, which has had one", r.value))
	}
	w.forget(r)
}

func withID(id uint32) func(s Sight) *Breach {
	return func(s Sight) *Breach { return pick(s.ID == id, accepted, nil) }
}

func (w *World) forget(r *request) {
	r.over = true
	if r.waiting != nil {
		r.waiting.due = false
	}
	w.requests = slices.DeleteFunc(w.requests, func(other *request) bool { return other == r })
}

// respond sends a response on its way to the client.
func (w *World) respond(r *request, answer uint32) {
	a, rule := r.client, pick(r.sync, answeredSync, answeredAsync)
	if wire := r.route.wire; wire != nil && !w.available(wire.Wire.Service) {
		rule = stillAnswered
	} else if wire != nil && w.remote(wire.Wire) {
		rule = answeredFar
	}
	w.unseen = w.unseen || !a.free()
	switch {
	case a.far():
		w.put(a, &item{
			kind: protocol.Response, name: r.route.wire.Key, values: []uint32{answer}, due: !r.failable && !r.refusable, rule: rule, garbled: ownResponse,
			why:  fmt.Sprintf("with sequence number %d", r.id),
			fits: func(s Sight) *Breach { return pick(s.ID == r.id && s.holds(answer), accepted, nil) },
		})
		w.forget(r)
	case r.over || w.began.After(r.latest):
		if w.unseen, r.late = true, r.late || !r.over; r.late && !r.unheard {
			w.owe(lateTold, r.reports, false, "a response that missed its timeout")
		}
		w.rely(lateDropped)
	case a.state != probing.Running:
		w.rely(discarded)
		r.failable, r.unheard = true, true
	default:
		it := r.outcome
		r.settled = !w.mayEnd(r) && a.listens()
		r.answer, it.due = answer, !r.unheard && a.listens()
		it.rule, it.why = w.rely(rule), fmt.Sprintf("for the request with %d, which was answered", r.value)
		if r.settled && !r.sync {
			a.remove(it)
			it.channel = r.route.to.name + " " + r.operation
			w.put(a, it)
		}
	}
}

// followRequests lets timeouts run out.
func (w *World) followRequests() {
	for _, r := range slices.Clone(w.requests) {
		if r.client.far() || !w.mayEnd(r) {
			continue
		}
		if r.waiting != nil && r.waiting.due { // a platform need not serve a client that has given up
			r.waiting.due = false
		}
		r.unheard = r.unheard || !r.sync && !r.client.listens() && !r.outcome.due
		switch {
		case !w.now.After(r.latest):
		case r.unheard && !r.outcome.due:
			r.outcome.born = w.now
			w.forget(r)
		case !r.outcome.due:
			r.outcome.due = true
			w.rely(r.outcome.rule)
		}
	}
}

// interrupt follows a client out of RUNNING. The text does not say that it loses its open requests, nor that it keeps them when it is initialized.
func (w *World) interrupt(a *actor, forgets bool) {
	for _, r := range slices.Clone(w.requests) {
		if r.client == a && a.state == probing.Idle && r.answer != 0 { // its response goes with the queue
			w.forget(r)
		} else if r.client == a && (forgets || a.far() || w.mayEnd(r)) {
			r.unheard, r.failable, r.settled = true, true, false
			if r.waiting != nil {
				r.waiting.due = false
			}
		}
	}
}
