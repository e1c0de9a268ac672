package catalog

var _ = clause("P3-12", "Module Operation Link Behaviour",
	shall("P3-12-01", "Each end of an operation link names an operation that its module, trigger or service has.").of(Project),
	shall("P3-12-02", "No operation link leads from one service operation straight to another.").of(Project),
	shall("P3-12-04", "The requests of a provided service operation are linked to no more than one module operation.").of(Project),
	shall("P3-12-07", "Events of several service operations reach the one module operation that they are linked to, whatever its name."),
	shall("P3-12-08", "One Send produces an event on each of the service operations that it is linked to."),
)
