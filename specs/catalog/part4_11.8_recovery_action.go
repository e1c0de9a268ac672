package catalog

var _ = clause("P4-11.8", "Recovery Action",
	shall("P4-11.8-01", "A Fault Handler's container interface has recovery_action, with an action, an asset ID and an asset type, and a status as result.").of(Binding),
	shall("P4-11.8-02", "The services of a component that is shut down become unavailable."),
	shall("P4-11.8-03", "The modules of a component that is shut down stop running, and their SHUTDOWN entry points are not called."),
	shall("P4-11.8-04", "A restarted component has its supervisor initialized and started, and its other modules IDLE."),
	shall("P4-11.8-05", "A cold restart leaves each module that it covers with a zeroed warm start context."),
	shall("P4-11.8-06", "A warm restart leaves each module that it covers with its saved warm start context."),
	shall("P4-11.8-07", "The services of supervisors in a protection domain that is shut down become unavailable."),
	shall("P4-11.8-08", "The modules of a protection domain that is shut down stop running, and their SHUTDOWN entry points are not called."),
	shall("P4-11.8-11", "A restarted protection domain has each of its supervisors initialized and started, and its other modules IDLE."),
	should("P4-11.8-12", "A supervisor is notified when a recovery action on another protection domain makes one of its modules IDLE."),
	shall("P4-11.8-13", "The shutdown of a node covers all its protection domains."),
	shall("P4-11.8-14", "The restart of a node covers all its protection domains, in the mode that was asked for."),
	shall("P4-11.8-15", "The shutdown of a platform covers all its nodes."),
	shall("P4-11.8-16", "The restart of a platform covers all its nodes, in the mode that was asked for."),
	shall("P4-11.8-17", "A change of deployment ends in a cold start of the platform's supervisors.").
		ruled("The target is the new deployment, as 9.4.10 and 9.4.11 have it, since a platform as target could not name one."),
	shall("P4-11.8-19", "A recovery action that is carried out returns OK."),
	shall("P4-11.8-20", "A recovery action that the platform does not carry out returns OPERATION_NOT_AVAILABLE.").
		ruled("One such action is the restart of another platform, which is beyond any Fault Handler (Part 3 8.3.2). That may also count as an unknown asset."),
	shall("P4-11.8-21", "A recovery action that does not apply to the type of its asset returns OPERATION_NOT_AVAILABLE."),
	shall("P4-11.8-22", "A recovery action returns INVALID_IDENTIFIER for an ID that no asset of the given type has."),
	shall("P4-11.8-23", "A recovery action on an asset whose last one is still in progress returns OPERATION_ALREADY_PENDING.").
		ruled("A platform may finish the first action within the call, and then accepts and carries out the second."),
	shall("P4-11.8-24", "Each recovery action stops the triggers, delays and queued calls in its asset, and frees the handles and request slots there."),
	shall("P4-11.8-25", "Outside its asset, a recovery action leaves triggers, delays, queued calls, open requests, data handles and saved contexts as they are."),
	shall("P4-11.8-26", "After a restart, the services of the asset are unavailable until their supervisors offer them again."),
	shall("P4-11.8-27", "After a change of deployment, modules run where the new deployment puts them, also when the platform is then restarted.").
		ruled("The log shows a module's protection domain."),
	shall("P4-11.8-28", "The restart of a component covers its modules in every protection domain."),
)
