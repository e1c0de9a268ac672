package bench

import (
	"strings"

	"ecoaconf/internal/results"
)

// wear is what the specs may have left behind in a platform with probes.
type wear struct {
	// used says that a spec has run since the last fresh start, and inherited that one had before the last attempt.
	used, inherited bool
	// upset says that a disruptive spec went wrong, so nothing can be judged before a restart.
	upset bool
	// confirming lets one failure stand, since it repeats another.
	confirming bool
	// lasting holds the obstacles that a restart did not remove.
	lasting map[string]bool
}

// beforeAttempt restarts a platform that is upset.
func (b *Bench) beforeAttempt() {
	if b.wear.upset {
		b.startAfresh()
	}
	b.wear.upset, b.wear.inherited = false, b.wear.used
}

func (b *Bench) afterAttempt(s Spec, o Outcome) {
	w := &b.wear
	w.used = w.used || o.tried
	w.upset = s.Probed && s.Phase == Disruptive && o.tried && o.death == nil && o.wentWrong()
}

func (o Outcome) wentWrong() bool {
	return o.Verdict == results.Fail || o.Verdict == results.Inconclusive
}

// decideAfresh is decide, with a second opinion from a restarted platform where an earlier spec may be the cause.
func (b *Bench) decideAfresh(s Spec) Outcome {
	w := &b.wear
	used := w.used && !w.upset
	first := b.decide(s)
	obstacle := strings.Join(first.BlockedBy, " ")
	if obstacle == "" {
		obstacle = strings.Join(strings.FieldsFunc(first.Reason, func(r rune) bool { return r >= '0' && r <= '9' }), "")
	}
	switch {
	case !s.Probed, !used, !w.inherited, !first.wentWrong(), first.death != nil, b.Unreliable(), !b.restartsFreely():
		return first
	case first.Verdict == results.Inconclusive && (w.lasting[obstacle] || first.Failure != nil):
		return first
	}
	w.upset, w.confirming = true, first.Verdict == results.Fail
	second := b.decide(s)
	w.confirming = false
	switch {
	case second.Verdict == results.Inconclusive && first.Verdict == results.Inconclusive:
		w.lasting[obstacle] = true
	case first.Verdict == results.Fail && second.Verdict == results.Fail:
		first.disturbed = first.disturbed && second.disturbed
		return first
	case first.Verdict == results.Fail && !second.wentWrong():
		return first.unsure("it did not recur after a restart, so an earlier spec may be the cause, but at first: " + first.Reason)
	}
	return second
}

// restartsFreely reports whether the target may be restarted just to make sure.
func (b *Bench) restartsFreely() bool {
	return b.Offer.CanRestart && !b.Offer.RestartByHand && !b.restartsNothing && b.gone == nil
}
