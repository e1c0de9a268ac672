package catalog

const (
	adaLost     = "The listing is lost: the prototype is that of Part 4, with the context first and any status last, and parameter names are free."
	adaDuration = "The listing's ECOA.Duration is read as Duration_Type."
	adaAside    = "The type may be declared in a package <module>_Container_Types, as Issue 5 has it for C++."
)

var (
	_ = adaClause("10.1.1.1", "Request Received",
		shall("01", "A server has <operation>_Request_Received, which takes an ID and then the inputs.").ruled(adaLost))
	_ = adaClause("10.1.1.2", "Response received",
		shall("01", "An asynchronous client has <operation>_Response_Received, which takes an ID, a status and then the outputs, all as in parameters.").ruled(adaLost))
	_ = adaClause("10.1.2", "Versioned Data Updated", shall("01", "A notified reader has <operation>_Updated, which takes Status and Data_Handle."))
	_ = adaClause("10.1.3", "Event Received", shall("01", "A receiver has <operation>_Received, which takes the event's inputs."))

	_ = adaClause("10.2.1.1", "Initialize_Received", shall("01", "INITIALIZE_Received is an entry point that takes the context alone."))
	_ = adaClause("10.2.1.2", "Start_Received", shall("01", "START_Received is an entry point that takes the context alone."))
	_ = adaClause("10.2.1.3", "Stop_Received", shall("01", "STOP_Received is an entry point that takes the context alone."))
	_ = adaClause("10.2.1.4", "Shutdown_Received", shall("01", "SHUTDOWN_Received is an entry point that takes the context alone."))
	_ = adaClause("10.2.1.5", "Reinitialize_Received", shall("01", "REINITIALIZE_Received is an entry point that takes the context alone."))
	_ = adaClause("10.2.2", "Supervision Module API",
		shall("01", "For each module and trigger that it manages, a supervisor has Lifecycle_Notification_<instance>, which takes two states.").ruled(adaLost))

	_ = adaClause("10.3.1", "Service Availability Changed",
		shall("01", "Service_Availability_Changed, with a reference ID and a boolean, exists in just those supervisors whose component has a reference.").ruled(adaLost))
	_ = adaClause("10.3.2", "Service Provider Changed",
		shall("01", "Service_Provider_Changed, with a reference ID, exists in just those supervisors whose component has a reference.").ruled(adaLost))
	_ = adaClause("10.4", "Error_notification binding at application level",
		shall("01", "For each module that it manages, a supervisor has Error_Notification_<instance>, which takes a Module_Error_Type.").ruled(adaLost))
	_ = adaClause("10.5", "Error_notification binding at Fault Handler level",
		shall("01", "A Fault Handler's Error_Notification takes an error ID, a timestamp, an asset ID, an asset type and an error type.").ruled(adaLost))
)

