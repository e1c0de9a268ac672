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

var _ = declare(feature{
	name:   "dynamicTriggers",
	beside: "faultHandler",
	about:  "dynamic triggers",
	services: []service{{name: "DelaysAlarm", operations: []operation{
		eventFromProvider("expired", number+" negative:int16"), eventToProvider("armSingle", triggersDelayed),
	}}},
	components: []component{
		{
			name: "delays", provides: "alarm:DelaysAlarm", modules: modules("sender other receiver"),
			triggers: []trigger{
				{name: "triple", dynamic: true, attributes: "size=3 delayMin=40e-3 delayMax=0.2", parameters: number + " negative:int16"},
				{name: "single", dynamic: true, parameters: number},
			},
			links: []link{
				event("arm", "sender, other", "triple.in").carrying(triggersDelayed + " negative:int16"),
				event("cancel", "sender, other", "triple.reset").carrying(""),
				event("expired", "triple.out", "receiver, other, alarm"),
				event("armSingle", "sender, alarm", "single.in"),
				event("expiredSingle", "single.out", "receiver"),
			},
		},
		{name: "delaysListener", requires: "alarm:DelaysAlarm"},
		{name: "delaysFar", platform: Bench, requires: "alarm:DelaysAlarm"},
	},
	wires: []string{"delaysListener/alarm delays/alarm", "delaysFar/alarm delays/alarm"},
})
