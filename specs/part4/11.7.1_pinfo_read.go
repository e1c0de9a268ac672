package part4

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// pinfoReader gives a module whose PINFO "letters" holds abcdefghij, with the index at a position.
func pinfoReader(t *Probes, index uint32) *Module {
	reader := t.Component("archive").Module("reader")
	reader.SeekTo("letters", index)
	return reader
}

var _ = Clause("P4-11.7.1",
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
)
