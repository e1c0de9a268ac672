package part4

import (
	"fmt"

	. "github.com/onsi/gomega"

	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// recoveryTarget is an asset, with the probe components that it covers and those that it does not.
type recoveryTarget struct {
	label          string
	kind           AssetType
	inside, spared []string
}

var (
	recoveryComponent = recoveryTarget{"CMP_recoveryA", ComponentAsset, []string{"recoveryA"}, []string{"recoveryB"}}
	recoveryDomain    = recoveryTarget{"PD_recoveryOne", DomainAsset, []string{"recoveryA", "recoveryB"}, []string{"recoveryC"}}
	recoveryNode      = recoveryTarget{"NOD_recoveryNode", NodeAsset, []string{"recoveryA", "recoveryC"}, []string{"supervised"}}
	recoveryPlatform  = recoveryTarget{"PF_" + probes.Target, PlatformAsset, []string{"recoveryA", "supervised"}, nil}
)

const recoveryOperation = "SOP_recoveryClient_recoveryA_recoveryA_offered_ask"

var _ = Clause("P4-11.8",
	recoveryComponent.withdraws("P4-11.8-02"),
	recoveryComponent.shutsDown("P4-11.8-03 P3-8.3.2.2-08"),
	recoveryDomain.withdraws("P4-11.8-07"),
	recoveryDomain.shutsDown("P4-11.8-08"),
	recoveryNode.withdraws("P4-11.8-13"),
	recoveryNode.shutsDown("P4-11.8-13"),

	Requirement("P4-11.8-15", "shuts down a PLATFORM", func(t *Probes) {
		handler, modules := t.FaultHandler(), recoveryModules(recoveryClaim(t, recoveryPlatform.inside))
		t.Spoils()
		if !recoveryPlatform.order(t, handler, ShutdownAction) {
			t.Inconclusive("the platform fell silent before the Fault Handler could say that it had ordered the shutdown")
		}
		t.Expect(modules).To(CeaseToRun())
		t.Fresh()
	}).In(Disruptive),

	recoveryComponent.restarts("P4-11.8-04 P3-8.3.2.2-09", ColdRestart),
	recoveryComponent.restarts("P4-11.8-04", WarmRestart),
	recoveryComponent.restores("P4-11.8-05 P3-8.4-07 P3-8.4-09", ColdRestart, "P4-11.8-04"),
	recoveryComponent.restores("P4-11.8-06 P3-8.4-08 P3-8.4-09 P3-8.4-11 P4-11.9-02", WarmRestart, "P4-11.8-04"),
	recoveryDomain.restarts("P4-11.8-11", ColdRestart),
	recoveryDomain.restarts("P4-11.8-11", WarmRestart),
	recoveryDomain.restores("P4-11.8-05", ColdRestart, "P4-11.8-11"),
	recoveryDomain.restores("P4-11.8-06 P3-8.4-11", WarmRestart, "P4-11.8-11"),
	recoveryNode.restarts("P4-11.8-14", ColdRestart),
	recoveryNode.restarts("P4-11.8-14", WarmRestart),
	recoveryNode.restores("P4-11.8-14", ColdRestart, "P4-11.8-14"),
	recoveryNode.restores("P3-8.4-11", WarmRestart, "P4-11.8-14"),
	recoveryPlatform.restarts("P4-11.8-16", ColdRestart),
	recoveryPlatform.restarts("P4-11.8-16", WarmRestart),
	recoveryPlatform.restores("P3-8.4-11", WarmRestart, "P4-11.8-16"),

	Requirement("P4-11.8-17", "cold starts the supervisors on a change of deployment", func(t *Probes) {
		t.Needs("redeployed")
		spare := t.Project.Deployments[len(t.Project.Deployments)-1]
		t.Spoils()
		t.MayLoad(spare)
		recoveryTarget{"DEP_" + spare.Name, DeploymentAsset, []string{"redeployed"}, nil}.checkRestart(t, ChangeDeployment)
	}).In(Disruptive),

	Requirement("P4-11.8-27", "moves a module with each change of deployment, and not with a restart", func(t *Probes) {
		t.Needs("moved")
		t.NeedsLogs()
		handler, c := t.FaultHandler(), t.Dormant("moved")
		first, spare := t.Project.Deployments[0], t.Project.Deployments[len(t.Project.Deployments)-1]
		isPlaced := func(d *model.Deployment) {
			logFieldIs(t, logFields(t, c.Supervisor, "INFO")[logDomainField], "protection domain", d.Placements[c.Supervisor.Model()].Domain.Name)
		}
		t.Given("P4-11.5-20", func() { isPlaced(first) })
		t.Spoils()
		for _, d := range []*model.Deployment{spare, first} {
			t.MayLoad(d)
			t.Given("P4-11.8-17", func() {
				recoveryTarget{label: "DEP_" + d.Name, kind: DeploymentAsset}.restart(t, handler, ChangeDeployment, c)
			})
			isPlaced(d)
			if d == spare && t.Try(func() { recoveryPlatform.restart(t, handler, ColdRestart, c) }) {
				isPlaced(d)
			}
		}
	}).In(Disruptive),

	Requirement("P4-11.8-05 P3-8.4-07", "zeroes the saved context of a module that is IDLE at a cold restart", func(t *Probes) {
		handler, c := t.FaultHandler(), t.Component("recoveryA")
		c.Module("worker").Do(SetWarm(t.Number()), SaveWarm())
		c.Bring(Idle, "worker")
		t.Given("P4-11.8-04", func() { recoveryComponent.restart(t, handler, ColdRestart, c) })
		c.Bring(Running, "worker")
		t.Expect(c.Module("worker").Initialization()).To(HaveWarmContext(0))
	}).In(Disruptive),

	Requirement("P3-8.4-08", "restores what a module saved, not what it held when it left RUNNING", func(t *Probes) {
		handler, c := t.FaultHandler(), t.Component("recoveryA")
		worker := c.Module("worker")
		for _, d := range Departures {
			saved := t.Number()
			worker.Do(SetWarm(saved), SaveWarm(), SetWarm(t.Number()))
			worker.Depart(d, nil)
			t.Given("P4-11.8-04", func() { recoveryComponent.restart(t, handler, WarmRestart, c) })
			c.Bring(Running, "worker")
			t.Expect(worker.Initialization()).To(HaveWarmContext(saved))
		}
	}).In(Disruptive),

	Requirement("P3-8.4-08", "restores zeroes when nothing was saved since a cold restart", func(t *Probes) {
		handler, c := t.FaultHandler(), t.Dormant("recoveryA")
		c.Supervisor.Do(SetWarm(t.Number()), SaveWarm())
		t.Given("P4-11.8-04", func() { recoveryComponent.restart(t, handler, ColdRestart, c) })
		c.Supervisor.Do(SetWarm(t.Number()))
		t.Given("P4-11.8-04", func() { recoveryComponent.restart(t, handler, WarmRestart, c) })
		t.Expect(c.Supervisor.Initialization()).To(HaveWarmContext(0))
	}).In(Disruptive),

	recoveryComponent.forgets("P3-8.4-10", "P4-11.8-04"),
	recoveryDomain.forgets("P3-8.4-10", "P4-11.8-11"),
	recoveryNode.forgets("P3-8.4-12", "P4-11.8-14"),
	recoveryPlatform.forgets("P3-8.4-12", "P4-11.8-16"),

	Requirement("P4-11.8-12", "notifies a supervisor outside the restarted protection domain", func(t *Probes) {
		handler, c := t.FaultHandler(), t.Component("recoverySplit")
		for _, state := range []State{Running, Ready} {
			c.Bring(state, "outpost")
			c.Supervisor.Drain()
			recoveryTarget{label: "PD_recoveryOutpost", kind: DomainAsset}.order(t, handler, ColdRestart)
			t.Expect(c.Supervisor.Entry(LifecycleNotification, "outpost")).To(HaveValues(uint32(state), uint32(Idle)))
		}
	}).In(Disruptive),

	Requirement("P4-11.8-28", "restarts the whole of a component that is in two protection domains", func(t *Probes) {
		handler, c := t.FaultHandler(), t.Component("recoverySplit")
		for _, action := range []Action{WarmRestart, ColdRestart} {
			c.Bring(Running, "outpost")
			t.Given("P4-11.8-04", func() {
				recoveryTarget{label: "CMP_recoverySplit", kind: ComponentAsset}.restart(t, handler, action, c)
			})
			t.Expect(c.Supervisor.Call(GetState("outpost"))).To(HaveValues(uint32(Idle)))
		}
	}).In(Disruptive),

	Requirement("P4-11.8-04", "restarts two components that are ordered in one entry point", func(t *Probes) {
		handler, both := t.FaultHandler(), recoveryClaim(t, []string{"recoveryA", "recoveryB"})
		before := []Life{both[0].Supervisor.Life(), both[1].Supervisor.Life()}
		calls := handler.Do(Recover(WarmRestart, "CMP_recoveryA", ComponentAsset), Recover(WarmRestart, "CMP_recoveryB", ComponentAsset))
		recoveryComponent.accepted(t, WarmRestart, calls[0])
		t.Expect(calls[1]).To(HaveStatus(calls[0].Returned()))
		for i, c := range both {
			c.Supervisor.Awaited(EntryPoint, "START", 1)
			t.Expect(c.Supervisor).To(HaveRestartedSince(before[i]))
		}
	}).In(Disruptive),

	Requirement("P4-11.8-19", "returns OK for the restart of a component", func(t *Probes) {
		recoveryOutcomes(t, func(action Action, call Entry, done bool) {
			if !done {
				recoveryComponent.accepted(t, action, call)
				t.Given("P4-11.8-04 P4-11.8-20", func() { t.Expect(done).In(call).To(BeTrue(), "a restart of the component") })
			}
			t.Expect(call).To(HaveStatus(OK))
		})
	}).In(Disruptive),

	Requirement("P4-11.8-20", "returns OPERATION_NOT_AVAILABLE for a restart that it does not carry out", func(t *Probes) {
		refused := false
		recoveryOutcomes(t, func(_ Action, call Entry, done bool) {
			t.Expect(done || call.Returned() == OperationNotAvailable).In(call).OnSomeAttempt().To(BeTrue(), "a restart, or OPERATION_NOT_AVAILABLE")
			refused = refused || !done
		})
		foreign := t.FaultHandler().Call(Recover(WarmRestart, "PF_"+probes.Fourth, PlatformAsset))
		t.Expect(foreign).To(HaveStatus(OperationNotAvailable, InvalidIdentifier))
		t.NeedsThat(refused || foreign.Returned() == OperationNotAvailable, NotApplicable("the platform carried out every action on an asset that it knows"))
	}).In(Disruptive),

	Requirement("P4-11.8-20", "refuses every action on the assets of another platform", func(t *Probes) {
		handler, bystander := t.FaultHandler(), t.Dormant("recoveryA").Supervisor
		t.Needs("supervisedFar")
		steps := []Step{Recover(ChangeDeployment, "PF_"+probes.Third, PlatformAsset)}
		for _, action := range []Action{WarmRestart, ColdRestart, ShutdownAction} {
			steps = append(steps,
				Recover(action, "CMP_supervisedFar", ComponentAsset), Recover(action, "PD_"+probes.Third+"Domain", DomainAsset),
				Recover(action, "NOD_"+probes.Third+"Node", NodeAsset), Recover(action, "PF_"+probes.Third, PlatformAsset))
		}
		refused := false
		t.MayLeak(func() {
			for _, step := range steps {
				call := handler.Dare(step)
				t.Expect(call).To(HaveStatus(OperationNotAvailable, InvalidIdentifier))
				refused = refused || call.Returned() == OperationNotAvailable
			}
			recoveryUndisturbed(t, []*Module{bystander})
		})
		t.NeedsThat(refused, NotApplicable("the platform does not know the assets of other platforms"))
	}).In(Disruptive),

	Requirement("P4-11.8-19", "returns OK for the restart of a protection domain or a node", func(t *Probes) {
		for _, r := range []recoveryTarget{recoveryDomain, recoveryNode} {
			handler, inside := t.FaultHandler(), recoveryClaim(t, r.inside)
			for _, c := range inside {
				c.Supervisor.Forget()
			}
			call := handler.Call(Recover(WarmRestart, r.label, r.kind))
			t.Expect(call).To(HaveStatus(OK, OperationNotAvailable))
			for _, c := range inside {
				if call.Returned() == OK {
					c.Supervisor.Awaited(EntryPoint, "START", 1)
				}
			}
		}
	}).In(Disruptive),

	Requirement("P4-11.8-21", "refuses to change the deployment of anything less than a platform", func(t *Probes) {
		t.Needs("recovery")
		for _, target := range []recoveryTarget{recoveryComponent, recoveryDomain, recoveryNode} {
			t.Expect(t.FaultHandler().Call(Recover(ChangeDeployment, target.label, target.kind))).To(HaveStatus(OperationNotAvailable))
		}
	}).In(Disruptive),

	Requirement("P4-11.8-21", "refuses every action on a service operation, and to shut down or restart a deployment", func(t *Probes) {
		t.Needs("recovery")
		steps := []Step{Recover(ChangeDeployment, recoveryOperation, ServiceAsset)}
		for _, action := range []Action{WarmRestart, ColdRestart, ShutdownAction} {
			steps = append(steps, Recover(action, recoveryOperation, ServiceAsset), Recover(action, "DEP_"+t.Project.Deployment.Name, DeploymentAsset))
		}
		for _, step := range steps {
			if call := t.FaultHandler().Dare(step); call.ID != protocol.UnknownAsset { // a probe may be built without these IDs
				t.Expect(call).To(HaveStatus(OperationNotAvailable))
			} else {
				t.Expect(call).To(HaveStatus(OperationNotAvailable, InvalidIdentifier))
			}
		}
	}).In(Disruptive),

	Requirement("P4-11.8-22", "refuses an unknown asset ID, and one of another type", func(t *Probes) {
		handler, c := t.FaultHandler(), t.Dormant("recoveryA")
		t.Given("P4-11.8-04", func() { recoveryComponent.restart(t, handler, WarmRestart, c) })
		t.Expect(handler.Dare(Recover(WarmRestart, "", ComponentAsset))).To(HaveStatus(InvalidIdentifier))
		// IDs may repeat across types, but that of an operation is an ELI ID.
		t.Expect(handler.Call(Recover(WarmRestart, recoveryOperation, ComponentAsset))).To(HaveStatus(InvalidIdentifier))
		for _, kind := range []AssetType{DomainAsset, NodeAsset, PlatformAsset} { // which the platform may not offer to restart
			t.Expect(handler.Dare(Recover(WarmRestart, "", kind))).To(HaveStatus(InvalidIdentifier, OperationNotAvailable))
		}
	}).In(Disruptive),

	Requirement("P4-11.8-23", "refuses a second action on an asset while the first is in progress", func(t *Probes) {
		handler, c := t.FaultHandler(), t.Dormant("recoveryA")
		restart := Recover(WarmRestart, recoveryComponent.label, ComponentAsset)
		calls := handler.Do(restart, restart)
		recoveryComponent.accepted(t, WarmRestart, calls[0])
		c.Supervisor.GivenEntry("P4-11.8-04 P3-8.1.2-02", EntryPoint, "START")
		t.NeedsThat(calls[1].Returned() != OK || len(c.Supervisor.Awaited(EntryPoint, "START", 2)) <= 1,
			NotApplicable("the platform finishes a recovery action before a second can be ordered, so none is ever pending"))
		t.Expect(calls[1]).To(HaveStatus(OperationAlreadyPending))
	}).In(Disruptive),
)

// recoveryOutcomes orders each restart of a component, and gives the call and whether it was carried out.
func recoveryOutcomes(t *Probes, check func(action Action, call Entry, done bool)) {
	handler, c := t.FaultHandler(), t.Dormant("recoveryA")
	for _, action := range []Action{WarmRestart, ColdRestart} {
		before := c.Supervisor.Life()
		c.Supervisor.Forget()
		call := handler.Call(Recover(action, recoveryComponent.label, ComponentAsset))
		c.Supervisor.Awaited(EntryPoint, "START", 1)
		check(action, call, c.Supervisor.Answers() && !c.Supervisor.Life().Continues(before))
	}
}

func recoveryClaim(t *Probes, names []string) (components []*Component) {
	for _, name := range names {
		components = append(components, t.Component(name))
	}
	return components
}

func recoveryModules(components []*Component) (modules []*Module) {
	for _, c := range components {
		modules = append(modules, c.Modules()...)
	}
	return modules
}

// order reports whether the Fault Handler lived to say that the action was accepted.
func (r recoveryTarget) order(t *Probes, handler *Module, action Action) bool {
	handler.Forget()
	handler.Start(Recover(action, r.label, r.kind))
	calls := handler.Awaited(protocol.Recovery, "", 1)
	t.Assume(len(calls) > 0 || r.kind >= PlatformAsset, "the Fault Handler did not return from recovery_action")
	if len(calls) > 0 {
		r.accepted(t, action, calls[0])
	}
	return len(calls) > 0
}

func (r recoveryTarget) accepted(t *Probes, action Action, call Entry) {
	t.NeedsThat(call.Returned() != OperationNotAvailable, NotApplicable(fmt.Sprintf("the platform does not offer %v of a %v: it returns OPERATION_NOT_AVAILABLE", action, r.kind)))
	t.LeansOn("P4-11.8-19 P4-11.8-20", func() { t.Expect(call).To(HaveStatus(OK)) })
}

func (r recoveryTarget) withdraws(ids string) Spec {
	return Requirement(ids, fmt.Sprintf("withdraws the services of a %v that it shuts down", r.kind), func(t *Probes) {
		handler, client := t.FaultHandler(), t.Dormant("recoveryClient").Supervisor
		recoveryClaim(t, r.inside)
		for _, name := range r.inside {
			t.Given("P3-10.1-02 P4-11.4.2-02", func() { t.Expect(client).To(FindAvailable(name, true)) })
		}
		t.Spoils()
		r.order(t, handler, ShutdownAction)
		for _, name := range r.inside {
			t.Expect(client).To(FindAvailable(name, false))
		}
	}).In(Disruptive)
}

func (r recoveryTarget) shutsDown(ids string) Spec {
	return Requirement(ids, fmt.Sprintf("shuts down a %v, and nothing outside it", r.kind), func(t *Probes) {
		handler := t.FaultHandler()
		inside, spared := recoveryModules(recoveryClaim(t, r.inside)), recoveryModules(recoveryClaim(t, r.spared))
		t.Spoils()
		r.order(t, handler, ShutdownAction)
		t.Expect(inside).To(CeaseToRun())
		recoveryUndisturbed(t, spared)
		for _, m := range inside {
			called := m.Journal().Of(EntryPoint, "")
			t.Expect(called).To(BeEmpty(), "%v: no lifecycle entry point", m)
		}
	}).In(Disruptive)
}

func recoveryUndisturbed(t *Probes, modules []*Module) {
	for _, m := range modules {
		t.Expect(m).To(Run("still runs, since it is outside the asset"))
		called := m.Journal().Of(EntryPoint, "")
		t.Expect(called).To(BeEmpty(), "%v, which is outside the asset, gets no lifecycle entry point", m)
	}
}
