package catalog

var _ = in("P3-8.1",
	shall("01", "The state of a module instance is IDLE, READY or RUNNING, and nothing else."),
	shall("02", "Commanded to INITIALIZE while IDLE, a module runs its INITIALIZE entry point and ends up READY."),
	shall("03", "Commanded to INITIALIZE while READY, a module runs its REINITIALIZE entry point and stays READY."),
	shall("04", "Commanded to INITIALIZE while RUNNING, a module runs its REINITIALIZE entry point and ends up READY."),
	shall("05", "After raise_fatal_error the calling module is IDLE.").
		ruled("The call need not return, and the SHUTDOWN entry point and the lifecycle notification are optional."),
	shall("06", "A supervisor's container interface has the four lifecycle commands for every other module instance.").of(Binding),
)

var _ = in("P3-8.1.1",
	shall("01", "Start-up leaves each module instance IDLE until it is commanded."),
)

var _ = in("P3-8.1.2",
	shall("01", "No supervisor is initialized until every module instance is IDLE.").
		unobservable("a module runs no code before it is initialized, and one that is not yet IDLE has no state to ask for"),
	shall("02", "At start-up a supervisor's INITIALIZE entry point runs, and then its START entry point."),
)

var _ = in("P3-8.1.3",
	shall("01", "The platform leaves it to the supervisor to initialize and start the other modules."),
	shall("02", "The supervisor is notified of a commanded transition only after its entry point, and the new state then holds.").
		ruled("Part 4 10.2.1 puts the change of state before the entry point, so the state is checked only at the notification."),
)

var _ = in("P3-8.1.4",
	shall("01", "A command that is no transition from the current state calls no entry point and changes no state.").
		ruled("The legal transitions are those that the text lists; all others are taken as illegal."),
	shall("03", "A lifecycle command is carried out with no other operation to wake the module."),
	shall("04", "An entry point that is under way completes before STOP, SHUTDOWN or INITIALIZE takes effect."),
	shall("05", "Calls that already wait in the queue run before a later STOP, SHUTDOWN or INITIALIZE."),
	shall("06", "A call that arrives during the START entry point is run once that has returned."),
)

var _ = in("P3-8.1.5",
	shall("01", "The SHUTDOWN entry point is followed by the IDLE state."),
	shall("02", "Calls still queued when a module becomes IDLE are never run."),
	shall("03", "Versioned data handles that a module holds are released when it becomes IDLE."),
)

var _ = in("P3-8.4",
	shall("01", "Each module instance has a user context of its own, which lasts from one entry point to the next."),
	shall("02", "The INITIALIZE and REINITIALIZE entry points find the user context zeroed.").
		ruled("Not required of C++ modules, whose constructor fills the context (Part 9 8.1)."),
	shall("03", "A module finds its warm start context again after an INITIALIZE command.").
		ruled("The live or the last saved value may be kept, so the suite saves just before."),
	shall("04", "A warm start context is saved whole or not at all.").
		unobservable("it takes a loss of power in the middle of a save"),
	shall("05", "A module is given no error when its warm start context cannot be saved.").
		unobservable("a probe cannot make the storage fail, and the call has no status"),
	shall("07", "The saved warm start context is zero after power-up and after a cold restart."),
	shall("08", "After a warm restart the warm start context is the one last saved, or zero if there is none."),
	shall("09", "The first entry point after a restart already finds the warm start context zeroed or restored."),
	shall("10", "No restart, of either mode or at any level, keeps the user context.").
		ruled("Not required of C++ modules, whose constructor fills the context (Part 9 8.1)."),
	shall("11", "A warm restart of a component, protection domain, node or platform keeps the saved warm start context."),
)

var _ = in("P4-8",
	shall("01", "Instances of one module implementation in one protection domain have separate contexts."),
	shall("02", "Without objects, a binding gives a module one context structure holding its user, warm start and platform parts.").of(Binding),
	shall("03", "With objects, a binding makes the user and warm start contexts members of the module's class.").of(Binding),
	shall("04", "With objects, a binding keeps the platform's part of the context in the container's class.").of(Binding),
)

var _ = in("P4-10.2",
	shall("01", "Every component implementation has an instance of a supervision module.").of(Project),
	shall("02", "A component implementation has no more than one supervision module instance.").of(Project),
	shall("04", "A supervisor reaches RUNNING with no command from any module."),
)

var _ = in("P4-10.2.1",
	shall("01", "A module's interface has the five lifecycle entry points, which take only the context.").of(Binding),
	shall("02", "Going from IDLE to READY calls INITIALIZE."),
	shall("03", "Being initialized again from READY or RUNNING calls REINITIALIZE."),
	shall("04", "Going from READY to RUNNING calls START."),
	shall("05", "Being stopped from RUNNING calls STOP."),
	shall("06", "Being shut down from READY or RUNNING calls SHUTDOWN."),
)

var _ = in("P4-10.2.2",
	shall("01", "A supervisor's interface has one lifecycle notification for each of its modules, triggers and dynamic triggers.").of(Binding),
	shall("02", "A lifecycle notification gives the state that the instance left and the one that it entered.").
		ruled("A notification from READY to READY is expected too, since it marks the end of the command."),
	shall("03", "The deployment sets the number of lifecycle notifications that may wait for a supervisor.").
		unobservable("a busy supervisor can have only one command pending, so a probe cannot make notifications pile up to the bound"),
)

var _ = in("P4-11.3.1",
	shall("01", "The container interface of an ordinary module offers no lifecycle operation.").of(Binding),
)

var _ = in("P4-11.3.2",
	shall("01", "A supervisor's container interface has get_lifecycle_state and the four commands for each of its modules, triggers and dynamic triggers.").of(Binding),
	shall("02", "get_lifecycle_state gives the state that the instance is in."),
	shall("03", "A command that is a transition from the current state returns OK."),
	shall("04", "A command that is no transition from the current state returns INVALID_TRANSITION.").
		ruled("Part 3 8.1.4 has it reported as a fault; the suite requires the status and allows the report."),
	shall("05", "A command for an instance whose last command is not yet complete is refused with PENDING_STATE_TRANSITION.").
		ruled("The limit may be for each instance or for each supervisor, so the suite commands one instance twice."),
)

var _ = in("P4-11.9",
	shall("01", "Every module's container interface has save_warm_start_context, with no result.").of(Binding),
	shall("02", "Of several saved warm start contexts, a warm restart restores the latest."),
)
