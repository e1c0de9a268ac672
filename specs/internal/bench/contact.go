package bench

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/specs/target"
)

// maxRevivals bounds the restarts of a target that keeps dying.
const maxRevivals = 12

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

// revive restarts a target that has stopped answering, where that is allowed.
func (b *Bench) revive(cause string) {
	if b.gone != nil {
		return
	}
	if !b.Offer.CanRestart || b.revivals == maxRevivals {
		b.gone = errors.New(cause)
		return
	}
	b.revivals++
	b.note(cause + "; it was restarted")
	back := false
	b.try(func() {
		b.Restart()
		back = b.greet()
	})
	if !back && b.gone == nil {
		b.gone = errors.New(cause + ", and did not come back after a restart")
	}
}

// greet announces the suite's platforms until the target shows that it is UP.
func (b *Bench) greet() bool {
	allowed := b.Offer.Allowances
	start := b.Now()
	patience := 2 * allowed.Answer
	if b.Offer.CanRestart {
		patience = allowed.Start
	}
	for gap := 50 * time.Millisecond; b.Now().Before(start.Add(patience)); gap = min(2*gap, time.Second) {
		mark := b.Mark()
		for _, peer := range b.Peers {
			peer.up, peer.Mute = true, false
			peer.Aside(peer.StatusMessage(true))
		}
		b.Peers[0].Aside(Management(eli.PlatformStatusRequest, 0))
		if b.awaitFrom(mark, gap, Anything.Except(Status(false))) != nil {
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
