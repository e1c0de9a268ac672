//go:build unix

package main

import (
	"context"
	"regexp"
	"runtime"
	"sync/atomic"
	"syscall"
	"time"

	"ecoaconf/specs/target"
)

const (
	// callLimit is the processor time for one call into the platform. The dearest, a restart, takes a few milliseconds.
	callLimit = 400 * time.Millisecond
	// glance only sets how soon a death is noticed. No verdict rests on the time of day.
	glance = 20 * time.Millisecond
)

// watched ends the run when its platform dies. Over a network the suite would see that as silence;
// in one process it would die or hang too.
type watched struct {
	target.Target
	crossings atomic.Uint64 // odd during a call
	specs     atomic.Uint64 // that have begun
	died      func(manner string)
}

func (w *watched) enter() *watched {
	w.crossings.Add(1)
	return w
}

func (w *watched) leave() {
	if recover() != nil {
		w.died("panic")
	}
	w.crossings.Add(1)
}

func (w *watched) Open(ctx context.Context) error {
	defer w.enter().leave()
	return w.Target.Open(ctx)
}

func (w *watched) Restart(ctx context.Context) error {
	defer w.enter().leave()
	return w.Target.Restart(ctx)
}

func (w *watched) Close() error {
	defer w.enter().leave()
	return w.Target.Close()
}

func (w *watched) Send(datagram []byte) error {
	defer w.enter().leave()
	return w.Target.Send(datagram)
}

func (w *watched) Receive(ctx context.Context, deadline time.Time) (target.Datagram, bool) {
	defer w.enter().leave()
	return w.Target.Receive(ctx, deadline)
}

// watch looks for a deadlock or an endless loop until the run is over. The limit is on one spec.
func (w *watched) watch(over <-chan struct{}, limit time.Duration) {
	var call, spec stint
	var before time.Duration
	for {
		select {
		case <-over:
			return
		case <-time.After(glance):
		}
		now, crossings := processorTime(), w.crossings.Load()
		switch {
		case spec.lasted(w.specs.Load(), now) > limit:
			w.died("endless spec")
		case crossings%2 == 0:
		case call.lasted(crossings, now) > callLimit:
			w.died("endless loop")
		case now-before < glance/20 && deadlocked():
			w.died("deadlock")
		}
		before = now
	}
}

// stint tells for how long a counter has stood still.
type stint struct {
	count uint64
	since time.Duration // 0 before the first look
}

func (s *stint) lasted(count uint64, now time.Duration) time.Duration {
	if count != s.count || s.since == 0 {
		*s = stint{count, now}
	}
	return now - s.since
}

func processorTime() time.Duration {
	var usage syscall.Rusage
	check(syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

var (
	goroutine = regexp.MustCompile(`(?m)^goroutine \d+ \[`)
	blocked   = regexp.MustCompile(`(?m)^goroutine \d+ \[(sync\.|chan |select)`)
)

// deadlocked reports whether every other goroutine waits for another. On a virtual clock nothing
// else could wake one. The runtime's own check is off in a program that uses cgo.
func deadlocked() bool {
	stacks := make([]byte, 8<<20)
	stacks = stacks[:runtime.Stack(stacks, true)]
	return len(blocked.FindAllIndex(stacks, -1)) == len(goroutine.FindAllIndex(stacks, -1))-1
}
