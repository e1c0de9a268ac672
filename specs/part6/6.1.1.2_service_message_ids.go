package part6

import (
	. "github.com/onsi/gomega"

	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P6-6.1.1.2",
	Requirement("P6-6.1.1.2-06", "routes events, requests and data by their EUIDs", func(t *Probes) {
		ends := likeEnds(t, "ports")
		for _, e := range ends {
			e.probe.Forget()
		}
		for _, e := range ends {
			e.served.Send("up", e.number)
			e.served.Ask("ask", e.number)
			e.used.Send("down", e.number)
			e.used.Send("level", e.number)
			t.Fence()
		}
		for _, e := range ends {
			e.probe.Awaited(Updated, e.reference+"_level", 1)
			e.probe.Awaited(Request, e.service+"_ask", 1)
			e.probe.Awaited(Event, "", 2)
		}
		t.Rest()
		for _, e := range ends {
			e.getsOnly(t, Event, e.service+"_up")
			e.getsOnly(t, Request, e.service+"_ask")
			e.getsOnly(t, Event, e.reference+"_down")
			e.getsOnly(t, Updated, e.reference+"_level")
		}
	}),

	Requirement("P6-6.1.1.2-07", "routes each reply to the module that asked", func(t *Probes) {
		t.Needs(probes.AsyncRequests)
		one, two := t.Component("euids_one"), t.Component("euids_two")
		shared, other := t.Far("euids_one/port_c"), t.Far("euids_two/port_c")
		shared.SetAvailable(true)
		other.SetAvailable(true)
		first, second, twin := one.Module("first"), one.Module("second"), two.Module("first")
		ofFirst := requestOf(t, first, shared, RequestAsync("port_c_ask", 1))
		ofTwin := requestOf(t, twin, other, RequestAsync("port_c_ask", 2))
		ofSecond := requestOf(t, second, shared, RequestSync("port_c_ask", 3))
		t.Given("P6-6.1.1-19", func() { t.Expect([]*Seen{ofFirst, ofSecond}).To(beToldApart()) })
		shared.Reply(ofSecond, 103)
		other.Reply(ofTwin, 102)
		shared.Reply(ofFirst, 101)
		t.Expect(second.Entry(protocol.RequestSync, "port_c_ask")).To(HaveValues(103))
		t.Expect(twin).To(HaveJust(Response, "", 102))
		t.Expect(first).To(HaveJust(Response, "", 101))
	}),

	Requirement("P6-6.1.1.2-08", "sends under the EUID of each port's own wire", func(t *Probes) {
		t.Needs(probes.AsyncRequests)
		ends, mark := likeEnds(t, "feeds"), t.Mark()
		for _, e := range ends {
			e.probe.Do(append(Publication(e.service+"_level", e.number),
				Send(e.service+"_down", e.number), Send(e.reference+"_up", e.number), RequestAsync(e.reference+"_ask", e.number))...)
			e.used.Reply(t.Arrival(mark, e.used.Holding("ask", e.number)), 0)
			t.Expect(e.used.Holding("up", e.number)).To(ComeAfter(mark))
			t.Expect(e.served.Holding("down", e.number)).To(ComeAfter(mark))
			t.Expect(e.served.Holding("level", e.number)).To(ComeAfter(mark))
		}
		t.Rest()
		for _, e := range ends {
			for _, other := range ends {
				stray := e.served.Holding("down", other.number).Or(e.served.Holding("level", other.number)).
					Or(e.used.Holding("up", other.number)).Or(e.used.Holding("ask", other.number))
				if other.probe != e.probe {
					t.Expect(stray).To(NotComeAfter(mark))
				}
			}
		}
	}),

	Observed("P6-6.1.1.2-01", wirecheck.OperationID, "sends service messages under the ID map's EUIDs", noServiceMessage),

	Requirement("P6-6.1.1.2-02", "routes a request by its EUID, and the reply back", func(t *Bench) {
		t.EachEnding(true, func(call Call, ending *Seen) {
			t.Expect(ending).To(Match(Carrying(call.WireOperation).To(call.Peer)))
		})
	}),
)

// likeEnd is one of four modules whose wires differ in nothing but their EUIDs.
type likeEnd struct {
	probe              *Module
	service, reference string
	served, used       Far
	number             uint32 // carried by its messages alone
}

func likeEnds(t *Probes, stem string) []likeEnd {
	var ends []likeEnd
	for _, c := range []string{stem + "_one", stem + "_two"} {
		for _, names := range [][3]string{{"first", "port_a", "port_c"}, {"second", "port_b", "port_d"}} {
			ends = append(ends, likeEnd{
				t.Component(c).Module(names[0]), names[1], names[2], t.Far(c + "/" + names[1]), t.Far(c + "/" + names[2]), t.Number(),
			})
		}
	}
	for _, e := range ends {
		e.used.SetAvailable(true)
	}
	return ends
}

// getsOnly requires that an entry point was called for the end's own message, and for no other.
func (e likeEnd) getsOnly(t *Probes, kind protocol.Kind, operation string) {
	t.Expect(e.probe).To(HaveEntries(kind, operation, 1))
	t.Expect(e.probe.Journal().Of(kind, operation)).
		To(HaveExactElements(HaveField("Values", HaveExactElements(e.number))), "%v: %v %s for just %d", e.probe, kind, operation, e.number)
}
