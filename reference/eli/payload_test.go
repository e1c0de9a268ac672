package eli_test

import (
	"bytes"
	"errors"
	"math"
	"runtime"
	"strings"
	"testing"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// The bytes are worked out from Part 6 Tables 6 and 7, and the predefined types from Part 4 9.4.
var layoutCases = []struct {
	t     *model.Type
	value model.Value
	hex   string
}{
	{basic("boolean8"), model.Bool(false), "00"},
	{basic("boolean8"), model.Bool(true), "01"},
	{basic("boolean8"), model.Uint(255), "ff"},
	{basic("int8"), model.Int(-127), "81"},
	{basic("char8"), model.Uint('A'), "41"},
	{basic("byte"), model.Uint(254), "fe"},
	{basic("int16"), model.Int(-259), "fefd"},
	{basic("int32"), model.Int(-0x01020304), "fefdfcfc"},
	{basic("int64"), model.Int(-math.MaxInt64), "8000000000000001"},
	{basic("int64"), model.Int(math.MaxInt64), "7fffffffffffffff"},
	{basic("uint8"), model.Uint(200), "c8"},
	{basic("uint16"), model.Uint(0x8001), "8001"},
	{basic("uint32"), model.Uint(0x80010203), "80010203"},
	{basic("uint64"), model.Uint(0xFF01020304050607), "ff01020304050607"},
	{basic("float32"), model.Float(-1.5), "bfc00000"},
	{basic("float32"), model.Float(math.MaxFloat32), "7f7fffff"},
	{basic("double64"), model.Float(0.1), "3fb999999999999a"},
	{basic("double64"), model.Float(math.Copysign(0, -1)), "8000000000000000"},

	{basic("return_status"), model.Uint(5), "00000005"},
	{basic("hr_time"), ints(1, 2), "00000001 00000002"},
	{basic("global_time"), ints(3, 999_999_999), "00000003 3b9ac9ff"},
	{basic("duration"), ints(4, 5), "00000004 00000005"},
	{basic("timestamp"), ints(6, 7), "00000006 00000007"},
	{basic("log"), model.Text("hi"), "00000002 6869"},
	{basic("module_states_type"), model.Uint(2), "00000002"},
	{basic("module_error_type"), model.Uint(1), "00000001"},
	{basic("error_id"), model.Uint(0x01020304), "01020304"},
	{basic("asset_id"), model.Uint(0x05060708), "05060708"},
	{basic("asset_type"), model.Uint(5), "00000005"},
	{basic("error_type"), model.Uint(21), "00000015"},
	{basic("recovery_action_type"), model.Uint(3), "00000003"},
	{basic("pinfo_filename"), model.Text("a"), "00000001 61"},
	{basic("seek_whence_type"), model.Uint(2), "00000002"},

	{simple("int16", model.Int(-5), model.Int(5)), model.Int(-5), "fffb"},
	{simple("float32", model.Float(0), model.Float(0.1)), model.Float(float64(float32(0.1))), "3dcccccd"},
	{enum("uint16", 10, 300), model.Int(300), "012c"},
	{enum("int8", -2, 0), model.Int(-2), "fe"},
	{point, ints(1, -2), "01 fffffffe"},
	{fixedArray(basic("int16"), 2), ints(1, -1), "0001 ffff"},
	{fixedArray(basic("char8"), 3), model.Text("abc"), "616263"},
	{array(basic("int8"), 9), ints(-1, 1), "00000002 ff 01"},
	{array(basic("uint8"), 2), ints(1, 255), "00000002 01 ff"},
	{array(point, 9), model.List(), "00000000"},
	{array(array(basic("byte"), 4), 2), model.List(model.Text("a"), model.Text("")), "00000002 00000001 61 00000000"},
	{array(record(), 9), model.List(model.List(), model.List()), "00000002"},
	{shape, model.List(model.Int(0), model.Int(7), model.Float(2)), "00 0007 40000000"},
	{shape, model.List(model.Int(1), model.Int(7), ints(1, 2)), "01 0007 01 00000002"},
	{shape, ints(2, 7), "02 0007"},
	{variant(basic("boolean8"), nil, when(1, "n", basic("uint16"))), ints(0x80, 3), "80 0003"},
}

func TestPayloadLayouts(t *testing.T) {
	var reused []model.Value
	for _, c := range layoutCases {
		fields, want := param(c.t), unhex(c.hex)
		if got, err := eli.AppendPayload(nil, fields, []model.Value{c.value}); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s: encoded % x, %v", c.hex, got, err)
		}
		if defects := eli.CheckPayload(fields, want); defects != nil {
			t.Errorf("%s: %v", c.hex, defects)
		}
		for n := range want {
			if _, err := eli.DecodePayload(nil, fields, want[:n]); !errors.Is(err, eli.ErrShortPayload) {
				t.Errorf("%s cut to %d bytes: %v", c.hex, n, err)
			}
		}
		_, err := eli.DecodePayload(nil, fields, unhex(c.hex+"00"))
		wantDefect(t, err, eli.ErrLongPayload, len(want), "")

		reused, err = eli.DecodePayload(reused, fields, want)
		clear(want) // the values must not share the payload's memory
		if err != nil || !model.List(reused...).Equal(model.List(c.value)) {
			t.Errorf("%s: decoded %v, %v", c.hex, reused, err)
		}
	}
}

