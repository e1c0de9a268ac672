package catalog

var _ = in("P3-8.3.2",
	shall("01", "A platform has a Fault Handler of its own, which is told of its errors."),
)

var _ = in("P3-8.3.2.1",
	shall("01", "An ordinary module's raise_error reaches its supervisor.").
		ruled("Part 4 11.5 lets fault management shut the module down, so only the notification is required."),
	shall("02", "An ordinary module's raise_fatal_error reaches its supervisor, and the platform shuts the module down."),
	shall("03", "A supervisor's raise_error and raise_fatal_error reach the Fault Handler."),
	shall("04", "After a supervisor's raise_fatal_error its component's services are unavailable."),
	shall("05", "After a supervisor's raise_fatal_error none of its component's modules runs."),
)

var _ = in("P3-8.3.2.2",
	shall("01", "An error that involves the only Fault Handler is dealt with by a default action of the platform.").
		unobservable("the standard does not say what the default action is"),
	shall("03", "The Fault Handler is told of errors that a container detects."),
	shall("04", "The Fault Handler detects errors of protection domains, nodes and other platforms.").
		ruled("A probe cannot break a domain or a node, so the suite judges a platform that falls silent, where the target declares a peer timeout."),
	shall("08", "Shutting a component down makes its modules IDLE without their SHUTDOWN entry points.").
		ruled("That the supervisor goes first cannot be seen, since no entry point runs."),
	shall("09", "Restarting a component shuts it down, then initializes and starts its supervisor."),
	shall("10", "The Fault Handler's context lasts from one error notification to the next."),
)

var _ = in("P4-9.4.10",
	shall("01", "The type asset_id is based on uint32.").of(Binding),
	shall("02", "The IDs of all assets are generated as the enumeration IDs in ECOA:FaultHandler.").of(Binding),
	shall("03", "An asset's label is its name after CMP_, PD_, NOD_, PF_, SOP_ or DEP_, according to its type.").of(Binding),
	shall("04", "The asset ID of a service operation derives from its ELI ID.").of(Binding),
	shall("05", "In the label of a service operation, each slash and colon becomes an underscore.").of(Binding),
	shall("06", "An error notification names its asset by the generated ID."),
)

var _ = in("P4-9.4.12",
	shall("01", "The type error_type is an enumeration on uint32 of the 22 error types, numbered from 0 in the standard's order.").of(Binding),
	shall("04", "An overflow, or an error that a supervisor raises, is reported against the component."),
	shall("06", "UNKNOWN_OPERATION is reported against the service operation."),
	shall("07", "The report of a call that is lost to a full queue has the type OVERFLOW."),
	shall("08", "The Fault Handler gets ERROR for a supervisor's raise_error, and FATAL_ERROR for its raise_fatal_error."),
	shall("09", "A request that another platform answers with UNKNOWN_OPERATION is reported with that error type.").
		ruled("Part 3 8.3.3 demands the report, and the table of error types puts this one at the client."),
	shall("10", "An asset that is lost for no known reason is reported as UNAVAILABLE.").
		ruled("The standard sets no time after which a silent platform is lost, so the suite uses the peer timeout that the target declares."),
)

var _ = in("P4-10.4",
	shall("01", "A supervisor's interface has one error notification for each of its modules, and none for a trigger.").of(Binding),
	shall("02", "The supervisor's error notification says ERROR after raise_error."),
	shall("03", "The supervisor's error notification says FATAL_ERROR after raise_fatal_error."),
)

var _ = in("P4-10.5",
	shall("01", "A Fault Handler's interface has error_notification, with an error ID, a timestamp, an asset ID, an asset type and an error type.").of(Binding),
	shall("02", "The Fault Handler is not told of what an ordinary module raises."),
	shall("04", "No two errors reach a Fault Handler with the same error ID."),
	shall("05", "An error notification is stamped with the time of detection, not that of delivery.").ruled(eventsStampClock),
	shall("06", "Two assets of one type are reported with different IDs.").
		ruled("9.4.10 makes IDs unique overall; the suite compares type and ID together."),
	shall("07", "The asset of an error notification is of a type to which its error type applies."),
)

var _ = in("P4-11.8",
	shall("01", "A Fault Handler's container interface has recovery_action, with an action, an asset ID and an asset type, and a status as result.").of(Binding),
	shall("02", "The services of a component that is shut down become unavailable."),
	shall("03", "The modules of a component that is shut down stop running, and their SHUTDOWN entry points are not called."),
	shall("04", "A restarted component has its supervisor initialized and started, and its other modules IDLE."),
	shall("05", "A cold restart leaves each module that it covers with a zeroed warm start context."),
	shall("06", "A warm restart leaves each module that it covers with its saved warm start context."),
	shall("07", "The services of supervisors in a protection domain that is shut down become unavailable."),
	shall("08", "The modules of a protection domain that is shut down stop running, and their SHUTDOWN entry points are not called."),
	shall("11", "A restarted protection domain has each of its supervisors initialized and started, and its other modules IDLE."),
	should("12", "A supervisor is notified when a recovery action on another protection domain makes one of its modules IDLE."),
	shall("13", "The shutdown of a node covers all its protection domains."),
	shall("14", "The restart of a node covers all its protection domains, in the mode that was asked for."),
	shall("15", "The shutdown of a platform covers all its nodes."),
	shall("16", "The restart of a platform covers all its nodes, in the mode that was asked for."),
	shall("17", "A change of deployment ends in a cold start of the platform's supervisors.").
		ruled("The target is the new deployment, as 9.4.10 and 9.4.11 have it, since a platform as target could not name one."),
	shall("19", "A recovery action that is carried out returns OK."),
	shall("20", "A recovery action that the platform does not carry out returns OPERATION_NOT_AVAILABLE."),
	shall("21", "A recovery action that does not apply to the type of its asset returns OPERATION_NOT_AVAILABLE."),
	shall("22", "A recovery action returns INVALID_IDENTIFIER for an ID that no asset of the given type has."),
	shall("23", "A recovery action on an asset whose last one is still in progress returns OPERATION_ALREADY_PENDING.").
		ruled("A platform may finish the first action within the call, and then accepts and carries out the second."),
)
