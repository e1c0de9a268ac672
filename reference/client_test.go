package reference

import (
	"math"
	"slices"
	"testing"
)

func TestIDsThatComeRoundSkipZeroAndThoseInUse(t *testing.T) {
	m := &module{lastID: math.MaxUint32 - 1}
	m.requests.add(1, nil)
	m.taken.add(2, taken{})
	m.requests.add(4, nil)
	got := []uint32{m.newID(), m.newID(), m.newID()}
	if want := []uint32{math.MaxUint32, 3, 5}; !slices.Equal(got, want) {
		t.Errorf("got %v, not %v", got, want)
	}
}
