package probes

import "ecoaconf/probes/internal/calls"

var _ = declare(feature{
	name:  "lifecycle",
	about: "the lifecycle of modules, their contexts and their errors",
	components: []component{
		{
			name: "supervised", calls: calls.SaveWarm, provides: "offered:Plain",
			modules: append(modules("sender worker elder"), module{name: "younger", like: "elder"}),
			links: []link{
				event("work", "sender", "worker"),
				event("single", "sender", "worker fifoSize=1"),
				event("loop", "worker.loopOut", "worker.loopIn"),
				data("shown", "sender", "worker maxVersions=1"),
			},
		},
		{name: "supervisedClient", requires: "offered:Plain remote:Plain"},
		{name: "supervisedFar", platform: Third, provides: "remote:Plain"},
	},
	wires: []string{"supervisedClient/offered supervised/offered", "supervisedClient/remote supervisedFar/remote"},
})

var _ = declare(feature{
	name:  "supervisorFlags",
	about: "supervisors whose types switch lifecycle notifications off, and make error notifications wait",
	components: []component{
		{name: "unnotified", modules: []module{{name: supervisor, attributes: "enableModuleLifeCycleNotifs=false"}, {name: "worker"}}},
		{name: "drowsy", modules: []module{{name: supervisor, attributes: "activatingErrorNotifs=false"}, {name: "worker"}}},
	},
})
