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
	next     *item
}

// held reports whether the item is a request that must wait for an earlier one to be answered.
func (it *item) held() bool {
	return it.inlet != nil && it.inlet.taken > 0 && it.inlet.taken >= it.inlet.bufferSize
}

// queue is a module instance queue (Part 3 7.2). Its items are linked and used again, since to
// copy them in and out is a measurable part of a request.
type queue struct {
	first, last *item
	length      int
	due         int   // items from the first up to the last activating one
	unused      *item // a list of empty items
}

// newItem gives an item to push.
func (q *queue) newItem(entry Entry) *item {
	it := q.unused
	if it == nil {
		return &item{entry: entry}
	}
	q.unused, it.next, it.entry = it.next, nil, entry
	return it
}

// recycle takes back an item that nothing refers to any more.
func (q *queue) recycle(it *item) {
	*it = item{}
	it.next, q.unused = q.unused, it
}

func (q *queue) push(it *item, activating bool) {
	if q.last == nil {
		q.first = it
	} else {
		q.last.next = it
	}
	q.last = it
	q.length++
	if it.inlet != nil {
		it.inlet.queued++
	}
	if activating {
		q.due = q.length
	}
}

// pop takes the first item that is due and not held, or gives nil.
func (q *queue) pop() *item {
	var before *item
	it := q.first
	for range q.due {
		if !it.held() {
			q.unlink(before, it)
			q.due--
			return it
		}
		before, it = it, it.next
	}
	return nil
}

func (q *queue) unlink(before, it *item) {
	if before == nil {
		q.first = it.next
	} else {
		before.next = it.next
	}
	if q.last == it {
		q.last = before
	}
	q.length--
	if it.inlet != nil {
		it.inlet.queued--
	}
}

// remove takes out the items that match, and keeps the others in order.
func (q *queue) remove(match func(*item) bool) (removed []*item) {
	var before *item
	kept := 0
	for it := q.first; it != nil; it = it.next {
		if !match(it) {
			before = it
			kept++
			continue
		}
		q.unlink(before, it)
		removed = append(removed, it)
		if kept < q.due {
			q.due--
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

func (in *inlet) newItem(entry Entry) *item { return in.operation.module.queue.newItem(entry) }

func (in *inlet) enqueue(it *item) {
	it.inlet = in
	if in.handlingTime > 0 {
		it.deadline = in.watchHandling()
	}
	in.operation.module.enqueue(it, in.activating)
}

// drop removes queued items that will never run.
func (m *module) drop(match func(*item) bool) {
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
	it := m.queue.newItem(entry)
	it.inlet = &m.notifications
	m.enqueue(it, activating)
	return true
}
