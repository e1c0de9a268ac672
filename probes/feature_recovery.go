package probes

import "ecoaconf/probes/internal/calls"

var _ = declare(feature{
	name: "recovery", optional: true, recovered: true,
	about: "protection domains on a second node, for a Fault Handler to shut down and restart",
	components: []component{
		{name: "recoveryA", calls: calls.SaveWarm, domain: "recoveryOne@recoveryNode", provides: "offered:Plain", modules: modules("worker")},
		{name: "recoveryB", calls: calls.SaveWarm, domain: "recoveryOne@recoveryNode", provides: "offered:Plain", modules: modules("worker")},
		{name: "recoveryC", calls: calls.SaveWarm, domain: "recoveryTwo@recoveryNode", provides: "offered:Plain", modules: modules("worker")},
		{name: "recoveryClient", requires: "recoveryA:Plain recoveryB:Plain recoveryC:Plain"},
	},
	wires: []string{
		"recoveryClient/recoveryA recoveryA/offered", "recoveryClient/recoveryB recoveryB/offered",
		"recoveryClient/recoveryC recoveryC/offered",
	},
})

var _ = declare(feature{
	name: "recoverySplit", optional: true, recovered: true,
	about:      "a component with a module in another protection domain than its supervisor",
	components: []component{{name: "recoverySplit", modules: []module{{name: "outpost", domain: "recoveryOutpost"}}}},
})

var _ = declare(feature{
	name: "recoveryDeployment", optional: true, recovered: true, spareDeployment: true,
	about:      "a second deployment, for a Fault Handler to change to",
	components: []component{{name: "redeployed", calls: calls.SaveWarm, modules: modules("worker")}},
})

var _ = declare(feature{
	name: "recoveryMove", partOf: "recoveryDeployment", optional: true, recovered: true, spareDeployment: true,
	about:      "a component that the second deployment puts in another protection domain",
	components: []component{{name: "moved", calls: calls.Logging, movesTo: "movedRoom"}},
})

var _ = declare(feature{
	name: "recoveryClock", partOf: "recovery", optional: true, recovered: true,
	about:      "the relative local time in a protection domain that a Fault Handler restarts",
	components: []component{{name: "rewound", calls: calls.LocalTime, domain: "rewoundRoom"}},
})
