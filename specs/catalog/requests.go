package catalog

const (
	requestsNoExhaustion = "no portable module can make its container unable to send"
	requestsAnyErrorType = "The text names no error type, so any is accepted."
	requestsAnyMoment    = "NO_RESPONSE may come at once or when the timeout is up (Part 3 8.3.3)."
	requestsUnavailable  = "Only the outcome is judged here. That it comes ahead of the timeout is P3-11.3-13."
	requestsNotRunning   = "Part 3 7.2 has the client told 'not available', but Part 4 is the later issue and has only NO_RESPONSE."
)

var _ = in("P3-7.4",
	shall("01", "The server gets the inputs as the client gave them, and the client the outputs as the server gave them."),
	shall("02", "Synchronous and asynchronous clients can each be answered at once or later."),
	shall("03", "Each request link names its clients and one server, and each client says whether it is synchronous.").of(Project),
	shall("04", "A server in the client's own component gets the requests linked to it."),
	shall("05", "Of a service's available providers, only the one on the wire of lowest rank gets a request."),
	shall("06", "When several clients wait on one server, each gets its own response and no other."),
	shall("07", "A request that has no available server ends in a failure that the client sees.").ruled(requestsUnavailable),
	shall("08", "The Fault Handler hears of a request that had no available server.").ruled(requestsAnyErrorType),
	shall("09", "An unanswered synchronous request returns when its timeout is up.").
		ruled("No tolerance is given: it may not be early, and may be late by the lateness allowance."),
	shall("10", "An unanswered asynchronous request ends in a callback when its timeout is up.").
		ruled("No tolerance is given: it may not be early, and may be late by the lateness allowance."),
	shall("11", "Each request that a module type sends declares a timeout.").of(Project),
	shall("12", "A response that misses its timeout is dropped, and is not taken for that of a later request."),
	shall("13", "The Fault Handler hears of a request whose response missed its timeout.").
		ruled("The report may be of any type, and may be made at the timeout or when the response comes."),
	shall("14", "With a timeout below zero, a client waits for as long as the server takes.").
		ruled("The suite waits for longer than the timeout's magnitude."),
	shall("15", "An asynchronous request that has timed out gets no second callback when its response comes."),
)

var _ = in("P3-7.4.1",
	shall("01", "A synchronous call does not return before its response, unless it fails."),
	shall("02", "Operations for a client that is blocked wait until its request has ended."),
	shall("03", "The state of a blocked client is RUNNING."),
	shall("04", "A server is given no further request while it has maxConcurrentRequests unanswered ones.").
		ruled("The schema advises that this limit cover the requestBufferSize of every link, so it is tried where the two are equal, and a further request may wait or be dropped."),
)

var _ = in("P3-7.4.2",
	shall("01", "An asynchronous call returns even though the server has not yet seen the request."),
	shall("02", "A response waits in the client's queue, and its callback runs when the client is free."),
)

var _ = in("P3-7.4.3",
	shall("01", "A response sent while the request's entry point runs reaches the client."),
	shall("02", "A server may leave a request open, run other entry points, and answer it from one of them."),
	shall("03", "A server is given as many unanswered requests from a link as its requestBufferSize, one by default, and no more.").
		ruled("Only the metamodel states this limit. A request beyond it may wait or be dropped."),
)

var _ = in("P3-8.3.3",
	shall("01", "The call that sends an event has no result.").of(Binding),
	shall("02", "RESOURCE_NOT_AVAILABLE is reported when a container cannot send an event or a request.").unobservable(requestsNoExhaustion),
	shall("03", "The Fault Handler hears of an event or a request for which the receiver has no room.").
		ruled("The clause names OPERATION_NOT_AVAILABLE, which Part 4 9.4.12 does not have as an error type. A full queue is OVERFLOW."),
	shall("04", "UNKNOWN_OPERATION is reported for an operation ID that is not known.").
		ruled("It is tested with requests, since Part 6 defines no answer to an unknown event. The client's or the server's platform may report it."),
	shall("05", "A request that times out gives its client NO_RESPONSE and no other code."),
	shall("06", "A response with an ID that belongs to no open request gets INVALID_IDENTIFIER."),
	shall("07", "RESOURCE_NOT_AVAILABLE is reported when a container cannot send a response.").unobservable(requestsNoExhaustion),
	shall("08", "The Fault Handler hears of a response that its client can no longer take.").
		ruled("Part 4 9.4.12 has no error type OPERATION_NOT_AVAILABLE, so any is accepted. The case tested is a client that has timed out."),
	shall("09", "OVERFLOW is reported when a request finds its server at maxConcurrentRequests.").
		ruled("It may wait on its link, so the report is due once that is full too."),
	shall("11", "Every call on versioned data answers a null handle with INVALID_HANDLE."),
	shall("12", "Access to data that was never written is not reported as a fault."),
	shall("13", "RESOURCE_NOT_AVAILABLE is reported when a call on versioned data can get no memory slot.").
		ruled("The case tested is a get beyond maxVersions. The caller gets that status too, as Part 4 says."),
	shall("14", "Cancel_Write_Access causes no report to the Fault Handler."),
)

