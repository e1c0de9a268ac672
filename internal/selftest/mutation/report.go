package main

import (
	"fmt"
	"io"

	"ecoaconf/internal/selftest/mutation/trial"
)

// goal is the least share, in per cent, of the mutants that break the standard that must be killed.
const goal = 95

// tally counts mutants by what became of them.
type tally struct {
	failed, died int
	recorded     map[string]int // by reason
	// These have no record.
	inconclusive, survivors []string
	tried, untried          int
}

func count(mutants []mutant, known fates, r records) tally {
	t := tally{recorded: map[string]int{}}
	for _, m := range mutants {
		v, tried := known[m.key]
		if !tried {
			t.untried++
			continue
		}
		t.tried++
		line := fmt.Sprintf("%s:%d: %s", m.File, m.Line, m.key)
		switch k, recorded := r.find(m.key); {
		case v.Fate == trial.Failed:
			t.failed++
		case v.Fate == trial.Died:
			t.died++
		case recorded:
			t.recorded[r[k]]++
		case v.Fate == trial.Inconclusive:
			t.inconclusive = append(t.inconclusive, line+"  ("+v.Cause+")")
		case v.Fate == trial.Unreached:
			t.survivors = append(t.survivors, line+"  (unreached)")
		default:
			t.survivors = append(t.survivors, line)
		}
	}
	return t
}

// report lists what is left to do, then the shares. It tells whether all is well.
func report(w io.Writer, t tally, stale []string) bool {
	list(w, "Mutants that only leave requirements inconclusive", t.inconclusive)
	list(w, "Survivors with no record", t.survivors)
	list(w, "Records that match no survivor", stale)

	row := func(n int, what string) { fmt.Fprintf(w, "%6d  %s\n", n, what) }
	row(t.failed, "killed: a requirement fails")
	row(t.died, "killed: the platform dies")
	row(len(t.inconclusive), "only inconclusive")
	row(len(t.survivors), "survive, with no record")
	for _, reason := range reasons {
		row(t.recorded[reason], "survive, recorded as "+reason)
	}
	if t.untried > 0 {
		row(t.untried, "not tried")
	}

	killed := t.failed + t.died
	binding := killed + len(t.survivors)
	fmt.Fprintf(w, "\nKilled, of all mutants: %s\n", share(killed, t.tried))
	fmt.Fprintf(w, "Killed, of those that break the standard: %s; the goal is %d %%\n", share(killed, binding), goal)
	fmt.Fprintf(w, "The same, with the inconclusive as survivors: %s\n", share(killed, binding+len(t.inconclusive)))
	return t.tried > 0 && t.untried == 0 && len(stale) == 0 && 100*killed >= goal*binding
}

func list(w io.Writer, title string, lines []string) {
	if len(lines) == 0 {
		return
	}
	fmt.Fprintln(w, title+":")
	for _, line := range lines {
		fmt.Fprintln(w, "  "+line)
	}
	fmt.Fprintln(w)
}

// share rounds down, so that a miss never reads as the goal.
func share(part, whole int) string {
	if whole == 0 {
		return "0 of 0"
	}
	tenths := 1000 * part / whole
	return fmt.Sprintf("%d of %d, %d.%d %%", part, whole, tenths/10, tenths%10)
}
