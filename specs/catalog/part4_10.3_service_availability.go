package catalog

var _ = clause("P4-10.3.1", "Service Availability Changed",
	shall("P4-10.3.1-01", "The entry point service_availability_changed exists in just those supervisors whose component has a reference.").of(Binding),
	shall("P4-10.3.1-02", "service_availability_changed names the reference that changed, and gives its new state."),
	shall("P4-10.3.1-03", "The number of waiting availability notifications is limited by the deployment.").
		unobservable("the standard does not say what becomes of a notification beyond the limit"),
)

var _ = clause("P4-10.3.2", "Service Provider Changed",
	shall("P4-10.3.2-01", "The entry point service_provider_changed exists in just those supervisors whose component has a reference.").of(Binding),
	shall("P4-10.3.2-02", "service_provider_changed names the reference whose provider changed."),
)
