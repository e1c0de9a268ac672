package bench

import "ecoaconf/reference/eli"

// calibrate finds a way to fence, and reports whether there is one. It tries the least risky first:
// a status or availability request whose number comes back, then those two without a number, and a
// pull for an unknown EUID only where those would make a run very long.
func (b *Bench) calibrate() bool {
	f := &b.fence
	// A slow platform is still working through the greetings, whose answers must not be counted.
	b.Until(b.Quiet()+min(4*b.Now().Sub(b.began), b.Offer.Allowances.Answer/2), func() bool { return b.pairs[StatusQuestion.Answer.kind] })
	for try := 0; try < 2 && f.exact == nil && len(f.unpaired) == 0; try++ {
		b.tryQuestions()
	}
	if f.exact == nil && (!b.timeUnpaired() || b.sluggish()) {
		b.tryUnknownPull()
	}
	if f.exact == nil && len(f.unpaired) == 0 {
		return false
	}
	fences := 0 // to learn how far the delay varies
	for ; fences < 8 && (fences < 2 || !b.slow(4*fences)); fences++ {
		b.Fence()
	}
	if f.repeated > 0 {
		b.Pause(b.Quiet())
	}
	f.echoes = f.repeated >= fences
	b.unanswered = 0 // a platform that had only just come UP may have dropped the first ones
	return true
}

func (b *Bench) tryQuestions() {
	f, peer := &b.fence, b.Peers[0]
	f.counting = true
	defer func() { f.counting = false }()
	for _, q := range []Question{StatusQuestion, AvailabilityQuestion} {
		answered := b.pairs[q.Answer.kind]
		if o := try(func() { answered = answered || b.Elicit(func() { peer.Ask(q.Message) }, q.Answer)[0] != nil }); b.gone != nil {
			panic(o)
		}
		if b.pairs[q.Answer.kind] {
			f.exact, f.unpaired = func() Question { return b.numbered(q) }, nil
			return
		}
		if answered {
			f.unpaired = append(f.unpaired, q)
		}
	}
}

// timeUnpaired learns the target's delay, and reports whether it leaves any kind of answer unsent for long.
func (b *Bench) timeUnpaired() bool {
	if len(b.fence.unpaired) == 0 {
		return false
	}
	q, silent := b.awaitSilence(b.fence.unpaired, b.Offer.Allowances.Answer/5)
	start := b.Now()
	const several = 4
	if t := b.askSeveral(b.Peers[0], q, several, b.Patience(), 0); t.came > 0 {
		b.delays.add(eli.Management, max(t.first.Sub(start), t.last.Sub(start)/several))
	}
	return silent
}

func (b *Bench) tryUnknownPull() {
	if b.Spares(refusesPull) {
		return
	}
	f, mark := &b.fence, b.Mark()
	_, answered := b.askUntilAnswered(func() func() bool {
		q := b.UnknownPull()
		b.Peers[0].Put(q.Stimulus)
		return func() bool { return b.First(mark, q.Answer) != nil }
	})
	if b.refuses[refusesPull] = answered; answered {
		f.exact, f.unpaired = b.UnknownPull, nil
	} else if len(f.unpaired) > 0 {
		b.Tolerate(b.prove)
	}
}
