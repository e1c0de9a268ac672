package catalog

var _ = in("P3-10",
	shall("01", "Each service of a component has an availability of its own, which its supervisor sets."),
	shall("02", "A component's service can be available while a service that it requires is not."),
)

var _ = in("P3-10.1",
	shall("01", "No service is available before its supervisor has said so."),
	shall("02", "Requirers learn of a service once its provider has made it available."),
)

var _ = in("P3-10.2",
	shall("01", "An operation reaches no component that the assembly does not wire to its sender."),
	shall("02", "References with one provider and references with several work side by side."),
)

var _ = in("P3-10.2.1",
	shall("01", "Each wire leads from one reference to one service, and carries a rank.").of(Project),
	shall("02", "No two wires of a reference share a rank if its service has data or requests.").of(Project),
)

var _ = in("P3-10.3",
	shall("01", "When a supervisor is no longer RUNNING, none of its component's services is available."),
	shall("02", "When a supervisor is no longer RUNNING, the other modules of its component stop handling operations."),
	shall("03", "Once the active provider is lost, the events of the next in rank are delivered."),
	shall("04", "Once the active provider is lost, the next in rank gets the requirer's events."),
	shall("05", "Once the active provider is lost, the next in rank serves the requests."),
	shall("06", "Once the active provider is lost, readers get what the next in rank publishes."),
	shall("07", "A switch from one provider to another is notified to the requirer's supervisor.").
		ruled("The first provider may count as a change or not, and a switch may also toggle the availability."),
	shall("08", "The loss of the last provider is notified to the requirer's supervisor."),
)

var _ = in("P3-11.1",
	shall("01", "A wire joins a reference and a service of one service definition.").of(Project),
)

var _ = in("P3-11.2",
	shall("01", "Of a reference's available providers, local or remote, the one with the smallest rank is active.").
		ruled("It follows that a better provider takes over again when it returns."),
	shall("02", "A wire's rank is a whole number above zero.").of(Project),
)

var _ = in("P3-11.3",
	shall("01", "An event from a provider is delivered to all the requirers that have it as their active provider."),
	shall("02", "Without allEventsMulticasted, the events of a provider that is not active are not delivered."),
	shall("03", "With allEventsMulticasted, the events of an available provider are delivered though it is not active."),
	shall("04", "Without allEventsMulticasted, a requirer's event goes to no provider but the active one.").
		ruled("Table 3 sends it to all providers; the suite follows 7.3 and 11.3, and judges delivery."),
	shall("05", "With allEventsMulticasted, a requirer's event also goes to an available provider that is not active."),
	shall("06", "A wire that does not give allEventsMulticasted is read as having it false.").of(Project),
	shall("07", "Each requirer of a service can have its requests served by the same provider."),
	shall("08", "What a requirer reads is the latest publication of its active provider."),
	shall("09", "After a switch, a reader gets the new provider's data with no new publication and no call of its own."),
	shall("10", "A provider's write access starts from its own last publication."),
	shall("11", "Within a platform, no event is delivered to an unavailable service."),
	shall("12", "An event is neither sent to an unavailable remote service nor delivered from afar to an unavailable local one."),
	should("13", "A request to an unavailable service ends with NO_RESPONSE without waiting for its timeout.").
		ruled("Part 3 wants it 'as soon as possible', but Part 4, the later issue, says only that a platform may quicken it. Soon is read as within nine tenths of the timeout."),
	shall("14", "The server of an unavailable service is given no request."),
	shall("15", "A request that the server already has is answered even if the service has since become unavailable."),
	shall("16", "Publishing on an unavailable service succeeds, and sends nothing to the requirers.").
		ruled("Pulls are still answered (Part 6 6.1.2.1)."),
	shall("17", "When a service is available again, its latest data is pushed to the requirers."),
	shall("18", "The value that a reader had stays readable while the service is unavailable."),
)

var _ = in("P3-11.4",
	shall("01", "Two requirers can have different active providers at the same time."),
	shall("02", "The response to a synchronous request is not held up by operations waiting at the client."),
	shall("03", "One provider's publication does not change another provider's data."),
)

var _ = in("P3-15",
	provisional("02", "A wire from outside a composite ends at one of the composite's promoted services or references.").of(Project),
	provisional("03", "A wire to a promoted service or reference carries the events of the component inside the composite."),
)

var _ = in("P4-10.3.1",
	shall("01", "The entry point service_availability_changed exists in just those supervisors whose component has a reference.").of(Binding),
	shall("02", "service_availability_changed names the reference that changed, and gives its new state."),
	shall("03", "The number of waiting availability notifications is limited by the deployment.").
		unobservable("the standard does not say what becomes of a notification beyond the limit"),
)

var _ = in("P4-10.3.2",
	shall("01", "The entry point service_provider_changed exists in just those supervisors whose component has a reference.").of(Binding),
	shall("02", "service_provider_changed names the reference whose provider changed."),
)

var _ = in("P4-11.4.1",
	shall("01", "set_service_availability is offered to just those supervisors whose component has a service.").of(Binding),
	shall("02", "set_service_availability gives one of the component's services the new state, and returns OK."),
	shall("03", "set_service_availability returns INVALID_SERVICE_ID for an ID that no service has."),
)

var _ = in("P4-11.4.2",
	shall("01", "get_service_availability is offered to just those supervisors whose component has a reference.").of(Binding),
	shall("02", "get_service_availability gives the present state of one of the component's references, and returns OK."),
	shall("03", "get_service_availability returns INVALID_SERVICE_ID for an ID that no reference has."),
)

var _ = in("P4-11.4.3",
	shall("01", "The labels of service_id are the component type's services in their order, counted from 0.").of(Binding),
	shall("02", "A component with no service has no service_id type.").of(Binding),
)

var _ = in("P4-11.4.4",
	shall("01", "The labels of reference_id are the component type's references in their order, counted from 0.").of(Binding),
	shall("02", "A component with no reference has no reference_id type.").of(Binding),
)
