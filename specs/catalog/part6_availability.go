package catalog

var _ = clause("P6-6.1.2.1", "Message Specific Payload for Platform-Level Management Domain",
	shall("28", "A received AVAILABILITY_STATUS that holds a state of 2 or above is dropped."),
	shall("29", "The services that an AVAILABILITY_STATUS leaves out keep the state that they had."),
	shall("30", "A pull brings the value published last, also while the service is unavailable."),
	shall("31", "The ID map lists a deployment under the name of its file.").of(Project).
		ruled("The name may have its suffix or not."),
	shall("32", "The ID map lists a provided service as its component's name, a slash and its own name.").of(Project),
)

var _ = clause("P6-6.3", "Platform Start-up",
	shall("12", "A remote service of which the platform has heard nothing is unavailable."),
	shall("13", "Every service of a peer that announces DOWN becomes unavailable."),
	shall("14", "A platform that watches heartbeats takes the services of a silent peer to be unavailable."),
	shall("15", "A change in a service's availability is sent unasked to the platforms that require it."),
	shall("16", "A publication is sent unasked to the platforms that require it."),
)
