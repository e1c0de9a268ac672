package part3

import (
	"slices"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.5",
	Requirement("P3-7.5-14 P4-11.1.2.5-02", "brings a publication to readers in the component, in another, and on another platform", func(t *Probes) {
		source, sink := t.Component("dataSource"), t.Component("dataSink").Supervisor
		far, n, mark := t.Far("dataDistant/source"), t.Number(), t.Mark()
		source.Supervisor.Do(Publication("level", n)...)
		t.Expect(source.Module("reader")).To(HaveVersion("level", n))
		t.Expect(sink).To(HaveVersion("nearby_level", n))
		t.Expect(far.Holding("level", n)).To(ComeAfter(mark))
	}),
	Requirement("P3-7.5-14", "brings another platform's publication to a reader", func(t *Probes) {
		sink, far, n := t.Component("dataSink").Supervisor, t.Far("dataSink/distant"), t.Number()
		far.SetAvailable(true)
		far.Send("level", n)
		t.Expect(sink).To(HaveVersion("distant_level", n))
	}),
	Requirement("P3-7.5-14", "brings the publications of each of two writers to a reader", func(t *Probes) {
		writer, reader := t.Pair("dataJoint", "writer", "reader")
		for _, m := range []*Module{writer, t.Component("dataJoint").Module("cowriter")} {
			n := t.Number()
			m.Do(Publication("level", n)...)
			t.Expect(reader).To(HaveVersion("level", n))
		}
	}),
	Requirement("P3-7.5-02 P4-11.1.2.1-02", "gives each new read the latest version, though an older one is still held", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		t.SeedVersion(writer, reader, "triple")
		t.AccessGranted(reader.Call(GetRead("triple", 0)))
		older, latest := t.Number(), t.Number()
		writer.Do(slices.Concat(Publication("triple", older), Publication("triple", latest))...)
		t.Expect(reader).To(HaveVersion("triple", latest))
		t.Expect(reader.ReadVersion("triple")).To(HaveValues(latest))
	}),
	Requirement("P3-7.5-03", "leaves open copies as they were when a new version is published", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		old := t.SeedVersion(writer, reader, "triple")
		t.AccessGranted(reader.Call(GetRead("triple", 0)), writer.Call(GetWrite("triple", 0)))
		t.SeedVersion(writer, reader, "triple")
		t.Expect(reader.Call(Peek("triple", 0))).To(HaveValues(old))
		t.Expect(writer.Call(Peek("triple", 0))).To(HaveValues(old))
	}),
	Requirement("P3-7.5-04 P4-11.1.2.1-03", "loses the changes that a reader makes to its copy", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		n := t.SeedVersion(writer, reader, "single")
		t.AccessGranted(reader.Do(GetRead("single", 0), Poke("single", 0, t.Number()), ReleaseRead("single", 0))[0])
		t.Rest()
		t.Expect(reader.ReadVersion("single")).To(HaveValues(n))
		t.Expect(writer.Call(GetWrite("single", 0))).To(HaveValues(n))
	}),
	Requirement("P3-7.5-05", "serves readers and writers while others hold the data", func(t *Probes) {
		writer, reader := t.Pair("dataJoint", "writer", "reader")
		cowriter := t.Component("dataJoint").Module("cowriter")
		t.SeedVersion(cowriter, reader, "level")
		t.SeedVersion(writer, reader, "level")
		unhindered := func(m *Module, steps ...Step) {
			script := m.Start(steps...)
			t.Expect(script).To(Finish("while other modules hold the data"))
			for _, call := range script.Wait() {
				if call.Kind == protocol.PublishWrite && call.Returned() != OK {
					t.LeansOn("P4-11.1.2.5-02", func() {
						writer.Do(CancelWrite("level", 0))
						reader.Do(ReleaseRead("level", 0))
						t.Expect(m.Do(Publication("level", t.Number())...)[2]).To(HaveStatus(OK))
					})
				}
				t.Expect(call).To(HaveStatus(OK))
			}
		}
		t.AccessGranted(writer.Call(GetWrite("level", 0)))
		unhindered(reader, GetRead("level", 0))
		unhindered(cowriter, GetWrite("level", 0), PublishWrite("level", 0))
		unhindered(writer, PublishWrite("level", 0))
	}),
	Requirement("P3-7.5-06 P4-11.1.2.1-04", "gives NO_DATA and a null pointer for data that was never published", func(t *Probes) {
		_, reader := t.Pair("dataStore", "writer", "reader")
		got := reader.Call(GetRead("unwritten", 0))
		t.Expect(got).To(HaveStatus(NoData))
		t.Expect(got).To(HaveNoData())
	}),
	Requirement("P3-7.5-07", "stamps the versions of two writers in the order of their publication", func(t *Probes) {
		writer, reader := t.Pair("dataJoint", "writer", "reader")
		cowriter, first, second := t.Component("dataJoint").Module("cowriter"), t.Number(), t.Number()
		clocks := writer.StampClocks()
		gap := 3 * clocks.Step()
		// The writer that begins first publishes last.
		t.AccessGranted(cowriter.Do(GetWrite("level", 0), Poke("level", 0, second))[0])
		t.Pause(gap)
		var earlier, later Entry
		t.Given("P3-7.5-14 P3-7.5-20", func() {
			writer.Do(Publication("level", first)...)
			earlier = reader.AwaitVersion("level", first)
			t.Pause(gap)
			cowriter.Do(PublishWrite("level", 0))
			later = reader.AwaitVersion("level", second)
		})
		apart := later.Stamp.Sub(earlier.Stamp)
		if apart <= 0 {
			clocks.Excuse(later.Stamp)
		}
		t.Expect(apart).In(Textf("its timestamp differs by %v", apart)).To(BeNumerically(">", 0), "a later timestamp on the later publication")
	}),
	overtakenWrite("the same writer", "dataStore", "writer", "triple"),
	overtakenWrite("another writer", "dataJoint", "cowriter", "level"),
	Requirement("P3-7.5-08", "hides a writer's changes until it publishes", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		old, changed := t.SeedVersion(writer, reader, "single"), t.Number()
		t.AccessGranted(writer.Do(GetWrite("single", 0), Poke("single", 0, changed))[0])
		t.Rest()
		t.Expect(reader.ReadVersion("single")).To(HaveValues(old))
		writer.Do(PublishWrite("single", 0))
		t.Given("P3-7.5-14", func() { t.Expect(reader).To(HaveVersion("single", changed)) })
	}),
	Requirement("P3-7.5-09 P4-11.1.2.4-03", "drops the changes of a cancelled write", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		n := t.SeedVersion(writer, reader, "single")
		t.AccessGranted(writer.Do(GetWrite("single", 0), Poke("single", 0, t.Number()), CancelWrite("single", 0))[0])
		t.Rest()
		t.Expect(reader.ReadVersion("single")).To(HaveValues(n))
		again := writer.Call(GetWrite("single", 0))
		t.AccessGranted(again)
		t.Expect(again).To(HaveValues(n))
	}),
	Requirement("P3-7.5-01", "shows a reader only whole versions while a writer publishes", func(t *Probes) {
		writer, reader := t.Pair("dataJoint", "writer", "reader")
		if !t.Try(func() { t.SeedVersion(writer, reader, "level") }) { // either will do
			writer = t.Component("dataJoint").Module("cowriter")
		}
		dataStaysWhole(t, reader, writer)
	}),

	Requirement("P3-7.5-10", "shows a reader only whole versions while two writers publish", func(t *Probes) {
		writer, reader := t.Pair("dataJoint", "writer", "reader")
		dataStaysWhole(t, reader, writer, t.Component("dataJoint").Module("cowriter"))
	}),

	Requirement("P3-7.5-11 P4-11.1.2.1-06", "allows a reader maxVersions accesses, and one by default", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		dataLimits(t, writer, reader, reader, GetRead)
	}),
	Requirement("P3-7.5-11 P4-11.1.2.3-06", "allows a writer maxVersions accesses, and one by default", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		dataLimits(t, writer, reader, writer, GetWrite)
	}),
	Requirement("P3-7.5-12", "gives a null handle when it can make no more copies", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		t.SeedVersion(writer, reader, "single")
		t.Expect(reader.AccessRefused(GetRead)).To(HaveNoData())
		t.Expect(writer.AccessRefused(GetWrite)).To(HaveNoData())
	}),
	Requirement("P3-7.5-06 P4-11.1.2.1-04", "still has no data after failed reads and cancelled writes", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		for range 2 {
			t.AccessGranted(writer.Do(GetWrite("blank", 0), CancelWrite("blank", 0))[0])
			t.Rest()
			t.Expect(reader.Call(GetRead("blank", 0))).To(HaveStatus(NoData))
		}
	}),
	Requirement("P3-7.5-03", "keeps each of several open copies through a long run of publications", func(t *Probes) {
		const batch, batches = 33, 8 // more than a byte can count
		writer, reader := t.Pair("dataStore", "writer", "reader")
		var held []uint32
		for slot := range uint32(2) {
			held = append(held, t.SeedVersion(writer, reader, "triple"))
			t.AccessGranted(reader.Call(GetRead("triple", slot)))
		}
		t.SeedVersion(writer, reader, "triple")
		for range batches {
			t.AccessGranted(writer.Do(slices.Repeat([]Step{GetWrite("triple", 0), PublishWrite("triple", 0)}, batch)...).Of(protocol.GetWrite, "")...)
			writer.Forget()
		}
		t.SeedVersion(writer, reader, "triple")
		t.Expect(reader.Call(Peek("triple", 0))).To(HaveValues(held[0]))
		t.Expect(reader.Do(ReleaseRead("triple", 0), GetRead("triple", 0), Peek("triple", 1))[2]).To(HaveValues(held[1]))
	}),
	Requirement("P3-7.5-21", "brings the publications of each of three writers to three readers", crowdPublishes),
	Requirement("P3-7.5-14", "makes the copy that is published last the latest, whichever was opened first", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		numbers := []uint32{t.Number(), t.Number(), 0}
		for slot, n := range numbers {
			t.AccessGranted(writer.Do(GetWrite("triple", uint32(slot)), Poke("triple", uint32(slot), n))[0])
		}
		for _, slot := range []uint32{1, 2, 0} {
			writer.Do(PublishWrite("triple", slot))
			t.Expect(reader).To(HaveVersion("triple", numbers[slot]))
		}
	}),
	Requirement("P3-7.5-19", "takes zero as a first value, after reads that found none", func(t *Probes) {
		writer, reader := t.Pair("inlets", "sender", "receiver")
		if reader.ReadVersion("fresh").Returned() != NoData { // an earlier attempt or run has published it
			t.NeedsRestart()
			t.Fresh()
			writer, reader = t.Pair("inlets", "sender", "receiver")
		}
		for _, get := range reader.Do(GetRead("fresh", 0), GetRead("fresh", 1)) {
			t.Given("P3-7.5-06", func() { t.Expect(get).To(HaveStatus(NoData)) })
		}
		t.AccessGranted(writer.Do(Publication("fresh", 0)...)[0])
		t.Rest()
		t.Expect(reader.Call(GetRead("fresh", 0)).Returned()).In(reader.Journal()).OnSomeAttempt().To(Equal(OK), "a read with OK")
		t.Expect(reader.Call(Peek("fresh", 0))).To(HaveValues(0))
		t.Expect(writer.Call(GetWrite("fresh", 0))).To(HaveStatus(OK))
		t.AccessLimited(reader.Call(GetRead("fresh", 1)))
	}).In(Rough),
	Requirement("P3-7.5-15", "carries publications between protection domains", func(t *Probes) { dataApart(t, "domains") }),
	Requirement("P3-7.5-16", "carries publications between computing nodes", func(t *Probes) { dataApart(t, "nodes") }),
	Requirement("P3-7.5-17", "keeps the data up to date for a reader that is full or stopped", func(t *Probes) {
		in := inletsOf(t).of(Updated)
		latest := func(resume func()) {
			n := t.Number()
			in.send(n)
			resume()
			for _, l := range in.links {
				t.Expect(in.receiver).To(HaveVersion(l.operation, n))
			}
		}
		t.Given("P3-7.5-14", func() { latest(func() {}) })
		in.receiver.Hold()
		in.send(t.Number())
		in.send(t.Number())
		latest(in.receiver.Release)
		for _, state := range []State{Ready, Idle} {
			t.Component("inlets").Bring(state, "receiver")
			latest(in.receiver.Resume)
		}
	}),
	Requirement("P3-7.5-18", "gives each of three readers copies of its own", func(t *Probes) {
		crowd := t.Component("crowd")
		readers := []*Module{crowd.Module("left"), crowd.Module("middle"), crowd.Module("right")}
		n := t.SeedVersion(crowd.Module("second"), readers[0], "polled")
		t.Rest()
		for i, m := range readers {
			calls := m.Do(GetRead("polled", 0), GetRead("polled", 1), GetRead("polled", 2), Poke("polled", 0, uint32(i)))
			for _, get := range calls[:2] {
				t.Expect(get).To(HaveStatus(OK))
				t.Expect(get).To(HaveValues(n))
			}
			t.AccessLimited(calls[2])
		}
		for i, m := range readers {
			t.Expect(m.Call(Peek("polled", 0))).To(HaveValues(uint32(i)))
			t.Expect(m.Call(Peek("polled", 1))).To(HaveValues(n))
		}
	}),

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

	Requirement("P3-7.5.1-03", "has just maxVersions copies after callbacks that could have none", func(t *Probes) {
		writer, reader := t.Pair("dataNotices", "writer", "reader")
		t.SeedVersion(writer, reader, "scarce")
		t.AccessLimited(reader.Drain().Do(GetRead("scarce", 0), GetRead("scarce", 1), ReleaseRead("scarce", 0))[1])
		for range 2 {
			reader.Drain()
			gets := reader.Do(GetRead("scarce", 0), GetRead("scarce", 1))
			t.Expect(gets[0]).To(HaveStatus(OK))
			t.Expect(gets[1]).To(HaveStatus(ResourceNotAvailable))
			n := t.Number()
			writer.Do(Publication("scarce", n)...)
			reader.GivenEntry("P4-10.1.2-05", Updated, "scarce")
			t.Expect(reader.Do(GetRead("scarce", 1), ReleaseRead("scarce", 0))[0]).To(HaveStatus(ResourceNotAvailable))
			t.Expect(reader).To(HaveVersion("scarce", n))
		}
	}),
	Requirement("P3-7.5.1-04", "serves the other readers while one is full or stopped", func(t *Probes) {
		t.Given("P3-7.5-14 P3-7.5-21", func() { crowdPublishes(t) })
		crowdServed(t, Updated, "level", func(n uint32) []Step { return Publication("level", n) })
	}),
	Requirement("P3-7.5.1-05", "announces a value that is unchanged, or zero", func(t *Probes) {
		in, n := inletsOf(t).of(Updated), t.Number()
		t.Given("P3-7.5.1-01 P3-7.5-14", func() { in.deliver(n) })
		for _, value := range []uint32{n, 0, 0} {
			in.deliver(value)
		}
	}),
	Requirement("P3-7.5.1-05", "sends a value that is unchanged, or zero, to another platform", func(t *Probes) {
		writer, far := t.SupervisorOf("dataSource"), t.Far("dataDistant/source")
		publish := func(n uint32) {
			t.Rest()
			mark := t.Mark()
			writer.Do(Publication("level", n)...)
			t.Expect(far.Holding("level", n)).To(ComeAfter(mark))
		}
		n := t.Number()
		t.Given("P3-7.5-14", func() { publish(n) })
		publish(n)
		publish(0)
	}),
)

