package part6

import (
	"encoding/binary"
	"fmt"
	"math"

	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1.1.1",
	Requirement("P6-6.1.1.1-01", "answers a status request", func(t *Bench) {
		peer := t.Peers[0]
		t.MustElicit(func() { peer.Ask(StatusQuestion.Message) }, Status(true).To(peer))
	}),

	Requirement("P6-6.1.1.1-02", "answers an availability request", func(t *Bench) {
		peer := t.Peers[0]
		t.MustElicit(func() { peer.Ask(AvailabilityQuestion.Message) }, AvailabilityQuestion.Answer.To(peer))
	}),

	Requirement("P6-6.1.1.1-03", "refuses a request on a service that is not available", func(t *Bench) {
		for _, call := range t.NeedsCalls(false) {
			refusal := Refusal(eli.ServiceNotAvailable, call.EUID).To(call.Peer)
			mark := t.Mark()
			m := t.Elicit(func() { call.Peer.Ask(call.Message()) }, refusal.Or(call.Outcome()))[0]
			if m == nil || !refusal.Match(m) {
				if t.States(call.Peer)[call.Wire.Service] || t.First(mark, Stating(call.Wire.Service, true)) != nil {
					continue // the application made it available meanwhile
				}
				if m == nil {
					t.Missing(refusal.What)
				}
			}
			t.Require(refusal.Match(m), refusal.What, m.AtEUID(eli.ServiceNotAvailable, call.EUID))
		}
	}),

	Requirement("P6-6.1.1.1-04 P6-6-01", "discards a reserved message ID", func(t *Bench) {
		// Three of these leave the message as it was to a platform that reads only some of the ID's bits.
		t.ExpectDiscard(withIDBits(0x100), withIDBits(0x1_0000), withIDBits(0x8000_0000), withMessageID(10), withMessageID(math.MaxUint32))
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
