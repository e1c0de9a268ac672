package catalog

// The requirements of Part 6 that take probes to decide, and those on a project.

var _ = clause("P6-6.1.1", "Generic Message Header",
	shall("19", "Requests that are outstanding together on one operation have different sequence numbers, none of them 0."),
	shall("20", "A client is given each reply as the answer to the request with the same sequence number, in whatever order replies come."),
	shall("21", "A server's replies keep their own requests' sequence numbers when it answers out of order."),
	shall("22", "An event, a request, a reply or a push is stamped with the time of the module's call.").
		ruled("The stamp is compared with the module's own readings of the absolute system time and of UTC, and may follow either. It may be late by the lateness allowance, or be cut to whole seconds."),
	shall("23", "Pulled data is stamped with the time of its publication, not that of the pull."),
)

var _ = clause("P6-6.1.1.2", "Service Operation Message IDs",
	shall("03", "The key of an operation's EUID is component/service:component/service:operation.").of(Project).
		ruled("The key may name the wire's ends in either order."),
	shall("04", "No EUID stands for two things in one system.").of(Project).
		ruled("No method of making EUIDs is given, so only the values are judged. They are compared modulo 2^32."),
	shall("05", "The ID map has an EUID for each operation of each wire between platforms.").of(Project),
	shall("06", "A received event, request or datum goes to the module instance that its EUID leads to, and to no other."),
	shall("07", "A received reply goes to the module instance that made the request, and to no other."),
	shall("08", "Ports and component instances that share a definition each send under the EUID of their own wire."),
)

var _ = clause("P6-6.1.2.2", "Message Specific Payload for Service Operations",
	shall("07", "Events and requests are sent and read with their inputs in the order of the service definition."),
	shall("08", "Replies are sent and read with their outputs, and nothing else, in the order of the service definition."),
	shall("09", "Versioned data is sent and read as its value and nothing else."),
	shall("10", "A boolean8 is sent and read as one byte, which is 0 for false and anything else for true."),
	shall("11", "An int8 is sent and read as one two's complement byte."),
	shall("12", "A char8 is sent and read as the one byte of its ASCII code."),
	shall("13", "A uint8 or a byte is sent and read as one byte, from 0 to 255."),
	shall("14", "An int16 and an int32 are sent and read as 2 and 4 bytes of two's complement, high byte first."),
	shall("15", "A uint16 and a uint32 are sent and read as 2 and 4 bytes, high byte first."),
	shall("16", "An int64 (in two's complement) and a uint64 are sent and read as 8 bytes, high byte first.").
		ruled("A platform may lack these types (Part 4 9.2)."),
	shall("17", "A float32 and a double64 are sent and read as 4 and 8 bytes of IEEE 754, high byte first."),
	shall("18", "A NaN or an infinity that a module passes is kept off the wire.").
		ruled("The platform may drop the message, or send a finite number in its place."),
	shall("19", "A variable array is sent and read as a 32-bit count of elements, then just those elements.").
		ruled("An empty array is legal. A full one is not tried in Ada, whose size type stops one short."),
	shall("20", "A fixed array is sent and read as every one of its elements, and no count."),
	shall("21", "An enum is sent and read as its label's value, as wide as its base type."),
	shall("22", "A record is sent and read as its fields in the order of their declaration, with no gaps."),
	shall("23", "A variant record is sent and read as a selector of its own type's width, then only what that selects.").
		ruled("Fixed fields, which Table 7 does not place, come between the selector and the member, as in the language bindings."),
	shall("24", "A compound type inside another is sent and read as it would be alone, with no size before it."),
	shall("25", "A simple type is sent and read as the basic type that it derives from."),
	shall("26", "Each predefined type of Part 4 9.4 is sent and read as its definition there implies."),
	shall("27", "An enum label with no valnum is sent and read as the value that Part 4 9.3.3 gives it.").
		ruled("Table 7 sends the position where there is no mapping. The two agree unless an earlier label has a valnum, and then Part 4 is followed."),
	shall("28", "An array or a label that a constant sizes or numbers is sent and read as if the number were written out."),
	should("29", "A platform zeroes any padding in the buffers to which it copies payloads.").
		unobservable("such padding is neither sent nor shown to a module"),
)

var _ = clause("P6-A.1", "Network configuration",
	shall("03", "The UDP binding lists each platform that exchanges messages, by its name in the logical system.").of(Project),
	shall("04", "The platformIds of a UDP binding all differ, and lie between 0 and 15.").of(Project),
	shall("05", "A maxChannels that the UDP binding gives is no more than 256.").of(Project),
	shall("06", "The UDP binding gives each platform the address and the port on which it receives.").of(Project).
		ruled("The annex speaks of multicast addresses. It is only an example binding, so a unicast address draws a warning and no failure."),
)

var _ = clause("P6-A.2.1", "Possible fragmentation of large messages",
	shall("03", "What a module sends arrives byte for byte when the message is just within, or just over, one or two datagrams."),
	shall("04", "A module is given every byte of a received message that is just within, or just over, one or two datagrams."),
)
