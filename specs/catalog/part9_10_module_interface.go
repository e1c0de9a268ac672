package catalog

var _ = bindingClause("P9-10.1.1.1", "Request Received",
	shall("P9-10.1.1.1-01", "A server's <operation>__request_received takes a uint32 ID and then the inputs."),
)

var _ = bindingClause("P9-10.1.1.2", "Response received",
	shall("P9-10.1.1.2-01", "An asynchronous client's <operation>__response_received takes a uint32 ID, a status and then the outputs, passed as inputs."),
)

var _ = bindingClause("P9-10.1.2", "Versioned Data Updated",
	shall("P9-10.1.2-01", "A notified reader's <operation>__updated takes a status and a reference to a handle.").ruled(cppUnderscores),
)

var _ = bindingClause("P9-10.1.3", "Event Received",
	shall("P9-10.1.3-01", "A receiver's <operation>__received takes the event's inputs."),
)

var _ = bindingClause("P9-10.2.1", "Generic Module API",
	shall("P9-10.2.1-01", "INITIALIZE__received is an entry point with no parameter and no result."),
	shall("P9-10.2.1-02", "START__received is an entry point with no parameter and no result."),
	shall("P9-10.2.1-03", "STOP__received is an entry point with no parameter and no result."),
	shall("P9-10.2.1-04", "SHUTDOWN__received is an entry point with no parameter and no result."),
	shall("P9-10.2.1-05", "REINITIALIZE__received is an entry point with no parameter and no result."),
)

var _ = bindingClause("P9-10.2.2", "Supervision Module API",
	shall("P9-10.2.2-01", "For each module and trigger that it manages, a supervisor has lifecycle_notification__<instance>, which takes two states.").
		ruled("It is not demanded of a module type that switches these notifications off."),
)

var _ = bindingClause("P9-10.3.1", "Service Availability Changed",
	shall("P9-10.3.1-01", "service_availability_changed, with a reference_id and a boolean8, is in just those supervisors whose component has a reference."),
)

var _ = bindingClause("P9-10.3.2", "Service Provider Changed",
	shall("P9-10.3.2-01", "service_provider_changed, with a reference_id, is in just those supervisors whose component has a reference."),
)

var _ = bindingClause("P9-10.4", "Error_notification at application level",
	shall("P9-10.4-01", "For each module that it manages, and for no trigger, a supervisor has error_notification__<instance>, which takes a module_error_type."),
)

var _ = bindingClause("P9-10.5", "Error_notification at Fault Handler level",
	shall("P9-10.5-01", "A Fault Handler's error_notification takes an error ID, a reference to a const timestamp, an asset ID, an asset type and an error type."),
)
