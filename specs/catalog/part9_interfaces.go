package catalog

const cppUnderscores = "The name has two underscores, like those of the other operations."

var (
	_ = cppClause("10.1.1.1", "Request Received",
		shall("01", "A server's <operation>__request_received takes a uint32 ID and then the inputs."))
	_ = cppClause("10.1.1.2", "Response received",
		shall("01", "An asynchronous client's <operation>__response_received takes a uint32 ID, a status and then the outputs, passed as inputs."))
	_ = cppClause("10.1.2", "Versioned Data Updated",
		shall("01", "A notified reader's <operation>__updated takes a status and a reference to a handle.").ruled(cppUnderscores))
	_ = cppClause("10.1.3", "Event Received",
		shall("01", "A receiver's <operation>__received takes the event's inputs."))
	_ = cppClause("10.2.1", "Generic Module API",
		shall("01", "INITIALIZE__received is an entry point with no parameter and no result."),
		shall("02", "START__received is an entry point with no parameter and no result."),
		shall("03", "STOP__received is an entry point with no parameter and no result."),
		shall("04", "SHUTDOWN__received is an entry point with no parameter and no result."),
		shall("05", "REINITIALIZE__received is an entry point with no parameter and no result."))
	_ = cppClause("10.2.2", "Supervision Module API",
		shall("01", "For each module and trigger that it manages, a supervisor has lifecycle_notification__<instance>, which takes two states.").
			ruled("It is not demanded of a module type that switches these notifications off."))
	_ = cppClause("10.3.1", "Service Availability Changed",
		shall("01", "service_availability_changed, with a reference_id and a boolean8, is in just those supervisors whose component has a reference."))
	_ = cppClause("10.3.2", "Service Provider Changed",
		shall("01", "service_provider_changed, with a reference_id, is in just those supervisors whose component has a reference."))
	_ = cppClause("10.4", "Error_notification at application level",
		shall("01", "For each module that it manages, and for no trigger, a supervisor has error_notification__<instance>, which takes a module_error_type."))
	_ = cppClause("10.5", "Error_notification at Fault Handler level",
		shall("01", "A Fault Handler's error_notification takes an error ID, a reference to a const timestamp, an asset ID, an asset type and an error type."))
	_ = cppClause("11.1.1.1", "Response Send",
		shall("01", "A server can call <operation>__response_send with an ID and the outputs, passed as inputs, and gets a status."))
	_ = cppClause("11.1.1.2", "Synchronous Request",
		shall("01", "A synchronous client can call <operation>__request_sync with the inputs and the outputs, and gets a status."))
	_ = cppClause("11.1.1.3", "Asynchronous Request",
		shall("01", "An asynchronous client can call <operation>__request_async with a reference to an ID and the inputs, and gets a status."))
	_ = cppClause("11.1.2.1", "Get Read Access",
		shall("01", "A reader can call <operation>__get_read_access with a reference to a handle, and gets a status."))
	_ = cppClause("11.1.2.2", "Release Read Access",
		shall("01", "A reader can call <operation>__release_read_access with a reference to a handle, and gets a status."))
	_ = cppClause("11.1.2.3", "Get Write Access",
		shall("01", "A writer can call <operation>__get_write_access with a reference to a handle, and gets a status."))
	_ = cppClause("11.1.2.4", "Cancel Write Access",
		shall("01", "A writer can call <operation>__cancel_write_access with a reference to a handle, and gets a status."))
	_ = cppClause("11.1.2.5", "Publish Write Access",
		shall("01", "A writer can call <operation>__publish_write_access with a reference to a handle, and gets a status."))
	_ = cppClause("11.1.3", "Event Send",
		shall("01", "A sender can call <operation>__send with the event's inputs, and gets nothing back.").ruled(cppUnderscores))
	_ = cppClause("11.2.1", "Get Value",
		shall("01", "A module can call get_<property>_value, which fills in a value of the property's type.").
			ruled("The property's name is the one in the module type, as in Part 4."))
	_ = cppClause("11.3.1", "Non-Supervision Container API",
		shall("01", "An ordinary module's Container can neither tell nor command any instance's state."))
	_ = cppClause("11.3.2", "Supervision Container API",
		shall("01", "For each module and trigger that it manages, a supervisor can call INITIALIZE__<instance>, and gets a status."),
		shall("02", "For each module and trigger that it manages, a supervisor can call START__<instance>, and gets a status."),
		shall("03", "For each module and trigger that it manages, a supervisor can call STOP__<instance>, and gets a status."),
		shall("04", "For each module and trigger that it manages, a supervisor can call SHUTDOWN__<instance>, and gets a status."),
		shall("05", "For each module and trigger that it manages, a supervisor can call get_lifecycle_state__<instance>, which fills in a state."))
	_ = cppClause("11.4.1", "Set Service Availability (Server Side)",
		shall("01", "set_service_availability, from a service_id and a boolean8 to a status, is offered to just those supervisors whose component has a service."))
	_ = cppClause("11.4.2", "Get Service Availability (Client Side)",
		shall("01", "get_service_availability, from a reference_id to a boolean8 and a status, is offered to just those supervisors whose component has a reference."))
	_ = cppClause("11.5.1", "Log_Trace",
		shall("01", "A module can call log_trace with a reference to a const ECOA::log."))
	_ = cppClause("11.5.2", "Log_Debug",
		shall("01", "A module can call log_debug with a reference to a const ECOA::log."))
	_ = cppClause("11.5.3", "Log_Info",
		shall("01", "A module can call log_info with a reference to a const ECOA::log."))
	_ = cppClause("11.5.4", "Log_Warning",
		shall("01", "A module can call log_warning with a reference to a const ECOA::log."))
	_ = cppClause("11.5.5", "Raise_Error",
		shall("01", "A module can call raise_error with a reference to a const ECOA::log."))
	_ = cppClause("11.5.6", "Raise_Fatal_Error",
		shall("01", "A module can call raise_fatal_error with a reference to a const ECOA::log."))
	_ = cppClause("11.6.1", "Get_Relative_Local_Time",
		shall("01", "A module can call get_relative_local_time, which fills in an hr_time and has no result."))
	_ = cppClause("11.6.2", "Get_UTC_Time",
		shall("01", "A module can call get_UTC_time, which fills in a global_time, and gets a status."))
	_ = cppClause("11.6.3", "Get_Absolute_System_Time",
		shall("01", "A module can call get_absolute_system_time, which fills in a global_time, and gets a status."))
	_ = cppClause("11.6.4", "Get_Relative_Local_Time_Resolution",
		shall("01", "A module can call get_relative_local_time_resolution, which fills in a duration and has no result."))
	_ = cppClause("11.6.5", "Get_UTC_Time_Resolution",
		shall("01", "A module can call get_UTC_time_resolution, which fills in a duration and has no result."))
	_ = cppClause("11.6.6", "Get_Absolute_System_Time_Resolution",
		shall("01", "A module can call get_absolute_system_time_resolution, which fills in a duration and has no result."))
	_ = cppClause("11.7.1", "PINFO read",
		shall("01", "A module can call read_<PINFO> with a pointer to bytes, a size and a pointer to the size read, and gets a status."))
	_ = cppClause("11.7.2", "PINFO write",
		shall("01", "Just where a PINFO is writable, a module can call write_<PINFO> with a pointer to bytes and a size, and gets a status."))
	_ = cppClause("11.7.3", "PINFO seek",
		shall("01", "A module can call seek_<PINFO> with an int32 offset, a seek_whence_type and a pointer to the new position, and gets a status."))
	_ = cppClause("11.8", "Recovery Action",
		shall("01", "A Fault Handler can call recovery_action with an action, an asset ID and an asset type, and gets a status."))
	_ = cppClause("11.9", "Save Warm Start Context",
		shall("01", "A module can call save_warm_start_context, which has no parameter and no result."))
	_ = cppClause("12.1.1", "Versioned Data Handles",
		shall("01", "The struct <operation>_handle holds the pointer data, then timestamp, then the 32 bytes of platform_hook."),
		shall("02", "Where there is a handle, ECOA_VERSIONED_DATA_HANDLE_PRIVATE_SIZE is a macro for 32."))
	_ = cppClause("12.1.2", "Service ID Enumeration",
		shall("01", "A supervisor's struct service_id numbers its component's services from 0 in their order, on uint32."),
		shall("02", "The modules of a component with no service have no service_id."))
	_ = cppClause("12.1.3", "Reference ID Enumeration",
		shall("01", "A supervisor's struct reference_id numbers its component's references from 0 in their order, on uint32."),
		shall("02", "The modules of a component with no reference have no reference_id."))
	_ = cppClause("13", "External Interface",
		shall("01", "An external operation is a function of the event's inputs, in the namespace and the header <component>_External_Interface."))
	_ = cppClause("14", "Reference C++ Header",
		should("01", "Every type and constant of the reference header comes with ECOA.hpp, with the same value."),
		shall("02", "A C++98 compiler accepts ECOA.hpp."),
		shall("03", "ECOA::int64 and ECOA::uint64 exist just when ECOA_64BIT_SUPPORT is defined.").
			ruled("Part 4 lets a platform lack both."))
)
