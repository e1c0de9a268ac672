package catalog

var _ = bindingClause("P9-13", "External Interface",
	shall("P9-13-01", "An external operation is a function of the event's inputs, in the namespace and the header <component>_External_Interface."),
)
