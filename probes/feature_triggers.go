package probes

// triggersDelayed is what the "in" event of a dynamic trigger carries.
const triggersDelayed = "delayDuration:ECOA:duration " + number

var _ = declare(feature{
	name:     "triggers",
	about:    "periodic triggers",
	services: []service{{name: "TriggersBeat", operations: []operation{eventFromProvider("tick", "")}}},
	components: []component{
		{
			name: "triggers", provides: "beat:TriggersBeat", modules: modules("left right"),
			triggers: []trigger{{name: "metronome"}},
			links:    []link{event("tick", "metronome period=0.1", "left, right, beat")},
		},
		{name: "triggersListener", requires: "beat:TriggersBeat"},
		{name: "triggersFar", platform: Bench, requires: "beat:TriggersBeat"},
	},
	wires: []string{"triggersListener/beat triggers/beat", "triggersFar/beat triggers/beat"},
})

// delaysComponent has two dynamic triggers. Unless it is empty, port is a further end on the links
// of the one's out event and of the other's in event.
func delaysComponent(name, port string) component {
	return component{
		name: name, namesake: true, modules: modules("sender other receiver"),
		triggers: []trigger{
			{name: "triple", dynamic: true, attributes: "size=3 delayMin=40e-3 delayMax=0.2", parameters: number + " negative:int16"},
			{name: "single", dynamic: true, parameters: number},
		},
		links: []link{
			event("arm", "sender, other", "triple.in").carrying(triggersDelayed + " negative:int16"),
			event("cancel", "sender, other", "triple.reset").carrying(""),
			event("expired", "triple.out", "receiver, other, "+port).carrying(number + " negative:int16"),
			event("armSingle", "sender, "+port, "single.in").carrying(triggersDelayed),
			event("expiredSingle", "single.out", "receiver"),
		},
	}
}

var _ = declare(feature{
	name:       "dynamicTriggers",
	about:      "dynamic triggers",
	components: []component{delaysComponent("delays", "")},
})

var _ = declare(func() feature {
	served := delaysComponent("delaysServed", "alarm")
	served.formerly, served.provides = "delays", "alarm:DelaysAlarm"
	return feature{
		name: "dynamicTriggerServices", partOf: "dynamicTriggers",
		about: "dynamic triggers that are linked to a service",
		services: []service{{name: "DelaysAlarm", operations: []operation{
			eventFromProvider("expired", number+" negative:int16"), eventToProvider("armSingle", triggersDelayed),
		}}},
		components: []component{
			served,
			{name: "delaysListener", requires: "alarm:DelaysAlarm"},
			{name: "delaysFar", platform: Bench, requires: "alarm:DelaysAlarm"},
		},
		wires: []string{"delaysListener/alarm delaysServed/alarm", "delaysFar/alarm delaysServed/alarm"},
	}
}())

var _ = declare(feature{
	name:  "triggerPeriods",
	about: "several triggers, one of them with two periods",
	components: []component{{
		name: "periods", modules: modules("left middle right"),
		triggers: []trigger{{name: "quick"}, {name: "steady"}, {name: "twofold"}},
		links: []link{
			event("beat", "quick period=0.04", "left fifoSize=2, middle fifoSize=2, right fifoSize=16").carrying(""),
			event("stroke", "steady period=0.25", "right").carrying(""),
			event("sooner", "twofold period=0.15", "right").carrying(""),
			event("later", "twofold period=0.35", "right").carrying(""),
		},
	}},
})

var _ = declare(feature{
	name:  "delayOrder",
	about: "a dynamic trigger whose delays lie far apart",
	components: []component{{
		name: "staggered", namesake: true, modules: modules("sender receiver"),
		triggers: []trigger{{name: "many", dynamic: true, attributes: "size=6", parameters: number}},
		links: []link{
			event("arm", "sender", "many.in").carrying(triggersDelayed),
			event("expired", "many.out", "receiver"),
		},
	}},
})
