package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-8.3.2.1",
	Requirement("P3-8.3.2.1-01 P4-10.4-02", "tells the supervisor of raise_error", func(t *Probes) {
		c := t.Component("supervised")
		c.Module("worker").Start(Log("ERROR", "a test"))
		t.Expect(c.Supervisor).To(HaveJust(ModuleError, "worker", 0))
	}),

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
)
