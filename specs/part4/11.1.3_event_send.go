package part4

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-11.1.3",
	Requirement("P4-11.1.3-03", "reports a Send that does not succeed", func(t *Probes) {
		const most = 100
		handler, ranged := t.FaultHandler(), t.Component("eventsRange")
		sender, receiver := ranged.Module("sender"), ranged.Supervisor
		t.NeedsThat(sender.Language() != "Ada", NotApplicable("a module in Ada cannot hold a value that is out of range, so no Send can be made to fail")) // Part 10 9.3.1
		t.Given("events (P3-7.8-01)", func() {
			sender.Do(Send("share", most))
			t.Expect(receiver).To(HaveReceived("share", most))
		})
		handler.Drain()
		sender.Start(Send("share", most+1))
		delivered := func() bool { return len(receiver.Journal().Of(Event, "share")) > 1 }
		t.Wait(func() bool { return delivered() || len(handler.Journal().Of(Fault, "")) > 0 })
		t.NeedsThat(!delivered(), NotApplicable("the platform delivers a value that is out of range, so no Send can be made to fail"))
		t.Expect(handler).To(HaveEntries(Fault, "", 1))
	}).In(Disruptive),
)
