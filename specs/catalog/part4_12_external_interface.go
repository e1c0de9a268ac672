package catalog

var _ = clause("P4-12", "External Interface",
	shall("P4-12-01", "For each external sender, the binding declares a call with its name and the event's inputs, and without a context.").of(Binding),
	shall("P4-12-02", "An external sender appears only among the senders of an event link, and gives an operation name and a language.").of(Project),
	shall("P4-12-03", "A call of the external interface delivers an event to the module that it is linked to.").
		ruled("The caller is another module, since a portable probe has no thread of its own."),
	shall("P4-12-04", "A call of the external interface sets the dynamic trigger that it is linked to."),
	shall("P4-12-05", "An external sender can share a link with other senders, and reach several modules and services."),
)
