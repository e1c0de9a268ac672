package part6

import (
	. "github.com/onsi/gomega"

	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P6-6.1",
	refused("sync", "a synchronous"),
	refused("async", "an asynchronous"),

	Requirement("P6-6.1.2.1-34", "takes a datum with no payload for no value", func(t *Probes) {
		reader, far, n := t.Component("hub").Module("client"), t.Far("hub/steady").SetAvailable(true), t.Number()
		far.Send("level", n)
		t.Given("P6-6.1.1.2-06", func() { t.Expect(reader).To(HaveVersion("steady_level", n)) })
		reader.Drain()
		for _, datum := range []string{"level", "unwritten"} {
			far.Peer.Send(Service(far.Operation(datum).EUID, nil))
		}
		values := append(reader.Settled().Of(Updated, ""), reader.ReadVersion("steady_level"), reader.ReadVersion("steady_unwritten"))
		t.Expect(values.Where(func(e Entry) bool { return e.Returned() == OK && (e.Name != "steady_level" || e.Value() != n) })).
			To(BeEmpty(), "no value but the one that was published")
		n = t.Number()
		far.Send("level", n)
		t.Expect(reader).To(HaveVersion("steady_level", n))
	}),
)

// refused answers a request with each error message. Only an asynchronous client can have another open meanwhile.
func refused(style, words string) Spec {
	return Requirement("P6-6.1.1.1-05", "gives NO_RESPONSE for "+words+" request that the server's platform refuses", func(t *Probes) {
		client, far := t.Component(style+"Calls").Module("client"), t.Far(style+"Calls/distant")
		begin := func(operation string) (request *PendingRequest, sent *Seen) {
			mark := t.Mark()
			request = client.BeginRequest("distant_"+operation, 1)
			t.Given("P6-6.1.1.2-08", func() { sent = t.Arrival(mark, far.Carrying(operation)) })
			return request, sent
		}
		for _, kind := range []eli.MessageType{eli.ServiceNotAvailable, eli.UnknownOperation} {
			far.SetAvailable(true)
			finishOther := func() {}
			if style == "async" {
				other, sent := begin("ask")
				finishOther = func() {
					far.Reply(sent, 7)
					t.Expect(other).To(BeAnswered(7))
				}
			}
			request, sent := begin("brief")
			refusal := Management(kind, sent.Operation.EUID)
			refusal.Sequence = sent.Sequence
			far.Peer.Send(refusal)
			t.Expect(request).To(GetNoResponse())
			finishOther()
		}
	})
}
