package part6

import (
	"encoding/binary"
	"fmt"
	"math"

	"ecoaconf/internal/judge/due"
	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1.1.1",
	Requirement("P6-6.1.1.1-01", "answers a status request", func(t *Bench) {
		peer := t.Peers[0]
		t.Expect(peer.Asking(StatusQuestion.Message)).To(Draw(StatusQuestion.Answer.To(peer)))
	}),

	Requirement("P6-6.1.1.1-02", "answers an availability request", func(t *Bench) {
		peer := t.Peers[0]
		t.Expect(peer.Asking(AvailabilityQuestion.Message)).To(Draw(AvailabilityQuestion.Answer.To(peer)))
	}),

	Requirement("P6-6.1.1.1-03", "refuses a request on a service that is not available", func(t *Bench) {
		t.EachEnding(false, func(call Call, ending *Seen) {
			t.Expect(ending).To(Match(Due(due.Unavailable, call.EUID).To(call.Peer)))
		})
	}),

	Requirement("P6-6.1.1.1-04 P6-6-01", "discards a reserved message ID", func(t *Bench) {
		// Three of these leave the message as it was to a platform that reads only some of the ID's bits.
		t.Expect(EveryMessage(withIDBits(0x100), withIDBits(0x1_0000), withIDBits(0x8000_0000), withMessageID(10), withMessageID(math.MaxUint32))).To(BeDiscarded())
	}).In(Invalid),
)

func withMessageID(id uint32) Spoil {
	return func(s *Stimulus) {
		if s.Domain == eli.Management {
			s.Note = fmt.Sprintf("with its ID changed to %#x", id)
			s.Corrupt = func(b []byte) []byte { binary.BigEndian.PutUint32(b[4:], id); return b }
		}
	}
}

func withIDBits(bits uint32) Spoil {
	return func(s *Stimulus) { withMessageID(s.ID | bits)(s) }
}
