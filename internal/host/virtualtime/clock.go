// Package virtualtime is a clock that moves only when told to, so that a timeout is tested at its
// exact instant and costs no waiting.
package virtualtime

import (
	"container/heap"
	"sync"
	"time"
)

// Clock is a virtual clock. It is safe for concurrent use.
type Clock struct {
	mu      sync.Mutex
	now     time.Time
	created uint64
	timers  timers
}

// New makes a clock that stands at start.
func New(start time.Time) *Clock { return &Clock{now: start} }

// Now gives the virtual time.
func (c *Clock) Now() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.now
}

// AfterFunc has Step call f once, d from now, unless stop is called first.
func (c *Clock) AfterFunc(d time.Duration, f func()) (stop func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.created++
	t := &timer{due: c.now.Add(max(d, 0)), order: c.created, f: f}
	heap.Push(&c.timers, t)
	return func() {
		c.mu.Lock()
		defer c.mu.Unlock()
		if t.index >= 0 {
			heap.Remove(&c.timers, t.index)
		}
	}
}

// Next gives the time at which the earliest timer is due, if there is one.
func (c *Clock) Next() (time.Time, bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.timers) == 0 {
		return time.Time{}, false
	}
	return c.timers[0].due, true
}

// Step moves to the earliest timer due at or before limit and fires it in the caller's goroutine.
// Timers that tie fire in the order of their creation. With none due, Step moves to limit and
// returns false. The clock never moves back.
func (c *Clock) Step(limit time.Time) bool {
	c.mu.Lock()
	if len(c.timers) == 0 || c.timers[0].due.After(limit) {
		if limit.After(c.now) {
			c.now = limit
		}
		c.mu.Unlock()
		return false
	}
	t := c.timers[0]
	heap.Pop(&c.timers)
	c.now = t.due
	c.mu.Unlock()
	t.f()
	return true
}

type timer struct {
	due   time.Time
	order uint64
	f     func()
	index int // in the heap; negative once fired or stopped
}

// timers is a heap with the earliest first.
type timers []*timer

func (h timers) Len() int { return len(h) }

func (h timers) Less(i, j int) bool {
	if h[i].due.Equal(h[j].due) {
		return h[i].order < h[j].order
	}
	return h[i].due.Before(h[j].due)
}

func (h timers) Swap(i, j int) {
	h[i], h[j] = h[j], h[i]
	h[i].index, h[j].index = i, j
}

func (h *timers) Push(x any) {
	t := x.(*timer)
	t.index = len(*h)
	*h = append(*h, t)
}

func (h *timers) Pop() any {
	last := len(*h) - 1
	t := (*h)[last]
	(*h)[last], t.index = nil, -1
	*h = (*h)[:last]
	return t
}
