package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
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
