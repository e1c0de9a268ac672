package part4

import (
	"math"

	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// pinfoOutOfRange holds seeks that end outside ten bytes when the index is 4.
var pinfoOutOfRange = []Step{
	SeekPinfo("letters", -1, SeekSet), SeekPinfo("letters", 11, SeekSet),
	SeekPinfo("letters", -5, SeekCur), SeekPinfo("letters", 7, SeekCur),
	SeekPinfo("letters", -11, SeekEnd), SeekPinfo("letters", 1, SeekEnd),
	SeekPinfo("letters", math.MaxInt32, SeekCur), SeekPinfo("letters", -math.MaxInt32, SeekEnd),
}

var _ = Clause("P4-11.7.3",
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
)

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
