package bench

import (
	"fmt"
	"strings"
	"time"

	"ecoaconf/specs/target"
)

// renew brings every peer UP, in case the last spec or the target's own timeout took one DOWN.
// After a spec that ended on a fence with every peer UP, there is nothing to do.
func (b *Bench) renew(settled bool) {
	changed := false
	for _, peer := range b.Peers {
		changed = changed || !peer.up
		peer.up, peer.Mute = true, false
	}
	if settled && !changed {
		return
	}
	for _, peer := range b.Peers {
		peer.Aside(peer.StatusMessage(true))
	}
	if changed {
		b.Pause(b.Quiet())
	}
	b.Fence()
	b.attempt.seen = nil
}

// greet announces the suite's platforms until the target shows that it is UP.
func (b *Bench) greet() bool {
	allowed := b.Offer.Allowances
	start := b.Now()
	patience := 2 * allowed.Answer
	if b.Offer.CanRestart {
		patience = allowed.Start
	}
	for gap := max(50*time.Millisecond, 2*b.Delay()); b.Now().Before(start.Add(patience)); gap = min(2*gap, time.Second) {
		mark := b.Mark()
		for _, peer := range b.Peers {
			peer.up, peer.Mute = true, false
			peer.Aside(peer.StatusMessage(true))
		}
		b.Peers[0].Aside(b.numbered(StatusQuestion).Message)
		if b.awaitFrom(mark, gap, Anything.except(Status(false))) != nil {
			for _, peer := range b.Peers {
				peer.Aside(peer.StatusMessage(true)) // it drops what came before it was UP
			}
			return true
		}
		if b.First(mark, Status(false)) != nil {
			patience = max(patience, allowed.Start)
		}
	}
	return false
}

func (b *Bench) noAnswer() error {
	heard := "Nothing came from it."
	if seen := b.attempt.seen; len(seen) > 0 {
		heard = fmt.Sprintf("It sent %d messages, none of them an answer; the last was %v.", len(seen), seen[len(seen)-1])
	}
	return &target.NoAnswer{Platform: b.Platform.Name, Where: b.Offer.Where, Heard: heard}
}

func firstLine(s string) string {
	line, _, _ := strings.Cut(s, "\n")
	return line
}
