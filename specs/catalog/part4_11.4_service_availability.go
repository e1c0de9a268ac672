package catalog

var _ = clause("P4-11.4.1", "Set Service Availability (Server Side)",
	shall("P4-11.4.1-01", "set_service_availability is offered to just those supervisors whose component has a service.").of(Binding),
	shall("P4-11.4.1-02", "set_service_availability gives one of the component's services the new state, and returns OK."),
	shall("P4-11.4.1-03", "set_service_availability returns INVALID_SERVICE_ID for an ID that no service has."),
)

var _ = clause("P4-11.4.2", "Get Service Availability (Client Side)",
	shall("P4-11.4.2-01", "get_service_availability is offered to just those supervisors whose component has a reference.").of(Binding),
	shall("P4-11.4.2-02", "get_service_availability gives the present state of one of the component's references, and returns OK."),
	shall("P4-11.4.2-03", "get_service_availability returns INVALID_SERVICE_ID for an ID that no reference has."),
)

var _ = clause("P4-11.4.3", "Service ID Enumeration",
	shall("P4-11.4.3-01", "The labels of service_id are the component type's services in their order, counted from 0.").of(Binding),
	shall("P4-11.4.3-02", "A component with no service has no service_id type.").of(Binding),
)

var _ = clause("P4-11.4.4", "Reference ID Enumeration",
	shall("P4-11.4.4-01", "The labels of reference_id are the component type's references in their order, counted from 0.").of(Binding),
	shall("P4-11.4.4-02", "A component with no reference has no reference_id type.").of(Binding),
)
