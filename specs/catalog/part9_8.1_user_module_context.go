package catalog

var _ = bindingClause("P9-8.1", "User Module Context",
	shall("P9-8.1-01", "The warm start context is the public member warm_start of Module."),
	shall("P9-8.1-02", "Module keeps its user context in user and its Container pointer in container, both private."),
)
