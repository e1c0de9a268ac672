package reference

import (
	"maps"
	"slices"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// peer is another platform, as seen from here. It starts DOWN (Part 6 6.3).
type peer struct {
	platform *model.Platform
	up       bool
	silence  *timer
	life     uint32 // counts the times that it has announced going DOWN

	provides []*service // its services that are required here
	requires []*service // the services provided here that it requires
	reads    []*route   // the versioned data that it may pull
}

func (other *peer) name() string { return other.platform.Name }

func (p *Platform) noteStatus(from *peer, up bool) {
	if up {
		p.peerIsUp(from)
		return
	}
	if from.up {
		from.life++
		p.fault(from, FaultUnavailable, "it has gone DOWN")
	}
	p.peerIsDown(from)
}

// peerIsUp takes the start-up steps of Part 6 6.3 if the peer was DOWN.
func (p *Platform) peerIsUp(other *peer) {
	if p.config.PeerTimeout > 0 {
		other.silence.cancel()
		other.silence = p.after(p.config.PeerTimeout, func() {
			p.fault(other, FaultUnavailable, "no status for %v", p.config.PeerTimeout)
			p.peerIsDown(other)
		})
	}
	if other.up {
		return
	}
	other.up = true
	p.sendStatus(other, 0)
	p.sendManagement(other, 0, eli.ManagementPayload{Type: eli.AvailabilityStatusRequest, EUID: eli.All})
	p.sendManagement(other, 0, eli.ManagementPayload{Type: eli.VersionedDataPull, EUID: eli.All})
}

// peerIsDown withdraws the peer's services, and ends the requests that it can no longer answer.
func (p *Platform) peerIsDown(other *peer) {
	other.up = false
	other.silence.cancel()
	p.withdraw(other.provides)
	for _, sequence := range slices.Sorted(maps.Keys(p.awaited)) {
		if a, ok := p.awaited[sequence]; ok && a.route.wire.peer == other {
			delete(p.awaited, sequence)
			a.caller.refuse()
		}
	}
}

// announce sends the platform's status to all others, whatever their state.
func (p *Platform) announce() {
	for _, other := range p.peers {
		p.sendStatus(other, 0)
	}
}

func (p *Platform) scheduleHeartbeat() {
	if p.config.Heartbeat > 0 {
		p.heartbeat = p.after(p.config.Heartbeat, func() {
			p.announce()
			p.scheduleHeartbeat()
		})
	}
}
