package probes

var _ = declare(feature{
	name: "crowd", about: "links with three or more ends on each side",
	services: []service{{name: "CrowdDesk", operations: []operation{
		eventFromProvider("news", number), requestResponse("ask", number, "answer:uint32"), versionedData("level", "uint32"),
	}}},
	components: []component{
		{
			name: "crowd", provides: "desk:CrowdDesk",
			modules: []module{
				{name: "first"}, {name: "second", like: "first"}, {name: "third", like: "first"},
				{name: "left"}, {name: "middle", like: "left"}, {name: "right", like: "left"},
			},
			links: []link{
				event("news", "first, second, third", "left fifoSize=1, middle fifoSize=3, desk, right fifoSize=2"),
				data("level", "first, second, third", "left fifoSize=1 notifying=true maxVersions=4, middle fifoSize=3, desk, right fifoSize=2"),
				data("polled", "first, second, third", "left maxVersions=2, middle, right"),
				request("ask", "first, second, third", "supervisor requestBufferSize=3"),
				request("ask", "desk", "supervisor requestBufferSize=2"),
			},
		},
		{name: "crowdFar", platform: Bench, requires: "desk:CrowdDesk"},
		{name: "crowdThird", platform: Third, requires: "desk:CrowdDesk"},
	},
	wires: []string{"crowdFar/desk crowd/desk", "crowdThird/desk crowd/desk"},
})

var _ = declare(feature{
	name: "instances", about: "three instances of one component implementation",
	components: []component{
		{name: "tripletOne", modules: modules("worker"), triggers: []trigger{{name: "pulse"}}, links: []link{
			event("note", supervisor, "worker fifoSize=2"),
			request("ask", supervisor, "worker"),
			data("level", supervisor, "worker"),
			event("tick", "pulse period=0.05", "worker").carrying(""),
		}},
		{name: "tripletTwo", like: "tripletOne"},
		{name: "tripletThree", like: "tripletOne"},
	},
})
