package bench

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"ecoaconf/internal/results"
)

// Outcome is how a spec ended.
type Outcome struct {
	Verdict results.Verdict
	Reason  string
	Failure *results.Failure
	// Cause and Remedy are those of a skip.
	Cause  results.Cause
	Remedy results.Remedy
	// BlockedBy names the requirements or clauses that judge the precondition which did not hold. Reason
	// then says only what was seen: whether they have failed is not known until the run is over.
	BlockedBy []string
	// Parts is set by a spec on sources that held on its examples: one for itself, and one for each kind that it needs.
	Parts []results.SpecVerdict
	// Exchange and Journal are what the verdict rests on.
	Exchange []results.Step
	Journal  []results.Entry

	exhibit Exhibit // what offends, if that is one step
	brief   bool    // the exchange is only what offends and its cause
	death   *death  // set if the target stopped working
	lossy   bool    // a lost datagram may explain an absence
	repeat  bool    // another attempt may decide it
	absent  bool    // something that was due did not come

	tried     bool // the spec sent the target something
	bulky     bool // a large datagram may have travelled
	disturbed bool // a datagram was seen to meet a mishap meanwhile
}

// unsure makes an outcome inconclusive, so that no step is held against the target.
func (o Outcome) unsure(reason string) Outcome {
	steps := slices.Clone(o.Exchange)
	for i := range steps {
		steps[i].Offends, steps[i].Field = false, nil
	}
	return Outcome{Verdict: results.Inconclusive, Reason: reason, BlockedBy: o.BlockedBy, Failure: o.Failure, Exchange: steps, Journal: o.Journal}
}

// attempt is the state of one run of one spec.
type attempt struct {
	spec     Spec
	seen     []*Seen
	kept     int // payload bytes in seen
	sent     []string
	didMark  Mark // of the last stimulus
	didAt    time.Time
	evidence []string
	trail    trail
	// unobservable says why a part of the spec could not be judged, which keeps the whole from passing.
	unobservable string
	lost         int // the run's losses at the start
	mishaps      int // the run's, at the first stimulus
	tried        bool
	// careful has a fence follow every stimulus, to find the one that the target dies of.
	careful bool
	// bulky says that a large datagram may have travelled, and ownLoss that no loss is put down to the network.
	bulky, ownLoss bool
	// away says that the target is starting, and has yet to be rejoined. spare says that Retrying has a try left.
	away, spare bool
}

var errInterrupted = errors.New("the run was interrupted")

// try runs f, which a verdict ends early by panicking with its Outcome.
func try(f func()) (o Outcome) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case Outcome:
			o = r
		default:
			panic(r)
		}
	}()
	f()
	return Outcome{}
}

// abandon ends the spec and the run.
func (b *Bench) abandon(err error) {
	if b.ctx.Err() != nil {
		err = errInterrupted
	}
	b.gone = err
	panic(Outcome{Verdict: results.Inconclusive, Reason: firstLine(err.Error())})
}

// Saw records evidence. A spec with none is inconclusive.
func (b *Bench) Saw(evidence string) { b.Cite(Text(evidence)) }

// Cite is Saw for what may have a step in the exchange already. Anything else gets a remark.
func (b *Bench) Cite(evidence fmt.Stringer) { b.cite("seen: ", evidence) }

func (b *Bench) cite(lead string, evidence fmt.Stringer) {
	text, step := evidence.String(), exhibitOf(evidence).moment
	if step != nil && step.rank == backstage && !b.SettingUp() {
		step.rank = story
	}
	if slices.Contains(b.attempt.evidence, text) {
		return
	}
	b.attempt.evidence = append(b.attempt.evidence, text)
	if step == nil {
		b.remark(lead + text)
	}
}

// Fail ends the spec because something came that the clause forbids.
func (b *Bench) Fail(allowed string, came fmt.Stringer) { panic(b.offence(allowed, came)) }

func (b *Bench) offence(allowed string, came fmt.Stringer) Outcome {
	o := failure(b.sentText(), allowed, came.String())
	o.exhibit = exhibitOf(came)
	return o
}

// Require fails the spec unless what came is allowed, and otherwise counts it as evidence.
func (b *Bench) Require(holds bool, allowed string, came fmt.Stringer) {
	if !holds {
		b.Fail(allowed, came)
	}
	b.cite("held: "+allowed+"; seen: ", came)
}

// Missing ends the spec because something that is due did not come. That is a failure only when
// the target is still alive and no datagram is known to have been lost.
func (b *Bench) Missing(allowed string) {
	came := "nothing of the kind"
	var others []string
	for _, m := range slices.Backward(b.attempt.seen) {
		if text := m.String(); len(others) < 4 && !slices.Contains(others, text) {
			others = append(others, text)
		}
	}
	if len(others) > 0 {
		slices.Reverse(others)
		came += ", only:\n" + strings.Join(others, "\n")
	}
	b.prove()
	if b.Lossy() {
		b.Lost(allowed)
	}
	b.Fail(allowed, Text(came))
}

