package faults

import (
	"slices"
	"strings"
	"testing"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/specs"
)

// changed makes a platform that runs the probes.
func changed(name string, wrappers ...wrapper) Mutant {
	return Mutant{Name: name, wrap: both(wrappers...)}.of(probed)
}

func TestABrokenSystemTimeFailsOnlyTheClock(t *testing.T) {
	const clock = "P4-11.6.3-01"
	sameTime := []string{"P3-13-01", "P4-11.6-03"}
	onStamps := []string{
		"P3-7.1.1-01", "P3-7.1.1-02", "P3-7.1.1-03", "P3-7.1.1-04", "P3-7.1.1-06", "P3-7.1.1-07", "P3-7.1.1-09", "P3-7.1.1-10", "P3-7.5-07",
		"P3-7.7-02", "P3-7.7-04", "P4-9.4.5-02", "P4-10.5-05", "P4-11.1.2-02", "P4-11.5-17",
	}
	for name, blocked := range map[string][]string{
		"reads zero as its system time":                                           sameTime,
		"runs its system time at half speed":                                      sameTime,
		"reads zero as its system time, and puts that in every timestamp and log": slices.Concat(sameTime, onStamps),
	} {
		t.Run(name, func(t *testing.T) {
			m := mutantThat(t, name)
			for _, r := range judged(t, m, specs.Options{Only: strings.Fields(timedClauses), Seed: 1}).Requirements {
				right := r.Verdict == results.Pass || r.Verdict == results.Skipped
				if slices.Contains(m.Breaks, r.ID) {
					right = r.Verdict == results.Fail
				} else if slices.Contains(blocked, r.ID) {
					right = r.Verdict == results.Inconclusive && slices.Equal(r.BlockedBy, []string{clock})
				}
				if !right {
					t.Errorf("%s is %s: %s", r.ID, r.Verdict, r.Reason)
				}
			}
		})
	}
}

var faultsOnTime = []string{
	"runs triggers a tenth too fast", "stretches the period of triggers by half", "rounds each delay down to a tick of 50 ms",
	"reads timeouts as hundredths of a second", "rounds timeouts up to whole seconds",
	"lets a request to a withdrawn service wait for its timeout",
	"stamps an event as it leaves the queue", "stamps a request as it leaves the queue", "gives a response no timestamp",
	"stamps an update as it leaves the queue", "stamps a handle with the time of the read", "stamps a handle with the time of the get",
	"stamps another platform's operations on arrival", "stamps an error on delivery", "stamps versions with no time",
	"gives a reply the stamp of its request", "stamps data as it leaves",
}

// stampingZero give the same stamps as a right platform would, where the system time reads zero.
var stampingZero = []string{"gives a response no timestamp", "stamps an error on delivery", "stamps versions with no time"}

func TestAFaultOnTimeIsCaughtWhateverTheClock(t *testing.T) {
	for clock, wrap := range map[string]wrapper{
		"steps of 50 ms":        coarseClocks(50 * time.Millisecond),
		"steps of 1 s":          coarseClocks(time.Second),
		"a system time in 1 s":  coarseClock(timeSystem, time.Second),
		"a system time of zero": mutantThat(t, "reads zero as its system time").wrap,
	} {
		for _, name := range faultsOnTime {
			t.Run(clock+", "+name, func(t *testing.T) {
				m, want := mutantThat(t, name), results.Fail
				if clock == "a system time of zero" && slices.Contains(stampingZero, name) {
					want = results.Inconclusive
				}
				// The clock is applied to what the fault gives, both to modules and on the wire.
				doc := judged(t, changed(name, wrap, m.wrap, wrap), specs.Options{Only: m.Breaks})
				for _, id := range m.Breaks {
					if r := row(doc, id); r.Verdict != want {
						t.Errorf("%s is %s: %s", id, r.Verdict, r.Reason)
					}
				}
			})
		}
	}
}

func TestACoarseClockBehindASlowPathPassesNoEarlyTrigger(t *testing.T) {
	const id = "P3-7.6-02"
	slow := messagesIn(func(p packet) { p.passAfter(30 * time.Millisecond) })
	early := mutantThat(t, "runs triggers a tenth too fast").wrap
	for name, c := range map[string]struct {
		wrap wrapper
		want results.Verdict
	}{
		"fine and right":   {slow, results.Pass},
		"fine and early":   {both(slow, early), results.Fail},
		"coarse and right": {both(slow, coarseClocks(time.Second)), results.Inconclusive},
		"coarse and early": {both(slow, coarseClocks(time.Second), early), results.Inconclusive},
	} {
		if r := row(judged(t, changed(name, c.wrap), specs.Options{Only: []string{id}}), id); r.Verdict != c.want {
			t.Errorf("%s: %s is %s: %s", name, id, r.Verdict, r.Reason)
		}
	}
}
