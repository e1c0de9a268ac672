package catalog

var _ = clause("P6-6", "Inter-Platform Communications",
	shall("01", "A received message is dropped if any of its fields holds a reserved value.").
		ruled("Tried on the domain, nanoseconds, management ID, platform status and binding version. No answer shows whether a reserved availability state or acknowledgement was dropped."),
	shall("02", "Where a security log is kept, a message dropped for a reserved value leaves an entry in it.").
		ruled("Whether a log is kept is the system's choice, so this is judged only when the target names one. The entry's form is free, so a log that also grows after valid messages is not judged."),
	should("03", "The platform keeps working after input to which the standard defines no reaction.").
		ruled("Covers a wrong mark or version, message ID 0, a payload that does not fit its message type, a count above its bound, an unknown sender or service, orphan fragments, an operation in the wrong direction and an unmatched reply. Any reaction, or none, is accepted, but not a stop or a restart."),
	shall("04", "An event, datum, reply or availability list that must be dropped for its header or its size has no effect on any module."),
)

var _ = clause("P6-6.1", "ELI Message Format",
	shall("01", "Every message opens with the 24-byte generic header, its fields in the order of Table 2."),
	shall("02", "Numbers in the header and in management payloads have their most significant byte first."),
)

var _ = clause("P6-6.1.1", "Generic Message Header",
	shall("01", "A sent message begins with the mark 0xEC0A."),
	shall("02", "A sent message has version 1 in the upper half of its third byte."),
	shall("03", "A sent message has domain 0 (management) or 1 (service operation) in the lower half of its third byte."),
	shall("04", "A received message whose domain is between 2 and 15 is dropped."),
	shall("05", "All of a platform's messages carry one logical platform ID, which no other platform has.").
		ruled("The ID need not equal the UDP binding's platformId. The suite's own platforms use their platformId unless the target file gives logicalIds."),
	shall("06", "A sent management message has one of the nine defined IDs."),
	shall("07", "A management message is stamped from the platform's own running clock, in seconds and nanoseconds, when it is made.").
		ruled("Global time need not be UTC, so stamps are compared with each other and never with the tester's date. A clock as coarse as one second is accepted."),
	shall("08", "The nanoseconds of a sent timestamp are below 1,000,000,000."),
	shall("09", "A received message with 1,000,000,000 nanoseconds or more is dropped."),
	shall("10", "The payload size of a sent message is the number of bytes after the header."),
	shall("11", "A received message that has fewer payload bytes than it declares is dropped."),
	shall("12", "A received message that has more payload bytes than it declares is dropped."),
	shall("13", "A service request is sent with a sequence number other than 0."),
	shall("14", "A service reply carries the sequence number of the request that it answers."),
	shall("15", "The answer to a management request carries that request's sequence number or 0, never another."),
	should("16", "The answer to a numbered status or availability request carries the request's number.").
		ruled("Table 2 gives the field this purpose but also lets it go unused, and real platforms leave it 0. Pulled data and error answers may always carry 0."),
	shall("17", "A message that is neither a request nor an answer, such as an event or a push, has sequence number 0."),
	shall("18", "A received message is accepted with any legal nanoseconds and sequence number, the extremes included."),
)

var _ = clause("P6-6.1.1.1", "Platform Level Message IDs",
	shall("01", "PLATFORM_STATUS_REQUEST is answered with PLATFORM_STATUS."),
	shall("02", "AVAILABILITY_STATUS_REQUEST is answered with AVAILABILITY_STATUS."),
	shall("03", "A request on a service that is not available is answered with SERVICE_NOT_AVAILABLE, which names the operation.").
		ruled("Part 3 11.3 (Issue 4) only drops the request; Issue 5 adds the answer."),
	shall("04", "A received management message with an ID of 10 or above is dropped."),
)

var _ = clause("P6-6.1.1.2", "Service Operation Message IDs",
	shall("01", "A sent service message has the ID map's EUID for an operation that travels from the sender to that destination.").
		ruled("The key may name the wire's ends in either order. Values are compared modulo 2^32, because the map stores them signed."),
	shall("02", "A request is recognised by its EUID, and its reply returns to the requester under the same EUID."),
)

