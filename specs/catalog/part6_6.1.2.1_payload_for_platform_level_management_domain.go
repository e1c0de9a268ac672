package catalog

var _ = clause("P6-6.1.2.1", "Message Specific Payload for Platform-Level Management Domain",
	shall("P6-6.1.2.1-01", "PLATFORM_STATUS holds two 32-bit fields: a status of 0 or 1, then a deployment ID."),
	shall("P6-6.1.2.1-02", "A platform that is UP reports the EUID of the deployment that it has loaded.").
		ruled("The key is the name of the deployment's file, with or without its suffix. The ID in a DOWN status is not judged."),
	shall("P6-6.1.2.1-03", "A received PLATFORM_STATUS whose status is 2 or above is dropped."),
	shall("P6-6.1.2.1-04", "A sent status request has no payload; an availability request, a pull and a deployment change request hold one 32-bit ID."),
	shall("P6-6.1.2.1-05", "AVAILABILITY_STATUS holds a 32-bit count, then that many pairs of a service ID and a state of 0 or 1."),
	shall("P6-6.1.2.1-06", "AVAILABILITY_STATUS names services by the EUIDs of service instances that the sender provides."),
	shall("P6-6.1.2.1-07", "An availability request for one service is answered with that service's state."),
	shall("P6-6.1.2.1-08", "An availability request for all services is answered with the state of every service wired to the requester.").
		ruled("The answer may come in several messages, and may list further services of the platform."),
	shall("P6-6.1.2.1-09", "The answer to an availability request for all services goes to no platform but the requester."),
	shall("P6-6.1.2.1-10", "A platform that provides the requester nothing still answers, with a count of 0 if it provides no service at all."),
	shall("P6-6.1.2.1-11", "The states of services that the platform does not use are received without an error."),
	shall("P6-6.1.2.1-12", "A pull for one datum is answered with that datum's service message."),
	shall("P6-6.1.2.1-13", "A pull for all data is answered with a service message for each datum wired to the requester.").
		ruled("Any order is accepted."),
	shall("P6-6.1.2.1-14", "A pull for all data brings no datum that is not wired to the requester."),
	shall("P6-6.1.2.1-15", "A pulled datum that was never published is sent as a message with no payload, whether pulled alone or with all."),
	shall("P6-6.1.2.1-16", "A pull is answered even while the datum's service is unavailable.").
		ruled("Part 3 11.3 stops pushes on an unavailable service; it does not stop answers to pulls. A datum that was never published decides this only where no other on such a service is answered."),
	shall("P6-6.1.2.1-17", "A pull for an EUID that the platform lacks is answered with UNKNOWN_OPERATION holding that EUID."),
	shall("P6-6.1.2.1-18", "A request for an EUID that the platform lacks is answered with UNKNOWN_OPERATION holding that EUID.").
		ruled("An event with an unknown EUID needs no answer."),
	shall("P6-6.1.2.1-19", "A platform with no versioned data answers a pull for all with UNKNOWN_OPERATION holding 0xFFFFFFFF.").
		ruled("A platform that has data, but none for this requester, may also stay silent."),
	shall("P6-6.1.2.1-20", "UNKNOWN_OPERATION and SERVICE_NOT_AVAILABLE hold exactly one 32-bit EUID."),
	shall("P6-6.1.2.1-21", "Once a platform has said that it is UP, it handles the messages that it is sent.").
		ruled("A platform that stops or restarts twice in a run, unasked and under valid input, does not. One such stop is inconclusive."),
	shall("P6-6.1.2.1-22", "Messages that arrived before the platform turned UP are not handled afterwards."),
	shall("P6-6.1.2.1-23", "The status of a platform that has no deployment loaded is DOWN."),
	shall("P6-6.1.2.1-24", "A platform that is DOWN reports none of its services as available."),
	provisional("P6-6.1.2.1-25", "DEPLOYMENT_CHANGE_REQUEST is answered with an acknowledgement that holds a 32-bit 0 or 1."),
	provisional("P6-6.1.2.1-26", "After AGREE the platform sends DOWN, loads the deployment, and sends UP with that deployment's EUID."),
	provisional("P6-6.1.2.1-27", "After DISAGREE the platform stays UP.").
		ruled("The clause also says that any change request takes the platform DOWN; the suite follows its fuller account, in which only AGREE does."),
	shall("P6-6.1.2.1-28", "A received AVAILABILITY_STATUS that holds a state of 2 or above is dropped."),
	shall("P6-6.1.2.1-29", "The services that an AVAILABILITY_STATUS leaves out keep the state that they had."),
	shall("P6-6.1.2.1-30", "A pull brings the value published last, also while the service is unavailable."),
	shall("P6-6.1.2.1-31", "The ID map lists a deployment under the name of its file.").of(Project).
		ruled("The name may have its suffix or not."),
	shall("P6-6.1.2.1-32", "The ID map lists a provided service as its component's name, a slash and its own name.").of(Project),
	shall("P6-6.1.2.1-33", "Every pair of a received AVAILABILITY_STATUS takes effect, whatever other services and repeated states the list holds."),
	shall("P6-6.1.2.1-34", "A received datum with no payload gives readers no value.").
		ruled("A reader that had a value may keep it or lose it."),
	shall("P6-6.1.2.1-35", "A pull causes no datum to be sent to a platform other than the one that pulled."),
)
