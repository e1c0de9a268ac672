package part3

import (
	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.5.1",
	Requirement("P3-7.5.1-01", "queues a callback with the data for each publication", func(t *Probes) {
		writer, reader := t.DataParties("dataNotices")
		first, second := t.Number(), t.Number()
		writer.Do(Publication("news", first)...)
		t.Holds(reader.Expect(Updated, "news", 1)[0], first)

		reader.Start(Busy(), Note(1))
		reader.AwaitBusy()
		writer.Do(Publication("news", second)...)
		reader.Release()
		callbacks := reader.Expect(Updated, "news", 2)
		t.Holds(callbacks[1], second)
		freed := reader.Expect(Note(1).Kind, "", 1)[0]
		t.Require(callbacks[1].Number > freed.Number, "the callback follows the entry point that was running", reader.Journal())
	}),
	Requirement("P3-7.5.1-02", "lets a notifying reader read at any time, even in the callback", func(t *Probes) {
		writer, reader := t.DataParties("dataNotices")
		n, get := t.Number(), GetRead("news", 0)
		reader.Do(On(Updated, "news", 1, get))
		writer.Do(Publication("news", n)...)
		t.Given("P3-7.5.1-01", func() { reader.Expect(Updated, "news", 1) })
		for _, got := range []Entry{reader.Expect(get.Kind, "news", 1)[0], reader.Call(GetRead("news", 1))} {
			t.Returns(got, OK)
			t.Holds(got, n)
		}
	}),
	Requirement("P3-7.5.1-03", "counts the callback's copy against maxVersions while it runs", func(t *Probes) {
		writer, reader := t.DataParties("dataNotices")
		get := GetRead("scarce", 0)
		reader.Do(On(Updated, "scarce", 1, get))
		writer.Do(Publication("scarce", t.Number())...)
		t.Given("P3-7.5.1-01", func() { reader.Expect(Updated, "scarce", 1) })
		got := reader.Expect(get.Kind, "scarce", 1)[0]
		further := got
		for slot := uint32(1); slot < protocol.Slots && further.Returned() == OK; slot++ {
			further = reader.Call(GetRead("scarce", slot))
		}
		t.Given("the limit of maxVersions (P3-7.5-11)", func() { t.Returns(further, ResourceNotAvailable) })
		t.Returns(got, ResourceNotAvailable)
	}),
)
