package part4

import (
	"time"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-12",
	Requirement("P4-12-03", "posts an event to a module", func(t *Probes) {
		driver := t.Component("driver")
		driver.Supervisor.Do(External("post", 0x89ABCDEF))
		t.Expect(driver.Module("left")).To(HaveReceived("post", 0x89ABCDEF))
		driver.Cycle(Shutdown, "left")
		driver.Supervisor.Do(External("post", 0x89ABCDEF))
		t.Expect(driver.Module("left")).To(HaveReceived("post", 0x89ABCDEF, 0x89ABCDEF))
	}),

	Requirement("P4-12-04", "posts an event to a dynamic trigger", func(t *Probes) {
		const length = 60 * time.Millisecond
		driver := t.Component("driverDelay")
		driver.Bring(Running, "single")
		driver.Supervisor.AwaitTick()
		call := driver.Supervisor.Call(External("arm", DelayThen(length, 1)...))
		t.Expect(driver.Supervisor).To(HaveReceived("expired", 1))
		t.Expect(driver.Supervisor.Entry(Event, "expired")).To(Follow(call, length))
	}),

	Requirement("P4-12-05", "links an external sender like a module", func(t *Probes) {
		driver, listener := t.Component("driver"), t.Component("driverListener")
		t.Rest()
		driver.Supervisor.Do(External("spread", 1), Send("spread", 2))
		t.Expect(driver.Module("left")).To(HaveReceivedInAnyOrder("spread", 1, 2))
		t.Expect(driver.Module("right")).To(HaveReceivedInAnyOrder("spread", 1, 2))
		t.Expect(listener.Supervisor).To(HaveReceivedInAnyOrder("feed_spread", 1, 2))
	}),
)
