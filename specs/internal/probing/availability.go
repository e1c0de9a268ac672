package probing

import (
	"fmt"
	"slices"

	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
)

// SupervisorOf gives the supervisor of a component in its known state.
func (t *Probes) SupervisorOf(component string) *Module { return t.Component(component).Supervisor }

// Offer has a supervisor set a service's availability, and gives the requirers time to learn of it.
func (m *Module) Offer(service string, available bool) {
	m.t.Given("set_service_availability (P4-11.4.1-02)", func() { m.t.Expect(m.Call(SetAvailability(service, available))).To(HaveStatus(OK)) })
	m.t.Rest()
}

// FindAvailable matches a supervisor that comes to find a reference in a state.
func FindAvailable(reference string, available bool) bench.Matcher {
	return matching(func(t *Probes, m *Module) {
		t.comesToHold(fmt.Sprintf("%v: OK, and the availability of %s is %t", m, reference, available),
			func() Entry { return m.Call(GetAvailability(reference)) }, protocol.Flag(available))
	})
}

// GivenAvailability is FindAvailable as a precondition.
func (m *Module) GivenAvailability(reference string, available bool) {
	m.t.Given("availability (P4-11.4.2-02)", func() { m.t.Expect(m).To(FindAvailable(reference, available)) })
}

// BeToldAvailable matches a supervisor that is told of a state of a reference.
func BeToldAvailable(reference string, available bool) bench.Matcher {
	return matching(func(t *Probes, m *Module) {
		told := func() Journal {
			return m.Journal().Of(AvailabilityChanged, reference).Where(func(e Entry) bool { return e.holds(protocol.Flag(available)) })
		}
		t.due(t.Wait(func() bool { return len(told()) > 0 }), fmt.Sprintf("%v: is told that the availability of %s is %t", m, reference, available), m.Journal())
		t.Cite(told())
	})
}

// FreshWithout is Fresh with one peer that says nothing until the spec has it announce itself.
func (t *Probes) FreshWithout(absent *bench.Peer) {
	t.NeedsRestart()
	absent.FallSilent()
	all := t.Peers
	defer func() { t.Peers = all }()
	t.Peers = slices.DeleteFunc(slices.Clone(all), func(p *bench.Peer) bool { return p == absent })
	t.Fresh()
}
