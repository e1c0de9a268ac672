package part10

import "ecoaconf/specs/internal/bench"

func (m module) recoveryAction() procedure {
	return m.procedure(m.call("Recovery_Action"),
		in("Recovery_Action", ecoa("Recovery_Action_Type")), in("Asset_Id", ecoa("Asset_Id_Type")), in("Asset_Type", ecoa("Asset_Type")), status)
}

var _ = bench.Clause("P10-11.8",
	prototype("P10-11.8-01 P4-11.8-01", "offers a Fault Handler Recovery_Action", func(r reading) []claim {
		return offered(r.modulesThat(module.handlesFaults), module.recoveryAction)
	}),
)
