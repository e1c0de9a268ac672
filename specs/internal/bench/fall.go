package bench

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/results"
)

const (
	// maxRevivals bounds the restarts of a target that keeps dying.
	maxRevivals = 64
	// staysUp is the requirement that a platform breaks by stopping or restarting for no one message's sake.
	staysUp = "P6-6.1.2.1-21"
	// restlessAfter is the number of such stops that no mishap in the laboratory explains.
	restlessAfter = 2
)

// death is how the target stopped working during an attempt.
type death struct {
	*fall
	// provoked says that it followed a stimulus which is the spec's own subject.
	provoked bool
	// abused says that earlier input may be the cause.
	abused bool
}

// after names the stimuli that may have caused it.
func (d *death) after() string {
	const most = 3
	suspects := distinct(d.suspects, most+1)
	if len(suspects) == 0 {
		return "while it was sent nothing but statuses and requests for its status or availability"
	}
	for i, s := range suspects {
		if suspects[i] = Clip(s, stepText/2); strings.HasPrefix(s, "from ") {
			suspects[i] = "a message " + suspects[i]
		}
	}
	if len(suspects) > most {
		return "after one of several messages, the last of them " + suspects[most]
	}
	return "after " + strings.Join(suspects, "; or ")
}

// recurs reports whether a second death followed a stimulus that may also have caused this one.
func (d *death) recurs(second *death) bool {
	return second != nil && slices.ContainsFunc(second.suspects, func(s string) bool {
		return slices.ContainsFunc(d.suspects, func(first string) bool { return withoutNumbers(first) == withoutNumbers(s) })
	})
}

// died ends the spec, since the target no longer answers.
func (b *Bench) died() {
	b.endIfFallen()
	b.end(b.life.sign("stopped answering"))
}

func (b *Bench) endIfFallen() {
	if f := b.life.fall; f != nil {
		b.end(f)
	}
}

func (b *Bench) end(f *fall) {
	spec := b.attempt.spec
	d := &death{fall: f, abused: b.life.abused}
	// A probed spec has many steps, of which the fatal one need not be its subject.
	d.provoked = b.Begun() && len(f.suspects) > 0 && !spec.Passive && (!spec.Probed || spec.Phase != Ordinary)
	o := failure(strings.Join(distinct(f.suspects, mostSent), "\n"), "the platform keeps working", "it "+f.what)
	o.Verdict, o.Reason, o.death = results.Inconclusive, fmt.Sprintf("the platform %s %s", f.what, d.after()), d
	panic(o)
}

// fatal makes a failure of a death that has come twice after one stimulus.
func (o Outcome) fatal() Outcome {
	f := *o.Failure
	f.Came += ", each of the two times that this was sent"
	o.Verdict, o.Failure, o.Exchange = results.Fail, &f, offending(o.Exchange)
	return o
}

// offending marks the last step, which tells of the death.
func offending(steps []results.Step) []results.Step {
	if steps = slices.Clone(steps); len(steps) > 0 {
		steps[len(steps)-1].Offends = true
	}
	return steps
}

// revive names a death, and brings the target back: by a restart where that is allowed, and else by waiting for it.
func (b *Bench) revive(o Outcome) {
	if b.gone != nil {
		return
	}
	cause := o.Reason
	if s := b.attempt.spec; s.Title != "" {
		cause = fmt.Sprintf("in the spec \"%s %s\", %s", s.Requirements[0], s.Title, cause)
	}
	b.life.fall, b.life.suspects = nil, nil
	restart := b.mayRestart() && b.revivals < maxRevivals // even by hand, since the run cannot go on without it
	defer func(careful bool) { b.attempt.careful = careful }(b.attempt.careful)
	b.attempt.careful = false
	back := try(func() {
		if restart {
			b.revivals++
			b.Restart()
		}
		b.Rejoin()
	})
	b.life.excused = false
	switch {
	case b.gone != nil:
	case back.death == nil && restart && !b.restartsNothing:
		b.note(cause + "; it was restarted")
	case back.death == nil:
		b.note(cause + "; it came back by itself")
	case restart:
		b.gone = errors.New(cause + ", and did not come back after a restart")
	default:
		b.gone = errors.New(cause)
	}
}

// unexplained holds deaths against the target that no one stimulus brings about.
func (b *Bench) unexplained(deaths ...Outcome) {
	if b.gone == nil {
		b.stops = append(b.stops, deaths...)
	}
}

// unprovoked gives the unexplained deaths that followed valid input alone.
func (b *Bench) unprovoked() []Outcome {
	return those(b.stops, func(o Outcome) bool { return !o.death.abused })
}

func (b *Bench) restless() bool { return len(b.unprovoked()) >= restlessAfter }

// stopped gives what the unexplained deaths show, which is nothing if there were none.
func (b *Bench) stopped() Outcome {
	if len(b.stops) == 0 {
		return Outcome{}
	}
	if first := b.stops[0]; !b.restless() {
		return first.unsure("once, and not when that was tried again, " + first.Reason)
	}
	stops := b.unprovoked()
	o := failure("valid messages only, none of which has this effect every time", "a platform that is UP goes on handling messages",
		fmt.Sprintf("it stopped or restarted unasked %d times; the first time it %s", len(stops), stops[0].death.what))
	o.Exchange = offending(stops[0].Exchange)
	return o
}

// Tolerate runs something that the spec can do without. If the target dies of it, it is brought back.
func (b *Bench) Tolerate(f func()) {
	o := b.uncited(f)
	if o.death != nil {
		b.resume(o)
	}
	if b.gone != nil {
		panic(o)
	}
}

// resume is revive for a spec that goes on.
func (b *Bench) resume(o Outcome) {
	b.revive(o)
	if b.gone == nil && b.Companion != nil {
		b.SetUp(func() { b.Companion.Prepare(b.attempt.spec) })
	}
}
