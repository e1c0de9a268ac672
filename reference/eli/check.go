package eli

import (
	"slices"
	"strconv"
	"unicode"

	"ecoaconf/reference/model"
)

// maxDefects bounds the reports of each kind for one payload, so that a long array
// of bad items neither fills memory nor hides a defect of another kind.
const maxDefects = 1000

// CheckPayload gives the defect in a payload's structure if there is one. Otherwise it gives the
// values that are outside their types, in order: ErrEnumValue, ErrNotFinite, ErrChar and ErrRange,
// up to 1000 of each.
func CheckPayload(fields []model.Field, payload []byte) []*Error {
	values, err := decodePayload(nil, fields, payload)
	if err != nil {
		return []*Error{err}
	}
	c := checker{counts: map[error]int{}}
	c.fields(fields, values)
	return c.defects
}

// checker walks decoded values, and keeps track of where each one was in the payload.
type checker struct {
	offset  int
	path    []step
	defects []*Error
	counts  map[error]int
}

// step is a field, or an array index when field is nil.
type step struct {
	field *model.Field
	index int
}

func (c *checker) fields(fields []model.Field, values []model.Value) {
	for i := range fields {
		c.field(&fields[i], values[i])
	}
}

func (c *checker) field(f *model.Field, v model.Value) { c.value(step{field: f}, f.Type, v) }

func (c *checker) value(at step, t *model.Type, v model.Value) {
	c.path = append(c.path, at)
	switch t.Kind {
	case model.Record:
		c.fields(t.Fields, v.Items())
	case model.VariantRecord:
		c.field(&t.Selector, v.At(0))
		c.fields(t.Fields, v.Items()[1:])
		if member := selected(t, v.At(0)); member != nil {
			c.field(&member.Field, v.At(v.Len()-1))
		}
	case model.Array, model.FixedArray:
		if t.Kind == model.Array {
			c.offset += countSize
		}
		for i := range v.Len() {
			c.value(step{index: i}, t.Item, v.At(i))
		}
	default:
		if err := checkNumber(t, v); err != nil {
			c.report(err, t, v)
		}
		c.offset += t.Basic.Size()
	}
	c.path = c.path[:len(c.path)-1]
}

func checkNumber(t *model.Type, v model.Value) error {
	if t.Basic == model.Boolean8 {
		v = model.Bool(v.Bool())
	}
	switch {
	case t.Basic.Real() && !finite(v.Float()):
		return ErrNotFinite
	case t.Kind == model.Enum:
		if t.Label(v) == nil {
			return ErrEnumValue
		}
	case t.Basic == model.Char8 && v.Uint() > unicode.MaxASCII:
		return ErrChar
	case v.Less(bound(t, t.Min)) || bound(t, t.Max).Less(v):
		return ErrRange
	}
	return nil
}

// bound rounds a limit as the type's values are rounded: 0.1 as a float32 is above 0.1 as a double.
func bound(t *model.Type, limit model.Value) model.Value {
	if t.Basic == model.Float32 {
		return model.Float(float64(float32(limit.Float())))
	}
	return limit
}

func (c *checker) report(err error, t *model.Type, v model.Value) {
	if c.counts[err]++; c.counts[err] > maxDefects {
		return
	}
	e := defect(c.offset, "", err, "%s in %v", formatNumber(v), t)
	for _, at := range slices.Backward(c.path) {
		if at.field != nil {
			e = e.in(at.field.Name)
		} else {
			e = e.inItem(at.index)
		}
	}
	c.defects = append(c.defects, e)
}

func formatNumber(v model.Value) string {
	switch {
	case !v.IsInteger():
		return strconv.FormatFloat(v.Float(), 'g', -1, 64)
	case v.Less(model.Int(0)):
		return strconv.FormatInt(v.Int(), 10)
	default:
		return strconv.FormatUint(v.Uint(), 10)
	}
}
