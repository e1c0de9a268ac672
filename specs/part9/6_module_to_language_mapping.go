package part9

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/cpp"
	. "ecoaconf/specs/internal/witness"
)

func inNamespace(class string, header func(Module) string) func(*CPP) {
	return func(t *CPP) {
		t.Expect(t.EverySample(header, func(c *Claims, m Module) {
			c.Namespace(m.Name)
			c.State("%s* witness;", m.Scoped(class))
		})).To(Compile(class + " as a class in the module's namespace"))
	}
}

func concrete(class string, header func(Module) string) func(*CPP) {
	return func(t *CPP) {
		t.Expect(t.EverySample(header, func(c *Claims, m Module) {
			c.Holds(m.Scoped(class)+" to be concrete", fmt.Sprintf("__is_class(%s) && !__is_abstract(%[1]s)", m.Scoped(class)))
		})).To(Compile(class + " as a concrete class"))
	}
}

var _ = Clause("P9-6",
	// Each class has specs of its own, since a toolset need not write the header of Module.
	Requirement("P9-6-01", "Container is a class in the module's namespace", inNamespace("Container", Module.ContainerHeader)),
	Requirement("P9-6-01", "Module is a class in the module's namespace", inNamespace("Module", Module.Header)),
	Requirement("P9-6-02", "Container is a concrete class", concrete("Container", Module.ContainerHeader)),
	Requirement("P9-6-02", "Module is a concrete class", concrete("Module", Module.Header)),
	Requirement("P9-6-03", "each module implementation has its headers, and they compile", func(t *CPP) {
		all := t.Modules()
		t.Expect(UnitsOf("P9-6-03")).To(Compile())
		t.Needs("a module's own headers", !slices.ContainsFunc(all, func(m Module) bool { return !t.Written(m.Header()) || !t.Written(m.ContextHeader()) }))
	}),

	Requirement("P9-6.1-06 P4-6-02", "the classes have no management entry point in an ordinary module", func(t *CPP) {
		t.Expect(t.Withheld(In(Module.Ordinary, lifecycleNotification, errorNotification, availabilityChanged, providerChanged))).To(Compile())
	}),
	Requirement("P9-6.1-06 P4-6-03", "the classes have no error_notification outside a Fault Handler", func(t *CPP) {
		t.Expect(t.Withheld(faultNotification)).To(Compile())
	}),
	Requirement("P9-6.1-01", "the module header includes what it needs", func(t *CPP) {
		standsAlone(t, Module.Header, "Container", "user_context")
	}),
	Requirement("P9-6.1-02", "a Module is constructed from its Container", func(t *CPP) {
		t.Expect(t.EverySample(Module.Header, func(c *Claims, m Module) {
			c.State("new %s((%s*) 0);", m.Scoped("Module"), m.Scoped("Container"))
		})).To(Compile("a public constructor Module(Container*)"))
	}),
	Requirement("P9-6.1-03", "every module has every entry point of its operations", func(t *CPP) {
		t.Expect(Signatures(
			t.Examples(eventReceived, "a received event"), t.Examples(requestReceived, "a received request"),
			t.Examples(responseReceived, "an asynchronous request"), t.Examples(updated, "a notifying read"),
		)).To(Compile("a public entry point for each operation"))
	}),
	Requirement("P9-6.1-04", "a supervisor's entry points are declared in order", func(t *CPP) {
		inOrder(t, Module.Header, []Methods{availabilityChanged, providerChanged}, lifecycleNotification, errorNotification)
	}),
	Requirement("P9-6.1-05", "a factory with C linkage makes a Module", func(t *CPP) {
		c := Including()
		for i, m := range t.Samples(Module.Header) {
			c.Include(m.Header())
			c.Declare("%s* (*witness_%d)(%s*) = &%s__new_instance;", m.Scoped("Module"), i, m.Scoped("Container"), m.Scoped(m.Name))
			// This clashes with an earlier declaration that has C++ linkage.
			c.Declare(`namespace %s { extern "C" Module* %[1]s__new_instance(Container*); }`, m.Name)
		}
		t.Expect(c).To(Compile(`extern "C" Module* <module>__new_instance(Container*)`))
	}),

	Requirement("P9-6.2-07 P4-6-02", "the classes have no availability call in an ordinary module", func(t *CPP) {
		t.Expect(t.Withheld(In(Module.Ordinary, setAvailability, getAvailability))).To(Compile())
	}),
	Requirement("P9-6.2-07 P4-6-03", "the classes have no recovery_action outside a Fault Handler", func(t *CPP) {
		t.Expect(t.Withheld(recoveryAction)).To(Compile())
	}),
	Requirement("P9-6.2-01", "the container header includes what it needs", func(t *CPP) {
		standsAlone(t, Module.ContainerHeader, "user_context")
	}),
	Requirement("P9-6.2-02", "the classes have void get_last_operation_timestamp(ECOA::timestamp&)", everyModuleHas(Call("void", "get_last_operation_timestamp", "ECOA::timestamp&"))),
	Requirement("P9-6.2-03", "the classes have the log, time and warm start calls", everyModuleHas(
		logCall("log_trace"), logCall("log_debug"), logCall("log_info"), logCall("log_warning"), logCall("raise_error"), logCall("raise_fatal_error"),
		relativeLocalTime, utcTime, absoluteSystemTime, resolution("relative_local_time"), resolution("UTC_time"), resolution("absolute_system_time"), saveWarmStartContext)),
	Requirement("P9-6.2-04", "every container has every call of its operations", func(t *CPP) {
		t.Expect(Signatures(
			t.Examples(eventSend, "a sent event"), t.Examples(responseSend, "a received request"),
			t.Examples(requestSync, "a synchronous request"), t.Examples(requestAsync, "an asynchronous request"),
			t.Examples(getReadAccess, "a read"), t.Examples(releaseReadAccess),
			t.Examples(getWriteAccess, "a write"), t.Examples(cancelWriteAccess), t.Examples(publishWriteAccess),
			t.Examples(getValue, "a property"), t.Examples(readPinfo, "a PINFO"), t.Examples(seekPinfo),
		)).To(Compile("a public call for each operation"))
	}),
	Requirement("P9-6.2-05", "a supervisor's calls are declared in order", func(t *CPP) {
		inOrder(t, Module.ContainerHeader, []Methods{getAvailability, setAvailability}, lifecycleCalls...)
	}),
	Requirement("P9-6.2-06 P4-8-04", "a Container keeps the platform's hook to itself", func(t *CPP) {
		m := t.Richest()
		class := m.Scoped("Container")
		c := Including(m.ContainerHeader())
		c.Declare("struct %s::platform_hook { int witness; };", class) // only an incomplete type can be defined
		c.State("new %s((%[1]s::platform_hook*) 0);", class)
		t.Expect(c).To(Compile("an incomplete struct platform_hook and a constructor Container(platform_hook*)"))
		isPrivate(t, m.ContainerHeader(), class, "hook", class+"::platform_hook*")
	}),

	Requirement("P9-6.3-01", "the container types header declares the handles and the IDs", func(t *CPP) {
		c, sorts, data := Including(), t.Samples(), dataModules(t)
		t.Needs("versioned data", len(data) > 0)
		t.Needs("a service", slices.ContainsFunc(sorts, Module.Provides))
		t.Needs("a reference", slices.ContainsFunc(sorts, Module.Requires))
		for _, m := range append(sorts, data...) {
			c.Include(m.TypesHeader())
			c.Complete(Map(m.Data(), m.Handle)...)
			if m.Provides() {
				c.Complete(m.Scoped("service_id"))
			}
			if m.Requires() {
				c.Complete(m.Scoped("reference_id"))
			}
		}
		t.Expect(c).To(Compile("handles, service_id and reference_id in the container types header"))
	}),

	Requirement("P9-6.4-01", "the user context header declares both contexts", func(t *CPP) {
		t.Expect(t.EverySample(Module.ContextHeader, func(c *Claims, m Module) {
			c.Complete(m.Scoped("user_context"), m.Scoped("warm_start_context"))
		})).To(Compile("user_context and warm_start_context in the user context header"))
	}),

	Requirement("P9-6.5-01", "each header is inside its guard", func(t *CPP) {
		headers, namespaces := Including(ECOAHeader), map[string]bool{"ECOA": true}
		for _, library := range t.Libraries() {
			headers.Include(LibraryHeader(library.Name))
			outermost, _, _ := strings.Cut(library.Name, ".")
			namespaces[outermost] = true
		}
		for _, m := range t.Samples() {
			headers.Include(m.TypesHeader(), m.ContainerHeader())
			headers.Include(Where([]string{m.ContextHeader(), m.Header()}, t.Written)...)
			namespaces[m.Name] = true
		}
		for _, e := range t.Externals() {
			headers.Include(e.Interface + ".hpp")
			namespaces[e.Interface] = true
		}
		if t.Has(AssetHeader) && t.Usable(AssetHeader) {
			headers.Include(AssetHeader)
		}

		defines, hidden := Including(headers.Headers()...), Including()
		for _, header := range headers.Headers() {
			guard := "_" + strings.ToUpper(strings.TrimSuffix(header, ".hpp")) + "_HPP"
			other := guard
			if header == ECOAHeader || header == AssetHeader {
				other = "_" + guard + "__"
			}
			defines.Declare("#if !defined(%s) && !defined(%s)\n#error %s does not define %[1]s\n#endif", guard, other, header)
			hidden.Declare("#define %s\n#define %s", guard, other)
		}
		t.Expect(defines).To(Compile("the guard _<HEADER>_HPP of each header"))

		for _, header := range headers.Headers() {
			hidden.Declare("#include %q", header)
		}
		for _, name := range slices.Sorted(maps.Keys(namespaces)) {
			hidden.Declare("int %s;", name) // clashes with a namespace that is outside a guard
		}
		t.Expect(hidden).To(Compile("no declaration outside a guard"))
	}),
)

