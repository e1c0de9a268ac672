package bench

import (
	"encoding/binary"
	"fmt"
	"slices"

	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// Exhibit is what came, tied to its step in the exchange and to a field of that step's bytes.
type Exhibit struct {
	moment *Moment
	field  *results.Field
	text   fmt.Stringer
}

// Exhibited is whatever has a step in the exchange.
type Exhibited interface{ Exhibit() Exhibit }

// Exhibit points to the moment, which may be nil, and says what came.
func (m *Moment) Exhibit(came fmt.Stringer) Exhibit { return Exhibit{moment: m, text: came} }

// Exhibit gives the exhibit itself.
func (e Exhibit) Exhibit() Exhibit { return e }

func (e Exhibit) String() string { return e.text.String() }

// Saying words what came in another way.
func (e Exhibit) Saying(came fmt.Stringer) Exhibit {
	e.text = came
	return e
}

func exhibitOf(came fmt.Stringer) Exhibit {
	if e, ok := came.(Exhibited); ok {
		return e.Exhibit()
	}
	return Exhibit{}
}

// Offsets in the generic message header (Part 6 Table 2).
const (
	idOffset        = 4
	timestampOffset = 8
	sizeOffset      = 16
	sequenceOffset  = 20
)

func (m *Seen) marking(name string, offset, length int) Exhibit {
	return Exhibit{m.moment, &results.Field{Name: name, Offset: offset, Length: length}, m}
}

// Exhibit points to the message as a whole, for which its ID stands.
func (m *Seen) Exhibit() Exhibit { return m.marking("message ID", idOffset, 4) }

// AtSequence points to the sequence number.
func (m *Seen) AtSequence() Exhibit { return m.marking("sequence number", sequenceOffset, 4) }

// AtTimestamp points to the seconds and nanoseconds.
func (m *Seen) AtTimestamp() Exhibit { return m.marking("timestamp", timestampOffset, 8) }

// atEUID points to the ID that a management message names, unless the message is of another type or names the right one.
func (m *Seen) atEUID(kind eli.MessageType, right model.EUID) Exhibit {
	switch {
	case m.Content.Type != kind || m.Content.EUID == right:
		return m.Exhibit()
	case kind == eli.PlatformStatus:
		return m.inPayload("deployment ID", 4, 4)
	default:
		return m.inPayload("EUID", 0, 4)
	}
}

// AtState points to the first state in an AVAILABILITY_STATUS that is wrong.
func (m *Seen) AtState(wrong func(s eli.ServiceState) bool) Exhibit {
	if i := slices.IndexFunc(m.Content.Services, wrong); i >= 0 {
		return m.inPayload("service state", 8+8*i, 4)
	}
	return m.Exhibit()
}

// AtPayload points to the whole payload.
func (m *Seen) AtPayload() Exhibit { return m.inPayload("payload", 0, len(m.Payload)) }

// AtDifference points to the first field of the payload that is not as in the right one.
func (m *Seen) AtDifference(right []byte) Exhibit {
	same := 0
	for same < min(len(m.Payload), len(right)) && m.Payload[same] == right[same] {
		same++
	}
	switch same {
	case len(m.Payload):
		return m.marking("payload size", sizeOffset, 4)
	case len(right):
		return m.inPayload("excess bytes", same, len(m.Payload)-same)
	}
	values, err := eli.DecodePayload(nil, m.Fields, right)
	if search := (fieldSearch{byte: same}); err == nil && search.among(m.Fields, model.List(values...), 0) {
		return m.inPayload(search.path[1:], search.offset, search.length)
	}
	return m.inPayload("payload", same, 1)
}

// inPayload marks a field of the payload, or the payload's size if that leaves no room for it.
func (m *Seen) inPayload(name string, offset, length int) Exhibit {
	if offset >= len(m.Payload) {
		return m.marking("payload size", sizeOffset, 4)
	}
	return m.marking(name, eli.HeaderSize+offset, length)
}

// reassembled gives the bytes of a message that came in fragments, with the size that it declared.
func (m *Seen) reassembled() []byte {
	b := m.Append(nil)
	binary.BigEndian.PutUint32(b[sizeOffset:], m.PayloadSize)
	return b
}

// fieldSearch walks a payload's values, laid out as in Part 6 Table 7, to the field that holds a byte.
type fieldSearch struct {
	byte           int
	offset, length int
	path           string
}

func (s *fieldSearch) among(fields []model.Field, values model.Value, first int) bool {
	for i, f := range fields {
		if s.within(f.Type, values.At(first+i)) {
			s.path = "." + f.Name + s.path
			return true
		}
	}
	return false
}

func (s *fieldSearch) within(t *model.Type, v model.Value) bool {
	switch {
	case t.Kind == model.Record:
		return s.among(t.Fields, v, 0)
	case t.Kind == model.VariantRecord:
		fields := append([]model.Field{{Name: t.Selector.Name, Type: t.Selector.Type}}, t.Fields...)
		if member := t.Member(v.At(0)); member != nil {
			fields = append(fields, model.Field{Name: member.Name, Type: member.Type})
		}
		return s.among(fields, v, 0)
	case t.Item == nil:
		return s.holds(t.Basic.Size())
	case t.Kind == model.Array && s.holds(4):
		s.path = " (array size)"
		return true
	}
	for i := range v.Len() {
		if s.within(t.Item, v.At(i)) {
			s.path = fmt.Sprintf("[%d]%s", i, s.path)
			return true
		}
	}
	return false
}

// holds reports whether the next field, of this length, has the byte, and otherwise steps over it.
func (s *fieldSearch) holds(length int) bool {
	if s.length = length; s.byte < s.offset+length {
		return true
	}
	s.offset += length
	return false
}
