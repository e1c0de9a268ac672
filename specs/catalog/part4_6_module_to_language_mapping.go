package catalog

var _ = clause("P4-6", "Module to Language Mapping",
	shall("P4-6-01", "Where the language has no namespaces, the module implementation's name is part of each operation's name.").of(Binding).
		unobservable("it binds only C, and the suite does not judge the C binding (Part 8)"),
	shall("P4-6-02", "Only a supervision module is given the operations for managing lifecycles, module errors and service availability.").of(Binding),
	shall("P4-6-03", "Only a Fault Handler is given the fault notification and the recovery action.").of(Binding),
)
