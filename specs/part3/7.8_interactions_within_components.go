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
		receiver.ExpectEvents("usual", 1)

		response := sender.Call(RequestSync("ask", 2))
		t.Returns(response, OK)
		t.Holds(response, 2)
		receiver.ExpectExactly(Request, "ask", 2)

		sender.Do(Publication("level", version)...)
		receiver.ExpectExactly(Updated, "level", version)
		t.Holds(receiver.Do(GetRead("level", 0), ReleaseRead("level", 0))[0], version)
	}),
)
