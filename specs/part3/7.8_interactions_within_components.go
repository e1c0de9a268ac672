package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.8",
	Requirement("P3-7.8-01", "carries every kind of operation between two modules", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver, version := queues.Module("sender"), queues.Module("receiver"), t.Number()
		sender.Do(Send("usual", 1))
		t.Expect(receiver).To(HaveReceived("usual", 1))

		response := sender.Call(RequestSync("ask", 2))
		t.Expect(response).To(HaveStatus(OK))
		t.Expect(response).To(HaveValues(2))
		t.Expect(receiver).To(HaveJust(Request, "ask", 2))

		sender.Do(Publication("level", version)...)
		t.Expect(receiver).To(HaveJust(Updated, "level", version))
		t.Expect(receiver.Do(GetRead("level", 0), ReleaseRead("level", 0))[0]).To(HaveValues(version))
	}),
)
