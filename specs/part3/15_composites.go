package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-15",
	Requirement("P3-15-03", "carries operations across promotion links", func(t *Probes) {
		inner, outer, other := t.SupervisorOf("promoInner"), t.SupervisorOf("promoOuter"), t.SupervisorOf("promoOther")
		inner.Do(Send("s_down", 1), Send("r_up", 2))
		t.Expect(outer).To(HaveReceived("s_down", 1))
		t.Expect(other).To(HaveReceived("s_down", 1))
		t.Expect(outer).To(HaveReceived("r_up", 2))
	}),
)
