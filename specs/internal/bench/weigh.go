package bench

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"ecoaconf/internal/results"
)

const (
	// attempts bounds the runs of a spec that chance spoils, across a reliable path.
	attempts = 3
	// tolerated is the chance with which unseen mishaps may bring about a verdict.
	tolerated = 1e-5
	// Mishaps to more datagrams can fail a right platform than can pass a faulty one.
	waysToPass, waysToFail = 2, 8
	mostAgreeing           = 12
	// mostSpoilt is the number of attempts in a row that mishaps may spoil. A bad path gets a quarter of it.
	mostSpoilt = 12
)

// A weighing is a pure function that rules on one or more attempts at a spec. There is one for each
// thing, other than the platform's conduct, that may explain an outcome.
type weighing func(past []Outcome, k known) ruling

// known is what the run knows of the spec, the path and the target when it weighs.
type known struct {
	Spec
	path
	gone, restless, restartsFreely bool
	// worn says that the attempts followed other specs, with no restart since.
	worn bool
	// lasting holds the obstacles that a restart did not remove.
	lasting []string
	// confirming lets one failure stand, since it repeats another.
	confirming bool
}

// ruling is an outcome that stands, or else a call for another attempt.
type ruling struct {
	Outcome
	again *retry
	// unexplained holds the deaths that no one stimulus has brought about, and lasting an obstacle that outlived a restart.
	unexplained []Outcome
	lasting     []string
}

// retry says how to make another attempt.
type retry struct {
	// These come first: a wait for what is still on its way, a restart, and a new measurement of the path.
	pause, restart, measure bool
	// careful is as for an attempt, and confirming as for known.
	careful, confirming bool
}

func stands(o Outcome) ruling { return ruling{Outcome: o} }

// weighChance repeats an attempt that a death, a loss or a busy machine may have decided.
func weighChance(past []Outcome, k known) (r ruling) {
	o, earlier := last(past), past[:len(past)-1]
	previous, absence := last(earlier), last(those(earlier, func(o Outcome) bool { return o.absent }))
	recurs := previous.death != nil && previous.death.recurs(o.death) && !k.restless
	if r.Outcome = o; previous.death != nil && !recurs {
		r.unexplained = []Outcome{previous}
	}
	switch {
	case recurs && o.death.provoked:
		r.Outcome = o.fatal()
	case recurs, o.death == nil && k.unreliable, o.failed() && k.confirming:
	case o.Verdict == results.Pass && absence.absent:
		r.Outcome = absence.unsure("it held on a later attempt, but at first: " + absence.Reason)
	case o.death != nil && k.gone, o.death == nil && !o.repeat, o.absent && absence.absent, len(those(past, Outcome.failed)) == attempts:
	case len(past) < attempts:
		// A network that carries every fence does not lose one small message each time.
		small := those(past, func(o Outcome) bool { return o.lossy && !o.bulky })
		r.again = &retry{careful: o.death != nil, measure: len(small) == attempts-1}
	case o.death != nil:
		r.unexplained, r.BlockedBy = append(r.unexplained, o), []string{staysUp}
	default:
		r.Outcome = o.unsure(o.Reason)
	}
	return r
}

// weighWear asks a restarted platform for a second opinion where an earlier spec may be the cause.
func weighWear(past []Outcome, k known) ruling {
	first, second := past[0], last(past)
	obstacle := cmp.Or(strings.Join(first.BlockedBy, " "), digits.ReplaceAllString(first.Reason, ""))
	switch {
	case len(past) == 1:
		futile := first.Verdict == results.Inconclusive && (slices.Contains(k.lasting, obstacle) || first.Failure != nil)
		if k.Probed && k.worn && first.wentWrong() && first.death == nil && !k.unreliable && k.restartsFreely && !futile {
			return ruling{again: &retry{restart: true, confirming: first.failed()}}
		}
	case first.Verdict == results.Inconclusive && second.Verdict == results.Inconclusive:
		return ruling{Outcome: second, lasting: []string{obstacle}}
	case first.failed() && second.failed():
		first.disturbed = first.disturbed && second.disturbed
		return stands(first)
	case first.failed() && !second.wentWrong():
		return stands(first.unsure("it did not recur after a restart, so an earlier spec may be the cause, but at first: " + first.Reason))
	}
	return stands(second)
}

