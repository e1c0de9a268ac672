package part10

import (
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

// property is a property of a module.
type property struct {
	module
	model.Field
}

func (r reading) properties() (all []property) {
	for _, m := range r.modules() {
		for _, f := range m.Module.Type.Properties {
			// Part 10 has no name for the type of a PINFO's file name.
			if f.Type.String() != "ECOA:pinfo_filename" {
				all = append(all, property{m, f})
			}
		}
	}
	return sample(all, func(p property) string { return p.Type.Kind.String() })
}

func (p property) getValue() procedure {
	return p.procedure(p.call("Get_"+p.Name+"_Value"), out("Value", typeName(p.Type)))
}

var _ = bench.Clause("P10-11.2.1",
	prototype("P10-11.2.1-01 P4-11.2.1-01", "lets a module get each property", func(r reading) []claim {
		return offered(r.properties(), property.getValue)
	}),
)
