package part6

import (
	"fmt"
	"math"

	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/reference/udp"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-A.3",
	Observed("P6-A.3-01", wirecheck.UDPHeader, "puts the binding header before the ELI bytes", noMessage),
)

var _ = Clause("P6-A.3.1",
	Observed("P6-A.3.1-01", wirecheck.UDPVersion, "sends binding version 0", noMessage),
	Observed("P6-A.3.1-03", wirecheck.PartBits, "marks the part that each datagram holds", noMessage),
	Observed("P6-A.3.1-04", wirecheck.PlatformID, "sends its platformId", noMessage),
	Observed("P6-A.3.1-06", wirecheck.CounterPerChannel, "keeps a counter for each channel", noSecondDatagram),

	Requirement("P6-A.3.1-02 P6-6-01", "discards a reserved binding version", func(t *Bench) {
		t.ExpectDiscard(withBindingVersion(1), withBindingVersion(2), withBindingVersion(3))
	}).In(Invalid),

	Requirement("P6-A.3.1-05", "carries on when a counter loops", func(t *Bench) {
		peer := t.Peers[0]
		channel := uint8(min(2, peer.Binding.MaxChannels-1))
		ask := func(counter uint16) (Question, func()) {
			q := t.Question()
			q.Channel, q.Note = channel, fmt.Sprintf("on channel %d with counter %d", channel, counter)
			return q, func() { peer.Put(q.Stimulus) }
		}
		// answeredAcross gives the first question around the loop that draws no answer.
		answeredAcross := func() *Question {
			// The jump to the top looks like a loss, which the platform may take a datagram to get over.
			peer.SetCounter(channel, math.MaxUint16-3)
			for counter := uint16(math.MaxUint16 - 3); counter != 2; counter++ {
				mark := t.Mark()
				q, send := ask(counter)
				send()
				if t.Await(mark, q.Answer) == nil && counter+1 < 3 {
					return &q
				}
			}
			return nil
		}
		q, send := ask(0)
		t.Given("P6-A.3.1-07", func() { t.MustElicit(send, q.Answer) })
		if answeredAcross() != nil {
			if unanswered := answeredAcross(); unanswered != nil {
				t.Missing(unanswered.Answer.What + ", sent " + unanswered.Note)
			}
		}
		t.Saw("it answered the datagrams with counters 65535, 0 and 1")
	}).In(Rough),

	Requirement("P6-A.3.1-07", "takes messages on any channel", func(t *Bench) {
		peer := t.Peers[0]
		last := peer.Binding.MaxChannels - 1
		for _, channel := range []int{0, min(1, last), last / 2, last} {
			q := t.Question()
			q.Channel, q.Note = uint8(channel), fmt.Sprintf("on channel %d", channel)
			t.MustElicit(func() { peer.Put(q.Stimulus) }, q.Answer)
		}
	}).In(Rough),
)

var _ = Clause("P6-A.3.2",
	Observed("P6-A.3.2-01", wirecheck.DatagramSize, "keeps each datagram within the limit", noMessage),
)

var _ = Clause("P6-A.3.3.1",
	Observed("P6-A.3.3.1-01", wirecheck.SmallWhole, "sends a small message whole", noMessage),
)

var _ = Clause("P6-A.3.3.2",
	Observed("P6-A.3.3.2-01", wirecheck.InTwoFragments, "sends a message of up to 131006 bytes in two fragments", noLargeMessage),
	Observed("P6-A.3.3.2-02", wirecheck.HeaderOnce, "sends the ELI header once", noLargeMessage),
)

var _ = Clause("P6-A.3.3.3",
	Observed("P6-A.3.3.3-01", wirecheck.MiddleFragments, "sends a larger message with middle fragments", noLargeMessage),
	Observed("P6-A.3.3.3-02", wirecheck.FragmentsTogether, "sends the fragments of a message together on one channel", noLargeMessage),
)

func withBindingVersion(version uint8) Spoil {
	return func(s *Stimulus) {
		s.Note = fmt.Sprintf("with binding version %d", version)
		s.Reframe = func(h *udp.Header) { h.Version = version }
	}
}
