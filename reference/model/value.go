package model

import (
	"bytes"
	"math"
	"slices"
)

type valueForm uint8

const (
	formUnsigned valueForm = iota
	formNegative
	formReal
	formBytes
	formList
)

// Value is one datum of an ECOA type. It does not know its type:
//
//   - an integer, boolean, character or enum is made by Int, Uint or Bool;
//   - a floating-point number by Float;
//   - a record is a List of its fields in XML order;
//   - a variant record is a List of its selector, its fixed fields, then the selected member if any;
//   - an array is a List of its items, or Bytes or Text when the items are bytes or characters.
//
// The zero Value is the integer 0. A Value shares the slice that it was made from; Clone unshares it.
type Value struct {
	_     [0]func() // == would compare addresses; use Equal
	bits  uint64
	parts *parts // apart, so that a Value is two words; nil for an unsigned integer
}

// The other numbers share these, which are never written to.
var negativeParts, realParts = parts{form: formNegative}, parts{form: formReal}

func (v Value) form() valueForm {
	if v.parts == nil {
		return formUnsigned
	}
	return v.parts.form
}

type parts struct {
	form  valueForm
	bytes []byte
	items []Value
}

// Int makes a signed integer.
func Int(v int64) Value {
	if v < 0 {
		return Value{parts: &negativeParts, bits: uint64(v)}
	}
	return Value{bits: uint64(v)}
}

// Uint makes an unsigned integer.
func Uint(v uint64) Value { return Value{bits: v} }

// Bool makes a boolean8.
func Bool(v bool) Value {
	if v {
		return Uint(1)
	}
	return Uint(0)
}

// Float makes a floating-point number.
func Float(v float64) Value { return Value{parts: &realParts, bits: math.Float64bits(v)} }

// Bytes makes an array of bytes or characters.
func Bytes(v []byte) Value { return Value{parts: &parts{form: formBytes, bytes: v}} }

// Text makes an array of char8.
func Text(v string) Value { return Bytes([]byte(v)) }

// List makes a record, a variant record or an array.
func List(items ...Value) Value { return Value{parts: &parts{form: formList, items: items}} }

// ReuseList is List for a decoder that must not allocate. It takes over the memory of v,
// so neither v nor a copy of it may be used again.
func (v Value) ReuseList(items []Value) Value { return v.reuse(parts{form: formList, items: items}) }

// ReuseBytes is to Bytes as ReuseList is to List.
func (v Value) ReuseBytes(b []byte) Value { return v.reuse(parts{form: formBytes, bytes: b}) }

func (v Value) reuse(p parts) Value {
	if v.IsNumber() {
		v.parts = new(parts)
	}
	*v.parts = p
	return Value{parts: v.parts}
}

// IsInteger reports whether v was made by Int, Uint or Bool.
func (v Value) IsInteger() bool { return v.form() <= formNegative }

// IsNumber reports whether v is an integer or a floating-point number.
func (v Value) IsNumber() bool { return v.form() <= formReal }

// Int gives a number as a signed integer.
func (v Value) Int() int64 {
	if v.form() == formReal {
		return int64(v.Float())
	}
	return int64(v.bits)
}

// Uint gives a number as an unsigned integer; a negative one is in two's complement.
func (v Value) Uint() uint64 {
	if v.form() == formReal {
		return uint64(v.Float())
	}
	return v.bits
}

// Bool reports whether a boolean8 is true, which any value but 0 is.
func (v Value) Bool() bool { return v.bits != 0 }

// Float gives a number as floating point.
func (v Value) Float() float64 {
	switch v.form() {
	case formReal:
		return math.Float64frombits(v.bits)
	case formNegative:
		return float64(int64(v.bits))
	default:
		return float64(v.bits)
	}
}

// Len counts the items of an array or the fields of a record.
func (v Value) Len() int {
	if v.IsNumber() {
		return 0
	}
	return len(v.parts.bytes) + len(v.parts.items)
}

// At gives item or field i. It panics when i is out of range.
func (v Value) At(i int) Value {
	if v.form() == formBytes {
		return Uint(uint64(v.parts.bytes[i]))
	}
	return v.parts.items[i]
}

// Items gives the items of an array or the fields of a record.
func (v Value) Items() []Value {
	switch {
	case v.IsNumber():
		return nil
	case v.form() == formList:
		return v.parts.items
	}
	items := make([]Value, v.Len())
	for i := range items {
		items[i] = v.At(i)
	}
	return items
}

// Bytes gives an array of bytes or characters.
func (v Value) Bytes() []byte {
	switch {
	case v.IsNumber():
		return nil
	case v.form() == formBytes:
		return v.parts.bytes
	}
	b := make([]byte, v.Len())
	for i, item := range v.parts.items {
		b[i] = byte(item.bits)
	}
	return b
}

// Clone gives a copy that shares no memory with v.
func (v Value) Clone() Value {
	if !v.IsNumber() {
		v.parts = v.parts.clone()
	}
	return v
}

func (p *parts) clone() *parts {
	c := &parts{form: p.form, bytes: bytes.Clone(p.bytes), items: slices.Clone(p.items)}
	for i, item := range c.items {
		c.items[i] = item.Clone()
	}
	return c
}

// Less orders two numbers exactly, whatever their signs.
func (v Value) Less(w Value) bool {
	switch {
	case v.form() == formReal || w.form() == formReal:
		return v.Float() < w.Float()
	case v.form() != w.form():
		return v.form() == formNegative
	default:
		return v.bits < w.bits
	}
}

// Equal reports whether two values hold the same numbers in the same shape.
func (v Value) Equal(w Value) bool {
	switch {
	case v.IsNumber() != w.IsNumber():
		return false
	case v.IsInteger() && w.IsInteger():
		return v.form() == w.form() && v.bits == w.bits
	case v.IsNumber():
		return v.Float() == w.Float()
	case v.form() == formBytes && w.form() == formBytes:
		return bytes.Equal(v.parts.bytes, w.parts.bytes)
	default:
		return slices.EqualFunc(v.Items(), w.Items(), Value.Equal)
	}
}
