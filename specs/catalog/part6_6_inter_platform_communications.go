package catalog

var _ = clause("P6-6", "Inter-Platform Communications",
	shall("P6-6-01", "A received message is dropped if any of its fields holds a reserved value.").
		ruled("Tried on the domain, nanoseconds, management ID, platform status and binding version. No answer shows whether a reserved availability state or acknowledgement was dropped."),
	shall("P6-6-02", "Where a security log is kept, a message dropped for a reserved value leaves an entry in it.").
		ruled("Whether a log is kept is the system's choice, so this is judged only when the target names one. The entry's form is free, so a log that also grows after valid messages is not judged."),
	should("P6-6-03", "The platform keeps working after input to which the standard defines no reaction.").
		ruled("Covers a wrong mark or version, message ID 0, a payload that does not fit its message type, a count above its bound, an unknown sender or service, orphan fragments, an operation in the wrong direction and an unmatched reply. Any reaction, or none, is accepted, but not a stop or a restart."),
	shall("P6-6-04", "An event, request, datum, reply or availability list that must be dropped for its header or its size has no effect on any module."),
	should("P6-6-05", "A module keeps running after an unmatched error answer, or an event in the wrong direction, on a wire that it uses."),
)
