package wirecheck

import (
	"errors"
	"fmt"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

func (c *Checker) service(to *model.Platform, m Message, came func() string) {
	if !c.check("P6-6.1.1.2-01", c.travels(m.Operation, to), came) {
		return
	}
	switch op := m.Operation; {
	case op.Operation.Mechanism == model.VersionedData:
		c.unpaired(m, eli.VersionedDataPull, came)
		if len(m.Payload) == 0 {
			return // never published
		}
	case op.Operation.Mechanism != model.RequestResponse:
		c.unpaired(m, 0, came)
	case c.provides(op):
		c.check("P6-6.1.1-14", c.asked.has(question{eli.Service, m.ID, m.Sequence}), func() string {
			return came() + ", though no request for it had that number"
		})
	default:
		c.check("P6-6.1.1-13", m.Sequence != 0, came)
	}
	c.payload(m, came)
}

// travels reports whether messages of an operation go from the checked platform to another.
func (c *Checker) travels(op *model.WireOperation, to *model.Platform) bool {
	if op == nil {
		return false
	}
	provider := c.project.Deployment.PlatformOf(op.Wire.Service.Component)
	requirer := c.project.Deployment.PlatformOf(op.Wire.Requirer)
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

// payloadDefects maps what the codec finds to the requirement that it breaks. A number outside a
// simple type's range is the sending module's doing, and no matter for Part 6.
var payloadDefects = []struct {
	err         error
	requirement string
}{
	{eli.ErrShortPayload, "P6-6.1.2.2-01"},
	{eli.ErrLongPayload, "P6-6.1.2.2-01"},
	{eli.ErrLongPayload, "P6-6.1.2.2-02"},
	{eli.ErrEnumValue, "P6-6.1.2.2-03"},
	{eli.ErrNotFinite, "P6-6.1.2.2-04"},
	{eli.ErrArraySize, "P6-6.1.2.2-05"},
	{eli.ErrChar, "P6-6.1.2.2-06"},
}

func (c *Checker) payload(m Message, came func() string) {
	values, err := eli.DecodePayload(nil, m.Fields, m.Payload)
	defects := eli.CheckPayload(m.Fields, m.Payload)
	if err != nil && len(m.Fields) > 0 {
		// A wrong selector or count shifts all that follows, but the first parameter's place is certain.
		if first := m.Fields[0].Type.Basic; first != 0 && first.Size() <= len(m.Payload) {
			defects = append(defects, eli.CheckPayload(m.Fields[:1], m.Payload[:first.Size()])...)
		}
	}
	for _, defect := range defects {
		for _, d := range payloadDefects {
			if errors.Is(defect, d.err) {
				c.check(d.requirement, false, func() string { return fmt.Sprintf("%s: %v", came(), defect) })
			}
		}
	}
	if err != nil || len(values) == 0 {
		return
	}
	shown := map[string]bool{"P6-6.1.2.2-01": true, "P6-6.1.2.2-02": true}
	for i, field := range m.Fields {
		exercised(field.Type, values[i], shown)
	}
	for requirement := range shown {
		c.check(requirement, true, nil)
	}
}

// exercised adds the requirements of which a value holds an example.
func exercised(t *model.Type, v model.Value, shown map[string]bool) {
	switch {
	case t.Kind == model.Enum:
		shown["P6-6.1.2.2-03"] = true
	case t.Basic.Real():
		shown["P6-6.1.2.2-04"] = true
	case t.Basic == model.Char8:
		shown["P6-6.1.2.2-06"] = true
	case t.Item != nil:
		if t.Kind == model.Array {
			shown["P6-6.1.2.2-05"] = true
		}
		if v.Len() > 0 {
			exercised(t.Item, v.At(0), shown)
		}
	case t.Kind == model.Record:
		for i, field := range t.Fields {
			exercised(field.Type, v.At(i), shown)
		}
	case t.Kind == model.VariantRecord:
		exercised(t.Selector.Type, v.At(0), shown)
		for i, field := range t.Fields {
			exercised(field.Type, v.At(i+1), shown)
		}
		if member := t.Member(v.At(0)); member != nil {
			exercised(member.Type, v.At(v.Len()-1), shown)
		}
	}
}
