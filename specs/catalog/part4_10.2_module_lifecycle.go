package catalog

var _ = clause("P4-10.2", "Module Lifecycle",
	shall("P4-10.2-01", "Every component implementation has an instance of a supervision module.").of(Project),
	shall("P4-10.2-02", "A component implementation has no more than one supervision module instance.").of(Project),
	shall("P4-10.2-04", "A supervisor reaches RUNNING with no command from any module."),
)

var _ = clause("P4-10.2.1", "Generic Module API",
	shall("P4-10.2.1-01", "A module's interface has the five lifecycle entry points, which take only the context.").of(Binding),
	shall("P4-10.2.1-02", "Going from IDLE to READY calls INITIALIZE."),
	shall("P4-10.2.1-03", "Being initialized again from READY or RUNNING calls REINITIALIZE."),
	shall("P4-10.2.1-04", "Going from READY to RUNNING calls START."),
	shall("P4-10.2.1-05", "Being stopped from RUNNING calls STOP."),
	shall("P4-10.2.1-06", "Being shut down from READY or RUNNING calls SHUTDOWN."),
	shall("P4-10.2.1-08", "Inside each lifecycle entry point a module can send events, use versioned data, and read its properties and PINFO.").
		ruled("Data that was published before the module was last IDLE may be gone at INITIALIZE."),
	shall("P4-10.2.1-09", "Inside its own INITIALIZE and START a supervisor can command modules, and inside START it can offer services.").
		ruled("It is tried in a warm restart, since a probe does nothing unasked at power-up."),
)

var _ = clause("P4-10.2.2", "Supervision Module Lifecycle API",
	shall("P4-10.2.2-01", "A supervisor's interface has one lifecycle notification for each of its modules, triggers and dynamic triggers.").of(Binding),
	shall("P4-10.2.2-02", "A lifecycle notification gives the state that the instance left and the one that it entered.").
		ruled("A notification from READY to READY is expected too, since it marks the end of the command."),
	shall("P4-10.2.2-03", "The deployment sets the number of lifecycle notifications that may wait for a supervisor.").
		unobservable("a busy supervisor can have only one command pending, so a probe cannot make notifications pile up to the bound"),
	shall("P4-10.2.2-04", "A supervisor whose type has enableModuleLifeCycleNotifs false gets no lifecycle notification.").
		ruled("Only the metamodel describes the attribute."),
)
