package catalog

const (
	pinfoNoClamp   = "The clause also speaks of stopping at the size; the suite requires the error."
	pinfoNoFailure = "a probe cannot make the platform's storage fail"
	pinfoUnits     = "The metamodel counts capacity in kilobytes and the clause in bytes, so a unit of 1, 1000 or 1024 bytes is accepted."
)

var _ = clause("P4-11.7", "Persistent Information Management (PINFO)",
	shall("P4-11.7-01", "The writeAccess attribute appears on private PINFO alone.").of(Project),
	shall("P4-11.7-02", "For a read-only PINFO the container interface has read_<name> and seek_<name>, and lacks write_<name>.").of(Binding),
	shall("P4-11.7-03", "For a writable PINFO the container interface has read_<name>, seek_<name> and write_<name>.").of(Binding),
)

var _ = clause("P4-11.7.1", "PINFO read",
	shall("P4-11.7.1-01", "A read succeeds with as many bytes as were asked for, or with those that remain if they are fewer."),
	shall("P4-11.7.1-02", "With the index at the size, a read succeeds and gives no bytes."),
	shall("P4-11.7.1-03", "After a read the index has moved on by out_size."),
	shall("P4-11.7.1-04", "A read that is given a null pointer is refused with INVALID_PARAMETER.").
		ruled("Other inaccessible addresses are not tried, since a portable probe cannot make one."),
	shall("P4-11.7.1-05", "A read that the infrastructure cannot carry out ends in RESOURCE_NOT_AVAILABLE.").unobservable(pinfoNoFailure),
)

var _ = clause("P4-11.7.2", "PINFO write",
	shall("P4-11.7.2-01", "A write within the capacity succeeds, can be read back from where the index was, and moves the index on by in_size."),
	shall("P4-11.7.2-02", "A write that would end beyond the capacity is refused with INVALID_PARAMETER, and changes nothing.").ruled(pinfoUnits),
	shall("P4-11.7.2-03", "When a write passes the old end, the PINFO ends where the write does.").
		ruled("Part 3 7.10.5 adds every written byte to the size; the suite follows this clause."),
	shall("P4-11.7.2-04", "Overwriting bytes inside a PINFO neither lengthens nor shortens it."),
	shall("P4-11.7.2-05", "A write whose in_size is zero is refused with INVALID_PARAMETER."),
	shall("P4-11.7.2-06", "A write that is given a null pointer is refused with INVALID_PARAMETER.").
		ruled("Other inaccessible addresses are not tried, since a portable probe cannot make one."),
	shall("P4-11.7.2-07", "A write that the infrastructure cannot carry out ends in RESOURCE_NOT_AVAILABLE.").unobservable(pinfoNoFailure),
	shall("P4-11.7.2-08", "A PINFO can be written up to the last byte of its capacity.").ruled(pinfoUnits),
)

var _ = clause("P4-11.7.3", "PINFO seek",
	shall("P4-11.7.3-01", "With SEEK_SET the offset counts from the first byte, and may be anything from zero to the size."),
	shall("P4-11.7.3-02", "With SEEK_CUR the offset counts from the index, forwards or backwards."),
	shall("P4-11.7.3-03", "With SEEK_END the offset counts back from the size.").
		ruled("The clause both allows an offset of zero and asks for a negative one, so zero may succeed or be refused."),
	shall("P4-11.7.3-04", "A seek within range gives OK, with new_position at the byte that is read next."),
	shall("P4-11.7.3-05", "A seek that would end below zero or beyond the size is refused with INVALID_PARAMETER.").ruled(pinfoNoClamp),
	shall("P4-11.7.3-06", "After a refused seek the index is where it was, and new_position says so.").ruled(pinfoNoClamp),
	shall("P4-11.7.3-07", "A seek that the infrastructure cannot carry out ends in RESOURCE_NOT_AVAILABLE.").unobservable(pinfoNoFailure),
)

var _ = clause("P4-11.7.4", "Example of defining Private PINFO",
	shall("P4-11.7.4-01", "Each privatePinfo of a module instance matches one of its module type, and holds a file name.").of(Project).
		ruled("A file name may be written with or without quotes."),
	shall("P4-11.7.4-02", "A file that is a writable PINFO of one module instance is named by no other in the component.").of(Project),
)

var _ = clause("P4-11.7.5", "Example of defining Public PINFO",
	shall("P4-11.7.5-01", "Each publicPinfo of a module instance holds $name of a component property, not the name of a file.").of(Project),
	shall("P4-11.7.5-02", "A component property that a publicPinfo refers to is an ECOA:pinfo_filename.").of(Project),
	shall("P4-11.7.5-03", "Each component instance sets such a property, to a file name or from a property of the assembly.").of(Project),
	shall("P4-11.7.5-04", "A public PINFO holds the file that the module's own component instance names for it.").
		ruled("A file name may be written with or without quotes."),
)
