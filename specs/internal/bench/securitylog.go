package bench

import (
	"time"

	"ecoaconf/internal/results"
)

// BeLogged matches a list of stimuli from the first peer if each adds to the security log, and a valid message does not.
func BeLogged() Matcher { return Matching((*Bench).logs) }

func (b *Bench) logs(stimuli []Stimulus) {
	b.NeedsThat(b.Offer.SecurityLog != nil, NotRun(results.NeedsSecurityLog, "the target names no security log"))
	read := func() string {
		log, err := b.Offer.SecurityLog()
		if err != nil {
			b.Inconclusive("cannot read the security log: " + err.Error())
		}
		return log
	}
	// A log may be buffered, or limit its rate.
	growsAfter := func(s Stimulus, wait time.Duration) bool {
		before := read()
		b.Peers[0].Put(s)
		b.Fence()
		for deadline := b.Now().Add(wait); read() == before; b.Pause(5 * time.Millisecond) {
			if !b.Now().Before(deadline) {
				return false
			}
		}
		return true
	}
	var longest time.Duration
	for _, s := range stimuli {
		grew := false
		for try := 0; try < 3 && !grew; try++ {
			start := b.Now()
			if grew = growsAfter(s, b.Patience()/2); grew {
				longest = max(longest, b.Now().Sub(start))
			}
		}
		if !grew {
			b.Missing("a new entry in the security log")
		}
	}
	// Growth shows nothing in a log that grows as readily after a valid message.
	for range 3 {
		if !growsAfter(StatusQuestion.Stimulus, min(2*longest, b.Patience())) {
			b.Saw("the log grew after each reserved value, and not after a valid message")
			return
		}
	}
	b.Skip(Unobservable("the security log grows after valid messages too, so an entry for a discard cannot be told from the rest"))
}
