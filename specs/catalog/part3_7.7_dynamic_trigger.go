package catalog

var _ = clause("P3-7.7", "Dynamic Trigger",
	shall("P3-7.7-01", "Each in event that a dynamic trigger accepts leads to exactly one out event."),
	shall("P3-7.7-02", "A delay is counted from the timestamp of the in event, however late that event arrives.").ruled(triggersTolerance),
	shall("P3-7.7-03", "An out event carries the values that followed the delay in its in event."),
	shall("P3-7.7-04", "An out event's timestamp is the time at which the dynamic trigger sends it.").ruled(eventsStampClock),
	shall("P3-7.7-05", "Delays that wait together each expire at their own time.").ruled(triggersTolerance),
	shall("P3-7.7-06", "A dynamic trigger takes in and reset events from every module that is linked to it."),
	shall("P3-7.7-07", "An out event reaches every module on its link, and other components through a service."),
	shall("P3-7.7-08", "A delay expires at its own time, whatever the order and the moments in which other delays are set, equal ones included.").ruled(triggersTolerance),
	shall("P3-7.7-09", "A delay of zero is not lost in silence.").
		ruled("A platform may check the time left when the in event arrives, so either the out event or a report will do."),
)

var _ = clause("P3-7.7.1", "Dynamic Trigger Operations",
	shall("P3-7.7.1-01", "After a reset, no delay that was waiting expires, and later ones do."),
	shall("P3-7.7.1-02", "The first parameter of an event that is linked to in has the type ECOA:duration.").of(Project),
	shall("P3-7.7.1-03", "After the delay, events linked to in, like those linked to out, have the types of the dynamic trigger's parameters, in order.").of(Project),
	shall("P3-7.7.1-04", "Only events without parameters are linked to reset.").of(Project),
)

var _ = clause("P3-7.7.2", "Dynamic Trigger management",
	shall("P3-7.7.2-01", "A dynamic trigger goes through the module states, and takes in events only while it is RUNNING.").
		ruled("Delays that are waiting at STOP may be kept or dropped."),
	shall("P3-7.7.2-02", "The supervision module starts and stops a dynamic trigger with lifecycle commands."),
	shall("P3-7.7.2-03", "The deployment gives each dynamic trigger a protection domain and a priority.").of(Project),
	shall("P3-7.7.2-04", "A dynamic trigger that has been shut down sends no out event for the delays that it held.").
		ruled("SHUTDOWN clears a module's queue and frees its resources (8.1.5)."),
)

var _ = clause("P3-7.7.3", "XML definitions of Dynamic Trigger Instance and associated links",
	shall("P3-7.7.3-01", "Each dynamic trigger that a link names is a dynamicTriggerInstance of the same component implementation.").of(Project).
		ruled("The example's modulePriorityRanking is not in the metamodel, which requires relativePriority."),
	shall("P3-7.7.3-02", "A dynamic trigger that already holds size delays discards a further one, and reports an error.").ruled(triggersRejection),
	shall("P3-7.7.3-03", "A dynamic trigger discards a delay below delayMin or above delayMax, and reports an error.").ruled(triggersRejection),
	shall("P3-7.7.3-04", "A delay that has expired, or was reset, refused or cut short by a lifecycle command, no longer counts towards size.").
		ruled("Delays may be kept in READY, so the suite waits until they would have expired."),
)