var _ = in("P4-10.1.1.1",
	shall("01", "For each request that it serves, a module has <operation>__Request_Received, with an ID and then the inputs.").of(Binding),
	shall("02", "A response goes to the request that came with the same ID, in whatever order the server answers."),
)

var _ = in("P4-10.1.1.2",
	shall("01", "For each asynchronous request, a module has <operation>__Response_Received, with an ID, a status and the outputs.").of(Binding),
	shall("02", "Response_Received carries the ID that Request_Async gave for that request."),
	shall("03", "Response_Received has OK and the server's outputs when the request was answered."),
	shall("04", "Response_Received has NO_RESPONSE when the timeout passed."),
	shall("05", "Response_Received has NO_RESPONSE when no provider is available.").ruled(requestsUnavailable),
	shall("06", "Response_Received has NO_RESPONSE when the request found the server's queue full.").ruled(requestsAnyMoment),
	shall("07", "Response_Received has NO_RESPONSE when the server is IDLE or READY.").ruled(requestsNotRunning),
	shall("08", "Response_Received has NO_RESPONSE when the server called raise_fatal_error.").ruled(requestsAnyMoment),
)

var _ = in("P4-11.1.1.1",
	shall("01", "A server's container has <operation>__Response_Send, from an ID and the outputs to a status.").of(Binding),
	shall("02", "Response_Send gives OK for a request that is still open."),
	shall("03", "Response_Send gives INVALID_IDENTIFIER for an ID that was never given or is already answered."),
	shall("04", "When the infrastructure cannot send a response, the server gets an error and the Fault Handler a report.").
		ruled("The clause lists no status for this, so any but OK would do.").unobservable(requestsNoExhaustion),
)

var _ = in("P4-11.1.1.2",
	shall("01", "A synchronous client's container has <operation>__Request_Sync, from the inputs and outputs to a status.").of(Binding),
	shall("02", "Request_Sync waits for the response, and then gives OK and the server's outputs."),
	shall("03", "Request_Sync gives NO_RESPONSE when the timeout passes.").ruled("The outputs of a failed call are unspecified."),
	shall("04", "Request_Sync gives NO_RESPONSE when no provider is available.").ruled(requestsUnavailable),
	shall("05", "Request_Sync gives NO_RESPONSE when the request finds the server's queue full.").ruled(requestsAnyMoment),
	shall("06", "Request_Sync gives NO_RESPONSE when the server is IDLE or READY.").ruled(requestsNotRunning),
	shall("07", "Request_Sync gives NO_RESPONSE when the server called raise_fatal_error.").ruled(requestsAnyMoment),
	shall("08", "Request_Sync gives NO_RESPONSE when the request cannot be sent.").unobservable(requestsNoExhaustion),
	shall("09", "The Fault Handler hears of a synchronous request that failed.").ruled(requestsAnyErrorType),
)

var _ = in("P4-11.1.1.3",
	shall("01", "An asynchronous client's container has <operation>__Request_Async, which gives an ID and a status for the inputs.").of(Binding),
	shall("02", "No two open requests of a module's operation have the same ID.").
		ruled("Any values will do, and the client's IDs are unrelated to the server's."),
	shall("03", "Request_Async gives OK without waiting for the server."),
	shall("04", "With maxConcurrentRequests open, ten by default, a further Request_Async gets RESOURCE_NOT_AVAILABLE and is not sent.").
		ruled("The default is the metamodel's. Part 3 8.3.3 omits this status, but Part 4 is the later issue."),
	shall("05", "The Fault Handler hears of an asynchronous request that the infrastructure could not make.").unobservable(requestsNoExhaustion),
	shall("06", "A request no longer counts towards maxConcurrentRequests after its callback, whether answered or timed out."),
)
