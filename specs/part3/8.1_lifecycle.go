package part3

import (
	"fmt"
	"slices"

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
		lifecycleWalk(t, func(_ *Component, call Entry, _, _ State) { t.Returns(call, OK) })
	}),

	Requirement("P3-8.1-01 P4-11.3.2-02", "gives the new state after every legal transition", func(t *Probes) {
		lifecycleWalk(t, func(c *Component, _ Entry, _, to State) {
			c.AwaitState("worker", to)
			t.Holds(c.Supervisor.Call(GetState("worker")), uint32(to))
		})
	}),

	Requirement("P4-10.2.2-02 P3-8.1.3-02", "notifies every legal transition", func(t *Probes) {
		lifecycleWalk(t, func(c *Component, _ Entry, from, to State) {
			t.Holds(c.Supervisor.Expect(LifecycleNotification, "worker", 1)[0], uint32(from), uint32(to))
		})
	}),

	Requirement("P3-8.1.3-02", "notifies a transition after its entry point, with the new state in force", func(t *Probes) {
		lifecycleWalk(t, func(c *Component, _ Entry, _, to State) {
			told := c.Supervisor.Expect(LifecycleNotification, "worker", 1)[0]
			found := c.Supervisor.Expect(protocol.State, "worker", 1)[0]
			t.Given("P4-11.3.2-02", func() { t.Require(c.AwaitState("worker", to) == to, "the state "+to.String(), found) })
			t.Holds(found, uint32(to))
			var called Entry
			t.Given("P4-10.2.1", func() { called = c.Module("worker").Expect(EntryPoint, "", 1)[0] })
			if early := SystemLead(told, called); early > 0 {
				t.Fail("the notification follows the entry point", Textf("a lead of %v for the notification", early))
			}
		})
	}),

	// No clock is needed to see a notification overtake an entry point that has to wait.
	Requirement("P3-8.1.3-02", "notifies no transition while its entry point still waits", func(t *Probes) {
		c := t.Component("supervised")
		worker := c.Module("worker").Hold()
		t.Given("P4-11.3.2-03", func() { t.Returns(c.Supervisor.Call(Command(Stop, "worker")), OK) })
		early := c.Supervisor.Settled().Of(LifecycleNotification, "worker")
		called := worker.Journal().Of(EntryPoint, "STOP")
		worker.Release()
		t.Given("P3-8.1.4-04", func() { t.Require(len(called) == 0, "no STOP entry point while the module is busy", called) })
		t.Require(len(early) == 0, "no notification before the STOP entry point", early)
		c.Supervisor.Expect(LifecycleNotification, "worker", 1)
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
		if !t.Await(t.Patience(), func() bool { return len(c.Supervisor.Journal().Of(protocol.State, "worker")) > 0 }) {
			t.Given("P4-10.2.1", func() { worker.Expect(EntryPoint, "", 1) })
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
			worker.Expect(EntryPoint, "", 1)
			if found := c.AwaitState("worker", to); found != to {
				t.Lacking(fmt.Sprintf("the state %v", to), found)
			}
			t.Rest()
			called := worker.Journal().Of(EntryPoint, "")
			t.Require(slices.Equal(called.Names(), []string{entry.String()}), fmt.Sprintf("just the entry point %v", entry), called)
		}
	})
}
