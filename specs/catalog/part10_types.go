package catalog

// adaClause declares requirements of Part 10, which all judge generated sources.
func adaClause(number, title string, requirements ...Requirement) bool {
	for i, r := range requirements {
		requirements[i] = r.of(Binding)
	}
	return clause("P10-"+number, title, requirements...)
}

const (
	adaFileNames = "File names may be in any letter case."
	adaScanned   = "The listing is damaged; the labels and values are those of Part 4."
	adaLastIndex = "The listings end the index, and so Current_Size, one below the capacity; an index that reaches the capacity, as in the prose, is accepted too."
)

var _ = adaClause("6", "Module to Language Mapping",
	shall("01", "The generated packages are legal Ada 95, and neither the context nor a data type is tagged."),
	shall("02", "A module implementation has a package of its own name, with a specification file and a body file.").ruled(adaFileNames),
	shall("03", "A module implementation has a package <module>_Container, in a file of that name.").
		ruled(adaFileNames+" The body is the platform's affair, and is not looked for."),
	shall("04", "A module implementation has a package <module>_User_Context, in a file of that name.").ruled(adaFileNames),
)

var _ = adaClause("6.1", "Module Interface Template",
	shall("01", "A module's package names an entry point for each event, request, response and notification that it takes, and for its lifecycle."),
	shall("02", "Only a supervisor's package has the lifecycle, error and availability notifications, and only a Fault Handler's has Error_Notification."),
)

var _ = adaClause("6.2", "Container Interface Template",
	shall("01", "A container package names Context_Type and the calls for the module's operations and properties, for logs and time, and for saving the context."),
	shall("02", "Only a supervisor's container has the lifecycle and availability calls, and only a Fault Handler's has Recovery_Action."),
)

var _ = adaClause("6.3", "User Module Context Template",
	shall("01", "User_Context_Type and Warm_Start_Context_Type are declared in the user context package.").
		ruled("Their contents are the module supplier's, who may hide them behind an array."),
)

var _ = adaClause("7", "Parameters",
	shall("01", "Whatever its type, an operation's input is an in parameter and its output an out parameter."),
)

var _ = adaClause("8", "Module Context",
	shall("01", "Context_Type holds the operation's timestamp, an address for the platform, and the user and warm start contexts."),
)

var _ = adaClause("8.1", "User Module Context",
	shall("01", "Entry points and container calls take the module's Context_Type before any other parameter."),
	shall("02", "A module can read and change its own data as Context.User_Context."),
)

var _ = adaClause("9.1", "Filenames and Namespace",
	shall("01", "One package specification, named for the library, declares each of the library's types.").
		ruled(adaFileNames+" The scan lost the separator of nested names, so a hyphen, a dot and two underscores are all accepted."),
	shall("02", "The package of a nested library is a child of the package of the enclosing namespace."),
)

var _ = adaClause("9.2", "Basic Types",
	shall("01", "The package ECOA has a type for each basic type, named as in Table 3.").
		ruled("Part 4 lets a platform lack both 64-bit integer types."),
	shall("02", "Each basic type is exactly as wide as its name says, and aligned on no more than its width.").
		ruled("The reference specification gives sizes but no alignments, so none is demanded."),
	shall("03", "'First and 'Last of each basic type give its limits.").
		ruled("Characters have all 256 values in the reference specification and 128 in Part 4; either is accepted."),
)

var (
	_ = adaClause("9.3.1", "Simple Types", shall("01", "A simple type is a new type that descends from its basic type, with the bounds that the XML gives."))
	_ = adaClause("9.3.2", "Constants", shall("01", "A library's constant has the type and the value that the XML gives."))
	_ = adaClause("9.3.3", "Enumerations",
		shall("01", "An enum is a new type that descends from its basic type, and each label is a constant <type>_<label> of it with the label's value.").
			ruled("No program can tell the order in which constants are declared, so it is not judged."),
		shall("02", "The constant of a label with no valnum is one more than the one before it, or 0 if there is none."),
	)
	_ = adaClause("9.3.4", "Records", shall("01", "A record type has the fields of the XML, with their types and in their order."))
	_ = adaClause("9.3.5", "Variant Records",
		shall("01", "A variant record has its selector as discriminant, then its fixed fields in order, then the member that the selector picks."))
	_ = adaClause("9.3.6", "Fixed Arrays",
		shall("01", "A fixed array has maxNumber items, counted from 0 by a type of its own named <type>_Index."))
	_ = adaClause("9.3.7", "Variable Arrays",
		shall("01", "A variable array pairs Current_Size with Data, an array <type>_Data that <type>_Index counts from 0.").ruled(adaLastIndex))
)

