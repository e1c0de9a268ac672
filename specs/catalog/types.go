package catalog

var _ = in("P4-6",
	shall("01", "Where the language has no namespaces, the module implementation's name is part of each operation's name.").of(Binding).
		unobservable("it binds only C, and the suite does not judge the C binding (Part 8)"),
	shall("02", "Only a supervision module is given the operations for managing lifecycles, module errors and service availability.").of(Binding),
	shall("03", "Only a Fault Handler is given the fault notification and the recovery action.").of(Binding),
)

var _ = in("P4-7",
	shall("01", "An event declares no outputs; only a request-response may.").of(Project),
	shall("02", "A parameter's type is one of ECOA's own, or is found in a type library.").of(Project),
	shall("03", "A module operation lists its parameters in the order of the service operation that it is linked to.").of(Project),
)

var _ = in("P4-9.1",
	shall("01", "No library declares two types of one name.").of(Project),
	shall("02", "One header holds every type of a library.").of(Binding),
	shall("03", "A library's file name is its namespaces joined by two underscores, then .types.xml.").of(Project).
		ruled("The pattern shows one underscore, but the clause's examples and Part 9 have two."),
)

var _ = in("P4-9.2",
	shall("01", "The ECOA namespace declares each basic type of Table 2, as wide as the table says.").of(Binding),
	shall("03", "int64 and uint64 are declared when ECOA_64BIT_SUPPORT selects them.").of(Binding).
		ruled("A platform with no 64-bit arithmetic may lack both."),
	shall("04", "The constants TRUE and FALSE have the values 1 and 0.").of(Binding),
	shall("05", "The minimum of each signed integer type is minus its maximum.").of(Binding),
	shall("06", "Every char8 value that a project writes lies between 0 and 127.").of(Project).
		ruled("The Ada binding's character type has 256 values, of which only these are used."),
	shall("07", "A module can name the least and the greatest value of each basic type, and they are those of Table 3.").of(Binding),
)

var _ = in("P4-9.3.1",
	shall("01", "The base of a simple type is a basic type or a simple type.").of(Project),
	should("02", "A simple type's bounds reach the module's code, as the type's range or as a pair of constants.").of(Binding).
		ruled("The clause describes the constants, but Part 9 calls them optional, so a binding without them still conforms."),
)

var _ = in("P4-9.3.2",
	shall("01", "A constant is a whole or a real number, of a type that is defined before it.").of(Project),
	shall("03", "A name between percent signs is that of a declared constant.").of(Project),
)

var _ = in("P4-9.3.3",
	shall("01", "An enum label with no valnum is one more than the label before it, or 0 if there is none.").of(Binding),
	shall("02", "The values of an enum's labels rise from the first to the last.").of(Project),
	shall("03", "No enum has two labels of one name.").of(Project),
	shall("04", "The base of an enum is a basic integer type, or a simple type that derives from one.").of(Project),
	shall("05", "A valnum is a whole number, or names a constant that is one, within the enum's base type.").of(Project),
)

var _ = in("P4-9.3.4",
	shall("01", "The type of a record's field is one of ECOA's own, or is defined before the record.").of(Project),
	shall("02", "No record has two fields of one name.").of(Project),
)

var _ = in("P4-9.3.5",
	shall("01", "A variant record declares a selector, and the members among which it chooses.").of(Project),
	shall("03", "Each selector value of a variant record chooses at most one member.").of(Project),
	shall("04", "A variant record reaches a module with its selector, its fixed fields and the chosen member."),
)

var _ = in("P4-9.3.6",
	shall("01", "The maxNumber of a fixed array is a whole number above 0.").of(Project),
	shall("02", "A fixed array reaches a module with all maxNumber of its elements, in order."),
)

var _ = in("P4-9.3.7",
	shall("01", "The maxNumber of a variable array is a whole number above 0.").of(Project),
	shall("02", "A variable array reaches a module with the size that it was sent with, which is never above maxNumber.").
		ruled("The clause calls the size positive, but 11.2.2 has an empty array, so 0 is legal. A full array is not tried in Ada, whose size type stops one short."),
	shall("03", "A type that holds a character string is a variable array of char8.").of(Project).
		unobservable("a model does not say which of its types are meant to hold text"),
)

var (
	_ = in("P4-9.4.1", shall("01", "ECOA:return_status has the clause's fourteen labels, numbered 0 to 13 on a base of uint32.").of(Binding))
	_ = in("P4-9.4.6", shall("01", "ECOA:log holds a varying number of char8, 256 at most.").of(Binding).
		ruled("In Ada, whose size type stops one short, 255 are enough."))
	_ = in("P4-9.4.7", shall("01", "ECOA:module_states_type numbers IDLE, READY and RUNNING from 0, on a base of uint32.").of(Binding))
	_ = in("P4-9.4.8", shall("01", "ECOA:module_error_type numbers ERROR and FATAL_ERROR from 0, on a base of uint32.").of(Binding))
	_ = in("P4-9.4.9", shall("01", "ECOA:error_id is a simple type on a base of uint32.").of(Binding))
	_ = in("P4-9.4.11", shall("01", "ECOA:asset_type numbers COMPONENT, PROTECTION_DOMAIN, NODE, PLATFORM, SERVICE and DEPLOYMENT from 0, on a base of uint32.").of(Binding))
	_ = in("P4-9.4.13", shall("01", "ECOA:recovery_action_type numbers SHUTDOWN, COLD_RESTART, WARM_RESTART and CHANGE_DEPLOYMENT from 0, on a base of uint32.").of(Binding))
	_ = in("P4-9.4.14", shall("01", "ECOA:pinfo_filename holds a varying number of char8, 256 at most.").of(Binding).
		ruled("The Ada binding (Issue 4) lacks the type, so it is optional there."))
	_ = in("P4-9.4.15", shall("01", "ECOA:seek_whence_type numbers SEEK_SET, SEEK_CUR and SEEK_END from 0, on a base of uint32.").of(Binding).
		ruled("In C++ the labels have the prefix ECOA_, as Part 9 gives them."))
)
