package cprobe

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/codegen/cfamily"
	"ecoaconf/probes/internal/calls"
	"ecoaconf/reference/model"
)

// call gives the expression of a container call, or of an external one.
func (m *module) call(f cfamily.Function, arguments ...string) string {
	name := "p->host->" + f.Name
	switch {
	case f.Kind == "EXTERNAL":
		name = m.d.External(m.Component, f.Name)
	case !m.cpp:
		name, arguments = m.Module.Name+"_container__"+f.Name, slices.Insert(arguments, 0, "p->host")
	}
	if name += "(" + strings.Join(arguments, ", ") + ");"; f.HasStatus {
		return "e->status = " + name
	}
	return name
}

// dispatch writes the two functions that make the container calls which the XML declares.
func (m *module) dispatch() code {
	var operate, use code
	for _, f := range append(m.d.ContainerCalls(m.Unit), cfamily.Externals(m.Component)...) {
		switch f.Kind {
		case "SEND", "REQUEST_SYNC", "REQUEST_ASYNC", "RESPOND":
			m.withValues(&operate, f, f.Subject)
		case "GET_READ", "RELEASE_READ", "GET_WRITE", "CANCEL_WRITE", "PUBLISH_WRITE":
			m.access(&operate, f)
		case "PROPERTY":
			m.withValues(&use, f, f.Subject)
		case "EXTERNAL":
			m.withValues(&use, f, slices.IndexFunc(cfamily.Externals(m.Component), func(g cfamily.Function) bool { return g.Name == f.Name }))
		default:
			m.otherCall(&use, f)
		}
	}
	var c code
	for i, cases := range []code{operate, use} {
		c.add("static int probe_%s(probe_self *p, probe_instruction *in, probe_entry *e) {", []string{"operate", "use"}[i])
		if len(cases.lines) == 0 {
			c.add("(void)p;\n(void)in;\n(void)e;")
		} else {
			c.add("(void)e;")
		}
		c.addCode(cases)
		c.add("return 0;\n}\n")
	}
	return c
}

// when adds the statements for one kind of instruction, on one subject.
func when(c *code, kind string, subject int, statements ...string) {
	c.add("if (in->kind == PROBE_%s && in->subject == %d) {\n%s\nreturn 1;\n}", kind, subject, strings.Join(statements, "\n"))
}

// withValues builds a call's inputs, makes it, and journals its outputs.
func (m *module) withValues(c *code, f cfamily.Function, subject int) {
	var statements, arguments, outputs []string
	if len(values(f)) < len(f.Parameters) {
		arguments = append(arguments, m.d.Argument(f.Parameters[0], "e->id"))
	}
	place := "p->user->scratch." + room(f)
	if len(values(f)) > 0 {
		statements = append(statements, fmt.Sprintf("memset(&%s, 0, sizeof %[1]s);", place))
	}
	for i, p := range values(f) {
		value := fmt.Sprintf("%s.v%d", place, i)
		if arguments = append(arguments, m.d.Argument(p, value)); p.Passing == cfamily.Out {
			outputs = append(outputs, m.put(p.Type, value))
		} else {
			statements = append(statements, m.take(p.Type, value))
		}
	}
	if f.HasStatus && len(outputs) > 0 {
		outputs = slices.Concat([]string{"if (e->status == PROBE_OK) {"}, outputs, []string{"}"})
	}
	when(c, f.Kind, subject, slices.Concat(statements, []string{m.call(f, arguments...)}, outputs)...)
}

// show gives the statement that journals the handle which h points to.
func (m *module) show(op *model.ModuleOperation, h string) string {
	return fmt.Sprintf("if (probe_show(e, %s->data, &%[1]s->timestamp)) {\n%s\n}", h, m.put(op.Inputs[0].Type, "(*"+h+"->data)"))
}

// access makes a call on versioned data. The interpreter has dealt with the slots that the language cannot pass,
// and with those that hold no copy to read or change.
func (m *module) access(c *code, f cfamily.Function) {
	op := f.Operation
	handle := fmt.Sprintf("%s *h = &p->user->handles.for_%s[in->a];", m.d.Type(m.d.Handle(m.Unit, op)), op.Name)
	if !m.cpp {
		c.add("if (in->kind == PROBE_%s && in->subject == %d && in->a >= PROBE_SLOTS) {\n%s\nreturn 1;\n}", f.Kind, f.Subject, m.call(f, "0"))
	}
	call := m.call(f, m.pick("h", "*h"))
	if !strings.HasPrefix(f.Kind, "GET_") {
		when(c, f.Kind, f.Subject, handle, call)
		return
	}
	when(c, f.Kind, f.Subject, handle, "probe_spoil(&h->timestamp);", call, m.show(op, "h"))
	when(c, "PEEK", f.Subject, handle, m.show(op, "h"))
	when(c, "POKE", f.Subject, handle, m.take(op.Inputs[0].Type, "(*h->data)"))
}

// otherCall covers PINFO and supervision. The interpreter makes the calls that every container has.
func (m *module) otherCall(c *code, f cfamily.Function) {
	// local declares a variable for parameter i. An enum in C++ can be assigned a number, but not initialized with one.
	local := func(i int, name, value string) string {
		return fmt.Sprintf("%s %s;\n%[2]s = %s;", m.d.Type(f.Parameters[i].Type), name, value)
	}
	onAny := func(statements ...string) {
		c.add("if (in->kind == PROBE_%s) {\n%s\nreturn 1;\n}", f.Kind, strings.Join(statements, "\n"))
	}
	switch f.Kind {
	case "READ_PINFO":
		when(c, f.Kind, f.Subject, m.call(f, "probe_buffer(p, in)", "in->a", "&e->id"))
	case "WRITE_PINFO":
		when(c, f.Kind, f.Subject, m.call(f, "probe_buffer(p, in)", "in->a"))
	case "SEEK_PINFO":
		when(c, f.Kind, f.Subject, m.call(f, "("+m.d.Predefined("int32")+")in->a", "probe_whence(in)", "&e->id"))
	case "STATE":
		when(c, f.Kind, f.Subject, local(0, "state", "PROBE_NONE"), m.call(f, m.d.Argument(f.Parameters[0], "state")), "probe_put(e, state);")
	case "COMMAND":
		command, _, _ := strings.Cut(f.Name, "__")
		c.add("if (in->kind == PROBE_COMMAND && in->subject == %d && in->a == PROBE_%s) {\ne->id = in->a;\n%s\nreturn 1;\n}", f.Subject, command, m.call(f))
	case "SET_AVAILABILITY":
		onAny(local(0, "service", "in->subject"), m.call(f, "service", "in->a != 0"))
	case "GET_AVAILABILITY":
		onAny(local(0, "reference", "in->subject"), local(1, "available", "0"),
			m.call(f, "reference", m.d.Argument(f.Parameters[1], "available")), "probe_put(e, available != 0);")
	case "RECOVERY":
		if m.calls&calls.Recovery == 0 {
			return
		}
		onAny(local(0, "action", "in->a"), local(2, "type", "in->b"),
			"e->id = in->subject < PROBE_ASSETS ? probe_assets[in->subject][1] : PROBE_UNKNOWN_ASSET;", m.call(f, "action", "e->id", "type"))
	}
}
