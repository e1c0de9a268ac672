package udp

// NewReassembler lets tests reach the limits with small messages.
var NewReassembler = newReassembler
