package oracle

import (
	"fmt"
	"slices"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/probing"
)

// The server's side: Part 3 7.4.3, Part 4 10.1.1.1 and 11.1.1.1.
var (
	bufferBound = Requests.rule("P3-7.4.3-03 P3-7.4.1-04")
	byItsID     = Requests.rule("P4-10.1.1.1-02")
	openGivesOK = Requests.rule("P4-11.1.1.1-02 P3-7.4.3 P3-11.3-15")
	onlyOnce    = Requests.rule("P4-11.1.1.1-03 P3-8.3.3-06")
)

type serving struct {
	defers   map[string]bool
	served   []*served
	answered *served // the last
	asked    uint32  // requests made, by a component that the suite plays
}

// served is a request that a server has been given and has not answered.
type served struct {
	*request
	ticket uint32 // its ID at the server
	// lost says that the module has been initialized since, so that only its container may know of it.
	lost bool
}

// withholds reports whether a server surely gives no response in this step.
func (w *World) withholds(r route) bool { return r.to.far() || r.to.defers[r.name] || w.busy(r.to) }

// dispatch sends a request to its server, and bars it from all others.
func (w *World) dispatch(r *request) fate {
	outcome := closed
	for _, way := range w.routes(r.client, r.operation, ownServer, w.requestCrossing) {
		a := way.to
		it := &item{kind: protocol.Request, values: []uint32{r.value}, due: true, channel: way.channel(r.client), garbled: requestValues, twice: way.rule}
		if way.why != "" {
			w.deliver(way, it)
			continue
		}
		if !a.far() {
			// Beyond requestBufferSize a request may wait or be dropped, and a platform may count it from its arrival.
			_, queued := w.waiting(a, way.end)
			_, open := w.openOn(a, way.end)
			it.due = queued+open < way.end.RequestBufferSize
			it.lasts = func() bool { _, open := w.openOn(a, way.end); return open >= way.end.RequestBufferSize }
			if way.end.Activating {
				a.rouse(false)
			}
		}
		it.fits = func(s Sight) *Breach { return w.mayServe(way, r, s) }
		it.then = func(s Sight) { w.serve(a, r, s.ID) }
		if r.route, outcome = way, w.deliver(way, it); outcome <= mayArrive {
			r.waiting = it
		}
		if outcome == arrives && !it.passive {
			a.rouse(true)
		}
	}
	r.refusable = outcome != arrives
	return outcome
}

// openOn gives the bounds on a link's unanswered requests. A platform may free one whose client has given up.
func (w *World) openOn(a *actor, end *model.LinkEnd) (least, most int) {
	for _, s := range a.served {
		if s.route.end != end {
			continue
		}
		if most++; !w.mayEnd(s.request) {
			least++
		}
	}
	return least, most
}

func (w *World) mayServe(way route, r *request, s Sight) *Breach {
	a := way.to
	if !s.holds(r.value) {
		return nil
	}
	if least, _ := w.openOn(a, way.end); !a.far() && least >= way.end.RequestBufferSize {
		return bufferBound.broken(s, "no further request while %d of its link are unanswered", least)
	}
	if slices.ContainsFunc(a.served, func(o *served) bool {
		return o.ticket == s.ID && o.route.name == way.name && !w.mayEnd(o.request)
	}) {
		return byItsID.broken(s, "an ID other than %d, which an open request has", s.ID)
	}
	return accepted
}

func (w *World) serve(a *actor, r *request, ticket uint32) {
	s := &served{request: r, ticket: ticket}
	r.waiting, r.refusable = nil, false
	// An ID that is given again ends its earlier request.
	a.served = slices.DeleteFunc(a.served, func(o *served) bool { return o.ticket == ticket && o.route.name == r.route.name })
	if a.served = append(a.served, s); !a.far() && !a.defers[r.route.name] {
		w.make(a, w.response(a, s, r.value))
	}
}

func (w *World) response(a *actor, open *served, answer uint32) *call {
	return &call{Step: probing.Respond(open.route.name, open.ticket, answer), end: func(s Sight) *Breach {
		w.rely(openGivesOK)
		if s.Status != probing.OK && !w.mayEnd(open.request) {
			return openGivesOK.broken(s, "OK for the response to the open request with %d", open.value)
		}
		if w.answered(a, open); s.Status == probing.OK {
			w.respond(open.request, answer)
		}
		return nil
	}}
}

func (w *World) answered(a *actor, open *served) {
	a.served, a.answered = slices.DeleteFunc(a.served, func(o *served) bool { return o == open }), open
	for _, it := range a.queue { // one that waited for the place may come now
		it.born = w.now
	}
}

func (w *World) deferAnswers(a *actor, s Step) *Order {
	if a.far() || a.defers[s.What] != s.Flag {
		return nil
	}
	step := probing.Defer(s.What)
	if s.Flag {
		step = probing.AnswerAtOnce(s.What)
	}
	return w.script(a, does(step, func() { a.defers[s.What] = !s.Flag }))
}

func (w *World) answer(a *actor, s Step) *Order {
	open := slices.DeleteFunc(slices.Clone(a.served), func(o *served) bool { return o.lost })
	if len(open) == 0 || !a.free() {
		return nil
	}
	if !s.Flag {
		open = open[s.N%len(open):][:1]
	}
	var calls []*call
	replies := &Order{}
	for _, o := range open {
		n := w.fresh()
		if !a.far() {
			calls = append(calls, w.response(a, o, n))
			continue
		}
		replies.Messages = append(replies.Messages, Message{From: w.platform(a.component), Operation: o.route.wire, Reply: true, Sequence: o.ticket, Value: n})
		w.answered(a, o)
		if w.respond(o.request, n); o.outcome.channel != "" {
			o.outcome.channel = fmt.Sprint(n) // nothing keeps the order of datagrams
		}
	}
	return pick(a.far(), replies, w.script(a, calls...))
}

func (w *World) answerAgain(a *actor, _ Step) *Order {
	last := a.answered
	// A request that waits or is open may have been given the same ID.
	if last == nil || slices.ContainsFunc(a.served, func(o *served) bool { return o.ticket == last.ticket }) ||
		slices.ContainsFunc(a.queue, func(it *item) bool { return it.kind == protocol.Request }) {
		return nil
	}
	return w.script(a, &call{Step: probing.Respond(last.route.name, last.ticket, w.fresh()), end: func(s Sight) *Breach {
		if w.unseen = true; s.Status != probing.InvalidIdentifier {
			return w.rely(onlyOnce).broken(s, "INVALID_IDENTIFIER for a second response to the request with %d", last.value)
		}
		return nil
	}})
}

// abandon lets the requests fail that a server has or is about to get, since it has left RUNNING.
func (w *World) abandon(a *actor, entered probing.Transition) {
	for _, r := range w.requests {
		r.failable = r.failable || r.route.to == a && r.answer == 0
	}
	switch entered {
	case probing.Shutdown:
		a.serving = serving{defers: map[string]bool{}, asked: a.asked}
	case probing.Initialize, probing.Reinitialize:
		clear(a.defers)
		for _, s := range a.served {
			s.lost = true
		}
	case probing.Start, probing.Stop:
	}
}
