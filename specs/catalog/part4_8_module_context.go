package catalog

var _ = clause("P4-8", "Module Context",
	shall("P4-8-01", "Instances of one module implementation in one protection domain have separate contexts."),
	shall("P4-8-02", "Without objects, a binding gives a module one context structure holding its user, warm start and platform parts.").of(Binding),
	shall("P4-8-03", "With objects, a binding makes the user and warm start contexts members of the module's class.").of(Binding),
	shall("P4-8-04", "With objects, a binding keeps the platform's part of the context in the container's class.").of(Binding),
)
