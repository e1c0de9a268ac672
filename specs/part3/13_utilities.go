package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-13",
	Requirement("P3-13-01", "gives the same absolute system time on two nodes", func(t *Probes) {
		t.Expect(t.Dormant("timepiece").Supervisor).To(ShareSystemTimeWith(t.Dormant("timepieceAfar").Supervisor))
	}),
)
