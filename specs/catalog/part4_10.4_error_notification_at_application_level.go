package catalog

var _ = clause("P4-10.4", "Error notification at application level",
	shall("P4-10.4-01", "A supervisor's interface has one error notification for each of its modules, and none for a trigger.").of(Binding),
	shall("P4-10.4-02", "The supervisor's error notification says ERROR after raise_error."),
	shall("P4-10.4-03", "The supervisor's error notification says FATAL_ERROR after raise_fatal_error."),
	shall("P4-10.4-04", "An error notification activates the supervisor, unless its type has activatingErrorNotifs false: then it waits in the queue.").
		ruled("Only the metamodel describes the attribute. Part 3 9.3 says what a call that does not activate does."),
)
