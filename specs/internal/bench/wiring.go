package bench

import (
	"slices"

	"ecoaconf/internal/judge/due"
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

// Data gives the versioned data that the target provides to the peer.
func (p *Peer) Data() []*model.WireOperation { return due.Data(p.Requires) }

// PeersThat gives the peers that meet a condition. With none, the spec is skipped for that reason.
func (b *Bench) PeersThat(condition func(p *Peer) bool, otherwise string) []*Peer {
	found := slices.DeleteFunc(slices.Clone(b.Peers), func(p *Peer) bool { return !condition(p) })
	b.NeedsThat(len(found) > 0, NotRun(results.NeedsKit, otherwise))
	return found
}

// NeedsPeers skips the spec unless the suite plays two platforms or more.
func (b *Bench) NeedsPeers() {
	b.NeedsThat(len(b.Peers) > 1, NotRun(results.NeedsKit, "it takes a system of three platforms or more"))
}

// States asks for the availability of the services that a peer requires.
func (b *Bench) States(peer *Peer) map[*model.Service]bool {
	services := due.Services(peer.Requires)
	states := map[*model.Service]bool{}
	if len(services) == 0 {
		return states
	}
	mark := b.Mark()
	b.Given(due.AllServices.Requirement, func() {
		for range 2 {
			peer.Ask(AvailabilityQuestion.Message)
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
