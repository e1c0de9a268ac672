package catalog

var _ = clause("P4-14", "Trigger Instances",
	shall("P4-14-01", "A trigger names no module type, and is linked only as the sender of an event that has no parameters.").of(Project),
)

var _ = clause("P4-14.1", "XML definitions of Trigger Instance and associated links",
	shall("P4-14.1-01", "Each link that has a trigger as a sender gives it a period, as a number of seconds.").of(Project),
	shall("P4-14.1-02", "A trigger sends one event in each period while it is RUNNING, and none in another state."),
)
