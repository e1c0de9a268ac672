package part4

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-10.1.3",
	Requirement("P4-10.1.3-02", "calls one entry point for every sender", func(t *Probes) {
		user, provider, far := t.Component("eventsUser"), t.Component("eventsMain"), t.Far("eventsUser/far").SetAvailable(true)
		user.Supervisor.Do(Send("joint", 1))
		user.Module("right").Do(Send("joint", 2))
		provider.Supervisor.Do(Send("talk_news", 3))
		far.Send("news", 4)
		t.Expect(user.Module("left")).To(HaveReceivedInAnyOrder("joint", 1, 2, 3, 4))
	}),
)
