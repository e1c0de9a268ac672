package catalog

var _ = bindingClause("P9-14", "Reference C++ Header",
	should("P9-14-01", "Every type and constant of the reference header comes with ECOA.hpp, with the same value."),
	shall("P9-14-02", "A C++98 compiler accepts ECOA.hpp."),
	shall("P9-14-03", "ECOA::int64 and ECOA::uint64 exist just when ECOA_64BIT_SUPPORT is defined.").
		ruled("Part 4 lets a platform lack both."),
)
