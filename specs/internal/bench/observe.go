package bench

import (
	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// Observed makes a spec for a requirement on the form of what the target sends. Every message of
// the run is put to its check, so the spec has only to make the target talk. unless is the skip
// for a target that sends nothing to which it applies, even after the further stimuli.
func Observed(id string, check *wirecheck.Check, title string, unless Outcome, further ...func(t *Bench)) Spec {
	if check.Requirement != id {
		panic("the spec of " + id + " names the check of " + check.Requirement)
	}
	s := Requirement(id, title, func(t *Bench) {
		t.converse()
		for _, draw := range further {
			if t.Hindsight(id).Verdict == "" {
				t.Tolerate(func() { draw(t) })
			}
		}
		switch o := t.Hindsight(id); {
		case o.Verdict != results.Fail && t.path.bad():
			t.Inconclusive(t.path.describe() + ", so a message that breaks it may not have come")
		case o.Verdict == "":
			t.Skip(unless)
		case o.Verdict == results.Pass:
			t.Saw(o.Reason)
		default:
			panic(o)
		}
	})
	s.Passive = true
	return s
}

// converse draws from the target as many kinds of message as it permits: once in a run, or as often as
// it takes for each to cross an unreliable path.
func (b *Bench) converse() {
	rounds := 1
	if b.Unreliable() && !b.path.bad() {
		rounds = b.path.agreeing(waysToFail)
	}
	for ; b.conversations < rounds; b.conversations++ {
		if b.conversations > 0 {
			clear(b.silent)
		}
		b.drawOut()
	}
}

// drawOut goes on after a step that the target dies of: that is for the step's own spec to judge.
func (b *Bench) drawOut() {
	step := func(f func()) {
		b.Tolerate(func() {
			f()
			b.proveOnce()
		})
	}
	for _, peer := range b.Peers {
		step(func() {
			b.comeUp(peer)
			peer.Ask(StatusQuestion.Message)
			peer.Ask(AvailabilityQuestion.Message)
		})
		step(func() { peer.Ask(Management(eli.VersionedDataPull, eli.All)) })
	}
	b.RefusesPulls()
	// A platform that spreads its datagrams over many channels takes a while to use one twice.
	for i := 0; i < 600 && b.checker.Found(wirecheck.CounterRises) == (wirecheck.Finding{}); i++ {
		b.Fence()
	}
	b.invokeEverything(step)
	b.Pause(b.ServiceQuiet())
}

func (b *Bench) invokeEverything(step func(func())) {
	var calls []Call
	b.Tolerate(func() { calls = b.calls(true) })
	for _, c := range calls {
		step(func() {
			if _, m := b.invoke(c); m != nil {
				b.invokeWithOtherLabels(c)
			}
		})
	}
	for _, peer := range b.Peers {
		for _, op := range peer.inbound() {
			if b.mayInvoke(op) && !b.silent[op] {
				step(func() { b.invokeInAllSizes(Call{peer, op}) })
			}
		}
	}
}

// invokeInAllSizes sends large messages too: an application that echoes one shows how the platform fragments.
func (b *Bench) invokeInAllSizes(c Call) {
	request := c.Operation.Mechanism == model.RequestResponse
	if !request {
		c.Peer.Send(c.Message())
		b.Fence()
	}
	for _, size := range []int{TwoFragments, ThreeFragments} {
		m, fits := largeMessage(c.WireOperation, size)
		if mark := b.Mark(); fits && request {
			c.Peer.Ask(m)
			b.Await(mark, c.Outcome())
		} else if fits {
			c.Peer.Send(m)
			b.Settle()
		}
	}
}
