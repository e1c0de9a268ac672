package wirecheck

const remembered = 1 << 16

// recent is a set of numbers, each under an ID, that keeps at least its newest 65536 members.
// Sequence numbers come in runs, so that 64 neighbours share a word.
type recent struct {
	young, old map[neighbours]uint64
	members    int // of young
}

type neighbours struct{ id, first uint32 }

func (r *recent) add(id, number uint32) {
	if r.young == nil || r.members >= remembered {
		r.young, r.old, r.members = r.old, r.young, 0
		if clear(r.young); r.young == nil {
			r.young = map[neighbours]uint64{}
		}
	}
	key, bit := neighbours{id, number &^ 63}, uint64(1)<<(number&63)
	if word := r.young[key]; word&bit == 0 {
		r.young[key] = word | bit
		r.members++
	}
}

func (r *recent) has(id, number uint32) bool {
	key, bit := neighbours{id, number &^ 63}, uint64(1)<<(number&63)
	return r.young[key]&bit != 0 || r.old[key]&bit != 0
}
