package probes

var _ = declare(feature{
	name:  "events",
	about: "events, and event links with several ends",
	services: []service{{name: "EventsTalk", operations: []operation{
		eventToProvider("up", number), eventToProvider("also", number), eventToProvider("bare", ""),
		eventToProvider("mixed", "small:uint8 negative:int16 large:uint32 half:float32 flag:boolean8"),
		eventFromProvider("down", number), eventFromProvider("news", number),
	}}},
	components: []component{
		{
			name: "eventsUser", requires: "talk:EventsTalk far:EventsTalk", modules: modules("left right"),
			links: []link{
				event("up", supervisor, "talk, far"),
				event("down", "talk, far", supervisor),
				event("bare", supervisor, "left, talk, far"),
				event("mixed", supervisor, "left, talk, far"),
				event("fan", supervisor, "left, right, talk.up, far.up"),
				event("twice", supervisor, "talk.up, talk.also"),
				event("joint", "supervisor, right", "left"),
				event("joint", "talk.news, far.news", "left"),
			},
		},
		{
			name: "eventsMain", provides: "talk:EventsTalk", modules: modules("merger"),
			links: []link{
				event("up", "talk", supervisor),
				event("also", "talk", supervisor),
				event("merged", "talk.up, talk.also", "merger"),
			},
		},
		{name: "eventsSpare", provides: "talk:EventsTalk"},
		{name: "eventsFar", platform: Bench, provides: "far:EventsTalk", requires: "talk:EventsTalk"},
	},
	wires: []string{
		"eventsUser/talk eventsSpare/talk rank=7", "eventsUser/talk eventsMain/talk rank=3",
		"eventsUser/far eventsFar/far", "eventsFar/talk eventsMain/talk",
	},
})

var _ = declare(feature{
	name:  "eventsRange",
	about: "an event sent with a value outside its type's range",
	types: `<simple name="Percent" type="uint8" minRange="0" maxRange="100"/>`,
	components: []component{{
		name: "eventsRange", modules: modules("sender"),
		links: []link{event("share", "sender", supervisor).carrying("n:eventsRange:Percent")},
	}},
})
