package catalog

var _ = bindingClause("P10-12", "External Interface",
	shall("P10-12-01", "For each external operation, the package <component>_External_Interface has a procedure of that name that takes the inputs and no context."),
)
