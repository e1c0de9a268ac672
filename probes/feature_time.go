package probes

var _ = declare(feature{
	name:       "clocks",
	about:      "the time services",
	components: []component{{name: "timepiece", links: []link{event("stamped", supervisor+".stampOut", supervisor+".stampIn")}}},
})

var _ = declare(feature{
	name:       "clockDomain",
	beside:     "clocks logs faultHandler",
	about:      "the time and the log in a second protection domain",
	components: []component{{name: "timepieceApart", domain: "clockRoom"}},
})

var _ = declare(feature{
	name: "clockNode", optional: true,
	beside:     "clocks",
	about:      "the time and the log on a second computing node",
	components: []component{{name: "timepieceAfar", domain: "clockTower@ClockNode"}},
})
