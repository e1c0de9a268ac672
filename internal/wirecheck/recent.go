package wirecheck

// recent is a set that keeps at least its newest 65536 members.
type recent[T comparable] struct{ young, old map[T]bool }

func (r *recent[T]) add(v T) {
	if r.young == nil || len(r.young) >= 1<<16 {
		r.young, r.old = r.old, r.young
		if clear(r.young); r.young == nil {
			r.young = map[T]bool{}
		}
	}
	r.young[v] = true
}

func (r *recent[T]) has(v T) bool { return r.young[v] || r.old[v] }
