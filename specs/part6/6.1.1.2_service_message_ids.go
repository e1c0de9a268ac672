package part6

import (
	"ecoaconf/internal/judge/wirecheck"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1.1.2",
	Observed("P6-6.1.1.2-01", wirecheck.OperationID, "sends service messages under the ID map's EUIDs", noServiceMessage),

	Requirement("P6-6.1.1.2-02", "routes a request by its EUID, and the reply back", func(t *Bench) {
		t.EachEnding(true, func(call Call, ending *Seen) {
			t.Expect(ending).To(Match(Carrying(call.WireOperation).To(call.Peer)))
		})
	}),
)
