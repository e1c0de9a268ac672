package part10

import (
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

func (r reading) serviceID(m module) name   { return r.containerType(m, "Service_ID_Type") }
func (r reading) referenceID(m module) name { return r.containerType(m, "Reference_ID_Type") }

func (r reading) setAvailability(m module) procedure {
	return m.procedure(m.call("Set_Service_Availability"), in("", r.serviceID(m)), in("", booleanType), status).lost()
}

var _ = bench.Clause("P10-11.4.1",
	prototype("P10-11.4.1-01 P4-11.4.1-01", "lets only a providing supervisor set availability", func(r reading) []claim {
		return r.onlyWhere(module.provides, r.setAvailability)
	}),
)

func (r reading) getAvailability(m module) procedure {
	return m.procedure(m.call("Get_Service_Availability"), in("Instance", r.referenceID(m)), out("Available", booleanType), status)
}

var _ = bench.Clause("P10-11.4.2",
	prototype("P10-11.4.2-01 P4-11.4.2-01", "lets only a requiring supervisor get availability", func(r reading) []claim {
		return r.onlyWhere(module.requires, r.getAvailability)
	}),
)

// portIDs makes the specs of a clause that numbers a component's services or its references.
func portIDs(clause, kind string, id func(reading, module) name, ports func(*model.ComponentType) []*model.Port) bool {
	has := func(m module) bool { return len(ports(m.Component.Type)) > 0 }
	return bench.Clause("P10-"+clause,
		requirement("P10-"+clause+"-01 P4-"+clause+"-01", "numbers the "+kind+" from 0", func(r reading) []claim {
			several := func(m module) bool { return m.supervises() && len(ports(m.Component.Type)) > 1 }
			return each(needing(r, r.modulesThat(module.supervises, has), r.modules(), "a component with several such ports", several), func(m module) []claim {
				var labels []string
				for _, port := range ports(m.Component.Type) {
					labels = append(labels, port.Name)
				}
				return numbered(id(r, m), labels...)
			})
		}),
		requirement("P10-"+clause+"-01 P4-"+clause+"-02", "has no such type where there are no "+kind, func(r reading) []claim {
			return each(r.modulesThat(module.supervises, not(has)), func(m module) []claim {
				entity := id(r, m).entity
				if r.t.Has(m.name() + typesSuffix + ".ads") {
					return []claim{lacks(m.call(entity)), lacks(name{m.name() + typesSuffix, entity})}
				}
				return []claim{lacks(m.call(entity))}
			})
		}),
	)
}

var (
	_ = portIDs("11.4.3", "services", reading.serviceID, func(t *model.ComponentType) []*model.Port { return t.Services })
	_ = portIDs("11.4.4", "references", reading.referenceID, func(t *model.ComponentType) []*model.Port { return t.References })
)
