package probing

import (
	"fmt"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
)

// sighting places an entry on the suite's clock, which works whatever the platform's clocks do.
type sighting struct {
	// after is when the suite last did something that had to precede the entry, and came is when that arrived.
	after, came time.Time
	// began is came, but for a call that blocks: then it is when the entry before it arrived.
	began time.Time
	// trip is the time in which the module's last script was seen to begin.
	trip time.Duration
}

// Later gives the entry as if it had been made d later.
func (e Entry) Later(d time.Duration) Entry {
	e.At, e.End = later(e.At, d), later(e.End, d)
	e.after, e.came, e.began = e.after.Add(d), e.came.Add(d), e.began.Add(d)
	return e
}

// later stops at zero, where a clock that has only just started may stand.
func later(at protocol.Instant, d time.Duration) protocol.Instant {
	return protocol.InstantOf(time.Unix(0, 0).Add(max(at.Sub(protocol.Instant{})+d, 0)))
}

// Span bounds a time that passed inside the platform.
type Span struct{ Least, Most time.Duration }

func (s Span) String() string {
	if s.Most-s.Least <= 2*finestStep {
		return ((s.Least + s.Most) / 2).Round(100 * time.Microsecond).String()
	}
	return fmt.Sprintf("%v to %v", max(s.Least, 0).Round(time.Millisecond), s.Most.Round(time.Millisecond))
}

// Elapsed gives the time from the start of one entry's call or entry point to the end of another's. It takes
// the closer bounds of the suite's clock and, if that runs, the system time.
func Elapsed(from, to Entry) Span {
	outside := Span{to.came.Sub(from.began) - max(from.trip, to.trip), to.came.Sub(from.after) + finestStep}
	c, read := from.Module.clocks().system, to.End.Sub(from.At)
	if c == nil || !c.runs || c != to.Module.clocks().system || read-c.step > outside.Most {
		return outside
	}
	s := Span{read - c.step, min(read+c.step, outside.Most)}
	if c.step > fineStep {
		s.Least = min(max(s.Least, outside.Least), s.Most)
	}
	return s
}

// Follow matches an entry that comes so long after another, or later by no more than the lateness allowance.
// On a coarse clock, that can be decided only for what began just after AwaitTick.
func Follow(from Entry, due time.Duration) bench.Matcher {
	return matching(func(t *Probes, to Entry) {
		took, n := Elapsed(from, to), from.Module.clocks()
		var credit time.Duration // the part of a step that had passed, which the platform may have counted
		if _, step := n.coarsest(); step > finestStep {
			if credit = step; !n.ticked.IsZero() && !from.began.Before(n.ticked) {
				credit = min(step, from.began.Sub(n.ticked))
			}
		}
		what := fmt.Sprintf("the wait from %v %s to %v %s", from.Kind, from.Name, to.Kind, to.Name)
		t.Require(took.Most+credit >= due, fmt.Sprintf("%s takes no less than %v", what, due), bench.Textf("%s took %v", what, took))
		t.timed(what, took, due, false)
	})
}

// FollowRoughly is Follow for one of several waits, which cannot all begin just after a tick. It fails only an
// entry that is early or late however the clocks' steps fell.
func FollowRoughly(from Entry, due time.Duration) bench.Matcher {
	return matching(func(t *Probes, to Entry) {
		took, late := Elapsed(from, to), t.Offer.Allowances.Lateness
		_, step := from.Module.clocks().coarsest()
		what := fmt.Sprintf("the wait from %v %s to %v %s", from.Kind, from.Name, to.Kind, to.Name)
		if took.Most+step < due || took.Least > due+late {
			t.Suspect(fmt.Sprintf("%s takes %v, or up to %v more", what, due, late), to.Withf("after %v", took))
		}
		t.Saw(fmt.Sprintf("%s took %v", what, took))
	})
}

// Last matches a span of the length that is due, or longer by no more than the lateness allowance, or shorter by no more than early.
func Last(what string, due, early time.Duration) bench.Matcher {
	return matching(func(t *Probes, took Span) {
		t.timed(what, took, due, took.Most < due-early)
		t.Saw(fmt.Sprintf("%s took %v", what, took))
	})
}

// timed fails only what recurs, since a busy machine makes things late.
func (t *Probes) timed(what string, took Span, due time.Duration, short bool) {
	account, late := bench.Textf("%s took %v", what, took), t.Offer.Allowances.Lateness
	if short || took.Least > due+late {
		t.Suspect(fmt.Sprintf("%s takes %v, or up to %v more", what, due, late), account)
	}
	margin := max(due/12, 2*finestStep)
	t.Assume(took.Least >= due-margin && took.Most <= due+late+margin,
		"%v, where %v is due: the platform's system time and the delay of its messages allow no closer measure", account, due)
}

// SystemLead gives the time by which the system time puts one entry before another, or 0 if that clock does not run.
func SystemLead(first, second Entry) time.Duration {
	if c := first.Module.clocks().system; c == nil || !c.runs {
		return 0
	}
	return second.At.Sub(first.At)
}
