package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/rig"
)

var _ = Clause("P3-7.9",
	Probed("P3-7.9-03", "keeps a property's value from one reading to the next, and over a shutdown", func(t *Rig) {
		tuned := t.Component("tuned")
		module := tuned.Module("first")
		readings := []Step{GetProperty("own"), GetProperty("pace"), GetProperty("fleet")}
		first := module.Do(readings...)
		unchanged := func() {
			for i, e := range module.Do(readings...) {
				t.Holds(e, first[i].Values...)
			}
		}
		unchanged()
		tuned.Bring(Idle, "first")
		tuned.Bring(Running, "first")
		unchanged()
	}),
)
