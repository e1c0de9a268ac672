package part3

import (
	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.5.1",
	Requirement("P3-7.5.1-01", "queues a callback with the data for each publication", func(t *Probes) {
		writer, reader := t.Pair("dataNotices", "writer", "reader")
		first, second := t.Number(), t.Number()
		writer.Do(Publication("news", first)...)
		t.Expect(reader.Entry(Updated, "news")).To(HaveValues(first))

		reader.Start(Busy(), Note(1))
		reader.AwaitBusy()
		writer.Do(Publication("news", second)...)
		reader.Release()
		callbacks := reader.Entries(Updated, "news", 2)
		t.Expect(callbacks[1]).To(HaveValues(second))
		freed := reader.Entry(Note(1).Kind, "")
		t.Expect(callbacks[1].Number).In(reader.Journal()).To(BeNumerically(">", freed.Number), "the callback follows the entry point that was running")
	}),
	Requirement("P3-7.5.1-02", "lets a notifying reader read at any time, even in the callback", func(t *Probes) {
		writer, reader := t.Pair("dataNotices", "writer", "reader")
		n, get := t.Number(), GetRead("news", 0)
		reader.Do(On(Updated, "news", 1, get))
		writer.Do(Publication("news", n)...)
		reader.GivenEntry("P3-7.5.1-01", Updated, "news")
		for _, got := range []Entry{reader.Entry(get.Kind, "news"), reader.Call(GetRead("news", 1))} {
			t.Expect(got).To(HaveStatus(OK))
			t.Expect(got).To(HaveValues(n))
		}
	}),
	Requirement("P3-7.5.1-03", "counts the callback's copy against maxVersions while it runs", func(t *Probes) {
		writer, reader := t.Pair("dataNotices", "writer", "reader")
		get := GetRead("scarce", 0)
		reader.Do(On(Updated, "scarce", 1, get))
		writer.Do(Publication("scarce", t.Number())...)
		reader.GivenEntry("P3-7.5.1-01", Updated, "scarce")
		got := reader.Entry(get.Kind, "scarce")
		further := got
		for slot := uint32(1); slot < protocol.Slots && further.Returned() == OK; slot++ {
			further = reader.Call(GetRead("scarce", slot))
		}
		t.Given("the limit of maxVersions (P3-7.5-11)", func() { t.Expect(further).To(HaveStatus(ResourceNotAvailable)) })
		t.Expect(got).To(HaveStatus(ResourceNotAvailable))
	}),
)
