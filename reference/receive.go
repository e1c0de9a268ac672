package reference

import (
	"errors"
	"fmt"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

var (
	errUnknownSender = errors.New("the sender is no other platform of the project")
	errDown          = errors.New("the platform is DOWN")
	errWrongPlatform = errors.New("the wire does not lead to the sender")
	errDirection     = errors.New("the operation goes the other way")
	errNoSequence    = errors.New("a request needs a sequence number")
	errUnmatched     = errors.New("no request waits for this response")
)

// Receive takes one whole ELI message from the named platform, and does not keep it.
// Before Start and after Stop there is nobody to hear it.
func (p *Platform) Receive(from string, message []byte) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if !p.online() {
		return
	}
	if err := p.receive(p.peerNamed[from], message); err != nil {
		p.securityLog.printf("discarded a message from %s: %v", from, err)
	}
}

// Discarded writes to the security log that the transport has discarded something.
// The cause should name the sender.
func (p *Platform) Discarded(cause error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.phase != phaseStopped {
		p.securityLog.printf("discarded by the transport: %v", cause)
	}
}

// receive gives the reason if it discards the message.
func (p *Platform) receive(from *peer, message []byte) error {
	if from == nil {
		return errUnknownSender
	}
	m, err := eli.Decode(message)
	switch {
	case err != nil:
		return err
	case m.Domain == eli.Management:
		return p.receiveManagement(from, m)
	case p.phase != phaseUp:
		return errDown
	}
	r := p.routes[model.EUID(m.ID)]
	if r == nil {
		p.fault(from, FaultCommunicationError, "it sent the unknown operation 0x%X", m.ID)
		if m.Sequence == 0 {
			return fmt.Errorf("no operation has the ID 0x%X", m.ID)
		}
		p.sendError(from, eli.UnknownOperation, model.EUID(m.ID), m.Sequence)
		return nil
	}
	if err := p.receiveOperation(from, r, m); err != nil {
		return fmt.Errorf("%s: %w", r.Key, err)
	}
	return nil
}

func (p *Platform) receiveOperation(from *peer, r *route, m eli.Message) error {
	mechanism, toProvider := r.Operation.Mechanism, r.wire.reference == nil
	fields := r.Operation.Inputs
	switch {
	case r.wire.peer != from:
		return errWrongPlatform
	case mechanism == model.RequestResponse:
		if !toProvider {
			fields = r.Operation.Outputs
		}
	case toProvider != (mechanism == model.EventReceivedByProvider):
		return errDirection
	case mechanism == model.VersionedData && len(m.Payload) == 0:
		return nil // never published
	}
	values, err := eli.DecodePayload(nil, fields, m.Payload)
	if err != nil {
		return err
	}
	normalise(fields, values)
	switch {
	case mechanism == model.VersionedData:
		r.dataArrives(&version{value: values[0], published: m.Time()})
	case mechanism != model.RequestResponse:
		p.eventArrives(r, values, m.Time())
	case toProvider:
		return p.receiveRequest(r, m, values)
	default:
		to, ok := p.claim(r, m.Sequence)
		if !ok {
			p.fault(r.wire.reference.component, FaultResourceNotAvailable, "a response to %s came too late, or unasked", r.Key)
			return errUnmatched
		}
		to.respond(values, m.Time())
	}
	return nil
}

func (p *Platform) receiveRequest(r *route, m eli.Message, inputs []model.Value) error {
	s := r.wire.service
	switch links := s.operations[r.index].links; {
	case m.Sequence == 0:
		return errNoSequence
	case !s.available:
		p.sendError(r.wire.peer, eli.ServiceNotAvailable, r.EUID, m.Sequence)
	case len(links) == 0:
		p.sendError(r.wire.peer, eli.UnknownOperation, r.EUID, m.Sequence)
	default:
		s.occurs(r.index, r.wire)
		from := caller{route: r, sequence: m.Sequence, life: r.wire.peer.life}
		p.passRequest(links, &call{from: from, inputs: inputs, sent: m.Time()})
	}
	return nil
}
