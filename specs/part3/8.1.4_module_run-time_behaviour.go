package part3

import (
	"cmp"

	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-8.1.4",
	Requirement("P3-8.1.4-01", "does nothing on an illegal command", func(t *Probes) {
		lifecycleIllegal(t, func(c *Component, state State, _ Journal) {
			t.Rest()
			called := c.Module("worker").Journal().Of(EntryPoint, "")
			t.Expect(called).To(BeEmpty(), "no entry point in %v", state)
			t.Expect(c.Supervisor.Call(GetState("worker"))).To(HaveValues(uint32(state)))
		})
	}),

	Requirement("P4-11.3.2-04", "returns INVALID_TRANSITION for an illegal command", func(t *Probes) {
		lifecycleIllegal(t, func(_ *Component, _ State, calls Journal) {
			for _, call := range calls {
				t.Expect(call).To(HaveStatus(InvalidTransition))
			}
		})
	}),

	Requirement("P4-11.3.2-05", "refuses a command while the last one is pending", func(t *Probes) {
		c := t.Component("supervised")
		// Each second command is legal before and after the first.
		for _, race := range []struct {
			first, second Transition
			to            State
		}{{Stop, Shutdown, Ready}, {Initialize, Initialize, Ready}, {Shutdown, Initialize, Idle}} {
			c.Bring(Running, "worker")
			worker := c.Module("worker").Hold()
			c.Supervisor.Flush()
			calls := c.Supervisor.Do(Command(race.first, "worker"), Command(race.second, "worker"))
			worker.Release()
			t.Given("P4-11.3.2-03", func() { t.Expect(calls[0]).To(HaveStatus(OK)) })
			t.Expect(calls[1]).To(HaveStatus(PendingStateTransition))
			c.AwaitState("worker", race.to)
			t.Rest()
			t.Expect(c.Supervisor.Call(GetState("worker"))).To(HaveValues(uint32(race.to)))
		}
	}),

	Requirement("P3-8.1.4-04 P3-8.1.4-05", "finishes running and queued calls before a command", func(t *Probes) {
		c := t.Component("supervised")
		work := func(n uint32) OmegaMatcher {
			return And(HaveField("Kind", Event), HaveField("Name", "work"), HaveField("Value()", n))
		}
		for _, command := range []Transition{Stop, Shutdown, Initialize} {
			c.Bring(Running, "worker")
			worker := c.Module("worker").Hold()
			worker.Forget()
			c.Module("sender").Do(SendEach("work", 1, 2)...)
			t.Rest()
			c.Supervisor.Forget()
			c.Supervisor.Do(Command(command, "worker"))
			worker.Release()
			t.Expect(worker).To(HaveEntries(EntryPoint, "", 1))
			ran := worker.Journal()
			t.Expect(ran).To(HaveExactElements(HaveField("Kind", Busy().Kind), work(1), work(2), HaveField("Kind", EntryPoint)),
				"the busy entry point ends, both events run, and only then %v", command)
			c.Supervisor.Awaited(LifecycleNotification, "worker", 1)
		}
	}),

	Requirement("P3-8.1.4-08", "has a whole queue again after calls were caught behind a command", func(t *Probes) {
		c := t.Component("busy")
		worker := c.Module("worker")
		fill := func(before ...Step) {
			worker.Drain().Hold()
			c.Supervisor.Do(before...)
			t.Rest()
			c.Supervisor.Do(SendEach("work", 1, 2)...)
			worker.Release()
		}
		t.Given("P3-7.2 P3-8.1.5-04", func() {
			fill()
			t.Expect(worker).To(HaveReceived("work", 1, 2))
		})
		t.MayLeak(func() {
			for _, command := range []Transition{Stop, Initialize, Stop, Initialize} {
				fill(Command(command, "worker"))
				t.Given("P4-10.2.1-03 P4-10.2.1-05", func() { t.Expect(c).To(HaveInState("worker", Ready)) })
				c.Bring(Running, "worker")
			}
			fill()
			t.Expect(worker).To(HaveReceived("work", 1, 2))
		})
	}),

	Requirement("P3-8.1.4-06", "keeps an event that arrives during START", func(t *Probes) {
		c := t.Component("supervised")
		worker := c.Module("worker")
		worker.Do(On(EntryPoint, "START", 2, Send("loopOut", 7), Send("loopOut", 8), Note(1)))
		for range 2 {
			c.Bring(Ready, "worker")
			worker.Forget()
			c.Bring(Running, "worker")
			t.Expect(worker).To(HaveReceived("loopIn", 7, 8))
		}
		ran := worker.Journal()
		t.Expect(ran[len(ran)-1].Kind).In(ran).To(Equal(Event), "the event runs after START has returned")
	}),
)

var lifecycleIllegalIn = map[State][]Transition{Idle: {Start, Stop, Shutdown}, Ready: {Stop}, Running: {Start}}

var _ = Clause("P3-8.1.4", lifecycleEach(lifecycleOthers, lifecycleInstance.unmoved, lifecycleInstance.refuses)...)

func (i lifecycleInstance) unmoved() Spec {
	return Requirement(cmp.Or(i.requirement, "P3-8.1.4-01"), "leaves a "+i.kind+" in its state on an illegal command", func(t *Probes) {
		lifecycleIllegalOn(t, t.Dormant(i.component), i.name, func(state State, call Entry) {
			t.Rest()
			t.Expect(call.Module.Call(GetState(i.name))).To(HaveValues(uint32(state)))
		})
	})
}

func (i lifecycleInstance) refuses() Spec {
	return Requirement(cmp.Or(i.requirement, "P4-11.3.2-04"), "returns INVALID_TRANSITION for an illegal command to a "+i.kind, func(t *Probes) {
		lifecycleIllegalOn(t, t.Dormant(i.component), i.name, func(_ State, call Entry) { t.Expect(call).To(HaveStatus(InvalidTransition)) })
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
