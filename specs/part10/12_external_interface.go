package part10

import (
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/witness"
)

var _ = bench.Clause("P10-12",
	requirement("P10-12-01 P4-12-01", "gives other software a procedure for each external operation", func(r reading) []claim {
		hasInputs := false
		claims := each(r.Implementations, func(component *model.Implementation) []claim {
			unit, senders := externalPackage(component), externalSenders(component)
			if len(senders) == 0 {
				return nil
			}
			if r.t.File(witness.AdaFile(unit)); !r.t.Usable(unit) {
				return nil
			}
			hasInputs = hasInputs || slices.ContainsFunc(senders, func(p procedure) bool { return len(p.parameters) > 0 })
			return append(each(senders, one(procedure.exists)), provides(unit))
		})
		r.t.Needs("an operation with a parameter", hasInputs)
		return claims
	}),
)

func externalPackage(component *model.Implementation) string {
	return component.Name + "_External_Interface"
}

// externalSenders takes the inputs from a link's first receiver, since an external sender declares none.
func externalSenders(component *model.Implementation) (list []procedure) {
	for _, link := range component.Links {
		for _, end := range link.Sources {
			if end.External == "" || len(link.Targets) == 0 {
				continue
			}
			var inputs []model.Field
			if receiver := link.Targets[0]; receiver.Operation != nil {
				inputs = receiver.Operation.Inputs
			} else {
				inputs = receiver.ServiceOperation.Inputs
			}
			list = append(list, procedure{name{externalPackage(component), end.External}, passed("in", inputs)})
		}
	}
	return list
}
