package part4

import (
	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-11.1.2",
	Requirement("P4-11.1.2-02", "stamps a handle with the time at which its version was published", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		n, clocks := t.Number(), writer.StampClocks()
		t.AccessGranted(writer.Do(GetWrite("single", 0), Poke("single", 0, n))[0])
		t.Pause(5 * clocks.Step())
		published := writer.Call(PublishWrite("single", 0))
		t.Pause(5 * clocks.Step())
		var read Entry
		t.Given("P3-7.5-14", func() { read = reader.AwaitVersion("single", n) })
		write := writer.Call(GetWrite("single", 0))
		t.AccessGranted(write)
		for _, got := range []Entry{read, write} {
			t.Expect(got).To(BeStamped(clocks, published, published, "within the call that published the version"))
		}
	}),
	Requirement("P4-11.1.2-02", "stamps an unchanged value anew, and a cancelled write not at all", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		clocks, n := writer.StampClocks(), t.SeedVersion(writer, reader, "single")
		t.Pause(5 * clocks.Step())
		calls := writer.Do(GetWrite("single", 0), PublishWrite("single", 0))
		t.AccessGranted(calls[0])
		t.Pause(5 * clocks.Step())
		writer.Do(GetWrite("single", 0), CancelWrite("single", 0))
		t.Rest()
		var read Entry
		t.Given("P3-7.5-14", func() { read = reader.AwaitVersion("single", n) })
		t.Expect(read).To(BeStamped(clocks, calls[1], calls[1], "within the call that published the value again"))
	}),

	Requirement("P4-11.1.2.1-07", "leaves the default timestamp in the handle of a failed read", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		t.SeedVersion(writer, reader, "single")
		t.Expect(reader.AccessRefused(GetRead)).To(HaveNoTimestamp())
	}),

	Requirement("P4-11.1.2.2-02", "frees a released copy for the next read", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		writer.Do(Publication("single", t.Number())...)
		t.Rest()
		dataAccessEnds(t, reader, GetRead, ReleaseRead)
	}),
	Requirement("P4-11.1.2.2-02", "frees whichever of several copies is released", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		t.SeedVersion(writer, reader, "triple")
		dataPlacesReturn(t, reader, GetRead, ReleaseRead)
	}),
	Requirement("P4-11.1.2.4-02", "frees whichever of several copies is cancelled", func(t *Probes) {
		dataPlacesReturn(t, t.Component("dataStore").Module("writer"), GetWrite, CancelWrite)
	}),
	Requirement("P4-11.1.2.5-03", "frees whichever of several copies is published", func(t *Probes) {
		dataPlacesReturn(t, t.Component("dataStore").Module("writer"), GetWrite, PublishWrite)
	}),
	Requirement("P4-11.1.2.2-03", "refuses to release a handle twice", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		t.SeedVersion(writer, reader, "single")
		dataHandleSpent(t, reader, GetRead("single", 0), ReleaseRead("single", 0), ReleaseRead("single", 0))
	}).In(Disruptive),

	Requirement("P4-11.1.2.3-02", "gives a writer OK and a copy of the latest version to change", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		n, changed := t.SeedVersion(writer, reader, "single"), t.Number()
		calls := writer.Do(GetWrite("single", 0), Poke("single", 0, changed), Peek("single", 0))
		t.Expect(calls[0]).To(HaveStatus(OK))
		t.Expect(calls[0]).To(HaveValues(n))
		t.Expect(calls[2]).To(HaveValues(changed))
	}),
	Requirement("P4-11.1.2.3-02", "gives a writer the version that another writer published last", func(t *Probes) {
		writer, reader := t.Pair("dataJoint", "writer", "reader")
		writers := []*Module{writer, t.Component("dataJoint").Module("cowriter"), writer}
		for i, m := range writers[:2] {
			n := t.SeedVersion(m, reader, "level")
			t.Rest()
			got := writers[i+1].Do(GetWrite("level", 0), CancelWrite("level", 0))[0]
			t.Expect(got).To(HaveStatus(OK))
			t.Expect(got).To(HaveValues(n))
		}
	}),
	Requirement("P4-11.1.2.3-06", "counts a copy of data that was never written", func(t *Probes) {
		writer, _ := t.Pair("dataStore", "writer", "reader")
		gets := writer.Do(GetWrite("blank", 0), GetWrite("blank", 1))
		t.AccessGranted(gets[0])
		t.Expect(gets[1]).To(HaveStatus(ResourceNotAvailable))
	}),
	Requirement("P4-11.1.2.3-03", "gives each write access memory of its own", func(t *Probes) {
		writer, _ := t.Pair("dataStore", "writer", "reader")
		first, second := t.Number(), t.Number()
		t.AccessGranted(writer.Do(GetWrite("triple", 0), GetWrite("triple", 1))...)
		writer.Do(Poke("triple", 0, first), Poke("triple", 1, second))
		t.Expect(writer.Call(Peek("triple", 0))).To(HaveValues(first))
		t.Expect(writer.Do(CancelWrite("triple", 0), Peek("triple", 1))[1]).To(HaveValues(second))
	}),
	Requirement("P4-11.1.2.3-04", "gives DATA_NOT_INITIALIZED and a usable handle for data that was never written", func(t *Probes) {
		writer, _ := t.Pair("dataStore", "writer", "reader")
		calls := writer.Do(GetWrite("blank", 0), Poke("blank", 0, 5), Peek("blank", 0), CancelWrite("blank", 0))
		t.Expect(calls[0]).To(HaveStatus(DataNotInitialized))
		t.Expect(calls[2]).To(HaveValues(5))
	}),
	Requirement("P4-11.1.2.3-07", "leaves the default timestamp in the handle of a failed write access", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		t.SeedVersion(writer, reader, "single")
		t.Expect(writer.AccessRefused(GetWrite)).To(HaveNoTimestamp())
	}),
	Requirement("P4-11.1.2.3-08", "holds nothing for a write access that failed", func(t *Probes) {
		writer, _ := t.Pair("dataStore", "writer", "reader")
		calls := writer.Do(GetWrite("single", 0), CancelWrite("single", 0), GetWrite("single", 0))
		t.AccessGranted(calls[0])
		t.Given("P4-11.1.2.4-02", func() { t.Expect(calls[2]).To(HaveStatus(OK, DataNotInitialized)) })
		t.Given("P4-11.1.2.3-06", func() { t.Expect(writer.Call(GetWrite("single", 1))).To(HaveStatus(ResourceNotAvailable)) })
		t.Expect(writer.Do(CancelWrite("single", 0), GetWrite("single", 2))[1]).To(HaveStatus(OK, DataNotInitialized))
	}),

	Requirement("P4-11.1.2.4-02", "frees a cancelled copy for the next write", func(t *Probes) {
		writer, _ := t.Pair("dataStore", "writer", "reader")
		dataAccessEnds(t, writer, GetWrite, CancelWrite)
	}),
	Requirement("P4-11.1.2.4-04", "refuses to cancel a handle that was cancelled or published", func(t *Probes) {
		writer, _ := t.Pair("dataStore", "writer", "reader")
		dataHandleSpent(t, writer, GetWrite("single", 0), CancelWrite("single", 0), CancelWrite("single", 0))
		dataHandleSpent(t, writer, GetWrite("single", 0), PublishWrite("single", 0), CancelWrite("single", 0))
	}).In(Disruptive),

	Requirement("P4-11.1.2.5-02", "returns OK for a publication, inside a component and on a service", func(t *Probes) {
		writer, _ := t.Pair("dataStore", "writer", "reader")
		dataPublishes(t, writer, "single")
		dataPublishes(t, t.SupervisorOf("dataSource"), "level")
	}),

	Requirement("P4-11.1.2.5-03", "frees a published copy for the next write", func(t *Probes) {
		writer, _ := t.Pair("dataStore", "writer", "reader")
		dataAccessEnds(t, writer, GetWrite, PublishWrite)
	}),
	Requirement("P4-11.1.2.5-04", "refuses to publish a handle that was cancelled or published", func(t *Probes) {
		writer, _ := t.Pair("dataStore", "writer", "reader")
		dataHandleSpent(t, writer, GetWrite("single", 0), CancelWrite("single", 0), PublishWrite("single", 0))
		dataHandleSpent(t, writer, GetWrite("single", 0), PublishWrite("single", 0), PublishWrite("single", 0))
	}).In(Disruptive),
	Requirement("P4-11.1.2.5-04", "publishes nothing through a handle that was cancelled", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		n := t.SeedVersion(writer, reader, "single")
		t.AccessGranted(writer.Do(GetWrite("single", 0), Poke("single", 0, t.Number()), CancelWrite("single", 0))[0])
		t.Given("P3-7.5-09", func() { t.Rest(); t.Expect(reader.ReadVersion("single")).To(HaveValues(n)) })
		writer.Dare(PublishWrite("single", 0))
		t.Rest()
		t.Expect(reader.ReadVersion("single")).To(HaveValues(n))
		dataAccessEnds(t, writer, GetWrite, CancelWrite)
	}).In(Disruptive),
	dataSpentBesideOpen("P4-11.1.2.2-03", "reader", GetRead, ReleaseRead),
	dataSpentBesideOpen("P4-11.1.2.4-04", "writer", GetWrite, CancelWrite),
	dataSpentBesideOpen("P4-11.1.2.5-04", "writer", GetWrite, PublishWrite),
	Requirement("P4-11.1.2.5-05", "returns OK to a writer although a reader's queue is full", func(t *Probes) {
		const beyondFifoSize = 10
		writer, reader := t.Pair("dataNotices", "writer", "reader")
		t.Given("P4-11.1.2.5-02", func() { dataPublishes(t, writer, "news") })
		reader.Hold()
		for range beyondFifoSize {
			calls := writer.Do(Publication("news", t.Number())...)
			t.AccessGranted(calls[0])
			t.Expect(calls[2]).To(HaveStatus(OK))
		}
		reader.Release()
		t.Given("the limit of a queue (P3-7.2-04 P3-7.2-07)", func() {
			told := reader.Settled().Of(Updated, "news")
			t.Expect(len(told)).In(told).To(BeNumerically("<=", beyondFifoSize), "some publications not notified, since the reader was busy")
		})
	}),
)

