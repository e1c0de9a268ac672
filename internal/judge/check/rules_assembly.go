package check

// The rules about composites, wires and promotions.
var _ = declare(
	newRule("composite-undefined", "A deployment or a component names a composite that exists."),
	newRule("composite-cycle", "No composite contains itself."),
	newRule("component-implementation-undefined", "A component names an implementation that exists."),
	newRule("implementation-type", "A component's implementation is one of its component type."),
	newRule("implementation-implied", "A component of the final assembly names its implementation, even if there is only one."),
	newRule("implementation-missing", "A component of the final assembly has an implementation."),
	newRule("port-unknown", "A component lists only services and references that its type has."),
	newRule("port-repeated", "A component lists a service or reference once."),
	newRule("port-interface", "An interface that a component or a promotion repeats is that of its port.", "P3-11.1-01"),
	newRule("component-undefined", "A wire or promotion names components of its own composite.", "P3-10.2.1-01 P3-15-02"),
	newRule("port-undefined", "A wire or promotion names a service or reference that its component has.", "P3-10.2.1-01 P3-15-02"),
	newRule("port-direction", "A source is a reference, a target is a service, and a promotion is of its own kind.", "P3-10.2.1-01"),
	newRule("wire-direction", "A wire leads from the reference to the service.", "P3-10.2.1-01"),
	newRule("wire-definition", "A wire joins a reference and a service of one service definition.", "P3-11.1-01"),
	newRule("wire-duplicate", "A reference and a service are joined by one wire at most."),
	newRule("rank-missing", "A wire has a rank.", "P3-10.2.1-01"),
	newRule("rank-range", "A rank is a whole number above zero.", "P3-11.2-02"),
	newRule("rank-tied", "The wires of a reference differ in rank if its service has requests or data.", "P3-10.2.1-02"),
	newRule("multicast-invalid", "allEventsMulticasted is a boolean, and may be left out.", "P3-11.3-06"),
	newRule("multiplicity", "A reference that states a multiplicity of 0..1 or 1..1 has one wire at most."),
	newRule("reference-unwired", "A reference has a wire, unless its multiplicity starts at 0."),
	newRule("promote-ranks", "promoteRankList has a rank above zero for each promoted reference."),
	newRule("promote-definition", "The ports of one promotion have one service definition.", "P3-11.1-01"),
)
