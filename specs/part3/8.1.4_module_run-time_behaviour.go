package part3

import (
	"fmt"
	"slices"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-8.1.4",
	Requirement("P3-8.1.4-01", "does nothing on an illegal command", func(t *Probes) {
		lifecycleIllegal(t, func(c *Component, state State, _ Journal) {
			t.Rest()
			called := c.Module("worker").Journal().Of(EntryPoint, "")
			t.Require(len(called) == 0, fmt.Sprintf("no entry point in %v", state), called)
			t.Holds(c.Supervisor.Call(GetState("worker")), uint32(state))
		})
	}),

	Requirement("P4-11.3.2-04", "returns INVALID_TRANSITION for an illegal command", func(t *Probes) {
		lifecycleIllegal(t, func(_ *Component, _ State, calls Journal) {
			for _, call := range calls {
				t.Returns(call, InvalidTransition)
			}
		})
	}),

	lifecycleTriggerUnmoved("trigger", "triggers", "metronome"),
	lifecycleTriggerUnmoved("dynamic trigger", "delays", "single"),
	lifecycleTriggerRefuses("trigger", "triggers", "metronome"),
	lifecycleTriggerRefuses("dynamic trigger", "delays", "single"),

	Requirement("P4-11.3.2-05", "refuses a command while the last one is pending", func(t *Probes) {
		c := t.Component("supervised")
		worker := c.Module("worker").Hold()
		calls := c.Supervisor.Do(Command(Stop, "worker"), Command(Shutdown, "worker")) // legal before and after STOP
		worker.Release()
		t.Given("P4-11.3.2-03", func() { t.Returns(calls[0], OK) })
		t.Returns(calls[1], PendingStateTransition)
		c.Supervisor.Awaited(LifecycleNotification, "worker", 1)
		t.Rest()
		t.Holds(c.Supervisor.Call(GetState("worker")), uint32(Ready))
	}),

	Requirement("P3-8.1.4-04 P3-8.1.4-05", "finishes running and queued calls before a command", func(t *Probes) {
		c := t.Component("supervised")
		for _, command := range []Transition{Stop, Shutdown, Initialize} {
			c.Bring(Running, "worker")
			worker := c.Module("worker").Hold()
			worker.Forget()
			c.Module("sender").Do(SendEach("work", 1, 2)...)
			t.Rest()
			c.Supervisor.Forget()
			c.Supervisor.Do(Command(command, "worker"))
			worker.Release()
			worker.Expect(EntryPoint, "", 1)
			ran := worker.Journal()
			inOrder := len(ran) == 4 && ran[0].Kind == Busy().Kind && slices.Equal(ran[1:3].Of(Event, "work").Numbers(), []uint32{1, 2})
			t.Require(inOrder, fmt.Sprintf("the busy entry point ends, both events run, and only then %v", command), ran)
			c.Supervisor.Awaited(LifecycleNotification, "worker", 1)
		}
	}),

	Requirement("P3-8.1.4-06", "keeps an event that arrives during START", func(t *Probes) {
		c := t.Component("supervised")
		worker := c.Module("worker")
		worker.Do(On(EntryPoint, "START", 1, Send("loopOut", 7), Note(1)))
		c.Bring(Ready, "worker")
		c.Bring(Running, "worker")
		worker.ExpectEvents("loopIn", 7)
		ran := worker.Journal()
		t.Require(ran[len(ran)-1].Kind == Event, "the event runs after START has returned", ran)
	}),
)

var lifecycleIllegalIn = map[State][]Transition{Idle: {Start, Stop, Shutdown}, Ready: {Stop}, Running: {Start}}

func lifecycleTriggerUnmoved(kind, component, instance string) Spec {
	return Requirement("P3-8.1.4-01", "leaves a "+kind+" in its state on an illegal command", func(t *Probes) {
		lifecycleIllegalOn(t, t.Dormant(component), instance, func(state State, call Entry) {
			t.Rest()
			t.Holds(call.Module.Call(GetState(instance)), uint32(state))
		})
	})
}

func lifecycleTriggerRefuses(kind, component, instance string) Spec {
	return Requirement("P4-11.3.2-04", "returns INVALID_TRANSITION for an illegal command to a "+kind, func(t *Probes) {
		lifecycleIllegalOn(t, t.Dormant(component), instance, func(_ State, call Entry) { t.Returns(call, InvalidTransition) })
	})
}

// lifecycleIllegalOn gives an instance each illegal command in turn.
func lifecycleIllegalOn(t *Probes, c *Component, instance string, check func(state State, call Entry)) {
	for _, state := range []State{Idle, Ready, Running} {
		for _, command := range lifecycleIllegalIn[state] {
			c.Bring(state, instance)
			t.Rest()
			check(state, c.Supervisor.Call(Command(command, instance)))
		}
	}
}

// lifecycleIllegal gives, in each state, every command that is no transition from it.
func lifecycleIllegal(t *Probes, check func(c *Component, state State, calls Journal)) {
	c := t.Dormant("supervised")
	for _, state := range []State{Idle, Ready, Running} {
		c.Bring(state, "worker")
		t.Rest()
		c.Module("worker").Forget()
		var steps []Step
		for _, command := range lifecycleIllegalIn[state] {
			steps = append(steps, Command(command, "worker"))
		}
		check(c, state, c.Supervisor.Do(steps...))
	}
}