func TestAppendPayloadRefusals(t *testing.T) {
	for _, c := range []struct {
		t      *model.Type
		value  model.Value
		err    error
		offset int
		field  string
	}{
		{basic("uint8"), model.Int(256), eli.ErrRange, 0, "p"},
		{basic("int8"), model.Int(128), eli.ErrRange, 0, "p"},
		{basic("int8"), model.Int(-129), eli.ErrRange, 0, "p"},
		{basic("uint64"), model.Int(-1), eli.ErrRange, 0, "p"},
		{basic("int64"), model.Uint(1 << 63), eli.ErrRange, 0, "p"},
		{basic("float32"), model.Float(1e39), eli.ErrRange, 0, "p"},
		{basic("float32"), model.Float(math.NaN()), eli.ErrNotFinite, 0, "p"},
		{basic("double64"), model.Float(math.Inf(-1)), eli.ErrNotFinite, 0, "p"},
		{basic("int32"), model.Float(1.5), eli.ErrShape, 0, "p"},
		{basic("double64"), ints(1), eli.ErrShape, 0, "p"},
		{array(point, 1), model.Int(0), eli.ErrShape, 0, "p"},
		{point, ints(1), eli.ErrShape, 0, "p"},
		{shape, ints(), eli.ErrShape, 0, "p"},
		{shape, ints(0, 7), eli.ErrShape, 0, "p"},
		{shape, ints(2, 7, 1), eli.ErrShape, 0, "p"},
		{array(basic("byte"), 2), model.Text("abc"), eli.ErrArraySize, 0, "p"},
		{fixedArray(basic("byte"), 2), model.Text("a"), eli.ErrArraySize, 0, "p"},
		{array(basic("byte"), 2), ints(1, 256), eli.ErrRange, 5, "p[1]"},
		{array(point, 2), model.List(ints(1, 2), ints(1, 1<<31)), eli.ErrRange, 10, "p[1].y"},
	} {
		got, err := eli.AppendPayload([]byte{9}, param(c.t), []model.Value{c.value})
		wantDefect(t, err, c.err, c.offset, c.field)
		if !bytes.Equal(got, []byte{9}) {
			t.Errorf("%v left % x", err, got)
		}
	}
	_, err := eli.AppendPayload(nil, param(point), nil)
	wantDefect(t, err, eli.ErrShape, 0, "")
}

func TestCheckPayloadFindsEveryValueOutsideItsType(t *testing.T) {
	fields := []model.Field{
		field("text", basic("log")), field("shapes", array(shape, 2)), field("time", basic("duration")),
		field("low", simple("int8", model.Int(-5), model.Int(5))), field("d", basic("double64")),
	}
	b := unhex("00000002 7f 80  00000002 03 0000 00 0000 7fc00000  00000000 3b9aca00  fa  fff0000000000000")
	defects := eli.CheckPayload(fields, b)
	if len(defects) != 6 {
		t.Fatalf("got %v", defects)
	}
	wantDefect(t, defects[0], eli.ErrChar, 5, "text[1]")
	wantDefect(t, defects[1], eli.ErrEnumValue, 10, "shapes[0].kind")
	wantDefect(t, defects[2], eli.ErrNotFinite, 16, "shapes[1].radius")
	wantDefect(t, defects[3], eli.ErrRange, 24, "time.nanoseconds")
	wantDefect(t, defects[4], eli.ErrRange, 28, "low")
	wantDefect(t, defects[5], eli.ErrNotFinite, 29, "d")

	if defects = eli.CheckPayload(fields, unhex("00000101")); len(defects) != 1 {
		t.Fatalf("got %v", defects)
	}
	wantDefect(t, defects[0], eli.ErrArraySize, 0, "text")
}