func dataApart(t *Probes, feature string) {
	writer, readers := apartModules(t, feature)
	for range 2 {
		t.Rest()
		for _, m := range readers {
			m.Flush()
		}
		n := t.Number()
		writer.Do(Publication("offered_level", n)...)
		for _, m := range readers {
			t.Expect(m.Entry(Updated, "wanted_level")).To(HaveValues(n))
			t.Expect(m).To(HaveVersion("wanted_level", n))
		}
	}
}

// dataStaysWhole has a reader read while writers publish, all at once.
func dataStaysWhole(t *Probes, reader *Module, writers ...*Module) {
	const words, rounds = 32, 8
	var published []uint32
	publications := func(count int) (steps []Step) {
		for range count {
			n := t.Number()
			published = append(published, n)
			steps = append(steps, Publication("bulk", slices.Repeat([]uint32{n}, words)...)...)
		}
		return steps
	}
	whole := func(e Entry) {
		t.Expect(e).To(HaveValues(slices.Repeat([]uint32{e.Value()}, words)...))
	}
	for _, writer := range writers {
		t.SeedVersion(writer, reader, "level")
	}
	writers[0].Do(publications(1)...)
	var scripts []*Script
	for _, writer := range writers {
		scripts = append(scripts, writer.Start(publications(rounds)...))
	}
	for _, script := range append(scripts, reader.Start(slices.Repeat([]Step{GetRead("bulk", 0), ReleaseRead("bulk", 0)}, 2*rounds)...)) {
		for _, got := range script.Wait().Of(protocol.GetRead, "") {
			if got.Returned() == OK {
				whole(got)
			}
		}
	}
	t.Rest()
	last := reader.ReadVersion("bulk")
	t.Given("P3-7.5-14", func() {
		t.Expect(last).To(HaveStatus(OK))
		t.Expect(last.Value()).In(last).To(BeElementOf(published), "one of the publications")
	})
	whole(last)
}

