package catalog

const (
	adaAside    = "The type may be declared in a package <module>_Container_Types, as Issue 5 has it for C++."
	adaDuration = "The listing's ECOA.Duration is read as Duration_Type."
)

var _ = bindingClause("P10-11.1.1.1", "Response Send",
	shall("P10-11.1.1.1-01", "A server can call <operation>_Response_Send with an ID and the outputs as in parameters, and gets a status.").ruled(adaLost),
)

var _ = bindingClause("P10-11.1.1.2", "Synchronous Request",
	shall("P10-11.1.1.2-01", "A synchronous client can call <operation>_Request_Sync with the inputs, and gets the outputs and Status."),
)

var _ = bindingClause("P10-11.1.1.3", "Asynchronous Request",
	shall("P10-11.1.1.3-01", "An asynchronous client can call <operation>_Request_Async, with ID as an out parameter before the inputs, and gets Status."),
)

var _ = bindingClause("P10-11.1.2.1", "Get Read Access",
	shall("P10-11.1.2.1-01", "A reader's <operation>_Handle_Type holds an access to the data, a timestamp and 32 bytes for the platform.").ruled(adaAside),
	shall("P10-11.1.2.1-02", "A reader can call <operation>_Get_Read_Access, and gets Data_Handle and Status."),
)

var _ = bindingClause("P10-11.1.2.2", "Release Read Access",
	shall("P10-11.1.2.2-01", "A reader can call <operation>_Release_Read_Access with Data_Handle, and gets Status."),
)

var _ = bindingClause("P10-11.1.2.3", "Get Write Access",
	shall("P10-11.1.2.3-01", "A writer can call <operation>_Get_Write_Access, and gets Status and a Data_Handle that is made like a reader's.").ruled(adaAside),
)

var _ = bindingClause("P10-11.1.2.4", "Cancel Write Access",
	shall("P10-11.1.2.4-01", "A writer can call <operation>_Cancel_Write_Access with Data_Handle, and gets Status."),
)

var _ = bindingClause("P10-11.1.2.5", "Publish Write Access",
	shall("P10-11.1.2.5-01", "A writer can call <operation>_Publish_Write_Access with Data_Handle, and gets Status."),
)

var _ = bindingClause("P10-11.1.3.1", "Send",
	shall("P10-11.1.3.1-01", "A sender can call <operation>_Send with the event's inputs, and gets nothing back.").ruled(adaLost),
)

var _ = bindingClause("P10-11.2.1", "Get Value",
	shall("P10-11.2.1-01", "A module can call Get_<property>_Value, and gets a Value of the property's type.").
		ruled("The property's name is the one in the module type, as in Part 4."),
)

var _ = bindingClause("P10-11.3.1", "Non-Supervision Container API",
	shall("P10-11.3.1-01", "An ordinary module can neither ask for nor command any instance's state."),
)

var _ = bindingClause("P10-11.3.2", "Supervision Container API",
	shall("P10-11.3.2-01", "For each module and trigger that it manages, a supervisor can call Get_Lifecycle_State_<instance>, and gets Current_State."),
	shall("P10-11.3.2-02", "For each module and trigger that it manages, a supervisor can call Initialize_<instance>, and gets Status."),
	shall("P10-11.3.2-03", "For each module and trigger that it manages, a supervisor can call Start_<instance>, and gets Status."),
	shall("P10-11.3.2-04", "For each module and trigger that it manages, a supervisor can call Stop_<instance>, and gets Status."),
	shall("P10-11.3.2-05", "For each module and trigger that it manages, a supervisor can call Shutdown_<instance>, and gets Status."),
)

var _ = bindingClause("P10-11.4.1", "Set Service Availability (Server Side)",
	shall("P10-11.4.1-01", "Set_Service_Availability, from a service ID and a boolean to a status, is offered to just those supervisors whose component has a service.").ruled(adaLost),
)

var _ = bindingClause("P10-11.4.2", "Get Service Availability (Client Side)",
	shall("P10-11.4.2-01", "Get_Service_Availability, from Instance to Available and Status, is offered to just those supervisors whose component has a reference."),
)

