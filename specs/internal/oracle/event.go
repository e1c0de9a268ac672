package oracle

import (
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/probing"
)

// Part 3 7.3 and 11.3.
const eventKin = " P3-7.3-01 P3-7.3-05 P3-7.3-07 P3-7.3-09 P3-7.3.1 P3-7.3.2 P3-7.2-08 P3-7.2-09 P3-7.8 P3-11.3-20 P3-11.3-21 P3-9.3-01 P3-9.3-05 P3-12 P4-10.1.3 P4-11.1.3-02"

var (
	eventValues     = Events.rule("P3-7.3-01")
	sendReturns     = Events.rule("P3-7.3-02 P4-11.1.3-02")
	toEveryReceiver = Events.rule("P3-7.3-05" + eventKin)
	overflowTold    = Events.rule("P3-7.3-04 P3-7.3-10 P3-8.3.3-03" + reportKin)

	toRequirers      = Events.rule("P3-11.3-01 P3-10.3-03 P3-11.2 P3-11.4-01" + eventKin)
	toProvider       = Events.rule("P3-7.3.2-01 P3-10.3-04 P3-11.2 P3-7.3-06" + eventKin)
	toFarRequirer    = Events.rule("P3-7.3.1-01 P3-11.3-01 P3-10.3-03 P3-11.2" + eventKin + eli)
	toFarProvider    = Events.rule("P3-7.3.2-01 P3-10.3-04 P3-11.2" + eventKin + eli)
	fromActiveOnly   = Events.rule("P3-11.3-02 P3-11.2 P3-10.3-03")
	fromMulticast    = Events.rule("P3-11.3-03" + eventKin)
	toActiveOnly     = Events.rule("P3-11.3-04 P3-7.3-06 P3-11.2 P3-10.3-04")
	toMulticast      = Events.rule("P3-11.3-05" + eventKin)
	notToUnoffered   = Events.rule("P3-11.3-11 P3-11.3")
	notFromUnoffered = Events.rule("P3-11.3-19 P3-11.3")
	notFarUnoffered  = Events.rule("P3-11.3-12 P3-11.3")
)

func (w *World) eventCrossing(op *model.WireOperation) (*Rule, string) {
	wire, up := op.Wire, op.Operation.Mechanism == model.EventReceivedByProvider
	active, remote := w.active(wire.Requirer, wire.Reference) == wire, w.remote(wire)
	switch {
	case !w.available(wire.Service) && up:
		return pick(remote, notFarUnoffered, notToUnoffered), "whose service was unavailable"
	case !w.available(wire.Service):
		return notFromUnoffered, "whose service was unavailable"
	case !active && !wire.AllEventsMulticasted:
		return pick(up, toActiveOnly, fromActiveOnly), "since " + wire.Service.Component.Name + " was not the active provider"
	case !active:
		return pick(up, toMulticast, fromMulticast), ""
	case remote:
		return pick(up, toFarProvider, toFarRequirer), ""
	}
	return pick(up, toProvider, toRequirers), ""
}

func pick[T any](first bool, one, other T) T {
	if first {
		return one
	}
	return other
}

func (w *World) eventRoutes(a *actor, operation string) []route {
	return w.routes(a, operation, toEveryReceiver, w.eventCrossing)
}

// nextValue gives a new value for an operation, or its last one again.
func (w *World) nextValue(s Step) uint32 {
	key := s.Who + " " + s.What
	if !s.Flag || w.lastSent[key] == 0 {
		w.lastSent[key] = w.fresh()
	}
	return w.lastSent[key]
}

func (w *World) send(a *actor, s Step) *Order {
	if a.far() {
		// Nothing keeps the order of datagrams, so a peer sends one at a time.
		n := w.nextValue(s)
		return w.fromAfar(a, s.What, n, func() { w.emit(a, s.What, n) })
	}
	var calls []*call
	for range s.N {
		var values []uint32
		if len(a.operation(s.What).Inputs) > 0 {
			values = []uint32{w.nextValue(s)}
		}
		c := does(probing.Send(s.What, values...), func() { w.emit(a, s.What, values...) })
		c.overdue, calls = sendReturns, append(calls, c)
	}
	return w.script(a, calls...)
}

// fromAfar has a component that the suite plays send a value on each of its wires.
func (w *World) fromAfar(a *actor, operation string, value uint32, effect func()) *Order {
	if !a.free() {
		return nil
	}
	o := &Order{}
	for _, op := range w.farOperations(a, operation) {
		o.Messages = append(o.Messages, Message{From: w.platform(a.component), Operation: op, Value: value})
	}
	effect()
	return o
}

func (w *World) emit(a *actor, operation string, values ...uint32) {
	for _, r := range w.eventRoutes(a, operation) {
		if r.to.is(model.DynamicTriggerInstance) {
			w.reset(r.to)
			continue
		}
		it := &item{kind: protocol.Event, values: values, due: true, channel: r.channel(a), garbled: eventValues, twice: toEveryReceiver}
		if w.deliver(r, it) == overflow && r.to.listens() {
			w.owe(overflowTold, w.atStep, true, "an event that found its link full")
		}
	}
}
