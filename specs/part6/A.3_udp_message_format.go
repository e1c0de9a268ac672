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
