package reference

import (
	"time"
)

// maxCatchUp bounds the events that a late trigger sends at once. It skips the periods beyond.
const maxCatchUp = 8

// trigger is the platform's own code for a trigger or dynamic trigger instance. It never waits,
// so it runs under the lock and needs no goroutine.
type trigger struct {
	module  *module
	periods []*period // of a trigger
	delays  []delay   // of a dynamic trigger, the earliest first
	expiry  *timer    // of the first delay
}

// period is a trigger's schedule on one link (Part 3 7.6).
type period struct {
	length time.Duration
	links  []*link
	due    time.Time
	timer  *timer
}

// serve handles all that is due in the instance's queue.
func (t *trigger) serve() {
	for entry := t.module.next(); entry != nil; entry = t.module.next() {
		if event, ok := entry.(Event); ok {
			t.receive(event)
		}
		t.module.returned(entry)
	}
}

// follow starts or stops the trigger as its instance enters a state.
func (t *trigger) follow(state State) {
	t.reset()
	p := t.module.platform
	for _, period := range t.periods {
		period.timer.cancel()
		if state == Running {
			period.due = p.now().Add(period.length)
			period.timer = p.after(period.length, func() { p.tick(period) })
		}
	}
}

// tick counts from the time that was due, not from now, so that lateness does not add up.
func (p *Platform) tick(t *period) {
	now := p.now()
	elapsed := max(now.Sub(t.due), 0)/t.length + 1
	for range min(elapsed, maxCatchUp) {
		p.passEvent(t.links, nil, now)
	}
	t.due = t.due.Add(elapsed * t.length)
	t.timer = p.after(t.due.Sub(p.now()), func() { p.tick(t) })
}
