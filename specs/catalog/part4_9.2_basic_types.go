package catalog

var _ = clause("P4-9.2", "Basic Types",
	shall("P4-9.2-01", "The ECOA namespace declares each basic type of Table 2, as wide as the table says.").of(Binding),
	shall("P4-9.2-03", "int64 and uint64 are declared when ECOA_64BIT_SUPPORT selects them.").of(Binding).
		ruled("A platform with no 64-bit arithmetic may lack both."),
	shall("P4-9.2-04", "The constants TRUE and FALSE have the values 1 and 0.").of(Binding),
	shall("P4-9.2-05", "The minimum of each signed integer type is minus its maximum.").of(Binding),
	shall("P4-9.2-06", "Every char8 value that a project writes lies between 0 and 127.").of(Project).
		ruled("The Ada binding's character type has 256 values, of which only these are used."),
	shall("P4-9.2-07", "A module can name the least and the greatest value of each basic type, and they are those of Table 3.").of(Binding),
)
