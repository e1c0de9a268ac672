package catalog

var _ = clause("P4-13", "Default Values",
	shall("P4-13-01", "Memory that the container first gives a module holds a legal value, and always the same one.").
		ruled("A bare basic type may start at zero or at its minimum, and a variable array at any legal length."),
	shall("P4-13-02", "The outputs in a callback with NO_RESPONSE are the defaults of their types.").
		ruled("The clause names only the callback, so the outputs of a failed Request_Sync are not judged."),
	shall("P4-13-03", "The copy that comes with DATA_NOT_INITIALIZED has the default of its type."),
	shall("P4-13-04", "The handle in an Updated with RESOURCE_NOT_AVAILABLE has a zero timestamp and no data but the default.").
		ruled("Its pointer may also be null, as Part 3 7.5 has it for a failed access."),
	shall("P4-13-05", "A simple type starts at its minRange, which need not be zero."),
	shall("P4-13-06", "An enumeration, alone or as a selector, starts at the label with the least number."),
	shall("P4-13-07", "A variant record starts with the member for its selector's default, at that member's own default."),
)
