package probes

var _ = declare(feature{
	name:  "queues",
	about: "module queues and their limits",
	components: []component{{
		name:    "queues",
		modules: modules("sender receiver"),
		links: []link{
			event("two", "sender", "receiver fifoSize=2"),
		},
	}},
})
