package part6

import (
	"encoding/binary"
	"fmt"

	. "github.com/onsi/gomega"

	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/reference/udp"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// boundarySizes are the largest messages of one and of two datagrams, each with the next size up.
// How the platform cuts them is judged with the rest of its traffic, under A.3.3.
var boundarySizes = []int{65503, 65504, 131006, 131007}

var _ = Clause("P6-A.2",
	Requirement("P6-A.2.1-03", "sends every byte of messages at the fragment boundaries", func(t *Probes) {
		values := valuesOf(t, "serial_large")
		for _, size := range boundarySizes {
			want, words := blockOf(size)
			m := values.sent("block", words[0])
			t.Expect(m.Payload).In(m.AtDifference(want).Saying(Textf("%d payload bytes", len(m.Payload)))).To(Equal(want), "the %d payload bytes that the module sent", len(want))
		}
	}).In(Rough),

	Requirement("P6-A.2.1-04", "delivers every byte of messages at the fragment boundaries", func(t *Probes) {
		values := valuesOf(t, "serial_large")
		for _, size := range boundarySizes {
			payload, words := blockOf(size)
			t.Expect(values.read("block", payload)).To(HaveValues(words...))
		}
	}).In(Rough),

	Observed("P6-A.2-01", wirecheck.OneMessage, "puts one message in a datagram", noMessage),

	Observed("P6-A.2.1-01", wirecheck.Splitting, "splits a large message", noLargeMessage),

	Requirement("P6-A.2.1-02", "reassembles two and three fragments", func(t *Bench) {
		t.Expect(TwoFragments).To(BeReassembled())
		t.Expect(ThreeFragments).To(BeReassembled())
	}).In(Rough),

	Observed("P6-A.2.2-01", wirecheck.CounterRises, "counts its datagrams", noSecondDatagram),

	Requirement("P6-A.2.2-02", "joins no fragments across a gap in the counter", func(t *Bench) {
		peer := t.Peers[0]
		large := reassembled(t, peer, TwoFragments)
		first, second := large(), large()
		first.Note, first.Only = "the begin fragment alone of", func(p udp.Part) bool { return p == udp.Begin }
		second.Note, second.Only = "after two datagrams were lost, the end fragment alone of another", func(p udp.Part) bool { return p == udp.End }
		t.Expect(func() {
			peer.Put(first.Stimulus)
			peer.SkipCounters(0, 2)
			peer.Put(second.Stimulus)
			t.Pause(t.ServiceQuiet())
		}).To(DrawNo(first.Answer.Or(second.Answer)))
	}).In(Disruptive),

	Requirement("P6-A.2.3-01", "keeps apart the fragments of two channels", func(t *Bench) {
		peer := t.PeersThat(func(p *Peer) bool { return p.Binding.MaxChannels > 1 }, "no other platform has two channels")[0]
		answersInterleaved(t, [2]*Peer{peer, peer}, [2]uint8{0, 1})

		// A whole message on another channel must leave the fragments alone too.
		for _, channels := range [][2]uint8{{0, 1}, {1, 0}} {
			q, between := t.NeedsLargeQuestions(peer, TwoFragments)(), Stimulus{Message: StatusQuestion.Message}
			q.Channel, q.Note = channels[0], fmt.Sprintf("in two fragments on channel %d", channels[0])
			between.Channel, between.Note = channels[1], fmt.Sprintf("between those, on channel %d", channels[1])
			t.Expect(interleaving([2]*Peer{peer, peer}, q.Stimulus, between)).To(Draw(q.Answer))
		}
	}).In(Rough),

	Requirement("P6-A.2.3-02", "keeps apart the fragments of two platforms", func(t *Bench) {
		t.NeedsPeers()
		answersInterleaved(t, [2]*Peer{t.Peers[0], t.Peers[1]}, [2]uint8{0, 0})
	}).In(Rough),

	Requirement("P6-A.2.3-02", "keeps one platform's fragments while another goes DOWN and comes back", func(t *Bench) {
		t.NeedsPeers()
		peer, other := t.Peers[0], t.Peers[1]
		q := reassembled(t, peer, TwoFragments)()
		// Heartbeats and answers go on channel 0.
		q.Channel, q.Note = uint8(min(1, peer.Binding.MaxChannels-1)), "in two fragments, between which "+other.Name+" goes DOWN and UP"
		t.Expect(func() {
			fragments := peer.Fragments(q.Stimulus)
			fragments[0]()
			other.Announce(false)
			other.Announce(true)
			fragments[1]()
		}).To(Draw(q.Answer))
	}).In(Rough),
)

// blockOf gives the byte array that makes a message of a size, filled as a probe fills it when given only the count.
func blockOf(size int) (payload []byte, words []uint32) {
	const header, count = 24, 4
	n := uint32(size - header - count)
	payload, words = binary.BigEndian.AppendUint32(nil, n), []uint32{n}
	for i := range n {
		payload, words = append(payload, byte((i+1)%251)), append(words, (i+1)%251)
	}
	return payload, words
}

// answersInterleaved sends two begins and then two ends, and requires both answers.
func answersInterleaved(t *Bench, peers [2]*Peer, channels [2]uint8) {
	questions := interleavedQuestions(t, peers, channels)
	t.Expect(interleaving(peers, questions[0].Stimulus, questions[1].Stimulus)).To(Draw(questions[0].Answer, questions[1].Answer))
}

func interleavedQuestions(t *Bench, peers [2]*Peer, channels [2]uint8) (questions [2]Question) {
	for i, peer := range peers {
		questions[i] = reassembled(t, peer, TwoFragments+4*i)()
		questions[i].Channel = channels[i]
		questions[i].Note = fmt.Sprintf("in two fragments on channel %d, interleaved with another message's", channels[i])
	}
	return questions
}

// interleaving sends a fragment of each of two messages in turn.
func interleaving(peers [2]*Peer, one, other Stimulus) func() {
	return func() {
		first, second := peers[0].Fragments(one), peers[1].Fragments(other)
		for i, send := range first {
			if send(); i < len(second) {
				second[i]()
			}
		}
	}
}

// reassembled gives a maker of large questions, once one has been answered on its own.
func reassembled(t *Bench, peer *Peer, size int) func() Question {
	large := t.NeedsLargeQuestions(peer, size)
	alone := large()
	t.Given("P6-A.2.1-02", func() { t.Expect(peer.Putting(alone.Stimulus)).To(Draw(alone.Answer)) })
	return large
}
