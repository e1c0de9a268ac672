package catalog

var _ = clause("P4-7", "Parameters",
	shall("P4-7-01", "An event declares no outputs; only a request-response may.").of(Project),
	shall("P4-7-02", "A parameter's type is one of ECOA's own, or is found in a type library.").of(Project),
	shall("P4-7-03", "A module operation lists its parameters in the order of the service operation that it is linked to.").of(Project),
)
