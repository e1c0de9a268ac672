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
	m.t.Given("P4-11.7.3-01 P4-11.7.3-02 P4-11.7.3-04", func() { m.t.SeeksTo(last, index) })
}

// PinfoSize gives the size of a PINFO that is not empty, and moves its index. It seeks to the last
// byte, since a platform may refuse an offset of zero from the end.
func (m *Module) PinfoSize(name string) uint32 {
	e := m.Call(SeekPinfo(name, -1, SeekEnd))
	m.t.Given("P4-11.7.3-03", func() { m.t.Returns(e, OK) })
	return m.Call(SeekPinfo(name, 0, SeekCur)).ID + 1
}

// ExpectIndex requires that the index of a PINFO is at a position.
func (m *Module) ExpectIndex(name string, want uint32) {
	t, where := m.t, SeekPinfo(name, 0, SeekCur)
	e := m.Call(where)
	if e.Returned() != OK || e.ID != want {
		t.LeansOn("P4-11.7.3-02 P4-11.7.3-04", func() {
			m.SeekTo(name, 1)
			t.SeeksTo(m.Call(where), 1)
		})
	}
	t.Require(e.Returned() == OK && e.ID == want, fmt.Sprintf("the index of %s at %d", name, want), e)
}

// ExpectPinfo requires that a PINFO holds a text from a position on.
func (m *Module) ExpectPinfo(name string, from uint32, text string) {
	m.SeekTo(name, from)
	m.t.Reads(m.Call(ReadPinfo(name, uint32(len(text)))), text)
}

// Reads requires that a read succeeded with just this text.
func (t *Probes) Reads(e Entry, text string) {
	t.Returns(e, OK)
	got := make([]byte, len(e.Values))
	for i, word := range e.Values {
		got[i] = byte(word)
	}
	t.Require(e.ID == uint32(len(text)) && e.Holds(Chars(text)...), fmt.Sprintf("the %d bytes %q from %s", len(text), text, e.Name),
		e.Exhibit().Saying(bench.Textf("%v: the %d bytes %q from %s", e.Module, e.ID, got, e.Name)))
}

// SeeksTo requires that a seek succeeded and gave this position.
func (t *Probes) SeeksTo(e Entry, index uint32) {
	t.Require(e.Returned() == OK && e.ID == index, fmt.Sprintf("%v %s, now at %d, status OK", e.Kind, e.Name, index), e)
}

// WriteText writes a text to a PINFO.
func WriteText(name, text string) Step { return WritePinfo(name, uint32(len(text)), Chars(text)...) }

// FreshBytes gives four characters that no PINFO is likely to hold.
func (t *Probes) FreshBytes() string { return fmt.Sprintf("%04x", uint16(t.Number())) }
