package faults

import (
	"encoding/binary"
	"math"
	"slices"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// serialMessage reports whether a packet is a service message other than those of the control service.
func serialMessage(p packet) bool {
	op := p.operation()
	return op != nil && op.Wire.Service.Component.Name != protocol.BenchComponent
}

// serialWrites changes the bytes in which the platform sends the types that meet a condition.
func serialWrites(when func(t *model.Type) bool, change func(b []byte) []byte) wrapper {
	return serialEncodes(func(t *model.Type, _ model.Value, b []byte) []byte {
		if !when(t) {
			return nil
		}
		return change(b)
	})
}

// serialEncodes is encodes for all but the control service.
func serialEncodes(code coding) wrapper {
	changed := encodes(code)().MessageOut
	return messagesOut(func(p packet) {
		if serialMessage(p) {
			changed(p.Net, p.peer, p.data, p.next)
		} else {
			p.pass()
		}
	})
}

// serialReads changes the values that events bring to modules, for the types that meet a condition.
func serialReads(when func(t *model.Type) bool, change func(t *model.Type, v model.Value) model.Value) wrapper {
	var walk func(t *model.Type, v model.Value) model.Value
	walk = func(t *model.Type, v model.Value) model.Value {
		if when(t) {
			return change(t, v)
		}
		if t.Basic != 0 {
			return v
		}
		parts := make([]model.Value, v.Len())
		for i := range parts {
			parts[i] = walk(t.Part(v, i), v.At(i))
		}
		return model.List(parts...)
	}
	return entries(func(h *host, e *reference.Event) bool {
		e.Inputs = slices.Clone(e.Inputs)
		for i, f := range h.operation(e.Operation).Inputs {
			e.Inputs[i] = walk(f.Type, e.Inputs[i])
		}
		return true
	})
}

func serialKind(kinds ...model.Kind) func(t *model.Type) bool {
	return func(t *model.Type) bool { return slices.Contains(kinds, t.Kind) }
}

func serialReversed(b []byte) []byte {
	slices.Reverse(b)
	return b
}

func serialWidened(b []byte) []byte { return append(make([]byte, -len(b)&3), b...) }

// serialSwapped reads a number in the wrong byte order.
func serialSwapped(t *model.Type, v model.Value) model.Value {
	fields := []model.Field{{Type: t}}
	b, _ := eli.AppendPayload(nil, fields, []model.Value{v}) // it was decoded from these bytes
	if values, err := eli.DecodePayload(nil, fields, serialReversed(b)); err == nil {
		return values[0]
	}
	return v
}

// serialLastLost gives a compound value whose last part was not copied.
func serialLastLost(t *model.Type, v model.Value) model.Value {
	parts := slices.Clone(v.Items())
	if last := len(parts) - 1; last >= 0 {
		parts[last] = t.Part(v, last).Default()
	}
	return model.List(parts...)
}

// serialBackwards sends the parameters of some messages last first.
func serialBackwards(when func(p packet) bool) wrapper {
	return messagesOut(func(p packet) {
		if serialMessage(p) && when(p) {
			fields := slices.Clone(p.fieldsSent())
			if values, err := eli.DecodePayload(nil, fields, p.message().Payload); err == nil {
				slices.Reverse(fields)
				slices.Reverse(values)
				p = p.with(func(m *eli.Message) { m.Payload, _ = eli.AppendPayload(nil, fields, values) })
			}
		}
		p.pass()
	})
}

// serialEndsSwapped exchanges the first and the last of the values that have the type of the first.
func serialEndsSwapped(fields []model.Field, values []model.Value) []model.Value {
	values = slices.Clone(values)
	for i := len(values) - 1; i > 0; i-- {
		if fields[i].Type == fields[0].Type {
			values[0], values[i] = values[i], values[0]
			break
		}
	}
	return values
}

// serialServed reports whether a packet is of a request-response that the platform serves.
func serialServed(p packet) bool {
	return serialMessage(p) && p.carries(model.RequestResponse) &&
		p.Project.Deployment.PlatformOf(p.operation().Wire.Service.Component).Name == p.Self
}

// serialLetsNaNOut sends whatever bits a module gives for a real number. The reference refuses to, so
// a finite number stands in for them as far as the wire.
func serialLetsNaNOut() wrapping {
	const standIn = 12345.5
	return both(tampering(func(h *host) tamper {
		return tamper{send: func(operation string, inputs []model.Value) {
			inputs = slices.Clone(inputs)
			for i, v := range inputs {
				if v.IsNumber() && math.IsInf(v.Float(), 0) {
					inputs[i] = model.Float(standIn)
				}
			}
			h.Send(operation, inputs...)
		}}
	}), serialEncodes(func(t *model.Type, v model.Value, _ []byte) []byte {
		if t.Basic == model.Double64 && v.Float() == standIn {
			return binary.BigEndian.AppendUint64(nil, math.Float64bits(math.Inf(1)))
		}
		return nil
	}))()
}

// serialTypes changes every type of the platform's own model that a wire's operation takes as a parameter.
func serialTypes(change func(t *model.Type)) wrapper {
	return misreads(func(p *model.Project) {
		done := map[*model.Type]bool{}
		for _, wire := range p.Wires {
			for _, op := range wire.Operations {
				for _, f := range op.Operation.Inputs {
					if !done[f.Type] && wire.Service.Component.Name != protocol.BenchComponent {
						done[f.Type] = true
						change(f.Type)
					}
				}
			}
		}
	})
}

// Faults in the serialization of types and parameters (Part 6 6.1.2.2, Part 4 9.3).
var _ = seed(probed,
	fault("P6-6.1.2.2-07", "sends inputs last first", serialBackwards(func(p packet) bool { return !serialServed(p) })),
	fault("P6-6.1.2.2-07", "mixes up a request's inputs of one type", entries(func(h *host, e *reference.Request) bool {
		e.Inputs = serialEndsSwapped(h.operation(e.Operation).Inputs, e.Inputs)
		return true
	})),
	fault("P6-6.1.2.2-08", "sends outputs last first", serialBackwards(serialServed)),
	fault("P6-6.1.2.2-08", "mixes up a reply's outputs of one type", entries(func(h *host, e *reference.Response) bool {
		e.Outputs = serialEndsSwapped(h.operation(e.Operation).Outputs, e.Outputs)
		return true
	})),
	fault("P6-6.1.2.2-09", "puts a version number before its data", sendsChanged(ofMechanism(model.VersionedData), func(m *eli.Message) {
		m.Payload = append([]byte{0, 0, 0, 1}, m.Payload...)
	})),
	fault("P6-6.1.2.2-09", "reads data as raw little-endian memory", reads(func(p *packet) {
		if p.carries(model.VersionedData) {
			slices.Reverse(p.data[eli.HeaderSize:])
		}
	})),
	fault("P6-6.1.2.2-10", "sends a boolean as 32 bits", serialWrites(serialKind(model.Boolean8), serialWidened)),
	fault("P6-6.1.2.2-10", "reads only the lowest bit of a boolean", reads(func(p *packet) {
		if op := p.operation(); op != nil && len(p.data) > eli.HeaderSize && len(op.Operation.Inputs) > 0 && op.Operation.Inputs[0].Type.Basic == model.Boolean8 {
			p.data[eli.HeaderSize] &= 1
		}
	})),
	legal("sends a module's true as 255", serialWrites(serialKind(model.Boolean8), func(b []byte) []byte { return []byte{-b[0]} })).within("P6-6.1.2.2-10"),
	fault("P6-6.1.2.2-11", "sends an int8 as sign and magnitude", serialWrites(serialKind(model.Int8), func(b []byte) []byte {
		if b[0] >= 0x80 {
			b[0] = 0x80 | -b[0]
		}
		return b
	})),
	fault("P6-6.1.2.2-11", "reads an int8 with no sign", serialReads(serialKind(model.Int8), func(_ *model.Type, v model.Value) model.Value {
		return model.Uint(v.Uint() & 0xFF)
	})),
	fault("P6-6.1.2.2-12", "sends characters as 16 bits", serialWrites(serialKind(model.Char8), func(b []byte) []byte { return []byte{0, b[0]} })),
	fault("P6-6.1.2.2-12", "reads control characters as spaces", serialReads(serialKind(model.Char8), func(_ *model.Type, v model.Value) model.Value {
		return model.Uint(max(v.Uint(), ' '))
	})),
	fault("P6-6.1.2.2-13", "sends a byte as 32 bits", serialWrites(serialKind(model.Byte), serialWidened)),
	fault("P6-6.1.2.2-13", "reads seven bits of a uint8", serialReads(serialKind(model.Uint8), func(_ *model.Type, v model.Value) model.Value {
		return model.Uint(v.Uint() & 0x7F)
	})),
	fault("P6-6.1.2.2-14", "sends an int16 little endian", serialWrites(serialKind(model.Int16), serialReversed)),
	fault("P6-6.1.2.2-14", "reads an int32 little endian", serialReads(serialKind(model.Int32), serialSwapped)),
	fault("P6-6.1.2.2-15", "sends and reads a uint16 little endian", both(
		serialWrites(serialKind(model.Uint16), serialReversed), serialReads(serialKind(model.Uint16), serialSwapped))),
	fault("P6-6.1.2.2-16", "sends the low half of an int64 first", serialWrites(serialKind(model.Int64), func(b []byte) []byte { return slices.Concat(b[4:], b[:4]) })),
	fault("P6-6.1.2.2-16", "reads 32 bits of a uint64", serialReads(serialKind(model.Uint64), func(_ *model.Type, v model.Value) model.Value {
		return model.Uint(v.Uint() & math.MaxUint32)
	})),
	fault("P6-6.1.2.2-17", "sends a float32 in host order", serialWrites(serialKind(model.Float32), serialReversed)),
	fault("P6-6.1.2.2-17", "reads a double64 by way of a float32", serialReads(serialKind(model.Double64), func(_ *model.Type, v model.Value) model.Value {
		return model.Float(float64(float32(v.Float())))
	})),
	fault("P6-6.1.2.2-18", "checks for NaN but not for infinities", serialLetsNaNOut),
	legal("sends 0 in place of a number that is not finite", tampering(func(h *host) tamper {
		return tamper{send: func(operation string, inputs []model.Value) {
			inputs = slices.Clone(inputs)
			for i, v := range inputs {
				if v.IsNumber() && (math.IsNaN(v.Float()) || math.IsInf(v.Float(), 0)) {
					inputs[i] = model.Float(0)
				}
			}
			h.Send(operation, inputs...)
		}}
	})).within("P6-6.1.2.2-18"),
	fault("P6-6.1.2.2-19", "counts an array in bytes", serialWrites(serialKind(model.Array), func(b []byte) []byte {
		binary.BigEndian.PutUint32(b, uint32(len(b)-4))
		return b
	})),
	fault("P6-6.1.2.2-19 P4-9.3.7-02", "gives every variable array its greatest size", serialReads(serialKind(model.Array), func(t *model.Type, v model.Value) model.Value {
		return model.List(slices.Concat(v.Items(), slices.Repeat([]model.Value{t.Item.Default()}, int(t.MaxNumber)-v.Len()))...)
	})),
	fault("P6-6.1.2.2-20", "counts a fixed array", serialEncodes(func(t *model.Type, _ model.Value, b []byte) []byte {
		if t.Kind != model.FixedArray {
			return nil
		}
		return append(binary.BigEndian.AppendUint32(nil, t.MaxNumber), b...)
	})),
	fault("P6-6.1.2.2-20 P4-9.3.6-02", "copies one element too few of a fixed array", serialReads(serialKind(model.FixedArray), serialLastLost)),
	fault("P6-6.1.2.2-21", "sends every enum as 32 bits", serialWrites(serialKind(model.Enum), serialWidened)),
	fault("P6-6.1.2.2-21", "reads an enum little endian", serialReads(serialKind(model.Enum), serialSwapped)),
	fault("P6-6.1.2.2-22", "ends a record with a marker byte", serialWrites(serialKind(model.Record), func(b []byte) []byte {
		return append(b, 0)
	})),
	fault("P6-6.1.2.2-22", "leaves out the last field of a record", serialReads(serialKind(model.Record), serialLastLost)),
	fault("P6-6.1.2.2-23", "pads a variant record as a union is in memory", serialWrites(serialKind(model.VariantRecord), func(b []byte) []byte {
		return append(b, make([]byte, -len(b)&3)...)
	})),
	fault("P6-6.1.2.2-23 P4-9.3.5-04", "copies a variant record without its member", serialReads(serialKind(model.VariantRecord), serialLastLost)),
	fault("P6-6.1.2.2-24", "puts a size before an array of compound items", serialWrites(func(t *model.Type) bool { return t.Item != nil && t.Item.Basic == 0 },
		func(b []byte) []byte { return append(binary.BigEndian.AppendUint32(nil, uint32(len(b))), b...) })),
	fault("P6-6.1.2.2-25", "sends a simple type of a simple type in host order", serialWrites(func(t *model.Type) bool {
		return t.Kind == model.Simple && t.Base.Kind == model.Simple
	}, serialReversed)),
	fault("P6-6.1.2.2-26", "sends times with the nanoseconds first", serialWrites(func(t *model.Type) bool { return t.Library == "ECOA" && t.Kind == model.Record },
		func(b []byte) []byte { return slices.Concat(b[4:], b[:4]) })),
	fault("P6-6.1.2.2-27", "sends a label that follows its neighbour as its position", serialEncodes(func(t *model.Type, v model.Value, b []byte) []byte {
		for i := 1; i < len(t.Labels); i++ {
			if t.Labels[i].Value.Equal(v) && v.Int() == t.Labels[i-1].Value.Int()+1 {
				return append(make([]byte, len(b)-1), byte(i))
			}
		}
		return nil
	})),
	fault("P6-6.1.2.2-24", "reads one item too few of an array of compound items",
		serialReads(func(t *model.Type) bool { return t.Item != nil && t.Item.Basic == 0 }, serialLastLost)),
	fault("P6-6.1.2.2-25", "reads a simple type of a simple type with no sign", serialReads(func(t *model.Type) bool {
		return t.Kind == model.Simple && t.Base.Kind == model.Simple
	}, func(_ *model.Type, v model.Value) model.Value { return model.Int(max(v.Int(), -v.Int())) })),
	fault("P6-6.1.2.2-26", "reads times without their nanoseconds",
		serialReads(func(t *model.Type) bool { return t.Library == "ECOA" && t.Kind == model.Record }, serialLastLost)),
	fault("P6-6.1.2.2-27", "reads a label that follows its neighbour as that neighbour", serialReads(serialKind(model.Enum), func(t *model.Type, v model.Value) model.Value {
		for i := 1; i < len(t.Labels); i++ {
			if before := t.Labels[i-1].Value; t.Library != "ECOA" && t.Labels[i].Value.Equal(v) && v.Int() == before.Int()+1 {
				return before
			}
		}
		return v
	})),
	fault("P6-6.1.2.2-28", "takes an array's bound for its last index", serialTypes(func(t *model.Type) {
		if t.Kind == model.FixedArray {
			t.MaxNumber++
		}
	})),
)
