package catalog

var _ = bindingClause("P9-11.1.1.1", "Response Send",
	shall("P9-11.1.1.1-01", "A server can call <operation>__response_send with an ID and the outputs, passed as inputs, and gets a status."),
)

var _ = bindingClause("P9-11.1.1.2", "Synchronous Request",
	shall("P9-11.1.1.2-01", "A synchronous client can call <operation>__request_sync with the inputs and the outputs, and gets a status."),
)

var _ = bindingClause("P9-11.1.1.3", "Asynchronous Request",
	shall("P9-11.1.1.3-01", "An asynchronous client can call <operation>__request_async with a reference to an ID and the inputs, and gets a status."),
)

var _ = bindingClause("P9-11.1.2.1", "Get Read Access",
	shall("P9-11.1.2.1-01", "A reader can call <operation>__get_read_access with a reference to a handle, and gets a status."),
)

var _ = bindingClause("P9-11.1.2.2", "Release Read Access",
	shall("P9-11.1.2.2-01", "A reader can call <operation>__release_read_access with a reference to a handle, and gets a status."),
)

var _ = bindingClause("P9-11.1.2.3", "Get Write Access",
	shall("P9-11.1.2.3-01", "A writer can call <operation>__get_write_access with a reference to a handle, and gets a status."),
)

var _ = bindingClause("P9-11.1.2.4", "Cancel Write Access",
	shall("P9-11.1.2.4-01", "A writer can call <operation>__cancel_write_access with a reference to a handle, and gets a status."),
)

var _ = bindingClause("P9-11.1.2.5", "Publish Write Access",
	shall("P9-11.1.2.5-01", "A writer can call <operation>__publish_write_access with a reference to a handle, and gets a status."),
)

var _ = bindingClause("P9-11.1.3", "Event Send",
	shall("P9-11.1.3-01", "A sender can call <operation>__send with the event's inputs, and gets nothing back.").ruled(cppUnderscores),
)

var _ = bindingClause("P9-11.2.1", "Get Value",
	shall("P9-11.2.1-01", "A module can call get_<property>_value, which fills in a value of the property's type.").
		ruled("The property's name is the one in the module type, as in Part 4."),
)

var _ = bindingClause("P9-11.3.1", "Non-Supervision Container API",
	shall("P9-11.3.1-01", "An ordinary module's Container can neither tell nor command any instance's state."),
)

var _ = bindingClause("P9-11.3.2", "Supervision Container API",
	shall("P9-11.3.2-01", "For each module and trigger that it manages, a supervisor can call INITIALIZE__<instance>, and gets a status."),
	shall("P9-11.3.2-02", "For each module and trigger that it manages, a supervisor can call START__<instance>, and gets a status."),
	shall("P9-11.3.2-03", "For each module and trigger that it manages, a supervisor can call STOP__<instance>, and gets a status."),
	shall("P9-11.3.2-04", "For each module and trigger that it manages, a supervisor can call SHUTDOWN__<instance>, and gets a status."),
	shall("P9-11.3.2-05", "For each module and trigger that it manages, a supervisor can call get_lifecycle_state__<instance>, which fills in a state."),
)

var _ = bindingClause("P9-11.4.1", "Set Service Availability (Server Side)",
	shall("P9-11.4.1-01", "set_service_availability, from a service_id and a boolean8 to a status, is offered to just those supervisors whose component has a service."),
)

var _ = bindingClause("P9-11.4.2", "Get Service Availability (Client Side)",
	shall("P9-11.4.2-01", "get_service_availability, from a reference_id to a boolean8 and a status, is offered to just those supervisors whose component has a reference."),
)

var _ = bindingClause("P9-11.5.1", "Log_Trace",
	shall("P9-11.5.1-01", "A module can call log_trace with a reference to a const ECOA::log."),
)

var _ = bindingClause("P9-11.5.2", "Log_Debug",
	shall("P9-11.5.2-01", "A module can call log_debug with a reference to a const ECOA::log."),
)

var _ = bindingClause("P9-11.5.3", "Log_Info",
	shall("P9-11.5.3-01", "A module can call log_info with a reference to a const ECOA::log."),
)

var _ = bindingClause("P9-11.5.4", "Log_Warning",
	shall("P9-11.5.4-01", "A module can call log_warning with a reference to a const ECOA::log."),
)

var _ = bindingClause("P9-11.5.5", "Raise_Error",
	shall("P9-11.5.5-01", "A module can call raise_error with a reference to a const ECOA::log."),
)

var _ = bindingClause("P9-11.5.6", "Raise_Fatal_Error",
	shall("P9-11.5.6-01", "A module can call raise_fatal_error with a reference to a const ECOA::log."),
)

var _ = bindingClause("P9-11.6.1", "Get_Relative_Local_Time",
	shall("P9-11.6.1-01", "A module can call get_relative_local_time, which fills in an hr_time and has no result."),
)

var _ = bindingClause("P9-11.6.2", "Get_UTC_Time",
	shall("P9-11.6.2-01", "A module can call get_UTC_time, which fills in a global_time, and gets a status."),
)

var _ = bindingClause("P9-11.6.3", "Get_Absolute_System_Time",
	shall("P9-11.6.3-01", "A module can call get_absolute_system_time, which fills in a global_time, and gets a status."),
)

var _ = bindingClause("P9-11.6.4", "Get_Relative_Local_Time_Resolution",
	shall("P9-11.6.4-01", "A module can call get_relative_local_time_resolution, which fills in a duration and has no result."),
)

var _ = bindingClause("P9-11.6.5", "Get_UTC_Time_Resolution",
	shall("P9-11.6.5-01", "A module can call get_UTC_time_resolution, which fills in a duration and has no result."),
)

var _ = bindingClause("P9-11.6.6", "Get_Absolute_System_Time_Resolution",
	shall("P9-11.6.6-01", "A module can call get_absolute_system_time_resolution, which fills in a duration and has no result."),
)

var _ = bindingClause("P9-11.7.1", "PINFO read",
	shall("P9-11.7.1-01", "A module can call read_<PINFO> with a pointer to bytes, a size and a pointer to the size read, and gets a status."),
)

var _ = bindingClause("P9-11.7.2", "PINFO write",
	shall("P9-11.7.2-01", "Just where a PINFO is writable, a module can call write_<PINFO> with a pointer to bytes and a size, and gets a status."),
)

var _ = bindingClause("P9-11.7.3", "PINFO seek",
	shall("P9-11.7.3-01", "A module can call seek_<PINFO> with an int32 offset, a seek_whence_type and a pointer to the new position, and gets a status."),
)

var _ = bindingClause("P9-11.8", "Recovery Action",
	shall("P9-11.8-01", "A Fault Handler can call recovery_action with an action, an asset ID and an asset type, and gets a status."),
)

var _ = bindingClause("P9-11.9", "Save Warm Start Context",
	shall("P9-11.9-01", "A module can call save_warm_start_context, which has no parameter and no result."),
)
