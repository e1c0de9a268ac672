package part9

import (
	"slices"
	"strconv"

	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/cpp"
	. "ecoaconf/specs/internal/witness"
)

// dataModules gives the first few modules that read or write a type that none before them does.
func dataModules(t *CPP) []Module {
	handles := t.Examples(func(m Module) []Method {
		return Map(m.Data(), func(op *model.ModuleOperation) Method { return Method{Inputs: op.Inputs, Variety: op.Role.String()} })
	})
	return slices.Compact(Map(Varied(handles), func(e Example) Module { return e.Module }))
}

var _ = Clause("P9-12.1",
	Requirement("P9-12.1.1-01 P4-11.1.2-01", "a handle is a pointer, a timestamp and the platform's bytes", func(t *CPP) {
		c := Including()
		for _, m := range dataModules(t) {
			c.Include(m.TypesHeader())
			for _, op := range m.Data() {
				c.Structure(m.Handle(op), Field("data", TypeName(op.Inputs[0].Type)+"*"),
					Field("timestamp", "ECOA::timestamp"), Field("platform_hook", "ECOA::byte[32]"))
			}
		}
		t.Expect(c).To(Compile("data handles of data, timestamp and platform_hook"))
	}),
	Requirement("P9-12.1.1-02", "a macro gives the size of a handle's hook", func(t *CPP) {
		const macro = "ECOA_VERSIONED_DATA_HANDLE_PRIVATE_SIZE"
		c := Including()
		if list := dataModules(t); len(list) > 0 {
			c.Include(list[0].TypesHeader())
			c.Declare("#if !defined(%s)\n#error %[1]s is no macro\n#endif", macro)
			c.Equals(macro, "32")
		}
		t.Expect(c).To(Compile("a data handle's " + macro + " of 32"))
	}),

	Requirement("P9-12.1.2-01 P4-11.4.3-01", "service_id numbers the services", numbersPorts("service_id", Module.Services)),
	Requirement("P9-12.1.2-02 P4-11.4.3-02", "there is no service_id without a service", lacksPorts("service_id", Module.Services)),

	Requirement("P9-12.1.3-01 P4-11.4.4-01", "reference_id numbers the references", numbersPorts("reference_id", Module.References)),
	Requirement("P9-12.1.3-02 P4-11.4.4-02", "there is no reference_id without a reference", lacksPorts("reference_id", Module.References)),
)

// numbersPorts expects an enum struct of the ports' names, in a supervisor for each number of ports.
func numbersPorts(name string, ports func(Module) []string) func(*CPP) {
	return func(t *CPP) {
		c := Including()
		all := Where(t.Modules(), Module.Supervises, func(m Module) bool { return len(ports(m)) > 0 })
		for _, m := range FirstOfEach(all, func(m Module) string { return strconv.Itoa(len(ports(m))) }) {
			c.Include(m.TypesHeader())
			c.Enumeration(m.Scoped(name), ports(m)...)
		}
		t.Needs("a component with several such ports", slices.ContainsFunc(all, func(m Module) bool { return len(ports(m)) > 1 }))
		t.Expect(c).To(Compile(name + " with its labels counted from 0"))
	}
}

func lacksPorts(name string, ports func(Module) []string) func(*CPP) {
	return func(t *CPP) {
		c := Including()
		for _, m := range t.Samples() {
			if len(ports(m)) == 0 {
				c.Include(m.TypesHeader(), m.ContainerHeader())
				c.LacksName(m.Name, name)
			}
		}
		t.Expect(c).To(Compile("no " + name + " where there is nothing to number"))
	}
}
