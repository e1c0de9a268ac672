package protocol

import (
	"math"

	"ecoaconf/reference/model"
)

// Flatten gives values as words. A probe reads each field itself in this way, so that an error in the
// platform's serialization shows, where an echo would hide it.
func Flatten(fields []model.Field, values []model.Value) []uint32 {
	var words []uint32
	for i, f := range fields[:min(len(fields), len(values))] {
		words = flatten(words, f.Type, values[i])
	}
	return words
}

func flatten(words []uint32, t *model.Type, v model.Value) []uint32 {
	switch {
	case t.Basic == model.Boolean8:
		return append(words, Flag(v.Bool()))
	case t.Basic == model.Float32:
		return append(words, math.Float32bits(float32(v.Float())))
	case t.Basic == model.Double64:
		bits := math.Float64bits(v.Float())
		return append(words, uint32(bits>>32), uint32(bits))
	case t.Basic.Size() == 8:
		return append(words, uint32(v.Uint()>>32), uint32(v.Uint()))
	case t.Basic != 0:
		return append(words, uint32(v.Uint()))
	case t.Kind == model.Array:
		words = append(words, uint32(v.Len()))
	}
	for i := range v.Len() {
		if part := t.Part(v, i); part != nil {
			words = flatten(words, part, v.At(i))
		}
	}
	return words
}

// Build makes values from words, as Flatten's inverse. Past the last word, word number n reads as
// n modulo 251, so that a short script can fill a long array of bytes.
func Build(fields []model.Field, words []uint32) []model.Value {
	r := reader{words: words}
	return r.fields(nil, fields)
}

type reader struct {
	words []uint32
	taken int
}

func (r *reader) word() uint32 {
	n := r.taken
	if r.taken++; n < len(r.words) {
		return r.words[n]
	}
	return uint32(n % 251)
}

func (r *reader) long() uint64 { return uint64(r.word())<<32 | uint64(r.word()) }

func (r *reader) fields(values []model.Value, fields []model.Field) []model.Value {
	for _, f := range fields {
		values = append(values, r.value(f.Type))
	}
	return values
}

func (r *reader) value(t *model.Type) model.Value {
	switch {
	case t.Basic == model.Float32:
		return model.Float(float64(math.Float32frombits(r.word())))
	case t.Basic == model.Double64:
		return model.Float(math.Float64frombits(r.long()))
	case t.Basic == model.Int64:
		return model.Int(int64(r.long()))
	case t.Basic == model.Uint64:
		return model.Uint(r.long())
	case t.Basic.Signed():
		return model.Int(int64(int32(r.word())))
	case t.Basic != 0:
		return model.Uint(uint64(r.word()))
	case t.Kind == model.Record:
		return model.List(r.fields(nil, t.Fields)...)
	case t.Kind == model.VariantRecord:
		selector := r.value(t.Selector.Type)
		parts := r.fields([]model.Value{selector}, t.Fields)
		if member := t.Member(selector); member != nil {
			parts = append(parts, r.value(member.Type))
		}
		return model.List(parts...)
	}
	count := t.MaxNumber
	if t.Kind == model.Array {
		count = min(r.word(), count)
	}
	if t.HoldsBytes() {
		bytes := make([]byte, count)
		for i := range bytes {
			bytes[i] = byte(r.word())
		}
		return model.Bytes(bytes)
	}
	items := make([]model.Value, count)
	for i := range items {
		items[i] = r.value(t.Item)
	}
	return model.List(items...)
}
