package catalog

var _ = clause("P4-11.3.1", "Generic Module API",
	shall("P4-11.3.1-01", "The container interface of an ordinary module offers no lifecycle operation.").of(Binding),
)

var _ = clause("P4-11.3.2", "Supervision Module API",
	shall("P4-11.3.2-01", "A supervisor's container interface has get_lifecycle_state and the four commands for each of its modules, triggers and dynamic triggers.").of(Binding),
	shall("P4-11.3.2-02", "get_lifecycle_state gives the state that the instance is in."),
	shall("P4-11.3.2-03", "A command that is a transition from the current state returns OK."),
	shall("P4-11.3.2-04", "A command that is no transition from the current state returns INVALID_TRANSITION.").
		ruled("Part 3 8.1.4 has it reported as a fault; the suite requires the status and allows the report."),
	shall("P4-11.3.2-05", "A command for an instance whose last command is not yet complete is refused with PENDING_STATE_TRANSITION.").
		ruled("The limit may be for each instance or for each supervisor, so the suite commands one instance twice."),
)