var (
	_ = adaClause("11.1.1.1", "Response Send",
		shall("01", "A server can call <operation>_Response_Send with an ID and the outputs as in parameters, and gets a status.").ruled(adaLost))
	_ = adaClause("11.1.1.2", "Synchronous Request",
		shall("01", "A synchronous client can call <operation>_Request_Sync with the inputs, and gets the outputs and Status."))
	_ = adaClause("11.1.1.3", "Asynchronous Request",
		shall("01", "An asynchronous client can call <operation>_Request_Async, with ID as an out parameter before the inputs, and gets Status."))
	_ = adaClause("11.1.2.1", "Get Read Access",
		shall("01", "A reader's <operation>_Handle_Type holds an access to the data, a timestamp and 32 bytes for the platform.").ruled(adaAside),
		shall("02", "A reader can call <operation>_Get_Read_Access, and gets Data_Handle and Status."),
	)
	_ = adaClause("11.1.2.2", "Release Read Access", shall("01", "A reader can call <operation>_Release_Read_Access with Data_Handle, and gets Status."))
	_ = adaClause("11.1.2.3", "Get Write Access",
		shall("01", "A writer can call <operation>_Get_Write_Access, and gets Status and a Data_Handle that is made like a reader's.").ruled(adaAside))
	_ = adaClause("11.1.2.4", "Cancel Write Access", shall("01", "A writer can call <operation>_Cancel_Write_Access with Data_Handle, and gets Status."))
	_ = adaClause("11.1.2.5", "Publish Write Access", shall("01", "A writer can call <operation>_Publish_Write_Access with Data_Handle, and gets Status."))
	_ = adaClause("11.1.3.1", "Send", shall("01", "A sender can call <operation>_Send with the event's inputs, and gets nothing back.").ruled(adaLost))
	_ = adaClause("11.2.1", "Get Value",
		shall("01", "A module can call Get_<property>_Value, and gets a Value of the property's type.").
			ruled("The property's name is the one in the module type, as in Part 4."))

	_ = adaClause("11.3.1", "Non-Supervision Container API", shall("01", "An ordinary module can neither ask for nor command any instance's state."))
	_ = adaClause("11.3.2", "Supervision Container API",
		shall("01", "For each module and trigger that it manages, a supervisor can call Get_Lifecycle_State_<instance>, and gets Current_State."),
		shall("02", "For each module and trigger that it manages, a supervisor can call Initialize_<instance>, and gets Status."),
		shall("03", "For each module and trigger that it manages, a supervisor can call Start_<instance>, and gets Status."),
		shall("04", "For each module and trigger that it manages, a supervisor can call Stop_<instance>, and gets Status."),
		shall("05", "For each module and trigger that it manages, a supervisor can call Shutdown_<instance>, and gets Status."),
	)
	_ = adaClause("11.4.1", "Set Service Availability (Server Side)",
		shall("01", "Set_Service_Availability, from a service ID and a boolean to a status, is offered to just those supervisors whose component has a service.").ruled(adaLost))
	_ = adaClause("11.4.2", "Get Service Availability (Client Side)",
		shall("01", "Get_Service_Availability, from Instance to Available and Status, is offered to just those supervisors whose component has a reference."))
	_ = adaClause("11.4.3", "Service ID Enumeration",
		shall("01", "Where a component has services, and only there, constants of Service_ID_Type number them from 0 in their order.").ruled(adaAside))
	_ = adaClause("11.4.4", "Reference ID Enumeration",
		shall("01", "Where a component has references, and only there, constants of Reference_ID_Type number them from 0 in their order.").ruled(adaAside))

	_ = adaClause("11.5.1", "Log_Trace Binding", shall("01", "A module can call Log_Trace with a Log."))
	_ = adaClause("11.5.2", "Log_Debug Binding", shall("01", "A module can call Log_Debug with a Log."))
	_ = adaClause("11.5.3", "Log_Info Binding", shall("01", "A module can call Log_Info with a Log."))
	_ = adaClause("11.5.4", "Log_Warning Binding", shall("01", "A module can call Log_Warning with a Log."))
	_ = adaClause("11.5.5", "Raise_Error Binding", shall("01", "A module can call Raise_Error with a Log."))
	_ = adaClause("11.5.6", "Raise_Fatal_Error Binding", shall("01", "A module can call Raise_Fatal_Error with a Log."))

	_ = adaClause("11.6.1", "Get_Relative_Local_Time",
		shall("01", "A module can call Get_Relative_Local_Time, and gets an HR_Time_Type.").
			ruled("The listing has a Status and Issue 5 has none; either form is accepted."))
	_ = adaClause("11.6.2", "Get_UTC_Time", shall("01", "A module can call Get_UTC_Time, and gets a Global_Time_Type and Status."))
	_ = adaClause("11.6.3", "Get_Absolute_System_Time", shall("01", "A module can call Get_Absolute_System_Time, and gets a Global_Time_Type and Status."))
	_ = adaClause("11.6.4", "Get_Relative_Local_Time_Resolution",
		shall("01", "A module can call Get_Relative_Local_Time_Resolution, and gets a Duration_Type.").ruled(adaDuration))
	_ = adaClause("11.6.5", "Get_UTC_Time_Resolution",
		shall("01", "A module can call Get_UTC_Time_Resolution, and gets a Duration_Type.").ruled(adaDuration))
	_ = adaClause("11.6.6", "Get_Absolute_System_Time_Resolution",
		shall("01", "A module can call Get_Absolute_System_Time_Resolution, and gets a Duration_Type.").ruled(adaDuration))

	_ = adaClause("11.7.1", "PINFO read", shall("01", "A module can call Read_<name> with Memory_Address and In_Size, and gets Out_Size and Status."))
	_ = adaClause("11.7.2", "PINFO write", shall("01", "Where a PINFO is writable, a module can call Write_<name> with Memory_Address and In_Size, and gets Status."))
	_ = adaClause("11.7.3", "PINFO seek", shall("01", "A module can call Seek_<name> with Offset and Whence, and gets New_Position and Status."))
	_ = adaClause("11.8", "Recovery Action",
		shall("01", "A Fault Handler can call Recovery_Action with an action, Asset_Id and Asset_Type, and gets Status."))
	_ = adaClause("11.9", "Save Non Volatile Context",
		shall("01", "A module can call Save_Non_Volatile_Context, with the context as an in parameter.").
			ruled("Issue 5 names the call Save_Warm_Start_Context; either name is accepted."))
	_ = adaClause("12", "External Interface",
		shall("01", "For each external operation, the package <component>_External_Interface has a procedure of that name that takes the inputs and no context."))
)
