package reference

import "time"

// inlet is the receiving end of one link at one module (Part 3 9.3).
type inlet struct {
	operation         *operation // nil for notifications
	activating        bool
	size, queued      int           // fifoSize, and its use
	bufferSize, taken int           // requestBufferSize, and its use
	handlingTime      time.Duration // maxHandlingTime, or 0
}

// item is an entry point call that waits in a queue.
type item struct {
	entry    Entry
	inlet    *inlet   // nil for a lifecycle entry point
	id       uint32   // of a Request, which is costly to copy out of entry
	caller   caller   // of a Request
	version  *version // of an Updated
	deadline *timer   // nil unless the inlet has a handling time
}

// held reports whether the item is a request that must wait for an earlier one to be answered.
func (it *item) held() bool {
	return it.inlet != nil && it.inlet.taken > 0 && it.inlet.taken >= it.inlet.bufferSize
}

// queue is a module instance queue (Part 3 7.2).
type queue struct {
	items []item
	head  int
	due   int // items from head up to the last activating one
}

func (q *queue) push(it *item, activating bool) {
	if len(q.items) == cap(q.items) && q.head > len(q.items)/2 {
		n := copy(q.items, q.items[q.head:])
		clear(q.items[n:])
		q.items, q.head = q.items[:n], 0
	}
	q.items = append(q.items, *it)
	if it.inlet != nil {
		it.inlet.queued++
	}
	if activating {
		q.due = len(q.items) - q.head
	}
}

// pop takes the first item that is due and not held, and reports whether there is one.
func (q *queue) pop(it *item) bool {
	due := q.items[q.head : q.head+q.due]
	for i := range due {
		if due[i].held() {
			continue
		}
		if *it = due[i]; i > 0 {
			copy(due[1:], due[:i])
		}
		due[0] = item{}
		q.due--
		if q.head++; q.head == len(q.items) {
			q.items, q.head = q.items[:0], 0
		}
		if it.inlet != nil {
			it.inlet.queued--
		}
		return true
	}
	return false
}

// remove takes out the items that match, and keeps the others in order.
func (q *queue) remove(match func(item) bool) (removed []item) {
	old := *q
	*q = queue{}
	for i, it := range old.items[old.head:] {
		if it.inlet != nil {
			it.inlet.queued--
		}
		if match(it) {
			removed = append(removed, it)
		} else {
			q.push(&it, i < old.due)
		}
	}
	return removed
}

func (m *module) enqueue(it *item, activating bool) {
	m.queue.push(it, activating)
	if activating {
		m.wake()
	}
}

// accepting reports whether the module is RUNNING or on its way there (Part 3 7.2, 8.1.4).
func (m *module) accepting() bool { return m.state == Running || m.state == Ready && m.starting }

// admits reports whether one more operation may join the queue through this inlet.
func (in *inlet) admits() bool {
	m := in.operation.module
	if !m.accepting() {
		return false
	}
	if in.queued >= in.size {
		m.fault(FaultOverflow, "the queue of %s is full", in.operation.Name)
		return false
	}
	return true
}

func (in *inlet) enqueue(it *item) {
	it.inlet = in
	if in.handlingTime > 0 {
		it.deadline = in.watchHandling()
	}
	in.operation.module.enqueue(it, in.activating)
}

// drop removes queued items that will never run.
func (m *module) drop(match func(item) bool) {
	for _, it := range m.queue.remove(match) {
		it.deadline.cancel()
		switch it.entry.(type) {
		case Request:
			it.caller.refuse()
		case Response:
			it.inlet.operation.open--
		}
	}
}

// notify queues a notification for the component's supervisor (Part 4 10.2.2, 10.3, 10.4).
func (c *component) notify(entry Entry) {
	m := c.supervisor
	if m == nil || !m.listens() {
		return
	}
	activating := m.declared.Instance.Type.ActivatingSvcAvailNotifs
	switch entry.(type) {
	case LifecycleNotification:
		activating = true
	case ModuleError:
		activating = m.declared.Instance.Type.ActivatingErrorNotifs
	}
	if !m.offer(entry, activating) {
		m.fault(FaultOverflow, "more notifications wait than notificationMaxNumber allows")
	}
}

// listens reports whether the module takes notifications. One that is still being started gets
// them after START. A stand-in has no use for them.
func (m *module) listens() bool { return m.hasCode && (m.state == Running || m.starting) }

// offer queues a notification if there is room.
func (m *module) offer(entry Entry, activating bool) bool {
	if m.notifications.queued >= m.notifications.size {
		return false
	}
	m.enqueue(&item{entry: entry, inlet: &m.notifications}, activating)
	return true
}
