package cfamily

import (
	"fmt"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

// serve writes the function that runs one life of an instance.
func (g *glue) serve(u source.Unit) {
	name := u.Module.Name
	self := g.pick(Context(u)+" *context", g.Qualified(name, "Module")+" *module")
	g.line("static void ecoart_enter_%s(ecoart_channel *channel, const ecoart_head head, %s) {", name, self)
	g.line("(void)channel;")
	for _, f := range g.EntryPoints(u) {
		g.entryPoint(u, numbered(f))
	}
	g.line("}\n")
	if g.cpp {
		g.serveCPP(name)
	} else {
		g.serveC(u)
	}
}

func (g *glue) serveC(u source.Unit) {
	g.line("void ecoart_serve_%s(ecoart_channel *channel) {", u.Module.Name)
	g.line("struct %s__platform_hook hook = {channel};", u.Module.Name)
	g.line("%s *const context = ecoart_zeroed(channel, sizeof *context);", Context(u))
	g.line("context->platform_hook = &hook;\necoart_head head;")
	g.line("for (int first = 1; ecoart_next(channel, &head); first = 0) {")
	g.line("if (first) ecoart_get_warm(channel, &head, &context->warm_start, sizeof context->warm_start);")
	g.line("if (first) ecoart_watch_warm(channel, &context->warm_start, sizeof context->warm_start);")
	g.operationTimestamp("context->operation_timestamp")
	g.line("ecoart_enter_%s(channel, head, context);", u.Module.Name)
	g.line("}")
	g.line("__builtin_free(context);")
	g.line("}\n")
}

func (g *glue) operationTimestamp(place string) {
	g.line("if (head.kind >= ECOART_EVENT && head.kind <= ECOART_UPDATED) {")
	g.stamp(place)
	g.line("}")
}

// serveCPP constructs the module inside its first entry point, since a constructor may call the container.
// Such a call replaces the payload, so the warm start context is read before and put in place after.
func (g *glue) serveCPP(name string) {
	g.line(`extern "C" void ecoart_serve_%s(ecoart_channel *channel) {`, name)
	g.line("typedef %s ecoart_warm;", g.Qualified(name, "warm_start_context"))
	g.line("ecoart_head head;\nif (!ecoart_next(channel, &head)) return;")
	g.line("try {")
	g.line("void *const saved = ecoart_zeroed(channel, sizeof(ecoart_warm));")
	g.line("ecoart_get_warm(channel, &head, saved, sizeof(ecoart_warm));")
	g.line("%s::platform_hook hook = {channel, {0, 0}, 0};\n%[1]s container(&hook);", g.Qualified(name, "Container"))
	g.line("%s *const module = %s(&container);", g.Qualified(name, "Module"), g.Qualified(name, name+"__new_instance"))
	g.line("if (__is_trivially_copyable(ecoart_warm)) {")
	g.line("hook.warm_start = &module->warm_start;\n__builtin_memcpy((void *)hook.warm_start, saved, sizeof(ecoart_warm));")
	g.line("ecoart_watch_warm(channel, hook.warm_start, sizeof(ecoart_warm));")
	g.line("}")
	g.line("__builtin_free(saved);")
	g.line("do {")
	g.operationTimestamp("hook.operation_timestamp")
	g.line("ecoart_enter_%s(channel, head, module);", name)
	g.line("} while (ecoart_next(channel, &head));")
	g.line("delete module;")
	g.line("} catch (const std::exception &error) {")
	g.line("ecoart_crash(channel, ECOART_GLUE_FATAL_ERROR, error.what());")
	g.line("} catch (...) {")
	g.line(`ecoart_crash(channel, ECOART_GLUE_FATAL_ERROR, "an exception left an entry point");`)
	g.line("}")
	g.line("}\n")
}

// fromHead gives, for each kind of entry point, the words of the head that its first parameters take.
var fromHead = map[string][]string{
	"REQUEST": {"a"}, "RESPONSE": {"a", "b"}, "UPDATED": {"b"}, "LIFECYCLE_CHANGED": {"a", "b"},
	"AVAILABILITY": {"subject", "a"}, "PROVIDER": {"subject"}, "MODULE_ERROR": {"a"}, "FAULT": {"subject", "stamp", "a", "b"},
}

func (g *glue) entryPoint(u source.Unit, f Function) {
	words := fromHead[f.Kind]
	if len(words) > 0 && words[0] == "subject" {
		g.line("if (head.kind == ECOART_%s) {", f.Kind)
	} else {
		g.line("if (head.kind == ECOART_%s && head.subject == %d) {", f.Kind, f.Subject)
	}
	var arguments, heap []string
	variable := func(name string, t *model.Type) string {
		if t.Basic != 0 {
			g.line("%s %s;", g.Type(t), name)
			return name
		}
		if g.marshal.size(t) <= stackLimit {
			g.line("%s %s;\n__builtin_memset(&%[2]s, 0, sizeof %[2]s);", g.Type(t), name)
			return name
		}
		g.line("%s *const %s = (%[1]s *)ecoart_zeroed(channel, sizeof(%[1]s));", g.Type(t), name)
		heap = append(heap, name)
		return "(*" + name + ")"
	}
	for i, p := range f.Parameters {
		place := variable(p.Name, p.Type)
		switch {
		case i < len(words) && words[i] == "stamp":
			g.stamp(place)
		case i < len(words):
			g.line("%s = (%s)head.%s;", g.number(p.Type, place), g.Predefined(p.Type.Basic.String()), words[i])
		case f.Kind == "UPDATED":
			t := f.Operation.Inputs[0].Type
			data := variable("data", t)
			g.line("%s\n%s.data = &%s;", g.marshal.move(get, t, data), place, data)
			g.fillHandle(f, place)
		default:
			g.line("%s", g.marshal.move(get, p.Type, place))
		}
		arguments = append(arguments, g.Argument(p, place))
	}
	call := fmt.Sprintf("module->%s(%s);", f.Name, joined(arguments...))
	g.line("%s", g.pick(fmt.Sprintf("%s(%s);", g.EntryPoint(u, f.Name), joined(append([]string{"context"}, arguments...)...)), call))
	for _, name := range heap {
		g.line("__builtin_free(%s);", name)
	}
	g.line("return;")
	g.line("}")
}
