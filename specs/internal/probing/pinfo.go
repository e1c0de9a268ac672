package probing

import (
	"fmt"

	"ecoaconf/specs/internal/bench"
)

// SeekTo puts the index of a PINFO somewhere, as a precondition. Either of two ways will do.
func (m *Module) SeekTo(name string, index uint32) {
	var last Entry
	for _, way := range [][]Step{
		{SeekPinfo(name, int32(index), SeekSet)},
		{SeekPinfo(name, 0, SeekSet), SeekPinfo(name, int32(index), SeekCur)},
		{SeekPinfo(name, 0, SeekCur)}, // where they have led, if a seek reports the index that it found
	} {
		if last = m.Do(way...)[len(way)-1]; last.Returned() == OK && last.ID == index {
			return
		}
	}
	m.t.Given("P4-11.7.3-01 P4-11.7.3-02 P4-11.7.3-04", func() { m.t.Expect(last).To(LandAt(index)) })
}

// PinfoSize gives the size of a PINFO that is not empty, and moves its index. It seeks to the last
// byte, since a platform may refuse an offset of zero from the end.
func (m *Module) PinfoSize(name string) uint32 {
	e := m.Call(SeekPinfo(name, -1, SeekEnd))
	m.t.Given("P4-11.7.3-03", func() { m.t.Expect(e).To(HaveStatus(OK)) })
	return m.Call(SeekPinfo(name, 0, SeekCur)).ID + 1
}

// HaveIndex matches a module in one of whose PINFO the index is at a position.
func HaveIndex(name string, want uint32) bench.Matcher {
	return matching(func(t *Probes, m *Module) {
		where := SeekPinfo(name, 0, SeekCur)
		e := m.Call(where)
		if e.Returned() != OK || e.ID != want {
			t.LeansOn("P4-11.7.3-02 P4-11.7.3-04", func() {
				m.SeekTo(name, 1)
				t.Expect(m.Call(where)).To(LandAt(1))
			})
		}
		t.Expect(e).To(LandAt(want))
	})
}

// HavePinfo matches a module one of whose PINFO holds a text from a position on.
func HavePinfo(name string, from uint32, text string) bench.Matcher {
	return matching(func(t *Probes, m *Module) {
		m.SeekTo(name, from)
		t.Expect(m.Call(ReadPinfo(name, uint32(len(text))))).To(HaveRead(text))
	})
}

// HaveRead matches a read that succeeded with just this text.
func HaveRead(text string) bench.Matcher {
	return matching(func(t *Probes, e Entry) {
		t.Expect(e).To(HaveStatus(OK))
		got := make([]byte, len(e.Values))
		for i, word := range e.Values {
			got[i] = byte(word)
		}
		t.Require(e.ID == uint32(len(text)) && e.holds(chars(text)...), fmt.Sprintf("the %d bytes %q from %s", len(text), text, e.Name),
			e.Exhibit().Saying(bench.Textf("%v: the %d bytes %q from %s", e.Module, e.ID, got, e.Name)))
	})
}

// LandAt matches a seek that succeeded and gave this position.
func LandAt(index uint32) bench.Matcher {
	return matching(func(t *Probes, e Entry) {
		t.Require(e.Returned() == OK && e.ID == index, fmt.Sprintf("%v %s, now at %d, status OK", e.Kind, e.Name, index), e)
	})
}

// WriteText writes a text to a PINFO.
func WriteText(name, text string) Step { return WritePinfo(name, uint32(len(text)), chars(text)...) }

// FreshBytes gives four characters that no PINFO is likely to hold.
func (t *Probes) FreshBytes() string { return fmt.Sprintf("%04x", uint16(t.Number())) }
