package part3

import (
	"fmt"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-8.1",
	lifecycleMove("P3-8.1-02 P4-10.2.1-02", Initialize, Initialize, Ready, Idle),
	lifecycleMove("P3-8.1-03 P4-10.2.1-03", Initialize, Reinitialize, Ready, Ready),
	lifecycleMove("P3-8.1-04 P4-10.2.1-03", Initialize, Reinitialize, Ready, Running),
	lifecycleMove("P4-10.2.1-04", Start, Start, Running, Ready),
	lifecycleMove("P4-10.2.1-05 P3-8.1.4-03", Stop, Stop, Ready, Running),
	lifecycleMove("P4-10.2.1-06 P3-8.1.5-01", Shutdown, Shutdown, Idle, Ready, Running),

	Requirement("P4-11.3.2-03", "returns OK for every legal command", func(t *Probes) {
		lifecycleWalk(t, func(_ *Component, call Entry, _, _ State) { t.Expect(call).To(HaveStatus(OK)) })
	}),

	Requirement("P3-8.1-01 P4-11.3.2-02", "gives the new state after every legal transition", func(t *Probes) {
		lifecycleWalk(t, func(c *Component, _ Entry, _, to State) {
			c.AwaitState("worker", to)
			t.Expect(c.Supervisor.Call(GetState("worker"))).To(HaveValues(uint32(to)))
		})
	}),

	Requirement("P4-10.2.2-02 P3-8.1.3-02", "notifies every legal transition", func(t *Probes) {
		lifecycleWalk(t, func(c *Component, _ Entry, from, to State) {
			t.Expect(c.Supervisor.Entry(LifecycleNotification, "worker")).To(HaveValues(uint32(from), uint32(to)))
		})
	}),

	Requirement("P3-8.1.3-02", "notifies a transition after its entry point, with the new state in force", func(t *Probes) {
		lifecycleWalk(t, func(c *Component, _ Entry, _, to State) {
			told := c.Supervisor.Entry(LifecycleNotification, "worker")
			found := c.Supervisor.Entry(protocol.State, "worker")
			t.Given("P4-11.3.2-02", func() { t.Expect(c.AwaitState("worker", to)).To(Equal(to), "the state %v", to) })
			t.Expect(found).To(HaveValues(uint32(to)))
			called := c.Module("worker").GivenEntry("P4-10.2.1", EntryPoint, "")
			t.Expect(SystemLead(told, called)).To(BeNumerically("<=", 0), "no lead for the notification over the entry point")
		})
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

	Requirement("P3-8.1.5-02", "never runs a call that was queued behind SHUTDOWN", func(t *Probes) {
		c := t.Component("supervised")
		sender, worker := c.Module("sender"), c.Module("worker").Hold()
		c.Supervisor.Do(Command(Shutdown, "worker"))
		t.Rest()
		sender.Do(Send("work", 1))
		worker.Release()
		c.Supervisor.GivenEntry("P4-10.2.2-02", LifecycleNotification, "worker")
		c.Bring(Running, "worker")
		sender.Do(Send("work", 2))
		t.Expect(worker).To(HaveReceived("work", 2))
	}),

	Requirement("P3-8.1.5-03", "releases the data handles of a module that is shut down", func(t *Probes) {
		c := t.Component("supervised")
		worker := c.Module("worker")
		c.Module("sender").Do(Publication("shown", t.Number())...)
		t.Rest()
		t.Given("P4-11.1.2.1-02 P4-11.1.2.1-06", func() {
			calls := worker.Do(GetRead("shown", 0), GetRead("shown", 1))
			t.Expect(calls[0]).To(HaveStatus(OK))
			t.Expect(calls[1]).To(HaveStatus(ResourceNotAvailable))
		})
		c.Bring(Idle, "worker")
		c.Bring(Running, "worker")
		c.Module("sender").Do(Publication("shown", t.Number())...)
		t.Rest()
		t.Expect(worker.Call(GetRead("shown", 0))).To(HaveStatus(OK))
	}),
)

// lifecycleWalk takes a module through every legal transition. At each notification its supervisor asks for its state.
func lifecycleWalk(t *Probes, check func(c *Component, call Entry, from, to State)) {
	c := t.Dormant("supervised")
	worker, from := c.Module("worker"), Idle
	c.Supervisor.Do(On(LifecycleNotification, "worker", 0, GetState("worker")))
	for _, move := range []struct {
		command Transition
		to      State
	}{
		{Initialize, Ready}, {Initialize, Ready}, {Start, Running}, {Stop, Ready}, {Shutdown, Idle},
		{Initialize, Ready}, {Start, Running}, {Initialize, Ready}, {Start, Running}, {Shutdown, Idle},
	} {
		c.Supervisor.Forget()
		worker.Forget()
		call := c.Supervisor.Call(Command(move.command, "worker"))
		if !t.Wait(func() bool { return len(c.Supervisor.Journal().Of(protocol.State, "worker")) > 0 }) {
			worker.GivenEntry("P4-10.2.1", EntryPoint, "")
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
