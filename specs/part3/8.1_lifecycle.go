package part3

import (
	"cmp"
	"fmt"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// lifecycleInstance is one of the kinds of instance to which the lifecycle applies.
type lifecycleInstance struct {
	kind, component, name string
	// requirement stands for those of every rule, where a platform need not have such instances.
	requirement string
}

var (
	lifecycleModule = lifecycleInstance{"module", "supervised", "worker", ""}
	lifecycleOthers = []lifecycleInstance{
		{"trigger", "triggers", "metronome", ""},
		{"dynamic trigger", "delays", "single", ""},
		{"module in another protection domain", "recoverySplit", "outpost", "P3-8.1-08"},
	}
)

var _ = Clause("P3-8.1", lifecycleEach(append(lifecycleOthers, lifecycleModule),
	lifecycleInstance.accepts, lifecycleInstance.showsStates, lifecycleInstance.notifies)...)

var _ = Clause("P3-8.1",
	lifecycleMove("P3-8.1-02 P4-10.2.1-02", Initialize, Initialize, Ready, Idle),
	lifecycleMove("P3-8.1-03 P4-10.2.1-03", Initialize, Reinitialize, Ready, Ready),
	lifecycleMove("P3-8.1-04 P4-10.2.1-03", Initialize, Reinitialize, Ready, Running),
	lifecycleMove("P4-10.2.1-04", Start, Start, Running, Ready),
	lifecycleMove("P4-10.2.1-05 P3-8.1.4-03", Stop, Stop, Ready, Running),
	lifecycleMove("P4-10.2.1-06 P3-8.1.5-01", Shutdown, Shutdown, Idle, Ready, Running),

	Requirement("P3-8.1.3-02", "notifies a transition after its entry point, with the new state in force", func(t *Probes) {
		lifecycleModule.walk(t, func(c *Component, _ Entry, _, to State) {
			told := c.Supervisor.Entry(LifecycleNotification, "worker")
			found := c.Supervisor.Entry(protocol.State, "worker")
			t.Given("P4-11.3.2-02", func() { t.Expect(c.AwaitState("worker", to)).To(Equal(to), "the state %v", to) })
			t.Expect(found).To(HaveValues(uint32(to)))
			called := c.Module("worker").GivenEntry("P4-10.2.1", EntryPoint, "")
			t.Expect(SystemLead(told, called)).To(BeNumerically("<=", 0), "no lead for the notification over the entry point")
		})
	}),

	Requirement("P3-8.1.3-03", "notifies a transition after its entry point has done its work", func(t *Probes) {
		c := t.Component("busy")
		worker := c.Module("worker")
		saidFirst := func(notification protocol.Kind) (bool, Journal) {
			said := c.Supervisor.GivenEntry("P4-10.2.1-08", Event, "said")
			told := c.Supervisor.GivenEntry("P4-10.2.2-02 P3-8.3.2.1-01", notification, "worker")
			return said.Number < told.Number, Journal{said, told}
		}
		for _, entry := range Transitions {
			c.Provoke(worker, entry, Send("said", 1))
			inOrder, came := saidFirst(LifecycleNotification)
			if !inOrder {
				c.Bring(Running, "worker")
				c.Supervisor.Drain()
				worker.Start(Send("said", 2), Log("ERROR", "a test"))
				inStep, _ := saidFirst(ModuleError)
				t.NeedsThat(inStep, NotApplicable("the platform's notifications overtake its events"))
			}
			t.Expect(inOrder).In(came).OnSomeAttempt().To(BeTrue(), "the event from inside %v, and then the notification", entry)
		}
	}),

	Requirement("P4-11.3.2-03", "takes the next command from inside the notification of the last", func(t *Probes) {
		c := t.Dormant("supervised")
		var hooks []Step
		for _, next := range []Transition{Start, Stop, Shutdown} {
			hooks = append(hooks, On(LifecycleNotification, "worker", 1, Command(next, "worker")))
		}
		c.Supervisor.Do(append(hooks, Command(Initialize, "worker"))...)
		for n := range 1 + len(hooks) {
			t.Given("P4-10.2.2-02", func() { c.Supervisor.Entries(protocol.Command, "worker", n+1) })
			t.Expect(c.Supervisor.Journal().Of(protocol.Command, "worker")[n]).To(HaveStatus(OK))
		}
		c.Supervisor.Awaited(LifecycleNotification, "worker", 1+len(hooks))
	}),

	// No clock is needed to see a notification overtake an entry point that has to wait.
	Requirement("P3-8.1.3-02", "notifies no transition while its entry point still waits", func(t *Probes) {
		c := t.Component("supervised")
		worker := c.Module("worker").Hold()
		t.Given("P4-11.3.2-03", func() { t.Expect(c.Supervisor.Call(Command(Stop, "worker"))).To(HaveStatus(OK)) })
		early := c.Supervisor.Settled().Of(LifecycleNotification, "worker")
		called := worker.Journal().Of(EntryPoint, "STOP")
		worker.Release()
		t.Given("P3-8.1.4-04", func() { t.Expect(called).To(BeEmpty(), "no STOP entry point while the module is busy") })
		t.Expect(early).To(BeEmpty(), "no notification before the STOP entry point")
		t.Expect(c.Supervisor).To(HaveEntries(LifecycleNotification, "worker", 1))
	}),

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

func lifecycleEach(instances []lifecycleInstance, rules ...func(lifecycleInstance) Spec) (specs []Spec) {
	for _, rule := range rules {
		for _, instance := range instances {
			specs = append(specs, rule(instance))
		}
	}
	return specs
}

func (i lifecycleInstance) accepts() Spec {
	return Requirement(cmp.Or(i.requirement, "P4-11.3.2-03"), "returns OK for every legal command to a "+i.kind, func(t *Probes) {
		i.walk(t, func(_ *Component, call Entry, _, _ State) { t.Expect(call).To(HaveStatus(OK)) })
	})
}

func (i lifecycleInstance) showsStates() Spec {
	return Requirement(cmp.Or(i.requirement, "P3-8.1-01 P4-11.3.2-02"), "gives the new state of a "+i.kind+" after every legal transition", func(t *Probes) {
		i.walk(t, func(c *Component, _ Entry, _, to State) {
			c.AwaitState(i.name, to)
			t.Expect(c.Supervisor.Call(GetState(i.name))).To(HaveValues(uint32(to)))
		})
	})
}

func (i lifecycleInstance) notifies() Spec {
	return Requirement(cmp.Or(i.requirement, "P4-10.2.2-02 P3-8.1.3-02"), "notifies every legal transition of a "+i.kind+", once", func(t *Probes) {
		i.walk(t, func(c *Component, _ Entry, from, to State) {
			t.Expect(c.Supervisor.Entry(LifecycleNotification, i.name)).To(HaveValues(uint32(from), uint32(to)))
			c.State(i.name) // behind any second one
			t.Expect(c.Supervisor.Journal().Of(LifecycleNotification, "")).To(HaveLen(1), "one notification")
		})
	})
}

// walk takes the instance through every legal transition. At each notification its supervisor asks for its state.
func (i lifecycleInstance) walk(t *Probes, check func(c *Component, call Entry, from, to State)) {
	c, from := t.Dormant(i.component), Idle
	c.Supervisor.Do(On(LifecycleNotification, i.name, 0, GetState(i.name)))
	for _, move := range []struct {
		command Transition
		to      State
	}{
		{Initialize, Ready}, {Initialize, Ready}, {Start, Running}, {Stop, Ready}, {Start, Running}, {Stop, Ready}, {Shutdown, Idle},
		{Initialize, Ready}, {Start, Running}, {Initialize, Ready}, {Start, Running}, {Shutdown, Idle},
	} {
		for _, m := range c.Modules() {
			m.Forget()
		}
		call := c.Supervisor.Call(Command(move.command, i.name))
		if !t.Wait(func() bool { return len(c.Supervisor.Journal().Of(protocol.State, i.name)) > 0 }) && i == lifecycleModule {
			c.Module(i.name).GivenEntry("P4-10.2.1", EntryPoint, "")
		}
		check(c, call, from, move.to)
		from = move.to
	}
}

// lifecycleMove checks that a command calls one entry point and leads to one state.
func lifecycleMove(ids string, command, entry Transition, to State, from ...State) Spec {
	return Requirement(ids, fmt.Sprintf("calls %v for %v in %v", entry, command, from), func(t *Probes) {
		c := t.Dormant("supervised")
		worker := c.Module("worker")
		for _, state := range from {
			c.Bring(state, "worker")
			t.Rest()
			worker.Forget()
			c.Supervisor.Do(Command(command, "worker"))
			t.Expect(worker).To(HaveEntries(EntryPoint, "", 1))
			t.Expect(c).To(HaveInState("worker", to))
			t.Rest()
			called := worker.Journal().Of(EntryPoint, "")
			t.Expect(called.Names()).In(called).To(HaveExactElements(entry.String()), "just the entry point %v", entry)
		}
	})
}
