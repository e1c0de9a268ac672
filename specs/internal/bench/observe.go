package bench

import (
	"ecoaconf/internal/results"
	"ecoaconf/internal/wirecheck"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/specs/catalog"
)

// Observed makes a spec for a requirement on the form of what the target sends. Every message of
// the run is checked against it, so the spec has only to make the target talk. The reason says
// what the target must send for the requirement to apply.
func Observed(id, title, unless string) Spec {
	s := Requirement(id, title, func(t *Bench) {
		t.converse()
		switch o := t.Hindsight(id); {
		case o.Verdict != results.Fail && t.path.bad():
			t.Inconclusive(t.path.String() + ", so a message that breaks it may not have come")
		case o.Verdict == "":
			t.Skip(NotApplicable(unless))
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

func (b *Bench) drawOut() {
	for _, peer := range b.Peers {
		peer.Announce(false)
		b.Pause(b.Quiet())
		peer.Announce(true)
		b.Pause(b.Quiet())
		peer.Ask(Management(eli.PlatformStatusRequest, 0))
		peer.Ask(Management(eli.AvailabilityStatusRequest, eli.All))
		peer.Ask(Management(eli.VersionedDataPull, eli.All))
		b.Fence()
	}
	// A platform that spreads its datagrams over many channels takes a while to use one twice.
	for i := 0; i < 600 && (i < 8 || b.checker.Finding("P6-A.2.2-01") == (wirecheck.Finding{})); i++ {
		b.Fence()
	}
	if o := b.try(b.invokeEverything); o.died || b.gone != nil {
		panic(o)
	}
	b.Settle()
}

func (b *Bench) invokeEverything() {
	for _, c := range b.Calls(true) {
		if _, m := b.Invoke(c); m != nil {
			b.invokeWithOtherLabels(c)
		}
	}
	for _, peer := range b.Peers {
		for _, op := range peer.inbound() {
			if !b.MayInvoke(op) || b.silent[op] {
				continue
			}
			request := op.Operation.Mechanism == model.RequestResponse
			if !request {
				peer.Send(Call{peer, op}.Message())
				b.Fence()
			}
			// An application that echoes a large message shows how the platform fragments.
			for _, size := range []int{TwoFragments, ThreeFragments} {
				m, fits := LargeMessage(op, size)
				if mark := b.Mark(); fits && request {
					peer.Ask(m)
					b.Await(mark, Call{peer, op}.Outcome())
				} else if fits {
					peer.Send(m)
					b.Settle()
				}
			}
		}
	}
}

func allowedBy(id string) string {
	r, _ := catalog.Find(id)
	return r.Text
}
