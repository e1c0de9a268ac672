package model_test

import (
	"math"
	"strings"
	"testing"

	"ecoaconf/reference/model"
)

func TestPredefined(t *testing.T) {
	equal(t, "the minimum of int64", model.Predefined("int64").Min.Int(), -9223372036854775807)
	equal(t, "the maximum of uint64", model.Predefined("uint64").Max.Uint(), 18446744073709551615)
	equal(t, "the maximum of char8", model.Predefined("char8").Max.Uint(), 127)
	equal(t, "status 13", model.Predefined("return_status").Format(model.Int(13)), "INVALID_PARAMETER")
	equal(t, "error 21", model.Predefined("error_type").Format(model.Int(21)), "OPERATION_UNDERRATED")
	for _, name := range []string{"", "record", "ECOA:log"} {
		equal(t, "the type "+name, model.Predefined(name), nil)
	}
}

func TestDefaultAndMaxSize(t *testing.T) {
	p := survey(t).load()
	for _, c := range []struct {
		name, initial string
		size          uint64
	}{
		{"Terrain", "LAND", 2},
		{"Offset", "[0, 0, 0]", 12},
		{"Route", "[]", 4 + 6*19},
		{"Name", `""`, 28},
		{"Contact", "{select: LAND, moving: false, place: {quality: 1, latitude: -90, longitude: -180, height: 0}}", 2 + 1 + 19},
	} {
		typ := typeIn(t, p, "geo:"+c.name)
		equal(t, "the default", typ.Format(typ.Default()), c.initial)
		equal(t, "the size", typ.MaxSize(), c.size)
	}
	huge := model.Predefined("uint64")
	for range 3 {
		huge = &model.Type{Kind: model.Array, Item: huge, MaxNumber: math.MaxUint32}
	}
	equal(t, "a huge size", huge.MaxSize(), math.MaxUint64)
}

func TestParse(t *testing.T) {
	p := survey(t).load()
	lookUp := func(name string) *model.Type {
		if typ := model.Predefined(name); typ != nil {
			return typ
		}
		return typeIn(t, p, "geo:"+name)
	}
	for _, c := range [][3]string{
		{"uint32", "0xFFFFFFFF", "4294967295"},
		{"uint64", "%ECOA:UINT64_MAX%", "18446744073709551615"},
		{"float32", " 100.234 ", "100.234"},
		{"float32", "3.402823466e+38", "3.4028235e+38"},
		{"boolean8", "true", "true"},
		{"char8", "0x4B", "'K'"},
		{"char8", "','", "','"},
		{"Offset", "[-1, #*:999]", "[-1, 999, 999]"},
		{"Name", `"\"ABCDE\""`, `"\"ABCDE\""`},
		{"Name", `[0x41, #2:'b', 10]`, `"Abb\x0A"`},
		{"Route", "[]", "[]"},
		{"duration", "{nanoseconds:2,seconds:1}", "{seconds: 1, nanoseconds: 2}"},
		{"Contact", "{select: SEA, moving: 1, depth: 2.5}", "{select: SEA, moving: true, depth: 2.5}"},
		{"Contact", "{select: AIR, moving: false}", "{select: AIR, moving: false}"},
		{"Image", "[#*:7]", "[" + strings.Repeat("0x07, ", 16) + "... 200000 items]"},
	} {
		typ := lookUp(c[0])
		v, err := typ.Parse(c[1])
		must(t, err)
		must(t, typ.Check(v))
		equal(t, c[1], typ.Format(v), c[2])
	}
	for _, c := range [][3]string{
		{"int8", "-128", "outside the range"},
		{"int8", "1 2", "the end of the value"},
		{"int8", "%", "not a value"},
		{"int8", "1_0", "not a value"},
		{"float32", "1e39", "outside the range"},
		{"Terrain", "sea", "not a label"},
		{"Offset", "[1,2]", "exactly 3"},
		{"Offset", "[#4000000000:0]", "more than the 3"},
		{"Offset", "[1,2,3", "the text ends"},
		{"Name", `"open`, "closing quote"},
		{"Route", "[{quality: 0}]", "[0].quality: 0 is outside"},
		{"duration", "{seconds: 1}", "nanoseconds"},
		{"Contact", "{select: AIR, moving: 0, depth: 1}", `no field "depth"`},
	} {
		_, err := lookUp(c[0]).Parse(c[1])
		mentions(t, err, c[2])
	}
	row := &model.Type{Kind: model.Array, Item: model.Predefined("int16"), MaxNumber: 1 << 16}
	_, err := (&model.Type{Kind: model.Array, Item: row, MaxNumber: 1 << 16}).Parse("[#*:[#*:0]]")
	mentions(t, err, "limit")
}

func TestCheckAndFormatMisfits(t *testing.T) {
	contact := typeIn(t, survey(t).load(), "geo:Contact")
	n, list := model.Int, model.List
	for _, c := range []struct {
		value        model.Value
		cause, shown string
	}{
		{n(1), "is a number", "1"},
		{list(), "0 fields", "{}"},
		{list(n(9), n(0)), "terrain: 9 is not a label", "{select: 9, moving: false}"},
		{list(n(500), n(0), n(1)), "3 fields", "{select: AIR, moving: false, ?: 1}"},
		{list(n(3), n(0), model.Float(math.NaN())), "depth: NaN", "{select: SEA, moving: false, depth: NaN}"},
		{list(n(2), n(0), list(n(1), model.Float(91))), "place.latitude: 91 is outside", "{select: LAND, moving: false, place: {quality: 1, latitude: 91}}"},
	} {
		mentions(t, contact.Check(c.value), c.cause)
		equal(t, "the text", contact.Format(c.value), c.shown)
	}
	mentions(t, model.Predefined("log").Check(model.Text("é")), "[0]: 195")
	mentions(t, model.Predefined("log").Check(model.Bytes(make([]byte, 257))), "at most 256")
	mentions(t, model.Predefined("duration").Check(list(n(0), n(1e9))), "nanoseconds")
}
