package part6

import (
	"slices"
	"time"

	"ecoaconf/internal/results"
	. "ecoaconf/specs/internal/bench"
)

// P6-6-01 is cited by the spec of each field that has reserved values.
var _ = Clause("P6-6",
	Requirement("P6-6-02", "logs a discard for a reserved value", func(t *Bench) {
		if t.Offer.SecurityLog == nil {
			t.Skip(NotRun(results.NeedsSecurityLog, "the target names no security log"))
		}
		read := func() string {
			log, err := t.Offer.SecurityLog()
			if err != nil {
				t.Inconclusive("cannot read the security log: " + err.Error())
			}
			return log
		}
		peer := t.Peers[0]
		// A log may be buffered, or limit its rate.
		growsAfter := func(s Stimulus, wait time.Duration) bool {
			before := read()
			peer.Put(s)
			t.Fence()
			for deadline := t.Now().Add(wait); read() == before; t.Pause(5 * time.Millisecond) {
				if !t.Now().Before(deadline) {
					return false
				}
			}
			return true
		}
		var longest time.Duration
		for _, s := range reservedValues(peer) {
			grew := false
			for try := 0; try < 3 && !grew; try++ {
				start := t.Now()
				if grew = growsAfter(s, t.Patience()/2); grew {
					longest = max(longest, t.Now().Sub(start))
				}
			}
			if !grew {
				t.Missing("a new entry in the security log")
			}
		}
		// Growth shows nothing in a log that grows as readily after a valid message.
		for range 3 {
			if !growsAfter(StatusQuestion.Stimulus, min(2*longest, t.Patience())) {
				t.Saw("the log grew after each reserved value, and not after a valid message")
				return
			}
		}
		t.Skip(Unobservable("the security log grows after valid messages too, so an entry for a discard cannot be told from the rest"))
	}).In(Invalid),

	Requirement("P6-6-03", "keeps working after undefined input", func(t *Bench) {
		peer := t.Peers[0]
		t.ExpectSurvival(peer, slices.Concat(undefinedHeaders(t), undefinedPayloads(t), undefinedOperations(t, peer), undefinedFragments(t))...)
	}).In(Disruptive),
)

// reservedValues gives a message for each field of the header, a status and a service's state that has reserved values.
func reservedValues(peer *Peer) []Stimulus {
	var stimuli []Stimulus
	for _, spoil := range []Spoil{withDomain(5), withNanoseconds(1e9), withMessageID(10)} {
		s := AvailabilityQuestion.Stimulus
		spoil(&s)
		stimuli = append(stimuli, s)
	}
	status := peer.StatusMessage(true)
	status.Payload[3] = 2
	stimuli = append(stimuli, Stimulus{Message: status, Note: "with status 2"})
	if len(peer.Provides) > 0 {
		states := peer.Availability()
		states.Payload[len(states.Payload)-1] = 2
		stimuli = append(stimuli, Stimulus{Message: states, Note: "with availability state 2"})
	}
	return stimuli
}
