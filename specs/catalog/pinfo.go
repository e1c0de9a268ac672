package catalog

const (
	pinfoNoFailure = "a probe cannot make the platform's storage fail"
	pinfoUnits     = "The metamodel counts capacity in kilobytes and the clause in bytes, so a unit of 1, 1000 or 1024 bytes is accepted."
	pinfoNoClamp   = "The clause also speaks of stopping at the size; the suite requires the error."
)

var _ = in("P3-7.10.1",
	shall("01", "Each PINFO of a module type has a name, and a private one also an access mode and, if writable, a capacity.").of(Project),
	shall("02", "Modules of different types and components can all read the same public PINFO."),
	shall("03", "A PINFO that a module type declares writable can be written by each instance of that type."),
)

var _ = in("P3-7.10.2",
	shall("01", "Each public PINFO leads to a property whose value in the assembly is a file name.").of(Project).
		ruled("The file may be named on the assembly or, as Part 4 11.7.5 adds, on the component instance."),
	shall("02", "A module instance names a file for each of its private PINFO.").of(Project),
	shall("03", "The path and name of a PINFO file take no more than 256 characters.").of(Project),
	shall("04", "The path of a PINFO file has no character but letters, digits, '_', '.' and '/'.").of(Project),
	shall("05", "The name of a PINFO has no character but letters, digits and '_'.").of(Project),
	shall("06", "Two PINFO file names that differ only in case stand for the same file.").of(Project),
	shall("07", "The file of a public PINFO lies in or below 5-Integration/Pinfo, and is named relative to it.").of(Project),
	shall("08", "The file of a private PINFO lies in or below its implementation's Pinfo directory, and is named relative to it.").of(Project),
	shall("09", "A private PINFO starts with the contents of the file that its own module instance names."),
	shall("10", "The platform finds public and private PINFO files in sub-directories of their own Pinfo directories."),
	shall("11", "The platform finds a PINFO file whatever the case in which it is named."),
)

var _ = in("P3-7.10.3",
	shall("01", "No PINFO of a module type is left without a file or a property on any instance of that type.").of(Project),
	shall("02", "No module instance has write access to a PINFO file that another instance uses.").of(Project),
	shall("03", "No public PINFO is declared with write access.").of(Project),
	shall("04", "Module instances can read one read-only PINFO at the same time, without moving each other's index.").
		ruled("The index is taken to be the module instance's own, since 7.10.5 resets it when that instance is initialized."),
)

var _ = in("P3-7.10.4",
	shall("01", "Two instances of one component implementation can keep different contents in the same private PINFO."),
	shall("02", "What a module writes to a private PINFO is not seen in another component instance."),
)

var _ = in("P3-7.10.5",
	shall("01", "A module can already use its PINFO in its INITIALIZE entry point."),
	shall("02", "A module that is IDLE no longer has access to its PINFO.").
		unobservable("a module that is IDLE runs no code that could try the access"),
	shall("03", "Reading gives consecutive bytes from the index on, none beyond the size, and moves the index past them."),
	shall("04", "Writing puts consecutive bytes from the index on, none beyond the capacity, and moves the index past them.").
		ruled("The size grows only when a write passes the old end, as Part 4 11.7.2 says."),
	shall("05", "Seeking tells the module where the index then is, and never takes it below zero or beyond the size."),
	shall("06", "A module finds every PINFO index at zero when it is initialized or reinitialized."),
)

var _ = in("P4-11.7",
	shall("01", "The writeAccess attribute appears on private PINFO alone.").of(Project),
	shall("02", "For a read-only PINFO the container interface has read_<name> and seek_<name>, and lacks write_<name>.").of(Binding),
	shall("03", "For a writable PINFO the container interface has read_<name>, seek_<name> and write_<name>.").of(Binding),
)

var _ = in("P4-11.7.1",
	shall("01", "A read succeeds with as many bytes as were asked for, or with those that remain if they are fewer."),
	shall("02", "With the index at the size, a read succeeds and gives no bytes."),
	shall("03", "After a read the index has moved on by out_size."),
	shall("04", "A read that is given a null pointer is refused with INVALID_PARAMETER.").
		ruled("Other inaccessible addresses are not tried, since a portable probe cannot make one."),
	shall("05", "A read that the infrastructure cannot carry out ends in RESOURCE_NOT_AVAILABLE.").unobservable(pinfoNoFailure),
)

var _ = in("P4-11.7.2",
	shall("01", "A write within the capacity succeeds, can be read back from where the index was, and moves the index on by in_size."),
	shall("02", "A write that would end beyond the capacity is refused with INVALID_PARAMETER, and changes nothing.").ruled(pinfoUnits),
	shall("03", "When a write passes the old end, the PINFO ends where the write does.").
		ruled("Part 3 7.10.5 adds every written byte to the size; the suite follows this clause."),
	shall("04", "Overwriting bytes inside a PINFO neither lengthens nor shortens it."),
	shall("05", "A write whose in_size is zero is refused with INVALID_PARAMETER."),
	shall("06", "A write that is given a null pointer is refused with INVALID_PARAMETER.").
		ruled("Other inaccessible addresses are not tried, since a portable probe cannot make one."),
	shall("07", "A write that the infrastructure cannot carry out ends in RESOURCE_NOT_AVAILABLE.").unobservable(pinfoNoFailure),
	shall("08", "A PINFO can be written up to the last byte of its capacity.").ruled(pinfoUnits),
)

var _ = in("P4-11.7.3",
	shall("01", "With SEEK_SET the offset counts from the first byte, and may be anything from zero to the size."),
	shall("02", "With SEEK_CUR the offset counts from the index, forwards or backwards."),
	shall("03", "With SEEK_END the offset counts back from the size.").
		ruled("The clause both allows an offset of zero and asks for a negative one, so zero may succeed or be refused."),
	shall("04", "A seek within range gives OK, with new_position at the byte that is read next."),
	shall("05", "A seek that would end below zero or beyond the size is refused with INVALID_PARAMETER.").ruled(pinfoNoClamp),
	shall("06", "After a refused seek the index is where it was, and new_position says so.").ruled(pinfoNoClamp),
	shall("07", "A seek that the infrastructure cannot carry out ends in RESOURCE_NOT_AVAILABLE.").unobservable(pinfoNoFailure),
)

var _ = in("P4-11.7.4",
	shall("01", "Each privatePinfo of a module instance matches one of its module type, and holds a file name.").of(Project).
		ruled("A file name may be written with or without quotes."),
	shall("02", "A file that is a writable PINFO of one module instance is named by no other in the component.").of(Project),
)

var _ = in("P4-11.7.5",
	shall("01", "Each publicPinfo of a module instance holds $name of a component property, not the name of a file.").of(Project),
	shall("02", "A component property that a publicPinfo refers to is an ECOA:pinfo_filename.").of(Project),
	shall("03", "Each component instance sets such a property, to a file name or from a property of the assembly.").of(Project),
	shall("04", "A public PINFO holds the file that the module's own component instance names for it.").
		ruled("A file name may be written with or without quotes."),
)
