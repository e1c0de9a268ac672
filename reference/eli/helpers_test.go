package eli_test

import (
	"encoding/hex"
	"errors"
	"flag"
	"os"
	"strings"
	"testing"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// TestMain seeds the property tests; -rapid.seed on the command line still wins.
func TestMain(m *testing.M) {
	if err := errors.Join(flag.Set("rapid.seed", "6"), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func unhex(s string) []byte {
	b, err := hex.DecodeString(strings.Join(strings.Fields(s), ""))
	if err != nil {
		panic(err)
	}
	return b
}

func wantDefect(t *testing.T, err, want error, offset int, field string) {
	t.Helper()
	var e *eli.Error
	if !errors.Is(err, want) || !errors.As(err, &e) || e.Offset != offset || e.Field != field {
		t.Errorf("got %v; want %q at byte %d: %v", err, field, offset, want)
	}
}

func basic(name string) *model.Type { return model.Predefined(name) }

func field(name string, t *model.Type) model.Field { return model.Field{Name: name, Type: t} }

func param(t *model.Type) []model.Field { return []model.Field{field("p", t)} }

func record(fields ...model.Field) *model.Type {
	return &model.Type{Kind: model.Record, Fields: fields}
}

func array(item *model.Type, n uint32) *model.Type {
	return &model.Type{Kind: model.Array, Item: item, MaxNumber: n}
}

func fixedArray(item *model.Type, n uint32) *model.Type {
	return &model.Type{Kind: model.FixedArray, Item: item, MaxNumber: n}
}

func simple(base string, low, high model.Value) *model.Type {
	b := basic(base)
	return &model.Type{Kind: model.Simple, Base: b, Basic: b.Basic, Min: low, Max: high}
}

func enum(base string, values ...int64) *model.Type {
	t := simple(base, basic(base).Min, basic(base).Max)
	t.Kind = model.Enum
	for i, v := range values {
		t.Labels = append(t.Labels, model.Label{Name: string(rune('A' + i)), Value: model.Int(v)})
	}
	return t
}

func variant(selector *model.Type, fixed []model.Field, members ...model.Member) *model.Type {
	return &model.Type{Kind: model.VariantRecord, Selector: field("kind", selector), Fields: fixed, Members: members}
}

func when(selector int64, name string, t *model.Type) model.Member {
	return model.Member{Field: field(name, t), When: model.Int(selector)}
}

func ints(values ...int64) model.Value {
	items := make([]model.Value, len(values))
	for i, v := range values {
		items[i] = model.Int(v)
	}
	return model.List(items...)
}

var (
	point = record(field("x", basic("uint8")), field("y", basic("int32")))
	shape = variant(enum("uint8", 0, 1, 2), []model.Field{field("tag", basic("uint16"))},
		when(0, "radius", basic("float32")), when(1, "corner", point))
)