var _ = clause("P6-6.1.2.1", "Message Specific Payload for Platform-Level Management Domain",
	shall("01", "PLATFORM_STATUS holds two 32-bit fields: a status of 0 or 1, then a deployment ID."),
	shall("02", "A platform that is UP reports the EUID of the deployment that it has loaded.").
		ruled("The key is the name of the deployment's file, with or without its suffix. The ID in a DOWN status is not judged."),
	shall("03", "A received PLATFORM_STATUS whose status is 2 or above is dropped."),
	shall("04", "A sent status request has no payload; an availability request, a pull and a deployment change request hold one 32-bit ID."),
	shall("05", "AVAILABILITY_STATUS holds a 32-bit count, then that many pairs of a service ID and a state of 0 or 1."),
	shall("06", "AVAILABILITY_STATUS names services by the EUIDs of service instances that the sender provides."),
	shall("07", "An availability request for one service is answered with that service's state."),
	shall("08", "An availability request for all services is answered with the state of every service wired to the requester.").
		ruled("The answer may come in several messages, and may list further services of the platform."),
	shall("09", "The answer to an availability request for all services goes to no platform but the requester."),
	shall("10", "A platform that provides the requester nothing still answers, with a count of 0 if it provides no service at all."),
	shall("11", "The states of services that the platform does not use are received without an error."),
	shall("12", "A pull for one datum is answered with that datum's service message."),
	shall("13", "A pull for all data is answered with a service message for each datum wired to the requester.").
		ruled("Any order is accepted."),
	shall("14", "A pull for all data brings no datum that is not wired to the requester."),
	shall("15", "A pulled datum that was never published is sent as a message with no payload, whether pulled alone or with all."),
	shall("16", "A pull is answered even while the datum's service is unavailable.").
		ruled("Part 3 11.3 stops pushes on an unavailable service; it does not stop answers to pulls. A datum that was never published decides this only where no other on such a service is answered."),
	shall("17", "A pull for an EUID that the platform lacks is answered with UNKNOWN_OPERATION holding that EUID."),
	shall("18", "A request for an EUID that the platform lacks is answered with UNKNOWN_OPERATION holding that EUID.").
		ruled("An event with an unknown EUID needs no answer."),
	shall("19", "A platform with no versioned data answers a pull for all with UNKNOWN_OPERATION holding 0xFFFFFFFF.").
		ruled("A platform that has data, but none for this requester, may also stay silent."),
	shall("20", "UNKNOWN_OPERATION and SERVICE_NOT_AVAILABLE hold exactly one 32-bit EUID."),
	shall("21", "Once a platform has said that it is UP, it handles the messages that it is sent.").
		ruled("A platform that stops or restarts twice in a run, unasked and under valid input, does not. One such stop is inconclusive."),
	shall("22", "Messages that arrived before the platform turned UP are not handled afterwards."),
	shall("23", "The status of a platform that has no deployment loaded is DOWN."),
	shall("24", "A platform that is DOWN reports none of its services as available."),
	provisional("25", "DEPLOYMENT_CHANGE_REQUEST is answered with an acknowledgement that holds a 32-bit 0 or 1."),
	provisional("26", "After AGREE the platform sends DOWN, loads the deployment, and sends UP with that deployment's EUID."),
	provisional("27", "After DISAGREE the platform stays UP.").
		ruled("The clause also says that any change request takes the platform DOWN; the suite follows its fuller account, in which only AGREE does."),
)

var _ = clause("P6-6.1.2.2", "Message Specific Payload for Service Operations",
	shall("01", "A sent service payload holds all of the operation's parameters, packed with no gaps.").
		ruled("The 32-bit alignment of Table 5 concerns the payload's start. A variant record is its selector, its fixed fields, then the selected member."),
	shall("02", "No byte follows the last parameter of a sent service payload."),
	shall("03", "An enum is sent as the value of one of its labels.").
		ruled("A label with no value of its own is the previous one plus 1 (Part 4 9.3.3)."),
	shall("04", "No floating-point number is sent as NaN or an infinity."),
	shall("05", "A variable array is sent with a 32-bit count that does not exceed its maximum."),
	shall("06", "A char8 is sent as an ASCII code."),
)

var _ = clause("P6-6.2", "Transport Bindings",
	shall("01", "A binding supplies whatever robustness the system needs and its transport lacks.").
		unobservable("the robustness that a system needs is not stated in its model"),
)

var _ = clause("P6-6.3", "Platform Start-up",
	shall("01", "On turning UP, a platform sends that status to every other platform of the system."),
	shall("02", "A platform that has just started regards every other platform as DOWN."),
	shall("03", "A peer that turns from DOWN to UP is sent PLATFORM_STATUS UP.").
		ruled("The three start-up messages may come in any order, with heartbeats among them."),
	shall("04", "A peer that turns from DOWN to UP is asked for the availability of all its services."),
	shall("05", "A peer that turns from DOWN to UP is sent a pull for all its versioned data."),
	shall("06", "The three start-up messages go only to the peer that turned UP."),
	shall("07", "A PLATFORM_STATUS that repeats the sender's known state causes no message."),
	shall("08", "The start-up exchange is repeated each time that a peer comes back from DOWN."),
	shall("09", "During start-up, availability and data are sent because the peer asked, not because it turned UP.").
		ruled("Pushes that the platform makes of its own accord are told apart by counting, and accepted."),
	shall("10", "The start-up exchange completes whichever platform came UP first."),
	shall("11", "With several peers turning UP together, each gets its own complete exchange."),
)
