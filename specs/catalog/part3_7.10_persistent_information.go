package catalog

var _ = clause("P3-7.10.1", "Declarative aspects of PINFO",
	shall("P3-7.10.1-01", "Each PINFO of a module type has a name, and a private one also an access mode and, if writable, a capacity.").of(Project),
	shall("P3-7.10.1-02", "Modules of different types and components can all read the same public PINFO."),
	shall("P3-7.10.1-03", "A PINFO that a module type declares writable can be written by each instance of that type."),
)

var _ = clause("P3-7.10.2", "Declaration of PINFO",
	shall("P3-7.10.2-01", "Each public PINFO leads to a property whose value in the assembly is a file name.").of(Project).
		ruled("The file may be named on the assembly or, as Part 4 11.7.5 adds, on the component instance."),
	shall("P3-7.10.2-02", "A module instance names a file for each of its private PINFO.").of(Project),
	shall("P3-7.10.2-03", "The path and name of a PINFO file take no more than 256 characters.").of(Project),
	shall("P3-7.10.2-04", "The path of a PINFO file has no character but letters, digits, '_', '.' and '/'.").of(Project),
	shall("P3-7.10.2-05", "The name of a PINFO has no character but letters, digits and '_'.").of(Project),
	shall("P3-7.10.2-06", "Two PINFO file names that differ only in case stand for the same file.").of(Project),
	shall("P3-7.10.2-07", "The file of a public PINFO lies in or below 5-Integration/Pinfo, and is named relative to it.").of(Project),
	shall("P3-7.10.2-08", "The file of a private PINFO lies in or below its implementation's Pinfo directory, and is named relative to it.").of(Project),
	shall("P3-7.10.2-09", "A private PINFO starts with the contents of the file that its own module instance names."),
	shall("P3-7.10.2-10", "The platform finds public and private PINFO files in sub-directories of their own Pinfo directories."),
	shall("P3-7.10.2-11", "The platform finds a PINFO file whatever the case in which it is named."),
)

var _ = clause("P3-7.10.3", "Declaration of PINFO usage",
	shall("P3-7.10.3-01", "No PINFO of a module type is left without a file or a property on any instance of that type.").of(Project),
	shall("P3-7.10.3-02", "No module instance has write access to a PINFO file that another instance uses.").of(Project),
	shall("P3-7.10.3-03", "No public PINFO is declared with write access.").of(Project),
	shall("P3-7.10.3-04", "Module instances can read one read-only PINFO at the same time, without moving each other's index.").
		ruled("The index is taken to be the module instance's own, since 7.10.5 resets it when that instance is initialized."),
)

var _ = clause("P3-7.10.4", "PINFO organization", //nolint:misspell // the standard's heading
	shall("P3-7.10.4-01", "Two instances of one component implementation can keep different contents in the same private PINFO."),
	shall("P3-7.10.4-02", "What a module writes to a private PINFO is not seen in another component instance."),
)

var _ = clause("P3-7.10.5", "PINFO API",
	shall("P3-7.10.5-01", "A module can already use its PINFO in its INITIALIZE entry point."),
	shall("P3-7.10.5-02", "A module that is IDLE no longer has access to its PINFO.").
		unobservable("a module that is IDLE runs no code that could try the access"),
	shall("P3-7.10.5-03", "Reading gives consecutive bytes from the index on, none beyond the size, and moves the index past them."),
	shall("P3-7.10.5-04", "Writing puts consecutive bytes from the index on, none beyond the capacity, and moves the index past them.").
		ruled("The size grows only when a write passes the old end, as Part 4 11.7.2 says."),
	shall("P3-7.10.5-05", "Seeking tells the module where the index then is, and never takes it below zero or beyond the size."),
	shall("P3-7.10.5-06", "A module finds every PINFO index at zero when it is initialized or reinitialized."),
	shall("P3-7.10.5-07", "Lifecycle commands change neither the contents nor the size of a PINFO, and no index but those of a module that is initialized.").
		ruled("Whether written data outlasts a restart of the platform or a recovery action is not stated, and not judged."),
)
