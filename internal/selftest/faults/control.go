package faults

import (
	"slices"

	"ecoaconf/reference/model"
)

// These do not spare the control service, so its scripts and entries come twice as well.
var _ = seed(probed,
	fault("P6-6.1.1.2-06", "delivers every event from another platform twice", messagesIn(twice(isEvent))),
	fault("P3-7.3-05", "sends every event to another platform twice", messagesOut(twice(isEvent))),
)

var _ = seedRough(probed,
	rough("repeats the probes' scripts and journals, and has faults inside",
		"delivers every event from another platform twice", "sends every event to another platform twice",
		"holds one call too many on each link", "swaps the states in a notification", "runs triggers a tenth too fast",
	).leaving(5), // those that need a queue to be full, and one whose probe restarts
)

func isEvent(p packet) bool {
	return p.carries(model.EventSentByProvider) || p.carries(model.EventReceivedByProvider)
}

// twice repeats the packets that meet a condition.
func twice(when func(p packet) bool) func(p packet) {
	return func(p packet) {
		if when(p) {
			p.next(p.peer, slices.Clone(p.data))
		}
		p.pass()
	}
}
