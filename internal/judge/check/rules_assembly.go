package check

// The rules about composites, wires and promotions.
var _ = declare(
	rule{name: "composite-undefined", summary: "A deployment or a component names a composite that exists."},
	rule{name: "composite-cycle", summary: "No composite contains itself."},
	rule{name: "component-implementation-undefined", summary: "A component names an implementation that exists."},
	rule{name: "implementation-type", summary: "A component's implementation is one of its component type."},
	rule{name: "implementation-implied", summary: "A component of the final assembly names its implementation, even if there is only one."},
	rule{name: "implementation-missing", summary: "A component of the final assembly has an implementation."},
	rule{name: "port-unknown", summary: "A component lists only services and references that its type has."},
	rule{name: "port-repeated", summary: "A component lists a service or reference once."},
	rule{name: "port-interface", summary: "An interface that a component or a promotion repeats is that of its port.", requirements: "P3-11.1-01"},
	rule{name: "component-undefined", summary: "A wire or promotion names components of its own composite.", requirements: "P3-10.2.1-01 P3-15-02"},
	rule{name: "port-undefined", summary: "A wire or promotion names a service or reference that its component has.", requirements: "P3-10.2.1-01 P3-15-02"},
	rule{name: "port-direction", summary: "A source is a reference, a target is a service, and a promotion is of its own kind.", requirements: "P3-10.2.1-01"},
	rule{name: "wire-direction", summary: "A wire leads from the reference to the service.", requirements: "P3-10.2.1-01"},
	rule{name: "wire-definition", summary: "A wire joins a reference and a service of one service definition.", requirements: "P3-11.1-01"},
	rule{name: "wire-duplicate", summary: "A reference and a service are joined by one wire at most."},
	rule{name: "rank-missing", summary: "A wire has a rank.", requirements: "P3-10.2.1-01"},
	rule{name: "rank-range", summary: "A rank is a whole number above zero.", requirements: "P3-11.2-02"},
	rule{name: "rank-tied", summary: "The wires of a reference differ in rank if its service has requests or data.", requirements: "P3-10.2.1-02"},
	rule{name: "multicast-invalid", summary: "allEventsMulticasted is a boolean, and may be left out.", requirements: "P3-11.3-06"},
	rule{name: "multiplicity", summary: "A reference that states a multiplicity of 0..1 or 1..1 has one wire at most."},
	rule{name: "reference-unwired", summary: "A reference has a wire, unless its multiplicity starts at 0."},
	rule{name: "promote-ranks", summary: "promoteRankList has a rank above zero for each promoted reference."},
	rule{name: "promote-definition", summary: "The ports of one promotion have one service definition.", requirements: "P3-11.1-01"},
)
