// Package switches is what the mutated build of the reference calls. Each mutant has a switch,
// which is asked only where the mutant would differ from the reference.
package switches

import "sync/atomic"

type state struct{ on, reached atomic.Bool }

var all []state

// Set makes count switches, and turns some on. It comes before the platform runs.
func Set(count int, on []int) {
	all = make([]state, count)
	for _, id := range on {
		all[id].on.Store(true)
	}
}

// TakeReached gives the switches that have been asked since the last call.
func TakeReached() (ids []int) {
	for id := range all {
		if s := &all[id]; s.reached.Load() {
			s.reached.Store(false)
			ids = append(ids, id)
		}
	}
	return ids
}

// On asks a switch.
func On(id int) bool {
	s := &all[id]
	if !s.reached.Load() {
		s.reached.Store(true)
	}
	return s.on.Load()
}

type number interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr | ~float32 | ~float64
}

// Each function below has two switches: id raises the bound by one, and id+1 lowers it.

// Less is x < bound.
func Less[T number](id int, x, bound T) bool {
	if x < bound {
		return x+1 < bound || !On(id+1)
	}
	return x-bound < 1 && x-bound >= 0 && On(id)
}

// Greater is x > bound.
func Greater[T number](id int, x, bound T) bool {
	if x > bound {
		return x-1 > bound || !On(id)
	}
	return bound-x < 1 && bound-x >= 0 && On(id+1)
}

// AtLeast is x >= bound.
func AtLeast[T number](id int, x, bound T) bool { return !Less(id, x, bound) }

// AtMost is x <= bound.
func AtMost[T number](id int, x, bound T) bool { return !Greater(id, x, bound) }

// Min is min(x, bound).
func Min[T number](id int, x, bound T) T {
	switch {
	case x > bound && On(id):
		bound++
	case x >= bound && On(id+1):
		bound--
	}
	return min(x, bound)
}

// Max is max(x, bound).
func Max[T number](id int, x, bound T) T {
	switch {
	case x <= bound && On(id):
		bound++
	case x < bound && On(id+1):
		bound--
	}
	return max(x, bound)
}
