package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.9",
	Requirement("P3-7.9-03", "keeps a property's value from one reading to the next, and over a shutdown", func(t *Probes) {
		tuned := t.Component("tuned")
		module := tuned.Module("first")
		readings := []Step{GetProperty("own"), GetProperty("pace"), GetProperty("fleet")}
		// Not just what it reads at first, which an earlier attempt's shutdown may have spoilt already.
		declared := []uint32{20, 10, 7001}
		unchanged := func() {
			for i, e := range module.Do(readings...) {
				t.Expect(e).To(HaveValues(declared[i]))
			}
		}
		t.Given("the declared values (P4-11.2.1-02)", unchanged)
		unchanged()
		for _, command := range []Transition{Shutdown, Initialize, Shutdown} {
			tuned.Cycle(command, "first")
			unchanged()
		}
	}),
)
