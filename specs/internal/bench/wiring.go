package bench

import (
	"slices"

	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// Operations gives the operations of one mechanism on the wires.
func Operations(wires []*model.Wire, mechanism model.Mechanism) []*model.WireOperation {
	var found []*model.WireOperation
	for _, wire := range wires {
		for _, op := range wire.Operations {
			if op.Operation.Mechanism == mechanism {
				found = append(found, op)
			}
		}
	}
	return found
}

// Services gives the provided services at the ends of the wires, each once.
func Services(wires []*model.Wire) []*model.Service {
	var found []*model.Service
	for _, wire := range wires {
		if !slices.Contains(found, wire.Service) {
			found = append(found, wire.Service)
		}
	}
	return found
}

// Data gives the versioned data that the target provides to the peer.
func (p *Peer) Data() []*model.WireOperation { return Operations(p.Requires, model.VersionedData) }

// OwnServices gives every service that a component of the target provides, wired or not.
func (b *Bench) OwnServices() []*model.Service {
	var found []*model.Service
	for _, component := range b.Project.Components {
		if b.Project.Deployment.PlatformOf(component) == b.Platform {
			found = append(found, component.Services...)
		}
	}
	return found
}

// PeersThat gives the peers that meet a condition. With none, the spec is skipped for that reason.
func (b *Bench) PeersThat(condition func(p *Peer) bool, otherwise string) []*Peer {
	found := slices.DeleteFunc(slices.Clone(b.Peers), func(p *Peer) bool { return !condition(p) })
	if len(found) == 0 {
		b.Skip(NotRun(results.NeedsKit, otherwise))
	}
	return found
}

// NeedsPeers skips the spec unless the suite plays two platforms or more.
func (b *Bench) NeedsPeers() {
	if len(b.Peers) < 2 {
		b.Skip(NotRun(results.NeedsKit, "it takes a system of three platforms or more"))
	}
}

// States asks for the availability of the services that a peer requires.
func (b *Bench) States(peer *Peer) map[*model.Service]bool {
	services := Services(peer.Requires)
	states := map[*model.Service]bool{}
	if len(services) == 0 {
		return states
	}
	mark := b.Mark()
	b.Given("P6-6.1.2.1-08", func() {
		for range 2 {
			peer.Ask(Management(eli.AvailabilityStatusRequest, eli.All))
			if !slices.ContainsFunc(services, func(s *model.Service) bool { return b.Await(mark, Listing(s)) == nil }) {
				return
			}
		}
		b.Missing("the state of every service wired to " + peer.Name)
	})
	for _, m := range b.Since(mark, OfType(eli.AvailabilityStatus)) {
		for _, s := range m.Content.Services {
			if i := slices.IndexFunc(services, func(service *model.Service) bool { return service.EUID == s.EUID }); i >= 0 {
				states[services[i]] = s.Available
			}
		}
	}
	return states
}

// UnusedPlatformID gives a platformId that the binding does not assign, if there is one.
func (b *Bench) UnusedPlatformID() (uint8, bool) {
	for id := uint8(15); id > 0; id-- {
		if !slices.ContainsFunc(b.Project.Platforms, func(p *model.Platform) bool { return p.Binding != nil && p.Binding.PlatformID == id }) {
			return id, true
		}
	}
	return 0, false
}
