package native

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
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

// channel is the platform's end of a socket to one thread.
type channel struct {
	socket  io.ReadWriteCloser
	reader  *bufio.Reader
	in, out []byte
}

func newChannel(socket io.ReadWriteCloser) *channel {
	return &channel{socket: socket, reader: bufio.NewReader(socket)}
}

func (c *channel) write(f frame) error {
	var seconds, nanoseconds uint32
	if !f.stamp.IsZero() {
		seconds, nanoseconds = uint32(f.stamp.Unix()), uint32(f.stamp.Nanosecond())
	}
	c.out = c.out[:0]
	for _, word := range [...]uint32{0, f.kind, f.subject, f.a, f.b, seconds, nanoseconds} {
		c.out = binary.BigEndian.AppendUint32(c.out, word)
	}
	var err error
	if c.out, err = eli.AppendPayload(append(c.out, f.bytes...), f.fields, f.values); err != nil {
		return fmt.Errorf("cannot pass a value to a module: %w", err)
	}
	binary.BigEndian.PutUint32(c.out, uint32(len(c.out)-headSize))
	_, err = c.socket.Write(c.out)
	return err
}

// read gives a frame whose bytes, never nil, last until the next read.
func (c *channel) read() (frame, error) {
	head, err := c.reader.Peek(headSize)
	if err != nil {
		return frame{}, err
	}
	word := func(i int) uint32 { return binary.BigEndian.Uint32(head[4*i:]) }
	if word(0) > maxPayload {
		return frame{}, fmt.Errorf("%w: a payload of %d bytes", errProtocol, word(0))
	}
	f, size := frame{kind: word(1), subject: word(2), a: word(3), b: word(4)}, headSize+int(word(0))
	// The buffer grows as bytes really arrive, so a false length costs nothing.
	for c.in = c.in[:0]; len(c.in) < size; {
		have, more := len(c.in), min(size-len(c.in), 1<<20)
		c.in = slices.Grow(c.in, more)[:have+more]
		if _, err := io.ReadFull(c.reader, c.in[have:]); err != nil {
			return frame{}, err
		}
	}
	f.bytes = c.in[headSize:]
	return f, nil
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
