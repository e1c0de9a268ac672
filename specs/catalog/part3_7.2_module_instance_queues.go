package catalog

var _ = clause("P3-7.2", "Module Instance Queues",
	shall("P3-7.2-01", "A module's lifecycle entry points are called in IDLE and READY as well as in RUNNING."),
	shall("P3-7.2-02", "No other operation's entry point is called in a module that is not RUNNING."),
	shall("P3-7.2-03", "Waiting operations of all kinds are handled in the order in which they reached the module."),
	shall("P3-7.2-04", "A call is not queued while its link already has fifoSize calls waiting at the receiver.").ruled(queuesPerLink),
	shall("P3-7.2-05", "What reaches a module in IDLE or READY is discarded, and does not come back once it is started."),
	shall("P3-7.2-06", "A request to a module that is not RUNNING ends in a failure that the container gives the client.").
		ruled("Part 4 gives a client no status for \"not available\", so the refusal is NO_RESPONSE. 8.3.3 lets it come at any time up to the timeout."),
	shall("P3-7.2-07", "A link that declares no fifoSize holds eight waiting calls.").ruled("Only the metamodel gives this default."),
	shall("P3-7.2-08", "fifoSize bounds events, requests and update notifications alike, whether they come from a module, another component or another platform."),
	shall("P3-7.2-09", "Calls that were waiting when a module left RUNNING take up none of fifoSize once it has been started again.").
		ruled("Whether they outlast READY is not stated, so the suite lets any that do be handled first."),
	shall("P3-7.2-10", "What another component or platform sends to a module that is not RUNNING is discarded, whatever its kind."),
	shall("P3-7.2-11", "An asynchronous client that is not RUNNING gets no callback, and a response that came meanwhile is not kept for it."),
)
