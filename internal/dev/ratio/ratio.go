// Package ratio states the performance targets. Each is a ratio of two measurements from one run,
// so that it holds on any machine. "make benchmarks" runs the benchmarks whose names start with Target.
package ratio

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"slices"
	"testing"
	"time"
)

// Of gives the median of work over against. They take turns, so that a busy spell slows both,
// and the first turn only warms the caches.
func Of(rounds int, work, against func() time.Duration) float64 {
	ratios := make([]float64, rounds+1)
	for i := range ratios {
		runtime.GC()
		base := against()
		runtime.GC()
		ratios[i] = float64(work()) / float64(base)
	}
	return Median(ratios[1:])
}

// Timed gives a function that says how long job takes.
func Timed(job func()) func() time.Duration {
	return func() time.Duration {
		start := time.Now()
		job()
		return time.Since(start)
	}
}

// Cold has a measurement start with no memory at hand, as a command does. Otherwise a small job
// would live on the pages that a large one has just left, and only the large one pay for new ones.
func Cold(measure func() time.Duration) func() time.Duration {
	return func() time.Duration {
		debug.FreeOSMemory()
		return measure()
	}
}

// Mean repeats a short measurement until it lasts about as long as the one that it is set against.
// Taken once, it would mostly slip between the busy spells that the long one cannot escape.
func Mean(times int, measure func() time.Duration) func() time.Duration {
	return func() (total time.Duration) {
		for range times {
			total += measure()
		}
		return total / time.Duration(times)
	}
}

// Median sorts the values, and gives the middle one.
func Median[T ~int64 | ~float64](values []T) T {
	slices.Sort(values)
	return values[len(values)/2]
}

// AtMost prints a row of the table, and fails the benchmark if the figure is above its target.
func AtMost(b testing.TB, what string, figure, target float64) {
	b.Helper()
	row(b, what, figure, fmt.Sprintf("at most %g", target), figure <= target)
}

// AtLeast is AtMost for a figure that should be high.
func AtLeast(b testing.TB, what string, figure, target float64) {
	b.Helper()
	row(b, what, figure, fmt.Sprintf("at least %g", target), figure >= target)
}

func row(b testing.TB, what string, figure float64, target string, met bool) {
	b.Helper()
	outcome := "met"
	if !met {
		outcome = "MISSED"
		b.Fail()
	}
	fmt.Fprintf(b.Output(), "| %s | %.2f | %s | %s |\n", what, figure, target, outcome)
}