func dataPublishes(t *Probes, writer *Module, operation string) {
	calls := writer.Do(Publication(operation, t.Number())...)
	t.AccessGranted(calls[0])
	t.Expect(calls[2]).To(HaveStatus(OK))
}

// dataAccessEnds requires that a call ends the only access that an operation allows, so that another can begin.
func dataAccessEnds(t *Probes, m *Module, get, end func(operation string, slot uint32) Step) {
	calls := m.Do(get("single", 0), end("single", 0), get("single", 1), get("single", 2))
	t.AccessGranted(calls[0])
	if calls[1].Kind != protocol.PublishWrite { // whose status has a requirement of its own
		t.Expect(calls[1]).To(HaveStatus(OK))
	}
	t.Expect(calls[2]).To(HaveStatus(OK, DataNotInitialized))
	t.AccessLimited(calls[3])
}

// dataPlacesReturn requires that, with all three accesses open, the end of any makes room for just one.
func dataPlacesReturn(t *Probes, m *Module, get, end func(operation string, slot uint32) Step) {
	calls := m.Do(get("triple", 0), get("triple", 1), get("triple", 2), get("triple", 3))
	t.AccessGranted(calls[:3]...)
	t.AccessLimited(calls[3])
	for _, slot := range []uint32{1, 0, 2, 1} {
		calls = m.Do(end("triple", slot), get("triple", slot), get("triple", 3))
		t.Expect(calls[1]).To(HaveStatus(OK, DataNotInitialized))
		t.Expect(calls[2]).To(HaveStatus(ResourceNotAvailable))
	}
}

func dataSpentBesideOpen(id, user string, get, end func(operation string, slot uint32) Step) Spec {
	return Requirement(id, "refuses a spent handle while another is open, and leaves that one open", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		t.SeedVersion(writer, reader, "triple")
		m := t.Component("dataStore").Module(user)
		t.AccessGranted(m.Call(get("triple", 1)))
		dataHandleSpent(t, m, get("triple", 0), end("triple", 0), end("triple", 0))
		t.Expect(m.Call(end("triple", 1))).To(HaveStatus(OK))
	}).In(Disruptive)
}

// dataHandleSpent requires that a handle is refused once its access has ended.
func dataHandleSpent(t *Probes, m *Module, get, end, reuse Step) {
	calls := m.Do(get, end)
	t.AccessGranted(calls[0])
	t.Given("P4-11.1.2.2-02 P4-11.1.2.4-02 P4-11.1.2.5-02", func() { t.Expect(calls[1]).To(HaveStatus(OK)) })
	t.Expect(m.Dare(reuse)).To(HaveStatus(InvalidHandle))
}
