package catalog

var _ = clause("P4-10.1", "Operations",
	shall("P4-10.1-02", "The entry points of events, requests and updates can all call the container's operations."),
)

var _ = clause("P4-10.1.1.1", "Request Received",
	shall("P4-10.1.1.1-01", "For each request that it serves, a module has <operation>__Request_Received, with an ID and then the inputs.").of(Binding),
	shall("P4-10.1.1.1-02", "A response goes to the request that came with the same ID, in whatever order the server answers."),
)

var _ = clause("P4-10.1.1.2", "Response Received",
	shall("P4-10.1.1.2-01", "For each asynchronous request, a module has <operation>__Response_Received, with an ID, a status and the outputs.").of(Binding),
	shall("P4-10.1.1.2-02", "Response_Received carries the ID that Request_Async gave for that request."),
	shall("P4-10.1.1.2-03", "Response_Received has OK and the server's outputs when the request was answered."),
	shall("P4-10.1.1.2-04", "Response_Received has NO_RESPONSE when the timeout passed."),
	shall("P4-10.1.1.2-05", "Response_Received has NO_RESPONSE when no provider is available.").ruled(requestsUnavailable),
	shall("P4-10.1.1.2-06", "Response_Received has NO_RESPONSE when the request found the server's queue full.").ruled(requestsAnyMoment),
	shall("P4-10.1.1.2-07", "Response_Received has NO_RESPONSE when the server is IDLE or READY.").ruled(requestsNotRunning),
	shall("P4-10.1.1.2-08", "Response_Received has NO_RESPONSE when the server called raise_fatal_error.").ruled(requestsAnyMoment),
)

var _ = clause("P4-10.1.2", "Versioned Data Updated",
	shall("P4-10.1.2-01", "For each notifying read, a module has <operation>__Updated, with a status and a handle.").of(Binding),
	shall("P4-10.1.2-02", "The container holds a read access for just as long as Updated runs."),
	shall("P4-10.1.2-03", "Updated is called only for a reader that declares notifying."),
	shall("P4-10.1.2-04", "Updated gives OK with the version that it announces."),
	shall("P4-10.1.2-05", "Updated gives RESOURCE_NOT_AVAILABLE when the reader already has maxVersions copies."),
)

var _ = clause("P4-10.1.3", "Event Received",
	shall("P4-10.1.3-01", "For each event that a module receives, the binding declares <operation>__Received with the event's inputs.").of(Binding),
	shall("P4-10.1.3-02", "The same entry point is called for an event whichever module, component or platform sent it."),
)
