package faults

import (
	"math"
	"slices"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// coding rewrites the bytes of one value of a payload. It gives nil to leave them alone.
type coding func(t *model.Type, v model.Value, encoded []byte) []byte

// fieldsSent gives the parameters of a service message that the platform sends.
func (p packet) fieldsSent() []model.Field {
	op := p.operation()
	if op.Operation.Mechanism == model.RequestResponse && p.Project.Deployment.PlatformOf(op.Wire.Service.Component).Name == p.Self {
		return op.Operation.Outputs
	}
	return op.Operation.Inputs
}

// encodes replaces the way in which the platform serializes some types.
func encodes(code coding) wrapper {
	return messagesOut(func(p packet) {
		if p.operation() != nil {
			if values, err := eli.DecodePayload(nil, p.fieldsSent(), p.message().Payload); err == nil {
				whole := &model.Type{Kind: model.Record, Fields: p.fieldsSent()}
				p = p.with(func(m *eli.Message) { m.Payload = recodeParts(whole, model.List(values...), code) })
			}
		}
		p.pass()
	})
}

// echoes makes the application answer a request with its inputs, where the outputs have the same types.
func echoes() wrapping {
	inputs := map[uint32][]byte{}
	echoed := func(p packet) bool {
		return p.carries(model.RequestResponse) && slices.EqualFunc(p.operation().Operation.Inputs, p.operation().Operation.Outputs,
			func(in, out model.Field) bool { return in.Type == out.Type })
	}
	return both(reads(func(p *packet) {
		if echoed(*p) {
			inputs[p.message().Sequence] = slices.Clone(p.message().Payload)
		}
	}), sendsChanged(echoed, func(m *eli.Message) { m.Payload = inputs[m.Sequence] }))()
}

func recode(t *model.Type, v model.Value, code coding) []byte {
	encoded := recodeParts(t, v, code)
	if changed := code(t, v, encoded); changed != nil {
		return changed
	}
	return encoded
}

func recodeParts(t *model.Type, v model.Value, code coding) []byte {
	if t.Basic != 0 || t.HoldsBytes() && v.Len() > 1000 {
		b, _ := eli.AppendPayload(nil, []model.Field{{Type: t}}, []model.Value{v}) // it was decoded from these bytes
		return b
	}
	var b []byte
	if t.Kind == model.Array {
		b = recodeParts(model.Predefined("uint32"), model.Uint(uint64(v.Len())), code)
	}
	for i, part := range v.Items() {
		b = append(b, recode(t.Part(v, i), part, code)...)
	}
	return b
}

// Faults in service payloads that show without probes (Part 6 6.1.2.2).
var _ = seed(survey("Alpha"),
	fault("P6-6.1.2.2-01", "sends records with the padding that they have in memory", encodes(func(t *model.Type, _ model.Value, b []byte) []byte {
		if t.Kind != model.Record {
			return nil
		}
		return append(b, make([]byte, -len(b)&7)...)
	})),
	legal("echoes the inputs of its requests", echoes),
	fault("P6-6.1.2.2-02", "pads a payload to 32 bits", sendsChanged(func(p packet) bool { return p.operation() != nil }, func(m *eli.Message) {
		m.Payload = append(m.Payload, make([]byte, -len(m.Payload)&3)...)
	})),
	fault("P6-6.1.2.2-03", "sends an enum's position in place of its value", encodes(func(t *model.Type, v model.Value, b []byte) []byte {
		if t.Kind == model.VariantRecord {
			return recodeParts(t, v, func(*model.Type, model.Value, []byte) []byte { return nil }) // its selector is right
		}
		for i, label := range t.Labels {
			if label.Value.Equal(v) {
				return append(make([]byte, len(b)-1), byte(i))
			}
		}
		return nil
	})),
	fault("P6-6.1.2.2-03", "sends a label that has no value of its own as its position", both(echoes, encodes(func(t *model.Type, v model.Value, b []byte) []byte {
		for i := 1; i < len(t.Labels); i++ {
			if t.Labels[i].Value.Equal(v) && v.Int() == t.Labels[i-1].Value.Int()+1 {
				return append(make([]byte, len(b)-1), byte(i))
			}
		}
		return nil
	}))),
	fault("P6-6.1.2.2-04", "fills numbers that were never set with NaN", encodes(func(t *model.Type, v model.Value, b []byte) []byte {
		if t.Basic.Real() && v.Equal(t.Default()) {
			b[0], b[1] = math.MaxUint8, math.MaxUint8
		}
		return b
	})),
	fault("P6-6.1.2.2-05", "sends an array's count little endian", encodes(func(t *model.Type, _ model.Value, b []byte) []byte {
		if t.Kind == model.Array {
			b[0], b[1], b[2], b[3] = b[3], b[2], b[1], b[0]
		}
		return b
	})),
	fault("P6-6.1.2.2-06", "sets a parity bit in its characters", encodes(func(t *model.Type, _ model.Value, b []byte) []byte {
		if t.Basic == model.Char8 {
			b[0] |= 0x80
		}
		return b
	})),
)
