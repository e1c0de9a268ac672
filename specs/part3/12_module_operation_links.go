package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-12",
	Requirement("P3-12-07", "maps several service operations to one module operation", func(t *Probes) {
		merger, requirer := t.Component("eventsMain").Module("merger"), t.Far("eventsMain/talk")
		requirer.Send("up", 1)
		requirer.Send("also", 2)
		t.Expect(merger).To(HaveReceivedInAnyOrder("merged", 1, 2))
	}),

	Requirement("P3-12-08", "maps one Send to several service operations", func(t *Probes) {
		user, provider := t.Component("eventsUser").Supervisor, t.Component("eventsMain").Supervisor
		t.Rest()
		user.Do(Send("twice", 1))
		t.Expect(provider).To(HaveReceived("up", 1))
		t.Expect(provider).To(HaveReceived("also", 1))
	}),
)
