package reference

import "time"

// timer is a call that is due later, under the platform's lock. Unlike a clock's own, it is sure
// not to run once cancelled, even if it was already waiting for the lock.
type timer struct {
	platform *Platform
	call     func()
	pending  bool

	stop     func() // on Config.Clock
	settings int    // tells a late call of that clock from the present one

	due   time.Duration // on the system clock
	index int
}

// after calls f under the lock, d from now.
func (p *Platform) after(d time.Duration, f func()) *timer {
	t := &timer{platform: p, call: f}
	t.set(p.now(), d)
	return t
}

// set is for a timer that is not pending. The caller gives the time, which is costly to read again.
func (t *timer) set(now time.Time, d time.Duration) {
	p := t.platform
	t.pending = true
	if p.config.Clock == nil {
		p.alarm.add(t, now, d)
		return
	}
	t.settings++
	setting := t.settings
	t.stop = p.config.Clock.AfterFunc(d, func() {
		p.mu.Lock()
		defer p.mu.Unlock()
		if t.pending && t.settings == setting {
			t.fire()
		}
	})
}

func (t *timer) fire() {
	t.pending = false
	t.call()
}

// cancel may be called on nil.
func (t *timer) cancel() {
	if t != nil && t.pending {
		t.unset()
	}
}

func (t *timer) unset() {
	t.pending = false
	if t.stop != nil {
		t.stop()
	} else {
		t.platform.alarm.remove(t)
	}
}

func (p *Platform) now() time.Time {
	if p.config.Clock == nil {
		return time.Now()
	}
	return p.config.Clock.Now()
}
