package part6

import (
	"slices"

	. "github.com/onsi/gomega"

	"ecoaconf/internal/judge/due"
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
					t.Expect(pull(peer, datum.EUID)).To(Draw(published(datum).To(peer).Into(&m)))
				}
				answers = append(answers, m)
			}
		}
		t.Expect(answers).To(Include(AnyData.As("a service message for the datum that was pulled")))
	}),

	Requirement("P6-6.1.2.1-13", "answers a pull for all with every datum wired to the requester", func(t *Bench) {
		for _, peer := range t.PeersThat(readsData, noData) {
			for i, m := range pullAll(t, peer) {
				datum := peer.Data()[i]
				t.Expect(m).To(Match(Carrying(datum).To(peer)))
				// No payload is right only if a pull for it alone has no value to give either.
				if !hasValue(m) && hasValue(pullEach(t, peer)[i]) {
					t.Expect(pull(peer, eli.All)).To(Draw(published(datum).To(peer)))
				}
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
			t.Expect(pull(reader, eli.All)).To(Draw(AnyData.To(reader)))
		})
		for _, peer := range peers {
			foreign := AnyData.To(peer).Where("that is not wired to it", func(m *Seen) bool { return !slices.Contains(peer.Data(), m.Operation) })
			t.Expect(pull(peer, eli.All)).To(DrawNo(foreign.NeverUnasked()))
		}
	}),

	Requirement("P6-6.1.2.1-15", "sends a datum that was never published with no payload", func(t *Bench) {
		unpublished := 0
		for _, peer := range t.PeersThat(readsData, noData) {
			var withAll, alone []*Seen
			t.Given("P6-6.1.2.1-13", func() { withAll = pullAll(t, peer) })
			t.Given("P6-6.1.2.1-12", func() { alone = pullEach(t, peer) })
			// A kind of pull that brings nothing at all, not even a value, is the subject of its own requirement.
			working := slices.DeleteFunc([][]*Seen{alone, withAll}, func(pulled []*Seen) bool { return !slices.ContainsFunc(pulled, hasValue) })
			for i, datum := range peer.Data() {
				if !t.Published(datum) {
					empty := Carrying(datum).As("%s, with no payload if it was never published")
					t.Expect([]*Seen{alone[i], withAll[i]}).To(Include(empty))
					for _, pulled := range working {
						t.Expect(pulled[i]).To(Match(empty))
					}
					unpublished++
				}
			}
		}
		t.NeedsThat(unpublished > 0, NotRun(results.NeedsKit, "every datum of the platform has been published"))
	}),

	Requirement("P6-6.1.2.1-16", "answers a pull while the service is unavailable", func(t *Bench) {
		var answers []*Seen
		for _, peer := range t.PeersThat(readsData, noData) {
			t.Tolerate(func() { pullAll(t, peer) }) // shows which data have a value
			states, pulled := t.States(peer), pullEach(t, peer)
			var unanswered []string
			for i, datum := range peer.Data() {
				if due.Pulled(t.Published(datum), states[datum.Wire.Service]) == due.PulledValue && pulled[i] == nil {
					unanswered = append(unanswered, datum.Key)
				}
			}
			t.Given("P6-6.1.2.1-12", func() { t.Expect(unanswered).To(BeEmpty(), "no pull unanswered on an available service") })
			for i, datum := range peer.Data() {
				if due.Pulled(t.Published(datum), states[datum.Wire.Service]) == due.PulledUnavailable {
					if t.Published(datum) { // one that may never have been is P6-6.1.2.1-15's subject
						t.Expect(pulled[i]).To(Match(Carrying(datum).To(peer)))
					}
					answers = append(answers, pulled[i])
				}
			}
		}
		t.NeedsThat(len(answers) > 0, NotRun(results.NeedsKit, "no versioned data is on a service that is unavailable"))
		t.Expect(answers).To(Include(AnyData.As("a service message for a datum of an unavailable service, with no payload if it was never published")))
	}),

	Requirement("P6-6.1.2.1-17", "answers a pull for an unknown EUID", func(t *Bench) {
		peer, q := t.Peers[0], t.UnknownPull()
		t.Expect(peer.Putting(q.Stimulus)).To(Draw(q.Answer.To(peer)))
	}).In(Unknown),

	Requirement("P6-6.1.2.1-18", "answers a request for an unknown EUID", func(t *Bench) {
		peer, q := t.Peers[0], t.UnknownRequest(eli.HeaderSize+4)
		t.Expect(peer.Putting(q.Stimulus)).To(Draw(q.Answer.To(peer)))
	}).In(Rough),

	Requirement("P6-6.1.2.1-19", "answers a pull for all when it has no data", func(t *Bench) {
		const hasData = "the platform provides versioned data"
		peer := t.PeersThat(func(p *Peer) bool { return !readsData(p) }, hasData)[0]
		t.Settle()
		refusal := t.Elicit(pull(peer, eli.All), OfType(due.NoData.Answer).To(peer).NeverUnasked())[0]
		t.NeedsThat(refusal != nil || !due.HasData(t.Project, t.Platform), NotApplicable(hasData))
		t.Expect(refusal).To(Match(Due(due.NoData, eli.All).To(peer)))
	}),
)

const noData = "the platform provides no versioned data to another"

func hasValue(m *Seen) bool { return m != nil && len(m.Payload) > 0 }

func readsData(p *Peer) bool { return len(p.Data()) > 0 }

func published(datum *model.WireOperation) Pattern {
	return Carrying(datum).Where("with the value that was published", hasValue)
}

func pull(peer *Peer, id model.EUID) func() {
	return peer.Asking(Management(eli.VersionedDataPull, id))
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
