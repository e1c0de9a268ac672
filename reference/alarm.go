package reference

import (
	"container/heap"
	"math"
	"sync"
	"time"
)

const never time.Duration = math.MaxInt64

// alarm runs all of a platform's timers on one of the system's. Nearly every timer is a timeout
// that is soon cancelled, and to set and stop a system timer takes as long as a whole request.
// So the alarm is only ever brought forward, and may ring when nothing is due.
type alarm struct {
	lock   sync.Locker
	origin time.Time     // from which the times below count
	rings  time.Duration // no later than the first timer is due
	system *time.Timer
	timers timerHeap
}

func newAlarm(lock sync.Locker) *alarm {
	a := &alarm{lock: lock, origin: time.Now(), rings: never}
	a.system = time.AfterFunc(never, a.ring)
	a.system.Stop()
	return a
}

func (a *alarm) add(t *timer, now time.Time, d time.Duration) {
	elapsed := now.Sub(a.origin)
	t.due = elapsed + min(max(d, 0), never-elapsed)
	if t.index, a.timers = len(a.timers), append(a.timers, t); t.index > 0 {
		heap.Fix(&a.timers, t.index)
	}
	a.ringBy(t.due)
}

func (a *alarm) remove(t *timer) {
	if t.index == len(a.timers)-1 {
		a.timers.Pop() // the usual case, which leaves the order as it is
	} else {
		heap.Remove(&a.timers, t.index)
	}
}

func (a *alarm) ringBy(due time.Duration) {
	if due < a.rings {
		a.rings = due
		a.system.Reset(due - time.Since(a.origin))
	}
}

// ring makes one call at most, so that others get the lock between timers.
func (a *alarm) ring() {
	a.lock.Lock()
	defer a.lock.Unlock()
	a.rings = never
	if len(a.timers) > 0 && a.timers[0].due <= time.Since(a.origin) {
		heap.Pop(&a.timers).(*timer).fire()
	}
	if len(a.timers) > 0 {
		a.ringBy(a.timers[0].due)
	}
}

// rest lets go of a platform that has stopped, which the system's timer would keep in memory.
func (a *alarm) rest() {
	if len(a.timers) == 0 {
		a.rings = never
		a.system.Stop()
	}
}

// timerHeap has the earliest first.
type timerHeap []*timer

func (h timerHeap) Len() int           { return len(h) }
func (h timerHeap) Less(i, j int) bool { return h[i].due < h[j].due }

func (h timerHeap) Swap(i, j int) {
	h[i], h[j] = h[j], h[i]
	h[i].index, h[j].index = i, j
}

func (h *timerHeap) Push(x any) {
	t := x.(*timer)
	t.index = len(*h)
	*h = append(*h, t)
}

func (h *timerHeap) Pop() any {
	last := len(*h) - 1
	t := (*h)[last]
	(*h)[last] = nil
	*h = (*h)[:last]
	return t
}
