package reference

import (
	"slices"

	"ecoaconf/reference/model"
)

// service is a provided service, here or on a peer. It starts unavailable (Part 3 10.1).
type service struct {
	port      // of one provided here
	platform  *Platform
	provided  *model.Service
	host      *peer // nil when provided here
	available bool
	wires     []*wire
	audience  []*peer // the peers that require it
}

// required is a required service of a component that runs here.
type required struct {
	port
	component *component
	wires     []*wire // best rank first
	active    *wire   // to the active provider, or nil
	source    *wire   // whose data the readers see; it outlasts the last provider
}

func (c *container) SetServiceAvailability(name string, available bool) Status {
	c.lock()
	defer c.unlock()
	s := c.module.component.service(name)
	if s == nil || !c.supervises() {
		return InvalidServiceID
	}
	if s.available != available {
		s.available = available
		c.platform.propagate(s)
	}
	return OK
}

func (c *container) GetServiceAvailability(name string) (bool, Status) {
	c.lock()
	defer c.unlock()
	r := c.module.component.reference(name)
	if r == nil || !c.supervises() {
		return false, InvalidServiceID
	}
	return r.active != nil, OK
}

// withdraw makes services unavailable together, and in one message to each peer, so that no
// requirer switches from one to another.
func (p *Platform) withdraw(services []*service) {
	var changed []*service
	for _, s := range services {
		if s.available {
			s.available = false
			changed = append(changed, s)
		}
	}
	p.propagate(changed...)
}

// propagate tells the requirers that the availability of some services has changed.
func (p *Platform) propagate(changed ...*service) {
	for _, other := range p.peers {
		var concern []*service
		for _, s := range changed {
			if other.up && slices.Contains(s.audience, other) {
				concern = append(concern, s)
			}
		}
		if len(concern) > 0 {
			p.sendAvailability(other, 0, concern...)
		}
	}
	for _, s := range changed {
		s.takeEffect()
	}
}

// takeEffect brings rates, data and active providers in line with the service's availability.
func (s *service) takeEffect() {
	for i := range s.operations {
		s.operations[i].rates.restart()
	}
	for _, w := range s.wires {
		if s.available && s.host == nil {
			w.republish()
		}
		if w.reference != nil {
			w.reference.selectProvider()
		}
	}
}

// selectProvider makes the available provider with the lowest rank the active one (Part 3 11.2).
func (r *required) selectProvider() {
	previous := r.active
	r.active = nil
	for _, w := range r.wires {
		if w.service.available {
			r.active = w
			break
		}
	}
	switch {
	case r.active == previous:
		return
	case r.active == nil || previous == nil:
		r.component.notify(AvailabilityChanged{Reference: r.declared.Name, Available: r.active != nil})
	default:
		r.component.notify(ProviderChanged{Reference: r.declared.Name})
	}
	if r.active != nil {
		r.readFrom(r.active)
	}
}
