package part9

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

func namespace(library string) string { return strings.ReplaceAll(library, ".", "::") }

func libraryHeader(library string) string { return strings.ReplaceAll(library, ".", "__") + ".hpp" }

func headerOf(t *model.Type) string { return libraryHeader(t.Library) }

func typeName(t *model.Type) string { return namespace(t.Library) + "::" + t.Name }

func basicName(t *model.Type) string { return "ECOA::" + t.Basic.String() }

// isScalar reports whether a type is a basic one, or a typedef of one.
func isScalar(t *model.Type) bool {
	for t.Kind == model.Simple {
		t = t.Base
	}
	return t.Kind < model.Simple
}

// literal writes a value of a basic, simple or enum type.
func literal(t *model.Type, v model.Value) string {
	switch {
	case t.Basic.Real():
		return fmt.Sprintf("(%s) %s", basicName(t), strconv.FormatFloat(v.Float(), 'e', -1, 64))
	case v.Less(model.Int(0)):
		return fmt.Sprintf("%dLL", v.Int())
	case v.Uint() < 1<<31:
		return fmt.Sprint(v.Uint())
	}
	return fmt.Sprintf("%dULL", v.Uint())
}

// libraries leaves out the standard's own, which a project may list, and any that is broken.
func libraries(t *witness.T) (list []*model.Library) {
	for _, library := range t.Project.Libraries {
		if library.Name != "ECOA" && t.Usable(libraryHeader(library.Name)) {
			list = append(list, library)
		}
	}
	return list
}

func typesOf(t *witness.T, kind model.Kind) (list []*model.Type) {
	for _, library := range libraries(t) {
		list = append(list, slices.DeleteFunc(slices.Clone(library.Types), func(of *model.Type) bool { return of.Kind != kind })...)
	}
	return list
}

// everyType makes claims about each of the project's types of one kind.
func everyType(t *witness.T, kind model.Kind, claim func(c *claims, of *model.Type)) *claims {
	c := including(ecoaHeader)
	for _, of := range typesOf(t, kind) {
		c.include(headerOf(of))
		claim(c, of)
	}
	return c
}

// field is a member of a struct. bound is "[n]" for an array.
type field struct{ name, of, bound string }

func fieldsOf(list ...model.Field) (fields []field) {
	for _, f := range list {
		fields = append(fields, field{name: f.Name, of: typeName(f.Type)})
	}
	return fields
}

func memberOf(structure, name string) string { return fmt.Sprintf("((%s*) 0)->%s", structure, name) }

// structure claims that a struct has these fields in this order, and no room for others.
func (c *claims) structure(name string, fields ...field) {
	var twin strings.Builder
	for i, f := range fields {
		c.hasType(memberOf(name, f.name), f.of+f.bound)
		if i > 0 {
			before := fields[i-1].name
			c.holds(name+" to have "+before+" before "+f.name, fmt.Sprintf("__builtin_offsetof(%[1]s, %s) < __builtin_offsetof(%[1]s, %[3]s)", name, before, f.name))
		}
		fmt.Fprintf(&twin, "%s witness_%d%s; ", f.of, i, f.bound)
	}
	c.state("struct witness_twin { %s}; typedef char expected_no_other_field[sizeof(%s) <= sizeof(witness_twin) ? 1 : -1];", twin.String(), name)
}

func (c *claims) capacity(constant string, size uint32) {
	c.hasType(constant, "const "+uint32T)
	c.equals(constant, fmt.Sprintf("%dU", size))
}

func (c *claims) variableArray(name, item, constant string, size uint32) {
	c.capacity(constant, size)
	c.structure(name, field{name: "current_size", of: uint32T}, field{"data", item, fmt.Sprintf("[%d]", size)})
}

func (c *claims) label(enum, label string) { c.hasType(enum+"::"+label, enum+"::EnumValues") }

// enumeration claims an enum struct on uint32 whose labels count from 0.
func (c *claims) enumeration(name string, labels ...string) {
	c.structure(name, field{name: "value", of: uint32T})
	c.state("%s witness; witness = (ECOA::uint32) 0; const %[1]s& witness_read = witness; (void) witness_read.operator ECOA::uint32();", name)
	for i, label := range labels {
		c.label(name, label)
		c.equals(name+"::"+label, strconv.Itoa(i))
	}
}
