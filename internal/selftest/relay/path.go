// Package relay is a bad network to put between the suite and a platform, neither of which is told.
// It tests that the suite does not take the network's doing for the platform's.
package relay

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"time"
)

// Network gives the share of datagrams that meets each mishap, in each direction.
type Network struct {
	ToPlatform, ToSuite Impairment
	Seed                uint64
}

// Impairment gives the chance that a datagram meets each mishap.
type Impairment struct {
	Drop float64
	// Repeat adds a copy, which comes at once, reordered or delayed.
	Repeat float64
	// Reorder lets up to three datagrams overtake it, if they follow closely.
	Reorder float64
	// Delay holds it for up to Longest, while others pass.
	Delay float64
	// Stall is Delay with the others waiting behind it.
	Stall float64
	// Longest bounds a delay, and is 1.5 s if it is zero.
	Longest time.Duration
}

const (
	reorderTime  = 5 * time.Millisecond
	usualLongest = 1500 * time.Millisecond
)

// path is one direction of a network. It has no clock and no socket.
type path[T any] struct {
	Impairment
	random  *rand.Rand
	flying  []flight[T] // in the order of sending
	stalled time.Time
}

type flight[T any] struct {
	datagram T
	due      time.Time
	// yields is the number of datagrams that have yet to overtake it, after which it is due at once.
	yields int
}

// newPath makes one of a network's paths, each of which meets its own run of mishaps.
func newPath[T any](i Impairment, seed, number uint64) *path[T] {
	i.Longest = cmp.Or(i.Longest, usualLongest)
	return &path[T]{Impairment: i, random: rand.New(rand.NewPCG(seed, number))}
}

func (p *path[T]) happens(chance float64) bool { return p.random.Float64() < chance }

// delay is as likely to be of one order of magnitude as of another, from a millisecond up.
func (p *path[T]) delay() time.Duration {
	return time.Duration(float64(time.Millisecond) * math.Pow(float64(p.Longest/time.Millisecond), p.random.Float64()))
}

// put takes a datagram from its sender.
func (p *path[T]) put(now time.Time, datagram T) {
	if p.happens(p.Drop) {
		return
	}
	if p.stalled.After(now) {
		now = p.stalled
	} else if p.happens(p.Stall) {
		now = now.Add(p.delay())
		p.stalled = now
	}
	p.launch(now, datagram, p.Reorder, p.Delay)
	if p.happens(p.Repeat) {
		p.launch(now, datagram, 0.5, 1.0/3)
	}
}

func (p *path[T]) launch(now time.Time, datagram T, reorder, delay float64) {
	f := flight[T]{datagram: datagram, due: now}
	switch {
	case p.happens(delay):
		f.due = now.Add(p.delay())
	case p.happens(reorder):
		f.due, f.yields = now.Add(reorderTime), 1+p.random.IntN(3)
	}
	p.flying = append(p.flying, f)
}

// first gives the place of the datagram that arrives next, or -1.
func (p *path[T]) first() int {
	first := -1
	for i, f := range p.flying {
		if first < 0 || f.due.Before(p.flying[first].due) {
			first = i
		}
	}
	return first
}

// wake gives the time at which the next datagram arrives, or the limit if that is sooner.
func (p *path[T]) wake(limit time.Time) time.Time {
	if i := p.first(); i >= 0 && p.flying[i].due.Before(limit) {
		return p.flying[i].due
	}
	return limit
}

// take gives a datagram that has arrived by now, if there is one.
func (p *path[T]) take(now time.Time) (datagram T, ok bool) {
	i := p.first()
	if i < 0 || p.flying[i].due.After(now) {
		return datagram, false
	}
	arrived := p.flying[i]
	for j := range i {
		f := &p.flying[j]
		if f.yields--; f.yields == 0 {
			f.due = arrived.due
		}
	}
	p.flying = slices.Delete(p.flying, i, i+1)
	return arrived.datagram, true
}
