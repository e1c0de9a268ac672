package model

import (
	"math"
	"slices"
)

// Limits on a type, which bound the stack and the memory that its values need.
const (
	maxTypeDepth = 100
	maxTypeItems = 1 << 24
)

// extent is how deep a type is, and how many items a value must hold; 64 bytes count as one item.
type extent struct {
	depth int
	items uint64
}

// buildType gives nil for a type that is in error, or is made of one that is.
func (l *loader) buildType(d *declaration) *Type {
	n, s := d.at, d.library.scope
	t := &Type{Pos: n.pos(), Library: d.library.Name, Name: d.name, Comment: n.attr("comment").text}
	var ok bool
	switch n.Name {
	case "simple":
		t.Kind, ok = Simple, l.buildSimple(t, n, s)
	case "enum":
		t.Kind, ok = Enum, l.buildEnum(t, n, s)
	case "record":
		t.Kind, t.Fields = Record, l.fields(s, n, "field", &fieldNames{})
		if ok = resolved(t.Fields); len(t.Fields) == 0 {
			n.errorf("type-empty", "the record %s has no field", t.Name)
		}
	case "variantRecord":
		t.Kind, ok = VariantRecord, l.buildVariant(t, n, s)
	case "fixedArray":
		t.Kind, ok = FixedArray, l.buildArray(t, n, s)
	case "array":
		t.Kind, ok = Array, l.buildArray(t, n, s)
	}
	if !ok || !l.withinLimits(t, n) {
		return nil
	}
	return t
}

// fields reads the children that declare a name and a type. A type in error is nil.
func (l *loader) fields(s scope, parent node, element string, names *fieldNames) []Field {
	count := 0
	for range parent.named(element) {
		count++
	}
	fields := slices.Grow([]Field(nil), count)
	for n := range parent.named(element) {
		fields = append(fields, l.field(s, n, names))
	}
	return fields
}

func (l *loader) field(s scope, n node, names *fieldNames) Field {
	f := Field{Pos: n.pos(), Name: n.name(), Type: l.typeOf(s, n.attr("type"))}
	names.add(n, f.Name)
	return f
}

func resolved(fields []Field) bool {
	return !slices.ContainsFunc(fields, func(f Field) bool { return f.Type == nil })
}

// numberType follows a reference that must lead to a basic, simple or enum type.
func (l *loader) numberType(s scope, ref attribute, integer bool) *Type {
	switch t := l.typeOf(s, ref); {
	case t == nil:
	case integer && (t.Basic == 0 || t.Basic.Real()):
		ref.errorf("type-unsuitable", "%s must be an integer or enum type, but %s is not", ref.name, t)
	case t.Basic == 0:
		ref.errorf("type-unsuitable", "%s must be a basic or simple type, but %s is of kind %s", ref.name, t, t.Kind)
	default:
		return t
	}
	return nil
}

func (l *loader) number(s scope, t *Type, a attribute) (Value, bool) {
	v, err := l.symbolsIn(s, a).number(t, a.text)
	if err != nil {
		a.fail("value-invalid", err)
	}
	return v, err == nil
}

func (l *loader) buildSimple(t *Type, n node, s scope) bool {
	base := l.numberType(s, n.attr("type"), false)
	if base == nil {
		return false
	}
	t.refine(base)
	if base.Kind == Enum {
		t.Min, t.Max = base.Default(), base.Default()
		for _, label := range base.Labels {
			if t.Max.Less(label.Value) {
				t.Max = label.Value
			}
		}
	}
	// A bound beyond the base type's, such as -128 for int8, is common and harmless.
	low, high := t.Min, t.Max
	if a := n.attr("minRange"); a.text != "" {
		if low, t.HasMin = l.number(s, base, a); !t.HasMin {
			return false
		} else if low.Less(t.Min) {
			low = t.Min
			a.warnf("range-wider", "minRange is below the range of %s, so %s applies", base, base.Format(low))
		}
	}
	if a := n.attr("maxRange"); a.text != "" {
		if high, t.HasMax = l.number(s, base, a); !t.HasMax {
			return false
		} else if t.Max.Less(high) {
			high = t.Max
			a.warnf("range-wider", "maxRange is above the range of %s, so %s applies", base, base.Format(high))
		}
	}
	if t.Min, t.Max = low, high; high.Less(low) {
		n.errorf("range-empty", "the range of %s is empty: %s is above %s", t.Name, base.Format(low), base.Format(high))
		return false
	}
	return true
}

// storable reports whether a basic kind has the bits for v, which may still be outside its range.
func storable(k Kind, v Value) bool {
	t := basicType(k)
	if k.Signed() {
		t.Min = Int(t.Min.Int() - 1)
	} else if k.Size() == 1 {
		t.Max = Uint(math.MaxUint8)
	}
	return t.checkNumber(v) == nil
}

// checkDeclared reports a declared value that is not of its type, and says whether it can be used.
func checkDeclared(a attribute, name string, t *Type, v Value) bool {
	err := t.Check(v)
	switch {
	case err == nil:
	case storable(t.Basic, v):
		a.warnf("value-range", "%s: %v", name, err)
	default:
		a.errorf("value-invalid", "%s: %v", name, err)
		return false
	}
	return true
}

