package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.11",
	Requirement("P3-7.11-02", "queues an external event like any other", func(t *Probes) {
		driver := t.Component("driver")
		left := driver.Module("left").Hold()
		for _, step := range []Step{External("post", 1), Send("inner", 2), External("post", 3), External("post", 4)} {
			driver.Supervisor.Do(step)
			t.Rest()
		}
		t.Expect(left).To(HaveHandled())
		left.Release()
		t.Expect(left).To(HaveHandled("post", "inner", "post"))
		t.Expect(left).To(HaveReceived("post", 1, 3))
	}),

	Requirement("P3-7.11-02", "drops an external event for a module that is not RUNNING", func(t *Probes) {
		driver := t.Component("driver")
		for _, state := range []State{Ready, Idle} {
			driver.Bring(state, "left")
			driver.Supervisor.Do(External("post", 1))
			t.Rest()
		}
		driver.Bring(Running, "left")
		driver.Supervisor.Do(External("post", 2))
		t.Expect(driver.Module("left")).To(HaveReceived("post", 2))
	}),
)
