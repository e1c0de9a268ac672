package part6

import (
	"encoding/hex"
	"slices"
	"strings"

	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// The bytes in this file are worked out from Tables 6 and 7, and not by the reference's codec.
var _ = Clause("P6-6.1.2.2", slices.Concat(
	bothWays("P6-6.1.2.2-11", "int8", "serial",
		coded("int8", "01", 1), coded("int8", "FF", -1), coded("int8", "7F", 127), coded("int8", "81", -127)),
	bothWays("P6-6.1.2.2-12", "char8", "serial",
		coded("char8", "41", 'A'), coded("char8", "7A", 'z'), coded("char8", "00", 0), coded("char8", "7F", 127)),
	bothWays("P6-6.1.2.2-13", "uint8 and byte", "serial",
		coded("uint8", "00", 0), coded("uint8", "80", 128), coded("uint8", "FF", 255),
		coded("byte", "00", 0), coded("byte", "A1", 161), coded("byte", "FF", 255)),
	bothWays("P6-6.1.2.2-14", "int16 and int32", "serial",
		coded("int16", "0102", 258), coded("int16", "FFFE", -2), coded("int16", "7FFF", 32767), coded("int16", "8001", -32767),
		coded("int32", "01020304", 16909060), coded("int32", "FFFFFFFE", -2),
		coded("int32", "7FFFFFFF", 2147483647), coded("int32", "80000001", -2147483647)),
	bothWays("P6-6.1.2.2-15", "uint16 and uint32", "serial",
		coded("uint16", "0000", 0), coded("uint16", "8102", 33026), coded("uint16", "FFFF", 65535),
		coded("uint32", "00000000", 0), coded("uint32", "81020304", 2164392708), coded("uint32", "FFFFFFFF", 4294967295)),
	// A probe takes 64 bits as two words, the high one first.
	bothWays("P6-6.1.2.2-16", "int64 and uint64", "serial_wide",
		coded("int64", "0102030405060708", 0x01020304, 0x05060708), coded("int64", "FFFFFFFFFFFFFFFE", -1, -2),
		coded("int64", "7FFFFFFFFFFFFFFF", 0x7FFFFFFF, 0xFFFFFFFF), coded("int64", "8000000000000001", 0x80000000, 1),
		coded("uint64", "0000000000000000", 0, 0), coded("uint64", "8102030405060708", 0x81020304, 0x05060708),
		coded("uint64", "FFFFFFFFFFFFFFFF", 0xFFFFFFFF, 0xFFFFFFFF)),
	// It takes a real number as its bits: here 0, pi, the greatest, the least, and the nearest normal one to 0.
	bothWays("P6-6.1.2.2-17", "float32 and double64", "serial",
		coded("float32", "00000000", 0), coded("float32", "40490FDB", 0x40490FDB), coded("float32", "7F7FFFFF", 0x7F7FFFFF),
		coded("float32", "FF7FFFFF", 0xFF7FFFFF), coded("float32", "00800000", 0x00800000),
		coded("double64", "0000000000000000", 0, 0), coded("double64", "400921FB54442D18", 0x400921FB, 0x54442D18),
		coded("double64", "7FEFFFFFFFFFFFFF", 0x7FEFFFFF, 0xFFFFFFFF), coded("double64", "FFEFFFFFFFFFFFFF", 0xFFEFFFFF, 0xFFFFFFFF),
		coded("double64", "0010000000000000", 0x00100000, 0)),
	bothWays("P6-6.1.2.2-19", "variable arrays", "serial",
		coded("series", "00000002 0102 0304", 2, 0x0102, 0x0304), coded("series", "00000000", 0),
		coded("series", "00000004 0001 0002 0003 0004", 4, 1, 2, 3, 4).full(), coded("caption", "00000003 45 4C 49", 3, 'E', 'L', 'I')),
	bothWays("P6-6.1.2.2-20", "fixed arrays", "serial",
		coded("triple", "0102 0304 0506", 0x0102, 0x0304, 0x0506), coded("triple", "0007 0000 0000", 7, 0, 0)),
	bothWays("P6-6.1.2.2-21", "enums", "serial",
		coded("tone", "00", 0), coded("tone", "07", 7), coded("tone", "C8", 200), coded("slope", "FFFE", -2), coded("slope", "0102", 258),
		coded("code", "00000001", 1), coded("code", "01020304", 16909060)),
	bothWays("P6-6.1.2.2-22", "records", "serial",
		coded("mixed", "01 02030405 06 0708", 1, 0x02030405, 6, 0x0708)),
	bothWays("P6-6.1.2.2-23", "variant records", "serial",
		coded("choice", "00 11", 0, 0x11), coded("choice", "07 01020304", 7, 0x01020304), coded("choice", "C8 0506", 200, 0x0506),
		coded("marked", "FFFE A1 01020304", -2, 0xA1, 0x01020304), coded("marked", "0000 A2 05", 0, 0xA2, 5),
		coded("marked", "0102 A3 0607", 258, 0xA3, 0x0607)),
	bothWays("P6-6.1.2.2-24", "nested types", "serial_nested",
		coded("tree", "01 02030405 06 0708  00000002  00000001 0A0B 07 0C0D0E0F  00000000 00 10  00000002 6F 6B  00000001 21  EE",
			1, 0x02030405, 6, 0x0708, 2, 1, 0x0A0B, 7, 0x0C0D0E0F, 0, 0, 0x10, 2, 'o', 'k', 1, '!', 0xEE),
		coded("tree", "09 00000008 07 0006  00000000  00000000  00000000  DD", 9, 8, 7, 6, 0, 0, 0, 0xDD)),
	bothWays("P6-6.1.2.2-25", "simple types", "serial",
		coded("offset", "03E8", 1000), coded("offset", "FC18", -1000), coded("trim", "012C", 300), coded("trim", "FED4", -300)),
	bothWays("P6-6.1.2.2-26", "a return status", "serial_status", coded("return_status", "0000000D", 13)),
	bothWays("P6-6.1.2.2-26", "the predefined types", "serial_predefined",
		coded("module_states_type", "00000002", 2), coded("module_error_type", "00000001", 1),
		coded("asset_type", "00000005", 5), coded("error_type", "00000015", 21), coded("recovery_action_type", "00000003", 3),
		coded("seek_whence_type", "00000002", 2), coded("error_id", "01020304", 0x01020304), coded("asset_id", "00000001", 1),
		coded("hr_time", "01020304 3B9AC9FF", 0x01020304, 999999999), coded("global_time", "05060708 00000001", 0x05060708, 1),
		coded("duration", "00000002 1DCD6500", 2, 500000000), coded("timestamp", "6553F100 00000100", 1700000000, 256),
		coded("log", "00000002 6F 6B", 2, 'o', 'k')),
	bothWays("P6-6.1.2.2-27", "labels with no valnum", "serial_implied",
		coded("counted", "00", 0), coded("counted", "02", 2), coded("resumed", "0000", 0), coded("resumed", "000A", 10), coded("resumed", "000B", 11)),
	bothWays("P6-6.1.2.2-28", "types that use constants", "serial_constants",
		coded("sized", "0A 0B 0C", 10, 11, 12), coded("bounded", "00000002 0D 0E", 2, 13, 14),
		coded("bounded", "00000003 01 02 03", 3, 1, 2, 3).full(), coded("height", "0302", 770)),
	[]Spec{
		Requirement("P6-6.1.2.2-10", "sends false as 0 and true as any other byte", func(t *Probes) {
			values := valuesOf(t, "serial")
			t.Expect(values.sent("boolean8", 0)).To(havePayload(octets("00")))
			m := values.sent("boolean8", 1)
			t.Expect(m.Payload).In(m.AtPayload().Saying(payloadOf(m))).To(HaveExactElements(Not(BeZero())), "one byte, from 01 to FF")
		}),
		readsEach("P6-6.1.2.2-10", "0 as false and any other byte as true", "serial",
			coded("boolean8", "00", 0), coded("boolean8", "01", 1), coded("boolean8", "02", 1), coded("boolean8", "80", 1), coded("boolean8", "FF", 1)),

		Requirement("P6-6.1.2.2-18", "keeps a module's NaN and infinities off the wire", func(t *Probes) {
			values := valuesOf(t, "serial")
			t.Given("P6-6.1.2.2-17", func() {
				t.Expect(values.sent("float32", 0x3FC00000)).To(havePayload(octets("3FC00000")))
				t.Expect(values.sent("double64", 0x3FF80000, 0)).To(havePayload(octets("3FF8000000000000")))
			})
			mark := t.Mark()
			values.probe.Do(
				Send("values_float32_out", 0x7FC00000), Send("values_float32_out", 0x7F800000), Send("values_float32_out", 0xFF800000),
				Send("values_double64_out", 0x7FF80000, 0), Send("values_double64_out", 0x7FF00000, 0), Send("values_double64_out", 0xFFF00000, 0))
			t.Rest()
			for operation, exponent := range map[string]byte{"float32_out": 0x80, "double64_out": 0xF0} {
				t.Expect(values.far.Carrying(operation).Where("that is not finite", func(m *Seen) bool {
					return len(m.Payload) >= 2 && m.Payload[0]&0x7F == 0x7F && m.Payload[1]&exponent == exponent
				})).To(NotComeAfter(mark))
			}
		}).In(Disruptive),
	},
)...)

// coding is one value of a type, as it is on the wire and as a probe builds and reads it.
type coding struct {
	dataType string
	wire     []byte
	words    []uint32
	isFull   bool
}

func coded(dataType, wire string, words ...int64) coding {
	c := coding{dataType: dataType, wire: octets(wire)}
	for _, w := range words {
		c.words = append(c.words, uint32(w))
	}
	return c
}

// full marks a variable array at its greatest size.
func (c coding) full() coding {
	c.isFull = true
	return c
}

// octets reads hexadecimal digits, with any spaces among them.
func octets(digits string) []byte {
	b, err := hex.DecodeString(strings.ReplaceAll(digits, " ", ""))
	if err != nil {
		panic(err)
	}
	return b
}

// bothWays makes a spec for each direction, since an echo would hide an error that is made in both.
func bothWays(id, what, feature string, codings ...coding) []Spec {
	return []Spec{
		Requirement(id, "sends "+what, func(t *Probes) {
			values := valuesOf(t, feature)
			for _, c := range values.within(codings) {
				t.Expect(values.sent(c.dataType, c.words...)).To(havePayload(c.wire))
			}
		}),
		readsEach(id, what, feature, codings...),
	}
}

func readsEach(id, what, feature string, codings ...coding) Spec {
	return Requirement(id, "reads "+what, func(t *Probes) {
		values := valuesOf(t, feature)
		for _, c := range values.within(codings) {
			t.Expect(values.read(c.dataType, c.wire)).To(HaveValues(c.words...))
		}
	})
}

// valueWire is a wire with an event each way for each of some types.
type valueWire struct {
	t     *Probes
	probe *Module
	far   Far
}

func valuesOf(t *Probes, feature string) valueWire {
	return valueWire{t, t.Component(feature + "_near").Supervisor, t.Far(feature + "_near/values")}
}

// within leaves out what the probe's language cannot hold.
func (w valueWire) within(codings []coding) []coding {
	return slices.DeleteFunc(slices.Clone(codings), func(c coding) bool { return c.isFull && !w.probe.FillsArrays() })
}

// sent gives the message in which the platform sends a value that the probe has built.
func (w valueWire) sent(dataType string, words ...uint32) *Seen {
	w.t.LeansOnEventsOut()
	mark := w.t.Mark()
	w.probe.Do(Send("values_"+dataType+"_out", words...))
	return w.t.Arrival(mark, w.far.Carrying(dataType+"_out"))
}

// read gives what the probe finds in a payload.
func (w valueWire) read(dataType string, payload []byte) Entry {
	w.t.LeansOnEventsIn()
	w.probe.Flush()
	w.far.Peer.Send(Service(w.far.Operation(dataType+"_in").EUID, payload))
	return w.probe.Entry(Event, "values_"+dataType+"_in")
}

func havePayload(want []byte) Matcher {
	return Matching(func(t *Bench, m *Seen) {
		t.Expect(m.Payload).In(m.AtDifference(want).Saying(payloadOf(m))).To(Equal(want), "the payload [% X]", want)
	})
}

func payloadOf(m *Seen) Text {
	return Textf("the payload [% .64X] for %s", m.Payload, m.Operation.Operation.Name)
}
