package part4

import (
	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-10.1.2",
	Requirement("P4-10.1.2-02", "releases the callback's copy when the callback returns", func(t *Probes) {
		writer, reader := t.Pair("dataNotices", "writer", "reader")
		writer.Do(Publication("scarce", t.Number())...)
		reader.GivenEntry("P3-7.5.1-01", Updated, "scarce")
		gets := reader.Do(GetRead("scarce", 0), GetRead("scarce", 1))
		t.Expect(gets[0]).To(HaveStatus(OK))
		t.AccessLimited(gets[1])
	}),

	Requirement("P4-10.1.2-02", "holds an access while the callback runs", func(t *Probes) {
		writer, reader := t.Pair("dataNotices", "writer", "reader")
		reader.Do(On(Updated, "scarce", 1, GetRead("scarce", 0), GetRead("scarce", 1)))
		writer.Do(Publication("scarce", t.Number())...)
		reader.GivenEntry("P3-7.5.1-01", Updated, "scarce")
		gets := reader.Entries(protocol.GetRead, "scarce", 2)
		t.AccessLimited(gets[1])
		t.Expect(gets[0]).To(HaveStatus(ResourceNotAvailable))
	}),

	Requirement("P4-10.1.2-04", "gives the callback OK and the data", func(t *Probes) {
		writer, reader := t.Pair("dataNotices", "writer", "reader")
		n := t.Number()
		writer.Do(Publication("news", n)...)
		callback := reader.GivenEntry("P3-7.5.1-01", Updated, "news")
		t.Expect(callback).To(HaveStatus(OK))
		t.Expect(callback).To(HaveValues(n))
	}),
	Requirement("P4-10.1.2-03", "does not call back a reader that is not declared notifying", func(t *Probes) {
		writer, reader := t.Pair("dataNotices", "writer", "reader")
		poller := t.Component("dataNotices").Module("poller")
		t.SeedVersion(writer, poller, "news")
		reader.GivenEntry("P3-7.5.1-01", Updated, "news")
		t.Expect(poller).To(HaveJust(Updated, "news"))
	}),
	Requirement("P4-10.1.2-05", "gives RESOURCE_NOT_AVAILABLE while the reader holds all its copies", func(t *Probes) {
		t.Expect(updatedWithNoCopyLeft(t)).To(HaveStatus(ResourceNotAvailable))
	}),
)

// updatedWithNoCopyLeft publishes to a reader that holds its only copy, and gives the callback.
func updatedWithNoCopyLeft(t *Probes) Entry {
	writer, reader := t.Pair("dataNotices", "writer", "reader")
	writer.Do(Publication("scarce", t.Number())...)
	reader.GivenEntry("P3-7.5.1-01", Updated, "scarce")
	t.AccessGranted(reader.Call(GetRead("scarce", 0)))
	writer.Do(Publication("scarce", t.Number())...)
	return reader.Entries(Updated, "scarce", 2)[1]
}
