package catalog

var _ = clause("P3-8.4", "Module Context",
	shall("P3-8.4-01", "Each module instance has a user context of its own, which lasts from one entry point to the next."),
	shall("P3-8.4-02", "The INITIALIZE and REINITIALIZE entry points find the user context zeroed.").
		ruled("Not required of C++ modules, whose constructor fills the context (Part 9 8.1)."),
	shall("P3-8.4-03", "A module finds its warm start context again after an INITIALIZE command.").
		ruled("The live or the last saved value may be kept, so the suite saves just before."),
	shall("P3-8.4-04", "A warm start context is saved whole or not at all.").
		unobservable("it takes a loss of power in the middle of a save"),
	shall("P3-8.4-05", "A module is given no error when its warm start context cannot be saved.").
		unobservable("a probe cannot make the storage fail, and the call has no status"),
	shall("P3-8.4-07", "The saved warm start context is zero after power-up and after a cold restart.").
		ruled("The restart that the target file gives is taken for a power-up, so it must keep no saved context."),
	shall("P3-8.4-08", "After a warm restart the warm start context is the one last saved, or zero if there is none."),
	shall("P3-8.4-09", "The first entry point after a restart already finds the warm start context zeroed or restored."),
	shall("P3-8.4-10", "The restart of a component or a protection domain keeps no user context, in either mode.").
		ruled("Not required of C++ modules, whose constructor fills the context (Part 9 8.1)."),
	shall("P3-8.4-11", "A warm restart of a component, protection domain, node or platform keeps the saved warm start context."),
	shall("P3-8.4-12", "The restart of a node or a platform keeps no user context, in either mode.").
		ruled("Not required of C++ modules, whose constructor fills the context (Part 9 8.1)."),
)
