package model

import (
	"errors"
	"fmt"
	"math"
	"strings"
)

// misfit is a part of a value that its type does not allow.
type misfit struct {
	path, cause string
	rule        string // that the text of a value breaks, where known
}

func (m *misfit) under(rule string) *misfit {
	m.rule = rule
	return m
}

// broken gives the rule that an error carries, or "".
func broken(err error) string {
	if m, ok := errors.AsType[*misfit](err); ok {
		return m.rule
	}
	return ""
}

func misfitf(format string, args ...any) *misfit { return &misfit{cause: fmt.Sprintf(format, args...)} }

func (m *misfit) Error() string {
	if m.path == "" {
		return m.cause
	}
	return strings.TrimPrefix(m.path, ".") + ": " + m.cause
}

// Check says why v is not a value of the type, naming the offending field or item.
func (t *Type) Check(v Value) error {
	if m := t.check(v); m != nil {
		return m
	}
	return nil
}

// CheckParameters says why values do not fit an operation's inputs or outputs, naming the offending one.
func CheckParameters(fields []Field, values []Value) error {
	if len(values) != len(fields) {
		return fmt.Errorf("%d values for %d parameters", len(values), len(fields))
	}
	for i, v := range values {
		if t := fields[i].Type; !t.holdsUnsigned(v) && !t.holdsDouble(v) {
			if err := t.Check(v); err != nil {
				return fmt.Errorf("%s: %w", fields[i].Name, err)
			}
		}
	}
	return nil
}

func (t *Type) check(v Value) *misfit {
	switch {
	case t.holdsUnsigned(v), t.holdsDouble(v):
		return nil
	case t.Basic != 0:
		return t.checkNumber(v)
	case v.IsNumber():
		return misfitf("%s is a number, but %s is not", formatNumber(v, 64), t)
	case t.Item != nil:
		return t.checkArray(v)
	}
	var selector Value
	if t.Kind == VariantRecord && v.Len() > 0 {
		selector = v.At(0)
	}
	fields := t.fieldsFor(selector)
	for i, f := range fields[:min(len(fields), v.Len())] {
		if m := f.Type.check(v.At(i)); m != nil {
			m.path = "." + f.Name + m.path
			return m
		}
	}
	if v.Len() != len(fields) {
		return misfitf("%d fields where %s has %d", v.Len(), t, len(fields))
	}
	return nil
}

func (t *Type) checkArray(v Value) *misfit {
	switch n := uint64(v.Len()); {
	case t.Kind == FixedArray && n != uint64(t.MaxNumber):
		return misfitf("%d items where %s has exactly %d", n, t, t.MaxNumber).under("value-fixed-array")
	case n > uint64(t.MaxNumber):
		return misfitf("%d items where %s has at most %d", n, t, t.MaxNumber).under("value-array")
	case v.form() == formBytes && (t.Item.Kind == Byte || t.Item.Kind == Uint8):
		return nil
	}
	for i := range v.Len() {
		if m := t.Item.check(v.At(i)); m != nil {
			m.path = fmt.Sprintf("[%d]%s", i, m.path)
			return m
		}
	}
	return nil
}

// holdsUnsigned and holdsDouble settle the usual numbers quickly, and may say no to one that fits.
// They compare parts in place of forms, which keeps them small enough to be inlined.
func (t *Type) holdsUnsigned(v Value) bool {
	return v.parts == nil && t.Max.parts == nil && v.bits <= t.Max.bits && t.Basic != 0 && !t.Basic.Real() && t.Kind != Enum &&
		(t.Min.parts == nil && t.Min.bits <= v.bits || t.Min.parts == &negativeParts)
}

func (t *Type) holdsDouble(v Value) bool {
	f := math.Float64frombits(v.bits)
	return v.parts == &realParts && t.Min.parts == v.parts && t.Max.parts == v.parts && t.Basic == Double64 && t.Kind != Enum &&
		math.Float64frombits(t.Min.bits) <= f && f <= math.Float64frombits(t.Max.bits)
}

func (t *Type) checkNumber(v Value) *misfit {
	switch {
	case !v.IsNumber():
		return misfitf("a list where %s is a number", t)
	case !t.Basic.Real() && !v.IsInteger():
		return misfitf("%s is floating point, but %s is an integer", formatNumber(v, 64), t)
	case t.Kind == Enum:
		if t.Label(v) == nil {
			return misfitf("%s is not a label of %s", formatNumber(v, 64), t)
		}
		return nil
	case math.IsNaN(v.Float()):
		return misfitf("NaN is not a value of %s", t)
	}
	if v = t.rounded(v); v.Less(t.Min) || t.Max.Less(v) {
		bits, rule := t.floatBits(), "value-range"
		if t.Basic == Char8 && Uint(math.MaxInt8).Less(v) {
			rule = "char8-range"
		}
		return misfitf("%s is outside the range of %s, %s to %s",
			formatNumber(v, bits), t, formatNumber(t.Min, bits), formatNumber(t.Max, bits)).under(rule)
	}
	return nil
}

// rounded gives a number as a floating-point type stores it, so that it compares equal after a round trip.
func (t *Type) rounded(v Value) Value {
	if !t.Basic.Real() {
		return v
	}
	if f := float64(float32(v.Float())); t.Basic == Float32 && !math.IsInf(f, 0) {
		return Float(f)
	}
	return Float(v.Float())
}

func (t *Type) floatBits() int {
	if t.Basic == Float32 {
		return 32
	}
	return 64
}
