package reference

import (
	"maps"
	"slices"
)

// byID holds a module's open requests by their IDs, which are never 0. Mostly there is just one,
// which is kept out of the map. The zero value is empty.
type byID[T any] struct {
	firstID uint32
	first   T
	others  map[uint32]T
}

// get gives the zero value for an ID that is not there.
func (b *byID[T]) get(id uint32) T {
	if id == b.firstID {
		return b.first
	}
	return b.others[id]
}

func (b *byID[T]) has(id uint32) bool {
	if id == b.firstID || len(b.others) == 0 {
		return id == b.firstID
	}
	_, found := b.others[id]
	return found
}

// add is for an ID that is not there.
func (b *byID[T]) add(id uint32, value T) {
	switch {
	case b.firstID == 0:
		b.firstID, b.first = id, value
	case b.others == nil:
		b.others = map[uint32]T{id: value}
	default:
		b.others[id] = value
	}
}

func (b *byID[T]) remove(id uint32) {
	if id == b.firstID {
		var zero T
		b.firstID, b.first = 0, zero
	} else {
		delete(b.others, id)
	}
}

// ids gives them in ascending order.
func (b *byID[T]) ids() []uint32 {
	ids := slices.Collect(maps.Keys(b.others))
	if b.firstID != 0 {
		ids = append(ids, b.firstID)
	}
	slices.Sort(ids)
	return ids
}
