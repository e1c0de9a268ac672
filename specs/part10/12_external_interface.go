package part10

import (
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

var _ = bench.Clause("P10-12",
	requirement("P10-12-01 P4-12-01", "gives other software a procedure for each external operation", func(r reading) []claim {
		return each(r.Implementations, func(component *model.Implementation) []claim {
			return each(component.Links, func(link *model.Link) []claim { return externalSenders(component, link) })
		})
	}),
)

// externalSenders takes the inputs from the link's first receiver, since an external sender declares none.
func externalSenders(component *model.Implementation, link *model.Link) []claim {
	senders := where(link.Sources, func(end *model.LinkEnd) bool { return end.External != "" })
	if len(senders) == 0 || len(link.Targets) == 0 {
		return nil
	}
	var inputs []model.Field
	if receiver := link.Targets[0]; receiver.Operation != nil {
		inputs = receiver.Operation.Inputs
	} else {
		inputs = receiver.ServiceOperation.Inputs
	}
	unit := component.Name + "_External_Interface"
	return append(offered(senders, func(end *model.LinkEnd) procedure {
		return procedure{name{unit, end.External}, passed("in", inputs)}
	}), provides(unit))
}
