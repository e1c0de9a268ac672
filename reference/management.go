package reference

import (
	"fmt"
	"slices"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// receiveManagement applies Part 6 6.1.2.1. An answer repeats the sequence number of its request.
func (p *Platform) receiveManagement(from *peer, m eli.Message) error {
	payload, err := eli.DecodeManagement(m)
	if err == nil && p.phase != phaseUp && payload.Type != eli.PlatformStatusRequest && payload.Type != eli.AvailabilityStatusRequest {
		err = errDown
	}
	if err != nil {
		return fmt.Errorf("%v: %w", payload.Type, err)
	}
	switch payload.Type {
	case eli.PlatformStatus:
		p.noteStatus(from, payload.Up)
	case eli.PlatformStatusRequest:
		p.sendStatus(from, m.Sequence)
	case eli.AvailabilityStatus:
		p.noteAvailability(from, payload.Services)
	case eli.AvailabilityStatusRequest:
		p.answerAvailability(from, payload.EUID, m.Sequence)
	case eli.VersionedDataPull:
		p.answerPull(from, payload.EUID, m.Sequence)
	case eli.UnknownOperation, eli.ServiceNotAvailable:
		p.noteRefusal(from, payload, m.Sequence)
	case eli.DeploymentChangeRequest:
		p.changeDeployment(from, payload.EUID, m.Sequence)
	}
	return nil
}

// noteAvailability changes only the services that are listed, and only the sender's own.
func (p *Platform) noteAvailability(from *peer, states []eli.ServiceState) {
	var changed []*service
	for _, state := range states {
		if s := p.services[state.EUID]; s != nil && s.host == from && s.available != state.Available {
			s.available = state.Available
			changed = append(changed, s)
		}
	}
	p.propagate(changed...)
}

func (p *Platform) answerAvailability(to *peer, id model.EUID, sequence uint32) {
	switch s := p.services[id]; {
	case id == eli.All:
		p.sendAvailability(to, sequence, to.requires...)
	case s != nil && s.host == nil:
		p.sendAvailability(to, sequence, s)
	default:
		p.sendError(to, eli.UnknownOperation, id, sequence)
	}
}

func (p *Platform) answerPull(to *peer, id model.EUID, sequence uint32) {
	switch r := p.routes[id]; {
	case id == eli.All && len(to.reads) > 0:
		for _, r := range to.reads {
			p.sendData(r, sequence)
		}
	case r != nil && r.pullableBy(to):
		p.sendData(r, sequence)
	default:
		p.sendError(to, eli.UnknownOperation, id, sequence)
	}
}

// noteRefusal ends the request that an error answers, without waiting for its timeout.
func (p *Platform) noteRefusal(from *peer, refusal eli.ManagementPayload, sequence uint32) {
	r := p.routes[refusal.EUID]
	if r == nil || r.wire.peer != from {
		return
	}
	if refusal.Type == eli.UnknownOperation {
		p.fault(r, FaultUnknownOperation, "%s does not know it", from.name())
	}
	if to, ok := p.claim(r, sequence); ok {
		to.refuse()
	}
}

func (p *Platform) changeDeployment(from *peer, id model.EUID, sequence uint32) {
	deployments := p.config.Project.Deployments
	i := slices.IndexFunc(deployments, func(d *model.Deployment) bool { return slices.Contains(d.EUIDs, id) })
	p.sendManagement(from, sequence, eli.ManagementPayload{Type: eli.DeploymentChangeRequestAck, Agree: i >= 0})
	if i >= 0 {
		p.load(deployments[i])
	}
}
