package catalog

var _ = clause("P3-10", "Service Availability",
	shall("P3-10-01", "Each service of a component has an availability of its own, which its supervisor sets."),
	shall("P3-10-02", "A component's service can be available while a service that it requires is not."),
)

var _ = clause("P3-10.1", "Initialisation",
	shall("P3-10.1-01", "No service is available before its supervisor has said so."),
	shall("P3-10.1-02", "Requirers learn of a service once its provider has made it available."),
)

var _ = clause("P3-10.2", "Assembly Schema",
	shall("P3-10.2-01", "An operation reaches no component that the assembly does not wire to its sender."),
	shall("P3-10.2-02", "References with one provider and references with several work side by side."),
)

var _ = clause("P3-10.2.1", "Service Links and Ranks",
	shall("P3-10.2.1-01", "Each wire leads from one reference to one service, and carries a rank.").of(Project),
	shall("P3-10.2.1-02", "No two wires of a reference share a rank if its service has data or requests.").of(Project),
)

var _ = clause("P3-10.3", "Dynamic Service Availability",
	shall("P3-10.3-01", "When a supervisor is no longer RUNNING, none of its component's services is available."),
	shall("P3-10.3-02", "When a supervisor is no longer RUNNING, the other modules of its component stop handling operations."),
	shall("P3-10.3-03", "Once the active provider is lost, the events of the next in rank are delivered."),
	shall("P3-10.3-04", "Once the active provider is lost, the next in rank gets the requirer's events."),
	shall("P3-10.3-05", "Once the active provider is lost, the next in rank serves the requests."),
	shall("P3-10.3-06", "Once the active provider is lost, readers get what the next in rank publishes."),
	shall("P3-10.3-07", "A switch from one provider to another is notified to the requirer's supervisor.").
		ruled("The first provider may count as a change or not, and a switch may also toggle the availability."),
	shall("P3-10.3-08", "The loss of the last provider is notified to the requirer's supervisor."),
	shall("P3-10.3-09", "A busy supervisor is told of the switch or the loss of provider of each of its references."),
)
