package probes

var _ = declare(feature{
	name: "qualityOfService", optional: true,
	about: "services whose operations declare rates and a handling time",
	services: []service{{
		name: "Paced",
		operations: []operation{
			eventToProvider("up", number), eventFromProvider("down", number), eventToProvider("rare", number),
			versionedData("level", "uint32"),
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
<data name="level">
	<highestRate numberOfOccurrences="1" timeFrame="0.02"/>
	<lowestRate numberOfOccurrences="1" timeFrame="0.6"/>
</data>`,
	}, {
		// Each port of this has one wire, so that calls on another cannot make up for those that are not counted.
		name: "PacedDesk", operations: []operation{requestResponse("ask", number, "answer:uint32")},
		qos: `
<requestresponse name="ask">
	<lowestRate numberOfOccurrences="1" timeFrame="0.6"/>
</requestresponse>`,
	}},
	components: []component{
		{name: "paced", provides: "paced:Paced nearDesk:PacedDesk farDesk:PacedDesk"},
		{name: "pacedClient", requires: "paced:Paced desk:PacedDesk"},
		{name: "pacedFar", platform: Bench, requires: "paced:Paced desk:PacedDesk"},
	},
	wires: []string{"pacedClient/paced paced/paced", "pacedFar/paced paced/paced", "pacedClient/desk paced/nearDesk", "pacedFar/desk paced/farDesk"},
})
