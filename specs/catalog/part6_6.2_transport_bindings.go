package catalog

var _ = clause("P6-6.2", "Transport Bindings",
	shall("P6-6.2-01", "A binding supplies whatever robustness the system needs and its transport lacks.").
		unobservable("the robustness that a system needs is not stated in its model"),
)
