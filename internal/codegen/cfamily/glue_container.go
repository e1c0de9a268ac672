package cfamily

import (
	"fmt"

	"ecoaconf/internal/codegen/source"
)

// container implements the calls that a module makes.
func (g *glue) container(u source.Unit) {
	name := u.Module.Name
	if g.cpp {
		g.flush("namespace %s {\n", name)
		g.line("struct Container::platform_hook {")
		g.line("ecoart_channel *channel;\n%s operation_timestamp;\nwarm_start_context *warm_start;", g.Predefined("timestamp"))
		g.line("};\n")
		g.line("Container::Container(platform_hook *p0) : hook(p0) {}\n")
	} else {
		g.line("struct %s__platform_hook {", name)
		g.line("ecoart_channel *channel;")
		g.line("};\n")
	}
	for _, f := range g.ContainerCalls(u) {
		f = numbered(f)
		g.line("%s {", g.Signature(u, f, g.containerCall(u, f.Name)))
		if f.Kind == "TIMESTAMP" {
			g.line("p0 = hook->operation_timestamp;")
		} else {
			g.line("ecoart_channel *const channel = %s->channel;", g.pick("context->platform_hook", "hook"))
			g.containerBody(f)
		}
		if f.HasStatus && g.cpp {
			g.line("const %s status = {head.b};\nreturn status;", g.Predefined("return_status"))
		} else if f.HasStatus {
			g.line("return head.b;")
		}
		g.line("}\n")
	}
	if g.cpp {
		g.flush("} /* namespace %s */\n", name)
	}
}

// exchange sends the inputs under a head with the words a and b, and leaves the reply's head in head.
func (g *glue) exchange(f Function, a, b string, inputs ...Parameter) {
	g.line("ecoart_head head = ecoart_head_of(ECOART_%s, %d, %s, %s);", f.Kind, f.Subject, a, b)
	g.moveAll(put, inputs)
	g.line("ecoart_call(channel, &head);")
}

func (g *glue) containerBody(f Function) {
	p := f.Parameters
	switch f.Kind {
	case "SEND":
		g.exchange(f, "0", "0", p...)
	case "REQUEST_SYNC":
		inputs := len(f.Operation.Inputs)
		g.exchange(f, "0", "0", p[:inputs]...)
		g.line("if (head.b == ECOART_GLUE_OK) {")
		g.moveAll(get, p[inputs:])
		g.line("}")
	case "REQUEST_ASYNC":
		g.exchange(f, "0", "0", p[1:]...)
		g.line("%s = head.a;", g.scalar(p[0]))
	case "RESPOND":
		g.exchange(f, "p0", "0", p[1:]...)
	case "GET_READ", "GET_WRITE", "RELEASE_READ", "CANCEL_WRITE", "PUBLISH_WRITE":
		g.access(f)
	case "COMMAND":
		g.exchange(f, fmt.Sprint(f.command), "0")
	case "STATE":
		g.exchange(f, "0", "0")
		g.line("%s = head.a;", g.scalar(p[0]))
	case "PROPERTY":
		g.exchange(f, "0", "0")
		g.moveAll(get, p)
	case "TIME", "RESOLUTION":
		g.exchange(f, "0", "0")
		g.stamp(g.place(p[0]))
	case "LOG":
		g.line("ecoart_put_bytes(channel, p0.data, ecoart_clamp(p0.current_size, %s));", g.MaxSize(p[0].Type))
		g.exchange(f, "0", "0")
	case "SAVE_WARM":
		g.saveWarm(f)
	case "READ_PINFO", "WRITE_PINFO", "SEEK_PINFO":
		g.pinfo(f)
	default:
		g.supervise(f)
	}
}

// supervise implements the calls whose subject is an argument.
func (g *glue) supervise(f Function) {
	p := f.Parameters
	words := joined(g.scalar(p[0]), "0", "0")
	switch f.Kind {
	case "SET_AVAILABILITY":
		words = joined(g.scalar(p[0]), "p1 != 0", "0")
	case "RECOVERY":
		words = joined("p1", g.scalar(p[0]), g.scalar(p[2]))
	}
	g.line("ecoart_head head = ecoart_head_of(ECOART_%s, %s);\necoart_call(channel, &head);", f.Kind, words)
	if f.Kind == "GET_AVAILABILITY" {
		g.line("%s = head.a != 0;", g.place(p[1]))
	}
}

func (g *glue) saveWarm(f Function) {
	if g.cpp {
		g.line("if (!hook->warm_start) return;")
	}
	g.line("ecoart_put_bytes(channel, &%s, sizeof %[1]s);", g.pick("context->warm_start", "*hook->warm_start"))
	g.exchange(f, "0", "0")
}

func (g *glue) pinfo(f Function) {
	switch f.Kind {
	case "READ_PINFO":
		g.exchange(f, "p1", "!p0 || !p2")
		g.line("if (p0) ecoart_get_bytes(channel, p0, ecoart_clamp(head.a, p1));\nif (p2) *p2 = head.a;")
	case "WRITE_PINFO":
		g.line("if (p0) ecoart_put_bytes(channel, p0, p1);")
		g.exchange(f, "0", "!p0")
	default:
		g.exchange(f, "(uint32_t)p0", g.scalar(f.Parameters[1]))
		g.line("if (p2) *p2 = head.a;")
	}
}

// access implements the calls on versioned data.
func (g *glue) access(f Function) {
	handle, t := g.place(f.Parameters[0]), f.Operation.Inputs[0].Type
	if !g.cpp {
		g.line("if (!p0) return ECOART_GLUE_INVALID_HANDLE;")
	}
	if f.Kind == "GET_READ" || f.Kind == "GET_WRITE" {
		g.exchange(f, "0", "0")
		g.fillHandle(f, handle)
		g.line("%s.data = head.a ? (%s *)ecoart_copy_new(channel, head.a, sizeof(%[2]s)) : 0;", handle, g.Type(t))
		g.line("if (head.a) %s", g.marshal.move(get, t, "(*"+handle+".data)"))
		return
	}
	g.line("const uint32_t access = ecoart_access(%s.platform_hook, %d);", handle, f.Subject)
	if f.Kind == "PUBLISH_WRITE" {
		g.line("%s *const copy = (%[1]s *)ecoart_copy_find(channel, access);", g.Type(t))
		g.line("if (copy) %s", g.marshal.move(put, t, "(*copy)"))
	}
	g.exchange(f, "access", "0")
	g.line("if (head.b != ECOART_GLUE_INVALID_HANDLE) ecoart_copy_free(channel, access);")
}

func (g *glue) fillHandle(f Function, handle string) {
	g.line("ecoart_set_hook(%s.platform_hook, head.a, %d);", handle, f.Subject)
	g.stamp(handle + ".timestamp")
}
