package part9

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

// ofBothClasses registers a spec for each class, since a toolset need not write the header of Module.
func ofBothClasses(ids, what string, claim func(c *claims, class string)) bool {
	of := func(class string, header func(unit) string, written ...func(unit) string) bool {
		return spec(ids, class+" is "+what, func(t *witness.T) {
			c := including()
			for _, u := range samples(t, written...) {
				c.include(header(u))
				claim(c, u.scoped(class))
			}
			c.compile(t, class+" as "+what)
		})
	}
	return of(container, unit.containerHeader) && of(module, unit.moduleHeader, unit.moduleHeader)
}

var _ = ofBothClasses("P9-6-01", "a class in the module's namespace", func(c *claims, class string) {
	c.declare("namespace witness_%d = %s;", len(c.declarations), class[:strings.LastIndex(class, "::")])
	c.state("%s* witness;", class)
})

var _ = ofBothClasses("P9-6-02", "a concrete class", func(c *claims, class string) {
	c.holds(class+" to be concrete", fmt.Sprintf("__is_class(%s) && !__is_abstract(%[1]s)", class))
})

var _ = spec("P9-6-03", "each module implementation has its headers, and they compile", func(t *witness.T) {
	all := units(t)
	t.Legal(modulesCompile)
	t.Needs("a module's own headers", !slices.ContainsFunc(all, func(u unit) bool { return !t.Written(u.moduleHeader()) || !t.Written(u.contextHeader()) }))
})

// standsAlone requires that a header compiles with no other before it, and brings in what the unit's code needs.
func standsAlone(t *witness.T, u unit, header string, names ...string) {
	t.Needing(header)
	c := including()
	c.declare("#include %q", header)
	c.complete(uint32T)
	for _, name := range names {
		c.complete(u.scoped(name))
	}
	for _, op := range u.kind.Operations {
		for _, f := range op.Inputs {
			c.complete(typeName(f.Type))
		}
	}
	for _, op := range u.operations(model.DataRead, model.DataWritten) {
		c.complete(u.handle(op))
	}
	c.compile(t, "the types that "+header+" includes")
}

var _ = spec("P9-6.1-01", "the module header includes what it needs", func(t *witness.T) {
	u := richest(t, unit.moduleHeader)
	standsAlone(t, u, u.moduleHeader(), container, "user_context")
})

var _ = spec("P9-6.1-02", "a Module is constructed from its Container", func(t *witness.T) {
	c := including()
	for _, u := range samples(t, unit.moduleHeader) {
		c.include(u.moduleHeader())
		c.state("new %s((%s*) 0);", u.scoped(module), u.scoped(container))
	}
	c.compile(t, "a public constructor Module(Container*)")
})

var _ = spec("P9-6.1-03", "every module has every entry point of its operations", func(t *witness.T) {
	requireExamples(t, "a public entry point for each operation", ofEachKind(t, []kind{
		{"a received event", eventReceived}, {"a received request", requestReceived},
		{"an asynchronous request", responseReceived}, {"a notifying read", updated},
	}))
})

var _ = spec("P9-6.1-05", "a factory with C linkage makes a Module", func(t *witness.T) {
	c := including()
	for i, u := range samples(t, unit.moduleHeader) {
		c.include(u.moduleHeader())
		c.declare("%s* (*witness_%d)(%s*) = &%s__new_instance;", u.scoped(module), i, u.scoped(container), u.scoped(u.name))
		// This clashes with an earlier declaration that has C++ linkage.
		c.declare(`namespace %s { extern "C" Module* %[1]s__new_instance(Container*); }`, u.name)
	}
	c.compile(t, `extern "C" Module* <module>__new_instance(Container*)`)
})

var _ = spec("P9-6.2-01", "the container header includes what it needs", func(t *witness.T) {
	u := richest(t)
	standsAlone(t, u, u.containerHeader(), "user_context")
})

var _ = offers("P9-6.2-02", "void get_last_operation_timestamp(ECOA::timestamp&)", always(call(void, "get_last_operation_timestamp", "ECOA::timestamp&")))

var _ = offers("P9-6.2-03", "the log, time and warm start calls", always(
	logCall("log_trace"), logCall("log_debug"), logCall("log_info"), logCall("log_warning"), logCall("raise_error"), logCall("raise_fatal_error"),
	relativeLocalTime, utcTime, absoluteSystemTime, resolution(relativeLocalTime), resolution(utcTime), resolution(absoluteSystemTime), saveWarmStartContext))

