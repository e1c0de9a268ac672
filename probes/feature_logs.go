package probes

import "ecoaconf/probes/internal/calls"

var _ = declare(feature{
	name:  "logs",
	about: "logging, and errors raised by modules",
	components: []component{
		{name: "diary", calls: calls.Logging, provides: "status:Plain", modules: []module{{name: "first"}, {name: "second", like: "first"}}},
		{name: "diaryTwin", like: "diary"},
		{name: "diaryClient", requires: "status:Plain"},
	},
	wires: []string{"diaryClient/status diary/status"},
})

var _ = declare(feature{
	name:  "logPolicy",
	about: "log levels masked in the deployment",
	components: []component{{
		name: "masked", calls: calls.Logging, logLevels: "WARN|DEBUG",
		modules: []module{{name: "heir"}, {name: "rebel", logLevels: "INFO|TRACE"}},
	}},
})
