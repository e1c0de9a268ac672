package catalog

var _ = clause("P4-9.3.1", "Simple Types",
	shall("P4-9.3.1-01", "The base of a simple type is a basic type or a simple type.").of(Project),
	should("P4-9.3.1-02", "A simple type's bounds reach the module's code, as the type's range or as a pair of constants.").of(Binding).
		ruled("The clause describes the constants, but Part 9 calls them optional, so a binding without them still conforms."),
)

var _ = clause("P4-9.3.2", "Constants",
	shall("P4-9.3.2-01", "A constant is a whole or a real number, of a type that is defined before it.").of(Project),
	shall("P4-9.3.2-03", "A name between percent signs is that of a declared constant.").of(Project),
)

var _ = clause("P4-9.3.3", "Enumerations",
	shall("P4-9.3.3-01", "An enum label with no valnum is one more than the label before it, or 0 if there is none.").of(Binding),
	shall("P4-9.3.3-02", "The values of an enum's labels rise from the first to the last.").of(Project),
	shall("P4-9.3.3-03", "No enum has two labels of one name.").of(Project),
	shall("P4-9.3.3-04", "The base of an enum is a basic integer type, or a simple type that derives from one.").of(Project),
	shall("P4-9.3.3-05", "A valnum is a whole number, or names a constant that is one, within the enum's base type.").of(Project),
)

var _ = clause("P4-9.3.4", "Records",
	shall("P4-9.3.4-01", "The type of a record's field is one of ECOA's own, or is defined before the record.").of(Project),
	shall("P4-9.3.4-02", "No record has two fields of one name.").of(Project),
)

var _ = clause("P4-9.3.5", "Variant Records",
	shall("P4-9.3.5-01", "A variant record declares a selector, and the members among which it chooses.").of(Project),
	shall("P4-9.3.5-03", "Each selector value of a variant record chooses at most one member.").of(Project),
	shall("P4-9.3.5-04", "A variant record reaches a module with its selector, its fixed fields and the chosen member."),
)

var _ = clause("P4-9.3.6", "Fixed Arrays",
	shall("P4-9.3.6-01", "The maxNumber of a fixed array is a whole number above 0.").of(Project),
	shall("P4-9.3.6-02", "A fixed array reaches a module with all maxNumber of its elements, in order."),
)

var _ = clause("P4-9.3.7", "Variable Arrays",
	shall("P4-9.3.7-01", "The maxNumber of a variable array is a whole number above 0.").of(Project),
	shall("P4-9.3.7-02", "A variable array reaches a module with the size that it was sent with, which is never above maxNumber.").
		ruled("The clause calls the size positive, but 11.2.2 has an empty array, so 0 is legal. A full array is not tried in Ada, whose size type stops one short."),
	shall("P4-9.3.7-03", "A type that holds a character string is a variable array of char8.").of(Project).
		unobservable("a model does not say which of its types are meant to hold text"),
)
