package catalog

var _ = clause("P3-7.3", "Event",
	shall("P3-7.3-01", "An event arrives with the values that were sent, or with none if it has no parameters."),
	shall("P3-7.3-02", "The sender of an event goes on at once, even when the receiver is busy and its queue is full."),
	shall("P3-7.3-03", "An event is lost if the receiver's queue has no room for it."),
	shall("P3-7.3-04", "Fault management is told when a full queue loses an event.").ruled("The error type is OVERFLOW."),
	shall("P3-7.3-05", "An event goes once to every module and service operation that its link lists as a receiver."),
	shall("P3-7.3-06", "Of several available providers, only the one with the lowest rank gets an event that is not multicast.").
		ruled("Table 3 has a requirer's event go to all providers; 7.3 and clause 11 are followed, and delivery is judged, not traffic."),
	shall("P3-7.3-07", "Events pass in both directions between components in different protection domains."),
	shall("P3-7.3-08", "Events pass in both directions between components on different computing nodes."),
	shall("P3-7.3-09", "Each receiver of an event link has its own fifoSize, and one that is full or not RUNNING keeps an event from no other."),
	shall("P3-7.3-10", "Each loss of an event at a full queue is reported, wherever the event came from.").
		ruled("The error type is OVERFLOW."),
)

var _ = clause("P3-7.3.1", "Event Sent by Provider",
	shall("P3-7.3.1-01", "A provider's event waits in the requiring module's queue, and then has its entry point called."),
)

var _ = clause("P3-7.3.2", "Event Received by Provider",
	shall("P3-7.3.2-01", "A requirer's event waits in the providing module's queue, and then has its entry point called."),
)
