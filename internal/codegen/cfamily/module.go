package cfamily

import (
	"slices"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

const (
	containerSuffix = "_container"
	typesSuffix     = "_container_types"
	contextSuffix   = "_user_context"
)

func (d Dialect) unitHeader(u source.Unit, suffix, purpose string, editable bool, includes []string, body func(*text)) source.File {
	folder, note, stem := "/inc-gen/", generatedNote, u.Module.Name+suffix
	if editable {
		folder, note = "/inc/", skeletonNote
	}
	return source.File{
		Path: u.Folder() + folder + d.Header(stem), Editable: editable,
		Content: d.header(stem, u.Module.Name, purpose, note, includes, body),
	}
}

// handleOperations lists the versioned data operations.
func handleOperations(u source.Unit) []*model.ModuleOperation {
	return slices.DeleteFunc(slices.Clone(u.Module.Type.Operations), func(op *model.ModuleOperation) bool {
		return op.Role != model.DataRead && op.Role != model.DataWritten
	})
}

func (d Dialect) portEnums(u source.Unit) []*model.Type {
	var list []*model.Type
	if provides(u) {
		list = append(list, d.ServiceID(u))
	}
	if requires(u) {
		list = append(list, d.ReferenceID(u))
	}
	return list
}

// containerTypes follows Part 9 6.3 and 12. It includes the libraries for the module's other headers.
func (d Dialect) containerTypes(u source.Unit) source.File {
	fields := slices.Clone(u.Module.Type.Properties)
	for _, op := range u.Module.Type.Operations {
		fields = append(append(fields, op.Inputs...), op.Outputs...)
	}
	return d.unitHeader(u, typesSuffix, "the container's types", false, libraries(u.Component, fields), func(w *text) {
		for _, op := range handleOperations(u) {
			handle := d.Handle(u, op)
			w.line("typedef struct {")
			w.line("%s *data; /* the module's own copy */", d.Type(op.Inputs[0].Type))
			w.line("%s timestamp;", d.Predefined("timestamp"))
			w.line("%s platform_hook[%s];", d.Predefined("byte"), hookSize)
			w.line("} %s;\n", d.local(handle.Library, handle.Name))
		}
		for _, t := range d.portEnums(u) {
			w.declareType(t)
		}
	})
}

// containerHeader follows Part 9 6.2.
func (d Dialect) containerHeader(u source.Unit) source.File {
	name := u.Module.Name
	includes := []string{ecoa, name + typesSuffix, name + contextSuffix}
	return d.unitHeader(u, containerSuffix, "what the module can call", false, includes, func(w *text) {
		if !d.cpp {
			w.line("struct %s__platform_hook;\n", name)
			w.line("typedef struct {")
			w.line("%s operation_timestamp;", d.Predefined("timestamp"))
			w.line("struct %s__platform_hook *platform_hook;", name)
			w.line("%s_user_context user;", name)
			w.line("%s_warm_start_context warm_start;", name)
			w.line("} %s;\n", Context(u))
			w.prototypes(u, d.ContainerCalls(u), name+"_container__")
			return
		}
		w.line("class Container {")
		w.flush("public:")
		w.prototypes(u, d.ContainerCalls(u), "")
		w.line("struct platform_hook;\nContainer(platform_hook *hook);")
		w.flush("\nprivate:")
		w.line("platform_hook *hook;")
		w.line("};")
	})
}

// prototypes declares functions, in groups.
func (w *text) prototypes(u source.Unit, list []Function, prefix string) {
	for i, f := range list {
		if i > 0 && group(f) != group(list[i-1]) {
			w.gap()
		}
		w.line("%s;", w.Signature(u, f, prefix+f.Name))
	}
	w.gap()
}

func group(f Function) string {
	switch {
	case f.Operation != nil:
		return "operations"
	case f.Instance != nil:
		return "instance " + f.Instance.Name
	case f.Kind == "READ_PINFO" || f.Kind == "WRITE_PINFO" || f.Kind == "SEEK_PINFO":
		return "PINFO"
	default:
		return f.Kind
	}
}

// userContext follows Part 9 6.4.
func (d Dialect) userContext(u source.Unit) source.File {
	includes := []string{ecoa, u.Module.Name + typesSuffix}
	return d.unitHeader(u, contextSuffix, "the data of each module instance", true, includes, func(w *text) {
		for _, context := range [][2]string{
			{"user_context", "Lost at every restart."},
			{"warm_start_context", "Kept through a warm restart once saved. It is copied as bytes, so put no pointer in it."},
		} {
			w.comment(context[1])
			w.line("typedef struct {")
			w.line("%s unused; /* replace with your own fields */", d.Predefined("byte"))
			w.line("} %s;\n", d.pick(u.Module.Name+"_", "")+context[0])
		}
	})
}

// moduleHeader follows Part 9 6.1, which leaves the class to the module's author.
func (d Dialect) moduleHeader(u source.Unit) source.File {
	name := u.Module.Name
	includes := []string{ecoa, name + containerSuffix, name + typesSuffix, name + contextSuffix}
	return d.unitHeader(u, "", "the module's entry points", d.cpp, includes, func(w *text) {
		if !d.cpp {
			w.prototypes(u, d.EntryPoints(u), name+"__")
			return
		}
		w.line("class Module {")
		w.flush("public:")
		w.line("Module(Container *container);\n")
		w.prototypes(u, d.EntryPoints(u), "")
		w.line("warm_start_context warm_start;")
		w.flush("\nprivate:")
		w.line("Container *container;\nuser_context user;")
		w.line("};\n")
		w.line(`extern "C" Module *%s__new_instance(Container *container);`, name)
	})
}

func (d Dialect) moduleBody(u source.Unit) source.File {
	name := u.Module.Name
	w := d.newText(d.Body(name), "the module's code", skeletonNote)
	w.include(name)
	if u.Module.Type.IsFaultHandler {
		w.Truncate(w.Len() - 1)
		w.include(ecoa + ".FaultHandler")
	}
	entryPoints := func() {
		for _, f := range d.EntryPoints(u) {
			w.gap()
			w.line("%s {", d.Signature(u, f, d.EntryPoint(u, f.Name)))
			if !d.cpp {
				w.line("(void)context;")
			}
			for _, p := range f.Parameters {
				w.line("(void)%s;", p.Name)
			}
			w.line("}")
		}
	}
	if d.cpp {
		w.within(name, func() {
			w.line("extern \"C\" Module *%s__new_instance(Container *container) { return new Module(container); }\n", name)
			w.line("Module::Module(Container *container) : warm_start(), container(container), user() {}")
			entryPoints()
		})
		w.Truncate(w.Len() - 1)
	} else {
		entryPoints()
	}
	return source.File{Path: u.Folder() + "/src/" + d.Body(name), Content: w.Bytes(), Editable: true}
}
