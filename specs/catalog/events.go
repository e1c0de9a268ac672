package catalog

const eventsStampClock = "A timestamp may follow the platform's absolute system time or its UTC (Part 4 9.4.5), and is never compared with the suite's clock."

var _ = in("P3-7.1.1",
	shall("01", "An event's timestamp is the time of the Send call.").ruled(eventsStampClock),
	shall("02", "A request's timestamp is the time of the Request_Sync or Request_Async call.").
		ruled("Table 1 leaves the cell of Request_Async blank; it is read as merged with that of Request_Sync."),
	shall("03", "A response's timestamp is the time of the Response_Send call.").
		ruled("Table 1 names this row Request_Received, but describes the response."),
	shall("04", "A version's timestamp is the time of its publication, in an Updated entry point too.").ruled(eventsStampClock),
	shall("05", "An operation from another platform keeps the timestamp that the sender's clock gave it."),
	shall("06", "The context of a receiving module holds the timestamp of the event, request or response being handled."),
	shall("07", "The handle of a read access holds the time at which that version was published."),
)

var _ = in("P3-7.3",
	shall("01", "An event arrives with the values that were sent, or with none if it has no parameters."),
	shall("02", "The sender of an event goes on at once, even when the receiver is busy and its queue is full."),
	shall("03", "An event is lost if the receiver's queue has no room for it."),
	shall("04", "Fault management is told when a full queue loses an event.").ruled("The error type is OVERFLOW."),
	shall("05", "An event goes once to every module and service operation that its link lists as a receiver."),
	shall("06", "Of several available providers, only the one with the lowest rank gets an event that is not multicast.").
		ruled("Table 3 has a requirer's event go to all providers; 7.3 and clause 11 are followed, and delivery is judged, not traffic."),
)

var _ = in("P3-7.3.1",
	shall("01", "A provider's event waits in the requiring module's queue, and then has its entry point called."),
)

var _ = in("P3-7.3.2",
	shall("01", "A requirer's event waits in the providing module's queue, and then has its entry point called."),
)

var _ = in("P3-7.11",
	shall("02", "An event posted through an external interface takes its turn in the module's queue, within its link's fifoSize."),
	shall("03", "No two instances of one driver component implementation are deployed in the same protection domain.").of(Project),
)

var _ = in("P3-12",
	shall("01", "Each end of an operation link names an operation that its module, trigger or service has.").of(Project),
	shall("02", "No operation link leads from one service operation straight to another.").of(Project),
	shall("04", "The requests of a provided service operation are linked to no more than one module operation.").of(Project),
	shall("07", "Events of several service operations reach the one module operation that they are linked to, whatever its name."),
	shall("08", "One Send produces an event on each of the service operations that it is linked to."),
)

var _ = in("P4-10.1.3",
	shall("01", "For each event that a module receives, the binding declares <operation>__Received with the event's inputs.").of(Binding),
	shall("02", "The same entry point is called for an event whichever module, component or platform sent it."),
)

var _ = in("P4-11.1.3",
	shall("01", "For each event that a module sends, the binding declares <operation>__Send with the event's inputs and no result.").of(Binding).
		ruled("The name has two underscores, as in the language bindings."),
	shall("02", "Send gives the event to all of its receivers, and returns without waiting for any."),
	shall("03", "A Send that does not succeed is reported to fault management.").
		ruled("A platform need not check ranges, so one that delivers a value out of range is not judged. Any error type is accepted."),
)

var _ = in("P4-12",
	shall("01", "For each external sender, the binding declares a call with its name and the event's inputs, and without a context.").of(Binding),
	shall("02", "An external sender appears only among the senders of an event link, and gives an operation name and a language.").of(Project),
	shall("03", "A call of the external interface delivers an event to the module that it is linked to."),
	shall("04", "A call of the external interface sets the dynamic trigger that it is linked to."),
	shall("05", "An external sender can share a link with other senders, and reach several modules and services."),
)
