package bench

import (
	"slices"
	"time"

	"ecoaconf/internal/judge/due"
	"ecoaconf/internal/results"
)

// Reload makes the target load its deployment again, with every peer silent, and repeats a stimulus
// until it says that it is UP. The mark is from before it began to load.
func (b *Bench) Reload(meanwhile func()) Mark {
	mark := b.reload()
	b.whileLoading(mark, meanwhile)
	return mark
}

// reload does so by a restart, or else by a deployment change.
func (b *Bench) reload() Mark {
	if !b.mayChangeDeployment() {
		return b.Restart()
	}
	// Deployment change is provisional, so a platform that lacks it leaves no shall in doubt.
	mark, agreed := b.Mark(), false
	if o := try(func() { agreed = b.acknowledges(b.Project.Deployment.EUIDs[0]) }); o.Verdict != "" && o.Verdict != results.Fail {
		panic(o)
	}
	down := Status(false).To(b.Peers[0])
	if !agreed || b.Await(mark, down) == nil {
		b.NeedsRestart()
	}
	return b.After(mark, down) - 1
}

func (b *Bench) mayChangeDeployment() bool {
	return !b.Offer.CanRestart && b.Offer.Disruptive && len(b.Project.Deployment.EUIDs) > 0
}

// whileLoading repeats an action until the platform says that it is UP, and gives that status.
func (b *Bench) whileLoading(mark Mark, action func()) *Seen {
	up := Status(true).To(b.Peers[0]) // no order holds across destinations
	isUp := func() bool { return b.First(mark, up) != nil }
	deadline := b.Now().Add(b.Offer.Allowances.Start)
	for gap := 10 * time.Millisecond; !isUp(); gap += gap / 4 {
		if b.Now().After(deadline) {
			b.neverUp(Status(true))
		}
		action()
		b.Until(gap, isUp)
	}
	return b.First(mark, up)
}

// EarlyQuestions is questions that arrive while the target loads, and says that it is DOWN.
func EarlyQuestions() Unwanted { return Unwanted{(*Bench).dropsEarlyQuestions} }

func (b *Bench) dropsEarlyQuestions() {
	type pending struct {
		Question
		at    time.Time
		proof uint32 // the number of the status request that followed it
	}
	var sent []pending
	peer, ask := b.Peers[0], b.LoadedQuestions()
	mark := b.reload()
	up := b.whileLoading(mark, func() {
		if b.First(mark, Status(false)) != nil {
			q := ask()
			peer.Put(q.Stimulus)
			sent = append(sent, pending{q, b.Now(), peer.Ask(StatusQuestion.Message)})
		}
	})
	// A message came early for certain if a later one was answered DOWN, or if UP came much later.
	early := slices.DeleteFunc(slices.Clone(sent), func(p pending) bool {
		answeredDown := b.First(mark, Status(false).Where("", Numbered(p.proof).Match)) != nil
		return !answeredDown && up.At.Sub(p.at) < 4*b.Quiet()
	})
	window := 2*b.Quiet() + time.Duration(2*len(sent))*b.Delay()
	b.Pause(window)
	afterUp := b.Since(b.After(mark, Status(true).To(peer)), Anything)
	idle := b.Mark()
	if len(early) > 0 && !early[0].Answer.Exact {
		b.Pause(window)
	}
	unasked := b.Since(idle, Anything)
	b.Rejoin()
	b.NeedsThat(len(early) > 0, NotApplicable("the platform was not seen DOWN for long enough while it loaded"))
	const allowed = "no answer, once UP, to a message that arrived while DOWN"
	if early[0].Answer.Exact {
		for _, m := range b.Since(b.After(mark, Status(true).To(peer)), Anything) {
			if slices.ContainsFunc(early, func(p pending) bool { return p.Answer.Match(m) }) {
				b.Fail(allowed, m)
			}
		}
	} else {
		// Answers that name nothing are counted. Those to the later questions, and the announcement itself, are in order.
		for _, answer := range []Pattern{StatusQuestion.Answer.To(peer), AvailabilityQuestion.Answer.To(peer)} {
			came := slices.DeleteFunc(slices.Clone(afterUp), func(m *Seen) bool { return !answer.Match(m) })
			usual := slices.DeleteFunc(slices.Clone(unasked), func(m *Seen) bool { return !answer.Match(m) })
			if len(came)-len(usual) >= len(sent) && len(early) > 2+len(due.Provided(b.Project, b.Platform)) {
				b.Suspect(allowed, came[len(came)-1])
			}
		}
	}
	b.Saw("no message sent while it was DOWN was answered after it turned UP")
}
