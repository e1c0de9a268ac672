package oracle

import (
	"slices"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/probing"
)

// Part 3 10 and 11.2, Part 4 10.3 and 11.4, Part 6 6.3.
const availabilityKin = " P3-10 P3-11.2 P4-10.3 P4-11.4 P6-6.1.2.1-05 P6-6.1.2.1-11 P6-6.1.2.1-29"

var (
	setGivesOK  = Availability.rule("P4-11.4.1-02" + availabilityKin)
	getShows    = Availability.rule("P4-11.4.2-02" + availabilityKin)
	gainTold    = Availability.rule("P3-10.1-02" + availabilityKin)
	lossTold    = Availability.rule("P3-10.3-08" + availabilityKin)
	switchTold  = Availability.rule("P3-10.3-07" + availabilityKin)
	namesChange = Availability.rule("P4-10.3.1-02" + availabilityKin)
	namesSwitch = Availability.rule("P4-10.3.2-02" + availabilityKin)
	changeSent  = Availability.rule("P6-6.3-15 P6-6.1.2.1-05 P6-6.1.2.1-06")
	peerDown    = Availability.rule("P6-6.3-13 P6-6.3 P6-6.1.2.1-01")
)

func (w *World) available(s *model.Service) bool {
	return w.offered[s] && w.head(s.Component).state == probing.Running
}

// active gives the wire to a reference's active provider, or nil.
func (w *World) active(c *model.Component, reference *model.Port) (best *model.Wire) {
	for _, wire := range w.wires {
		if wire.Requirer == c && wire.Reference == reference && w.available(wire.Service) && (best == nil || wire.Rank < best.Rank) {
			best = wire
		}
	}
	return best
}

func (w *World) offer(a *actor, s Step) *Order {
	services := a.component.Services
	service := services[slices.IndexFunc(services, func(o *model.Service) bool { return o.Port.Name == s.What })]
	if s.N == 0 && w.offered[service] == s.Flag {
		return nil
	}
	set := func() { w.change([]*model.Service{service}, func() { w.offered[service] = s.Flag }) }
	if !a.far() {
		return w.script(a, w.gives(probing.SetAvailability(s.What, s.Flag), setGivesOK, set))
	}
	if !a.free() {
		return nil
	}
	w.rely(getShows)
	set()
	return &Order{Peer: w.platform(a.component), Service: service, Up: s.Flag}
}

func (w *World) turn(a *actor, s Step) *Order {
	if a.free() == s.Flag {
		return nil
	}
	w.rely(peerDown)
	peer := w.platform(a.component)
	var services []*model.Service
	played := slices.DeleteFunc(slices.Clone(w.actors), func(o *actor) bool { return w.platform(o.component) != peer })
	for _, o := range played {
		services = append(services, o.component.Services...)
	}
	w.change(services, func() {
		for _, o := range played {
			if o.state = pick(s.Flag, probing.Running, probing.Idle); !s.Flag {
				w.interrupt(o, true)
				w.abandon(o, probing.Shutdown)
			}
		}
	})
	w.Pulled(peer)
	return &Order{Peer: peer, Up: s.Flag}
}

// change follows a change that may alter the availability of some services.
func (w *World) change(services []*model.Service, apply func()) {
	wires := slices.DeleteFunc(slices.Clone(w.wires), func(wire *model.Wire) bool { return !slices.Contains(services, wire.Service) })
	was, before := make([]bool, len(wires)), make([]*model.Wire, len(wires))
	for i, wire := range wires {
		was[i], before[i] = w.available(wire.Service), w.active(wire.Requirer, wire.Reference)
	}
	apply()
	w.unseen = true
	for i, wire := range wires {
		a, is := w.head(wire.Requirer), w.available(wire.Service)
		if is {
			w.offerAgain(wire, was[i])
		} else {
			w.withdraw(wire)
		}
		if !a.far() {
			w.switched(a, wire, before[i])
		} else if is != was[i] {
			w.tell(a, &item{kind: protocol.AvailabilityChanged, name: wire.Service.Key(), values: []uint32{protocol.Flag(is)}, due: a.listens(), rule: changeSent})
		}
	}
}

// offerAgain republishes data, as a platform must when a service returns and may when it is only set again.
func (w *World) offerAgain(wire *model.Wire, was bool) {
	if !was || !w.head(wire.Requirer).far() {
		w.republish(wire)
	}
}

// withdraw lets a request be discarded that its server has not yet been given.
func (w *World) withdraw(wire *model.Wire) {
	for _, r := range w.requests {
		if r.waiting != nil && r.route.wire != nil && r.route.wire.Wire == wire {
			r.waiting.due, r.failable = false, true
		}
	}
}

// switched tells a requirer's supervisor. Whether the first provider is a change, whether a switch toggles the
// availability, and whether a state is told again, are all open.
func (w *World) switched(supervisor *actor, wire, before *model.Wire) {
	name, after := wire.Reference.Name, w.active(wire.Requirer, wire.Reference)
	state := func(available, due bool) {
		w.notice(supervisor, &item{
			kind: protocol.AvailabilityChanged, name: name, values: []uint32{protocol.Flag(available)}, due: due,
			rule: pick(available, gainTold, lossTold), garbled: namesChange,
		})
	}
	both := before != nil && after != nil
	if state(after != nil, before != after && !both); before == after {
		return
	}
	if both {
		state(false, false)
	}
	w.notice(supervisor, &item{kind: protocol.ProviderChanged, name: name, due: both, rule: switchTold})
	if after != nil {
		for _, op := range dataOn(after) {
			w.show(op, false)
		}
	}
}

func (w *World) queryAvailability(supervisor *actor) (calls []*call) {
	c := supervisor.component
	for _, reference := range c.Type.References {
		if !slices.ContainsFunc(w.wires, func(wire *model.Wire) bool { return wire.Requirer == c && wire.Reference == reference }) {
			continue
		}
		calls = append(calls, &call{Step: probing.GetAvailability(reference.Name), end: func(s Sight) *Breach {
			available := w.active(c, reference) != nil
			right := s.Status == probing.OK && s.holds(protocol.Flag(available))
			return pick(right, nil, getShows.broken(s, "OK, and the availability of %s is %t", reference.Name, available))
		}})
	}
	return calls
}