func TestManyDefectsOfOneKindHideNoOther(t *testing.T) {
	fields := []model.Field{field("text", fixedArray(basic("char8"), 5000)), field("e", enum("uint8", 0))}
	defects := eli.CheckPayload(fields, bytes.Repeat([]byte{0xFF}, 5001))
	if len(defects) != 1001 {
		t.Fatalf("got %d defects", len(defects))
	}
	wantDefect(t, defects[1000], eli.ErrEnumValue, 5000, "e")
}

func TestFalseCountsCostLittleMemory(t *testing.T) {
	const most = math.MaxUint32
	for _, c := range []struct {
		t     *model.Type
		hex   string
		err   error
		bytes uint64
	}{
		{array(basic("byte"), most), "ffffffff 00", eli.ErrShortPayload, 1 << 16},
		{array(array(point, most), most), "ffffffff ffffffff 00", eli.ErrShortPayload, 1 << 16},
		{fixedArray(fixedArray(point, most), most), "00", eli.ErrShortPayload, 1 << 16},
		{array(record(), most), "ffffffff", eli.ErrArraySize, 32 << 20},
		{array(fixedArray(fixedArray(point, 0), 60000), most), "0000ffff", eli.ErrArraySize, 32 << 20},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := eli.DecodePayload(nil, param(c.t), unhex(c.hex))
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; !errors.Is(err, c.err) || used > c.bytes {
			t.Errorf("%s: %v, after allocating %d bytes", c.hex, err, used)
		}
	}
}

func TestSteadyTrafficAllocatesNothing(t *testing.T) {
	fields := []model.Field{field("a", fixedArray(point, 2)), field("b", fixedArray(basic("byte"), 2)), field("c", shape)}
	in := eli.Message{Header: eli.Header{Domain: eli.Service}, Payload: unhex("0100000002 0300000004 0506 01 0007 0800000009")}.Append(nil)
	var values []model.Value
	var body, out []byte
	allocations := testing.AllocsPerRun(100, func() {
		m, err := eli.Decode(in)
		if err != nil {
			t.Fatal(err)
		}
		if values, err = eli.DecodePayload(values, fields, m.Payload); err != nil {
			t.Fatal(err)
		}
		if body, err = eli.AppendPayload(body[:0], fields, values); err != nil {
			t.Fatal(err)
		}
		out = eli.Message{Header: m.Header, Payload: body}.Append(out[:0])
	})
	if allocations != 0 || !bytes.Equal(in, out) {
		t.Errorf("%v allocations, and % x", allocations, out)
	}
}

func TestFormatPayload(t *testing.T) {
	fields := []model.Field{field("n", basic("int8")), field("s", basic("log"))}
	if got := eli.FormatPayload(fields, unhex("fe 00000002 6869")); got != `n=-2, s="hi"` {
		t.Errorf("got %s", got)
	}
	want := "999 bytes [" + strings.Repeat("00", 32) + "...]: at byte 5: payload is too long (5 bytes needed, 999 present)"
	if got := eli.FormatPayload(fields, make([]byte, 999)); got != want {
		t.Errorf("got %s", got)
	}
}

func TestValuesThatTakeNoBytesAreBounded(t *testing.T) {
	fields := param(array(record(), 1<<20))
	if _, err := eli.DecodePayload(nil, fields, unhex("00010000")); err != nil {
		t.Errorf("65,536 values: %v", err)
	}
	if _, err := eli.DecodePayload(nil, fields, unhex("00010001")); !errors.Is(err, eli.ErrArraySize) {
		t.Errorf("65,537 values: %v", err)
	}
}