// weighMishap asks for a second opinion after a lone mishap, or a failure on a path that was too slow to
// measure in full. A mishap that recurs is the target's own doing.
func weighMishap(past []Outcome, k known) ruling {
	switch first, second := past[0], last(past); {
	case len(past) == 1 && !k.unreliable && first.death == nil && !k.Passive && (first.disturbed || first.failed() && !k.measured()):
		return ruling{again: &retry{}}
	case first.disturbed && second.disturbed:
		return stands(first)
	case first.failed() && !second.failed():
		return stands(first.unsure("it did not recur, and a datagram may have gone astray, but once: " + first.Reason))
	default:
		return stands(second)
	}
}

// weighAgreement decides across an unreliable path. An attempt in which a mishap was seen counts for
// nothing. Since others go unseen, several of the rest must agree, and none may differ.
func weighAgreement(past []Outcome, k known) ruling {
	o, sound := last(past), those(past[:len(past)-1], Outcome.counts)
	agreed, skipped := last(sound), o.Verdict == results.Skipped
	switch {
	case o.death != nil, k.gone, skipped && (!o.tried || o.Remedy == results.NeedsRestart), k.Passive && !o.repeat:
		return stands(o)
	case !o.counts() && k.spoilt(past) < mostSpoilt:
		return ruling{again: &retry{restart: o.Verdict == results.Inconclusive && !o.repeat && k.restartsFreely}}
	case !o.counts():
	case skipped && !agreed.failed() && k.threaded():
		return stands(o)
	case skipped && !agreed.failed(): // a skip must not hide what a better network would show
	case len(sound) > 0 && !alike(agreed, o):
		if !o.failed() {
			o = agreed
		}
	case o.failed() && k.bad():
	case len(sound)+1 >= k.needs(o.Verdict):
		return stands(o)
	default:
		// What is still on its way, or has already upset the target, must not fail the next attempt too.
		return ruling{again: &retry{pause: o.failed(), restart: o.failed() && len(sound) == 0}}
	}
	if o.Verdict == results.Pass {
		return stands(o.unsure(k.describe() + ", and too few attempts were undisturbed"))
	}
	return stands(o.unsure(k.describe() + ", which may explain this: " + o.Reason))
}

// spoilt sums the latest attempts that count for nothing. One is as bad as four unless a rare mishap explains it.
func (p *path) spoilt(past []Outcome) (sum int) {
	for i := len(past) - 1; i >= 0 && !past[i].counts(); i-- {
		if sum++; !past[i].disturbed || p.bad() {
			sum += 3
		}
	}
	return sum
}

// agreeing gives the number of attempts that must agree, where a mishap to any of so many datagrams would mislead.
func (p *path) agreeing(ways float64) int {
	chance := min(ways*p.risk(), 0.9)
	return min(max(int(math.Ceil(math.Log(tolerated)/math.Log(chance))), 2), mostAgreeing)
}

// needs gives the number of undisturbed attempts that must end in a verdict for it to stand.
func (p *path) needs(v results.Verdict) int {
	switch {
	case v != results.Fail:
		return p.agreeing(waysToPass)
	case p.share(p.shuffled) > p.risk():
		return mostAgreeing
	default:
		return max(p.agreeing(waysToFail), attempts)
	}
}

func (o Outcome) failed() bool    { return o.Verdict == results.Fail }
func (o Outcome) wentWrong() bool { return o.failed() || o.Verdict == results.Inconclusive }
func (o Outcome) counts() bool    { return !o.disturbed && o.Verdict != results.Inconclusive }

var digits, numbers = regexp.MustCompile(`[0-9]`), regexp.MustCompile(`0x[0-9a-f]+|[0-9]{4,}`)

func withoutNumbers(text string) string { return numbers.ReplaceAllString(text, "") }

// alike reports whether two attempts ended in the same way, but for the numbers that each drew.
func alike(a, b Outcome) bool {
	return a.Verdict == b.Verdict && (!a.failed() || withoutNumbers(a.Failure.Allowed) == withoutNumbers(b.Failure.Allowed))
}

func those(outcomes []Outcome, are func(Outcome) bool) []Outcome {
	return slices.DeleteFunc(slices.Clone(outcomes), func(o Outcome) bool { return !are(o) })
}

// last gives an outcome with no verdict if there are none.
func last(outcomes []Outcome) Outcome {
	if len(outcomes) == 0 {
		return Outcome{}
	}
	return outcomes[len(outcomes)-1]
}
