package probes

import "fmt"

// AsyncRequests is the feature without which a client is synchronous unless it says otherwise.
const AsyncRequests = "asyncRequests"

// requestsFeature gives the components that test one style of client. Their names begin with the style.
func requestsFeature(style, about string, synchronous bool) feature {
	const inputs, outputs = "tiny:uint8 offset:int16 big:uint32 fine:double64", "small:int8 ratio:float32 medium:uint16 large:uint32"
	client := func(end string, timeout float64) string {
		return fmt.Sprintf("%s isSynchronous=%t timeout=%g", end, synchronous, timeout)
	}
	asking, calls := style+"Asking", style+"Calls"
	return feature{
		name: style + "Requests", about: about,
		services: []service{{name: asking, operations: []operation{
			requestResponse("ask", number, "answer:uint32"),
			requestResponse("brief", number, "answer:uint32"),
			requestResponse("mixed", inputs, outputs),
		}}},
		components: []component{
			{
				name: calls, requires: "nearby:" + asking + " distant:" + asking,
				// The server is first, so that it is shut down before a client that waits for it.
				modules: modules("server client second"),
				links: []link{
					request("ask", client("client", 2)+","+client("second", 2), "server requestBufferSize=4"),
					request("brief", client("client", 0.1), "server requestBufferSize=4"),
					request("endless", client("client", -1), "server"),
					request("narrow", client("client", 0.2)+","+client("second", 2), "server fifoSize=1"),
					request("mixed", client("client", 2), "server").carrying(inputs, outputs),
					request("ask", client("client.nearby_ask", 2), "nearby"),
					request("brief", client("client.nearby_brief", 0.1), "nearby"),
					request("mixed", client("client.nearby_mixed", 2), "nearby"),
					request("ask", client("client.distant_ask", 2), "distant"),
					request("brief", client("client.distant_brief", 0.1), "distant"),
					request("mixed", client("client.distant_mixed", 2), "distant"),
					event("nudge", "second", "client, server fifoSize=1"),
				},
			},
			{name: style + "Provider", provides: "asking:" + asking},
			{name: style + "Distant", platform: Bench, provides: "asking:" + asking},
		},
		wires: []string{calls + "/nearby " + style + "Provider/asking", calls + "/distant " + style + "Distant/asking"},
	}
}

var _ = declare(requestsFeature("sync", "synchronous requests", true))

var _ = declare(func() feature {
	f := requestsFeature("async", "asynchronous requests", false)
	f.types = `
<simple name="Amount" type="uint32" minRange="7" maxRange="900"/>
<enum name="Grade" type="uint8"><value name="FAIR" valnum="3"/><value name="GOOD" valnum="8"/></enum>`
	f.components[0].links = append(f.components[0].links,
		request("pair", "client maxConcurrentRequests=2", "server requestBufferSize=4"),
		request("lone", "client maxConcurrentRequests=1 timeout=0.1", "server requestBufferSize=4"),
		request("many", "client", "server fifoSize=12 requestBufferSize=12 maxConcurrentRequests=12"),
		request("ranged", "client timeout=0.2", "server").carrying(number, "amount:asyncRequests:Amount grade:asyncRequests:Grade"),
	)
	return f
}())

var _ = declare(feature{
	name: "rankedServers", about: "a request with two possible servers",
	services: []service{{name: "RankedAsking", operations: []operation{requestResponse("ask", number, "answer:uint32")}}},
	components: []component{
		{name: "rankedClient", requires: "asking:RankedAsking", links: []link{request("ask", "supervisor isSynchronous=true", "asking")}},
		{name: "rankedBackup", provides: "asking:RankedAsking"},
		{name: "rankedMain", like: "rankedBackup"},
	},
	wires: []string{"rankedClient/asking rankedBackup/asking rank=2", "rankedClient/asking rankedMain/asking"},
})

var _ = declare(feature{
	name: "serverLimits", about: "the limits on a server's unanswered requests",
	services: []service{{name: "LimitedDesk", operations: []operation{
		requestResponse("buffered", number, "answer:uint32"),
		requestResponse("narrow", number, "answer:uint32"),
		requestResponse("serial", number, "answer:uint32"),
	}}},
	components: []component{
		{name: "limitedServer", provides: "desk:LimitedDesk", modules: modules("server"), links: []link{
			request("buffered", "desk", "server requestBufferSize=2"),
			request("narrow", "desk", "server fifoSize=1 requestBufferSize=4"),
			request("serial", "desk", "server"),
		}},
		{name: "limitedClient", platform: Bench, requires: "desk:LimitedDesk"},
	},
	wires: []string{"limitedClient/desk limitedServer/desk"},
})

// The metamodel advises against a maxConcurrentRequests below the requestBufferSize, but no other server can reach it.
var _ = declare(feature{
	name: "serverConcurrency", partOf: "serverLimits",
	about:    "a server that reaches its maxConcurrentRequests",
	services: []service{{name: "CappedDesk", operations: []operation{requestResponse("capped", number, "answer:uint32")}}},
	components: []component{
		{name: "cappedServer", formerly: "limitedServer", provides: "desk:CappedDesk", modules: modules("server"), links: []link{
			request("capped", "desk", "server maxConcurrentRequests=2 requestBufferSize=2"),
		}},
		{name: "cappedClient", platform: Bench, requires: "desk:CappedDesk"},
	},
	wires: []string{"cappedClient/desk cappedServer/desk"},
})
