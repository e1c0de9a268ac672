package catalog

const (
	cppRunTime = "it is what a platform does at run time, which no header shows; every C++ probe relies on it"
	cppOrder   = "no program can tell the order in which methods are declared"
	cppEnums   = "The clause does not say whether an enum is simple or complex, so a binding may pass all enums either way."
)

// cppClause declares requirements of one clause of Part 9, which are all on the binding.
func cppClause(number, title string, requirements ...Requirement) bool {
	for i, r := range requirements {
		requirements[i] = r.of(Binding)
	}
	return clause("P9-"+number, title, requirements...)
}

var (
	_ = cppClause("6", "Module to Language Mapping",
		shall("01", "A namespace named for the module implementation holds its classes."),
		shall("02", "Neither the class Module nor the class Container is abstract."),
		shall("03", "A module implementation has a module, a container, a container types and a user context header, named as in Table 1, and they are legal C++.").
			ruled("The .cpp files are the supplier's and the platform's own affair, and are not looked for."),
		shall("04", "The platform constructs a Module for each instance, and hands it its Container.").unobservable(cppRunTime),
		shall("05", "A Module's Container outlives it.").unobservable(cppRunTime))
	_ = cppClause("6.1", "Module Interface Template",
		shall("01", "Including the module header alone gives the ECOA types, the operations' types, the Container and the contexts."),
		shall("02", "Anyone can construct a Module from a pointer to its Container."),
		shall("03", "Every event, request, asynchronous response and notifying read that a module takes has its public entry point."),
		shall("04", "A supervisor's entry points are declared for availability first, then for modules, triggers and dynamic triggers.").unobservable(cppOrder),
		shall("05", "The module header declares <module>__new_instance, with C linkage, from a Container pointer to a Module pointer.").
			ruled("The name has two underscores, as in the clause's definition of the function."),
		shall("06", "Only a supervisor's Module has the management entry points, and only a Fault Handler's has error_notification."))
	_ = cppClause("6.2", "Container Interface Template",
		shall("01", "Including the container header alone gives the ECOA types, the operations' types, the handles and the contexts."),
		shall("02", "A module can call get_last_operation_timestamp, which fills in an ECOA::timestamp."),
		shall("03", "Whatever its module's type, a Container has the calls for logs, errors, times, resolutions and saving the warm start context."),
		shall("04", "Every operation and property of a module, and reading and seeking each PINFO, has its public call in the Container.").
			ruled("No program can tell the order in which methods are declared, so it is not judged."),
		shall("05", "A supervisor's calls are declared for availability first, then for modules, triggers and dynamic triggers.").unobservable(cppOrder),
		shall("06", "A Container is constructed from a pointer to its incomplete struct platform_hook, which it holds in the private member hook."),
		shall("07", "Only a supervisor's Container has the availability calls, and only a Fault Handler's has recovery_action."))
	_ = cppClause("6.3", "Container Types Template",
		shall("01", "The handle types, and a supervisor's service_id and reference_id, come with the container types header."))
	_ = cppClause("6.4", "User Module Context Template",
		shall("01", "The types user_context and warm_start_context of the module's namespace come with the user context header."))
	_ = cppClause("6.5", "Guards",
		shall("01", "All that a header declares is inside the guard _<NAME>_HPP.").
			ruled("The two ECOA headers may use __<NAME>_HPP__, as their listings do."))
	_ = cppClause("7", "Parameters",
		shall("01", "An input of a basic or simple type is a value parameter.").ruled(cppEnums),
		shall("02", "An input that is a record or an array is a reference to const.").ruled(cppEnums),
		shall("03", "An output of any type is a reference that can be written through.").
			ruled("The PINFO calls use pointers, as their own clauses say."))
	_ = cppClause("8.1", "User Module Context",
		shall("01", "The warm start context is the public member warm_start of Module."),
		shall("02", "Module keeps its user context in user and its Container pointer in container, both private."))
	_ = cppClause("9.1", "Filenames and Namespace",
		shall("01", "A library's types are in a header of its name, with two underscores between nested names."),
		shall("02", "The types of a library a.b are in the namespace a::b."))
	_ = cppClause("9.2", "Basic Types",
		shall("01", "Each basic type is in the namespace ECOA of ECOA.hpp, with its width and its sign.").
			ruled("Part 4 lets a platform lack both 64-bit integer types."),
		shall("02", "The constants of Table 3 are in the namespace ECOA, with the values of Part 4."))
	_ = cppClause("9.3.1", "Simple Types",
		shall("01", "A simple type is the same C++ type as the one that it refines."),
		shall("02", "A constant <type>_minRange or <type>_maxRange has the simple type's basic type, and the bound that the XML gives.").
			ruled("The clause calls these constants optional, and does not say when they are required, so a binding may have none. "+
				"The \"complete\" name of the type may be read with or without its library as a prefix."))
	_ = cppClause("9.3.2", "Constants",
		shall("01", "A library's constant is a C++ constant with the type and the value of the XML."))
	_ = cppClause("9.3.3", "Enumerations",
		shall("01", "An enum's struct holds only value, of its basic type, and has the labels and their values in EnumValues."),
		shall("02", "Assigning a number to an enum sets its value, and converting the enum gives that value."),
		shall("03", "A label that declares no value is one more than the label before it, or 0 if there is none."))
	_ = cppClause("9.3.4", "Records",
		shall("01", "A record's struct has just the fields of the XML, with their types and in their order."))
	_ = cppClause("9.3.5", "Variant Records",
		shall("01", "A variant record's struct has the selector, then the fixed fields in order, then the members in a union u_<selector>."))
	_ = cppClause("9.3.6", "Fixed Arrays",
		shall("01", "A fixed array is a C++ array of maxNumber items, and the uint32 constant <type>_MAXSIZE gives that number."))
	_ = cppClause("9.3.7", "Variable Arrays",
		shall("01", "A variable array's struct has a uint32 current_size and then data, whose length the constant <type>_MAXSIZE gives."))
	_ = cppClause("9.4.1", "ECOA:return_status",
		shall("01", "The struct ECOA::return_status numbers its fourteen labels from 0, on uint32."))
	_ = cppClause("9.4.2", "ECOA:hr_time",
		shall("01", "ECOA::hr_time holds seconds, then nanoseconds, each a uint32."))
	_ = cppClause("9.4.3", "ECOA:global_time",
		shall("01", "ECOA::global_time holds seconds, then nanoseconds, each a uint32."))
	_ = cppClause("9.4.4", "ECOA:duration",
		shall("01", "ECOA::duration holds seconds, then nanoseconds, each a uint32."))
	_ = cppClause("9.4.5", "ECOA:timestamp",
		shall("01", "ECOA::timestamp holds seconds, then nanoseconds, each a uint32."))
	_ = cppClause("9.4.6", "ECOA:log",
		shall("01", "ECOA::log is a variable array of 256 char8, and ECOA::LOG_MAXSIZE says so."))
	_ = cppClause("9.4.7", "ECOA:module_states_type",
		shall("01", "The struct ECOA::module_states_type numbers IDLE, READY and RUNNING from 0, on uint32."))
	_ = cppClause("9.4.8", "ECOA:module_error_type",
		shall("01", "The struct ECOA::module_error_type numbers ERROR and FATAL_ERROR from 0, on uint32."))
	_ = cppClause("9.4.9", "ECOA:error_id",
		shall("01", "ECOA::error_id is the same type as ECOA::uint32."))
	_ = cppClause("9.4.10", "ECOA:asset_id",
		shall("01", "ECOA::asset_id is the same type as ECOA::uint32."),
		shall("02", "The struct ECOA::FaultHandler::IDs, in ECOA__FaultHandler.hpp, has a prefixed label for each asset.").
			ruled("IDs need differ only among assets of one type. A deployment's label may keep its file's suffix."),
		shall("03", "A service operation's label in IDs has its ELI ID as value.").
			ruled("Only the operations in the ID map are looked for."))
	_ = cppClause("9.4.11", "ECOA:asset_type",
		shall("01", "The struct ECOA::asset_type numbers the six kinds of asset from 0, on uint32."))
	_ = cppClause("9.4.12", "ECOA:error_type",
		shall("01", "The struct ECOA::error_type numbers the 22 kinds of error from 0, on uint32.").
			ruled("The last label is OPERATION_UNDERRATED, as in clause 14."))
	_ = cppClause("9.4.13", "ECOA:recovery_action_type",
		shall("01", "The struct ECOA::recovery_action_type numbers the four actions from 0, on uint32."))
	_ = cppClause("9.4.14", "ECOA:pinfo_filename",
		shall("01", "ECOA::pinfo_filename is a variable array of 256 char8, and ECOA::PINFO_FILENAME_MAXSIZE says so."))
	_ = cppClause("9.4.15", "ECOA:seek_whence_type",
		shall("01", "The struct ECOA::seek_whence_type numbers ECOA_SEEK_SET, ECOA_SEEK_CUR and ECOA_SEEK_END from 0, on uint32."))
)
