package part9

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

var _ = spec("P9-6-01", "a module implementation has a namespace of its name", func(t *witness.T) {
	c := including()
	for i, u := range samples(t) {
		c.include(u.containerHeader(), u.moduleHeader())
		c.declare("namespace witness_%d = %s;", i, u.name)
		c.state("%s* witness; %s* witness_container;", u.scoped(module), u.scoped(container))
	}
	c.compile(t, "Module and Container in the module's namespace")
})

var _ = spec("P9-6-02", "Module and Container are concrete classes", func(t *witness.T) {
	c := including()
	for _, u := range samples(t) {
		c.include(u.containerHeader(), u.moduleHeader())
		for _, class := range []string{u.scoped(module), u.scoped(container)} {
			c.holds(class+" to be concrete", fmt.Sprintf("__is_class(%s) && !__is_abstract(%[1]s)", class))
		}
	}
	c.compile(t, "concrete classes Module and Container")
})

var _ = spec("P9-6-03", "each module implementation has its headers", func(t *witness.T) {
	all := units(t)
	for _, u := range all {
		t.File(u.containerHeader())
		t.File(u.typesHeader())
	}
	for _, u := range all {
		for _, header := range []string{u.moduleHeader(), u.contextHeader()} {
			if !t.Has(header) {
				t.Inconclusive(header + " is not among the sources; a module's supplier may write it, so add theirs")
			}
		}
	}
})

// standsAlone requires that a header compiles with no other before it, and brings in what the unit's code needs.
func standsAlone(t *witness.T, u unit, header string, names ...string) {
	t.Provides(header)
	c := including(header)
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
	u := richest(t)
	dependsOn(t, u.containerHeader(), u.contextHeader())
	if !t.Has(u.moduleHeader()) {
		dependsOn(t, u.moduleHeader())
	}
	standsAlone(t, u, u.moduleHeader(), container, "user_context")
})

var _ = spec("P9-6.1-02", "a Module is constructed from its Container", func(t *witness.T) {
	c := including()
	for _, u := range samples(t) {
		c.include(u.moduleHeader())
		c.state("new %s((%s*) 0);", u.scoped(module), u.scoped(container))
	}
	c.compile(t, "a public constructor Module(Container*)")
})

var _ = spec("P9-6.1-03", "every module has every entry point of its operations", func(t *witness.T) {
	requireExamples(t, "a public entry point for each operation", everyExample(t, eventReceived, requestReceived, responseReceived, updated))
})

var _ = spec("P9-6.1-05", "a factory with C linkage makes a Module", func(t *witness.T) {
	c := including()
	for i, u := range samples(t) {
		c.include(u.moduleHeader())
		c.declare("%s* (*witness_%d)(%s*) = &%s__new_instance;", u.scoped(module), i, u.scoped(container), u.scoped(u.name))
		// This clashes with an earlier declaration that has C++ linkage.
		c.declare(`namespace %s { extern "C" Module* %[1]s__new_instance(Container*); }`, u.name)
	}
	c.compile(t, `extern "C" Module* <module>__new_instance(Container*)`)
})

var _ = spec("P9-6.2-01", "the container header includes what it needs", func(t *witness.T) {
	u, parts := richest(t), including()
	u.includeTypes(parts)
	dependsOn(t, append(parts.uses, u.contextHeader())...)
	standsAlone(t, u, u.containerHeader(), "user_context")
})

var _ = offers("P9-6.2-02", "void get_last_operation_timestamp(ECOA::timestamp&)", always(call(void, "get_last_operation_timestamp", "ECOA::timestamp&")))

var _ = offers("P9-6.2-03", "the log, time and warm start calls", always(
	logCall("log_trace"), logCall("log_debug"), logCall("log_info"), logCall("log_warning"), logCall("raise_error"), logCall("raise_fatal_error"),
	relativeLocalTime, utcTime, absoluteSystemTime, resolution(relativeLocalTime), resolution(utcTime), resolution(absoluteSystemTime), saveWarmStartContext))

var _ = spec("P9-6.2-04", "every container has every call of its operations", func(t *witness.T) {
	requireExamples(t, "a public call for each operation", everyExample(t, eventSend, responseSend, requestSync, requestAsync,
		getReadAccess, releaseReadAccess, getWriteAccess, cancelWriteAccess, publishWriteAccess, getValue, readPinfo, seekPinfo))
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
	c := including()
	for _, u := range append(samples(t), dataUnits(t)...) {
		u.includeTypes(c)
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
	for _, u := range samples(t) {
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
		headers.include(u.typesHeader(), u.contextHeader(), u.containerHeader(), u.moduleHeader())
		namespaces[u.name] = true
	}
	for _, e := range externals(t) {
		headers.include(e.namespace + ".hpp")
		namespaces[e.namespace] = true
	}
	if t.Has(assetHeader) {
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
