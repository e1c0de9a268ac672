package native

import (
	"encoding/binary"
	"errors"
	"fmt"
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// The kinds of frame, as in runtime/ecoart.h.
const (
	kindReturned uint32 = iota
	kindLifecycle
	kindEvent
	kindRequest
	kindResponse
	kindUpdated
	kindLifecycleChanged
	kindAvailability
	kindProvider
	kindModuleError
	kindFault
)

const (
	kindSend uint32 = iota + 32
	kindRequestSync
	kindRequestAsync
	kindRespond
	kindGetRead
	kindReleaseRead
	kindGetWrite
	kindCancelWrite
	kindPublishWrite
	kindCommand
	kindState
	kindSetAvailability
	kindGetAvailability
	kindProperty
	kindLog
	kindTime
	kindResolution
	kindReadPinfo
	kindWritePinfo
	kindSeekPinfo
	kindSaveWarm
	kindRecovery
	kindExternal
)

const (
	headSize   = 28
	maxPayload = 256 << 20
)

var errProtocol = errors.New("a module broke the protocol of its channel")

// frame is an entry point, a container call or its reply.
// Its payload is bytes as they are, then values to be serialized.
type frame struct {
	kind, subject, a, b uint32
	stamp               time.Time
	bytes               []byte
	fields              []model.Field
	values              []model.Value
}

// encode overwrites a buffer with seven big-endian words (the payload's length, then the head) and the payload.
func (f *frame) encode(buffer []byte) ([]byte, error) {
	var seconds, nanoseconds uint32
	if !f.stamp.IsZero() {
		seconds, nanoseconds = uint32(f.stamp.Unix()), uint32(f.stamp.Nanosecond())
	}
	buffer = buffer[:0]
	for _, word := range [...]uint32{0, f.kind, f.subject, f.a, f.b, seconds, nanoseconds} {
		buffer = binary.BigEndian.AppendUint32(buffer, word)
	}
	buffer, err := eli.AppendPayload(append(buffer, f.bytes...), f.fields, f.values)
	if err != nil {
		return nil, fmt.Errorf("cannot pass a value to a module: %w", err)
	}
	binary.BigEndian.PutUint32(buffer, uint32(len(buffer)-headSize))
	return buffer, nil
}

// frameSize gives the size of a whole frame from its first word, if its payload is within a limit.
func frameSize(head []byte, limit uint32) (int, error) {
	length := binary.BigEndian.Uint32(head)
	if length > limit {
		return 0, fmt.Errorf("%w: a payload of %d bytes, where %d is the most", errProtocol, length, limit)
	}
	return headSize + int(length), nil
}

// frameOf reads a whole frame from a module. Those have no stamp.
func frameOf(encoded []byte) frame {
	word := func(i int) uint32 { return binary.BigEndian.Uint32(encoded[4*i:]) }
	return frame{kind: word(1), subject: word(2), a: word(3), b: word(4), bytes: encoded[headSize:]}
}

// decode reads a call's parameters. For a payload that holds none such, as when an array's size is
// past its bound, it gives values that are wrong in the same parameter, for the platform to refuse.
func decode(fields []model.Field, payload []byte) []model.Value {
	values, err := eli.DecodePayload(nil, fields, payload)
	if err == nil {
		return values
	}
	for _, field := range fields {
		values = append(values, field.Type.Default())
	}
	for i, field := range fields {
		if _, err := eli.DecodePayload(nil, fields[:i+1], payload); err == nil || errors.Is(err, eli.ErrLongPayload) {
			continue
		}
		if values[i] = model.Int(0); field.Type.Basic != 0 {
			values[i] = model.List()
		}
		return values
	}
	return append(values, model.Int(0))
}

func word(b bool) uint32 {
	if b {
		return 1
	}
	return 0
}
