package reference

import "time"

type systemClock struct{}

func (systemClock) Now() time.Time { return time.Now() }

func (systemClock) AfterFunc(d time.Duration, f func()) func() {
	t := time.AfterFunc(d, f)
	return func() { t.Stop() }
}

// timer is a call that is due later. Unlike the clock's own, it is sure not to run once cancelled,
// even if it was already waiting for the lock.
type timer struct {
	stop func()
	over bool
}

// after calls f under the lock, d from now.
func (p *Platform) after(d time.Duration, f func()) *timer {
	t := &timer{}
	t.stop = p.config.Clock.AfterFunc(d, func() {
		p.mu.Lock()
		defer p.mu.Unlock()
		if !t.over {
			t.over = true
			f()
		}
	})
	return t
}

// cancel may be called on nil.
func (t *timer) cancel() {
	if t != nil && !t.over {
		t.over = true
		t.stop()
	}
}

func (p *Platform) now() time.Time { return p.config.Clock.Now() }
