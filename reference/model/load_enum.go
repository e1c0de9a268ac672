package model

import "slices"

func (l *loader) buildEnum(t *Type, n node, s scope) bool {
	base := l.numberType(s, n.attr("type"), true)
	if base == nil {
		return false
	}
	if base.Kind == Enum || base.Basic == Boolean8 || base.Basic == Char8 {
		n.attr("type").breachf("enum-base", "type must be an integer type or a simple type derived from one, but %s is not", base)
		base = basicType(base.Basic)
		if base.Basic.Size() == 1 && !base.Basic.Signed() {
			base = basicType(Uint8) // so that each label is not blamed too
		}
	}
	t.refine(base)
	names := nameSet{room: n.count("value")}
	owners := make(map[uint64]string, names.room)
	t.Labels = slices.Grow(t.Labels, names.room)
	var previous *Label // the last whose value is sound
	next, known, blameless, sound := Value{}, true, true, true
	for e := range n.named("value") {
		label, a := Label{Pos: e.pos(), Name: e.name(), Value: next}, e.attr("valnum")
		label.Implicit = a.text == ""
		if a.text != "" {
			label.Value, known = l.whole(s, base, a, "enum-value")
			blameless = true
		}
		// A label that counts on from a defective one has no defect of its own.
		if known && blameless {
			known = checkDeclared(a, "enum-value", label.Name, base, label.Value)
			blameless = base.Check(label.Value) == nil
		}
		owner, taken := owners[label.Value.bits]
		switch {
		case !known || !blameless:
		case taken:
			a.errorf("enum-value-duplicate", "%s has the value %s, as %s has", label.Name, formatNumber(label.Value, 64), owner)
			known = false
		case previous != nil && label.Value.Less(previous.Value):
			a.breachf("enum-order", "%s has the value %s, so it must come before %s, which has %s",
				label.Name, formatNumber(label.Value, 64), previous.Name, formatNumber(previous.Value, 64))
			owners[label.Value.bits], previous, blameless = label.Name, &label, false
		default:
			owners[label.Value.bits], previous = label.Name, &label
		}
		sound = names.add(e, "enum-label-duplicate", label.Name) && known && sound
		next = successor(label.Value)
		t.Labels = append(t.Labels, label)
	}
	if len(t.Labels) == 0 {
		n.errorf("enum-empty", "the enum %s has no value", t.Name)
	}
	t.indexBy(len(t.Labels), func(i int) Value { return t.Labels[i].Value })
	return sound && len(t.Labels) > 0
}

func successor(v Value) Value {
	switch {
	case v.form() == formNegative:
		return Int(v.Int() + 1)
	case v.bits+1 == 0:
		return Float(1 << 64) // past every integer type
	default:
		return Uint(v.bits + 1)
	}
}
