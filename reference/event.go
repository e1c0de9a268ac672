package reference

import (
	"time"

	"ecoaconf/reference/model"
)

func (c *container) Send(name string, inputs ...model.Value) {
	c.lock()
	defer c.unlock()
	op := c.operation(name, model.EventSent)
	if op == nil {
		return
	}
	if err := model.CheckParameters(op.Inputs, inputs); err != nil {
		c.module.fault(FaultIllegalInputArgs, "%s: %v", name, err)
		return
	}
	c.platform.passEvent(op.links, inputs, c.platform.now())
}

// passEvent gives an event to every receiver of the links (Part 3 7.3).
func (p *Platform) passEvent(links []*link, inputs []model.Value, sent time.Time) {
	eachTarget(links, func(t *target) {
		var wires []*wire
		switch {
		case t.service != nil:
			t.service.occurs(t.index, nil)
			wires = t.service.wires
		case t.reference != nil:
			wires = t.reference.wires
		case t.inlet != nil && t.inlet.admits():
			t.inlet.enqueue(t.inlet.newItem(Event{Operation: t.inlet.operation.Name, Inputs: p.copier.copy(inputs), Timestamp: sent}))
		}
		for _, w := range wires {
			switch r := &w.routes[t.index]; {
			case w.peer == nil:
				p.eventArrives(r, inputs, sent)
			case w.peer.up && w.carriesEvents():
				p.sendOperation(r, 0, sent, r.Operation.Inputs, inputs)
			}
		}
	})
}

// eventArrives takes an event from a wire into the component at its receiving end.
func (p *Platform) eventArrives(r *route, inputs []model.Value, sent time.Time) {
	switch {
	case !r.wire.carriesEvents():
	case r.Operation.Mechanism == model.EventSentByProvider:
		p.passEvent(r.wire.reference.operations[r.index].links, inputs, sent)
	default:
		r.wire.service.occurs(r.index, r.wire)
		p.passEvent(r.wire.service.operations[r.index].links, inputs, sent)
	}
}

// carriesEvents applies Part 3 11.3. Only the requirer's platform knows the active provider,
// so a provider's platform leaves that choice to it.
func (w *wire) carriesEvents() bool {
	return w.service.available && (w.AllEventsMulticasted || w.reference == nil || w.reference.active == w)
}
