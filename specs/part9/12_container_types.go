package part9

import (
	"maps"
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

// dataUnits gives the first few units that read or write a type that none before them does.
func dataUnits(t *witness.T) (list []unit) {
	for _, e := range varied(everyExample(t, func(u unit) (handles []method) {
		for _, op := range u.operations(model.DataRead, model.DataWritten) {
			handles = append(handles, method{inputs: op.Inputs, variety: op.Role.String()})
		}
		return handles
	})) {
		list = append(list, e.unit)
	}
	return slices.Compact(list)
}

var _ = spec("P9-12.1.1-01 P4-11.1.2-01", "a handle is a pointer, a timestamp and the platform's bytes", func(t *witness.T) {
	c := including()
	for _, u := range dataUnits(t) {
		c.include(u.typesHeader())
		for _, op := range u.operations(model.DataRead, model.DataWritten) {
			c.structure(u.handle(op), field{name: "data", of: typeName(op.Inputs[0].Type) + "*"},
				field{name: "timestamp", of: "ECOA::timestamp"}, field{"platform_hook", "ECOA::byte", "[32]"})
		}
	}
	c.compile(t, "data handles of data, timestamp and platform_hook")
})

var _ = spec("P9-12.1.1-02", "a macro gives the size of a handle's hook", func(t *witness.T) {
	const macro = "ECOA_VERSIONED_DATA_HANDLE_PRIVATE_SIZE"
	c := including()
	if list := dataUnits(t); len(list) > 0 {
		c.include(list[0].typesHeader())
		c.declare("#if !defined(%s)\n#error %[1]s is no macro\n#endif", macro)
		c.equals(macro, "32")
	}
	c.compile(t, "a data handle's "+macro+" of 32")
})

func services(u unit) []*model.Port   { return u.component.Type.Services }
func references(u unit) []*model.Port { return u.component.Type.References }

// numbersPorts requires an enum struct of the ports' names, in a supervisor for each number of ports.
func numbersPorts(name string, ports func(unit) []*model.Port) func(*witness.T) {
	return func(t *witness.T) {
		c, seen := including(), map[int]bool{0: true}
		for _, u := range units(t) {
			if !u.kind.IsSupervisionModule || seen[len(ports(u))] {
				continue
			}
			seen[len(ports(u))] = true
			var labels []string
			for _, port := range ports(u) {
				labels = append(labels, port.Name)
			}
			c.include(u.typesHeader())
			c.enumeration(u.scoped(name), labels...)
		}
		t.Needs("a component with several such ports", slices.Max(slices.Collect(maps.Keys(seen))) > 1)
		c.compile(t, name+" with its labels counted from 0")
	}
}

func lacksPorts(name string, ports func(unit) []*model.Port) func(*witness.T) {
	return func(t *witness.T) {
		c := including()
		for _, u := range samples(t) {
			if len(ports(u)) == 0 {
				c.include(u.typesHeader())
				c.include(u.containerHeader())
				c.lacksName(u.name, name)
			}
		}
		c.compile(t, "no "+name+" where there is nothing to number")
	}
}

var (
	_ = spec("P9-12.1.2-01 P4-11.4.3-01", "service_id numbers the services", numbersPorts("service_id", services))
	_ = spec("P9-12.1.2-02 P4-11.4.3-02", "there is no service_id without a service", lacksPorts("service_id", services))
	_ = spec("P9-12.1.3-01 P4-11.4.4-01", "reference_id numbers the references", numbersPorts("reference_id", references))
	_ = spec("P9-12.1.3-02 P4-11.4.4-02", "there is no reference_id without a reference", lacksPorts("reference_id", references))
)
