package part6

import (
	"ecoaconf/internal/judge/wirecheck"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var (
	orderedInputs  = coded("", "0102 03040506 0708 09", 0x0102, 0x03040506, 0x0708, 0x09)
	orderedOutputs = coded("", "11 12131415 16", 0x11, 0x12131415, 0x16)
)

var _ = Clause("P6-6.1.2.2",
	Requirement("P6-6.1.2.2-07", "sends the inputs of events and requests in order", func(t *Probes) {
		probe, served, used := orderWires(t)
		t.LeansOnEventsOut()
		mark, in := t.Mark(), orderedInputs
		probe.Do(Send("served_down", in.words...), Send("used_up", in.words...))
		probe.Start(probe.Asking("used_ask", in.words...))
		request := t.Arrival(mark, used.Carrying("ask"))
		used.Reply(request)
		t.Expect(t.Arrival(mark, served.Carrying("down"))).To(havePayload(in.wire))
		t.Expect(t.Arrival(mark, used.Carrying("up"))).To(havePayload(in.wire))
		t.Expect(request).To(havePayload(in.wire))
		probe.Awaited(probe.RequestEnding("used_ask"), "used_ask", 1)
	}),

	Requirement("P6-6.1.2.2-07", "reads the inputs of events and requests in order", func(t *Probes) {
		probe, served, used := orderWires(t)
		t.LeansOnEventsIn()
		in := orderedInputs
		served.Peer.Send(Service(served.Operation("up").EUID, in.wire))
		t.Expect(probe.Entry(Event, "served_up")).To(HaveValues(in.words...))
		used.Peer.Send(Service(used.Operation("down").EUID, in.wire))
		t.Expect(probe.Entry(Event, "used_down")).To(HaveValues(in.words...))
		served.Peer.Ask(Service(served.Operation("ask").EUID, in.wire))
		t.Expect(probe.Entry(Request, "served_ask")).To(HaveValues(in.words...))
	}),

	Requirement("P6-6.1.2.2-08", "sends the outputs of a reply in order", func(t *Probes) {
		probe, served, _ := orderWires(t)
		probe.Do(Defer("served_ask"), On(Request, "served_ask", 1, RespondToLast("served_ask", orderedOutputs.words...)))
		mark := t.Mark()
		served.Ask("ask", orderedInputs.words...)
		probe.GivenEntry("P6-6.1.1.2-06", Request, "served_ask")
		t.Expect(t.Arrival(mark, served.Carrying("ask"))).To(havePayload(orderedOutputs.wire))
	}),

	Requirement("P6-6.1.2.2-08", "reads the outputs of a reply in order", func(t *Probes) {
		probe, _, used := orderWires(t)
		reply := Service(used.Operation("ask").EUID, orderedOutputs.wire)
		reply.Sequence = requestOf(t, probe, used, probe.Asking("used_ask", orderedInputs.words...)).Sequence
		used.Peer.Send(reply)
		t.Expect(probe.Entry(probe.RequestEnding("used_ask"), "used_ask")).To(HaveValues(orderedOutputs.words...))
	}),

	Requirement("P6-6.1.2.2-09", "sends versioned data as its value alone", func(t *Probes) {
		probe, served, _ := orderWires(t)
		t.Rest() // an earlier version is pushed as the service becomes available
		mark, n := t.Mark(), t.Number()
		want := []byte{byte(n >> 24), byte(n >> 16), byte(n >> 8), byte(n)}
		probe.Do(Publication("served_level", n)...)
		t.Expect(served.Carrying("level")).To(ComeAfter(mark))
		t.Wait(func() bool { return t.First(mark, served.Holding("level", n)) != nil })
		pushes := t.Since(mark, served.Carrying("level"))
		t.Expect(pushes[len(pushes)-1]).To(havePayload(want))
	}),

	Requirement("P6-6.1.2.2-09", "reads versioned data as its value alone", func(t *Probes) {
		probe, _, used := orderWires(t)
		probe.Forget()
		n := t.Number()
		used.Peer.Send(Service(used.Operation("level").EUID, []byte{byte(n >> 24), byte(n >> 16), byte(n >> 8), byte(n)}))
		t.Expect(probe.Entry(Updated, "used_level")).To(HaveValues(n))
	}),

	Observed("P6-6.1.2.2-01", wirecheck.Packing, "packs the parameters of an operation", noServicePayload),
	Observed("P6-6.1.2.2-02", wirecheck.NoTrailer, "sends nothing after the last parameter", noServicePayload),
	Observed("P6-6.1.2.2-03", wirecheck.EnumValues, "sends an enum as the value of a label", noServicePayload),
	Observed("P6-6.1.2.2-04", wirecheck.FiniteNumbers, "sends only finite numbers", noServicePayload),
	Observed("P6-6.1.2.2-05", wirecheck.ArrayBounds, "sends a variable array within its bound", noServicePayload),
	Observed("P6-6.1.2.2-06", wirecheck.ASCII, "sends characters as ASCII", noServicePayload),
)

// orderWires gives a probe that both provides and requires a service whose operations have several parameters.
func orderWires(t *Probes) (probe *Module, served, used Far) {
	probe, served, used = t.Component("serial_order").Supervisor, t.Far("serial_order/served"), t.Far("serial_order/used").SetAvailable(true)
	return probe, served, used
}

// requestOf gives the message of a request that a probe is told to make, which is a precondition.
func requestOf(t *Probes, client *Module, far Far, request Step) (m *Seen) {
	mark := t.Mark()
	client.Start(request)
	t.Given("P6-6.1.1.2-08", func() { m = t.Arrival(mark, far.Carrying("ask")) })
	return m
}