// inOrder expects that each supervisor's header has its methods for availability, then those for each module in the order
// of the XML, then those for triggers, then those for dynamic triggers.
func inOrder(t *CPP, header func(Module) string, availability []Methods, perInstance ...Methods) {
	ordered := false
	for _, m := range Where(t.Modules(header), Module.Supervises) {
		groups, names := []Group{Named(m, availability...)}, Named(m, perInstance...)
		for _, kind := range []model.InstanceKind{model.ModuleInstance, model.TriggerInstance, model.DynamicTriggerInstance} {
			groups = append(groups, nil)
			for _, i := range Where(m.Managed(), func(i *model.Instance) bool { return i.Kind == kind }) {
				if kind == model.ModuleInstance {
					groups = append(groups, nil)
				}
				own := Where(names, func(name string) bool { _, instance, _ := strings.Cut(name, "__"); return instance == i.Name })
				groups[len(groups)-1] = append(groups[len(groups)-1], own...)
			}
		}
		if groups = Where(groups, func(g Group) bool { return len(g) > 0 }); len(groups) > 1 {
			ordered = true
			t.Expect(header(m)).To(Declare(groups...))
		}
	}
	t.Needs("a supervisor with management methods of two sorts", ordered)
}

// standsAlone expects that a header compiles with no other before it, and brings in what the module's code needs.
func standsAlone(t *CPP, of func(Module) string, names ...string) {
	m := t.Richest(of)
	header := of(m)
	t.Needing(header)
	c := Including()
	c.Declare("#include %q", header)
	c.Complete(uint32T)
	c.Complete(Map(names, m.Scoped)...)
	for _, op := range m.Type.Operations {
		c.Complete(Map(op.Inputs, func(f model.Field) string { return TypeName(f.Type) })...)
	}
	c.Complete(Map(m.Data(), m.Handle)...)
	t.Expect(c).To(Compile("the types that " + header + " includes"))
}
