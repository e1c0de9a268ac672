package inprocess

import (
	"bytes"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// Wrapping changes the reference from outside, to make a seeded fault or a legal variant.
// Every field is optional. Traffic passes the filters in this order:
//
//	suite → DatagramIn → reassembly → MessageIn → platform → MessageOut → fragmentation → DatagramOut → suite
type Wrapping struct {
	// Config may change the model, clock, modules and logs before the platform is made.
	Config func(*reference.Config)

	DatagramIn, MessageIn, MessageOut, DatagramOut Filter
}

// Filter stands in the way of traffic. Going out, peer is the destination. Coming in, it is the platform
// that the UDP binding header names, or "". A filter owns data, and may call next any number of times, also
// later from a timer. Filters and timers run one at a time, on the suite's goroutine.
type Filter = func(n *Net, peer string, data []byte, next func(peer string, data []byte))

// Net is what a filter knows of its surroundings.
type Net struct {
	Project *model.Project // the platform's
	Self    string
	// Clock is the virtual clock. Its timers end with the platform.
	Clock reference.Clock

	instance *instance
}

// SendMessage sends an ELI message as if MessageOut had passed it.
func (n *Net) SendMessage(peer string, data []byte) {
	n.instance.later(n.instance.fragment)(peer, data)
}

// DeliverMessage gives the platform an ELI message as if MessageIn had passed it.
func (n *Net) DeliverMessage(peer string, data []byte) {
	n.instance.later(n.instance.deliver)(peer, data)
}

// Reboot has the platform start afresh of its own accord, once it has done all that it can at this instant.
func (n *Net) Reboot() { n.instance.rebooting = true }

// stage is one step on the way of a message or a datagram.
type stage = func(peer string, data []byte)

// later gives a stage that any goroutine may call under any lock: it only queues a copy for the next one.
func (i *instance) later(next stage) stage {
	return func(peer string, data []byte) {
		data = bytes.Clone(data)
		i.mu.Lock()
		defer i.mu.Unlock()
		i.pending = append(i.pending, func() { next(peer, data) })
	}
}

// through gives a stage that leads to the next one by way of a filter.
func (i *instance) through(filter Filter, next stage) stage {
	if filter == nil {
		return i.later(next)
	}
	return i.later(func(peer string, data []byte) { filter(i.net, peer, data, i.later(next)) })
}