// Lost ends an attempt in which something that is due may have been lost on the way.
func (b *Bench) Lost(allowed string) {
	panic(Outcome{Verdict: results.Inconclusive, Reason: "a datagram was lost, and may have been " + allowed, repeat: true, lossy: true})
}

// NotApplicable is the outcome of a spec whose condition never arises on this target.
func NotApplicable(reason string) Outcome {
	return Outcome{Verdict: results.Skipped, Cause: results.NotApplicable, Reason: reason}
}

// NotRun is the outcome of a spec that takes something which the user could still supply.
func NotRun(remedy results.Remedy, reason string) Outcome {
	return Outcome{Verdict: results.Skipped, Cause: results.NotRun, Remedy: remedy, Reason: reason}
}

// Unobservable is the outcome of a spec whose subject this target gives no test a way to see.
func Unobservable(reason string) Outcome {
	return Outcome{Verdict: results.Skipped, Cause: results.Inspection, Reason: reason}
}

// Skip ends a spec with one of the three outcomes above.
func (b *Bench) Skip(why Outcome) { panic(why) }

// NeedsThat skips a spec unless a condition holds.
func (b *Bench) NeedsThat(holds bool, otherwise Outcome) {
	if !holds {
		b.Skip(otherwise)
	}
}

// Inconclusive ends a spec whose evidence is not enough.
func (b *Bench) Inconclusive(reason string) {
	panic(Outcome{Verdict: results.Inconclusive, Reason: reason})
}

var citation = regexp.MustCompile(`P\d+-[0-9A-Z.]*\d(-\d+)?`)

// Blocked is the outcome of a spec whose precondition did not hold. The precondition is IDs, as in
// "P6-6.3-04 and P6-6.3-05", or words that may end with an ID or a clause, as in "events (P3-7.3)".
func Blocked(precondition, seen string) Outcome {
	if what, _, _ := strings.Cut(precondition, " ("); !citation.MatchString(what) {
		seen = "it needs " + what + ": " + seen
	}
	return Outcome{Verdict: results.Inconclusive, Reason: seen, BlockedBy: citation.FindAllString(precondition, -1)}
}

// Given runs a precondition, named as for Blocked, that another requirement judges. If it fails, this spec is inconclusive.
func (b *Bench) Given(requirement string, setUp func()) {
	switch o := b.uncited(setUp); o.Verdict {
	case "":
	case results.Fail:
		blocked := Blocked(requirement, o.Reason)
		blocked.repeat = o.repeat
		panic(blocked)
	default:
		if o.death != nil && o.death.provoked {
			o.death.provoked, o.BlockedBy = false, Blocked(requirement, "").BlockedBy
		}
		panic(o)
	}
}

// Assuming is Given for a precondition that sets nothing up, and so is not tried again once it has passed.
func (b *Bench) Assuming(requirement string, check func()) {
	if slices.ContainsFunc(strings.Split(requirement, " and "), func(id string) bool { return !b.passed[id] }) {
		b.Given(requirement, check)
	}
}

func failure(sent, allowed, came string) Outcome {
	return Outcome{
		Verdict: results.Fail, Reason: fmt.Sprintf("expected %s; got %s", firstLine(allowed), strings.TrimSuffix(firstLine(came), ", only:")),
		Failure: &results.Failure{Sent: sent, Allowed: allowed, Came: came},
	}
}

// Did records a stimulus that is no message.
func (b *Bench) Did(stimulus string) {
	b.Stimulated(stimulus)
	b.hold()
	b.attempt.trail.stimulus = b.remark(stimulus)
	b.lastSent = b.attempt.trail.stimulus
}

// Stimulated says in words what is about to be sent, for the account of a failure.
func (b *Bench) Stimulated(stimulus string) {
	if !b.Begun() {
		b.attempt.mishaps = b.mishaps()
	}
	b.lastStimulus = stimulus
	if l := &b.life; len(l.suspects) < 1000 {
		l.suspects, l.abused = append(l.suspects, stimulus), l.abused || b.attempt.spec.Phase >= Invalid
	}
	b.attempt.didMark, b.attempt.didAt = b.Mark(), b.Now()
	b.checker.Stimulus(stimulus)
	if len(b.attempt.sent) < 1000 {
		b.attempt.sent = append(b.attempt.sent, stimulus)
	}
}

// mostSent bounds the stimuli that a failure lists.
const mostSent = 10

// sentText gives the spec's last stimuli, without the repeats that confirmed a result.
func (b *Bench) sentText() string {
	return cmp.Or(strings.Join(distinct(b.attempt.sent, mostSent), "\n"), "nothing but the start-up exchange")
}

// distinct gives up to so many of the last stimuli, one of each kind.
func distinct(stimuli []string, most int) []string {
	var lines, kinds []string
	for _, line := range slices.Backward(stimuli) {
		kind, _, _ := strings.Cut(line, ", sequence ")
		if len(lines) < most && !slices.Contains(kinds, kind) {
			lines, kinds = append(lines, line), append(kinds, kind)
		}
	}
	slices.Reverse(lines)
	return lines
}
