package part6

import (
	"fmt"
	"slices"

	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-A.2",
	Observed("P6-A.2-01", wirecheck.OneMessage, "puts one message in a datagram", noMessage),
)

var _ = Clause("P6-A.2.1",
	Observed("P6-A.2.1-01", wirecheck.Splitting, "splits a large message", noLargeMessage),

	Requirement("P6-A.2.1-02", "reassembles two and three fragments", func(t *Bench) {
		peer := t.Peers[0]
		for _, size := range []int{TwoFragments, ThreeFragments} {
			if size != TwoFragments && largeQuestions(t, peer, size) == nil {
				return
			}
			q := needsLargeQuestions(t, peer, size)()
			t.MustElicit(func() {
				mark, fragments := t.Mark(), peer.Fragments(q.Stimulus)
				for _, send := range fragments[:len(fragments)-1] {
					send()
				}
				t.Hush(t.ServiceQuiet())
				if early := t.First(mark, q.Answer); early != nil && q.Answer.Exact {
					t.Fail("no answer before the end fragment", early)
				}
				fragments[len(fragments)-1]()
			}, q.Answer)
		}
	}).In(Rough),
)

var _ = Clause("P6-A.2.2",
	Observed("P6-A.2.2-01", wirecheck.CounterRises, "counts its datagrams", noSecondDatagram),

	Requirement("P6-A.2.2-02", "joins no fragments across a gap in the counter", func(t *Bench) {
		peer := t.Peers[0]
		large := needsLargeQuestions(t, peer, TwoFragments)
		q := large()
		t.Given("P6-A.2.1-02", func() { t.MustElicit(func() { peer.Put(q.Stimulus) }, q.Answer) })
		first, second := large(), large()
		first.Note, first.Only = "the begin fragment alone of", func(p udp.Part) bool { return p == udp.Begin }
		second.Note, second.Only = "after two datagrams were lost, the end fragment alone of another", func(p udp.Part) bool { return p == udp.End }
		t.ExpectNone(func() {
			peer.Put(first.Stimulus)
			peer.SkipCounters(0, 2)
			peer.Put(second.Stimulus)
			t.Pause(t.ServiceQuiet())
		}, first.Answer.Or(second.Answer))
	}).In(Disruptive),
)

var _ = Clause("P6-A.2.3",
	Requirement("P6-A.2.3-01", "keeps apart the fragments of two channels", func(t *Bench) {
		peer := t.PeersThat(func(p *Peer) bool { return p.Binding.MaxChannels > 1 }, "no other platform has two channels")[0]
		expectInterleaved(t, [2]*Peer{peer, peer}, [2]uint8{0, 1})

		// A whole message on another channel must leave the fragments alone too.
		for _, channels := range [][2]uint8{{0, 1}, {1, 0}} {
			q, between := needsLargeQuestions(t, peer, TwoFragments)(), Stimulus{Message: StatusQuestion.Message}
			q.Channel, q.Note = channels[0], fmt.Sprintf("in two fragments on channel %d", channels[0])
			between.Channel, between.Note = channels[1], fmt.Sprintf("between those, on channel %d", channels[1])
			t.MustElicit(func() {
				fragments, whole := peer.Fragments(q.Stimulus), peer.Fragments(between)
				fragments[0]()
				whole[0]()
				fragments[1]()
			}, q.Answer)
		}
	}).In(Rough),

	Requirement("P6-A.2.3-02", "keeps apart the fragments of two platforms", func(t *Bench) {
		t.NeedsPeers()
		expectInterleaved(t, [2]*Peer{t.Peers[0], t.Peers[1]}, [2]uint8{0, 0})
	}).In(Rough),
)

// expectInterleaved sends two begins and then two ends, and requires both answers.
func expectInterleaved(t *Bench, peers [2]*Peer, channels [2]uint8) {
	var questions [2]Question
	for i, peer := range peers {
		large := needsLargeQuestions(t, peer, TwoFragments+4*i)
		alone := large()
		t.Given("P6-A.2.1-02", func() { t.MustElicit(func() { peer.Put(alone.Stimulus) }, alone.Answer) })
		questions[i] = large()
		questions[i].Channel = channels[i]
		questions[i].Note = fmt.Sprintf("in two fragments on channel %d, interleaved with another message's", channels[i])
	}
	answers := []Pattern{questions[0].Answer, questions[1].Answer}
	if answers[0].What == answers[1].What {
		answers = []Pattern{answers[0].Twice()}
	}
	t.MustElicit(func() {
		first, second := peers[0].Fragments(questions[0].Stimulus), peers[1].Fragments(questions[1].Stimulus)
		for i := range first {
			first[i]()
			second[i]()
		}
	}, answers...)
}

// needsLargeQuestions is largeQuestions, and ends the spec where there are none.
func needsLargeQuestions(t *Bench, peer *Peer, size int) func() Question {
	large := largeQuestions(t, peer, size)
	switch {
	case large != nil:
	case t.LargestInbound() <= udp.MaxFragment:
		t.Skip(NotRun(results.NeedsKit, "no operation of the project can bring the platform a message of several fragments"))
	case slices.ContainsFunc(peer.Inbound(), func(op *model.WireOperation) bool { _, fits := LargeMessage(op, size); return fits && !t.MayInvoke(op) }):
		t.Skip(NotRun(results.NeedsInvoke, "it takes an answer to a large message, and an unknown EUID draws none; allow an operation with --invoke"))
	default:
		t.Given("P6-6.1.2.1-18", func() {
			t.Missing("UNKNOWN_OPERATION, or a reaction of the application, to show that a large message arrived")
		})
	}
	return large
}

// largeQuestions gives a maker of questions with about the given size, or nil. Each is a request for an unknown
// EUID or, on a platform that does not answer those, an operation to which the application is seen to react.
// A platform need not have room for more than its project's operations can bring.
func largeQuestions(t *Bench, peer *Peer, size int) func() Question {
	fewest := (size-1)/udp.MaxFragment*udp.MaxFragment + 1
	if size = min(size, t.LargestInbound()); size < fewest {
		return nil
	}
	note := fmt.Sprintf("as %d bytes in fragments", size)
	if t.RefusesRequests() {
		return func() Question {
			q := t.UnknownRequest(size)
			q.Note = note
			return q
		}
	}
	for _, op := range peer.Inbound() {
		m, fits := LargeMessage(op, size)
		if !fits || !t.MayInvoke(op) {
			continue
		}
		call := Call{Peer: peer, WireOperation: op}
		if op.Operation.Mechanism != model.RequestResponse {
			if reaction, reacts := t.Reaction(call); reacts {
				return func() Question { return Question{Stimulus: Stimulus{Message: m, Note: note}, Answer: reaction} }
			}
		} else if _, reply := t.Invoke(call); reply != nil {
			return func() Question {
				m.Sequence = t.NewSequence()
				return Question{Stimulus: Stimulus{Message: m, Note: note}, Answer: Numbered(m.Sequence)}
			}
		}
	}
	return nil
}
