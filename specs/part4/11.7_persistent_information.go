package part4

import (
	"math"
	"slices"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// pinfoReader gives a module whose PINFO "letters" holds abcdefghij, with the index at a position.
func pinfoReader(t *Probes, index uint32) *Module {
	reader := t.Component("archive").Module("reader")
	reader.SeekTo("letters", index)
	return reader
}

var _ = Clause("P4-11.7",
	Requirement("P4-11.7.1-01 P3-7.10.5-03", "reads what is asked for, or what is left", func(t *Probes) {
		reader := pinfoReader(t, 2)
		t.Expect(reader.Call(ReadPinfo("letters", 3))).To(HaveRead("cde"))
		for _, size := range []uint32{4, 5, 2048} {
			reader.SeekTo("letters", 6)
			t.Expect(reader.Call(ReadPinfo("letters", size))).To(HaveRead("ghij"))
		}
	}),

	Requirement("P4-11.7.1-02", "reads nothing at the end", func(t *Probes) {
		t.Expect(pinfoReader(t, 10).Call(ReadPinfo("letters", 4))).To(HaveRead(""))
	}),

	Requirement("P4-11.7.1-03 P3-7.10.5-03", "moves the index past the bytes read", func(t *Probes) {
		reader := pinfoReader(t, 1)
		for _, read := range []struct{ size, index uint32 }{{3, 4}, {20, 10}} {
			t.Given("reading PINFO (P4-11.7.1-01)", func() { t.Expect(reader.Call(ReadPinfo("letters", read.size))).To(HaveStatus(OK)) })
			t.Expect(reader).To(HaveIndex("letters", read.index))
		}
	}),

	Requirement("P4-11.7.1-04", "refuses to read into a null pointer", func(t *Probes) {
		t.Expect(pinfoReader(t, 0).Dare(ReadPinfo("letters", 4).WithNullBuffer())).To(HaveStatus(InvalidParameter))
	}).In(Disruptive),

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

	Requirement("P4-11.7.2-01", "writes any byte, and leaves the bytes around it", func(t *Probes) {
		writer := pinfoWriter(t, 0)
		pinfoWrites(t, writer, WriteText("notes", "[..........]"))
		const awkward = "\x00\n\r\n\x1a\xff\x80\x00\"%"
		writer.SeekTo("notes", 1)
		t.Expect(writer.Call(WriteText("notes", awkward))).To(HaveStatus(OK))
		t.Expect(writer).To(HavePinfo("notes", 0, "["+awkward+"]"))
	}),

	Requirement("P4-11.7.3-05", "refuses to seek beyond the size, though within the capacity", func(t *Probes) {
		writer := pinfoWriter(t, 0)
		beyond := int32(writer.PinfoSize("notes")) + 1
		writer.SeekTo("notes", 0)
		for _, call := range writer.Do(SeekPinfo("notes", beyond, SeekSet), SeekPinfo("notes", beyond, SeekCur), SeekPinfo("notes", 1, SeekEnd)) {
			t.Expect(call).To(HaveStatus(InvalidParameter))
		}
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

	Requirement("P4-11.7.3-01", "seeks from the start", func(t *Probes) {
		reader := t.Component("archive").Module("reader")
		for _, index := range []uint32{3, 5, 10, 0} {
			pinfoLandsAt(t, reader, SeekPinfo("letters", int32(index), SeekSet), index)
		}
	}),

	Requirement("P4-11.7.3-02", "seeks from the index", func(t *Probes) {
		reader := pinfoReader(t, 4)
		pinfoLandsAt(t, reader, SeekPinfo("letters", 3, SeekCur), 7)
		pinfoLandsAt(t, reader, SeekPinfo("letters", 0, SeekCur), 7)
		pinfoLandsAt(t, reader, SeekPinfo("letters", -7, SeekCur), 0)
		pinfoLandsAt(t, reader, SeekPinfo("letters", 10, SeekCur), 10)
	}),

	Requirement("P4-11.7.3-03", "seeks from the end", func(t *Probes) {
		reader := t.Component("archive").Module("reader")
		pinfoLandsAt(t, reader, SeekPinfo("letters", -1, SeekEnd), 9)
		pinfoLandsAt(t, reader, SeekPinfo("letters", -10, SeekEnd), 0)
		if end := SeekPinfo("letters", 0, SeekEnd); reader.Call(end).Returned() != InvalidParameter {
			pinfoLandsAt(t, reader, end, 10)
		}
	}),

	Requirement("P4-11.7.3-04 P3-7.10.5-05", "gives the position at which the next read starts", func(t *Probes) {
		reader := t.Component("archive").Module("reader")
		for _, seek := range []Step{SeekPinfo("letters", 5, SeekSet), SeekPinfo("letters", -3, SeekCur), SeekPinfo("letters", -2, SeekEnd)} {
			done := reader.Do(seek, ReadPinfo("letters", 1))
			t.Given("reading PINFO (P4-11.7.1-01)", func() { t.Expect(done[1]).To(HaveStatus(OK)) })
			t.Expect(done[0]).To(HaveStatus(OK))
			t.Expect(done[0].ID).In(done).To(Equal(done[1].Value()-'a'), "the position of the letter that is read next, with a (97) at 0")
		}
	}),

	Requirement("P4-11.7.3-05 P3-7.10.5-05", "refuses to seek outside the data", func(t *Probes) {
		for _, seek := range pinfoOutOfRange {
			t.Expect(pinfoReader(t, 4).Call(seek)).To(HaveStatus(InvalidParameter))
		}
	}),

	Requirement("P4-11.7.3-06", "stays where it was after a refused seek", func(t *Probes) {
		for _, seek := range pinfoOutOfRange {
			done := pinfoReader(t, 4).Do(seek, ReadPinfo("letters", 1))
			t.Given("the refusal of such a seek (P4-11.7.3-05)", func() { t.Expect(done[0]).To(HaveStatus(InvalidParameter)) })
			t.Expect(done[0].ID).In(done[0]).To(BeEquivalentTo(4), "new_position 4 from %v", seek)
			t.Expect(done[1]).To(HaveRead("e"))
		}
	}),

	Requirement("P4-11.7.5-04", "gives each component instance the public file that it names", func(t *Probes) {
		t.Expect(t.Component("gallery").Module("visitor").Call(ReadPinfo("chart", 9))).To(HaveRead("the north"))
		t.Expect(t.Component("galleryTwin").Module("visitor").Call(ReadPinfo("chart", 9))).To(HaveRead("the south"))
	}),

	Requirement("P4-11.7.5-04", "finds a public file that is named in quotes", func(t *Probes) {
		t.Expect(t.Component("quoter").Module("visitor").Call(ReadPinfo("chart", 9))).To(HaveRead("the north"))
	}),
)

// Written PINFO may outlive a run and never shrinks, so these specs work from the size that they find.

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

// pinfoOutOfRange holds seeks that end outside ten bytes when the index is 4.
var pinfoOutOfRange = []Step{
	SeekPinfo("letters", -1, SeekSet), SeekPinfo("letters", 11, SeekSet),
	SeekPinfo("letters", -5, SeekCur), SeekPinfo("letters", 7, SeekCur),
	SeekPinfo("letters", -11, SeekEnd), SeekPinfo("letters", 1, SeekEnd),
	SeekPinfo("letters", math.MaxInt32, SeekCur), SeekPinfo("letters", -math.MaxInt32, SeekEnd),
}

// pinfoLandsAt requires that a seek in "letters" leads to an index. A wrong new_position is for P4-11.7.3-04, so the
// next read decides then.
func pinfoLandsAt(t *Probes, reader *Module, seek Step, index uint32) {
	done := reader.Call(seek)
	t.Expect(done).To(HaveStatus(OK))
	if done.ID == index {
		return
	}
	read := reader.Call(ReadPinfo("letters", 1))
	found := uint32(10) // the end, where nothing is read
	if read.Returned() == OK && read.ID > 0 {
		found = read.Value() - 'a'
	}
	t.Expect(found).In(Journal{done, read}).To(Equal(index), "the index at %d after %v, with a (97) at 0", index, seek)
	reader.SeekTo("letters", index)
}
