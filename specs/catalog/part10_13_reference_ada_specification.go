package catalog

var _ = bindingClause("P10-13", "Reference Ada Specification",
	should("P10-13-01", "The package ECOA has the listing's Log_Elements_Index_Type and Log_Elements_Type, with their sizes and alignments.").
		ruled("The rest of the listing is judged under clause 9. The listing is offered as usable, and no clause demands these two names."),
	shall("P10-13-02", "The signed integers are symmetric about 0, the unsigned ones wrap around, and the reals keep 6 and 15 digits."),
	should("P10-13-03", "With no value given, a time starts at zero and a log starts empty.").
		ruled("The listings of clause 9.4 have no such defaults, so they are not demanded. The characters beyond a log's size are not judged."),
)
