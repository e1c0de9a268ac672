package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-8.4",
	Requirement("P3-8.4-01 P4-8-01", "keeps a context for each instance of an implementation", func(t *Probes) {
		elder, younger := t.Pair("supervised", "elder", "younger")
		elder.Do(SetContext(1), SetWarm(2))
		younger.Do(SetContext(3), SetWarm(4))
		t.Expect(elder.Call(GetContexts())).To(HaveValues(1, 2, 2, 2, 2))
		t.Expect(younger.Call(GetContexts())).To(HaveValues(3, 4, 4, 4, 4))
	}),

	Requirement("P3-8.4-01", "keeps the contexts through STOP and START, and through the initialization of another instance", func(t *Probes) {
		c := t.Component("supervised")
		elder := c.Module("elder")
		elder.Do(SetContext(1), SetWarm(2))
		c.Bring(Ready, "elder")
		c.Bring(Idle, "younger")
		c.Bring(Running, "younger", "elder")
		t.Expect(elder.Call(GetContexts())).To(HaveValues(1, 2, 2, 2, 2))
	}),

	Requirement("P3-8.4-02", "zeroes the user context before INITIALIZE and REINITIALIZE", func(t *Probes) {
		contextsAcrossInitialize(t, func(uint32) Matcher { return HaveNoUserContext() })
	}),

	Requirement("P3-8.4-03", "keeps the warm start context across INITIALIZE and REINITIALIZE", func(t *Probes) {
		contextsAcrossInitialize(t, HaveWarmContext)
	}),

	Requirement("P3-8.4-07", "zeroes the warm start context at power-up", func(t *Probes) {
		t.Dormant("supervised").Supervisor.Do(SetWarm(t.Number()), SaveWarm())
		t.Fresh()
		t.Expect(t.Dormant("supervised").Supervisor.Initialization()).To(HaveWarmContext(0))
	}).In(Rough),
)

// contextsAcrossInitialize fills both contexts with a word, and judges what each kind of initialization then finds.
func contextsAcrossInitialize(t *Probes, beRight func(word uint32) Matcher) {
	c := t.Component("supervised")
	worker := c.Module("worker")
	for _, from := range []State{Running, Idle, Ready, Idle} {
		word := t.Number()
		worker.Do(SetContext(word), SetWarm(word), SaveWarm())
		c.Bring(from, "worker")
		c.Supervisor.Do(Command(Initialize, "worker"))
		c.AwaitState("worker", Ready)
		c.Bring(Running, "worker")
		t.Expect(worker.Initialization()).To(beRight(word))
	}
}
