package part6

import (
	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1.1.2",
	Observed("P6-6.1.1.2-01", wirecheck.OperationID, "sends service messages under the ID map's EUIDs", noServiceMessage),

	Requirement("P6-6.1.1.2-02", "routes a request by its EUID, and the reply back", func(t *Bench) {
		replies := 0
		for _, call := range t.NeedsCalls(true) {
			mark := t.Mark()
			_, m := t.Invoke(call)
			if m == nil {
				continue // the application need not reply
			}
			service := call.Wire.Service
			if m.Content.Type == eli.ServiceNotAvailable && (!t.States(call.Peer)[service] || t.First(mark, Stating(service, false)) != nil) {
				continue // the application made it unavailable meanwhile
			}
			reply := Carrying(call.WireOperation).To(call.Peer)
			t.Require(reply.Match(m), reply.What, m)
			replies++
		}
		if replies == 0 {
			t.Inconclusive("no request that was invoked drew a reply")
		}
	}),
)
