package catalog

var _ = bindingClause("P10-10.1.1.1", "Request Received",
	shall("P10-10.1.1.1-01", "A server has <operation>_Request_Received, which takes an ID and then the inputs.").ruled(adaLost),
)

var _ = bindingClause("P10-10.1.1.2", "Response received",
	shall("P10-10.1.1.2-01", "An asynchronous client has <operation>_Response_Received, which takes an ID, a status and then the outputs, all as in parameters.").ruled(adaLost),
)

var _ = bindingClause("P10-10.1.2", "Versioned Data Updated",
	shall("P10-10.1.2-01", "A notified reader has <operation>_Updated, which takes Status and Data_Handle."),
)

var _ = bindingClause("P10-10.1.3", "Event Received",
	shall("P10-10.1.3-01", "A receiver has <operation>_Received, which takes the event's inputs."),
)

var _ = bindingClause("P10-10.2.1.1", "Initialize_Received",
	shall("P10-10.2.1.1-01", "INITIALIZE_Received is an entry point that takes the context alone."),
)

var _ = bindingClause("P10-10.2.1.2", "Start_Received",
	shall("P10-10.2.1.2-01", "START_Received is an entry point that takes the context alone."),
)

var _ = bindingClause("P10-10.2.1.3", "Stop_Received",
	shall("P10-10.2.1.3-01", "STOP_Received is an entry point that takes the context alone."),
)

var _ = bindingClause("P10-10.2.1.4", "Shutdown_Received",
	shall("P10-10.2.1.4-01", "SHUTDOWN_Received is an entry point that takes the context alone."),
)

var _ = bindingClause("P10-10.2.1.5", "Reinitialize_Received",
	shall("P10-10.2.1.5-01", "REINITIALIZE_Received is an entry point that takes the context alone."),
)

var _ = bindingClause("P10-10.2.2", "Supervision Module API",
	shall("P10-10.2.2-01", "For each module and trigger that it manages, a supervisor has Lifecycle_Notification_<instance>, which takes two states.").ruled(adaLost),
)

var _ = bindingClause("P10-10.3.1", "Service Availability Changed",
	shall("P10-10.3.1-01", "Service_Availability_Changed, with a reference ID and a boolean, exists in just those supervisors whose component has a reference.").ruled(adaLost),
)

var _ = bindingClause("P10-10.3.2", "Service Provider Changed",
	shall("P10-10.3.2-01", "Service_Provider_Changed, with a reference ID, exists in just those supervisors whose component has a reference.").ruled(adaLost),
)

var _ = bindingClause("P10-10.4", "Error_notification binding at application level",
	shall("P10-10.4-01", "For each module that it manages, a supervisor has Error_Notification_<instance>, which takes a Module_Error_Type.").ruled(adaLost),
)

var _ = bindingClause("P10-10.5", "Error_notification binding at Fault Handler level",
	shall("P10-10.5-01", "A Fault Handler's Error_Notification takes an error ID, a timestamp, an asset ID, an asset type and an error type.").ruled(adaLost),
)
