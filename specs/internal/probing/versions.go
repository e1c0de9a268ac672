package probing

import (
	"fmt"
	"time"

	"ecoaconf/probes/protocol"
)

// ReadVersion gets and releases a read access through the last handle, and gives the entry of the get.
func (m *Module) ReadVersion(operation string) Entry {
	const slot = protocol.Slots - 1
	got := m.quietly(GetRead(operation, slot))[0]
	m.t.leansOnCopies(got)
	if got.Returned() == OK {
		m.quietly(ReleaseRead(operation, slot))
	}
	return got
}

// leansOnCopies keeps a get that was refused for want of a copy, as after a leak, from failing what it was for.
func (t *Probes) leansOnCopies(gets ...Entry) {
	const freeing = "P3-7.5-05 P3-7.5-11 P3-8.1.5-03 P4-10.1.2-02 P4-11.1.2.2-02 P4-11.1.2.3-08 P4-11.1.2.4-02 P4-11.1.2.5-03"
	for _, get := range gets {
		if get.Returned() == ResourceNotAvailable {
			t.LeansOn(freeing, func() { t.Returns(get, OK, DataNotInitialized) })
		}
	}
}

// ExpectVersion requires that a reader comes to read a value, since a publication may take time to reach it.
func (m *Module) ExpectVersion(operation string, values ...uint32) Entry {
	t := m.t
	got, deadline := m.ReadVersion(operation), t.Now().Add(t.Patience())
	for gap := time.Millisecond; got.Returned() != OK || !got.Holds(values...); gap *= 2 {
		if t.Now().After(deadline) {
			t.Lacking(fmt.Sprintf("%v: reads %s%s", m, operation, words(values, uint32(len(values)))), got)
		}
		t.Pause(gap)
		got = m.ReadVersion(operation)
	}
	t.Cite(got)
	return got
}

// SeedVersion publishes a new number and waits until a reader has it, as a precondition.
func (t *Probes) SeedVersion(writer, reader *Module, operation string) uint32 {
	n := t.Number()
	writer.Do(Publication(operation, n)...)
	t.Given("the delivery of versioned data (P3-7.5-14)", func() { reader.ExpectVersion(operation, n) })
	return n
}

// DataParties gives the modules called writer and reader of a component.
func (t *Probes) DataParties(component string) (writer, reader *Module) {
	c := t.Component(component)
	return c.Module("writer"), c.Module("reader")
}

// AccessGranted requires, as a precondition, that each get access gave a copy.
func (t *Probes) AccessGranted(gets ...Entry) {
	t.Given("P3-7.5-11 P3-7.5-14 P4-11.1.2.1-02 P4-11.1.2.3-02 P4-11.1.2.3-04", func() {
		for _, e := range gets {
			t.Returns(e, OK, DataNotInitialized)
		}
	})
}

// AccessRefused opens accesses to the data "single" until one is refused, as a precondition, and gives that entry.
func (m *Module) AccessRefused(get func(operation string, slot uint32) Step) Entry {
	e := m.Call(get("single", 0))
	for slot := uint32(1); slot < protocol.Slots && (slot == 1 || e.Returned() != ResourceNotAvailable); slot++ {
		m.t.AccessGranted(e)
		e = m.Call(get("single", slot))
	}
	m.t.AccessLimited(e)
	return e
}

// AccessLimited requires, as a precondition, that a get beyond maxVersions was refused. Where there is no
// such limit, nothing shows whether an access is open.
func (t *Probes) AccessLimited(get Entry) {
	t.Given("the limit of maxVersions (P3-7.5-11 P3-7.5.1-03)", func() { t.Returns(get, ResourceNotAvailable) })
}

// HandleIsNull requires that a handle points to no data.
func (t *Probes) HandleIsNull(e Entry) {
	if e.ID != 0 {
		t.Fail("a handle whose data pointer is null", e.Withf("with a pointer to data"))
	}
	t.Saw(fmt.Sprintf("%v, with a null pointer", e))
}

// HandleIsUnstamped requires that a handle has the default timestamp.
func (t *Probes) HandleIsUnstamped(e Entry) {
	t.Require(e.Stamp == protocol.Instant{}, "a handle with the timestamp 0.000000000 s",
		e.Withf("with the timestamp %d.%09d s", e.Stamp.Seconds, e.Stamp.Nanoseconds))
}
