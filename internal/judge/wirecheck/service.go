package wirecheck

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"unicode"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// The checks on service messages (6.1.1, 6.1.2.2).
var (
	RequestNumber = checkOf("P6-6.1.1-13")
	ReplyNumber   = checkOf("P6-6.1.1-14")
	OperationID   = checkOf("P6-6.1.1.2-01")
	Packing       = checkOf("P6-6.1.2.2-01")
	NoTrailer     = checkOf("P6-6.1.2.2-02")
	EnumValues    = checkOf("P6-6.1.2.2-03")
	FiniteNumbers = checkOf("P6-6.1.2.2-04")
	ArrayBounds   = checkOf("P6-6.1.2.2-05")
	ASCII         = checkOf("P6-6.1.2.2-06")
)

func (c *Checker) service(to *model.Platform, m *Message, came func() string) {
	if !c.check(OperationID, c.travels(m.route, to), atID, came) {
		return
	}
	switch op := m.route; {
	case op.Operation.Mechanism == model.VersionedData:
		c.unpaired(m, eli.VersionedDataPull, came)
		if len(m.Payload) == 0 {
			return // never published
		}
	case op.Operation.Mechanism != model.RequestResponse:
		c.check(UnpairedNumber, m.Sequence == 0, atSequence, came)
	case c.provides(op):
		c.checkAnswer(m, ReplyNumber, c.requests.has(m.ID, m.Sequence), atSequence, func() string {
			return came() + ", though no request for it had that number"
		})
	default:
		c.check(RequestNumber, m.Sequence != 0, atSequence, came)
	}
	c.payload(m, came)
}

// travels reports whether messages of an operation go from the checked platform to another.
func (c *Checker) travels(op *route, to *model.Platform) bool {
	if op == nil {
		return false
	}
	provider, requirer := op.provider, op.requirer
	fromProvider, fromRequirer := provider == c.platform && requirer == to, requirer == c.platform && provider == to
	switch op.Operation.Mechanism {
	case model.EventReceivedByProvider:
		return fromRequirer
	case model.RequestResponse:
		return fromProvider || fromRequirer
	default:
		return fromProvider
	}
}

// payloadDefects maps what the codec finds to the check that it fails. A number outside a
// simple type's range is the sending module's doing, and no matter for Part 6.
var payloadDefects = []struct {
	err   error
	check *Check
}{
	{eli.ErrShortPayload, Packing},
	{eli.ErrLongPayload, Packing},
	{eli.ErrLongPayload, NoTrailer},
	{eli.ErrEnumValue, EnumValues},
	{eli.ErrNotFinite, FiniteNumbers},
	{eli.ErrArraySize, ArrayBounds},
	{eli.ErrChar, ASCII},
}

func (c *Checker) payload(m *Message, came func() string) {
	values, err := m.decode()
	m.Malformed = err != nil
	s := &c.contents
	s.checks, s.suspect = s.checks[:0], false
	for i, v := range values {
		s.note(Packing, false)
		s.note(NoTrailer, false)
		s.add(m.Fields[i].Type, v)
	}
	if err != nil || s.suspect {
		c.defects(m, err != nil, came)
	}
	for _, check := range s.checks {
		c.held(check)
	}
}

// decode reuses the memory of the last payload of the same shape, unless it is large.
func (m *Message) decode() (_ []model.Value, err error) {
	const large = 1 << 12
	if len(m.Payload) > large {
		return eli.DecodePayload(nil, m.Fields, m.Payload)
	}
	m.route.values, err = eli.DecodePayload(m.route.values, m.Fields, m.Payload)
	return m.route.values, err
}

func (c *Checker) defects(m *Message, malformed bool, came func() string) {
	defects := eli.CheckPayload(m.Fields, m.Payload)
	if malformed && len(m.Fields) > 0 {
		// A wrong selector or count shifts all that follows, but the first parameter's place is certain.
		if first := m.Fields[0].Type.Basic; first != 0 && first.Size() <= len(m.Payload) {
			defects = append(defects, eli.CheckPayload(m.Fields[:1], m.Payload[:first.Size()])...)
		}
	}
	for _, defect := range defects {
		for _, d := range payloadDefects {
			if errors.Is(defect, d.err) {
				c.check(d.check, false, atDefect(defect, m.Fields), func() string { return fmt.Sprintf("%s: %v", came(), defect) })
			}
		}
	}
}

// contents tells which checks apply to a payload, and whether any value is worth the codec's full check.
type contents struct {
	checks  []*Check
	suspect bool
}

func (s *contents) note(check *Check, suspect bool) {
	if s.suspect = s.suspect || suspect; !slices.Contains(s.checks, check) {
		s.checks = append(s.checks, check)
	}
}

func (s *contents) add(t *model.Type, v model.Value) {
	if t.Kind == model.Array {
		s.note(ArrayBounds, false)
	}
	switch item := t.Item; {
	case t.Kind == model.Enum:
		s.note(EnumValues, t.Label(v) == nil)
	case t.Basic.Real():
		s.note(FiniteNumbers, math.IsNaN(v.Float()) || math.IsInf(v.Float(), 0))
	case t.Basic == model.Char8:
		s.note(ASCII, v.Uint() > unicode.MaxASCII)
	case item != nil && item.Basic != 0 && item.Kind != model.Enum && !item.Basic.Real() && item.Basic != model.Char8: // any bytes will do
	case item != nil, t.Kind == model.Record, t.Kind == model.VariantRecord:
		for i := range v.Len() {
			if part := t.Part(v, i); part != nil {
				s.add(part, v.At(i))
			} else {
				s.suspect = true // a boolean selector other than 0 and 1
			}
		}
	}
}
