package part4

import (
	"slices"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// Written PINFO may outlive a run and never shrinks, so these specs work from the size that they find.

var _ = Clause("P4-11.7.2",
	Requirement("P4-11.7.2-01 P3-7.10.5-04", "writes at the index, and moves it on", func(t *Probes) {
		writer := pinfoWriter(t, 1)
		first, second := t.FreshBytes(), t.FreshBytes()
		t.Expect(writer.Call(WriteText("notes", first+"----"))).To(HaveStatus(OK))
		t.Expect(writer).To(HaveIndex("notes", 9))
		writer.SeekTo("notes", 4)
		t.Expect(writer.Call(WriteText("notes", second))).To(HaveStatus(OK))
		t.Expect(writer).To(HaveIndex("notes", 8))
		t.Expect(writer).To(HavePinfo("notes", 1, first[:3]+second+"-"))
	}),

	Requirement("P4-11.7.2-03", "grows to the end of a write that passes the old end", func(t *Probes) {
		writer := pinfoWriter(t, 0)
		size := writer.PinfoSize("notes")
		for _, limit := range pinfoLimits(writer) {
			if size <= limit && size+2 > limit {
				t.Inconclusive("earlier runs may have filled the PINFO notes: deploy the probes' files again")
			}
		}
		for _, overlap := range []uint32{0, 2} {
			writer.SeekTo("notes", size-overlap)
			pinfoWrites(t, writer, WritePinfo("notes", overlap+1))
			size++
			pinfoHasSize(t, writer, "notes", size)
		}
	}),

	Requirement("P4-11.7.2-04", "keeps its size when bytes are overwritten", func(t *Probes) {
		writer := pinfoWriter(t, 0)
		size := writer.PinfoSize("notes")
		for _, index := range []uint32{2, size - 4} {
			writer.SeekTo("notes", index)
			pinfoWrites(t, writer, WriteText("notes", t.FreshBytes()))
			pinfoHasSize(t, writer, "notes", size)
		}
	}),

	Requirement("P4-11.7.2-08", "can be filled to its capacity", func(t *Probes) {
		filler, size := pinfoFilled(t)
		limits := pinfoLimits(filler)
		t.Expect(size).In(Textf("writes accepted up to the size %d", size)).
			To(Or(BeElementOf(limits), BeNumerically(">", slices.Max(limits))), "writes accepted up to one of the sizes %v", limits)
		filler.SeekTo("tank", size-2)
		t.Expect(filler.Call(WritePinfo("tank", 2))).To(HaveStatus(OK))
	}),

	Requirement("P4-11.7.2-02 P3-7.10.5-04", "refuses the whole of a write that would pass the capacity", func(t *Probes) {
		filler, size := pinfoFilled(t)
		most := slices.Max(pinfoLimits(filler))
		t.Expect(size).In(Textf("writes accepted up to the size %d", size)).To(BeNumerically("<=", most), "no write accepted beyond the size %d", most)
		text := t.FreshBytes()
		filler.SeekTo("tank", size-4)
		pinfoWrites(t, filler, WriteText("tank", text))
		filler.SeekTo("tank", size-4)
		t.Expect(filler.Call(WriteText("tank", "#####"))).To(HaveStatus(InvalidParameter))
		t.Expect(filler).To(HaveIndex("tank", size-4))
		t.Expect(filler).To(HavePinfo("tank", size-4, text))
		pinfoHasSize(t, filler, "tank", size)
	}),

	Requirement("P4-11.7.2-05", "refuses to write no bytes", func(t *Probes) {
		t.Expect(pinfoWriter(t, 0).Call(WritePinfo("notes", 0))).To(HaveStatus(InvalidParameter))
	}),

	Requirement("P4-11.7.2-06", "refuses to write from a null pointer", func(t *Probes) {
		t.Expect(pinfoWriter(t, 0).Dare(WritePinfo("notes", 4).WithNullBuffer())).To(HaveStatus(InvalidParameter))
	}).In(Disruptive),
)

// pinfoWriter gives a module whose PINFO "notes" has at least 12 bytes, with the index at a position.
func pinfoWriter(t *Probes, index uint32) *Module {
	writer := t.Component("ledger").Module("writer")
	writer.SeekTo("notes", index)
	return writer
}

func pinfoWrites(t *Probes, writer *Module, write Step) {
	t.Given("a write that fits (P4-11.7.2-01)", func() { t.Expect(writer.Call(write)).To(HaveStatus(OK)) })
}

func pinfoHasSize(t *Probes, module *Module, name string, want uint32) {
	size := module.PinfoSize(name)
	t.Expect(size).In(Textf("%v: %d bytes in %s", module, size, name)).To(Equal(want), "%d bytes in %s", want, name)
}

// pinfoLimits gives the sizes that the capacity of a module's only PINFO may stand for.
func pinfoLimits(module *Module) []uint32 {
	capacity := module.Model().Instance.Type.Pinfo[0].Capacity
	return []uint32{capacity, 1000 * capacity, 1024 * capacity}
}

// pinfoFilled appends ever smaller blocks to the PINFO "tank", enough to pass any limit, and gives the size reached.
func pinfoFilled(t *Probes) (filler *Module, size uint32) {
	filler = t.Component("ledger").Module("filler")
	size = filler.PinfoSize("tank")
	filler.SeekTo("tank", size)
	blocks := slices.Max(pinfoLimits(filler)) / protocol.MaxBuffer
	writes := slices.Repeat([]Step{WritePinfo("tank", protocol.MaxBuffer)}, int(blocks))
	for block := uint32(protocol.MaxBuffer / 2); block > 0; block /= 2 {
		writes = append(writes, WritePinfo("tank", block))
	}
	for i, write := range filler.Do(writes...) {
		if write.Returned() == OK {
			size += writes[i].A
		}
	}
	t.Given("P4-11.7.2-03", func() { pinfoHasSize(t, filler, "tank", size) })
	return filler, size
}
