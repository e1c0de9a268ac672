package probes

var _ = declare(feature{
	name:     "timestamps",
	about:    "the timestamps of events, synchronous requests and versioned data",
	services: []service{{name: "StampsFeed", operations: []operation{eventToProvider("up", number)}}},
	components: []component{
		{
			name: "stamps", provides: "feed:StampsFeed:receiver", modules: modules("sender receiver"),
			links: []link{
				event("tell", "sender", "receiver"),
				request("ask", "sender isSynchronous=true timeout=10", "receiver"),
				data("level", "sender", "receiver notifying=true"),
			},
		},
		{name: "stampsFar", platform: Bench, requires: "feed:StampsFeed"},
	},
	wires: []string{"stampsFar/feed stamps/feed"},
})

var _ = declare(feature{
	name:  "timestampsAsync",
	about: "the timestamps of asynchronous requests and their responses",
	components: []component{{
		name: "stampsAsync", modules: modules("client server"),
		links: []link{request("ask", "client isSynchronous=false timeout=10", "server")},
	}},
})
