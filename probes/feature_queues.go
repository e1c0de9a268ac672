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

// inletsReader ends a data link. Its versions outnumber the notifications that can wait.
const inletsReader = " fifoSize=2 notifying=true maxVersions=4"

var _ = declare(feature{
	name:  "inlets",
	about: "one queue that is fed by a module, by another component and by another platform",
	services: []service{
		{name: "InletsDesk", operations: []operation{
			eventToProvider("up", number), requestResponse("ask", number, "answer:uint32"),
			eventToProvider("quiet", number), requestResponse("quietAsk", number, "answer:uint32"),
		}},
		{name: "InletsFeed", operations: []operation{eventFromProvider("down", number), versionedData("level", "uint32")}},
	},
	components: []component{
		{
			name: "inlets", modules: modules("receiver sender"),
			provides: "nearDesk:InletsDesk farDesk:InletsDesk", requires: "nearFeed:InletsFeed farFeed:InletsFeed",
			links: []link{
				event("own", "sender", "receiver fifoSize=2"),
				event("up", "nearDesk", "receiver.nearUp fifoSize=2"),
				event("up", "farDesk", "receiver.farUp fifoSize=2"),
				event("down", "nearFeed", "receiver.nearDown fifoSize=2"),
				event("down", "farFeed", "receiver.farDown fifoSize=2"),
				data("ownLevel", "sender", "receiver"+inletsReader),
				data("level", "nearFeed", "receiver.nearLevel"+inletsReader),
				data("level", "farFeed", "receiver.farLevel"+inletsReader),
				request("ask", "farDesk", "receiver.farAsk fifoSize=2 requestBufferSize=4"),
				event("quiet", "nearDesk, farDesk", "sender, receiver activating=false, supervisor"),
				request("quietAsk", "farDesk", "receiver activating=false"),
				data("fresh", "sender", "receiver"),
				request("lone", "sender isSynchronous=true maxConcurrentRequests=1 timeout=0.1", "receiver fifoSize=1"),
			},
		},
		{name: "inletsNear", provides: "feed:InletsFeed", requires: "desk:InletsDesk"},
		{name: "inletsFar", platform: Bench, provides: "feed:InletsFeed", requires: "desk:InletsDesk"},
	},
	wires: []string{
		"inletsNear/desk inlets/nearDesk", "inlets/nearFeed inletsNear/feed",
		"inletsFar/desk inlets/farDesk", "inlets/farFeed inletsFar/feed",
	},
})
