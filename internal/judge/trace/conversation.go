package trace

import (
	"maps"

	"ecoaconf/internal/judge/due"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// converse takes a message as an answer from its sender, then as a question to its destination.
// A sound one came in one datagram, with right headers.
func (j *judge) converse(l *link, m *sighting, sound bool) {
	p := l.from
	if m.Domain == eli.Service && !p.suite {
		j.noteService(l, m)
	}
	if m.Unprompted != nil {
		j.suspect(l, m)
	}
	j.settle(l, m)
	if op := m.Operation; op != nil && op.Operation.Mechanism == model.VersionedData && len(m.Payload) > 0 && !l.valued[op] {
		l.valued[op], p.published[datumOf(op)] = true, true
	}
	if !isReply(l, m.Operation) {
		l.to.checker.Received(m.Message.Message)
	}

	if p.introduction == nil && sound {
		p.introduction = m.kept()
	}
	sound = sound && m.Platform == p.introduction.Platform
	if m.Domain == eli.Service {
		if m.Malformed || m.Operation != nil && !l.conveys(m.Operation) {
			l.to.spoilt = m.packet
		}
		if sound {
			j.request(l.back, m)
		} else if len(m.Payload) <= udp.MaxFragment-eli.HeaderSize {
			j.spoil(l, m.Message.Message)
		}
		return
	}
	if _, err := eli.DecodeManagement(m.Message.Message); err != nil || !sound {
		j.spoil(l, m.Message.Message)
		j.mayDraw(l.back, m, false)
		if m.Content.Type == eli.PlatformStatus {
			l.forget()
			l.said = unknown
		}
		return
	}
	switch m.Content.Type {
	case eli.PlatformStatus:
		j.status(l, m)
	case eli.AvailabilityStatus:
		for _, s := range m.Content.Services {
			if service := j.services[s.EUID]; service != nil {
				if j.project.Deployment.PlatformOf(service.Component) == l.to.Platform {
					j.spoil(l, m.Message.Message)
				}
				l.available[s.EUID] = s.Available
			}
			if !s.Available {
				// Its component may have been restarted.
				maps.DeleteFunc(l.valued, func(op *model.WireOperation, _ bool) bool { return op.Wire.Service.EUID == s.EUID })
			}
		}
	case eli.PlatformStatusRequest, eli.AvailabilityStatusRequest, eli.VersionedDataPull:
		l.asks(m)
		j.mayDraw(l.back, m, l.back.owes())
		j.question(l.back, m.kept())
	case eli.UnknownOperation:
		l.disowns(m)
	case eli.DeploymentChangeRequest:
		ack := l.back.answer(due.DeploymentChange, m.kept(), 0)
		ack.unmistakable = true
		l.forget() // the platform may be DOWN from now on
		l.back.expect(ack)
	case eli.DeploymentChangeRequestAck:
		l.forget()
	default:
	}
}

// datum is versioned data, whichever wire it travels on.
type datum struct {
	service   *model.Service
	operation *model.ServiceOperation
}

func datumOf(op *model.WireOperation) datum { return datum{op.Wire.Service, op.Operation} }

func (j *judge) noteService(l *link, m *sighting) {
	op := m.Operation
	if op == nil {
		j.unmapped.add(m.packet)
		return
	}
	j.mapped.add(m.packet)
	if isReply(l, op) && m.Unprompted == nil {
		l.credit("P6-6.1.1.2-02", m)
	}
}

// disowns weighs an UNKNOWN_OPERATION for a request that the project routes to the sender. No message
// is assigned to a server that is stopped or flooded, so it may mean that.
func (l *link) disowns(m *sighting) {
	for _, w := range l.wires {
		for _, op := range w.Operations {
			if op.EUID == m.Content.EUID && op.Operation.Mechanism == model.RequestResponse {
				l.doubt("P6-6.1.1.2-02", "packet %d calls %s unknown, which is right only if its server could not take the request", m.packet, op.Key)
			}
		}
	}
}

// conveys reports whether messages of an operation travel on the link.
func (l *link) conveys(op *model.WireOperation) bool {
	mechanism := op.Operation.Mechanism
	return mechanism != model.EventReceivedByProvider && l.serves[op.Wire] ||
		(mechanism == model.EventReceivedByProvider || mechanism == model.RequestResponse) && l.back.serves[op.Wire]
}

func isReply(l *link, op *model.WireOperation) bool {
	return op != nil && op.Operation.Mechanism == model.RequestResponse && l.serves[op.Wire]
}
