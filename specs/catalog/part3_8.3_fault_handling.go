package catalog

var _ = clause("P3-8.3.2", "Error Propagation and Recovery Actions",
	shall("P3-8.3.2-01", "A platform has a Fault Handler of its own, which is told of its errors."),
)

var _ = clause("P3-8.3.2.1", "Application Errors Propagation and Recovery Actions",
	shall("P3-8.3.2.1-01", "An ordinary module's raise_error reaches its supervisor.").
		ruled("Part 4 11.5 lets fault management shut the module down, so only the notification is required."),
	shall("P3-8.3.2.1-02", "An ordinary module's raise_fatal_error reaches its supervisor, and the platform shuts the module down."),
	shall("P3-8.3.2.1-03", "A supervisor's raise_error and raise_fatal_error reach the Fault Handler."),
	shall("P3-8.3.2.1-04", "After a supervisor's raise_fatal_error its component's services are unavailable."),
	shall("P3-8.3.2.1-05", "After a supervisor's raise_fatal_error none of its component's modules runs."),
	shall("P3-8.3.2.1-06", "A supervisor's raise_fatal_error also shuts down its modules in other protection domains."),
	shall("P3-8.3.2.1-07", "A busy supervisor is told of every error that was raised meanwhile, even of several by one module."),
)

var _ = clause("P3-8.3.2.2", "Infrastructure Errors propagation and Recovery Actions",
	shall("P3-8.3.2.2-01", "An error that involves the only Fault Handler is dealt with by a default action of the platform.").
		unobservable("the standard does not say what the default action is"),
	shall("P3-8.3.2.2-03", "The Fault Handler is told of errors that a container detects."),
	shall("P3-8.3.2.2-04", "The Fault Handler detects each loss of another platform.").
		ruled("The suite judges a platform that falls silent, where the target declares a peer timeout."),
	shall("P3-8.3.2.2-08", "Shutting a component down makes its modules IDLE without their SHUTDOWN entry points.").
		ruled("That the supervisor goes first cannot be seen, since no entry point runs."),
	shall("P3-8.3.2.2-09", "Restarting a component shuts it down, then initializes and starts its supervisor."),
	shall("P3-8.3.2.2-10", "The Fault Handler's context lasts from one error notification to the next."),
	shall("P3-8.3.2.2-11", "The Fault Handler detects errors of protection domains and nodes.").
		unobservable("a portable probe cannot break a protection domain or a node"),
)

var _ = clause("P3-8.3.3", "Operations and faults",
	shall("P3-8.3.3-01", "The call that sends an event has no result.").of(Binding),
	shall("P3-8.3.3-02", "RESOURCE_NOT_AVAILABLE is reported when a container cannot send an event or a request.").unobservable(requestsNoExhaustion),
	shall("P3-8.3.3-03", "The Fault Handler hears of an event or a request for which the receiver has no room.").
		ruled("The clause names OPERATION_NOT_AVAILABLE, which Part 4 9.4.12 does not have as an error type. A full queue is OVERFLOW."),
	shall("P3-8.3.3-04", "UNKNOWN_OPERATION is reported for an operation ID that is not known.").
		ruled("It is tested with requests, since Part 6 defines no answer to an unknown event. The client's or the server's platform may report it."),
	shall("P3-8.3.3-05", "A request that times out gives its client NO_RESPONSE and no other code."),
	shall("P3-8.3.3-06", "A response with an ID that belongs to no open request gets INVALID_IDENTIFIER."),
	shall("P3-8.3.3-07", "RESOURCE_NOT_AVAILABLE is reported when a container cannot send a response.").unobservable(requestsNoExhaustion),
	shall("P3-8.3.3-08", "The Fault Handler hears of a response that its client can no longer take.").
		ruled("Part 4 9.4.12 has no error type OPERATION_NOT_AVAILABLE, so any is accepted. The case tested is a client that has timed out, unless the server is told that the ID is no longer valid."),
	shall("P3-8.3.3-09", "OVERFLOW is reported when a request finds its server at maxConcurrentRequests.").
		ruled("It may wait on its link, so the report is due once that is full too."),
	shall("P3-8.3.3-11", "Every call on versioned data answers a null handle with INVALID_HANDLE."),
	shall("P3-8.3.3-12", "Access to data that was never written is not reported as a fault."),
	shall("P3-8.3.3-13", "RESOURCE_NOT_AVAILABLE is reported when a call on versioned data can get no memory slot.").
		ruled("The case tested is a get beyond maxVersions. The caller gets that status too, as Part 4 says."),
	shall("P3-8.3.3-14", "Cancel_Write_Access causes no report to the Fault Handler."),
)