func dataLimits(t *Probes, writer, reader, user *Module, get func(operation string, slot uint32) Step) {
	t.SeedVersion(writer, reader, "triple")
	t.SeedVersion(writer, reader, "single")
	gets := user.Do(get("triple", 0), get("triple", 1), get("triple", 2), get("triple", 3), get("single", 0), get("single", 1))
	for i, status := range []Return{OK, OK, OK, ResourceNotAvailable, OK, ResourceNotAvailable} {
		t.Expect(gets[i]).To(HaveStatus(status))
	}
}

// crowdPublishes requires that what each writer of the crowd publishes can be read by all its readers.
func crowdPublishes(t *Probes) {
	crowd := t.Component("crowd")
	for _, writer := range []string{"first", "second", "third"} {
		n := t.Number()
		crowd.Module(writer).Do(Publication("polled", n)...)
		for _, reader := range []string{"left", "middle", "right"} {
			t.Expect(crowd.Module(reader)).To(HaveVersion("polled", n))
		}
	}
}

// overtakenWrite has a module keep a write access open while the writer publishes.
func overtakenWrite(by, component, slow, operation string) Spec {
	return Requirement("P3-7.5-20", "publishes a copy that was taken before a publication by "+by, func(t *Probes) {
		writer, reader := t.Pair(component, "writer", "reader")
		overtaken, n := t.Component(component).Module(slow), t.Number()
		t.SeedVersion(overtaken, reader, operation)
		t.AccessGranted(overtaken.Do(GetWrite(operation, 1), Poke(operation, 1, n))[0])
		t.Rest()
		t.SeedVersion(writer, reader, operation)
		overtaken.Do(PublishWrite(operation, 1))
		t.Expect(reader).To(HaveVersion(operation, n))
	})
}
