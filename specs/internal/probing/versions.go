package probing

import (
	"fmt"

	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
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
			t.LeansOn(freeing, func() { t.Expect(get).To(HaveStatus(OK, DataNotInitialized)) })
		}
	}
}

// AwaitVersion reads until a value has reached the reader, and gives that get. The spec fails if it never does.
func (m *Module) AwaitVersion(operation string, values ...uint32) Entry {
	allowed := fmt.Sprintf("%v: reads %s%s", m, operation, words(values, uint32(len(values))))
	return m.t.comesToHold(allowed, func() Entry { return m.ReadVersion(operation) }, values...)
}

// HaveVersion matches a reader that comes to read a value.
func HaveVersion(operation string, values ...uint32) bench.Matcher {
	return matching(func(_ *Probes, m *Module) { m.AwaitVersion(operation, values...) })
}

// SeedVersion publishes a new number and waits until a reader has it, as a precondition.
func (t *Probes) SeedVersion(writer, reader *Module, operation string) uint32 {
	n := t.Number()
	writer.Do(Publication(operation, n)...)
	t.Given("the delivery of versioned data (P3-7.5-14)", func() { t.Expect(reader).To(HaveVersion(operation, n)) })
	return n
}

// AccessGranted requires, as a precondition, that each get access gave a copy.
func (t *Probes) AccessGranted(gets ...Entry) {
	t.Given("P3-7.5-11 P3-7.5-14 P4-11.1.2.1-02 P4-11.1.2.3-02 P4-11.1.2.3-04", func() {
		for _, e := range gets {
			t.Expect(e).To(HaveStatus(OK, DataNotInitialized))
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
	t.Given("the limit of maxVersions (P3-7.5-11 P3-7.5.1-03)", func() { t.Expect(get).To(HaveStatus(ResourceNotAvailable)) })
}

// HaveNoData matches the entry of a handle whose data pointer is null.
func HaveNoData() bench.Matcher {
	return matching(func(t *Probes, e Entry) {
		t.Require(e.ID == 0, "a handle whose data pointer is null", e.Withf("with a pointer to data: %t", e.ID != 0))
	})
}

// HaveNoTimestamp matches the entry of a handle that has the default timestamp.
func HaveNoTimestamp() bench.Matcher {
	return matching(func(t *Probes, e Entry) {
		t.Require(e.Stamp == protocol.Instant{}, "a handle with the timestamp 0.000000000 s",
			e.Withf("with the timestamp %d.%09d s", e.Stamp.Seconds, e.Stamp.Nanoseconds))
	})
}
