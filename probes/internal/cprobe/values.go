package cprobe

import (
	"fmt"
	"slices"

	"ecoaconf/internal/codegen/cfamily"
	"ecoaconf/reference/model"
)

// put gives the statement that adds the words of a value to the entry e.
func (m *module) put(t *model.Type, value string) string {
	switch t.Basic {
	case 0:
		// ISO C needs the cast to add const to a pointer to an array.
		return fmt.Sprintf("%s(e, (const %s *)&%s);", m.helper(t, true), m.d.Type(t), value)
	case model.Boolean8:
		return fmt.Sprintf("probe_put(e, %s != 0);", value)
	case model.Char8:
		return fmt.Sprintf("probe_put(e, (unsigned char)%s);", value)
	default:
		return fmt.Sprintf("probe_put%s(e, %s);", width(t.Basic), value)
	}
}

// take gives the statement that builds a value from the words of the instruction in.
func (m *module) take(t *model.Type, value string) string {
	if t.Basic == 0 {
		return fmt.Sprintf("%s(in, &%s);", m.helper(t, false), value)
	}
	return fmt.Sprintf("%s = (%s)probe_take%s(in);", value, m.d.Predefined(t.Basic.String()), width(t.Basic))
}

// width gives the suffix of the functions for a basic type that is not simply one word.
func width(basic model.Kind) string {
	return map[model.Kind]string{model.Float32: "_float", model.Double64: "_double", model.Int64: "_long", model.Uint64: "_long"}[basic]
}

// helper names the function that puts or takes a compound type, and defines it at its first use.
func (m *module) helper(t *model.Type, putting bool) string {
	name, parameters, part := "probe_take_"+cfamily.C.Type(t), "probe_instruction *in, ", m.take
	if putting {
		name, parameters, part = "probe_put_"+cfamily.C.Type(t), "probe_entry *e, const ", m.put
	}
	if m.defined[name] {
		return name
	}
	m.defined[name] = true

	var c code
	c.add("static void %s(%s%s *v) {", name, parameters, m.d.Type(t))
	switch {
	case t.Kind == model.FixedArray:
		c.add("probe_word i;\nfor (i = 0; i < %du; i++) {\n%s\n}", t.MaxNumber, part(t.Item, "(*v)[i]"))
	case t.Kind == model.Array && putting:
		c.add("probe_word i;\nprobe_put(e, v->current_size);")
		c.add("for (i = 0; i < v->current_size && i < %du; i++) {\n%s\n}", t.MaxNumber, part(t.Item, "v->data[i]"))
	case t.Kind == model.Array:
		c.add("probe_word i;\nv->current_size = probe_min(probe_take(in), %du);", t.MaxNumber)
		c.add("for (i = 0; i < v->current_size; i++) {\n%s\n}", part(t.Item, "v->data[i]"))
	default:
		m.record(&c, t, part)
	}
	c.add("}\n")
	m.helpers.addCode(c)
	return name
}

func (m *module) record(c *code, t *model.Type, part func(*model.Type, string) string) {
	fields := t.Fields
	if t.Kind == model.VariantRecord {
		fields = slices.Insert(slices.Clone(fields), 0, t.Selector)
	}
	for _, f := range fields {
		c.add("%s", part(f.Type, "v->"+f.Name))
	}
	// A member is selected by number, not by label: what counts is the value that the XML gives it.
	for _, member := range t.Members {
		when := fmt.Sprintf("%du", member.When.Uint())
		if t.Selector.Type.Basic.Signed() {
			when = fmt.Sprint(member.When.Int())
		}
		c.add("if (v->%s == %s) {\n%s\n}", t.Selector.Name, when, part(member.Type, "v->u_"+t.Selector.Name+"."+member.Name))
	}
}
