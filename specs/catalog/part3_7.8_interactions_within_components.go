package catalog

var _ = clause("P3-7.8", "Interactions within Components",
	shall("P3-7.8-01", "Two modules of one component can exchange events, requests and versioned data with no service between them."),
	shall("P3-7.8-02", "Modules and triggers of one component exchange operations although they lie in different protection domains."),
	shall("P3-7.8-03", "Modules and triggers of one component exchange operations although they lie on different computing nodes."),
	shall("P3-7.8-04", "Operations within a component instance stay there: other instances of the implementation have their own queues, data and triggers."),
)
