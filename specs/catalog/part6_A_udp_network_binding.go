package catalog

var _ = clause("P6-A", "UDP Network Binding",
	shall("P6-A-01", "A message goes to the address and port that the binding gives for its destination.").
		ruled("Annex A is an example binding. It binds a platform that is judged over UDP."),
	shall("P6-A-02", "A message meant for several platforms is sent to the address of each."),
)

var _ = clause("P6-A.1", "Network configuration",
	shall("P6-A.1-01", "A platform takes messages from every other platform on its one address and port."),
	shall("P6-A.1-02", "The number of channels that a platform uses for sending stays within its maxChannels."),
	shall("P6-A.1-03", "The UDP binding lists each platform that exchanges messages, by its name in the logical system.").of(Project),
	shall("P6-A.1-04", "The platformIds of a UDP binding all differ, and lie between 0 and 15.").of(Project),
	shall("P6-A.1-05", "A maxChannels that the UDP binding gives is no more than 256.").of(Project),
	shall("P6-A.1-06", "The UDP binding gives each platform the address and the port on which it receives.").of(Project).
		ruled("The annex speaks of multicast addresses. It is only an example binding, so a unicast address draws a warning and no failure."),
)

var _ = clause("P6-A.2", "Network message definition",
	shall("P6-A.2-01", "A datagram never holds more than one ELI message."),
)

var _ = clause("P6-A.2.1", "Possible fragmentation of large messages",
	shall("P6-A.2.1-01", "A message of more than 65503 bytes is sent in fragments that together make the whole message."),
	shall("P6-A.2.1-02", "A receiver joins begin, middle and end fragments, and handles the message only once it is whole.").
		ruled("The suite sends full-sized fragments as in the examples, and no message larger than the project's operations can be."),
	shall("P6-A.2.1-03", "What a module sends arrives byte for byte when the message is just within, or just over, one or two datagrams."),
	shall("P6-A.2.1-04", "A module is given every byte of a received message that is just within, or just over, one or two datagrams."),
)

var _ = clause("P6-A.2.2", "Detection of lost UDP messages",
	shall("P6-A.2.2-01", "A channel's counter rises by one with each datagram, fragments included.").
		ruled("Any first value is accepted, and a counter may serve all destinations or one each. A gap is taken as a lost datagram, unless gaps keep coming while no answer is lost."),
	should("P6-A.2.2-02", "A receiver does not join fragments between which the counter shows a datagram to be missing.").
		ruled("The text gives the counter this purpose and has the receiver restore the original message, but defines no reaction to a loss."),
)

var _ = clause("P6-A.2.3", "Identification of the sending platform",
	shall("P6-A.2.3-01", "A receiver keeps apart the fragments that one platform sends on different channels."),
	shall("P6-A.2.3-02", "A receiver keeps apart the fragments that different platforms send on the same channel."),
)

var _ = clause("P6-A.3", "ECOA UDP Message Format",
	shall("P6-A.3-01", "A datagram is the 4-byte binding header followed at once by ELI bytes."),
)

var _ = clause("P6-A.3.1", "ECOA UDP Binding Header",
	shall("P6-A.3.1-01", "A sent datagram has binding version 0."),
	shall("P6-A.3.1-02", "A received datagram whose binding version is 1, 2 or 3 is dropped.").
		ruled("These values are reserved, and clause 6 has reserved values dropped."),
	shall("P6-A.3.1-03", "The part bits say truly whether a datagram is the begin (0), a middle (1), the end (2) or the whole (3) of a message."),
	shall("P6-A.3.1-04", "A sent datagram has the sender's platformId from the binding file."),
	shall("P6-A.3.1-05", "A receiver carries on when a sender's counter loops from 65535 to 0."),
	shall("P6-A.3.1-06", "A sender keeps one counter for each of its channels."),
	shall("P6-A.3.1-07", "A receiver takes messages on whichever channel the sender picks."),
	shall("P6-A.3.1-08", "A receiver takes a datagram whose counter is the same as that of another channel or platform."),
)

var _ = clause("P6-A.3.2", "ELI Message Fragment (Whole or Part)",
	shall("P6-A.3.2-01", "A datagram holds no more than 65503 ELI bytes."),
)

var _ = clause("P6-A.3.3.1", "Single fragment message",
	shall("P6-A.3.3.1-01", "A message of up to 65503 bytes is sent in one datagram."),
)

var _ = clause("P6-A.3.3.2", "Two fragment message",
	shall("P6-A.3.3.2-01", "A message of 65504 to 131006 bytes is sent as a begin and an end fragment.").
		ruled("The first fragment need not be full."),
	shall("P6-A.3.3.2-02", "The ELI header is in the first fragment only."),
)

var _ = clause("P6-A.3.3.3", "Multiple fragment message",
	shall("P6-A.3.3.3-01", "A message of more than 131006 bytes is sent as a begin, one or more middles, and an end."),
	shall("P6-A.3.3.3-02", "The fragments of a message go on one channel, on which no other fragmented message to that destination begins before its end.").
		ruled("A receiver could not join them otherwise. Nothing forbids a whole message between two fragments."),
)

var _ = clause("P6-A.4", "Message Byte and Bit Order",
	shall("P6-A.4-01", "The first binding byte holds, from its top bit down, the version, the part and the platform ID."),
	shall("P6-A.4-02", "The second binding byte is the channel, and the counter follows with its most significant byte first."),
)
