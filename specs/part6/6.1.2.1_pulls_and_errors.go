package part6

import (
	"slices"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1.2.1",
	Observed("P6-6.1.2.1-20", "sends well-formed error answers", noMessage),

	Requirement("P6-6.1.2.1-12", "answers a pull for one datum", func(t *Bench) {
		answered := 0
		for _, peer := range t.PeersThat(readsData, noData) {
			// A datum that no pull for all brings either may never have been published, which is P6-6.1.2.1-15.
			withAll := pullAll(t, peer)
			for i, datum := range peer.Data() {
				if withAll[i] != nil && len(withAll[i].Payload) > 0 {
					t.Expect(pull(peer, datum.EUID), published(datum).To(peer))
					answered++
				} else if m := t.Elicit(pull(peer, datum.EUID), Carrying(datum).To(peer))[0]; m != nil {
					t.Cite(m)
					answered++
				}
			}
		}
		if answered == 0 {
			t.Missing("a service message for the datum that was pulled")
		}
	}),

	Requirement("P6-6.1.2.1-13", "answers a pull for all with every datum wired to the requester", func(t *Bench) {
		for _, peer := range t.PeersThat(readsData, noData) {
			for i, m := range pullAll(t, peer) {
				if m == nil {
					t.Missing(Carrying(peer.Data()[i]).To(peer).What)
				}
				datum := peer.Data()[i]
				if len(m.Payload) == 0 {
					// No payload is right only if a pull for it alone has no value to give either.
					if alone := t.Elicit(pull(peer, datum.EUID), Carrying(datum).To(peer))[0]; alone != nil && len(alone.Payload) > 0 {
						m = t.Expect(pull(peer, eli.All), published(datum).To(peer))[0]
					}
				}
				t.Cite(m)
			}
		}
	}),

	Requirement("P6-6.1.2.1-14", "sends a puller only the data wired to it", func(t *Bench) {
		others := func(p *Peer) bool {
			return slices.ContainsFunc(t.Peers, func(q *Peer) bool { return q != p && readsData(q) })
		}
		peers := t.PeersThat(others, "it takes versioned data that is wired to one platform and not to another")
		t.Assuming("P6-6.1.2.1-13", func() {
			reader := t.PeersThat(readsData, noData)[0]
			t.Expect(pull(reader, eli.All), AnyData.To(reader))
		})
		for _, peer := range peers {
			foreign := AnyData.To(peer).Where("that is not wired to it", func(m *Seen) bool { return !slices.Contains(peer.Data(), m.Operation) })
			foreign.Exact = true
			t.ExpectNone(pull(peer, eli.All), foreign)
		}
	}),

	Requirement("P6-6.1.2.1-15", "sends a datum that was never published with no payload", func(t *Bench) {
		empty := 0
		for _, peer := range t.PeersThat(readsData, noData) {
			withAll := pullAll(t, peer)
			for i, datum := range peer.Data() {
				if withAll[i] != nil && len(withAll[i].Payload) > 0 {
					continue // published
				}
				answers := []*Seen{withAll[i], t.Elicit(pull(peer, datum.EUID), Carrying(datum).To(peer))[0]}
				if answers[1] != nil && len(answers[1].Payload) > 0 {
					continue // published meanwhile, or left out of the pull for all
				}
				if slices.Contains(answers, nil) {
					t.Missing(Carrying(datum).What + ", with no payload if it was never published")
				}
				t.Cite(answers[1])
				empty++
			}
		}
		if empty == 0 {
			t.Skip(NotApplicable("every datum of the platform has been published"))
		}
	}),

	Requirement("P6-6.1.2.1-16", "answers a pull while the service is unavailable", func(t *Bench) {
		pulled := 0
		for _, peer := range t.PeersThat(readsData, noData) {
			states := t.States(peer)
			for _, datum := range peer.Data() {
				if !states[datum.Wire.Service] {
					t.Expect(pull(peer, datum.EUID), Carrying(datum).To(peer))
					pulled++
				}
			}
		}
		if pulled == 0 {
			t.Skip(NotApplicable("no versioned data is on a service that is unavailable"))
		}
	}),

	Requirement("P6-6.1.2.1-17", "answers a pull for an unknown EUID", func(t *Bench) {
		peer, id := t.Peers[0], t.UnknownEUID()
		t.Expect(pull(peer, id), Refusal(eli.UnknownOperation, id).To(peer))
	}),

	Requirement("P6-6.1.2.1-18", "answers a request for an unknown EUID", func(t *Bench) {
		peer, q := t.Peers[0], t.UnknownRequest(eli.HeaderSize+4)
		t.Expect(func() { peer.Put(q.Stimulus) }, q.Answer.To(peer))
	}).In(Rough),

	Requirement("P6-6.1.2.1-19", "answers a pull for all when it has no data", func(t *Bench) {
		const hasData = "the platform provides versioned data"
		peer := t.PeersThat(func(p *Peer) bool { return !readsData(p) }, hasData)[0]
		want := Refusal(eli.UnknownOperation, eli.All).To(peer)
		anyRefusal := OfType(eli.UnknownOperation).To(peer)
		anyRefusal.Exact = true
		t.Settle()
		if m := t.Elicit(pull(peer, eli.All), anyRefusal)[0]; m != nil {
			t.Require(want.Match(m), want.What, m.AtEUID(eli.UnknownOperation, eli.All))
			return
		}
		for _, service := range t.OwnServices() {
			if slices.ContainsFunc(service.Port.Definition.Operations, func(op *model.ServiceOperation) bool { return op.Mechanism == model.VersionedData }) {
				t.Skip(NotApplicable(hasData))
			}
		}
		t.Missing(want.What)
	}),
)

const noData = "the platform provides no versioned data to another"

func readsData(p *Peer) bool { return len(p.Data()) > 0 }

func published(datum *model.WireOperation) Pattern {
	return Carrying(datum).Where("with the value that was published", func(m *Seen) bool { return len(m.Payload) > 0 })
}

func pull(peer *Peer, id model.EUID) func() {
	return func() { peer.Ask(Management(eli.VersionedDataPull, id)) }
}

// pullAll gives what a pull for all brings for each of the peer's data, nil where it brings nothing.
func pullAll(t *Bench, peer *Peer) []*Seen {
	var each []Pattern
	for _, datum := range peer.Data() {
		each = append(each, Carrying(datum).To(peer))
	}
	return t.ElicitOnce("a pull for all", pull(peer, eli.All), each...)
}
