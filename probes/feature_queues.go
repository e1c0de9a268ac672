package probes

var _ = declare(feature{
	name:  "queues",
	about: "module queues and their limits",
	components: []component{{
		name:    "queues",
		modules: modules("sender other receiver"),
		links: []link{
			event("two", "sender", "receiver fifoSize=2"),
			event("usual", "sender", "receiver"),
			event("narrow", "sender", "receiver.joint fifoSize=1"),
			event("wide", "sender", "receiver.joint fifoSize=3"),
			data("level", "sender", "receiver notifying=true"),
			request("ask", "sender isSynchronous=true timeout=10, other isSynchronous=true timeout=0.5", "receiver fifoSize=1 requestBufferSize=4"),
			event("echo", "receiver", "other"),
			request("check", "receiver isSynchronous=true", "other"),
			data("outcome", "receiver", "other"),
		},
	}},
})

var _ = declare(feature{
	name:  "activation",
	about: "operations that do not activate their receiver",
	components: []component{{
		name:    "activation",
		modules: modules("sender receiver"),
		links: []link{
			event("loud", "sender", "receiver"),
			event("quiet", "sender", "receiver activating=false"),
			request("quietAsk", "sender isSynchronous=true timeout=10", "receiver activating=false"),
			data("loudLevel", "sender", "receiver notifying=true"),
			data("quietLevel", "sender", "receiver notifying=true activating=false"),
			data("polledLevel", "sender", "receiver activating=true"),
		},
	}},
})

var _ = declare(feature{
	name:  "activationAsync",
	about: "responses that do not activate their client",
	components: []component{{
		name:    "activationAsync",
		modules: modules("client"),
		links: []link{
			request("ask", "client isSynchronous=false activating=false timeout=10", supervisor),
			event("loud", supervisor, "client"),
		},
	}},
})
