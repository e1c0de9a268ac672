package model

import (
	"bytes"
	"math"
	"math/bits"
)

// Default gives the initial value of Part 4 13. Where that clause is silent,
// a basic type starts at zero and a variable array is empty.
func (t *Type) Default() Value {
	switch t.Kind {
	case Simple:
		return t.Min
	case Enum:
		var lowest Value
		for i, label := range t.Labels {
			if i == 0 || label.Value.Less(lowest) {
				lowest = label.Value
			}
		}
		return lowest
	case Record, VariantRecord:
		var selector Value
		if t.Kind == VariantRecord {
			selector = t.Selector.Type.Default()
		}
		fields := t.fieldsFor(selector)
		items := make([]Value, len(fields))
		for i, f := range fields {
			items[i] = f.Type.Default()
		}
		return List(items...)
	case FixedArray, Array:
		return t.defaultArray()
	case Float32, Double64:
		return Float(0)
	default:
		return Value{}
	}
}

func (t *Type) defaultArray() Value {
	n := 0
	if t.Kind == FixedArray {
		n = int(t.MaxNumber)
	}
	if t.HoldsBytes() {
		return Bytes(bytes.Repeat([]byte{byte(t.Item.Default().Uint())}, n))
	}
	items := make([]Value, n)
	for i := range items {
		items[i] = t.Item.Default()
	}
	return List(items...)
}

// fieldsFor lists what a record holds, or a variant record with the given selector.
func (t *Type) fieldsFor(selector Value) []Field {
	if t.Kind != VariantRecord {
		return t.Fields
	}
	fields := make([]Field, 0, len(t.Fields)+2)
	fields = append(append(fields, t.Selector), t.Fields...)
	if m := t.Member(selector); m != nil {
		fields = append(fields, m.Field)
	}
	return fields
}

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
