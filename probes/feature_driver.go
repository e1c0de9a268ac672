package probes

var _ = declare(feature{
	name:     "driver",
	about:    "the external interface of a driver component",
	services: []service{{name: "DriverFeed", operations: []operation{eventFromProvider("spread", number)}}},
	components: []component{
		{
			name: "driver", provides: "feed:DriverFeed", modules: modules("left right"),
			links: []link{
				event("post", "external", "left fifoSize=2"),
				event("inner", supervisor, "left"),
				event("spread", "external, supervisor", "left, right, feed"),
			},
		},
		{name: "driverListener", requires: "feed:DriverFeed"},
	},
	wires: []string{"driverListener/feed driver/feed"},
})

var _ = declare(feature{
	name:  "driverDelay",
	about: "an external interface that is linked to a dynamic trigger",
	components: []component{{
		name:     "driverDelay",
		triggers: []trigger{{name: "single", dynamic: true, parameters: number}},
		links: []link{
			event("arm", "external", "single.in").carrying(triggersDelayed),
			event("expired", "single.out", supervisor),
		},
	}},
})
