package probes

var _ = declare(feature{
	name: "qualityOfService", optional: true,
	about: "a service whose operations declare rates and a handling time",
	services: []service{{
		name: "Paced",
		operations: []operation{
			eventToProvider("up", number), eventFromProvider("down", number), eventToProvider("rare", number),
			requestResponse("ask", number, "answer:uint32"), versionedData("level", "uint32"),
		},
		qos: `
<event name="up" maxHandlingTime="0.6">
	<highestRate numberOfOccurrences="20" timeFrame="0.1"/>
	<lowestRate numberOfOccurrences="2" timeFrame="0.6"/>
</event>
<event name="down">
	<lowestRate numberOfOccurrences="2" timeFrame="0.6"/>
</event>
<event name="rare">
	<highestRate numberOfOccurrences="2" timeFrame="0.5"/>
</event>
<requestresponse name="ask">
	<lowestRate numberOfOccurrences="1" timeFrame="0.6"/>
</requestresponse>
<data name="level">
	<highestRate numberOfOccurrences="1" timeFrame="0.02"/>
	<lowestRate numberOfOccurrences="1" timeFrame="0.6"/>
</data>`,
	}},
	components: []component{
		{name: "paced", provides: "paced:Paced"},
		{name: "pacedClient", requires: "paced:Paced"},
		{name: "pacedFar", platform: Bench, requires: "paced:Paced"},
	},
	wires: []string{"pacedClient/paced paced/paced", "pacedFar/paced paced/paced"},
})
