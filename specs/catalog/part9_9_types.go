package catalog

var _ = bindingClause("P9-9.1", "Filenames and Namespace",
	shall("P9-9.1-01", "A library's types are in a header of its name, with two underscores between nested names."),
	shall("P9-9.1-02", "The types of a library a.b are in the namespace a::b."),
)

var _ = bindingClause("P9-9.2", "Basic Types",
	shall("P9-9.2-01", "Each basic type is in the namespace ECOA of ECOA.hpp, with its width and its sign.").
		ruled("Part 4 lets a platform lack both 64-bit integer types."),
	shall("P9-9.2-02", "The constants of Table 3 are in the namespace ECOA, with the values of Part 4."),
)

var _ = bindingClause("P9-9.3.1", "Simple Types",
	shall("P9-9.3.1-01", "A simple type is the same C++ type as the one that it refines."),
	shall("P9-9.3.1-02", "A constant <type>_minRange or <type>_maxRange has the simple type's basic type, and the bound that the XML gives.").
		ruled("The clause calls these constants optional, and does not say when they are required, so a binding may have none. "+
			"The \"complete\" name of the type may be read with or without its library as a prefix."),
)

var _ = bindingClause("P9-9.3.2", "Constants",
	shall("P9-9.3.2-01", "A library's constant is a C++ constant with the type and the value of the XML."),
)

var _ = bindingClause("P9-9.3.3", "Enumerations",
	shall("P9-9.3.3-01", "An enum's struct holds only value, of its basic type, and has the labels and their values in EnumValues."),
	shall("P9-9.3.3-02", "Assigning a number to an enum sets its value, and converting the enum gives that value."),
	shall("P9-9.3.3-03", "A label that declares no value is one more than the label before it, or 0 if there is none."),
)

var _ = bindingClause("P9-9.3.4", "Records",
	shall("P9-9.3.4-01", "A record's struct has just the fields of the XML, with their types and in their order."),
)

var _ = bindingClause("P9-9.3.5", "Variant Records",
	shall("P9-9.3.5-01", "A variant record's struct has the selector, then the fixed fields in order, then the members in a union u_<selector>."),
)

var _ = bindingClause("P9-9.3.6", "Fixed Arrays",
	shall("P9-9.3.6-01", "A fixed array is a C++ array of maxNumber items, and the uint32 constant <type>_MAXSIZE gives that number."),
)

var _ = bindingClause("P9-9.3.7", "Variable Arrays",
	shall("P9-9.3.7-01", "A variable array's struct has a uint32 current_size and then data, whose length the constant <type>_MAXSIZE gives."),
)

var _ = bindingClause("P9-9.4.1", "ECOA:return_status",
	shall("P9-9.4.1-01", "The struct ECOA::return_status numbers its fourteen labels from 0, on uint32."),
)

var _ = bindingClause("P9-9.4.2", "ECOA:hr_time",
	shall("P9-9.4.2-01", "ECOA::hr_time holds seconds, then nanoseconds, each a uint32."),
)

var _ = bindingClause("P9-9.4.3", "ECOA:global_time",
	shall("P9-9.4.3-01", "ECOA::global_time holds seconds, then nanoseconds, each a uint32."),
)

var _ = bindingClause("P9-9.4.4", "ECOA:duration",
	shall("P9-9.4.4-01", "ECOA::duration holds seconds, then nanoseconds, each a uint32."),
)

var _ = bindingClause("P9-9.4.5", "ECOA:timestamp",
	shall("P9-9.4.5-01", "ECOA::timestamp holds seconds, then nanoseconds, each a uint32."),
)

var _ = bindingClause("P9-9.4.6", "ECOA:log",
	shall("P9-9.4.6-01", "ECOA::log is a variable array of 256 char8, and ECOA::LOG_MAXSIZE says so."),
)

var _ = bindingClause("P9-9.4.7", "ECOA:module_states_type",
	shall("P9-9.4.7-01", "The struct ECOA::module_states_type numbers IDLE, READY and RUNNING from 0, on uint32."),
)

var _ = bindingClause("P9-9.4.8", "ECOA:module_error_type",
	shall("P9-9.4.8-01", "The struct ECOA::module_error_type numbers ERROR and FATAL_ERROR from 0, on uint32."),
)

var _ = bindingClause("P9-9.4.9", "ECOA:error_id",
	shall("P9-9.4.9-01", "ECOA::error_id is the same type as ECOA::uint32."),
)

var _ = bindingClause("P9-9.4.10", "ECOA:asset_id",
	shall("P9-9.4.10-01", "ECOA::asset_id is the same type as ECOA::uint32."),
	shall("P9-9.4.10-02", "The struct ECOA::FaultHandler::IDs, in ECOA__FaultHandler.hpp, has a prefixed label for each asset.").
		ruled("IDs need differ only among assets of one type. A deployment's label may keep its file's suffix."),
	shall("P9-9.4.10-03", "A service operation's label in IDs has its ELI ID as value.").
		ruled("Only the operations in the ID map are looked for."),
)

var _ = bindingClause("P9-9.4.11", "ECOA:asset_type",
	shall("P9-9.4.11-01", "The struct ECOA::asset_type numbers the six kinds of asset from 0, on uint32."),
)

var _ = bindingClause("P9-9.4.12", "ECOA:error_type",
	shall("P9-9.4.12-01", "The struct ECOA::error_type numbers the 22 kinds of error from 0, on uint32.").
		ruled("The last label is OPERATION_UNDERRATED, as in clause 14."),
)

var _ = bindingClause("P9-9.4.13", "ECOA:recovery_action_type",
	shall("P9-9.4.13-01", "The struct ECOA::recovery_action_type numbers the four actions from 0, on uint32."),
)

var _ = bindingClause("P9-9.4.14", "ECOA:pinfo_filename",
	shall("P9-9.4.14-01", "ECOA::pinfo_filename is a variable array of 256 char8, and ECOA::PINFO_FILENAME_MAXSIZE says so."),
)

var _ = bindingClause("P9-9.4.15", "ECOA:seek_whence_type",
	shall("P9-9.4.15-01", "The struct ECOA::seek_whence_type numbers ECOA_SEEK_SET, ECOA_SEEK_CUR and ECOA_SEEK_END from 0, on uint32."),
)
