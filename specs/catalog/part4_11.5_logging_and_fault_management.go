package catalog

var _ = clause("P4-11.5", "Logging and Fault Management",
	shall("P4-11.5-01", "A module that calls raise_fatal_error ends up IDLE.").
		ruled("The call may or may not return, and the SHUTDOWN entry point need not run."),
	shall("P4-11.5-02", "The text of raise_fatal_error is written to the log, and fault management hears of the error.").
		ruled("For an ordinary module, fault management is its supervisor."),
	shall("P4-11.5-03", "When a supervision module calls raise_fatal_error, no module of its component runs on, and its services cease to be available."),
	shall("P4-11.5-04", "When the platform's one Fault Handler calls raise_fatal_error, the modules that it watches over stop running.").
		ruled("No module is left to report the shutdown, so it is judged by modules that handled events before it and handle none after."),
	shall("P4-11.5-06", "The text of raise_error is written to the log, and fault management hears of the error.").
		ruled("For an ordinary module, fault management is its supervisor. Whether the module is then shut down is not judged."),
	shall("P4-11.5-07", "The four calls for execution information each write their text to the log, and leave the module running."),
	shall("P4-11.5-08", "No more than the first 256 characters of a text reach the log.").
		ruled("It is tried with a current_size above 256, the only way in which a module can make the cut necessary. The Ada binding's log type stops one character short, so 255 are accepted from an Ada module."),
	shall("P4-11.5-09", "A level from TRACE to WARNING is written only if the enabledLevels that apply to the module list it.").
		ruled("The mask says WARN for the level that the log calls WARNING."),
	shall("P4-11.5-10", "ERROR and FATAL texts are written whatever enabledLevels says."),
	shall("P4-11.5-11", "An enabledLevels attribute holds nothing but TRACE, DEBUG, INFO and WARN, joined by '|'.").of(Project),
	shall("P4-11.5-12", "The componentLog levels apply to each module that has no moduleLog."),
	shall("P4-11.5-13", "Nothing is masked in a component that has no componentLog."),
	shall("P4-11.5-14", "The log of a module instance holds its own texts, and not those of other instances.").
		ruled("Where logs are kept is left to the platform; the target file says how to get them."),
	shall("P4-11.5-15", "A log begins with a message, not with a heading."),
	shall("P4-11.5-16", "Each message is a line of six fields with colons between them, the last being the text."),
	shall("P4-11.5-17", "The first field is the time of writing, as \"seconds,nanoseconds\".").
		ruled("The divisor 10E9 is read as a thousand million. The nanoseconds may or may not be padded."),
	shall("P4-11.5-18", "The second field is a bare 0 or 1, and is 1 only if the first field is UTC. With 0 that is a local time since 1970.").
		ruled("A local time is within a time zone of the module's UTC or system time, or of the suite's clock."),
	shall("P4-11.5-19", "The third field is the quoted name of the level that the module used."),
	shall("P4-11.5-20", "The fourth and fifth fields name, in quotes, the node and the protection domain that the module runs in."),
	shall("P4-11.5-21", "The last field is the text that the module gave, between quotes.").
		ruled("How quotes and line breaks in a text are written is open, so none are sent."),
	shall("P4-11.5-22", "Each message is ended by a line feed, with no carriage return."),
	shall("P4-11.5-23", "The levels of a moduleLog replace those of the componentLog for that module."),
	shall("P4-11.5-24", "A module on a second node has that node's name in its log."),
	shall("P4-11.5-25", "The log names the module's own protection domain, not that of its supervisor."),
	shall("P4-11.5-26", "Each call writes a line, even one that repeats the last."),
)

var _ = clause("P4-11.5.1", "Log_Trace",
	shall("P4-11.5.1-01", "The container interface has log_trace, with one ECOA:log input and no result.").of(Binding),
)

var _ = clause("P4-11.5.2", "Log_Debug",
	shall("P4-11.5.2-01", "The container interface has log_debug, with one ECOA:log input and no result.").of(Binding),
)

var _ = clause("P4-11.5.3", "Log_Info",
	shall("P4-11.5.3-01", "The container interface has log_info, with one ECOA:log input and no result.").of(Binding),
)

var _ = clause("P4-11.5.4", "Log_Warning",
	shall("P4-11.5.4-01", "The container interface has log_warning, with one ECOA:log input and no result.").of(Binding),
)

var _ = clause("P4-11.5.5", "Raise_Error",
	shall("P4-11.5.5-01", "The container interface has raise_error, with one ECOA:log input and no result.").of(Binding),
)

var _ = clause("P4-11.5.6", "Raise_Fatal_Error",
	shall("P4-11.5.6-01", "The container interface has raise_fatal_error, with one ECOA:log input and no result.").of(Binding),
)
