package part6

import (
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
			e.expectOnly(t, Event, e.service+"_up")
			e.expectOnly(t, Request, e.service+"_ask")
			e.expectOnly(t, Event, e.reference+"_down")
			e.expectOnly(t, Updated, e.reference+"_level")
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
		needToldApart(t, []*Seen{ofFirst, ofSecond})
		shared.Reply(ofSecond, 103)
		other.Reply(ofTwin, 102)
		shared.Reply(ofFirst, 101)
		t.Holds(second.Expect(protocol.RequestSync, "port_c_ask", 1)[0], 103)
		twin.ExpectExactly(Response, "", 102)
		first.ExpectExactly(Response, "", 101)
	}),

	Requirement("P6-6.1.1.2-08", "sends under the EUID of each port's own wire", func(t *Probes) {
		t.Needs(probes.AsyncRequests)
		ends, mark := likeEnds(t, "feeds"), t.Mark()
		for _, e := range ends {
			e.probe.Do(append(Publication(e.service+"_level", e.number),
				Send(e.service+"_down", e.number), Send(e.reference+"_up", e.number), RequestAsync(e.reference+"_ask", e.number))...)
			e.used.Reply(e.used.Expect(mark, holding(e.used, "ask", e.number)), 0)
			e.used.Expect(mark, holding(e.used, "up", e.number))
			e.served.Expect(mark, holding(e.served, "down", e.number))
			e.served.Expect(mark, holding(e.served, "level", e.number))
		}
		t.Rest()
		for _, e := range ends {
			for _, other := range ends {
				stray := holding(e.served, "down", other.number).Or(holding(e.served, "level", other.number)).
					Or(holding(e.used, "up", other.number)).Or(holding(e.used, "ask", other.number))
				if m := t.First(mark, stray); m != nil && other.probe != e.probe {
					t.Fail("nothing from "+other.probe.String()+" on a wire of "+e.probe.String(), m)
				}
			}
		}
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

// expectOnly requires that an entry point was called for the end's own message, and for no other.
func (e likeEnd) expectOnly(t *Probes, kind protocol.Kind, operation string) {
	e.probe.Expect(kind, operation, 1)
	calls := e.probe.Journal().Of(kind, operation)
	t.Require(len(calls) == 1 && calls[0].Holds(e.number), Textf("%v: %v %s for just %d", e.probe, kind, operation, e.number).String(), calls)
}
