package part6

import (
	"cmp"
	"slices"

	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1.2.1",
	Observed("P6-6.1.2.1-20", wirecheck.ErrorPayload, "sends well-formed error answers", noMessage, func(t *Bench) { t.RefusesRequests() }).In(Unknown),

	Requirement("P6-6.1.2.1-12", "answers a pull for one datum", func(t *Bench) {
		var answers []*Seen
		for _, peer := range t.PeersThat(readsData, noData) {
			t.Tolerate(func() { pullAll(t, peer) }) // shows which data have a value; the others are P6-6.1.2.1-15's subject
			for i, m := range pullEach(t, peer) {
				if datum := peer.Data()[i]; t.Published(datum) && !hasValue(m) && t.States(peer)[datum.Wire.Service] {
					m = t.MustElicit(pull(peer, datum.EUID), published(datum).To(peer))[0]
				}
				answers = append(answers, m)
			}
		}
		expectSome(t, answers, "a service message for the datum that was pulled")
	}),

	Requirement("P6-6.1.2.1-13", "answers a pull for all with every datum wired to the requester", func(t *Bench) {
		for _, peer := range t.PeersThat(readsData, noData) {
			for i, m := range pullAll(t, peer) {
				datum := peer.Data()[i]
				if m == nil {
					t.Missing(Carrying(datum).To(peer).What)
				}
				// No payload is right only if a pull for it alone has no value to give either.
				if !hasValue(m) && hasValue(pullEach(t, peer)[i]) {
					m = t.MustElicit(pull(peer, eli.All), published(datum).To(peer))[0]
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
			t.MustElicit(pull(reader, eli.All), AnyData.To(reader))
		})
		for _, peer := range peers {
			foreign := AnyData.To(peer).Where("that is not wired to it", func(m *Seen) bool { return !slices.Contains(peer.Data(), m.Operation) })
			foreign.Exact = true
			t.ExpectNone(pull(peer, eli.All), foreign)
		}
	}),

	Requirement("P6-6.1.2.1-15", "sends a datum that was never published with no payload", func(t *Bench) {
		var answers []*Seen
		for _, peer := range t.PeersThat(readsData, noData) {
			var withAll, alone []*Seen
			t.Given("P6-6.1.2.1-13", func() { withAll = pullAll(t, peer) })
			t.Given("P6-6.1.2.1-12", func() { alone = pullEach(t, peer) })
			for i, datum := range peer.Data() {
				if t.Published(datum) {
					continue
				}
				// A kind of pull that brings nothing at all, not even a value, is the subject of its own requirement.
				if alone[i] == nil && (withAll[i] == nil || slices.ContainsFunc(alone, hasValue)) || withAll[i] == nil && slices.ContainsFunc(withAll, hasValue) {
					t.Missing(Carrying(datum).What + ", with no payload if it was never published")
				}
				answers = append(answers, cmp.Or(alone[i], withAll[i]))
			}
		}
		if len(answers) == 0 {
			t.Skip(NotRun(results.NeedsKit, "every datum of the platform has been published"))
		}
		expectSome(t, answers, "a message with no payload")
	}),

	Requirement("P6-6.1.2.1-16", "answers a pull while the service is unavailable", func(t *Bench) {
		var answers []*Seen
		for _, peer := range t.PeersThat(readsData, noData) {
			t.Tolerate(func() { pullAll(t, peer) }) // shows which data have a value
			states, pulled := t.States(peer), pullEach(t, peer)
			for i, datum := range peer.Data() {
				if states[datum.Wire.Service] && t.Published(datum) && pulled[i] == nil {
					panic(Blocked("P6-6.1.2.1-12", "a pull goes unanswered on an available service too"))
				}
			}
			for i, datum := range peer.Data() {
				if !states[datum.Wire.Service] {
					if pulled[i] == nil && t.Published(datum) { // one that may never have been is P6-6.1.2.1-15's subject
						t.Missing(Carrying(datum).To(peer).What)
					}
					answers = append(answers, pulled[i])
				}
			}
		}
		if len(answers) == 0 {
			t.Skip(NotRun(results.NeedsKit, "no versioned data is on a service that is unavailable"))
		}
		expectSome(t, answers, "a service message for a datum of an unavailable service, with no payload if it was never published")
	}),

	Requirement("P6-6.1.2.1-17", "answers a pull for an unknown EUID", func(t *Bench) {
		peer, q := t.Peers[0], t.UnknownPull()
		t.MustElicit(func() { peer.Put(q.Stimulus) }, q.Answer.To(peer))
	}).In(Unknown),

	Requirement("P6-6.1.2.1-18", "answers a request for an unknown EUID", func(t *Bench) {
		peer, q := t.Peers[0], t.UnknownRequest(eli.HeaderSize+4)
		t.MustElicit(func() { peer.Put(q.Stimulus) }, q.Answer.To(peer))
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

func hasValue(m *Seen) bool { return m != nil && len(m.Payload) > 0 }

// expectSome requires that at least one of the answers came.
func expectSome(t *Bench, answers []*Seen, allowed string) {
	if answers = slices.DeleteFunc(answers, func(m *Seen) bool { return m == nil }); len(answers) == 0 {
		t.Missing(allowed)
	}
	for _, m := range answers {
		t.Cite(m)
	}
}

func readsData(p *Peer) bool { return len(p.Data()) > 0 }

func published(datum *model.WireOperation) Pattern {
	return Carrying(datum).Where("with the value that was published", hasValue)
}

func pull(peer *Peer, id model.EUID) func() {
	return func() { peer.Ask(Management(eli.VersionedDataPull, id)) }
}

// pullAll gives what a pull for all brings for each of the peer's data, nil where it brings nothing.
func pullAll(t *Bench, peer *Peer) []*Seen {
	return t.ElicitOnce("a pull for all", pull(peer, eli.All), eachDatum(peer)...)
}

// pullEach is pullAll with a pull for each datum.
func pullEach(t *Bench, peer *Peer) []*Seen {
	return t.ElicitOnce("a pull for each datum", func() {
		for _, datum := range peer.Data() {
			pull(peer, datum.EUID)()
		}
	}, eachDatum(peer)...)
}

func eachDatum(peer *Peer) []Pattern {
	var each []Pattern
	for _, datum := range peer.Data() {
		each = append(each, Carrying(datum).To(peer))
	}
	return each
}