func (l *loader) buildConstant(d *declaration) *Constant {
	n, s := d.at, d.library.scope
	t := l.numberType(s, n.attr("type"), false)
	a := n.attr("value")
	if a.xml != nil && a.xml.Value == " " {
		a.text = " "
	}
	if a.required().text == "" || t == nil {
		return nil
	}
	v, ok := l.symbolsIn(s, a).label(t, a.text)
	if !ok {
		v, ok = l.number(s, t, a)
	}
	if !ok || !checkDeclared(a, d.name, t, v) {
		return nil
	}
	return &Constant{Pos: n.pos(), Name: d.name, Comment: n.attr("comment").text, Type: t, Value: v}
}

func (l *loader) buildEnum(t *Type, n node, s scope) bool {
	base := l.numberType(s, n.attr("type"), true)
	if base == nil {
		return false
	}
	t.refine(base)
	var names table[bool]
	owners := map[uint64]string{}
	next, known, sound := Value{}, true, true
	for e := range n.named("value") {
		label, a := Label{Pos: e.pos(), Name: e.name(), Value: next}, e.attr("valnum")
		if a.text != "" {
			label.Value, known = l.number(s, base, a)
		}
		known = known && checkDeclared(a, label.Name, base, label.Value)
		sound = names.add(e, "label", label.Name, true) && known && sound
		if owner, taken := owners[label.Value.bits]; known && taken {
			a.errorf("value-duplicate", "%s has the value %s, as %s has", label.Name, formatNumber(label.Value, 64), owner)
		} else if known {
			owners[label.Value.bits] = label.Name
		}
		if next = Uint(label.Value.bits + 1); base.Basic.Signed() && label.Value.form == formNegative {
			next = Int(label.Value.Int() + 1)
		} else if next.bits == 0 {
			next = Float(1 << 64) // past every integer type
		}
		t.Labels = append(t.Labels, label)
	}
	if len(t.Labels) == 0 {
		n.errorf("type-empty", "the enum %s has no value", t.Name)
	}
	return sound && len(t.Labels) > 0
}

func (l *loader) buildVariant(t *Type, n node, s scope) bool {
	t.Selector = Field{Pos: n.pos(), Name: n.required("selectName").identifier(), Type: l.numberType(s, n.attr("selectType"), true)}
	var names fieldNames
	names.add(n, t.Selector.Name)
	t.Fields = l.fields(s, n, "field", &names)
	sound := t.Selector.Type != nil && resolved(t.Fields)
	owners := map[uint64]string{}
	for e := range n.named("union") {
		m, when := Member{Field: l.field(s, e, &names)}, e.required("when")
		if t.Selector.Type == nil || m.Type == nil || when.text == "" {
			sound = false
			continue
		}
		var err error
		if m.When, err = l.symbolsIn(s, when).scalar(t.Selector.Type, when.text); err != nil {
			when.fail("value-invalid", err)
			sound = false
			continue
		}
		if owner, taken := owners[m.When.bits]; taken {
			when.errorf("value-duplicate", "%s and %s are both selected by %s", owner, m.Name, when.text)
		}
		owners[m.When.bits] = m.Name
		t.Members = append(t.Members, m)
	}
	return sound
}

func (l *loader) buildArray(t *Type, n node, s scope) bool {
	t.Item = l.typeOf(s, n.attr("itemType"))
	a := n.required("maxNumber")
	if a.text == "" {
		return false
	}
	v, ok := l.number(s, l.predefinedIn(s, "uint32"), a)
	if ok && (v.Less(Uint(1)) || Uint(math.MaxUint32).Less(v)) {
		a.errorf("number-invalid", "maxNumber is %s, but must be from 1 to %d", formatNumber(v, 64), uint32(math.MaxUint32))
		return false
	}
	t.MaxNumber = uint32(v.Uint())
	return ok && t.Item != nil
}

func (l *loader) withinLimits(t *Type, n node) bool {
	var e extent
	items := func(part *Type) uint64 {
		inner := l.types.extents[part]
		e.depth = max(e.depth, inner.depth+1)
		return max(inner.items, 1)
	}
	var total uint64
	for _, m := range t.Members {
		total = max(total, items(m.Type))
	}
	for _, f := range t.Fields {
		total += items(f.Type)
	}
	switch {
	case t.Base != nil:
		items(t.Base)
	case t.Kind == Array:
		items(t.Item)
	case t.HoldsBytes():
		total = items(t.Item) * uint64(t.MaxNumber) / 64
	case t.Kind == FixedArray:
		total = items(t.Item) * uint64(t.MaxNumber)
	}
	switch e.items = total; {
	case e.depth > maxTypeDepth:
		n.errorf("limit", "%s is nested deeper than the limit of %d", t.Name, maxTypeDepth)
	case e.items > maxTypeItems:
		n.errorf("limit", "every value of %s would hold more than the limit of %d items", t.Name, maxTypeItems)
	default:
		l.types.extents[t] = e
		return true
	}
	return false
}
