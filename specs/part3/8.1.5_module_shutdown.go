package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// ending is a way in which a module becomes IDLE.
type ending struct {
	name  string
	phase Phase
	// own is what the module does, and command what its supervisor does before that.
	own, command func(module string) []Step
}

func commanding(command Transition) func(module string) []Step {
	return func(module string) []Step { return []Step{Command(command, module)} }
}

func noSteps(string) []Step { return nil }

func raisingFatal(string) []Step { return []Step{Log("FATAL", "a test")} }

var (
	byShutdown     = ending{"SHUTDOWN", Ordinary, noSteps, commanding(Shutdown)}
	byFatalError   = ending{"a fatal error", Disruptive, raisingFatal, noSteps}
	byFatalPending = ending{"a fatal error with STOP pending", Disruptive, raisingFatal, commanding(Stop)}
)

var _ = Clause("P3-8.1.5",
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

	byShutdown.releases("read", "worker", GetRead),
	byShutdown.releases("write", "sender", GetWrite),
	byFatalError.releases("read", "worker", GetRead),
	byFatalError.releases("write", "sender", GetWrite),

	byShutdown.frees(),
	byFatalError.frees(),
	byFatalPending.frees(),

	byShutdown.spares(),
	byFatalError.spares(),
)

func (e ending) releases(kind, user string, get func(operation string, slot uint32) Step) Spec {
	return Requirement("P3-8.1.5-03", "releases the "+kind+" handles of a module after "+e.name, func(t *Probes) {
		c := t.Component("supervised")
		module := c.Module(user)
		seed := func() {
			if user != "sender" {
				c.Module("sender").Do(Publication("shown", t.Number())...)
				t.Rest()
			}
		}
		seed()
		t.Given("P4-11.1.2.1-02 P4-11.1.2.1-06 P4-11.1.2.3", func() {
			calls := module.Do(get("shown", 0), get("shown", 1))
			t.Expect(calls[0]).To(HaveStatus(OK, DataNotInitialized))
			t.Expect(calls[1]).To(HaveStatus(ResourceNotAvailable))
		})
		for range 2 {
			module.Start(e.own(user)...)
			c.Supervisor.Do(e.command(user)...)
			t.Given("P3-8.1-05 P3-8.1.5-01", func() { t.Expect(c).To(HaveInState(user, Idle)) })
			c.Bring(Running, user)
			seed()
			t.MayLeak(func() { t.Expect(module.Call(get("shown", 0))).To(HaveStatus(OK, DataNotInitialized)) })
		}
	}).In(e.phase)
}

// strike ends a worker that has been loaded with the ending's own steps. Its queue is full behind any command.
func (e ending) strike(t *Probes, w *Workload, justBefore func()) {
	w.Supervisor.Do(e.command("worker")...)
	t.Rest()
	w.Queue()
	justBefore()
	w.Worker.Release()
	t.Given("P3-8.1-05 P3-8.1.5-01", func() { t.Expect(w.Component).To(HaveInState("worker", Idle)) })
}

func (e ending) frees() Spec {
	return Requirement("P3-8.1.5-04", "gives a module all its resources back after "+e.name+", twice", func(t *Probes) {
		w := t.Workload("busy")
		w.Bring(Idle, "metronome")
		t.MayLeak(func() {
			for range 2 {
				w.Load(e.own("worker")...)
				e.strike(t, w, func() {})
				w.Revive()
			}
			w.Load()
			w.Queue()
			w.Finish()
		})
	}).In(e.phase)
}

func (e ending) spares() Spec {
	return Requirement("P3-8.1.5-05", "disturbs nothing else when a module ends in "+e.name, func(t *Probes) {
		w, bystander := t.Workload("busy"), t.Workload("busyTwin")
		w.Given(func() {
			bystander.Load()
			bystander.Queue()
			w.Load(e.own("worker")...)
		})
		e.strike(t, w, func() {
			w.Arm()
			bystander.Arm()
		})
		bystander.Undisturbed()
		w.TicksOn()
		bystander.Finish()
	}).In(e.phase)
}
