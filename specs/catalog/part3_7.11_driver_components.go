package catalog

var _ = clause("P3-7.11", "Driver Components",
	shall("P3-7.11-02", "An event posted through an external interface takes its turn in the module's queue, within its link's fifoSize."),
	shall("P3-7.11-03", "No two instances of one driver component implementation are deployed in the same protection domain.").of(Project),
)
