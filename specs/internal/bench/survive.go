package bench

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/results"
)

// Ordeal is what a platform must survive: one message, or a few datagrams that belong together.
type Ordeal []Stimulus

// BeSurvived matches a list of ordeals from the first peer if the target goes on working after each, whatever else
// it makes of it. Where the target can be brought back, the failure names every one that it does not survive.
func BeSurvived() Matcher { return Matching((*Bench).survives) }

func (b *Bench) survives(ordeals []Ordeal) {
	b.findServingCall()
	var fatal []Outcome
	var doubt Outcome
	for _, ordeal := range ordeals {
		first := b.undergo(ordeal)
		if first.death == nil {
			continue
		}
		doubt = first
		if b.gone == nil {
			if second := b.undergo(ordeal); second.death != nil && !b.restless() {
				fatal = append(fatal, second.fatal())
			}
		}
		if b.gone != nil {
			break
		}
	}
	switch {
	case len(fatal) > 0:
		panic(together(fatal))
	case doubt.death != nil && b.gone == nil:
		panic(doubt.unsure("once, and not when that was tried again, " + doubt.Reason))
	case doubt.death != nil:
		panic(doubt)
	}
	b.Saw(fmt.Sprintf("it went on working after each of %d kinds of undefined input", len(ordeals)))
}

// undergo gives the target's death, once it has been brought back from it, or else no outcome.
func (b *Bench) undergo(ordeal Ordeal) Outcome {
	b.attempt.trail = trail{}
	o := try(func() {
		b.fenceIfBusy()
		for _, s := range ordeal {
			b.Peers[0].Put(s)
		}
		b.proveWorking()
	})
	if o.death != nil {
		o = b.account(o)
		b.resume(o)
	} else if o.Verdict != "" {
		panic(o)
	}
	return o
}

// together makes one failure of several, with the exchange of the first.
func together(failures []Outcome) Outcome {
	o := failures[0]
	if len(failures) > 1 {
		var sent, came []string
		for i, f := range failures {
			sent = append(sent, fmt.Sprintf("(%d) %s", i+1, strings.ReplaceAll(f.Failure.Sent, "\n", "; then ")))
			came = append(came, fmt.Sprintf("(%d) %s", i+1, f.Failure.Came))
		}
		o.Reason += fmt.Sprintf("; the failure lists %d more", len(failures)-1)
		o.Failure = &results.Failure{Sent: strings.Join(sent, "\n"), Allowed: o.Failure.Allowed, Came: strings.Join(came, "\n")}
	}
	o.death = nil
	return o
}

// findServingCall looks, once in a run, for a request that may be invoked and that is answered.
func (b *Bench) findServingCall() {
	if b.serving != nil {
		return
	}
	b.Tolerate(func() {
		calls := b.calls(true)
		if i := slices.IndexFunc(calls, func(c Call) bool { _, m := b.invoke(c); return m != nil }); i >= 0 {
			b.serving = &calls[i]
		}
	})
}

// proveWorking is prove for the service path too, since a platform's manager may outlive its modules.
func (b *Bench) proveWorking() {
	suspects := b.life.suspects
	b.Pause(b.Offer.Allowances.Quiet) // for another thread to reach the message
	b.prove()
	c := b.serving
	if c == nil {
		return
	}
	b.life.suspects = suspects
	for range b.fenceTries() / 2 {
		m, mark := c.Message(), b.Mark()
		m.Sequence = b.NewSequence()
		c.Peer.tell(m, fencing)
		if b.Await(mark, c.Outcome()) != nil {
			b.life.suspects = nil
			return
		}
	}
	b.prove()
	if b.States(c.Peer)[c.Wire.Service] {
		b.life.suspects = suspects
		b.end(b.life.sign("stopped replying to " + c.Key + ", though it still calls that service available"))
	}
}
