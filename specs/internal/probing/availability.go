package probing

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
)

// SupervisorOf gives the supervisor of a component in its known state.
func (t *Probes) SupervisorOf(component string) *Module { return t.Component(component).Supervisor }

// Offer has a supervisor set a service's availability, and gives the requirers time to learn of it.
func (m *Module) Offer(service string, available bool) {
	m.t.Given("set_service_availability (P4-11.4.1-02)", func() { m.t.Returns(m.Call(SetAvailability(service, available)), OK) })
	m.t.Rest()
}

// ExpectAvailability requires that a supervisor comes to find a reference in a state.
func (m *Module) ExpectAvailability(reference string, available bool) {
	t := m.t
	got, deadline := m.Call(GetAvailability(reference)), t.Now().Add(t.Patience())
	for gap := time.Millisecond; got.Returned() != OK || !got.Holds(protocol.Flag(available)); gap *= 2 {
		if t.Now().After(deadline) {
			t.Lacking(fmt.Sprintf("%v: OK, and the availability of %s is %t", m, reference, available), got)
		}
		t.Pause(gap)
		got = m.Call(GetAvailability(reference))
	}
	t.Cite(got)
}

// GivenAvailability is ExpectAvailability as a precondition.
func (m *Module) GivenAvailability(reference string, available bool) {
	m.t.Given("availability (P4-11.4.2-02)", func() { m.ExpectAvailability(reference, available) })
}

// LeansOnWithdrawal says that the spec needs a supervisor to find a reference unavailable from now on.
func (m *Module) LeansOnWithdrawal(reference string) {
	m.t.LeansOn("P4-11.4.1-02 P4-11.4.2-02", func() { m.ExpectAvailability(reference, false) })
}

// ExpectAvailabilityNotice requires that a supervisor is told of a state of a reference.
func (m *Module) ExpectAvailabilityNotice(reference string, available bool) {
	told := func() Journal {
		return m.Journal().Of(AvailabilityChanged, reference).Where(func(e Entry) bool { return e.Holds(protocol.Flag(available)) })
	}
	if !m.t.Await(m.t.Patience(), func() bool { return len(told()) > 0 }) {
		m.t.Lacking(fmt.Sprintf("%v: is told that the availability of %s is %t", m, reference, available), m.Journal())
	}
	m.t.Cite(told())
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

// Holding matches what the target sends on an operation of the wire with these values.
func (f Far) Holding(operation string, values ...uint32) bench.Pattern {
	return f.Carrying(operation).Where(fmt.Sprintf("holding %v", values), func(m *bench.Seen) bool { return slices.Equal(Words(m), values) })
}
