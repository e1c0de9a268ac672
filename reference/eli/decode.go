package eli

import (
	"math"

	"ecoaconf/reference/model"
)

// maxEmptyValues bounds the values of one payload that take no bytes, such as records without
// fields. The payload's own length bounds all the others.
const maxEmptyValues = 1 << 16

// DecodePayload reads one value for each field. It checks structure only; see CheckPayload.
//
// The values share no memory with payload. They overwrite dst and all that dst's values hold,
// so dst is nil or an earlier result that is no longer needed. A boolean keeps its byte.
// The error is an *Error, and comes with dst[:0].
func DecodePayload(dst []model.Value, fields []model.Field, payload []byte) ([]model.Value, error) {
	values, err := decodePayload(dst, fields, payload)
	if err != nil {
		return dst[:0], err
	}
	return values, nil
}

func decodePayload(dst []model.Value, fields []model.Field, payload []byte) ([]model.Value, *Error) {
	d := decoder{payload: payload}
	values, err := d.fields(dst[:0], fields)
	if err == nil && d.left() > 0 {
		return nil, defect(d.offset, "", ErrLongPayload, "%d bytes needed, %d present", d.offset, len(payload))
	}
	return values, err
}

type decoder struct {
	payload []byte
	offset  int
	empty   int
}

func (d *decoder) left() int { return len(d.payload) - d.offset }

func (d *decoder) take(n uint32) ([]byte, *Error) {
	if uint64(n) > uint64(d.left()) {
		return nil, defect(d.offset, "", ErrShortPayload, "%d bytes needed, %d left", n, d.left())
	}
	b := d.payload[d.offset:][:n]
	d.offset += len(b)
	return b, nil
}

func (d *decoder) bits(size int) (uint64, *Error) {
	b, err := d.take(uint32(size))
	var bits uint64
	for _, x := range b {
		bits = bits<<8 | uint64(x)
	}
	return bits, err
}

func (d *decoder) fields(dst []model.Value, fields []model.Field) (_ []model.Value, err *Error) {
	for i := range fields {
		if dst, err = d.field(dst, &fields[i]); err != nil {
			return nil, err
		}
	}
	return dst, nil
}

func (d *decoder) field(dst []model.Value, f *model.Field) ([]model.Value, *Error) {
	dst, err := d.next(dst, f.Type)
	if err != nil {
		return nil, err.in(f.Name)
	}
	return dst, nil
}

// next appends one value, built in the memory of the value whose place it takes.
func (d *decoder) next(dst []model.Value, t *model.Type) ([]model.Value, *Error) {
	var old model.Value
	if len(dst) < cap(dst) {
		old = dst[:len(dst)+1][len(dst)]
	}
	start := d.offset
	v, err := d.value(old, t)
	if err != nil {
		return nil, err
	}
	if d.offset == start {
		if d.empty++; d.empty > maxEmptyValues {
			return nil, defect(start, "", ErrArraySize, "more than %d values that take no bytes", maxEmptyValues)
		}
	}
	return append(dst, v), nil
}

func (d *decoder) value(old model.Value, t *model.Type) (model.Value, *Error) {
	if t.Basic != 0 {
		return d.number(t.Basic)
	}
	if t.HoldsBytes() {
		return d.bytes(old, t)
	}
	var items []model.Value
	// A longer value was of another type, perhaps Bytes, which Items would have to expand.
	if uint64(old.Len()) <= max(uint64(t.MaxNumber), uint64(len(t.Fields))+2) {
		items = old.Items()[:0]
	}
	var err *Error
	switch t.Kind {
	case model.Record:
		items, err = d.fields(items, t.Fields)
	case model.VariantRecord:
		items, err = d.variant(items, t)
	default:
		items, err = d.array(items, t)
	}
	return old.ReuseList(items), err
}

func (d *decoder) number(k model.Kind) (model.Value, *Error) {
	bits, err := d.bits(k.Size())
	switch k {
	case model.Float32:
		return model.Float(float64(math.Float32frombits(uint32(bits)))), err
	case model.Double64:
		return model.Float(math.Float64frombits(bits)), err
	default:
		return integerOf(k, bits), err
	}
}

func (d *decoder) variant(dst []model.Value, t *model.Type) (_ []model.Value, err *Error) {
	if dst, err = d.field(dst, &t.Selector); err != nil {
		return nil, err
	}
	member := selected(t, dst[0])
	if dst, err = d.fields(dst, t.Fields); err != nil || member == nil {
		return dst, err
	}
	return d.field(dst, &member.Field)
}

func (d *decoder) count(t *model.Type) (uint32, *Error) {
	if t.Kind == model.FixedArray {
		return t.MaxNumber, nil
	}
	count, err := d.bits(countSize)
	if count > uint64(t.MaxNumber) {
		return 0, defect(d.offset-countSize, "", ErrArraySize, "%d items, %v holds at most %d", count, t, t.MaxNumber)
	}
	return uint32(count), err
}

func (d *decoder) bytes(old model.Value, t *model.Type) (model.Value, *Error) {
	count, err := d.count(t)
	if err != nil {
		return model.Value{}, err
	}
	b, err := d.take(count)
	return old.ReuseBytes(append(old.Bytes()[:0], b...)), err
}

// array grows dst as items really arrive, so a false count costs nothing.
func (d *decoder) array(dst []model.Value, t *model.Type) ([]model.Value, *Error) {
	count, err := d.count(t)
	if err != nil {
		return nil, err
	}
	for i := range count {
		if dst, err = d.next(dst, t.Item); err != nil {
			return nil, err.inItem(int(i))
		}
	}
	return dst, nil
}
