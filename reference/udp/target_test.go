package udp_test

import (
	"bytes"
	"errors"
	"testing"

	"ecoaconf/internal/dev/ratio"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// One round takes a datagram apart, down to its values, and puts it together again in reused buffers.
func BenchmarkTargetAllocations(b *testing.B) {
	point := &model.Type{Kind: model.Record, Fields: []model.Field{{Type: model.Predefined("double64")}, {Type: model.Predefined("int32")}}}
	fields := []model.Field{
		{Type: model.Predefined("uint16")},
		{Type: &model.Type{Kind: model.FixedArray, Item: point, MaxNumber: 4}},
		{Type: &model.Type{Kind: model.FixedArray, Item: model.Predefined("byte"), MaxNumber: 6}},
	}
	message := eli.Message{Header: eli.Header{Domain: eli.Service, ID: 7}, Payload: bytes.Repeat([]byte{1, 2}, (2+4*12+6)/2)}
	in := message.Append(udp.Header{Part: udp.Whole, Counter: 9}.Append(nil))
	var values []model.Value
	var payload, out []byte
	allocations := testing.AllocsPerRun(1000, func() {
		var errs [4]error
		var h udp.Header
		var fragment []byte
		h, fragment, errs[0] = udp.DecodeHeader(in)
		message, errs[1] = eli.Decode(fragment)
		values, errs[2] = eli.DecodePayload(values, fields, message.Payload)
		payload, errs[3] = eli.AppendPayload(payload[:0], fields, values)
		out = eli.Message{Header: message.Header, Payload: payload}.Append(h.Append(out[:0]))
		if err := errors.Join(errs[:]...); err != nil || !bytes.Equal(in, out) {
			b.Fatalf("% x, %v", out, err)
		}
	})
	ratio.AtMost(b, "allocations to decode and encode both headers and a fixed-size payload", allocations, 0)
}
