package part4

import (
	"fmt"

	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// restart orders a restart, and requires that each supervisor is initialized anew.
func (r recoveryTarget) restart(t *Probes, handler *Module, action Action, components ...*Component) {
	var before []Life
	for _, c := range components {
		before = append(before, c.Supervisor.Life())
	}
	r.restartSince(t, handler, action, components, before)
}

func (r recoveryTarget) restartSince(t *Probes, handler *Module, action Action, components []*Component, before []Life) {
	for _, c := range components {
		c.Supervisor.Forget()
	}
	mark := t.Mark()
	r.order(t, handler, action)
	if first := components[0].Supervisor; r.kind >= PlatformAsset {
		t.AwaitRestart(mark, first)
	}
	for i, c := range components {
		if r.kind < PlatformAsset {
			c.Supervisor.Awaited(EntryPoint, "START", 1)
		}
		t.Expect(c.Supervisor).To(HaveRestartedSince(before[i]))
	}
}

func (r recoveryTarget) restarts(ids string, action Action) Spec {
	return Requirement(ids, fmt.Sprintf("carries out a %v of a %v", action, r.kind), func(t *Probes) { r.checkRestart(t, action) }).In(Disruptive)
}

// restores judges the warm start contexts after a restart that other requirements judge.
func (r recoveryTarget) restores(ids string, action Action, restarts string) Spec {
	return Requirement(ids, fmt.Sprintf("gives the right warm start contexts after a %v of a %v", action, r.kind), func(t *Probes) {
		handler, inside := t.FaultHandler(), recoveryClaim(t, r.inside)
		var checkContexts func()
		for round := range 2 {
			if round == 0 || action == ColdRestart {
				checkContexts = r.save(t, action, inside)
			} else { // a warm restart must not use up what was saved
				inside[0].Supervisor.Do(SetWarm(t.Number()))
			}
			t.Given(restarts, func() { r.restart(t, handler, action, inside...) })
			checkContexts()
		}
	}).In(Disruptive)
}

// forgets judges the user contexts after restarts that other requirements judge.
func (r recoveryTarget) forgets(id, restarts string) Spec {
	return Requirement(id, fmt.Sprintf("loses the user contexts in the restart of a %v", r.kind), func(t *Probes) {
		handler, inside := t.FaultHandler(), recoveryClaim(t, r.inside)
		if r.kind >= PlatformAsset {
			t.NeedsRestart() // in case it does not come back
		}
		for _, action := range []Action{WarmRestart, ColdRestart} {
			for _, c := range inside {
				c.Supervisor.Do(SetContext(t.Number()))
				c.Module("worker").Do(SetContext(t.Number()))
			}
			t.Given(restarts, func() { r.restart(t, handler, action, inside...) })
			for _, c := range inside {
				t.Expect(c.Supervisor.Initialization()).To(HaveNoUserContext())
				c.Bring(Running, "worker")
				t.Expect(c.Module("worker").Initialization()).To(HaveNoUserContext())
			}
		}
	}).In(Disruptive)
}

// save has each module save two warm start contexts, and gives a check of what they find after the action.
func (r recoveryTarget) save(t *Probes, action Action, inside []*Component) (check func()) {
	if r.kind >= PlatformAsset {
		t.Spoils()
	}
	want := map[*Module]uint32{}
	for _, c := range inside {
		for _, m := range []*Module{c.Supervisor, c.Module("worker")} {
			latest := t.Number()
			m.Do(SetWarm(t.Number()), SaveWarm(), SetWarm(latest), SaveWarm(), SetWarm(t.Number()))
			if action == WarmRestart {
				want[m] = latest
			}
		}
	}
	return func() {
		for _, c := range inside {
			t.Expect(c.Supervisor.Initialization()).To(HaveWarmContext(want[c.Supervisor]))
			c.Bring(Running, "worker")
			t.Expect(c.Module("worker").Initialization()).To(HaveWarmContext(want[c.Module("worker")]))
		}
	}
}

func (r recoveryTarget) checkRestart(t *Probes, action Action) {
	handler, inside, spared := t.FaultHandler(), recoveryClaim(t, r.inside), recoveryClaim(t, r.spared)
	checkContexts := r.save(t, action, inside)
	startsUp := func(supervisor *Module) {
		first := supervisor.FirstEntries().Of(EntryPoint, "")
		t.Expect(first.Names()).In(first).To(HaveExactElements("INITIALIZE", "START"), "the entry points INITIALIZE and START")
	}
	r.restart(t, handler, action, inside...)
	t.LeansOn("P3-8.1.2-02", func() { startsUp(handler) })
	for _, c := range inside {
		startsUp(c.Supervisor)
		t.Expect(c.Supervisor.Call(GetState("worker"))).To(HaveValues(uint32(Idle)))
		called := c.Module("worker").Journal().Of(EntryPoint, "")
		t.Expect(called).To(BeEmpty(), "%v: no lifecycle entry point", c.Module("worker"))
	}
	recoveryUndisturbed(t, recoveryModules(spared))
	if r.kind >= NodeAsset { // whose requirements include the mode
		checkContexts()
	}
}
