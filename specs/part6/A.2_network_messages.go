package part6

import (
	"fmt"

	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/udp"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-A.2",
	Observed("P6-A.2-01", "puts one message in a datagram", noMessage),
)

var _ = Clause("P6-A.2.1",
	Observed("P6-A.2.1-01", "splits a large message", noLargeMessage),

	Requirement("P6-A.2.1-02", "reassembles two and three fragments", func(t *Bench) {
		peer := t.Peers[0]
		for _, size := range []int{TwoFragments, ThreeFragments} {
			large, ok := largeQuestions(t, peer, size)
			if !ok && size == TwoFragments {
				t.Skip(NotRun(results.NeedsKit, noLargeInput))
			} else if !ok {
				return
			}
			q := large()
			t.Expect(func() {
				mark, fragments := t.Mark(), peer.Fragments(q.Stimulus)
				for _, send := range fragments[:len(fragments)-1] {
					send()
				}
				t.Hush(t.ServiceQuiet())
				if early := t.First(mark, q.Answer); early != nil {
					t.Fail("no answer before the end fragment", early)
				}
				fragments[len(fragments)-1]()
			}, q.Answer)
		}
	}).In(Rough),
)

var _ = Clause("P6-A.2.2",
	Observed("P6-A.2.2-01", "counts its datagrams", "the platform used no channel twice"),
)

var _ = Clause("P6-A.2.3",
	Requirement("P6-A.2.3-01", "keeps apart the fragments of two channels", func(t *Bench) {
		peer := t.PeersThat(func(p *Peer) bool { return p.Binding.MaxChannels > 1 }, "no other platform has two channels")[0]
		expectInterleaved(t, [2]*Peer{peer, peer}, [2]uint8{0, 1})
	}).In(Rough),

	Requirement("P6-A.2.3-02", "keeps apart the fragments of two platforms", func(t *Bench) {
		t.NeedsPeers()
		expectInterleaved(t, [2]*Peer{t.Peers[0], t.Peers[1]}, [2]uint8{0, 0})
	}).In(Rough),
)

const noLargeInput = "no operation of the project can bring the platform a message of several fragments"

// expectInterleaved sends two begins and then two ends, and requires both answers.
func expectInterleaved(t *Bench, peers [2]*Peer, channels [2]uint8) {
	var questions [2]Question
	for i, peer := range peers {
		large, ok := largeQuestions(t, peer, TwoFragments+4*i)
		if !ok {
			t.Skip(NotRun(results.NeedsKit, noLargeInput))
		}
		alone := large()
		t.Given("P6-A.2.1-02", func() { t.Expect(func() { peer.Put(alone.Stimulus) }, alone.Answer) })
		questions[i] = large()
		questions[i].Channel = channels[i]
		questions[i].Note = fmt.Sprintf("in two fragments on channel %d, interleaved with another message's", channels[i])
	}
	t.Expect(func() {
		first, second := peers[0].Fragments(questions[0].Stimulus), peers[1].Fragments(questions[1].Stimulus)
		for i := range first {
			first[i]()
			second[i]()
		}
	}, questions[0].Answer, questions[1].Answer)
}

// largeQuestions gives a maker of questions with about the given size. Each is a request for an
// unknown EUID or, on a platform that does not answer those, a request that may be invoked.
// A platform need not have room for more than its project's operations can bring.
func largeQuestions(t *Bench, peer *Peer, size int) (func() Question, bool) {
	fewest := (size-1)/udp.MaxFragment*udp.MaxFragment + 1
	size = min(size, t.LargestInbound())
	if size < fewest {
		return nil, false
	}
	note := fmt.Sprintf("as %d bytes in fragments", size)
	if t.TimeServicePath() {
		return func() Question {
			q := t.UnknownRequest(size)
			q.Note = note
			return q
		}, true
	}
	for _, call := range t.Calls(true) {
		m, fits := LargeMessage(call.WireOperation, size)
		if !fits || call.Peer != peer {
			continue
		}
		if _, reply := t.Invoke(call); reply != nil {
			return func() Question {
				m.Sequence = t.NewSequence()
				return Question{Stimulus: Stimulus{Message: m, Note: note}, Answer: Numbered(m.Sequence)}
			}, true
		}
	}
	t.Inconclusive("it depends on P6-6.1.2.1-18, which does not hold: " + eli.UnknownOperation.String() + " would show that the message arrived whole")
	return nil, false
}