var _ = spec("P9-6.2-04", "every container has every call of its operations", func(t *witness.T) {
	requireExamples(t, "a public call for each operation", ofEachKind(t, []kind{
		{"a sent event", eventSend}, {"a received request", responseSend}, {"a synchronous request", requestSync}, {"an asynchronous request", requestAsync},
		{"a read", getReadAccess}, {"a read", releaseReadAccess}, {"a write", getWriteAccess}, {"a write", cancelWriteAccess}, {"a write", publishWriteAccess},
		{"a property", getValue}, {"a PINFO", readPinfo}, {"a PINFO", seekPinfo},
	}))
})

var _ = spec("P9-6.2-06 P4-8-04", "a Container keeps the platform's hook to itself", func(t *witness.T) {
	u := richest(t)
	class := u.scoped(container)
	c := including(u.containerHeader())
	c.declare("struct %s::platform_hook { int witness; };", class) // only an incomplete type can be defined
	c.state("new %s((%[1]s::platform_hook*) 0);", class)
	c.compile(t, "an incomplete struct platform_hook and a constructor Container(platform_hook*)")
	requirePrivate(t, u.containerHeader(), class, "hook", class+"::platform_hook*")
})

var _ = spec("P9-6.3-01", "the container types header declares the handles and the IDs", func(t *witness.T) {
	c, sorts, data := including(), samples(t), dataUnits(t)
	t.Needs("versioned data", len(data) > 0)
	t.Needs("a service", slices.ContainsFunc(sorts, unit.provides))
	t.Needs("a reference", slices.ContainsFunc(sorts, unit.requires))
	for _, u := range append(sorts, data...) {
		c.include(u.typesHeader())
		for _, op := range u.operations(model.DataRead, model.DataWritten) {
			c.complete(u.handle(op))
		}
		if u.provides() {
			c.complete(u.scoped("service_id"))
		}
		if u.requires() {
			c.complete(u.scoped("reference_id"))
		}
	}
	c.compile(t, "handles, service_id and reference_id in the container types header")
})

var _ = spec("P9-6.4-01", "the user context header declares both contexts", func(t *witness.T) {
	c := including()
	for _, u := range samples(t, unit.contextHeader) {
		c.include(u.contextHeader())
		c.complete(u.scoped("user_context"))
		c.complete(u.scoped("warm_start_context"))
	}
	c.compile(t, "user_context and warm_start_context in the user context header")
})

var _ = spec("P9-6.5-01", "each header is inside its guard", func(t *witness.T) {
	headers, namespaces := including(ecoaHeader), map[string]bool{"ECOA": true}
	for _, library := range libraries(t) {
		headers.include(libraryHeader(library.Name))
		outermost, _, _ := strings.Cut(library.Name, ".")
		namespaces[outermost] = true
	}
	for _, u := range samples(t) {
		headers.include(u.typesHeader(), u.containerHeader())
		headers.include(slices.DeleteFunc([]string{u.contextHeader(), u.moduleHeader()}, func(header string) bool { return !t.Written(header) })...)
		namespaces[u.name] = true
	}
	for _, e := range externals(t) {
		headers.include(e.header())
		namespaces[e.namespace] = true
	}
	if t.Has(assetHeader) && t.Usable(assetHeader) {
		headers.include(assetHeader)
	}

	defines, hidden := including(headers.uses...), including()
	for _, header := range headers.uses {
		guard := "_" + strings.ToUpper(strings.TrimSuffix(header, ".hpp")) + "_HPP"
		other := guard
		if header == ecoaHeader || header == assetHeader {
			other = "_" + guard + "__"
		}
		defines.declare("#if !defined(%s) && !defined(%s)\n#error %s does not define %[1]s\n#endif", guard, other, header)
		hidden.declare("#define %s\n#define %s", guard, other)
	}
	defines.compile(t, "the guard _<HEADER>_HPP of each header")

	for _, header := range headers.uses {
		hidden.declare("#include %q", header)
	}
	for _, name := range slices.Sorted(maps.Keys(namespaces)) {
		hidden.declare("int %s;", name) // clashes with a namespace that is outside a guard
	}
	hidden.compile(t, "no declaration outside a guard")
})
