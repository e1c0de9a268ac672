package part4

import (
	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-10.1",
	Requirement("P4-10.1-02", "lets each entry point call the container", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver, other := queues.Module("sender"), queues.Module("receiver"), queues.Module("other")
		for _, entry := range []struct {
			kind      protocol.Kind
			operation string
			cause     []Step
		}{
			{Event, "usual", []Step{Send("usual", 1)}},
			{Request, "ask", []Step{RequestSync("ask", 1)}},
			{Updated, "level", Publication("level", t.Number())},
		} {
			n := t.Number()
			receiver.Forget()
			other.Forget()
			receiver.Do(On(entry.kind, entry.operation, 1, append(Publication("outcome", n), Send("echo", n), RequestSync("check", n))...))
			sender.Do(entry.cause...)
			receiver.GivenEntry("P3-7.8-01 P3-7.5.1-01", entry.kind, entry.operation)
			t.Expect(receiver.Entry(protocol.RequestSync, "check")).To(HaveStatus(OK))
			t.Expect(other).To(HaveReceived("echo", n))
			t.Expect(other.Do(GetRead("outcome", 0), ReleaseRead("outcome", 0))[0]).To(HaveValues(n))
		}
	}),
)
