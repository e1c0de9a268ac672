package part6

import (
	"ecoaconf/internal/judge/wirecheck"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-A",
	// P6-A-02 is cited by the spec of P6-6.3-01.
	Requirement("P6-A-01 P6-A.1-01", "takes messages from each platform, and answers at that platform's address", func(t *Bench) {
		for _, peer := range t.Peers {
			for _, q := range withUnknownPull(t, t.Question()) {
				t.Expect(peer.Putting(q.Stimulus)).To(Draw(q.Answer.To(peer)))
			}
		}
	}),

	Observed("P6-A.1-02", wirecheck.MaxChannels, "keeps within maxChannels", noMessage),
)
