package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-9",
	Requirement("P3-9-01", "runs one entry point of a module at a time", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver := queues.Module("sender"), queues.Module("receiver").Hold()
		sender.Do(append(Publication("level", t.Number()), Send("usual", 1))...)
		sender.Start(RequestSync("ask", 2))
		t.Expect(receiver).To(HaveHandled())
		receiver.Release()
		t.Given("the delivery of operations (P3-7.8-01)", func() {
			t.Expect(receiver).To(HaveEntries(Updated, "level", 1))
			t.Expect(receiver).To(HaveEntries(Event, "usual", 1))
			t.Expect(receiver).To(HaveEntries(Request, "ask", 1))
		})
	}),
)
