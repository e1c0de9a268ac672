package model

import (
	"bytes"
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
