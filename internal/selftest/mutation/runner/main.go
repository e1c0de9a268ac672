//go:build unix

// Command runner runs the suite for the mutation command, which builds it with the switches in the
// reference. It answers each trial.Order on its input with a trial.Outcome.
package main

import (
	"encoding/json"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"sync"
	"time"

	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/selftest/mutation/trial"
)

func main() {
	debug.SetMaxStack(16 << 20) // so that endless recursion ends soon
	// The suite and all its platforms share one model. None changes it, and to load it takes longer than a short run.
	options := builtin.API()
	options.Project = sync.OnceValues(options.Project)
	own := runtime.NumGoroutine()
	for orders := json.NewDecoder(os.Stdin); orders.More(); {
		var order trial.Order
		check(orders.Decode(&order))
		o := play(options, order)
		o.Last = !goroutinesFallTo(own)
		answer(o)
	}
}

// goroutinesFallTo lets those of a platform that has stopped come to their end. One that does not could disturb the next.
func goroutinesFallTo(n int) bool {
	for range 1000 {
		if runtime.NumGoroutine() <= n {
			return true
		}
		runtime.Gosched()
	}
	return false
}

var (
	answering sync.Mutex
	answered  time.Duration // the processor time at the last answer
)

func answer(o trial.Outcome) {
	answering.Lock()
	now := processorTime()
	o.Spent, answered = now-answered, now
	check(json.NewEncoder(os.Stdout).Encode(o))
	if o.Last {
		os.Exit(0)
	}
	answering.Unlock()
}

func check(err error) {
	if err != nil {
		fmt.Fprintln(os.Stderr, "runner:", err)
		os.Exit(1)
	}
}
