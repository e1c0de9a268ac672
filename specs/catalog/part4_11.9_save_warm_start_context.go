package catalog

var _ = clause("P4-11.9", "Save Warm Start Context",
	shall("P4-11.9-01", "Every module's container interface has save_warm_start_context, with no result.").of(Binding),
	shall("P4-11.9-02", "Of several saved warm start contexts, a warm restart restores the latest."),
)
