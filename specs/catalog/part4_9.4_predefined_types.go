package catalog

var _ = clause("P4-9.4.1", "ECOA:return_status",
	shall("P4-9.4.1-01", "ECOA:return_status has the clause's fourteen labels, numbered 0 to 13 on a base of uint32.").of(Binding),
)

var _ = clause("P4-9.4.2", "ECOA:hr_time",
	shall("P4-9.4.2-01", "ECOA:hr_time is a record of two uint32 fields, seconds and then nanoseconds.").of(Binding),
	shall("P4-9.4.2-02", "A relative local time has less than a whole second in its nanoseconds field.").ruled("Zero seconds are legal."),
)

var _ = clause("P4-9.4.3", "ECOA:global_time",
	shall("P4-9.4.3-01", "ECOA:global_time is a record of two uint32 fields, seconds and then nanoseconds.").of(Binding),
	shall("P4-9.4.3-02", "A UTC or absolute system time has less than a whole second in its nanoseconds field.").ruled("Zero seconds are legal."),
)

var _ = clause("P4-9.4.4", "ECOA:duration",
	shall("P4-9.4.4-01", "ECOA:duration is a record of two uint32 fields, seconds and then nanoseconds.").of(Binding),
	shall("P4-9.4.4-02", "A duration that the platform gives has less than a whole second in its nanoseconds field.").ruled("Zero seconds are legal."),
)

var _ = clause("P4-9.4.5", "ECOA:timestamp",
	shall("P4-9.4.5-01", "ECOA:timestamp is a record of two uint32 fields, seconds and then nanoseconds.").of(Binding),
	shall("P4-9.4.5-02", "An operation's timestamp is a reading of a global clock, with less than a whole second in its nanoseconds field.").
		ruled("The clock may be the absolute system time or UTC, and is not compared with the suite's."),
)

var _ = clause("P4-9.4.6", "ECOA:log",
	shall("P4-9.4.6-01", "ECOA:log holds a varying number of char8, 256 at most.").of(Binding).
		ruled("In Ada, whose size type stops one short, 255 are enough."),
)

var _ = clause("P4-9.4.7", "ECOA:module_states_type",
	shall("P4-9.4.7-01", "ECOA:module_states_type numbers IDLE, READY and RUNNING from 0, on a base of uint32.").of(Binding),
)

var _ = clause("P4-9.4.8", "ECOA:module_error_type",
	shall("P4-9.4.8-01", "ECOA:module_error_type numbers ERROR and FATAL_ERROR from 0, on a base of uint32.").of(Binding),
)

var _ = clause("P4-9.4.9", "ECOA:error_id",
	shall("P4-9.4.9-01", "ECOA:error_id is a simple type on a base of uint32.").of(Binding),
)

var _ = clause("P4-9.4.10", "ECOA:asset_id",
	shall("P4-9.4.10-01", "The type asset_id is based on uint32.").of(Binding),
	shall("P4-9.4.10-02", "The IDs of all assets are generated as the enumeration IDs in ECOA:FaultHandler.").of(Binding),
	shall("P4-9.4.10-03", "An asset's label is its name after CMP_, PD_, NOD_, PF_, SOP_ or DEP_, according to its type.").of(Binding),
	shall("P4-9.4.10-04", "The asset ID of a service operation derives from its ELI ID.").of(Binding),
	shall("P4-9.4.10-05", "In the label of a service operation, each slash and colon becomes an underscore.").of(Binding),
	shall("P4-9.4.10-06", "An error notification names its asset by the generated ID."),
)

var _ = clause("P4-9.4.11", "ECOA:asset_type",
	shall("P4-9.4.11-01", "ECOA:asset_type numbers COMPONENT, PROTECTION_DOMAIN, NODE, PLATFORM, SERVICE and DEPLOYMENT from 0, on a base of uint32.").of(Binding),
)

var _ = clause("P4-9.4.12", "ECOA:error_type",
	shall("P4-9.4.12-01", "The type error_type is an enumeration on uint32 of the 22 error types, numbered from 0 in the standard's order.").of(Binding),
	shall("P4-9.4.12-04", "An overflow, or an error that a supervisor raises, is reported against the component."),
	shall("P4-9.4.12-06", "UNKNOWN_OPERATION is reported against the service operation."),
	shall("P4-9.4.12-07", "The report of a call that is lost to a full queue has the type OVERFLOW."),
	shall("P4-9.4.12-08", "The Fault Handler gets ERROR for a supervisor's raise_error, and FATAL_ERROR for its raise_fatal_error."),
	shall("P4-9.4.12-09", "A request that another platform answers with UNKNOWN_OPERATION is reported with that error type.").
		ruled("Part 3 8.3.3 demands the report, and the table of error types puts this one at the client."),
	shall("P4-9.4.12-10", "An asset that is lost for no known reason is reported as UNAVAILABLE.").
		ruled("The standard sets no time after which a silent platform is lost, so the suite uses the peer timeout that the target declares."),
	shall("P4-9.4.12-11", "No error is reported against a component whose calls all succeed, and whose operations break no declared limit.").
		ruled("Each error type has a meaning, so a report without that cause is false. A component that is restarted may be called UNAVAILABLE."),
	shall("P4-9.4.12-12", "Operations that keep to their quality of service draw no OPERATION_OVERRATED, OPERATION_UNDERRATED or DEADLINE_VIOLATION.").
		ruled("Monitoring is optional (Part 3 10.3). The rates are kept on each wire and on all together, and are not judged while the service is unavailable."),
	shall("P4-9.4.12-13", "OPERATION_OVERRATED is reported against the operation that was called too often, on the wire that carried the calls.").
		ruled("Monitoring is optional (Part 3 10.3). The service's other wires may be named too."),
)

var _ = clause("P4-9.4.13", "ECOA:recovery_action_type",
	shall("P4-9.4.13-01", "ECOA:recovery_action_type numbers SHUTDOWN, COLD_RESTART, WARM_RESTART and CHANGE_DEPLOYMENT from 0, on a base of uint32.").of(Binding),
)

var _ = clause("P4-9.4.14", "ECOA:pinfo_filename",
	shall("P4-9.4.14-01", "ECOA:pinfo_filename holds a varying number of char8, 256 at most.").of(Binding).
		ruled("The Ada binding (Issue 4) lacks the type, so it is optional there."),
)

var _ = clause("P4-9.4.15", "ECOA:seek_whence_type",
	shall("P4-9.4.15-01", "ECOA:seek_whence_type numbers SEEK_SET, SEEK_CUR and SEEK_END from 0, on a base of uint32.").of(Binding).
		ruled("In C++ the labels have the prefix ECOA_, as Part 9 gives them."),
)