var (
	_ = adaClause("9.4.1", "ECOA:return_status",
		shall("01", "Return_Status_Type derives from Unsigned_32_Type, with a constant for each of the fourteen statuses.").ruled(adaScanned))
	_ = adaClause("9.4.2", "ECOA:hr_time",
		shall("01", "Seconds_Type wraps at 2**32 and Nanoseconds_Type stops short of a second; each takes four aligned bytes."),
		shall("02", "HR_Time_Type holds Seconds, then Nanoseconds, in eight bytes aligned on four."),
	)
	_ = adaClause("9.4.3", "ECOA:global_time", shall("01", "Global_Time_Type holds Seconds, then Nanoseconds, in eight bytes aligned on four."))
	_ = adaClause("9.4.4", "ECOA:duration", shall("01", "Duration_Type holds Seconds, then Nanoseconds, in eight bytes aligned on four."))
	_ = adaClause("9.4.5", "ECOA:timestamp", shall("01", "Timestamp_Type holds Seconds, then Nanoseconds, in eight bytes aligned on four."))
	_ = adaClause("9.4.6", "ECOA:log",
		shall("01", "Log_Type holds Current_Size, then Data of 256 characters, in 260 bytes.").ruled("The listing is lost; that of clause 13 is used."))
	_ = adaClause("9.4.7", "ECOA:module_states_type",
		shall("01", "Module_States_Type derives from Unsigned_32_Type, with constants for IDLE, READY and RUNNING."))
	_ = adaClause("9.4.8", "ECOA:module_error_type",
		shall("01", "Module_Error_Type derives from Unsigned_32_Type, with constants for ERROR and FATAL_ERROR."))
	_ = adaClause("9.4.9", "ECOA:error_id", shall("01", "Error_Id_Type is a type of its own, derived from Unsigned_32_Type."))
	_ = adaClause("9.4.10", "ECOA:asset_id", shall("01", "Asset_Id_Type is a type of its own, derived from Unsigned_32_Type."))
	_ = adaClause("9.4.11", "ECOA:asset_type",
		shall("01", "Asset_Type derives from Unsigned_32_Type, with a constant for each of the six kinds of asset.").
			ruled("NODE is 2, as here and in Part 4, although the scan of clause 13 shows 1."))
	_ = adaClause("9.4.12", "ECOA:error_type",
		shall("01", "Error_Type derives from Unsigned_32_Type, with a constant for each of the 22 kinds of error.").ruled(adaScanned))
	_ = adaClause("9.4.13", "ECOA:recovery_action_type",
		shall("01", "Recovery_Action_Type derives from Unsigned_32_Type, with a constant for each of the four actions."))
	_ = adaClause("9.4.14", "ECOA:seek_whence_type",
		shall("01", "Seek_Whence_Type derives from Unsigned_32_Type, with constants for SEEK_SET, SEEK_CUR and SEEK_END."))
)

var _ = adaClause("13", "Reference Ada Specification",
	should("01", "The package ECOA has the listing's Log_Elements_Index_Type and Log_Elements_Type, with their sizes and alignments.").
		ruled("The rest of the listing is judged under clause 9. The listing is offered as usable, and no clause demands these two names."),
	shall("02", "The signed integers are symmetric about 0, the unsigned ones wrap around, and the reals keep 6 and 15 digits."),
	should("03", "With no value given, a time starts at zero and a log starts empty.").
		ruled("The listings of clause 9.4 have no such defaults, so they are not demanded. The characters beyond a log's size are not judged."),
)
