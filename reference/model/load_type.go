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
		t.Kind, t.Fields = Record, l.recordFields(s, n, &nameSet{room: n.count("")})
		if ok = resolved(t.Fields); len(t.Fields) == 0 {
			n.errorf("record-empty", "the record %s has no field", t.Name)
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

// recordFields is fields for a record or a variant record.
func (l *loader) recordFields(s scope, record node, names *nameSet) []Field {
	fields := slices.Grow([]Field(nil), record.count("field"))
	for n := range record.named("field") {
		fields = append(fields, l.recordField(s, n, names))
	}
	return fields
}

func (l *loader) recordField(s scope, n node, names *nameSet) Field {
	f := Field{Pos: n.pos(), Name: n.name(), Type: l.typeOf(s, n.attr("type"))}
	names.add(n, "field-duplicate", f.Name)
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
		ref.errorf(typeRule(ref), "%s must be a type of whole numbers, but %s is not", ref.name, t)
	case t.Basic == 0:
		ref.errorf(typeRule(ref), "%s must be a basic or simple type, but %s is of kind %s", ref.name, t, t.Kind)
	default:
		return t
	}
	return nil
}

// number reads an attribute in the form in which t holds it, and reports a failure under rule.
func (l *loader) number(s scope, t *Type, a attribute, rule string) (Value, bool) {
	v, err := l.symbolsIn(s, a).number(t, a.text)
	if err != nil {
		a.fail(rule, err)
	}
	return v, err == nil
}

// whole is number where a constant must be of an integer type (Part 4 9.3.3, 9.3.6).
func (l *loader) whole(s scope, t *Type, a attribute, rule string) (Value, bool) {
	v, ok := l.number(s, t, a, rule)
	if name, isConstant := constantName(a.text); ok && isConstant {
		if c, _ := l.symbolsIn(s, a).constant(name); !c.IsInteger() {
			a.breachf(rule, "%s must be an integer, but the constant %s is floating point", a.name, name)
		}
	}
	return v, ok
}

// bound reads minRange or maxRange. One that is outside t's inherited range leaves that in force.
func (l *loader) bound(s scope, t *Type, a attribute, inherited Value) (v Value, ok bool) {
	if a.text == "" {
		return inherited, true
	}
	if v, ok = l.number(s, t.Base, a, "range-invalid"); !ok || !v.Less(t.Min) && !t.Max.Less(v) {
		return v, ok
	}
	rule := "range-wider"
	if t.Basic == Char8 && Uint(math.MaxInt8).Less(v) {
		rule = "char8-range"
	}
	a.breachf(rule, "%s is %s, outside the range of %s, %s to %s", a.name, a.text, t.Base,
		formatNumber(t.Min, t.floatBits()), formatNumber(t.Max, t.floatBits()))
	return inherited, true
}

func (l *loader) buildSimple(t *Type, n node, s scope) bool {
	base := l.numberType(s, n.attr("type"), false)
	if base == nil {
		return false
	}
	t.refine(base)
	if base.Kind == Enum {
		n.attr("type").breachf("simple-base", "type must be a basic or simple type, but %s is an enum", base)
		t.Min, t.Max = base.Default(), base.Default()
		for _, label := range base.Labels {
			if t.Max.Less(label.Value) {
				t.Max = label.Value
			}
		}
	}
	if a := n.attr("precision"); a.text != "" {
		if v, ok := l.number(s, l.predefinedIn(s, "double64"), a, "range-invalid"); ok && v.Float() < 0 {
			a.warnf("precision-negative", "the precision of %s is below zero", t.Name)
		}
	}
	minRange, maxRange := n.attr("minRange"), n.attr("maxRange")
	low, lowKnown := l.bound(s, t, minRange, t.Min)
	high, highKnown := l.bound(s, t, maxRange, t.Max)
	if !lowKnown || !highKnown {
		return false
	}
	t.HasMin, t.HasMax = minRange.text != "", maxRange.text != ""
	if t.Min, t.Max = low, high; high.Less(low) {
		minRange.errorf("range-reversed", "the range of %s is empty: %s is above %s", t.Name, base.Format(low), base.Format(high))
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
func checkDeclared(a attribute, rule, name string, t *Type, v Value) bool {
	err := t.Check(v)
	if broken(err) == "char8-range" {
		rule = "char8-range"
	}
	switch {
	case err == nil:
	case storable(t.Basic, v):
		a.breachf(rule, "%s: %v", name, err)
	default:
		a.errorf(rule, "%s: %v", name, err)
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
		v, ok = l.number(s, t, a, "constant-value")
	}
	if !ok || !checkDeclared(a, "constant-value", d.name, t, v) {
		return nil
	}
	return &Constant{Pos: n.pos(), Name: d.name, Comment: n.attr("comment").text, Type: t, Value: v}
}

func (l *loader) buildArray(t *Type, n node, s scope) bool {
	t.Item = l.typeOf(s, n.attr("itemType"))
	a := n.required("maxNumber")
	if a.text == "" {
		return false
	}
	rule := "array-size"
	if n.Name == "fixedArray" {
		rule = "fixed-array-size"
	}
	v, ok := l.whole(s, l.predefinedIn(s, "uint32"), a, rule)
	if ok && (v.Less(Uint(1)) || Uint(math.MaxUint32).Less(v)) {
		a.errorf(rule, "maxNumber is %s, but must be from 1 to %d", formatNumber(v, 64), uint32(math.MaxUint32))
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
