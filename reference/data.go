package reference

import (
	"time"

	"ecoaconf/reference/model"
)

// version is one publication of versioned data (Part 3 7.5). It never changes, so all repositories
// share it and each access gets a copy.
type version struct {
	value     model.Value
	published time.Time
}

func (c *container) GetReadAccess(name string, h *DataHandle) Status {
	return c.getAccess(name, model.DataRead, h)
}

func (c *container) GetWriteAccess(name string, h *DataHandle) Status {
	return c.getAccess(name, model.DataWritten, h)
}

func (c *container) ReleaseReadAccess(name string, h *DataHandle) Status {
	return c.dropAccess(name, model.DataRead, h)
}

func (c *container) CancelWriteAccess(name string, h *DataHandle) Status {
	return c.dropAccess(name, model.DataWritten, h)
}

func (c *container) PublishWriteAccess(name string, h *DataHandle) Status {
	c.lock()
	defer c.unlock()
	op := c.accessed(name, model.DataWritten, h)
	if op == nil || h.Data == nil {
		return InvalidHandle
	}
	c.module.endAccess(h.Hook)
	if err := op.Inputs[0].Type.Check(*h.Data); err != nil {
		c.module.fault(FaultIllegalInputArgs, "%s: %v", name, err)
		return InvalidParameter
	}
	op.latest = &version{value: h.Data.Clone(), published: c.platform.now()}
	passData(op.links, op.latest)
	return OK
}

func (c *container) getAccess(name string, role model.Role, h *DataHandle) Status {
	if h == nil {
		return InvalidHandle
	}
	c.lock()
	defer c.unlock()
	*h = DataHandle{}
	op := c.operation(name, role)
	switch {
	case op == nil:
		return ResourceNotAvailable
	case op.latest == nil && role == model.DataRead:
		return NoData
	default:
		return op.beginAccess(op.latest, h)
	}
}

func (c *container) dropAccess(name string, role model.Role, h *DataHandle) Status {
	c.lock()
	defer c.unlock()
	if c.accessed(name, role, h) == nil {
		return InvalidHandle
	}
	c.module.endAccess(h.Hook)
	return OK
}

// accessed gives the operation if h is an open access to it.
func (c *container) accessed(name string, role model.Role, h *DataHandle) *operation {
	if op := c.operation(name, role); h != nil && c.module.accesses[h.Hook] == op {
		return op
	}
	return nil
}

func (op *operation) beginAccess(v *version, h *DataHandle) Status {
	m := op.module
	if op.open >= op.MaxVersions {
		m.fault(FaultResourceNotAvailable, "%s has reached maxVersions", op.Name)
		return ResourceNotAvailable
	}
	op.open++
	m.platform.lastHook++
	h.Hook = m.platform.lastHook
	m.accesses[h.Hook] = op
	if v == nil {
		h.Data = new(op.Inputs[0].Type.Default())
		return DataNotInitialized
	}
	h.Data, h.Timestamp = new(v.value.Clone()), v.published
	return OK
}

func (m *module) endAccess(hook uint64) {
	if op := m.accesses[hook]; op != nil {
		delete(m.accesses, hook)
		op.open--
	}
}

// updated opens the read access that lasts for one notification (Part 4 10.1.2, 13).
func (op *operation) updated(v *version) Updated {
	entry := Updated{Operation: op.Name}
	if entry.Status = op.beginAccess(v, &entry.Data); entry.Status != OK {
		entry.Data.Data = new(op.Inputs[0].Type.Default())
	}
	return entry
}

// passData makes v the latest version for all writers and readers of the links.
func passData(links []*link, v *version) {
	for _, l := range links {
		for _, writer := range l.writers {
			writer.latest = v
		}
	}
	eachTarget(links, func(t *target) {
		switch {
		case t.service != nil:
			t.service.publish(t.index, v)
		case t.inlet != nil:
			t.inlet.operation.latest = v
			if t.inlet.operation.Notifying && t.inlet.admits() {
				it := t.inlet.newItem(Updated{})
				it.version = v
				t.inlet.enqueue(it)
			}
		}
	})
}

// publish keeps v for pulls, and pushes it if the service is available (Part 3 11.3).
func (s *service) publish(index int, v *version) {
	s.operations[index].latest = v
	if !s.available {
		return
	}
	s.occurs(index, nil)
	for _, w := range s.wires {
		if r := &w.routes[index]; w.peer == nil {
			r.dataArrives(v)
		} else if w.peer.up {
			s.platform.sendData(r, 0)
		}
	}
}

// republish pushes the data of a service that has become available (Part 3 11.3). Readers that
// run here see it if the wire then becomes their active one.
func (w *wire) republish() {
	for i := range w.routes {
		switch r, v := &w.routes[i], w.service.operations[i].latest; {
		case v == nil:
		case w.peer == nil:
			r.latest = v
		case w.peer.up:
			w.service.platform.sendData(r, 0)
		}
	}
}

// dataArrives keeps a provider's version at the requirer's end. Before any provider has been
// active, the readers see what a pull brought from an unavailable one (Part 6 6.1.2.1).
func (r *route) dataArrives(v *version) {
	r.latest = v
	reference := r.wire.reference
	if reference.source == nil {
		reference.source = r.wire
	}
	if reference.source == r.wire {
		reference.operations[r.index].show(v)
	}
}

// readFrom switches the readers to the data of the active provider (Part 3 11.3).
// A peer republishes by itself, so its readers need not hear twice of what they have.
func (r *required) readFrom(w *wire) {
	r.source = w
	for i := range w.routes {
		if op, v := &r.operations[i], w.routes[i].latest; v != op.latest || v != nil && w.peer == nil {
			op.show(v)
		}
	}
}

// show gives readers a provider's version, or with nil takes the previous provider's away.
func (op *portOperation) show(v *version) {
	previous := op.latest
	op.latest = v
	if v != nil {
		passData(op.links, v)
		return
	}
	eachTarget(op.links, func(t *target) {
		if t.inlet != nil && t.inlet.operation.latest == previous {
			t.inlet.operation.latest = nil
		}
	})
}

func (r *route) pullableBy(other *peer) bool {
	return r.wire.peer == other && r.wire.reference == nil && r.Operation.Mechanism == model.VersionedData
}
