package model

import (
	"math"
	"math/bits"
)

// MaxSize gives the size in bytes of the largest serialized value, or math.MaxUint64 if it is more.
func (t *Type) MaxSize() uint64 { return t.maxSize(map[*Type]uint64{}) }

func (t *Type) maxSize(known map[*Type]uint64) uint64 {
	if t.Basic != 0 {
		return uint64(t.Basic.Size())
	}
	size, ok := known[t]
	if ok {
		return size
	}
	for _, m := range t.Members {
		size = max(size, m.Type.maxSize(known))
	}
	for _, f := range t.Fields {
		size = saturatingAdd(size, f.Type.maxSize(known))
	}
	if t.Kind == VariantRecord {
		size = saturatingAdd(size, t.Selector.Type.maxSize(known))
	}
	if t.Item != nil {
		size = saturatingMul(uint64(t.MaxNumber), t.Item.maxSize(known))
	}
	if t.Kind == Array {
		size = saturatingAdd(size, 4) // the count
	}
	known[t] = size
	return size
}

func saturatingAdd(a, b uint64) uint64 {
	if a > math.MaxUint64-b {
		return math.MaxUint64
	}
	return a + b
}

func saturatingMul(a, b uint64) uint64 {
	if high, low := bits.Mul64(a, b); high == 0 {
		return low
	}
	return math.MaxUint64
}
