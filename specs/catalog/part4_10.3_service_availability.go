package catalog

var _ = clause("P4-10.3.1", "Service Availability Changed",
	shall("P4-10.3.1-01", "The entry point service_availability_changed exists in just those supervisors whose component has a reference.").of(Binding),
	shall("P4-10.3.1-02", "service_availability_changed names the reference that changed, and gives its new state."),
	shall("P4-10.3.1-03", "As many availability notifications as the deployment declares can wait for a busy supervisor.").
		ruled("Changes of provider count towards the number. What becomes of a notification beyond it is not judged."),
	shall("P4-10.3.1-04", "With activatingSvcAvailNotifs false, changes of availability and of provider wait for the supervisor's next activating operation.").
		ruled("The attribute is the metamodel's, and is read like activating on a link (Part 3 9.3)."),
)

var _ = clause("P4-10.3.2", "Service Provider Changed",
	shall("P4-10.3.2-01", "The entry point service_provider_changed exists in just those supervisors whose component has a reference.").of(Binding),
	shall("P4-10.3.2-02", "service_provider_changed names the reference whose provider changed."),
)
