package part6

import (
	"fmt"

	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/reference/udp"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-A.3",
	Observed("P6-A.3-01", wirecheck.UDPHeader, "puts the binding header before the ELI bytes", noMessage),

	Observed("P6-A.3.1-01", wirecheck.UDPVersion, "sends binding version 0", noMessage),
	Observed("P6-A.3.1-03", wirecheck.PartBits, "marks the part that each datagram holds", noMessage),
	Observed("P6-A.3.1-04", wirecheck.PlatformID, "sends its platformId", noMessage),
	Observed("P6-A.3.1-06", wirecheck.CounterPerChannel, "keeps a counter for each channel", noSecondDatagram),

	Requirement("P6-A.3.1-02 P6-6-01", "discards a reserved binding version", func(t *Bench) {
		t.Expect(EveryMessage(withBindingVersion(1), withBindingVersion(2), withBindingVersion(3))).To(BeDiscarded())
	}).In(Invalid),

	Requirement("P6-A.3.1-05", "carries on when a counter loops", func(t *Bench) {
		peer := t.Peers[0]
		channel := uint8(min(2, peer.Binding.MaxChannels-1))
		question := func(counter int) Question {
			q := t.Question()
			q.Channel, q.Note = channel, fmt.Sprintf("on channel %d with counter %d", channel, counter)
			return q
		}
		first := question(0)
		t.Given("P6-A.3.1-07", func() { t.Expect(peer.Putting(first.Stimulus)).To(Draw(first.Answer)) })
		t.Retrying(func() {
			// The jump to the top looks like a loss, which the platform may take a datagram to get over.
			peer.SetCounter(channel, 65532)
			for _, counter := range []int{65532, 65533, 65534} {
				mark, q := t.Mark(), question(counter)
				peer.Put(q.Stimulus)
				t.Await(mark, q.Answer)
			}
			for _, counter := range []int{65535, 0, 1} {
				mark, q := t.Mark(), question(counter)
				peer.Put(q.Stimulus)
				t.Expect(mark).To(BeFollowedBy(q.Answer.As("%s, sent " + q.Note)))
			}
		})
	}).In(Rough),

	Requirement("P6-A.3.1-05", "joins fragments between which the counter loops", func(t *Bench) {
		peer := t.Peers[0]
		q := reassembled(t, peer, TwoFragments)()
		q.Channel, q.Note = uint8(min(2, peer.Binding.MaxChannels-1)), "in two fragments with the counters 65535 and 0"
		t.Expect(func() {
			peer.SetCounter(q.Channel, 65535-settling)
			settle(t, peer, q.Channel)
			peer.Put(q.Stimulus)
		}).To(Draw(q.Answer))
	}).In(Rough),

	Requirement("P6-A.3.1-08", "takes equal counters on two channels", func(t *Bench) {
		peer := t.PeersThat(func(p *Peer) bool { return p.Binding.MaxChannels > 1 }, "no other platform has two channels")[0]
		answersInStep(t, [2]*Peer{peer, peer}, [2]uint8{1, uint8(2 % peer.Binding.MaxChannels)}, "P6-A.2.3-01")
	}).In(Rough),

	Requirement("P6-A.3.1-08", "takes equal counters from two platforms", func(t *Bench) {
		t.NeedsPeers()
		channel := uint8(min(1, t.Peers[0].Binding.MaxChannels-1, t.Peers[1].Binding.MaxChannels-1))
		answersInStep(t, [2]*Peer{t.Peers[0], t.Peers[1]}, [2]uint8{channel, channel}, "P6-A.2.3-02")
	}).In(Rough),

	Requirement("P6-A.3.1-07", "takes messages on any channel", func(t *Bench) {
		peer := t.Peers[0]
		last := peer.Binding.MaxChannels - 1
		for _, channel := range []int{0, min(1, last), last / 2, last} {
			q := t.Question()
			q.Channel, q.Note = uint8(channel), fmt.Sprintf("on channel %d", channel)
			t.Expect(peer.Putting(q.Stimulus)).To(Draw(q.Answer))
		}
	}).In(Rough),

	Observed("P6-A.3.2-01", wirecheck.DatagramSize, "keeps each datagram within the limit", noMessage),

	Observed("P6-A.3.3.1-01", wirecheck.SmallWhole, "sends a small message whole", noMessage),

	Observed("P6-A.3.3.2-01", wirecheck.InTwoFragments, "sends a message of up to 131006 bytes in two fragments", noLargeMessage),
	Observed("P6-A.3.3.2-02", wirecheck.HeaderOnce, "sends the ELI header once", noLargeMessage),

	Observed("P6-A.3.3.3-01", wirecheck.MiddleFragments, "sends a larger message with middle fragments", noLargeMessage),
	Observed("P6-A.3.3.3-02", wirecheck.FragmentsTogether, "sends the fragments of a message on one channel", noLargeMessage),
)

func withBindingVersion(version uint8) Spoil {
	return func(s *Stimulus) {
		s.Note = fmt.Sprintf("with binding version %d", version)
		s.Reframe = func(h *udp.Header) { h.Version = version }
	}
}

// settling is how many datagrams a platform may take to get over a jump in a counter, which looks like a loss.
const settling = 3

func settle(t *Bench, peer *Peer, channel uint8) {
	for range settling {
		peer.Put(Stimulus{Message: peer.StatusMessage(true), Channel: channel})
	}
	t.Pause(t.Quiet())
}

// answersInStep interleaves the fragments of two senders whose counters are equal, once that has worked with unequal ones.
func answersInStep(t *Bench, peers [2]*Peer, channels [2]uint8, interleaves string) {
	peers[0].LevelCounters(channels[0], peers[1], channels[1])
	peers[0].SkipCounters(channels[0], 1000)
	for i, peer := range peers {
		settle(t, peer, channels[i])
	}
	t.Given(interleaves+" P6-A.3.1-07", func() { answersInterleaved(t, peers, channels) })
	questions := interleavedQuestions(t, peers, channels)
	t.Expect(func() {
		peers[0].LevelCounters(channels[0], peers[1], channels[1])
		for i, peer := range peers {
			settle(t, peer, channels[i])
		}
		interleaving(peers, questions[0].Stimulus, questions[1].Stimulus)()
	}).To(Draw(questions[0].Answer, questions[1].Answer))
}
