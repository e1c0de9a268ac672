package part4

import (
	"fmt"
	"slices"

	"ecoaconf/probes/protocol"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// Written PINFO may outlive a run and never shrinks, so these specs work from the size that they find.

var _ = Clause("P4-11.7.2",
	Requirement("P4-11.7.2-01 P3-7.10.5-04", "writes at the index, and moves it on", func(t *Probes) {
		writer := pinfoWriter(t, 1)
		first, second := t.FreshBytes(), t.FreshBytes()
		t.Returns(writer.Call(WriteText("notes", first+"----")), OK)
		writer.ExpectIndex("notes", 9)
		writer.SeekTo("notes", 4)
		t.Returns(writer.Call(WriteText("notes", second)), OK)
		writer.ExpectIndex("notes", 8)
		writer.ExpectPinfo("notes", 1, first[:3]+second+"-")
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
		t.Require(slices.Contains(limits, size) || size > slices.Max(limits),
			fmt.Sprintf("writes accepted up to one of the sizes %v", limits), Textf("writes accepted up to the size %d", size))
		filler.SeekTo("tank", size-2)
		t.Returns(filler.Call(WritePinfo("tank", 2)), OK)
	}),

	Requirement("P4-11.7.2-02 P3-7.10.5-04", "refuses the whole of a write that would pass the capacity", func(t *Probes) {
		filler, size := pinfoFilled(t)
		most := slices.Max(pinfoLimits(filler))
		t.Require(size <= most, fmt.Sprintf("no write accepted beyond the size %d", most), Textf("writes accepted up to the size %d", size))
		text := t.FreshBytes()
		filler.SeekTo("tank", size-4)
		pinfoWrites(t, filler, WriteText("tank", text))
		filler.SeekTo("tank", size-4)
		t.Returns(filler.Call(WriteText("tank", "#####")), InvalidParameter)
		filler.ExpectIndex("tank", size-4)
		filler.ExpectPinfo("tank", size-4, text)
		pinfoHasSize(t, filler, "tank", size)
	}),

	Requirement("P4-11.7.2-05", "refuses to write no bytes", func(t *Probes) {
		t.Returns(pinfoWriter(t, 0).Call(WritePinfo("notes", 0)), InvalidParameter)
	}),

	Requirement("P4-11.7.2-06", "refuses to write from a null pointer", func(t *Probes) {
		t.Returns(pinfoWriter(t, 0).Dare(WritePinfo("notes", 4).WithNullBuffer()), InvalidParameter)
	}).In(Disruptive),
)

// pinfoWriter gives a module whose PINFO "notes" has at least 12 bytes, with the index at a position.
func pinfoWriter(t *Probes, index uint32) *Module {
	writer := t.Component("ledger").Module("writer")
	writer.SeekTo("notes", index)
	return writer
}

func pinfoWrites(t *Probes, writer *Module, write Step) {
	t.Given("a write that fits (P4-11.7.2-01)", func() { t.Returns(writer.Call(write), OK) })
}

func pinfoHasSize(t *Probes, module *Module, name string, want uint32) {
	size := module.PinfoSize(name)
	t.Require(size == want, fmt.Sprintf("%d bytes in %s", want, name), Textf("%v: %d bytes in %s", module, size, name))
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
