package catalog

var _ = clause("P3-7.8", "Interactions within Components",
	shall("P3-7.8-01", "Two modules of one component can exchange events, requests and versioned data with no service between them."),
)
