package part3

import (
	"fmt"

	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-8.3.2.1",
	Requirement("P3-8.3.2.1-01 P4-10.4-02", "tells the supervisor of raise_error", func(t *Probes) {
		c := t.Component("supervised")
		c.Module("worker").Start(Log("ERROR", "a test"))
		t.Expect(c.Supervisor).To(HaveJust(ModuleError, "worker", 0))
	}),

	errorsNamed("P3-8.3.2.1-01", "ERROR", "supervised", "younger", "worker", "elder", "younger", "younger"),
	errorsNamed("P3-8.3.2.1-02", "FATAL", "supervised", "younger", "worker", "elder", "younger", "younger").In(Disruptive),
	errorsNamed("P3-8.1-08", "ERROR", "recoverySplit", "outpost", "outpost"),
	errorsNamed("P3-8.1-08", "FATAL", "recoverySplit", "outpost", "outpost").In(Disruptive),

	Requirement("P3-8.3.2.1-01", "tells the supervisor of raise_error inside a lifecycle entry point", func(t *Probes) {
		c := t.Component("supervised")
		for _, entry := range []Transition{Start, Stop, Shutdown} {
			c.Provoke(c.Module("worker"), entry, Log("ERROR", "a test"))
			t.Expect(c.Supervisor).To(HaveJust(ModuleError, "worker", 0))
		}
	}),

	errorsCutShort("P3-8.1-05", "supervised", Start, Stop),
	errorsCutShort("P3-8.1-07", "busy", Initialize, Reinitialize),

	Requirement("P3-8.3.2.1-02 P4-10.4-03", "tells the supervisor of raise_fatal_error", func(t *Probes) {
		c := t.Component("supervised")
		c.Module("worker").Start(Log("FATAL", "a test"))
		t.Expect(c.Supervisor).To(HaveJust(ModuleError, "worker", 1))
	}).In(Disruptive),

	Requirement("P3-8.3.2.1-02 P3-8.1-05", "makes a module IDLE after raise_fatal_error, and no other", func(t *Probes) {
		c := t.Component("supervised")
		c.Module("worker").Start(Log("FATAL", "a test"))
		t.Expect(c).To(HaveInState("worker", Idle))
		t.Expect(c.Supervisor.Call(GetState("sender"))).To(HaveValues(uint32(Running)))
	}).In(Disruptive),

	Requirement("P3-8.3.2.1-04 P3-8.3.2.1-05", "shuts a component down after its supervisor's raise_fatal_error", func(t *Probes) {
		t.Spoils()
		client, c := t.Dormant("supervisedClient").Supervisor, t.Component("supervised")
		t.Given("P3-10.1-02 P4-11.4.2-02", func() { t.Expect(client).To(FindAvailable("offered", true)) })
		c.Supervisor.Start(Log("FATAL", "a test"))
		t.Expect(client).To(FindAvailable("offered", false))
		t.Expect(c.Modules()).To(CeaseToRun())
	}).In(Disruptive),

	Requirement("P3-8.3.2.1-06", "shuts down a module in another protection domain after its supervisor's raise_fatal_error", func(t *Probes) {
		c := t.Component("recoverySplit")
		c.Module("outpost").Do(Note(1))
		t.Spoils()
		c.Supervisor.Start(Log("FATAL", "a test"))
		t.Expect([]*Module{c.Module("outpost")}).To(CeaseToRun())
	}).In(Disruptive),

	Requirement("P3-8.3.2.1-07", "tells a busy supervisor of each error", func(t *Probes) {
		c := t.Component("supervised")
		t.LeansOn("P3-8.3.2.1-01 P3-8.3.2.1-02", func() {
			c.Module("younger").Start(Log("ERROR", "a test"))
			c.Module("sender").Start(Log("FATAL", "a test"))
			t.Expect(c.Supervisor).To(HaveJust(ModuleError, "younger", 0))
			t.Expect(c.Supervisor).To(HaveJust(ModuleError, "sender", 1))
		})
		c.Supervisor.Hold()
		c.Module("elder").Start(Log("ERROR", "a test"))
		var raised []uint32
		for _, fatal := range []uint32{0, 0, 1} {
			// Fault management may shut a module down for a plain error.
			if t.Rest(); c.Module("worker").Answers() {
				c.Module("worker").Start(Log([]string{"ERROR", "FATAL"}[fatal], "a test"))
				raised = append(raised, fatal)
			}
		}
		c.Supervisor.Release()
		t.Expect(c.Supervisor).To(HaveJust(ModuleError, "elder", 0))
		t.Expect(c.Supervisor).To(HaveJust(ModuleError, "worker", raised...))
	}).In(Disruptive),
)

// errorsNamed has modules raise errors one after another.
func errorsNamed(id, level, component string, raisers ...string) Spec {
	return Requirement(id, fmt.Sprintf("names the module of each %s in %s", level, component), func(t *Probes) {
		c := t.Component(component)
		for _, name := range raisers {
			c.Bring(Running, name)
			c.Supervisor.Forget()
			c.Module(name).Start(Log(level, "a test"))
			c.Supervisor.Entry(ModuleError, "")
			told := c.Supervisor.Settled().Of(ModuleError, "")
			t.Expect(told.Names()).In(told).To(HaveExactElements(name), "one error notification, for %s", name)
			if level == "FATAL" {
				t.Expect(c).To(HaveInState(name, Idle))
			}
		}
	})
}

// errorsCutShort requires that a fatal error wins over the transition in which it is raised.
func errorsCutShort(id, component string, entries ...Transition) Spec {
	return Requirement(id, fmt.Sprintf("leaves a module IDLE after raise_fatal_error inside %v", entries), func(t *Probes) {
		c := t.Component(component)
		for _, entry := range entries {
			c.Provoke(c.Module("worker"), entry, Log("FATAL", "a test"))
			c.Supervisor.GivenEntry("P3-8.3.2.1-02", ModuleError, "worker")
			t.Rest()
			t.Expect(c).To(HaveInState("worker", Idle))
			t.MayLeak(func() { t.Expect(c.Supervisor.Call(Command(Initialize, "worker"))).OnSomeAttempt().To(HaveStatus(OK)) })
		}
	}).In(Disruptive)
}
