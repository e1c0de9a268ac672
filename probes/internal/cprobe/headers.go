package cprobe

import (
	"maps"
	"slices"
	"strings"

	"ecoaconf/internal/codegen/cfamily"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
)

func (m *module) openHeader(about, stem string) *code {
	c, guard := &code{}, "_"+strings.ToUpper(stem)+m.pick("_H", "_HPP")
	c.add("/* The %s of the probe %s. */\n#if !defined(%s)\n#define %[3]s\n", about, m.Module.Name, guard)
	return c
}

func (m *module) include(c *code, stems ...string) {
	for _, stem := range stems {
		c.add(`#include "%s"`, m.d.Header(stem))
	}
}

func (m *module) openNamespace(c *code) {
	if c.add(""); m.cpp {
		c.add("namespace %s {\n", m.Module.Name)
	}
}

func (m *module) closeNamespace(c *code) {
	if m.cpp {
		c.add("} /* %s */\n", m.Module.Name)
	}
}

// own names one of the two types that the language binding leaves to the user.
func (m *module) own(name string) string { return m.pick(m.Module.Name+"_", "") + name }

// outgoing lists the calls whose compound values need room in the user context.
func (m *module) outgoing() []cfamily.Function {
	return slices.DeleteFunc(append(m.d.ContainerCalls(m.Unit), cfamily.Externals(m.Component)...), func(f cfamily.Function) bool {
		return !slices.Contains([]string{"SEND", "REQUEST_SYNC", "REQUEST_ASYNC", "RESPOND", "PROPERTY", "EXTERNAL"}, f.Kind)
	})
}

// values gives the parameters of an outgoing call without the request's ID.
func values(f cfamily.Function) []cfamily.Parameter {
	if f.Kind == "REQUEST_ASYNC" || f.Kind == "RESPOND" {
		return f.Parameters[1:]
	}
	return f.Parameters
}

// room names a call's member of the scratch union.
func room(f cfamily.Function) string { return "for_" + f.Name }

func (m *module) userContext() []byte {
	c := m.openHeader("contexts", m.Module.Name+"_user_context")
	c.add(`#include "probe_state.h"`)
	libraries := map[string]bool{}
	for _, f := range m.outgoing() {
		for _, p := range values(f) {
			libraries[p.Type.Library] = true
		}
	}
	delete(libraries, "ECOA")
	m.include(c, slices.Sorted(maps.Keys(libraries))...)
	m.include(c, m.Module.Name+"_container_types")
	m.openNamespace(c)

	ops := m.Module.Type.Operations
	c.add("typedef struct {\nprobe_state state;\nprobe_operation operations[%d];\n%s journal;", len(ops), m.d.Type(ops[1].Inputs[0].Type))
	c.add("struct {\nchar unused; /* a struct may not be empty */")
	for _, op := range ops {
		if op.Role == model.DataRead || op.Role == model.DataWritten {
			c.add("%s for_%s[PROBE_SLOTS];", m.d.Type(m.d.Handle(m.Unit, op)), op.Name)
		}
	}
	c.add("} handles;\n/* The parameters of the call in hand, which may be too large for a stack. */\nunion {")
	c.add("%s text;\n%s buffer[PROBE_MAX_BUFFER];", m.d.Predefined("log"), m.d.Predefined("byte"))
	for _, f := range m.outgoing() {
		if len(values(f)) > 0 {
			c.add("struct {")
			for i, p := range values(f) {
				c.add("%s v%d;", m.d.Type(p.Type), i)
			}
			c.add("} %s;", room(f))
		}
	}
	c.add("} scratch;\n} %s;\n", m.own("user_context"))
	if c.add("typedef struct {\nprobe_word words[PROBE_WARM_WORDS];"); m.calls.Allows(protocol.Keep, 0) {
		c.add("probe_opening opening;")
	}
	c.add("} %s;\n", m.own("warm_start_context"))
	m.closeNamespace(c)
	c.add("#endif")
	return c.bytes()
}

// class writes the C++ module interface (Part 9 6.1).
func (m *module) class() []byte {
	c, name := m.openHeader("module interface", m.Module.Name), m.Module.Name
	m.include(c, "ECOA")
	libraries := map[string]bool{}
	for _, op := range m.Module.Type.Operations {
		for _, field := range slices.Concat(op.Inputs, op.Outputs) {
			libraries[field.Type.Library] = true
		}
	}
	delete(libraries, "ECOA")
	m.include(c, slices.Sorted(maps.Keys(libraries))...)
	m.include(c, name+"_container", name+"_container_types", name+"_user_context")
	m.openNamespace(c)
	c.add("class Module {\npublic:\nModule(Container *container);\n")
	for _, f := range m.d.EntryPoints(m.Unit) {
		c.add("%s;", m.d.Signature(m.Unit, f, f.Name))
	}
	c.add("\nwarm_start_context warm_start;\n\nprivate:\nContainer *container;\nuser_context user;\n};\n")
	c.add("extern \"C\" {\nModule *%s__new_instance(Container *container);\n}\n", name)
	m.closeNamespace(c)
	c.add("#endif")
	return c.bytes()
}
