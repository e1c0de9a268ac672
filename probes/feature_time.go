package probes

import "ecoaconf/probes/internal/calls"

var _ = declare(feature{
	name:       "clocks",
	about:      "the time services",
	components: []component{{name: "timepiece", calls: calls.LocalTime, links: []link{event("stamped", supervisor+".stampOut", supervisor+".stampIn")}}},
})

var _ = declare(feature{
	name:       "clockDomain",
	about:      "the time and the log in a second protection domain",
	components: []component{{name: "timepieceApart", calls: calls.Logging, domain: "clockRoom"}},
})

var _ = declare(feature{
	name: "clockNode", optional: true,
	about:      "the time on a second computing node",
	components: []component{{name: "timepieceAfar", domain: "clockTower@ClockNode"}},
})

var _ = declare(feature{
	name: "clockResolution", partOf: "clocks",
	about:      "the calls that give the resolution of a clock",
	components: []component{{name: "timepieceFine", formerly: "timepiece", calls: calls.LocalTime | calls.Resolution}},
})