var _ = bindingClause("P10-11.4.3", "Service ID Enumeration",
	shall("P10-11.4.3-01", "Where a component has services, and only there, constants of Service_ID_Type number them from 0 in their order.").ruled(adaAside),
)

var _ = bindingClause("P10-11.4.4", "Reference ID Enumeration",
	shall("P10-11.4.4-01", "Where a component has references, and only there, constants of Reference_ID_Type number them from 0 in their order.").ruled(adaAside),
)

var _ = bindingClause("P10-11.5.1", "Log_Trace Binding",
	shall("P10-11.5.1-01", "A module can call Log_Trace with a Log."),
)

var _ = bindingClause("P10-11.5.2", "Log_Debug Binding",
	shall("P10-11.5.2-01", "A module can call Log_Debug with a Log."),
)

var _ = bindingClause("P10-11.5.3", "Log_Info Binding",
	shall("P10-11.5.3-01", "A module can call Log_Info with a Log."),
)

var _ = bindingClause("P10-11.5.4", "Log_Warning Binding",
	shall("P10-11.5.4-01", "A module can call Log_Warning with a Log."),
)

var _ = bindingClause("P10-11.5.5", "Raise_Error Binding",
	shall("P10-11.5.5-01", "A module can call Raise_Error with a Log."),
)

var _ = bindingClause("P10-11.5.6", "Raise_Fatal_Error Binding",
	shall("P10-11.5.6-01", "A module can call Raise_Fatal_Error with a Log."),
)

var _ = bindingClause("P10-11.6.1", "Get_Relative_Local_Time",
	shall("P10-11.6.1-01", "A module can call Get_Relative_Local_Time, and gets an HR_Time_Type.").
		ruled("The listing has a Status and Issue 5 has none; either form is accepted."),
)

var _ = bindingClause("P10-11.6.2", "Get_UTC_Time",
	shall("P10-11.6.2-01", "A module can call Get_UTC_Time, and gets a Global_Time_Type and Status."),
)

var _ = bindingClause("P10-11.6.3", "Get_Absolute_System_Time",
	shall("P10-11.6.3-01", "A module can call Get_Absolute_System_Time, and gets a Global_Time_Type and Status."),
)

var _ = bindingClause("P10-11.6.4", "Get_Relative_Local_Time_Resolution",
	shall("P10-11.6.4-01", "A module can call Get_Relative_Local_Time_Resolution, and gets a Duration_Type.").ruled(adaDuration),
)

var _ = bindingClause("P10-11.6.5", "Get_UTC_Time_Resolution",
	shall("P10-11.6.5-01", "A module can call Get_UTC_Time_Resolution, and gets a Duration_Type.").ruled(adaDuration),
)

var _ = bindingClause("P10-11.6.6", "Get_Absolute_System_Time_Resolution",
	shall("P10-11.6.6-01", "A module can call Get_Absolute_System_Time_Resolution, and gets a Duration_Type.").ruled(adaDuration),
)

var _ = bindingClause("P10-11.7.1", "PINFO read",
	shall("P10-11.7.1-01", "A module can call Read_<name> with Memory_Address and In_Size, and gets Out_Size and Status."),
)

var _ = bindingClause("P10-11.7.2", "PINFO write",
	shall("P10-11.7.2-01", "Where a PINFO is writable, a module can call Write_<name> with Memory_Address and In_Size, and gets Status."),
)

var _ = bindingClause("P10-11.7.3", "PINFO seek",
	shall("P10-11.7.3-01", "A module can call Seek_<name> with Offset and Whence, and gets New_Position and Status."),
)

var _ = bindingClause("P10-11.8", "Recovery Action",
	shall("P10-11.8-01", "A Fault Handler can call Recovery_Action with an action, Asset_Id and Asset_Type, and gets Status."),
)

var _ = bindingClause("P10-11.9", "Save Non Volatile Context",
	shall("P10-11.9-01", "A module can call Save_Non_Volatile_Context, with the context as an in parameter.").
		ruled("Issue 5 names the call Save_Warm_Start_Context; either name is accepted."),
)
