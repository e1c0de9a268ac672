package catalog

var _ = clause("P4-11.1.1.1", "Response Send",
	shall("P4-11.1.1.1-01", "A server's container has <operation>__Response_Send, from an ID and the outputs to a status.").of(Binding),
	shall("P4-11.1.1.1-02", "Response_Send gives OK for a request that is still open."),
	shall("P4-11.1.1.1-03", "Response_Send gives INVALID_IDENTIFIER for an ID that was never given or is already answered."),
	shall("P4-11.1.1.1-04", "When the infrastructure cannot send a response, the server gets an error and the Fault Handler a report.").
		ruled("The clause lists no status for this, so any but OK would do.").unobservable(requestsNoExhaustion),
)

var _ = clause("P4-11.1.1.2", "Synchronous Request",
	shall("P4-11.1.1.2-01", "A synchronous client's container has <operation>__Request_Sync, from the inputs and outputs to a status.").of(Binding),
	shall("P4-11.1.1.2-02", "Request_Sync waits for the response, and then gives OK and the server's outputs."),
	shall("P4-11.1.1.2-03", "Request_Sync gives NO_RESPONSE when the timeout passes.").ruled("The outputs of a failed call are unspecified."),
	shall("P4-11.1.1.2-04", "Request_Sync gives NO_RESPONSE when no provider is available.").ruled(requestsUnavailable),
	shall("P4-11.1.1.2-05", "Request_Sync gives NO_RESPONSE when the request finds the server's queue full.").ruled(requestsAnyMoment),
	shall("P4-11.1.1.2-06", "Request_Sync gives NO_RESPONSE when the server is IDLE or READY.").ruled(requestsNotRunning),
	shall("P4-11.1.1.2-07", "Request_Sync gives NO_RESPONSE when the server called raise_fatal_error.").ruled(requestsAnyMoment),
	shall("P4-11.1.1.2-08", "Request_Sync gives NO_RESPONSE when the request cannot be sent.").unobservable(requestsNoExhaustion),
	shall("P4-11.1.1.2-09", "The Fault Handler hears of a synchronous request that failed.").ruled(requestsAnyErrorType),
)

var _ = clause("P4-11.1.1.3", "Asynchronous Request",
	shall("P4-11.1.1.3-01", "An asynchronous client's container has <operation>__Request_Async, which gives an ID and a status for the inputs.").of(Binding),
	shall("P4-11.1.1.3-02", "No two open requests of a module's operation have the same ID.").
		ruled("Any values will do, and the client's IDs are unrelated to the server's."),
	shall("P4-11.1.1.3-03", "Request_Async gives OK without waiting for the server."),
	shall("P4-11.1.1.3-04", "With maxConcurrentRequests open, ten by default, a further Request_Async gets RESOURCE_NOT_AVAILABLE and is not sent.").
		ruled("The default is the metamodel's. Part 3 8.3.3 omits this status, but Part 4 is the later issue."),
	shall("P4-11.1.1.3-05", "The Fault Handler hears of an asynchronous request that the infrastructure could not make.").unobservable(requestsNoExhaustion),
	shall("P4-11.1.1.3-06", "A request no longer counts towards maxConcurrentRequests after its callback, whether answered or timed out."),
	shall("P4-11.1.1.3-07", "A request whose callback was discarded, because its client left RUNNING, does not count towards maxConcurrentRequests for ever.").
		ruled("The text does not say when such a request ends, so it may count until its timeout is up."),
)
