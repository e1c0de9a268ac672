package catalog

var _ = clause("P6-6.1.2.2", "Message Specific Payload for Service Operations",
	shall("P6-6.1.2.2-01", "A sent service payload holds all of the operation's parameters, packed with no gaps.").
		ruled("The 32-bit alignment of Table 5 concerns the payload's start. A variant record is its selector, its fixed fields, then the selected member."),
	shall("P6-6.1.2.2-02", "No byte follows the last parameter of a sent service payload."),
	shall("P6-6.1.2.2-03", "An enum is sent as the value of one of its labels.").
		ruled("A label with no value of its own is the previous one plus 1 (Part 4 9.3.3)."),
	shall("P6-6.1.2.2-04", "No floating-point number is sent as NaN or an infinity."),
	shall("P6-6.1.2.2-05", "A variable array is sent with a 32-bit count that does not exceed its maximum."),
	shall("P6-6.1.2.2-06", "A char8 is sent as an ASCII code."),
	shall("P6-6.1.2.2-07", "Events and requests are sent and read with their inputs in the order of the service definition."),
	shall("P6-6.1.2.2-08", "Replies are sent and read with their outputs, and nothing else, in the order of the service definition."),
	shall("P6-6.1.2.2-09", "Versioned data is sent and read as its value and nothing else."),
	shall("P6-6.1.2.2-10", "A boolean8 is sent and read as one byte, which is 0 for false and anything else for true."),
	shall("P6-6.1.2.2-11", "An int8 is sent and read as one two's complement byte."),
	shall("P6-6.1.2.2-12", "A char8 is sent and read as the one byte of its ASCII code."),
	shall("P6-6.1.2.2-13", "A uint8 or a byte is sent and read as one byte, from 0 to 255."),
	shall("P6-6.1.2.2-14", "An int16 and an int32 are sent and read as 2 and 4 bytes of two's complement, high byte first."),
	shall("P6-6.1.2.2-15", "A uint16 and a uint32 are sent and read as 2 and 4 bytes, high byte first."),
	shall("P6-6.1.2.2-16", "An int64 (in two's complement) and a uint64 are sent and read as 8 bytes, high byte first.").
		ruled("A platform may lack these types (Part 4 9.2)."),
	shall("P6-6.1.2.2-17", "A float32 and a double64 are sent and read as 4 and 8 bytes of IEEE 754, high byte first."),
	shall("P6-6.1.2.2-18", "A NaN or an infinity that a module passes is kept off the wire.").
		ruled("The platform may drop the message, or send a finite number in its place."),
	shall("P6-6.1.2.2-19", "A variable array is sent and read as a 32-bit count of elements, then just those elements.").
		ruled("An empty array is legal. A full one is not tried in Ada, whose size type stops one short."),
	shall("P6-6.1.2.2-20", "A fixed array is sent and read as every one of its elements, and no count."),
	shall("P6-6.1.2.2-21", "An enum is sent and read as its label's value, as wide as its base type."),
	shall("P6-6.1.2.2-22", "A record is sent and read as its fields in the order of their declaration, with no gaps."),
	shall("P6-6.1.2.2-23", "A variant record is sent and read as a selector of its own type's width, then only what that selects.").
		ruled("Fixed fields, which Table 7 does not place, come between the selector and the member, as in the language bindings."),
	shall("P6-6.1.2.2-24", "A compound type inside another is sent and read as it would be alone, with no size before it."),
	shall("P6-6.1.2.2-25", "A simple type is sent and read as the basic type that it derives from."),
	shall("P6-6.1.2.2-26", "Each predefined type of Part 4 9.4 is sent and read as its definition there implies."),
	shall("P6-6.1.2.2-27", "An enum label with no valnum is sent and read as the value that Part 4 9.3.3 gives it.").
		ruled("Table 7 sends the position where there is no mapping. The two agree unless an earlier label has a valnum, and then Part 4 is followed."),
	shall("P6-6.1.2.2-28", "An array or a label that a constant sizes or numbers is sent and read as if the number were written out."),
	should("P6-6.1.2.2-29", "A platform zeroes any padding in the buffers to which it copies payloads.").
		unobservable("such padding is neither sent nor shown to a module"),
)
