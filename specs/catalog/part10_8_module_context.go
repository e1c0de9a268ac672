package catalog

var _ = bindingClause("P10-8", "Module Context",
	shall("P10-8-01", "Context_Type holds the operation's timestamp, an address for the platform, and the user and warm start contexts."),
)

var _ = bindingClause("P10-8.1", "User Module Context",
	shall("P10-8.1-01", "Entry points and container calls take the module's Context_Type before any other parameter."),
	shall("P10-8.1-02", "A module can read and change its own data as Context.User_Context."),
)
