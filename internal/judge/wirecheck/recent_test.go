package wirecheck

import "testing"

func TestRecentKeepsItsNewestMembersAndNoOthers(t *testing.T) {
	for _, step := range []uint32{2, 63, 64, 1000} {
		var r recent
		const n = 3*remembered + 17
		for i := range uint32(n) {
			r.add(7, i*step)
		}
		for i := uint32(n - remembered); i < n; i++ {
			if !r.has(7, i*step) || r.has(7, i*step+1) || r.has(8, i*step) {
				t.Fatalf("with steps of %d, it is wrong about %d or a neighbour", step, i*step)
			}
		}
		if r.has(7, 0) || len(r.young)+len(r.old) > 2*remembered {
			t.Errorf("with steps of %d, it forgets nothing", step)
		}
	}
}
