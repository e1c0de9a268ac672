package catalog

const queuesPerLink = "7.2 counts by operation, but 9.3 and the metamodel count by link, which the suite follows."

var _ = in("P3-7.2",
	shall("01", "A module's lifecycle entry points are called in IDLE and READY as well as in RUNNING."),
	shall("02", "No other operation's entry point is called in a module that is not RUNNING."),
	shall("03", "Waiting operations of all kinds are handled in the order in which they reached the module."),
	shall("04", "A call is not queued while its link already has fifoSize calls waiting at the receiver.").ruled(queuesPerLink),
	shall("05", "What reaches a module in IDLE or READY is discarded, and does not come back once it is started."),
	shall("06", "A request to a module that is not RUNNING ends in a failure that the container gives the client.").
		ruled("Part 4 gives a client no status for \"not available\", so the refusal is NO_RESPONSE. 8.3.3 lets it come at any time up to the timeout."),
	shall("07", "A link that declares no fifoSize holds eight waiting calls.").ruled("Only the metamodel gives this default."),
)

var _ = in("P3-7.8",
	shall("01", "Two modules of one component can exchange events, requests and versioned data with no service between them."),
)

var _ = in("P3-9",
	provisional("01", "While one entry point of a module instance is running, no other is called."),
)

var _ = in("P3-9.3",
	provisional("01", "By default, the arrival of an operation is enough to have its entry point called."),
	provisional("02", "An event, request or response on a link with activating set to false stays pending."),
	provisional("03", "When an activating operation arrives, those already pending are handled before it, in their order."),
	provisional("04", "A non-activating operation queued while pending ones are being handled is left for the next activation."),
	provisional("05", "Each link has its own fifoSize, and a full one takes no room from the others.").ruled(queuesPerLink),
	provisional("06", "A full link keeps the calls that it holds and discards the incoming one."),
	provisional("07", "A request that meets a full link is not served, and its client is told of the failure.").
		ruled("The client sees NO_RESPONSE, which 8.3.3 lets come at any time up to the timeout."),
	provisional("08", "A publication activates a reader only if the reader is notifying and its link is activating."),
	provisional("09", "A lifecycle operation always activates its module, even behind pending non-activating operations."),
)

var _ = in("P4-10.1",
	shall("02", "The entry points of events, requests and updates can all call the container's operations."),
)
