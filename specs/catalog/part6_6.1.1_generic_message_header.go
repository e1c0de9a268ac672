package catalog

var _ = clause("P6-6.1.1", "Generic Message Header",
	shall("P6-6.1.1-01", "A sent message begins with the mark 0xEC0A."),
	shall("P6-6.1.1-02", "A sent message has version 1 in the upper half of its third byte."),
	shall("P6-6.1.1-03", "A sent message has domain 0 (management) or 1 (service operation) in the lower half of its third byte."),
	shall("P6-6.1.1-04", "A received message whose domain is between 2 and 15 is dropped."),
	shall("P6-6.1.1-05", "All of a platform's messages carry one logical platform ID, which no other platform has.").
		ruled("The ID need not equal the UDP binding's platformId. The suite's own platforms use their platformId unless the target file gives logicalIds."),
	shall("P6-6.1.1-06", "A sent management message has one of the nine defined IDs."),
	shall("P6-6.1.1-07", "A management message is stamped from the platform's own running clock, in seconds and nanoseconds, when it is made.").
		ruled("Global time need not be UTC, so stamps are compared with each other and never with the tester's date. A clock as coarse as one second is accepted."),
	shall("P6-6.1.1-08", "The nanoseconds of a sent timestamp are below 1,000,000,000."),
	shall("P6-6.1.1-09", "A received message with 1,000,000,000 nanoseconds or more is dropped."),
	shall("P6-6.1.1-10", "The payload size of a sent message is the number of bytes after the header."),
	shall("P6-6.1.1-11", "A received message that has fewer payload bytes than it declares is dropped."),
	shall("P6-6.1.1-12", "A received message that has more payload bytes than it declares is dropped."),
	shall("P6-6.1.1-13", "A service request is sent with a sequence number other than 0."),
	shall("P6-6.1.1-14", "A service reply carries the sequence number of the request that it answers."),
	shall("P6-6.1.1-15", "The answer to a management request carries that request's sequence number or 0, never another."),
	should("P6-6.1.1-16", "The answer to a numbered status or availability request carries the request's number.").
		ruled("Table 2 gives the field this purpose but also lets it go unused, and real platforms leave it 0. Pulled data and error answers may always carry 0."),
	shall("P6-6.1.1-17", "A message that is neither a request nor an answer, such as an event or a push, has sequence number 0."),
	shall("P6-6.1.1-18", "A received message is accepted with any legal nanoseconds and sequence number, the extremes included."),
	shall("P6-6.1.1-19", "Requests that are outstanding together on one operation have different sequence numbers, none of them 0."),
	shall("P6-6.1.1-20", "A client is given each reply as the answer to the request with the same sequence number, in whatever order replies come."),
	shall("P6-6.1.1-21", "A server's replies keep their own requests' sequence numbers when it answers out of order."),
	shall("P6-6.1.1-22", "An event, a request, a reply or a push is stamped with the time of the module's call.").
		ruled("The stamp is compared with the module's own readings of the absolute system time and of UTC, and may follow either. It may be late by the lateness allowance, or be cut to whole seconds."),
	shall("P6-6.1.1-23", "Pulled data is stamped with the time of its publication, not that of the pull."),
	shall("P6-6.1.1-24", "A service request is answered under any sequence number from 1 to 0xFFFFFFFF."),
)

var _ = clause("P6-6.1.1.1", "Platform Level Message IDs",
	shall("P6-6.1.1.1-01", "PLATFORM_STATUS_REQUEST is answered with PLATFORM_STATUS."),
	shall("P6-6.1.1.1-02", "AVAILABILITY_STATUS_REQUEST is answered with AVAILABILITY_STATUS."),
	shall("P6-6.1.1.1-03", "A request on a service that is not available is answered with SERVICE_NOT_AVAILABLE, which names the operation.").
		ruled("Part 3 11.3 (Issue 4) only drops the request; Issue 5 adds the answer."),
	shall("P6-6.1.1.1-04", "A received management message with an ID of 10 or above is dropped."),
	shall("P6-6.1.1.1-05", "A request that is answered with SERVICE_NOT_AVAILABLE or UNKNOWN_OPERATION ends with NO_RESPONSE, and a request on another operation goes on.").ruled(requestsAnyMoment),
)

var _ = clause("P6-6.1.1.2", "Service Operation Message IDs",
	shall("P6-6.1.1.2-01", "A sent service message has the ID map's EUID for an operation that travels from the sender to that destination.").
		ruled("The key may name the wire's ends in either order. Values are compared modulo 2^32, because the map stores them signed."),
	shall("P6-6.1.1.2-02", "A request is recognised by its EUID, and its reply returns to the requester under the same EUID."),
	shall("P6-6.1.1.2-03", "The key of an operation's EUID is component/service:component/service:operation.").of(Project).
		ruled("The key may name the wire's ends in either order."),
	shall("P6-6.1.1.2-04", "No EUID stands for two things in one system.").of(Project).
		ruled("No method of making EUIDs is given, so only the values are judged. They are compared modulo 2^32."),
	shall("P6-6.1.1.2-05", "The ID map has an EUID for each operation of each wire between platforms.").of(Project),
	shall("P6-6.1.1.2-06", "A received event, request or datum goes to the module instance that its EUID leads to, and to no other."),
	shall("P6-6.1.1.2-07", "A received reply goes to the module instance that made the request, and to no other."),
	shall("P6-6.1.1.2-08", "Ports and component instances that share a definition each send under the EUID of their own wire."),
	shall("P6-6.1.1.2-09", "Requests from several clients that bear the same sequence number are each served, and answered on their own wire."),
)
