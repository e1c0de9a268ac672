package faults

import (
	"slices"
	"strings"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

var _ = seed(probed,
	fault("P3-7.3-01", "takes another platform's event with no payload for data that was never published", ignores(func(p packet) bool {
		return eventsOfKind(model.EventReceivedByProvider)(p) && len(p.message().Payload) == 0
	})),
	fault("P3-7.1.1-01 P3-7.1.1-05 P3-7.1.1-06 P3-7.7-04", "stamps an event as it leaves the queue",
		entries(func(h *host, e *reference.Event) bool { e.Timestamp = h.config.Clock.Now(); return true })),
	fault("P3-7.1.1-02 P3-7.1.1-06", "stamps a request as it leaves the queue",
		entries(func(h *host, e *reference.Request) bool { e.Timestamp = h.config.Clock.Now(); return true })),
	fault("P3-7.1.1-03 P3-7.1.1-06", "gives a response no timestamp",
		entries(func(_ *host, e *reference.Response) bool { e.Timestamp = time.Time{}; return true })),
	fault("P3-7.1.1-04", "stamps an update as it leaves the queue",
		entries(func(h *host, e *reference.Updated) bool { e.Data.Timestamp = h.config.Clock.Now(); return true })),
	fault("P3-7.1.1-07", "stamps a handle with the time of the read", tampering(func(h *host) tamper {
		return tamper{getRead: func(operation string, handle *reference.DataHandle) reference.Status {
			status := h.GetReadAccess(operation, handle)
			if status == reference.OK {
				handle.Timestamp = h.config.Clock.Now()
			}
			return status
		}}
	})),
	fault("P3-7.1.1-05 P3-7.7-02", "stamps another platform's operations on arrival", reads(func(p *packet) {
		if p.operation() != nil {
			*p = p.with(func(m *eli.Message) { m.SetTime(p.Clock.Now()) })
		}
	})),

	fault("P3-7.3-01 P3-7.7-03", "delivers only the first parameter of an event", entries(func(h *host, e *reference.Event) bool {
		e.Inputs = slices.Clone(e.Inputs)
		for i := 1; i < len(e.Inputs); i++ {
			e.Inputs[i] = h.operation(e.Operation).Inputs[i].Type.Default()
		}
		return true
	})),
	fault("P3-7.3-01", "drops events that have no parameters", entries(func(_ *host, e *reference.Event) bool { return len(e.Inputs) > 0 })),
	fault("P3-7.3-04 P3-7.7.3-02 P4-15.1-02", "reports no overflow",
		entries(func(_ *host, e *reference.Fault) bool { return e.Type != reference.FaultOverflow })),
	fault("P3-7.3-10", "does not report an overflow within a second of one in the same component", tampering(func(*host) tamper {
		var last reference.Fault
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			if f, ok := e.(reference.Fault); ok && f.Type == reference.FaultOverflow {
				if last.Type == f.Type && last.AssetID == f.AssetID && f.Timestamp.Sub(last.Timestamp) < time.Second {
					return
				}
				last = f
			}
			call(e)
		}}
	})),
	fault("P4-11.1.3-03 P3-7.7.3-03 P4-15.1-04", "discards events with bad values and reports nothing",
		entries(func(_ *host, e *reference.Fault) bool { return e.Type != reference.FaultIllegalInputArgs })),
	fault("P3-7.3-05", "sends each event to a remote provider twice", messagesOut(func(p packet) {
		p.pass()
		if p.carries(model.EventReceivedByProvider) && !availabilityControl(p.operation().Wire.Reference.Name) {
			p.pass()
		}
	})),
	fault("P3-7.3-05 P4-11.1.3-02 P3-7.6-04 P3-7.7-07 P3-12-08 P4-12-05", "gives an event to the first receiver of its link alone",
		eventsLinks(func(l *model.Link) { l.Targets = l.Targets[:min(len(l.Targets), 1)] })),
	fault("P4-10.1.3-02 P3-7.7-06 P3-12-07 P4-12-05", "connects only the first sender of an event link",
		eventsLinks(func(l *model.Link) { l.Sources = l.Sources[:min(len(l.Sources), 1)] })),
	fault("P3-7.3-06", "multicasts the events of every wire", misreads(func(p *model.Project) {
		for _, wire := range p.Wires {
			wire.AllEventsMulticasted = true
		}
	})),
	fault("P3-7.3.1-01", "sends no provider's event to another platform", neverSends(eventsOfKind(model.EventSentByProvider))),
	fault("P3-7.3.2-01", "ignores a requirer's events from another platform", ignores(eventsOfKind(model.EventReceivedByProvider))),
	fault("P3-7.3.1-01", "gives a requirer no events", eventsLinks(func(l *model.Link) {
		l.Sources = slices.DeleteFunc(l.Sources, func(end *model.LinkEnd) bool { return end.Reference != nil })
	})),

	fault("P3-7.11-02 P4-12-03 P4-12-04 P4-12-05", "leaves the external interface unconnected", tampering(func(*host) tamper {
		return tamper{container: func(c reference.Container) reference.Container { return eventsUnconnected{c} }}
	})),

	legal("stamps events to the millisecond", entries(func(_ *host, e *reference.Event) bool {
		e.Timestamp = e.Timestamp.Truncate(time.Millisecond)
		return true
	})).within("P3-7.1.1 P3-7.7"),
	legal("serves the receivers of an event in reverse order", eventsLinks(func(l *model.Link) {
		// A Go probe reads the same model, and takes an external call's parameters from the first receiver.
		if !slices.ContainsFunc(l.Sources, func(end *model.LinkEnd) bool { return end.External != "" }) {
			slices.Reverse(l.Targets)
		}
	})).within("P3-7.3 P3-7.6 P3-7.7 P3-12"),
)

func eventsLinks(change func(l *model.Link)) wrapper {
	return misreadsLinks(func(l *model.Link) {
		if l.Kind == model.EventLink {
			change(l)
		}
	})
}

// eventsOfKind matches the events of one direction, but for those of the control service.
func eventsOfKind(mechanism model.Mechanism) func(p packet) bool {
	return func(p packet) bool {
		return p.carries(mechanism) && !strings.HasPrefix(p.operation().Wire.Reference.Name, protocol.ReferencePrefix)
	}
}

type eventsUnconnected struct{ reference.Container }

func (eventsUnconnected) External(string, ...model.Value) {}
