package model

// Kind is the shape of a type (Part 4 9.2, 9.3).
type Kind uint8

// The basic types come first, then the derived ones.
const (
	Boolean8 Kind = iota + 1
	Int8
	Char8
	Byte
	Int16
	Int32
	Int64
	Uint8
	Uint16
	Uint32
	Uint64
	Float32
	Double64
	Simple
	Enum
	Record
	VariantRecord
	FixedArray
	Array
)

// Library is one namespace of types and constants.
type Library struct {
	Pos       Pos
	Name      string // dotted when nested: "a.b"
	Uses      []*Library
	Types     []*Type // in file order
	Constants []*Constant
}

// Type is a basic, predefined or derived type. Types form no cycle.
type Type struct {
	Pos     Pos
	Library string // "ECOA" for basic and predefined types
	Name    string
	Comment string
	Kind    Kind

	// Basic is the basic type that carries a basic, simple or enum type; zero for the others.
	Basic Kind
	// Base is the type that a simple or enum type refines.
	Base *Type
	// Min and Max bound a basic or simple type, with inherited bounds applied.
	Min, Max Value
	// HasMin and HasMax say that this type declares the bound itself.
	HasMin, HasMax bool

	Labels []Label // of an enum

	Selector Field    // of a variant record
	Fields   []Field  // of a record, or the fixed fields of a variant record
	Members  []Member // of a variant record

	Item      *Type // of either kind of array
	MaxNumber uint32

	// index finds a label or a member by the bits of its value. Only a loaded type with many has one.
	index map[uint64]int
}

// Label is one named value of an enum.
type Label struct {
	Pos   Pos
	Name  string
	Value Value
	// Implicit says that the XML gives no valnum, so that Value follows from the label before.
	Implicit bool
}

// Field is a record's field, an operation's parameter or a declared property.
type Field struct {
	Pos  Pos
	Name string
	Type *Type
}

// Member is the part of a variant record that exists when the selector equals When.
type Member struct {
	Field
	When Value
}

// Constant is a named number.
type Constant struct {
	Pos     Pos
	Name    string
	Comment string
	Type    *Type
	Value   Value
}

// String gives the name as XML writes it: "uint32", "ECOA:log", "nav:Position".
func (t *Type) String() string {
	if t.Kind < Simple {
		return t.Name
	}
	return t.Library + ":" + t.Name
}

// Size is the width in bytes of a basic kind, and 0 for a derived one.
func (k Kind) Size() int {
	switch k {
	case Boolean8, Int8, Char8, Byte, Uint8:
		return 1
	case Int16, Uint16:
		return 2
	case Int32, Uint32, Float32:
		return 4
	case Int64, Uint64, Double64:
		return 8
	default:
		return 0
	}
}

// Signed reports whether k is a signed integer.
func (k Kind) Signed() bool { return k == Int8 || k == Int16 || k == Int32 || k == Int64 }

// Real reports whether k is a floating-point type.
func (k Kind) Real() bool { return k == Float32 || k == Double64 }

// HoldsBytes reports whether t is an array whose items are unsigned and one byte wide.
// Such an array is held compactly, as Bytes.
func (t *Type) HoldsBytes() bool {
	return t.Item != nil && (t.Item.Basic == Char8 || t.Item.Basic == Byte || t.Item.Basic == Uint8)
}

// Member finds the member of a variant record that a selector value picks, or nil.
func (t *Type) Member(selector Value) *Member {
	for i, end := t.search(selector, len(t.Members)); i < end; i++ {
		if t.Members[i].When.Equal(selector) {
			return &t.Members[i]
		}
	}
	return nil
}

// Label finds the label of an enum that has the value v, or nil.
func (t *Type) Label(v Value) *Label {
	for i, end := t.search(v, len(t.Labels)); i < end; i++ {
		if t.Labels[i].Value.Equal(v) {
			return &t.Labels[i]
		}
	}
	return nil
}

// search gives the places among n labels or members where v may be.
func (t *Type) search(v Value, n int) (first, end int) {
	if t.index == nil || !v.IsInteger() {
		return 0, n
	}
	first = t.index[v.bits]
	return first, min(first+1, n)
}

// indexBy indexes n labels or members, unless they are few. Of two with one value, the first counts.
func (t *Type) indexBy(n int, value func(i int) Value) {
	const few = 16
	if n <= few {
		return
	}
	t.index = make(map[uint64]int, n)
	for i := n - 1; i >= 0; i-- {
		t.index[value(i).bits] = i
	}
}

// Part gives the type of item i of a compound value, or nil if the type has no such item.
func (t *Type) Part(v Value, i int) *Type {
	if t.Kind == VariantRecord {
		if i == 0 {
			return t.Selector.Type
		}
		if i--; i == len(t.Fields) {
			if member := t.Member(v.At(0)); member != nil {
				return member.Type
			}
		}
	}
	if i < len(t.Fields) {
		return t.Fields[i].Type
	}
	return t.Item
}

// fieldsFor lists what a record holds, or a variant record with the given selector.
func (t *Type) fieldsFor(selector Value) []Field {
	if t.Kind != VariantRecord {
		return t.Fields
	}
	fields := make([]Field, 0, len(t.Fields)+2)
	fields = append(append(fields, t.Selector), t.Fields...)
	if m := t.Member(selector); m != nil {
		fields = append(fields, m.Field)
	}
	return fields
}
