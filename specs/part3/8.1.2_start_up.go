package part3

import (
	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-8.1.2",
	Requirement("P3-8.1.2-02 P4-10.2-04", "initializes and then starts a supervisor by itself", func(t *Probes) {
		first := t.Dormant("supervised").Supervisor.FirstEntries().EntryPoints()
		first = first[:min(len(first), 2)]
		t.Expect(first.Names()).In(first).To(HaveExactElements("INITIALIZE", "START"), "the entry points INITIALIZE and START before any other")
	}),

	Requirement("P3-8.1.1-01 P3-8.1.3-01", "leaves the other modules IDLE at start-up", func(t *Probes) {
		t.Needs("supervised")
		t.Fresh()
		c := t.Untouched("supervised")
		t.Rest()
		for _, name := range []string{"sender", "worker", "elder", "younger"} {
			t.Expect(c.Supervisor.Call(GetState(name))).To(HaveValues(uint32(Idle)))
		}
	}).In(Rough),
)
