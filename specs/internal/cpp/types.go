package cpp

import (
	"fmt"
	"strconv"
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

func Namespace(library string) string { return strings.ReplaceAll(library, ".", "::") }

func LibraryHeader(library string) string { return strings.ReplaceAll(library, ".", "__") + ".hpp" }

func HeaderOf(t *model.Type) string { return LibraryHeader(t.Library) }

func TypeName(t *model.Type) string { return Namespace(t.Library) + "::" + t.Name }

func BasicName(t *model.Type) string { return "ECOA::" + t.Basic.String() }

// IsScalar reports whether a type is a basic one, or a typedef of one.
func IsScalar(t *model.Type) bool {
	for t.Kind == model.Simple {
		t = t.Base
	}
	return t.Kind < model.Simple
}

// Literal writes a value of a basic, simple or enum type.
func Literal(t *model.Type, v model.Value) string {
	switch {
	case t.Basic.Real():
		return fmt.Sprintf("(%s) %s", BasicName(t), strconv.FormatFloat(v.Float(), 'e', -1, 64))
	case v.Less(model.Int(0)):
		return fmt.Sprintf("%dLL", v.Int())
	case v.Uint() < 1<<31:
		return fmt.Sprint(v.Uint())
	}
	return fmt.Sprintf("%dULL", v.Uint())
}

// Libraries leaves out the standard's own, which a project may list, and any that is broken.
func (t *CPP) Libraries() []*model.Library {
	return witness.Where(t.Project.Libraries, func(l *model.Library) bool { return l.Name != "ECOA" && t.Usable(LibraryHeader(l.Name)) })
}

// Types gives those of one kind.
func (t *CPP) Types(kind model.Kind) []*model.Type { return witness.TypesIn(t.Libraries(), kind) }

// EveryType makes claims about each of the project's types of one kind.
func (t *CPP) EveryType(kind model.Kind, claim func(c *Claims, of *model.Type)) *Claims {
	c := Including(ECOAHeader)
	for _, of := range t.Types(kind) {
		c.Include(HeaderOf(of))
		claim(c, of)
	}
	return c
}

// Member is a field of a struct. bound is "[n]" for an array.
type Member struct{ name, of, bound string }

// Field makes a Member. An array's type is written as "T[n]".
func Field(name, of string) Member {
	item, _, _ := strings.Cut(of, "[")
	return Member{name, item, of[len(item):]}
}

func FieldsOf(list ...model.Field) []Member {
	return witness.Map(list, func(f model.Field) Member { return Field(f.Name, TypeName(f.Type)) })
}

func MemberOf(structure, name string) string { return fmt.Sprintf("((%s*) 0)->%s", structure, name) }

// Structure claims that a struct has these fields in this order, and no room for others.
func (c *Claims) Structure(name string, fields ...Member) {
	var twin strings.Builder
	for i, f := range fields {
		c.HasType(MemberOf(name, f.name), f.of+f.bound)
		if i > 0 {
			before := fields[i-1].name
			c.Holds(name+" to have "+before+" before "+f.name, fmt.Sprintf("__builtin_offsetof(%[1]s, %s) < __builtin_offsetof(%[1]s, %[3]s)", name, before, f.name))
		}
		fmt.Fprintf(&twin, "%s witness_%d%s; ", f.of, i, f.bound)
	}
	c.State("struct witness_twin { %s}; typedef char expected_no_other_field[sizeof(%s) <= sizeof(witness_twin) ? 1 : -1];", twin.String(), name)
}

func (c *Claims) Capacity(constant string, size uint32) {
	c.HasType(constant, "const ECOA::uint32")
	c.Equals(constant, fmt.Sprintf("%dU", size))
}

func (c *Claims) VariableArray(name, item, constant string, size uint32) {
	c.Capacity(constant, size)
	c.Structure(name, Field("current_size", "ECOA::uint32"), Field("data", fmt.Sprintf("%s[%d]", item, size)))
}

func (c *Claims) Label(enum, label string) { c.HasType(enum+"::"+label, enum+"::EnumValues") }

// Enumeration claims an enum struct on uint32 whose labels count from 0.
func (c *Claims) Enumeration(name string, labels ...string) {
	c.Structure(name, Field("value", "ECOA::uint32"))
	c.State("%s witness; witness = (ECOA::uint32) 0; const %[1]s& witness_read = witness; (void) witness_read.operator ECOA::uint32();", name)
	for i, label := range labels {
		c.Label(name, label)
		c.Equals(name+"::"+label, strconv.Itoa(i))
	}
}
