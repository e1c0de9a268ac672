package part3

import (
	"fmt"
	"slices"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/rig"
)

var _ = Clause("P3-8.1",
	lifecycleMove("P3-8.1-02 P4-10.2.1-02", Initialize, Initialize, Ready, Idle),
	lifecycleMove("P3-8.1-03 P4-10.2.1-03", Initialize, Reinitialize, Ready, Ready),
	lifecycleMove("P3-8.1-04 P4-10.2.1-03", Initialize, Reinitialize, Ready, Running),
	lifecycleMove("P4-10.2.1-04", Start, Start, Running, Ready),
	lifecycleMove("P4-10.2.1-05 P3-8.1.4-03", Stop, Stop, Ready, Running),
	lifecycleMove("P4-10.2.1-06 P3-8.1.5-01", Shutdown, Shutdown, Idle, Ready, Running),

	Probed("P3-8.1-01 P4-11.3.2-02 P4-11.3.2-03 P4-10.2.2-02 P3-8.1.3-02", "accepts, completes and notifies every legal transition", func(t *Rig) {
		c := t.Dormant("supervised")
		worker, from := c.Module("worker"), Idle
		for _, move := range []struct {
			command Transition
			to      State
		}{
			{Initialize, Ready}, {Initialize, Ready}, {Start, Running}, {Stop, Ready}, {Shutdown, Idle},
			{Initialize, Ready}, {Start, Running}, {Initialize, Ready}, {Start, Running}, {Shutdown, Idle},
		} {
			c.Supervisor.Forget()
			worker.Forget()
			t.Returns(c.Supervisor.Do(On(LifecycleNotification, "worker", 1, GetState("worker")), Command(move.command, "worker"))[0], OK)
			told := c.Supervisor.Expect(LifecycleNotification, "worker", 1)[0]
			t.Holds(told, uint32(from), uint32(move.to))
			t.Holds(c.Supervisor.Expect(GetState("worker").Kind, "worker", 1)[0], uint32(move.to))
			if early := SystemLead(told, worker.Expect(EntryPoint, "", 1)[0]); early > 0 {
				t.Fail("the notification follows the entry point", Textf("a lead of %v for the notification", early))
			}
			from = move.to
		}
	}),

	// No clock is needed to see a notification overtake an entry point that has to wait.
	Probed("P3-8.1.3-02", "notifies no transition while its entry point still waits", func(t *Rig) {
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

// lifecycleMove checks that a command calls one entry point and leads to one state.
func lifecycleMove(ids string, command, entry Transition, to State, from ...State) Spec {
	return Probed(ids, fmt.Sprintf("calls %v for %v in %v", entry, command, from), func(t *Rig) {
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
