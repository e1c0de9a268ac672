package probes

import "ecoaconf/probes/internal/calls"

// Generated scenarios play on these features. No requirement rests on one alone, so a project may lack them.

var _ = declare(feature{
	name: "scenarioLinks", optional: true,
	about: "for generated scenarios: small queues and limits, shared by local and remote senders",
	components: []component{
		{
			name: "mill", provides: "desk:Plain", modules: modules("caller worker server"),
			links: []link{
				event("down", supervisor, "worker fifoSize=1, caller fifoSize=3, server fifoSize=2, desk"),
				event("up", "desk, caller.call", "server.joint fifoSize=2, worker fifoSize=1"),
				event("aside", "worker", "server.joint fifoSize=1"),
				event("quiet", "caller", "server activating=false fifoSize=2"),
				request("ask", "desk, caller maxConcurrentRequests=2 timeout=0.6, worker isSynchronous=true timeout=0.6", "server fifoSize=2 requestBufferSize=3"),
				request("brief", "caller maxConcurrentRequests=2 timeout=0.1, worker isSynchronous=true timeout=0.1", "server fifoSize=1 requestBufferSize=2"),
				data("level", "caller maxVersions=2, supervisor", "worker notifying=true fifoSize=2 maxVersions=3, server, desk"),
			},
		},
		{name: "millFar", platform: Bench, requires: "desk:Plain"},
		{name: "millThird", platform: Third, requires: "desk:Plain"},
	},
	wires: []string{"millFar/desk mill/desk", "millThird/desk mill/desk"},
})

var _ = declare(func() feature {
	provider := func(name, domain string) component {
		return component{name: name, domain: domain, provides: "s:Supply:server", modules: modules("server"), links: []link{
			event("up", "s", "server fifoSize=2, supervisor"),
			request("ask", "s", "server fifoSize=2 requestBufferSize=3"),
			request("brief", "s", "server fifoSize=2 requestBufferSize=3"),
		}}
	}
	return feature{
		name: "scenarioWires", optional: true,
		about:    "for generated scenarios: four providers and four requirers, in two protection domains and on two peers",
		services: []service{{name: "Supply", operations: append([]operation{requestResponse("brief", number, "answer:uint32")}, plain.operations...)}},
		components: []component{
			provider("depot", ""), provider("annex", "scenarioAnnex"),
			{name: "shop", requires: "s:Supply:client", modules: modules("client second"), links: []link{
				event("down", "s", "client fifoSize=1, second fifoSize=2"),
				request("ask", "client maxConcurrentRequests=2 timeout=0.6, second isSynchronous=true timeout=0.6", "s"),
				request("brief", "client maxConcurrentRequests=2 timeout=0.1, second isSynchronous=true timeout=0.1", "s"),
			}},
			{name: "stall", domain: "scenarioAnnex", requires: "s:Supply:client", modules: modules("client"), links: []link{
				request("ask", "client maxConcurrentRequests=3 timeout=0.6", "s"),
				request("brief", "client maxConcurrentRequests=1 timeout=0.1", "s"),
			}},
			{name: "supplyFar", platform: Bench, provides: "s:Supply"},
			{name: "supplyThird", platform: Third, provides: "s:Supply"},
			{name: "shopFar", platform: Bench, requires: "s:Supply"},
			{name: "shopThird", platform: Third, requires: "s:Supply"},
		},
		wires: []string{
			"shop/s supplyFar/s rank=7", "shop/s depot/s rank=3", "shop/s annex/s rank=10", "shop/s supplyThird/s rank=2",
			"stall/s supplyThird/s rank=4 multicast", "stall/s supplyFar/s rank=1", "stall/s annex/s rank=2 multicast", "stall/s depot/s rank=5",
			"shopFar/s annex/s", "shopThird/s depot/s",
		},
	}
}())

var _ = declare(feature{
	name: "scenarioTriggers", optional: true,
	about:    "for generated scenarios: two triggers with several receivers",
	services: []service{{name: "Chime", operations: []operation{eventFromProvider("tick", "")}}},
	components: []component{
		{
			name: "tower", provides: "chime:Chime", modules: modules("left right"),
			triggers: []trigger{{name: "quick"}, {name: "slow"}},
			links: []link{
				event("tick", "quick period=0.03", "left fifoSize=1, right fifoSize=2, chime"),
				event("tock", "slow period=0.07", "right fifoSize=1, supervisor").carrying(""),
			},
		},
		{name: "towerListener", requires: "chime:Chime"},
		{name: "towerThird", platform: Third, requires: "chime:Chime"},
	},
	wires: []string{"towerListener/chime tower/chime", "towerThird/chime tower/chime"},
})

var _ = declare(feature{
	name: "scenarioDelays", optional: true,
	about: "for generated scenarios: two dynamic triggers with several senders and receivers",
	components: []component{{
		name: "kitchen", namesake: true, modules: modules("left right"),
		triggers: []trigger{
			{name: "pair", dynamic: true, attributes: "size=2 delayMin=0.01 delayMax=0.3", parameters: number},
			{name: "lone", dynamic: true, parameters: number},
		},
		links: []link{
			event("arm", "supervisor, left", "pair.in").carrying(triggersDelayed),
			event("cancel", "supervisor, right", "pair.reset").carrying(""),
			event("expired", "pair.out", "left, right"),
			event("armLone", "left", "lone.in").carrying(triggersDelayed),
			event("cancelLone", "left", "lone.reset").carrying(""),
			event("expiredLone", "lone.out", "right"),
		},
	}},
})

var _ = declare(feature{
	name: "scenarioRecovery", partOf: "recovery", optional: true, recovered: true,
	about: "for generated scenarios: a component to recover, with triggers, a neighbour and a bystander",
	components: []component{
		{
			name: "ward", namesake: true, calls: calls.SaveWarm, domain: "scenarioWard", provides: "s:Plain:worker", modules: modules("worker"),
			triggers: []trigger{{name: "pulse"}, {name: "timer", dynamic: true, parameters: number}},
			links: []link{
				request("ask", "s", "worker fifoSize=2 requestBufferSize=2"),
				event("tick", "pulse period=0.03", "supervisor fifoSize=2").carrying(""),
				event("arm", "worker", "timer.in").carrying(triggersDelayed),
				event("expired", "timer.out", supervisor),
				event("quiet", supervisor, "worker activating=false fifoSize=2"),
			},
		},
		{name: "wardNeighbour", calls: calls.SaveWarm, domain: "scenarioWard", requires: "s:Plain", links: []link{
			request("ask", "supervisor maxConcurrentRequests=2 timeout=0.6", "s"),
		}},
		{
			name: "wardVisitor", calls: calls.SaveWarm, requires: "s:Plain", triggers: []trigger{{name: "pulse"}},
			links: []link{
				request("ask", "supervisor maxConcurrentRequests=2 timeout=0.6", "s"),
				event("tick", "pulse period=0.03", "supervisor fifoSize=2").carrying(""),
			},
		},
		{name: "wardSpare", platform: Third, provides: "s:Plain"},
		{name: "wardFar", platform: Bench, requires: "s:Plain"},
	},
	wires: []string{"wardVisitor/s ward/s rank=1", "wardVisitor/s wardSpare/s rank=2", "wardNeighbour/s wardSpare/s", "wardFar/s ward/s"},
})
