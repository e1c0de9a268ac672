package catalog

var _ = bindingClause("P10-7", "Parameters",
	shall("P10-7-01", "Whatever its type, an operation's input is an in parameter and its output an out parameter."),
)
