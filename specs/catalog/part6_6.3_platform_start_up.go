package catalog

var _ = clause("P6-6.3", "Platform Start-up",
	shall("P6-6.3-01", "On turning UP, a platform sends that status to every other platform of the system.").
		ruled("The clause calls itself an initial proposal. Platforms cannot meet without it, so all its requirements are held to be shalls."),
	shall("P6-6.3-02", "A platform that has just started regards every other platform as DOWN."),
	shall("P6-6.3-03", "A peer that turns from DOWN to UP is sent PLATFORM_STATUS UP.").
		ruled("The three start-up messages may come in any order, with heartbeats among them."),
	shall("P6-6.3-04", "A peer that turns from DOWN to UP is asked for the availability of all its services."),
	shall("P6-6.3-05", "A peer that turns from DOWN to UP is sent a pull for all its versioned data."),
	shall("P6-6.3-06", "The three start-up messages go only to the peer that turned UP."),
	shall("P6-6.3-07", "A PLATFORM_STATUS that repeats the sender's known state causes no message."),
	shall("P6-6.3-08", "The start-up exchange is repeated each time that a peer comes back from DOWN."),
	shall("P6-6.3-09", "During start-up, availability and data are sent because the peer asked, not because it turned UP.").
		ruled("Pushes that the platform makes of its own accord are told apart by counting, and accepted."),
	shall("P6-6.3-10", "The start-up exchange completes whichever platform came UP first."),
	shall("P6-6.3-11", "With several peers turning UP together, each gets its own complete exchange."),
	shall("P6-6.3-12", "A remote service of which the platform has heard nothing is unavailable."),
	shall("P6-6.3-13", "Every service of a peer that announces DOWN becomes unavailable."),
	shall("P6-6.3-14", "A platform that watches heartbeats takes the services of a silent peer to be unavailable."),
	shall("P6-6.3-15", "A change in a service's availability is sent unasked to the platforms that require it."),
	shall("P6-6.3-16", "A publication is sent unasked to the platforms that require it."),
	shall("P6-6.3-17", "A peer that goes DOWN, falls silent or comes back changes nothing in the services, requests, events and data of another."),
	shall("P6-6.3-18", "A request to a peer that goes DOWN ends once, with NO_RESPONSE, and requests are served again when the peer is back.").ruled(requestsAnyMoment),
	shall("P6-6.3-19", "A peer that comes back is given, when it asks, the availability and data as they have since become, and is then sent changes and events again."),
)
