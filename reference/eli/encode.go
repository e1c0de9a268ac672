package eli

import (
	"encoding/binary"
	"math"

	"ecoaconf/reference/model"
)

// A service payload is its values one after another, big endian and never padded
// (Part 6 Tables 5 to 7):
//
//	basic, simple, enum  | 1, 2, 4 or 8 bytes |
//	record               | field | field | ...
//	variant record       | selector | fixed field | ... | selected member, if any |
//	fixed array          | item | item | ...
//	array                | count (4 bytes) | item | item | ...
const countSize = 4

// AppendPayload encodes one value for each field after dst. It refuses a wrong shape, an array of
// a size that its type forbids, a number too wide for its type, NaN and the infinities; it then
// gives dst at its old length and an *Error. It lets through a value that is only outside a range
// or an enum.
func AppendPayload(dst []byte, fields []model.Field, values []model.Value) ([]byte, error) {
	if len(values) != len(fields) {
		return dst, defect(0, "", ErrShape, "%d values for %d parameters", len(values), len(fields))
	}
	e := encoder{start: len(dst)}
	out, err := e.fields(dst, fields, values)
	if err != nil {
		return dst, err
	}
	return out, nil
}

type encoder struct{ start int }

func (e encoder) refuse(dst []byte, err error, format string, args ...any) ([]byte, *Error) {
	return nil, defect(len(dst)-e.start, "", err, format, args...)
}

func (e encoder) fields(dst []byte, fields []model.Field, values []model.Value) (_ []byte, err *Error) {
	for i := range fields {
		if dst, err = e.field(dst, &fields[i], values[i]); err != nil {
			return nil, err
		}
	}
	return dst, nil
}

func (e encoder) field(dst []byte, f *model.Field, v model.Value) ([]byte, *Error) {
	dst, err := e.value(dst, f.Type, v)
	if err != nil {
		return nil, err.in(f.Name)
	}
	return dst, nil
}

func (e encoder) value(dst []byte, t *model.Type, v model.Value) ([]byte, *Error) {
	switch {
	case t.Basic.Real() && v.IsNumber():
		return e.real(dst, t, v.Float())
	case t.Basic != 0 && v.IsInteger():
		return e.integer(dst, t, v)
	case t.Basic != 0 || v.IsNumber():
		return e.refuse(dst, ErrShape, "not a value of %v", t)
	case t.Kind == model.VariantRecord:
		return e.variant(dst, t, v.Items())
	case t.Kind != model.Record:
		return e.array(dst, t, v)
	case v.Len() != len(t.Fields):
		return e.refuse(dst, ErrShape, "%d values for the %d fields of %v", v.Len(), len(t.Fields), t)
	default:
		return e.fields(dst, t.Fields, v.Items())
	}
}

func (e encoder) real(dst []byte, t *model.Type, x float64) ([]byte, *Error) {
	switch {
	case !finite(x):
		return e.refuse(dst, ErrNotFinite, "%v", x)
	case t.Basic == model.Double64:
		return binary.BigEndian.AppendUint64(dst, math.Float64bits(x)), nil
	case !finite(float64(float32(x))):
		return e.refuse(dst, ErrRange, "%v does not fit %v", x, t)
	default:
		return binary.BigEndian.AppendUint32(dst, math.Float32bits(float32(x))), nil
	}
}

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

func (e encoder) integer(dst []byte, t *model.Type, v model.Value) ([]byte, *Error) {
	if !integerOf(t.Basic, v.Uint()).Equal(v) {
		return e.refuse(dst, ErrRange, "%s does not fit %v", formatNumber(v), t)
	}
	for shift := 8 * (t.Basic.Size() - 1); shift >= 0; shift -= 8 {
		dst = append(dst, byte(v.Uint()>>shift))
	}
	return dst, nil
}

// integerOf reads the low bytes of bits as an integer of kind k.
func integerOf(k model.Kind, bits uint64) model.Value {
	unused := 64 - 8*k.Size()
	if k.Signed() {
		return model.Int(int64(bits<<unused) >> unused)
	}
	return model.Uint(bits << unused >> unused)
}

func (e encoder) variant(dst []byte, t *model.Type, values []model.Value) (_ []byte, err *Error) {
	if len(values) == 0 {
		return e.refuse(dst, ErrShape, "%v needs a selector", t)
	}
	member, want := selected(t, values[0]), 1+len(t.Fields)
	if member != nil {
		want++
	}
	if len(values) != want {
		return e.refuse(dst, ErrShape, "%d values where this selector of %v calls for %d", len(values), t, want)
	}
	if dst, err = e.field(dst, &t.Selector, values[0]); err != nil {
		return nil, err
	}
	if dst, err = e.fields(dst, t.Fields, values[1:]); err != nil || member == nil {
		return dst, err
	}
	return e.field(dst, &member.Field, values[want-1])
}

// selected finds the member that a selector picks, or nil. Every non-zero boolean is true (Table 6).
func selected(t *model.Type, selector model.Value) *model.Member {
	member := t.Member(selector)
	if member == nil && t.Selector.Type.Basic == model.Boolean8 {
		return t.Member(model.Bool(selector.Bool()))
	}
	return member
}

func (e encoder) array(dst []byte, t *model.Type, v model.Value) (_ []byte, err *Error) {
	count := uint64(v.Len())
	switch {
	case count > uint64(t.MaxNumber):
		return e.refuse(dst, ErrArraySize, "%d items, %v holds at most %d", count, t, t.MaxNumber)
	case t.Kind == model.Array:
		dst = binary.BigEndian.AppendUint32(dst, uint32(count))
	case count != uint64(t.MaxNumber):
		return e.refuse(dst, ErrArraySize, "%d items, %v holds exactly %d", count, t, t.MaxNumber)
	}
	if t.HoldsBytes() {
		// A List may hold items that are no bytes; the loop below then names the first.
		if b := v.Bytes(); v.Equal(model.Bytes(b)) {
			return append(dst, b...), nil
		}
	}
	for i := range v.Len() {
		if dst, err = e.value(dst, t.Item, v.At(i)); err != nil {
			return nil, err.inItem(i)
		}
	}
	return dst, nil
}
