package part3

import (
	"slices"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.5",
	Requirement("P3-7.5-14 P4-11.1.2.5-02", "brings a publication to readers in the component, in another, and on another platform", func(t *Probes) {
		source, sink := t.Component("dataSource"), t.Component("dataSink").Supervisor
		far, n, mark := t.Far("dataDistant/source"), t.Number(), t.Mark()
		source.Supervisor.Do(Publication("level", n)...)
		source.Module("reader").ExpectVersion("level", n)
		sink.ExpectVersion("nearby_level", n)
		far.Expect(mark, far.Carrying("level").Where("with the new value", func(m *Seen) bool { return slices.Equal(Words(m), []uint32{n}) }))
	}),
	Requirement("P3-7.5-14", "brings another platform's publication to a reader", func(t *Probes) {
		sink, far, n := t.Component("dataSink").Supervisor, t.Far("dataSink/distant"), t.Number()
		far.SetAvailable(true)
		far.Send("level", n)
		sink.ExpectVersion("distant_level", n)
	}),
	Requirement("P3-7.5-14", "brings the publications of each of two writers to a reader", func(t *Probes) {
		writer, reader := t.DataParties("dataJoint")
		for _, m := range []*Module{writer, t.Component("dataJoint").Module("cowriter")} {
			n := t.Number()
			m.Do(Publication("level", n)...)
			reader.ExpectVersion("level", n)
		}
	}),
	Requirement("P3-7.5-02 P4-11.1.2.1-02", "gives each new read the latest version, though an older one is still held", func(t *Probes) {
		writer, reader := t.DataParties("dataStore")
		t.SeedVersion(writer, reader, "triple")
		t.AccessGranted(reader.Call(GetRead("triple", 0)))
		older, latest := t.Number(), t.Number()
		writer.Do(slices.Concat(Publication("triple", older), Publication("triple", latest))...)
		reader.ExpectVersion("triple", latest)
		t.Holds(reader.ReadVersion("triple"), latest)
	}),
	Requirement("P3-7.5-03", "leaves open copies as they were when a new version is published", func(t *Probes) {
		writer, reader := t.DataParties("dataStore")
		old := t.SeedVersion(writer, reader, "triple")
		t.AccessGranted(reader.Call(GetRead("triple", 0)), writer.Call(GetWrite("triple", 0)))
		t.SeedVersion(writer, reader, "triple")
		t.Holds(reader.Call(Peek("triple", 0)), old)
		t.Holds(writer.Call(Peek("triple", 0)), old)
	}),
	Requirement("P3-7.5-04 P4-11.1.2.1-03", "loses the changes that a reader makes to its copy", func(t *Probes) {
		writer, reader := t.DataParties("dataStore")
		n := t.SeedVersion(writer, reader, "single")
		t.AccessGranted(reader.Do(GetRead("single", 0), Poke("single", 0, t.Number()), ReleaseRead("single", 0))[0])
		t.Rest()
		t.Holds(reader.ReadVersion("single"), n)
		t.Holds(writer.Call(GetWrite("single", 0)), n)
	}),
	Requirement("P3-7.5-05", "serves readers and writers while others hold the data", func(t *Probes) {
		writer, reader := t.DataParties("dataJoint")
		cowriter := t.Component("dataJoint").Module("cowriter")
		t.SeedVersion(cowriter, reader, "level")
		t.SeedVersion(writer, reader, "level")
		unhindered := func(m *Module, steps ...Step) {
			script := m.Start(steps...)
			if !t.Await(t.Patience(), script.Finished) {
				t.Lacking("the calls return while other modules hold the data", Textf("%v is still in a call", m))
			}
			for _, call := range script.Wait() {
				if call.Kind == protocol.PublishWrite && call.Returned() != OK {
					t.LeansOn("P4-11.1.2.5-02", func() {
						writer.Do(CancelWrite("level", 0))
						reader.Do(ReleaseRead("level", 0))
						t.Returns(m.Do(Publication("level", t.Number())...)[2], OK)
					})
				}
				t.Returns(call, OK)
			}
		}
		t.AccessGranted(writer.Call(GetWrite("level", 0)))
		unhindered(reader, GetRead("level", 0))
		unhindered(cowriter, GetWrite("level", 0), PublishWrite("level", 0))
		unhindered(writer, PublishWrite("level", 0))
	}),
	Requirement("P3-7.5-06 P4-11.1.2.1-04", "gives NO_DATA and a null pointer for data that was never published", func(t *Probes) {
		_, reader := t.DataParties("dataStore")
		got := reader.Call(GetRead("unwritten", 0))
		t.Returns(got, NoData)
		t.HandleIsNull(got)
	}),
	Requirement("P3-7.5-07", "stamps the versions of two writers in the order of their publication", func(t *Probes) {
		writer, reader := t.DataParties("dataJoint")
		cowriter, first, second := t.Component("dataJoint").Module("cowriter"), t.Number(), t.Number()
		clocks := writer.StampClocks()
		gap := 3 * clocks.Step()
		// The writer that begins first publishes last.
		t.AccessGranted(cowriter.Do(GetWrite("level", 0), Poke("level", 0, second))[0])
		t.Pause(gap)
		var earlier, later Entry
		t.Given("P3-7.5-14", func() {
			writer.Do(Publication("level", first)...)
			earlier = reader.ExpectVersion("level", first)
			t.Pause(gap)
			cowriter.Do(PublishWrite("level", 0))
			later = reader.ExpectVersion("level", second)
		})
		apart := later.Stamp.Sub(earlier.Stamp)
		if apart <= 0 {
			clocks.Excuse(later.Stamp)
		}
		t.Require(apart > 0, "a later timestamp on the later publication", Textf("its timestamp differs by %v", apart))
	}),
	Requirement("P3-7.5-08", "hides a writer's changes until it publishes", func(t *Probes) {
		writer, reader := t.DataParties("dataStore")
		old, changed := t.SeedVersion(writer, reader, "single"), t.Number()
		t.AccessGranted(writer.Do(GetWrite("single", 0), Poke("single", 0, changed))[0])
		t.Rest()
		t.Holds(reader.ReadVersion("single"), old)
		writer.Do(PublishWrite("single", 0))
		t.Given("P3-7.5-14", func() { reader.ExpectVersion("single", changed) })
	}),
	Requirement("P3-7.5-09 P4-11.1.2.4-03", "drops the changes of a cancelled write", func(t *Probes) {
		writer, reader := t.DataParties("dataStore")
		n := t.SeedVersion(writer, reader, "single")
		t.AccessGranted(writer.Do(GetWrite("single", 0), Poke("single", 0, t.Number()), CancelWrite("single", 0))[0])
		t.Rest()
		t.Holds(reader.ReadVersion("single"), n)
		again := writer.Call(GetWrite("single", 0))
		t.AccessGranted(again)
		t.Holds(again, n)
	}),
	Requirement("P3-7.5-01", "shows a reader only whole versions while a writer publishes", func(t *Probes) {
		writer, reader := t.DataParties("dataJoint")
		if !t.Try(func() { t.SeedVersion(writer, reader, "level") }) { // either will do
			writer = t.Component("dataJoint").Module("cowriter")
		}
		dataStaysWhole(t, reader, writer)
	}),

	Requirement("P3-7.5-10", "shows a reader only whole versions while two writers publish", func(t *Probes) {
		writer, reader := t.DataParties("dataJoint")
		dataStaysWhole(t, reader, writer, t.Component("dataJoint").Module("cowriter"))
	}),

	Requirement("P3-7.5-11 P4-11.1.2.1-06", "allows a reader maxVersions accesses, and one by default", func(t *Probes) {
		writer, reader := t.DataParties("dataStore")
		dataLimits(t, writer, reader, reader, GetRead)
	}),
	Requirement("P3-7.5-11 P4-11.1.2.3-06", "allows a writer maxVersions accesses, and one by default", func(t *Probes) {
		writer, reader := t.DataParties("dataStore")
		dataLimits(t, writer, reader, writer, GetWrite)
	}),
	Requirement("P3-7.5-12", "gives a null handle when it can make no more copies", func(t *Probes) {
		writer, reader := t.DataParties("dataStore")
		t.SeedVersion(writer, reader, "single")
		t.HandleIsNull(reader.AccessRefused(GetRead))
		t.HandleIsNull(writer.AccessRefused(GetWrite))
	}),
)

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
		t.Require(e.Holds(slices.Repeat([]uint32{e.Value()}, words)...), "a version of 32 equal words, as each publication has", e)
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
	if last.Returned() != OK || !slices.Contains(published, last.Value()) {
		t.Blocked("P3-7.5-14", "none of the publications reached the reader")
	}
	whole(last)
}

func dataLimits(t *Probes, writer, reader, user *Module, get func(operation string, slot uint32) Step) {
	t.SeedVersion(writer, reader, "triple")
	t.SeedVersion(writer, reader, "single")
	gets := user.Do(get("triple", 0), get("triple", 1), get("triple", 2), get("triple", 3), get("single", 0), get("single", 1))
	for i, status := range []Return{OK, OK, OK, ResourceNotAvailable, OK, ResourceNotAvailable} {
		t.Returns(gets[i], status)
	}
}
