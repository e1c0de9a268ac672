package part4

import (
	"fmt"
	"slices"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// restart orders a restart, and requires that each supervisor is initialized anew.
func (r recoveryTarget) restart(t *Probes, handler *Module, action Action, components ...*Component) {
	var before []Life
	for _, c := range components {
		before = append(before, c.Supervisor.Life())
		c.Supervisor.Forget()
	}
	mark := t.Mark()
	r.order(t, handler, action)
	if first := components[0].Supervisor; r.kind >= PlatformAsset {
		// A platform that goes DOWN for it must be offered the control service again.
		t.Await(t.Offer.Allowances.Start, func() bool {
			t.Resync()
			return len(first.Journal().Of(EntryPoint, "START")) > 0 || t.First(mark, Status(true)) != nil
		})
		t.Reconnect()
	}
	for i, c := range components {
		allowed := fmt.Sprintf("%v is initialized and started again", c.Supervisor)
		if r.kind < PlatformAsset {
			c.Supervisor.Awaited(EntryPoint, "START", 1)
		}
		if !c.Supervisor.Answers() {
			t.Lacking(allowed, Text("it runs no script"))
		}
		if c.Supervisor.Life().Continues(before[i]) {
			t.Lacking(allowed, Text("it runs on as before"))
		}
	}
}

func (r recoveryTarget) restarts(ids string, action Action) Spec {
	return Requirement(ids, fmt.Sprintf("carries out a %v of a %v", action, r.kind), func(t *Probes) { r.checkRestart(t, action) }).In(Disruptive)
}

// restores judges the warm start contexts after a restart that other requirements judge.
func (r recoveryTarget) restores(ids string, action Action, restarts string) Spec {
	return Requirement(ids, fmt.Sprintf("gives the right warm start contexts after a %v of a %v", action, r.kind), func(t *Probes) {
		handler, inside := t.FaultHandler(), recoveryClaim(t, r.inside)
		expectContexts := r.save(t, action, inside)
		t.Given(restarts, func() { r.restart(t, handler, action, inside...) })
		expectContexts()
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
			t.ExpectWarm(c.Supervisor.Initialization(), want[c.Supervisor])
			c.Bring(Running, "worker")
			t.ExpectWarm(c.Module("worker").Initialization(), want[c.Module("worker")])
		}
	}
}

func (r recoveryTarget) checkRestart(t *Probes, action Action) {
	handler, inside, spared := t.FaultHandler(), recoveryClaim(t, r.inside), recoveryClaim(t, r.spared)
	expectContexts := r.save(t, action, inside)
	startsUp := func(supervisor *Module) {
		first := supervisor.FirstEntries().Of(EntryPoint, "")
		t.Require(slices.Equal(first.Names(), []string{"INITIALIZE", "START"}), "the entry points INITIALIZE and START", first)
	}
	r.restart(t, handler, action, inside...)
	t.LeansOn("P3-8.1.2-02", func() { startsUp(handler) })
	for _, c := range inside {
		startsUp(c.Supervisor)
		t.Holds(c.Supervisor.Call(GetState("worker")), uint32(Idle))
		called := c.Module("worker").Journal().Of(EntryPoint, "")
		t.Require(len(called) == 0, fmt.Sprintf("%v: no lifecycle entry point", c.Module("worker")), called)
	}
	recoveryUndisturbed(t, recoveryModules(spared))
	if r.kind >= NodeAsset { // whose requirements include the mode
		expectContexts()
	}
}
