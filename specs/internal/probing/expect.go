package probing

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/specs/internal/bench"
)

// Expect begins an assertion. Noise or another writer may spoil a line of a log stream, so after one is read a failure must recur.
func (t *Probes) Expect(actual any) bench.Expectation {
	if t.readStream {
		return t.Bench.Expect(actual).OnSomeAttempt()
	}
	return t.Bench.Expect(actual)
}

func matching[Subject any](check func(t *Probes, subject Subject)) bench.Matcher {
	return bench.Matching(func(b *bench.Bench, subject Subject) { check(b.Companion.(*Probes), subject) })
}

// Assume has the spec run again, for the reason given, if chance has spoilt what it set up.
func (t *Probes) Assume(holds bool, otherwise string, args ...any) {
	if !holds {
		t.Again(fmt.Sprintf(otherwise, args...))
	}
}

// notInKit ends a spec that needs something which the project's probes lack. A kit of the first release
// may well lack it; in any other the project has been changed.
func (t *Probes) notInKit(format string, args ...any) {
	lack := fmt.Sprintf(format, args...)
	if probes.FirstRelease(t.Project) {
		t.Skip(bench.NotRun(results.NeedsKit, "it needs a newer probe than this kit has: "+lack))
	}
	t.Inconclusive(lack + ": build it from this release's kit")
}

// await takes in messages until done holds, which it reports, or until d has passed.
func (t *Probes) await(d time.Duration, done func() bool) bool {
	ok := t.Until(d, done)
	t.checkJournals()
	return ok
}

// Wait gives something that may come as long as an answer may take. It gives no verdict.
func (t *Probes) Wait(done func() bool) bool { return t.await(t.Patience(), done) }

// Rest returns once all that is under way inside the platform should have arrived. It sends no probe anything.
func (t *Probes) Rest() {
	t.Fence()
	t.Pause(t.ServiceQuiet())
	t.checkJournals()
}

func (t *Probes) checkJournals() {
	if t.damage != "" {
		t.Again(t.damage)
	}
}

// poll reads something at growing intervals until it is right or an answer is overdue, and gives the last reading.
func poll[T any](t *Probes, read func() T, right func(T) bool) T {
	got, deadline := read(), t.Now().Add(t.Patience())
	for gap := time.Millisecond; !right(got) && !t.Now().After(deadline); gap *= 2 {
		t.Pause(gap)
		got = read()
	}
	return got
}

// comesToHold requires that a call, which is repeated, comes to give OK and some values.
func (t *Probes) comesToHold(allowed string, call func() Entry, values ...uint32) Entry {
	right := func(e Entry) bool { return e.Returned() == OK && e.holds(values...) }
	got := poll(t, call, right)
	t.due(right(got), allowed, got)
	t.Cite(got)
	return got
}

// due ends the spec unless something that is due has come. That is a failure once it has happened
// twice on a live target with no datagram known to be lost.
func (t *Probes) due(come bool, allowed string, instead fmt.Stringer) {
	if come {
		return
	}
	t.Fence()
	t.checkJournals()
	t.lacking = true
	// One entry is a wrong answer. A journal only shows what came instead.
	if _, wrong := instead.(Entry); !wrong {
		instead = bench.Text(instead.String())
	}
	t.MissingOnce(allowed, instead)
}

// ComeTrue matches a condition on journals or traffic that comes to hold while an answer may take.
func ComeTrue(allowed string, args ...any) bench.Matcher {
	return matching(func(t *Probes, condition func() bool) {
		t.due(t.Wait(condition), fmt.Sprintf(allowed, args...), bench.Text("nothing of the kind"))
		t.Saw(fmt.Sprintf(allowed, args...))
	})
}

// HaveStatus matches the entry of a call that returned, or a callback that was given, one of the statuses.
func HaveStatus(statuses ...Return) bench.Matcher {
	return matching(func(t *Probes, e Entry) {
		names := make([]string, len(statuses))
		for i, s := range statuses {
			names[i] = s.String()
		}
		t.Require(slices.Contains(statuses, e.Returned()), fmt.Sprintf("%v %s with status %s", e.Kind, e.Name, strings.Join(names, " or ")), e)
	})
}

// HaveValues matches an entry with exactly these values.
func HaveValues(values ...uint32) bench.Matcher {
	return matching(func(t *Probes, e Entry) {
		t.Require(e.holds(values...), fmt.Sprintf("%v %s%s", e.Kind, e.Name, words(values, uint32(len(values)))), e)
	})
}
