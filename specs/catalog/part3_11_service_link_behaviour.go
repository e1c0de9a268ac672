package catalog

var _ = clause("P3-11.1", "Introduction",
	shall("P3-11.1-01", "A wire joins a reference and a service of one service definition.").of(Project),
)

var _ = clause("P3-11.2", "Active Provider Component",
	shall("P3-11.2-01", "Of a reference's available providers, local or remote, the one with the smallest rank is active.").
		ruled("It follows that a better provider takes over again when it returns."),
	shall("P3-11.2-02", "A wire's rank is a whole number above zero.").of(Project),
	shall("P3-11.2-03", "As three providers come and go, in any order of rank and wherever they run, a requirer gets the events of just its active one."),
	shall("P3-11.2-04", "As three providers come and go, a requirer's events are delivered to just its active one."),
	shall("P3-11.2-05", "As three providers come and go, each request goes to just the active one, and its response returns."),
	shall("P3-11.2-06", "As three providers come and go, a reader has the latest publication of the active one, and never that of another.").
		ruled("The platform may keep what a remote provider sends while it is not active, or pull it at the switch."),
	shall("P3-11.2-07", "As three providers come and go, each requirer is told of every change in its own provider and availability, and of no change of provider that did not happen."),
)

var _ = clause("P3-11.3", "Summary of Behaviour",
	shall("P3-11.3-01", "An event from a provider is delivered to all the requirers that have it as their active provider."),
	shall("P3-11.3-02", "Without allEventsMulticasted, the events of a provider that is not active are not delivered."),
	shall("P3-11.3-03", "With allEventsMulticasted, the events of an available provider are delivered though it is not active."),
	shall("P3-11.3-04", "Without allEventsMulticasted, a requirer's event goes to no provider but the active one.").
		ruled("Table 3 sends it to all providers; the suite follows 7.3 and 11.3, and judges delivery."),
	shall("P3-11.3-05", "With allEventsMulticasted, a requirer's event also goes to an available provider that is not active."),
	shall("P3-11.3-06", "A wire that does not give allEventsMulticasted is read as having it false.").of(Project),
	shall("P3-11.3-07", "Each requirer of a service can have its requests served by the same provider."),
	shall("P3-11.3-08", "What a requirer reads is the latest publication of its active provider."),
	shall("P3-11.3-09", "After a switch, a reader gets the new provider's data with no new publication and no call of its own."),
	shall("P3-11.3-10", "A provider's write access starts from its own last publication."),
	shall("P3-11.3-11", "Within a platform, no event is delivered to an unavailable service."),
	shall("P3-11.3-12", "An event is neither sent to an unavailable remote service nor delivered from afar to an unavailable local one."),
	should("P3-11.3-13", "A request to an unavailable service ends with NO_RESPONSE without waiting for its timeout.").
		ruled("Part 3 wants it 'as soon as possible', but Part 4, the later issue, says only that a platform may quicken it. Soon is read as within nine tenths of the timeout."),
	shall("P3-11.3-14", "The server of an unavailable service is given no request."),
	shall("P3-11.3-15", "A request that the server already has is answered even if the service has since become unavailable."),
	shall("P3-11.3-16", "Publishing on an unavailable service succeeds, and sends nothing to the requirers.").
		ruled("Pulls are still answered (Part 6 6.1.2.1)."),
	shall("P3-11.3-17", "When a service is available again, its latest data is pushed to the requirers."),
	shall("P3-11.3-18", "The value that a reader had stays readable while the service is unavailable."),
	shall("P3-11.3-19", "An event of a provider whose service is unavailable is neither delivered nor sent to another platform, and one from afar is dropped."),
	shall("P3-11.3-20", "A wire with allEventsMulticasted, local or remote, carries events both ways just while its provider is available, and changes no other wire."),
	shall("P3-11.3-21", "Each requirer of a service, here or on any other platform, gets each event once and each publication."),
	shall("P3-11.3-22", "Each time that a service returns, what has been published on it is pushed to every requirer, changed or not, and the data of unavailable services is not."),
)

var _ = clause("P3-11.4", "Examples",
	shall("P3-11.4-01", "Two requirers can have different active providers at the same time."),
	shall("P3-11.4-02", "The response to a synchronous request is not held up by operations waiting at the client."),
	shall("P3-11.4-03", "One provider's publication does not change another provider's data."),
)
