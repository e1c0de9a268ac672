package catalog

var _ = clause("P4-9.1", "Namespaces",
	shall("P4-9.1-01", "No library declares two types of one name.").of(Project),
	shall("P4-9.1-02", "One header holds every type of a library.").of(Binding),
	shall("P4-9.1-03", "A library's file name is its namespaces joined by two underscores, then .types.xml.").of(Project).
		ruled("The pattern shows one underscore, but the clause's examples and Part 9 have two."),
)
