package catalog

var _ = clause("P4-11.1.3", "Event Send",
	shall("P4-11.1.3-01", "For each event that a module sends, the binding declares <operation>__Send with the event's inputs and no result.").of(Binding).
		ruled("The name has two underscores, as in the language bindings."),
	shall("P4-11.1.3-02", "Send gives the event to all of its receivers, and returns without waiting for any."),
	shall("P4-11.1.3-03", "A Send that does not succeed is reported to fault management.").
		ruled("A platform need not check ranges, so one that delivers a value out of range is not judged. Any error type is accepted."),
)
