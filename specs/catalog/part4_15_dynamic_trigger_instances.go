package catalog

var _ = clause("P4-15", "Dynamic Trigger Instances",
	shall("P4-15-01", "A dynamic trigger names no module type, and is linked only as the receiver of in and reset and the sender of out.").of(Project),
	shall("P4-15-02", "The events linked to out have the parameters of those linked to in, less the delay.").of(Project),
)

var _ = clause("P4-15.1", "XML definitions of Dynamic Trigger Instance and associated links",
	shall("P4-15.1-01", "No more than size delays wait in a dynamic trigger, or one if size is not given; the excess is discarded."),
	shall("P4-15.1-02", "The Fault Handler is told of an in event that is discarded for lack of room.").ruled(triggersRejection),
	shall("P4-15.1-03", "No out event follows a delay that is below delayMin or above delayMax."),
	shall("P4-15.1-04", "The Fault Handler is told of an in event whose delay is below delayMin or above delayMax.").ruled(triggersRejection),
	shall("P4-15.1-05", "The limits of a delay are numbers of seconds, in any form of xsd:double.").of(Project),
	shall("P4-15.1-06", "A delay of exactly delayMax is accepted.").
		ruled("The limit is inclusive, and is judged only where a longer delay is refused. A delay of exactly delayMin is not judged, since a platform may check the time left when the in event arrives."),
)
