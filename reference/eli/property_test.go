package eli_test

import (
	"bytes"
	"errors"
	"math"
	"testing"

	"pgregory.net/rapid"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

func drawType(t *rapid.T, depth int) *model.Type {
	if depth == 0 {
		return basic(model.Kind(rapid.IntRange(int(model.Boolean8), int(model.Double64)).Draw(t, "basic")).String())
	}
	inner := func() *model.Type { return drawType(t, rapid.IntRange(0, depth-1).Draw(t, "depth")) }
	switch rapid.IntRange(0, 3).Draw(t, "kind") {
	case 0:
		return record(field("a", inner()), field("b", inner()))
	case 1:
		return variant(basic("int16"), param(inner()), when(-1, "a", inner()), when(0, "b", inner()))
	case 2:
		return fixedArray(inner(), rapid.Uint32Max(3).Draw(t, "size"))
	default:
		return array(inner(), rapid.Uint32Max(4).Draw(t, "size"))
	}
}

// drawValue ignores ranges, which encoding and decoding must ignore too.
func drawValue(t *rapid.T, of *model.Type) model.Value {
	unused := 64 - 8*of.Basic.Size()
	switch {
	case of.Basic == model.Float32:
		return model.Float(float64(rapid.Float32Range(-math.MaxFloat32, math.MaxFloat32).Draw(t, "float")))
	case of.Basic == model.Double64:
		return model.Float(rapid.Float64Range(-math.MaxFloat64, math.MaxFloat64).Draw(t, "double"))
	case of.Basic.Signed():
		return model.Int(rapid.Int64Range(int64(math.MinInt64)>>unused, int64(math.MaxInt64)>>unused).Draw(t, "signed"))
	case of.Basic != 0:
		return model.Uint(rapid.Uint64Max(uint64(math.MaxUint64)>>unused).Draw(t, "unsigned"))
	}
	var items []model.Value
	count := of.MaxNumber
	if of.Kind == model.Array {
		count = rapid.Uint32Max(count).Draw(t, "count")
	}
	for range count {
		items = append(items, drawValue(t, of.Item))
	}
	for _, f := range of.Fields {
		items = append(items, drawValue(t, f.Type))
	}
	if of.Kind == model.VariantRecord {
		items = append([]model.Value{model.Int(rapid.Int64Range(-1, 1).Draw(t, "selector"))}, items...)
		if member := of.Member(items[0]); member != nil {
			items = append(items, drawValue(t, member.Type))
		}
	}
	return model.List(items...)
}

func TestPayloadRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var got []model.Value // reused from one type to the next
		for range 8 {
			of := drawType(t, 3)
			want := drawValue(t, of)
			b, err := eli.AppendPayload(nil, param(of), []model.Value{want})
			if err != nil {
				t.Fatal(err)
			}
			if got, err = eli.DecodePayload(got, param(of), b); err != nil || !got[0].Equal(want) {
				t.Fatalf("%s came back as %v, %v", of.Format(want), got, err)
			}
		}
	})
}

func FuzzPayload(f *testing.F) {
	for i, c := range layoutCases {
		f.Add(uint8(i), uint8(i), unhex(c.hex+c.hex))
	}
	f.Fuzz(func(t *testing.T, first, second uint8, b []byte) {
		fields := []model.Field{
			field("a", layoutCases[int(first)%len(layoutCases)].t),
			field("b", layoutCases[int(second)%len(layoutCases)].t),
		}
		text, defects := eli.FormatPayload(fields, b), eli.CheckPayload(fields, b)
		values, err := eli.DecodePayload(nil, fields, b)
		if err != nil {
			if len(defects) != 1 || defects[0].Error() != err.Error() {
				t.Fatalf("decoding gave %v, but checking %v", err, defects)
			}
			return
		}
		again, err := eli.AppendPayload(nil, fields, values)
		if errors.Is(err, eli.ErrNotFinite) && len(defects) > 0 {
			return
		}
		if err != nil || !bytes.Equal(again, b) {
			t.Fatalf("%s came back as % x, %v", text, again, err)
		}
	})
}
