package catalog

var _ = clause("P3-8.1", "Lifecycle",
	shall("P3-8.1-01", "The state of a module instance is IDLE, READY or RUNNING, and nothing else."),
	shall("P3-8.1-02", "Commanded to INITIALIZE while IDLE, a module runs its INITIALIZE entry point and ends up READY."),
	shall("P3-8.1-03", "Commanded to INITIALIZE while READY, a module runs its REINITIALIZE entry point and stays READY."),
	shall("P3-8.1-04", "Commanded to INITIALIZE while RUNNING, a module runs its REINITIALIZE entry point and ends up READY."),
	shall("P3-8.1-05", "After raise_fatal_error the calling module is IDLE.").
		ruled("The call need not return, and the SHUTDOWN entry point and the lifecycle notification are optional."),
	shall("P3-8.1-06", "A supervisor's container interface has the four lifecycle commands for every other module instance.").of(Binding),
	shall("P3-8.1-07", "A module that calls raise_fatal_error while it is being initialized is IDLE, and can be initialized again."),
	shall("P3-8.1-08", "Commands, states, notifications and errors are the same for a module in another protection domain than its supervisor."),
)

var _ = clause("P3-8.1.1", "Module Startup",
	shall("P3-8.1.1-01", "Start-up leaves each module instance IDLE until it is commanded."),
)

var _ = clause("P3-8.1.2", "Supervision Module Startup",
	shall("P3-8.1.2-01", "No supervisor is initialized until every module instance is IDLE.").
		unobservable("a module runs no code before it is initialized, and one that is not yet IDLE has no state to ask for"),
	shall("P3-8.1.2-02", "At start-up a supervisor's INITIALIZE entry point runs, and then its START entry point."),
)

var _ = clause("P3-8.1.3", "Non-Supervision Module Startup",
	shall("P3-8.1.3-01", "The platform leaves it to the supervisor to initialize and start the other modules."),
	shall("P3-8.1.3-02", "The supervisor is notified of a commanded transition only after its entry point, and the new state then holds.").
		ruled("Part 4 10.2.1 puts the change of state before the entry point, so the state is checked only at the notification."),
	shall("P3-8.1.3-03", "The notification of a transition comes after what its entry point sent to the supervisor.").
		ruled("It is not judged where the platform's events are slower than its notifications anyway."),
)

var _ = clause("P3-8.1.4", "Module Run-time Behaviour",
	shall("P3-8.1.4-01", "A command that is no transition from the current state calls no entry point and changes no state.").
		ruled("The legal transitions are those that the text lists; all others are taken as illegal."),
	shall("P3-8.1.4-03", "A lifecycle command is carried out with no other operation to wake the module."),
	shall("P3-8.1.4-04", "An entry point that is under way completes before STOP, SHUTDOWN or INITIALIZE takes effect."),
	shall("P3-8.1.4-05", "Calls that already wait in the queue run before a later STOP, SHUTDOWN or INITIALIZE."),
	shall("P3-8.1.4-06", "A call that arrives during the START entry point is run once that has returned."),
	shall("P3-8.1.4-08", "Calls that were queued behind STOP or INITIALIZE take up no queue place once the module runs again.").
		ruled("They may be dropped, or run after the next START."),
)

var _ = clause("P3-8.1.5", "Module Shutdown",
	shall("P3-8.1.5-01", "The SHUTDOWN entry point is followed by the IDLE state."),
	shall("P3-8.1.5-02", "Calls still queued when a module becomes IDLE are never run."),
	shall("P3-8.1.5-03", "Versioned data handles that a module holds are released when it becomes IDLE."),
	shall("P3-8.1.5-04", "A module that becomes IDLE, however often and in whichever way, gets back its queue places, data handles and request slots.").
		ruled("Requests that a module has made or taken count among the resources that the infrastructure frees."),
	shall("P3-8.1.5-05", "A module that becomes IDLE takes nothing with it from the triggers of its component, or from another component."),
)
