package catalog

const (
	timePrecision = "The precision is left to the system, so clocks may differ by the lateness allowance."
	timeOwnWord   = "The suite cannot put a clock in this state, so it is judged only where the platform reports it."
	timeWritable  = "The output is writable, as in the C++ binding, although the prototype marks it const."
)

var _ = in("P3-13",
	shall("01", "Modules on different computing nodes read the same absolute system time.").ruled(timePrecision),
)

var _ = in("P4-9.4.2",
	shall("01", "ECOA:hr_time is a record of two uint32 fields, seconds and then nanoseconds.").of(Binding),
	shall("02", "A relative local time has less than a whole second in its nanoseconds field.").ruled("Zero seconds are legal."),
)

var _ = in("P4-9.4.3",
	shall("01", "ECOA:global_time is a record of two uint32 fields, seconds and then nanoseconds.").of(Binding),
	shall("02", "A UTC or absolute system time has less than a whole second in its nanoseconds field.").ruled("Zero seconds are legal."),
)

var _ = in("P4-9.4.4",
	shall("01", "ECOA:duration is a record of two uint32 fields, seconds and then nanoseconds.").of(Binding),
	shall("02", "A duration that the platform gives has less than a whole second in its nanoseconds field.").ruled("Zero seconds are legal."),
)

var _ = in("P4-9.4.5",
	shall("01", "ECOA:timestamp is a record of two uint32 fields, seconds and then nanoseconds.").of(Binding),
	shall("02", "An operation's timestamp is a reading of a global clock, with less than a whole second in its nanoseconds field.").
		ruled("The clock may be the absolute system time or UTC, and is not compared with the suite's."),
)

var _ = in("P4-11.6",
	shall("01", "The container interface has get_relative_local_time, get_UTC_time and get_absolute_system_time.").of(Binding),
	shall("02", "The relative local time is the node's running time, not a date.").
		ruled("The suite does not know when the node started, and accepts any running time of up to 20 years."),
	shall("03", "Modules in different protection domains read the same absolute system time.").
		ruled("It need not be UTC. "+timePrecision),
	shall("04", "A synchronised UTC time has its zero at the beginning of 1970.").
		ruled("The suite's own clock may be off, so only a difference of more than a year counts as another epoch."),
	shall("05", "Each clock that the platform has reports a resolution above zero, and moves in steps that are no smaller."),
)

var _ = in("P4-11.6.1",
	shall("01", "Get_Relative_Local_Time gives a time that keeps pace with real time.").
		ruled("The call has no status, although the Ada binding gives it one."),
)

var _ = in("P4-11.6.2",
	shall("01", "Get_UTC_Time gives one of its three statuses, and with OK a time that keeps pace with real time."),
	shall("02", "With CLOCK_UNSYNCHRONIZED, Get_UTC_Time still gives a running time.").ruled(timeOwnWord),
	shall("03", "With OPERATION_NOT_AVAILABLE, Get_UTC_Time sets both fields of the time to zero.").ruled(timeOwnWord),
)

var _ = in("P4-11.6.3",
	shall("01", "Get_Absolute_System_Time gives one of its two statuses, and with OK a time that keeps pace with real time."),
	shall("02", "With CLOCK_UNSYNCHRONIZED, Get_Absolute_System_Time still gives a running time.").ruled(timeOwnWord),
)

var _ = in("P4-11.6.4",
	shall("01", "The container interface has get_relative_local_time_resolution, with one ECOA:duration output.").of(Binding).ruled(timeWritable),
)

var _ = in("P4-11.6.5",
	shall("01", "The container interface has get_UTC_time_resolution, with one ECOA:duration output.").of(Binding).ruled(timeWritable),
	shall("02", "A platform that has no UTC reports zero as its resolution.").ruled(timeOwnWord),
)

var _ = in("P4-11.6.6",
	shall("01", "The container interface has get_absolute_system_time_resolution, with one ECOA:duration output.").of(Binding).ruled(timeWritable),
)
