package part4

import (
	"fmt"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// These assets hold the workload "strained". Only the platform holds its twin too.
var (
	strainedComponent = recoveryTarget{label: "CMP_strained", kind: ComponentAsset}
	strainedDomain    = recoveryTarget{label: "PD_strainedRoom", kind: DomainAsset}
	strainedNode      = recoveryTarget{label: "NOD_strainedNode", kind: NodeAsset}
)

const recoveryRestarts = "P4-11.8-04 P4-11.8-11 P4-11.8-14 P4-11.8-16"

var _ = Clause("P4-11.8",
	strainedComponent.frees(WarmRestart, WarmRestart),
	strainedComponent.frees(ColdRestart, ColdRestart),
	strainedComponent.frees(ShutdownAction, ShutdownAction),
	strainedDomain.frees(WarmRestart, ColdRestart, ShutdownAction),
	strainedNode.frees(ShutdownAction, ColdRestart, WarmRestart),
	recoveryPlatform.frees(ColdRestart, WarmRestart),

	strainedComponent.spares(),
	strainedDomain.spares(),
	strainedNode.spares(),

	recoveryComponent.waitsForOffers(),
	recoveryDomain.waitsForOffers(),
	recoveryNode.waitsForOffers(),
)

// strike carries out an action as a precondition. A shutdown is followed by a warm restart, so that its effects can be seen.
func (r recoveryTarget) strike(t *Probes, handler *Module, action Action, c *Component) {
	t.Given(recoveryRestarts, func() {
		if action != ShutdownAction {
			r.restart(t, handler, action, c)
			return
		}
		t.NeedsRestart() // in case the asset stays shut down
		before := c.Supervisor.Life()
		t.MayLeak(func() {
			r.order(t, handler, action)
			t.Expect([]*Module{c.Supervisor}).To(CeaseToRun())
			r.restartSince(t, handler, WarmRestart, []*Component{c}, []Life{before})
		})
	})
}

func (r recoveryTarget) frees(actions ...Action) Spec {
	return Requirement("P4-11.8-24", fmt.Sprintf("ends all that is under way in a %v at each of %v", r.kind, actions), func(t *Probes) {
		handler, w := t.FaultHandler(), t.Workload("strained")
		if r.kind >= PlatformAsset {
			t.NeedsRestart() // in case it does not come back
		}
		t.MayLeak(func() {
			for _, action := range actions {
				w.Load()
				w.Queue()
				w.Doom()
				w.Wind()
				r.strike(t, handler, action, w.Component)
				w.RunDown()
				w.Worker.Release()
				w.Revive()
			}
			w.Wind()
			w.Load()
			w.Queue()
			w.Finish()
			w.TicksOn()
		})
	}).In(Disruptive)
}

func (r recoveryTarget) spares() Spec {
	return Requirement("P4-11.8-25", fmt.Sprintf("disturbs nothing outside a %v that it restarts or shuts down", r.kind), func(t *Probes) {
		handler, victim, bystander := t.FaultHandler(), t.Component("strained"), t.Workload("strainedTwin")
		saved := t.Number()
		bystander.Supervisor.Do(SetWarm(saved), SaveWarm(), SetWarm(saved+1), SetContext(saved))
		bystander.Given(func() { bystander.Load() })
		bystander.Queue()
		for _, action := range []Action{ColdRestart, WarmRestart, ShutdownAction} {
			victim.Bring(Running, "worker", "metronome", "alarm")
			bystander.Arm()
			r.strike(t, handler, action, victim)
			bystander.Undisturbed()
		}
		bystander.Finish()
		t.Expect(bystander.Supervisor.Call(GetContexts())).To(HaveValues(saved, saved+1, saved+1, saved+1, saved+1))

		restores := func(word uint32) {
			recoveryTarget{label: "CMP_strainedTwin", kind: ComponentAsset}.strike(t, handler, WarmRestart, bystander.Component)
			t.Expect(bystander.Supervisor.Initialization()).To(HaveWarmContext(word))
		}
		t.LeansOn("P4-11.8-06", func() {
			bystander.Supervisor.Do(SetWarm(1), SaveWarm(), SetWarm(2))
			restores(1)
		})
		restores(saved)
	}).In(Disruptive)
}

func (r recoveryTarget) waitsForOffers() Spec {
	return Requirement("P4-11.8-26", fmt.Sprintf("leaves the services of a restarted %v to their supervisors", r.kind), func(t *Probes) {
		handler, client := t.FaultHandler(), t.Dormant("recoveryClient").Supervisor
		inside := recoveryClaim(t, r.inside)
		for _, name := range r.inside {
			client.GivenAvailability(name, true)
		}
		for _, action := range []Action{WarmRestart, ColdRestart} {
			t.Given(recoveryRestarts, func() { r.restart(t, handler, action, inside...) })
			t.Rest()
			for i, name := range r.inside {
				t.Expect(client).To(FindAvailable(name, false))
				inside[i].Supervisor.Do(SetAvailability("offered", true))
				t.Expect(client).To(FindAvailable(name, true))
			}
		}
	}).In(Disruptive)
}
