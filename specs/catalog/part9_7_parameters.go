package catalog

const cppEnums = "The clause does not say whether an enum is simple or complex, so a binding may pass all enums either way."

var _ = bindingClause("P9-7", "Parameters",
	shall("P9-7-01", "An input of a basic or simple type is a value parameter.").ruled(cppEnums),
	shall("P9-7-02", "An input that is a record or an array is a reference to const.").ruled(cppEnums),
	shall("P9-7-03", "An output of any type is a reference that can be written through.").
		ruled("The PINFO calls use pointers, as their own clauses say."),
)
