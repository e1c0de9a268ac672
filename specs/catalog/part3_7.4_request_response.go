package catalog

var _ = clause("P3-7.4", "Request Response",
	shall("P3-7.4-01", "The server gets the inputs as the client gave them, and the client the outputs as the server gave them."),
	shall("P3-7.4-02", "Synchronous and asynchronous clients can each be answered at once or later."),
	shall("P3-7.4-03", "Each request link names its clients and one server, and each client says whether it is synchronous.").of(Project),
	shall("P3-7.4-04", "A server in the client's own component gets the requests linked to it."),
	shall("P3-7.4-05", "Of a service's available providers, only the one on the wire of lowest rank gets a request."),
	shall("P3-7.4-06", "When several clients wait on one server, each gets its own response and no other."),
	shall("P3-7.4-07", "A request that has no available server ends in a failure that the client sees.").ruled(requestsUnavailable),
	shall("P3-7.4-08", "The Fault Handler hears of a request that had no available server.").ruled(requestsAnyErrorType),
	shall("P3-7.4-09", "An unanswered synchronous request returns when its timeout is up.").
		ruled("No tolerance is given: it may not be early, and may be late by the lateness allowance."),
	shall("P3-7.4-10", "An unanswered asynchronous request ends in a callback when its timeout is up.").
		ruled("No tolerance is given: it may not be early, and may be late by the lateness allowance."),
	shall("P3-7.4-11", "Each request that a module type sends declares a timeout.").of(Project),
	shall("P3-7.4-12", "A response that misses its timeout is dropped, and is not taken for that of a later request."),
	shall("P3-7.4-13", "The Fault Handler hears of a request whose response missed its timeout.").
		ruled("The report may be of any type, and may be made at the timeout or when the response comes."),
	shall("P3-7.4-14", "With a timeout below zero, a client waits for as long as the server takes.").
		ruled("The suite waits for longer than the timeout's magnitude."),
	shall("P3-7.4-15", "An asynchronous request that has timed out gets no second callback when its response comes."),
	shall("P3-7.4-16", "Requests and their responses pass between components in different protection domains."),
	shall("P3-7.4-17", "Requests and their responses pass between components on different computing nodes."),
	shall("P3-7.4-18", "A server on several links is given each request once, and clients on several platforms each get their own response, even where their sequence numbers are equal."),
	shall("P3-7.4-19", "An asynchronous request has just one callback, however it ends."),
	shall("P3-7.4-20", "A synchronous request that timed out or was refused leaves client and server able to make and take the next."),
	shall("P3-7.4-21", "The Fault Handler hears of an asynchronous request that had no available server, as of a synchronous one.").ruled(requestsAnyErrorType),
	shall("P3-7.4-22", "An asynchronous request with a timeout below zero stays open until it is answered.").
		ruled("The suite waits for longer than the timeout's magnitude."),
)

var _ = clause("P3-7.4.1", "Synchronous Request",
	shall("P3-7.4.1-01", "A synchronous call does not return before its response, unless it fails."),
	shall("P3-7.4.1-02", "Operations for a client that is blocked wait until its request has ended."),
	shall("P3-7.4.1-03", "The state of a blocked client is RUNNING."),
	shall("P3-7.4.1-04", "A server is given no further request while it has maxConcurrentRequests unanswered ones.").
		ruled("The schema advises that this limit cover the requestBufferSize of every link, so it is tried where the two are equal, and a further request may wait or be dropped."),
)

var _ = clause("P3-7.4.2", "Asynchronous Request",
	shall("P3-7.4.2-01", "An asynchronous call returns even though the server has not yet seen the request."),
	shall("P3-7.4.2-02", "A response waits in the client's queue, and its callback runs when the client is free."),
)

var _ = clause("P3-7.4.3", "Response",
	shall("P3-7.4.3-01", "A response sent while the request's entry point runs reaches the client."),
	shall("P3-7.4.3-02", "A server may leave a request open, run other entry points, and answer it from one of them."),
	shall("P3-7.4.3-03", "A server is given as many unanswered requests from a link as its requestBufferSize, one by default, and no more.").
		ruled("Only the metamodel states this limit. A request beyond it may wait or be dropped."),
	shall("P3-7.4.3-04", "A request ceases to count towards its server's limits once it is answered, or the server has become IDLE.").
		ruled("IDLE frees a module's resources (8.1.5). STOP and INITIALIZE are not said to end requests, so after those the server answers them first."),
	shall("P3-7.4.3-05", "A response makes room at the server even if its client's platform has gone DOWN."),
	shall("P3-7.4.3-06", "A response makes room at the server even if its asynchronous client's timeout has passed."),
)
