package catalog

const (
	adaLastIndex = "The listings end the index, and so Current_Size, one below the capacity; an index that reaches the capacity, as in the prose, is accepted too."
	adaScanned   = "The listing is damaged; the labels and values are those of Part 4."
)

var _ = bindingClause("P10-9.1", "Filenames and Namespace",
	shall("P10-9.1-01", "One package specification, named for the library, declares each of the library's types.").
		ruled(adaFileNames+" The scan lost the separator of nested names, so a hyphen, a dot and two underscores are all accepted."),
	shall("P10-9.1-02", "The package of a nested library is a child of the package of the enclosing namespace."),
)

var _ = bindingClause("P10-9.2", "Basic Types",
	shall("P10-9.2-01", "The package ECOA has a type for each basic type, named as in Table 3.").
		ruled("Part 4 lets a platform lack both 64-bit integer types."),
	shall("P10-9.2-02", "Each basic type is exactly as wide as its name says, and aligned on no more than its width.").
		ruled("The reference specification gives sizes but no alignments, so none is demanded."),
	shall("P10-9.2-03", "'First and 'Last of each basic type give its limits.").
		ruled("Characters have all 256 values in the reference specification and 128 in Part 4; either is accepted."),
)

var _ = bindingClause("P10-9.3.1", "Simple Types",
	shall("P10-9.3.1-01", "A simple type is a new type that descends from its basic type, with the bounds that the XML gives."),
)

var _ = bindingClause("P10-9.3.2", "Constants",
	shall("P10-9.3.2-01", "A library's constant has the type and the value that the XML gives."),
)

var _ = bindingClause("P10-9.3.3", "Enumerations",
	shall("P10-9.3.3-01", "An enum is a new type that descends from its basic type, and each label is a constant <type>_<label> of it with the label's value.").
		ruled("No program can tell the order in which constants are declared, so it is not judged."),
	shall("P10-9.3.3-02", "The constant of a label with no valnum is one more than the one before it, or 0 if there is none."),
)

var _ = bindingClause("P10-9.3.4", "Records",
	shall("P10-9.3.4-01", "A record type has the fields of the XML, with their types and in their order."),
)

var _ = bindingClause("P10-9.3.5", "Variant Records",
	shall("P10-9.3.5-01", "A variant record has its selector as discriminant, then its fixed fields in order, then the member that the selector picks."),
)

var _ = bindingClause("P10-9.3.6", "Fixed Arrays",
	shall("P10-9.3.6-01", "A fixed array has maxNumber items, counted from 0 by a type of its own named <type>_Index."),
)

var _ = bindingClause("P10-9.3.7", "Variable Arrays",
	shall("P10-9.3.7-01", "A variable array pairs Current_Size with Data, an array <type>_Data that <type>_Index counts from 0.").ruled(adaLastIndex),
)

var _ = bindingClause("P10-9.4.1", "ECOA:return_status",
	shall("P10-9.4.1-01", "Return_Status_Type derives from Unsigned_32_Type, with a constant for each of the fourteen statuses.").ruled(adaScanned),
)

var _ = bindingClause("P10-9.4.2", "ECOA:hr_time",
	shall("P10-9.4.2-01", "Seconds_Type wraps at 2**32 and Nanoseconds_Type stops short of a second; each takes four aligned bytes."),
	shall("P10-9.4.2-02", "HR_Time_Type holds Seconds, then Nanoseconds, in eight bytes aligned on four."),
)

var _ = bindingClause("P10-9.4.3", "ECOA:global_time",
	shall("P10-9.4.3-01", "Global_Time_Type holds Seconds, then Nanoseconds, in eight bytes aligned on four."),
)

var _ = bindingClause("P10-9.4.4", "ECOA:duration",
	shall("P10-9.4.4-01", "Duration_Type holds Seconds, then Nanoseconds, in eight bytes aligned on four."),
)

var _ = bindingClause("P10-9.4.5", "ECOA:timestamp",
	shall("P10-9.4.5-01", "Timestamp_Type holds Seconds, then Nanoseconds, in eight bytes aligned on four."),
)

var _ = bindingClause("P10-9.4.6", "ECOA:log",
	shall("P10-9.4.6-01", "Log_Type holds Current_Size, then Data of 256 characters, in 260 bytes.").ruled("The listing is lost; that of clause 13 is used."),
)

var _ = bindingClause("P10-9.4.7", "ECOA:module_states_type",
	shall("P10-9.4.7-01", "Module_States_Type derives from Unsigned_32_Type, with constants for IDLE, READY and RUNNING."),
)

var _ = bindingClause("P10-9.4.8", "ECOA:module_error_type",
	shall("P10-9.4.8-01", "Module_Error_Type derives from Unsigned_32_Type, with constants for ERROR and FATAL_ERROR."),
)

var _ = bindingClause("P10-9.4.9", "ECOA:error_id",
	shall("P10-9.4.9-01", "Error_Id_Type is a type of its own, derived from Unsigned_32_Type."),
)

var _ = bindingClause("P10-9.4.10", "ECOA:asset_id",
	shall("P10-9.4.10-01", "Asset_Id_Type is a type of its own, derived from Unsigned_32_Type."),
)

var _ = bindingClause("P10-9.4.11", "ECOA:asset_type",
	shall("P10-9.4.11-01", "Asset_Type derives from Unsigned_32_Type, with a constant for each of the six kinds of asset.").
		ruled("NODE is 2, as here and in Part 4, although the scan of clause 13 shows 1."),
)

var _ = bindingClause("P10-9.4.12", "ECOA:error_type",
	shall("P10-9.4.12-01", "Error_Type derives from Unsigned_32_Type, with a constant for each of the 22 kinds of error.").ruled(adaScanned),
)

var _ = bindingClause("P10-9.4.13", "ECOA:recovery_action_type",
	shall("P10-9.4.13-01", "Recovery_Action_Type derives from Unsigned_32_Type, with a constant for each of the four actions."),
)

var _ = bindingClause("P10-9.4.14", "ECOA:seek_whence_type",
	shall("P10-9.4.14-01", "Seek_Whence_Type derives from Unsigned_32_Type, with constants for SEEK_SET, SEEK_CUR and SEEK_END."),
)
