package reference

import (
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

func (p *Platform) send(to *peer, m eli.Message, stamp time.Time) bool {
	if p.config.Transport == nil {
		return false
	}
	if p.self.Binding != nil {
		m.Platform = p.self.Binding.PlatformID
	}
	m.SetTime(stamp)
	p.out = m.Append(p.out[:0])
	if err := p.config.Transport.Send(to.name(), p.out); err != nil {
		p.fault(to, FaultCommunicationError, "%v", err)
		return false
	}
	return true
}

func (p *Platform) sendManagement(to *peer, sequence uint32, payload eli.ManagementPayload) {
	m := payload.Message()
	m.Sequence = sequence
	p.send(to, m, p.now())
}

func (p *Platform) sendStatus(to *peer, sequence uint32) {
	status := eli.ManagementPayload{Type: eli.PlatformStatus, Up: p.phase == phaseUp}
	if ids := p.deployment.EUIDs; len(ids) > 0 {
		status.EUID = ids[0]
	}
	p.sendManagement(to, sequence, status)
}

func (p *Platform) sendAvailability(to *peer, sequence uint32, services ...*service) {
	states := make([]eli.ServiceState, len(services))
	for i, s := range services {
		states[i] = eli.ServiceState{EUID: s.provided.EUID, Available: s.available}
	}
	p.sendManagement(to, sequence, eli.ManagementPayload{Type: eli.AvailabilityStatus, Services: states})
}

func (p *Platform) sendError(to *peer, kind eli.MessageType, about model.EUID, sequence uint32) {
	p.sendManagement(to, sequence, eli.ManagementPayload{Type: kind, EUID: about})
}

// sendData sends the last publication with its own timestamp, or an empty message if there is none.
func (p *Platform) sendData(r *route, sequence uint32) {
	if v := r.wire.service.operations[r.index].latest; v != nil {
		p.sendOperation(r, sequence, v.published, r.Operation.Inputs, []model.Value{v.value})
	} else {
		p.sendOperation(r, sequence, p.now(), nil, nil)
	}
}

func (p *Platform) sendOperation(r *route, sequence uint32, stamp time.Time, fields []model.Field, values []model.Value) bool {
	if !r.HasEUID {
		p.fault(r, FaultUnknownOperation, "the ID map lacks it")
		return false
	}
	var err error
	if p.payload, err = eli.AppendPayload(p.payload[:0], fields, values); err != nil {
		p.fault(r.wire.peer, FaultCommunicationError, "%s: %v", r.Key, err)
		return false
	}
	header := eli.Header{Domain: eli.Service, ID: uint32(r.EUID), Sequence: sequence}
	return p.send(r.wire.peer, eli.Message{Header: header, Payload: p.payload}, stamp)
}
