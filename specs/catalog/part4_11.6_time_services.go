package catalog

const (
	timeOwnWord  = "The suite cannot put a clock in this state, so it is judged only where the platform reports it."
	timeWritable = "The output is writable, as in the C++ binding, although the prototype marks it const."
)

var _ = clause("P4-11.6", "Time Services",
	shall("P4-11.6-01", "The container interface has get_relative_local_time, get_UTC_time and get_absolute_system_time.").of(Binding),
	shall("P4-11.6-02", "The relative local time is the node's running time, not a date.").
		ruled("The suite does not know when the node started, and accepts any running time of up to 20 years."),
	shall("P4-11.6-03", "Modules in different protection domains read the same absolute system time.").
		ruled("It need not be UTC. "+timePrecision),
	shall("P4-11.6-04", "A synchronised UTC time has its zero at the beginning of 1970.").
		ruled("The suite's own clock may be off, so only a difference of more than a year counts as another epoch."),
	shall("P4-11.6-05", "Each clock that the platform has reports a resolution above zero, and moves in steps that are no smaller."),
)

var _ = clause("P4-11.6.1", "Get_Relative_Local_Time",
	shall("P4-11.6.1-01", "Get_Relative_Local_Time gives a time that keeps pace with real time.").
		ruled("The call has no status, although the Ada binding gives it one."),
	shall("P4-11.6.1-02", "The relative local time is the node's, and runs on through the restart of a component or a protection domain."),
)

var _ = clause("P4-11.6.2", "Get_UTC_Time",
	shall("P4-11.6.2-01", "Get_UTC_Time gives one of its three statuses, and with OK a time that keeps pace with real time."),
	shall("P4-11.6.2-02", "With CLOCK_UNSYNCHRONIZED, Get_UTC_Time still gives a running time.").ruled(timeOwnWord),
	shall("P4-11.6.2-03", "With OPERATION_NOT_AVAILABLE, Get_UTC_Time sets both fields of the time to zero.").ruled(timeOwnWord),
)

var _ = clause("P4-11.6.3", "Get_Absolute_System_Time",
	shall("P4-11.6.3-01", "Get_Absolute_System_Time gives one of its two statuses, and with OK a time that keeps pace with real time."),
	shall("P4-11.6.3-02", "With CLOCK_UNSYNCHRONIZED, Get_Absolute_System_Time still gives a running time.").ruled(timeOwnWord),
)

var _ = clause("P4-11.6.4", "Get_Relative_Local_Time_Resolution",
	shall("P4-11.6.4-01", "The container interface has get_relative_local_time_resolution, with one ECOA:duration output.").of(Binding).ruled(timeWritable),
)

var _ = clause("P4-11.6.5", "Get_UTC_Time_Resolution",
	shall("P4-11.6.5-01", "The container interface has get_UTC_time_resolution, with one ECOA:duration output.").of(Binding).ruled(timeWritable),
	shall("P4-11.6.5-02", "A platform that has no UTC reports zero as its resolution.").ruled(timeOwnWord),
)

var _ = clause("P4-11.6.6", "Get_Absolute_System_Time_Resolution",
	shall("P4-11.6.6-01", "The container interface has get_absolute_system_time_resolution, with one ECOA:duration output.").of(Binding).ruled(timeWritable),
)
