package catalog

const (
	triggersTolerance = "The standard gives no tolerance: an event may be early by as much as the clock's reading lagged when the wait began, and late by the lateness allowance."
	triggersRejection = "Part 3 has the error logged and Part 4 has it raised to the Fault Handler; Part 4 is followed, with any error type."
)

var _ = in("P3-7.6",
	shall("01", "The events of a started trigger follow one another at the period of its link.").ruled(triggersTolerance),
	shall("02", "After each START, a trigger waits one period before its first event.").ruled(triggersTolerance),
	shall("03", "The supervision module starts and stops a trigger with lifecycle commands."),
	shall("04", "A trigger's events reach every module on its link, and other components through a service."),
)

var _ = in("P3-7.7",
	shall("01", "Each in event that a dynamic trigger accepts leads to exactly one out event."),
	shall("02", "A delay is counted from the timestamp of the in event, however late that event arrives.").ruled(triggersTolerance),
	shall("03", "An out event carries the values that followed the delay in its in event."),
	shall("04", "An out event's timestamp is the time at which the dynamic trigger sends it.").ruled(eventsStampClock),
	shall("05", "Delays that wait together each expire at their own time.").ruled(triggersTolerance),
	shall("06", "A dynamic trigger takes in and reset events from every module that is linked to it."),
	shall("07", "An out event reaches every module on its link, and other components through a service."),
)

var _ = in("P3-7.7.1",
	shall("01", "After a reset, no delay that was waiting expires, and later ones do."),
	shall("02", "The first parameter of an event that is linked to in has the type ECOA:duration.").of(Project),
	shall("03", "After the delay, events linked to in, like those linked to out, have the types of the dynamic trigger's parameters, in order.").of(Project),
	shall("04", "Only events without parameters are linked to reset.").of(Project),
)

var _ = in("P3-7.7.2",
	shall("01", "A dynamic trigger goes through the module states, and takes in events only while it is RUNNING.").
		ruled("Delays that are waiting at STOP may be kept or dropped."),
	shall("02", "The supervision module starts and stops a dynamic trigger with lifecycle commands."),
	shall("03", "The deployment gives each dynamic trigger a protection domain and a priority.").of(Project),
)

var _ = in("P3-7.7.3",
	shall("01", "Each dynamic trigger that a link names is a dynamicTriggerInstance of the same component implementation.").of(Project).
		ruled("The example's modulePriorityRanking is not in the metamodel, which requires relativePriority."),
	shall("02", "A dynamic trigger that already holds size delays discards a further one, and reports an error.").ruled(triggersRejection),
	shall("03", "A dynamic trigger discards a delay below delayMin or above delayMax, and reports an error.").ruled(triggersRejection),
)

var _ = in("P4-14",
	shall("01", "A trigger names no module type, and is linked only as the sender of an event that has no parameters.").of(Project),
)

var _ = in("P4-14.1",
	shall("01", "Each link that has a trigger as a sender gives it a period, as a number of seconds.").of(Project),
	shall("02", "A trigger sends one event in each period while it is RUNNING, and none in another state."),
)

var _ = in("P4-15",
	shall("01", "A dynamic trigger names no module type, and is linked only as the receiver of in and reset and the sender of out.").of(Project),
	shall("02", "The events linked to out have the parameters of those linked to in, less the delay.").of(Project),
)

var _ = in("P4-15.1",
	shall("01", "No more than size delays wait in a dynamic trigger, or one if size is not given; the excess is discarded."),
	shall("02", "The Fault Handler is told of an in event that is discarded for lack of room.").ruled(triggersRejection),
	shall("03", "No out event follows a delay that is below delayMin or above delayMax."),
	shall("04", "The Fault Handler is told of an in event whose delay is below delayMin or above delayMax.").ruled(triggersRejection),
	shall("05", "The limits of a delay are numbers of seconds, in any form of xsd:double.").of(Project),
	shall("06", "A delay of exactly delayMax is accepted.").
		ruled("The limit is inclusive, and is judged only where a longer delay is refused. A delay of exactly delayMin is not judged, since a platform may check the time left when the in event arrives."),
)
