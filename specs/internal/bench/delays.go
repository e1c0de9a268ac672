package bench

import (
	"slices"
	"time"

	"ecoaconf/reference/eli"
)

// delays holds the latest answer times of the management path and of the service path.
type delays [2][]time.Duration

func (d *delays) add(domain eli.Domain, delay time.Duration) {
	d[domain] = append(d[domain], delay)
	d[domain] = d[domain][max(0, len(d[domain])-16):]
}

// dropOver forgets the management answers that the network held up.
func (d *delays) dropOver(most time.Duration) {
	d[eli.Management] = slices.DeleteFunc(d[eli.Management], func(delay time.Duration) bool { return delay > most })
}

func (d *delays) slowest() time.Duration { return max(d.on(eli.Management), d.on(eli.Service)) }

func (d *delays) on(path eli.Domain) time.Duration {
	if len(d[path]) == 0 {
		return 0
	}
	return slices.Max(d[path])
}

// Quiet is how long to watch for a reaction to a management message that must not come.
func (b *Bench) Quiet() time.Duration { return b.quiet(b.Delay()) }

// ServiceQuiet is Quiet for service messages, which another thread may handle.
func (b *Bench) ServiceQuiet() time.Duration { return b.quiet(b.delays.slowest()) }

func (b *Bench) quiet(delay time.Duration) time.Duration {
	return max(b.Offer.Allowances.Quiet, min(2*delay, b.Offer.Allowances.Answer))
}

// Delay is the longest that the target has lately taken to answer a management message.
func (b *Bench) Delay() time.Duration { return b.delays.on(eli.Management) }

// Patience is how long to wait for a message that is due.
func (b *Bench) Patience() time.Duration {
	answer := b.Offer.Allowances.Answer
	return max(answer, min(8*b.delays.slowest(), 4*answer))
}

// brief is how long to wait for an answer that has a second chance, or that decides nothing.
func (b *Bench) brief() time.Duration {
	return min(max(b.Patience()/8, 3*b.ServiceQuiet()), b.Patience())
}

// sluggish reports whether the target is so slow that the suite spares it what messages it can.
func (b *Bench) sluggish() bool { return b.slow(32) }

// slow reports whether the target would take long over so many messages.
func (b *Bench) slow(messages int) bool {
	return time.Duration(messages)*b.Delay() > b.Offer.Allowances.Answer
}
