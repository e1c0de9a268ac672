package catalog

var _ = clause("P3-7.1.1", "Timestamping",
	shall("P3-7.1.1-01", "An event's timestamp is the time of the Send call.").ruled(eventsStampClock),
	shall("P3-7.1.1-02", "A request's timestamp is the time of the Request_Sync or Request_Async call.").
		ruled("Table 1 leaves the cell of Request_Async blank; it is read as merged with that of Request_Sync."),
	shall("P3-7.1.1-03", "A response's timestamp is the time of the Response_Send call.").
		ruled("Table 1 names this row Request_Received, but describes the response."),
	shall("P3-7.1.1-04", "A version's timestamp is the time of its publication, in an Updated entry point too.").ruled(eventsStampClock),
	shall("P3-7.1.1-05", "An operation from another platform keeps the timestamp that the sender's clock gave it."),
	shall("P3-7.1.1-06", "The context of a receiving module holds the timestamp of the event, request or response being handled."),
	shall("P3-7.1.1-07", "The handle of a read access holds the time at which that version was published."),
	shall("P3-7.1.1-08", "A response from another platform keeps the timestamp that the server's clock gave it."),
	shall("P3-7.1.1-09", "A version keeps the time of its publication when readers switch to it, and when it is pushed again.").ruled(eventsStampClock),
	shall("P3-7.1.1-10", "An event, a request or a version from another protection domain keeps the time of the sender's call.").ruled(eventsStampClock),
)
