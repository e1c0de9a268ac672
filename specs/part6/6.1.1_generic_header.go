package part6

import (
	"encoding/binary"
	"fmt"
	"math"
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/internal/judge/due"
	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1",
	Observed("P6-6.1-01", wirecheck.HeaderFirst, "opens each message with the generic header", noMessage),
	Observed("P6-6.1-02", wirecheck.BigEndian, "sends numbers big endian", noMessage),

	Observed("P6-6.1.1-01", wirecheck.Mark, "sends the ECOA mark", noMessage),
	Observed("P6-6.1.1-02", wirecheck.Version, "sends version 1", noMessage),
	Observed("P6-6.1.1-03", wirecheck.Domain, "sends a defined domain", noMessage),
	Observed("P6-6.1.1-05", wirecheck.OwnLogicalID, "sends its own logical platform ID", noMessage),
	Observed("P6-6.1.1-06", wirecheck.ManagementID, "sends defined management IDs", noMessage),
	Observed("P6-6.1.1-08", wirecheck.Nanoseconds, "sends nanoseconds below one second", noMessage),
	Observed("P6-6.1.1-10", wirecheck.PayloadSize, "declares the size of its payloads", noMessage),
	Observed("P6-6.1.1-13", wirecheck.RequestNumber, "numbers its service requests", noServiceMessage),
	Observed("P6-6.1.1-17", wirecheck.UnpairedNumber, "sends sequence number 0 when it pairs nothing", noMessage),

	Requirement("P6-6.1.1-04 P6-6-01", "discards a reserved domain", func(t *Bench) {
		t.Expect(EveryMessage(withDomain(2), withDomain(3), withDomain(4), withDomain(8), withDomain(15))).To(BeDiscarded())
	}).In(Invalid),

	Requirement("P6-6.1.1-09 P6-6-01", "discards reserved nanoseconds", func(t *Bench) {
		t.Expect(EveryMessage(withNanoseconds(1e9), withNanoseconds(1<<31), withNanoseconds(math.MaxUint32))).To(BeDiscarded())
	}).In(Invalid),

	Requirement("P6-6.1.1-11", "discards a payload that is shorter than declared", func(t *Bench) {
		t.Expect(EveryMessage(withSizes(0, 1), withSizes(0, 4), withSizes(-1, 0))).To(BeDiscarded())
	}).In(Invalid),

	Requirement("P6-6.1.1-12", "discards a payload that is longer than declared", func(t *Bench) {
		t.Expect(EveryMessage(withSizes(1, 0), withSizes(4, 0), withSizes(0, -4))).To(BeDiscarded())
		t.Expect(LargeMessages(withSizes(0, -TwoFragments/2))).To(BeDiscarded())
	}).In(Invalid),

	Requirement("P6-6.1.1-07", "stamps management messages from its own running clock", func(t *Bench) {
		t.Expect(func() (answer *Seen) {
			q := t.Question()
			q.Seconds, q.Nanoseconds = 1_234_567_890, 123_456_789 // a date of its own, in case the answer copies it
			t.Given("P6-6.1.1.1", func() { t.Expect(t.Peers[0].Putting(q.Stimulus)).To(Draw(q.Answer.Into(&answer))) })
			t.Expect(answer.Time()).In(answer.AtTimestamp()).NotTo(Equal(q.Time()), "the time at which the answer was made, and not the request's")
			return answer
		}).To(KeepTime())
	}),

	Requirement("P6-6.1.1-07", "stamps every kind of management message from that clock", func(t *Bench) {
		peer := t.Peers[0]
		now := func() (answer *Seen) {
			q := t.Question()
			t.Given("P6-6.1.1.1", func() { t.Expect(peer.Putting(q.Stimulus)).To(Draw(q.Answer.Into(&answer))) })
			return answer
		}
		questions, before := withUnknownPull(t, StatusQuestion, AvailabilityQuestion), now()
		mark := t.Mark()
		t.Comeback(peer)()
		for _, q := range questions {
			q.Seconds, q.Nanoseconds = 1_234_567_890, 123_456_789
			peer.Put(q.Stimulus)
		}
		t.Settle()
		made := t.Since(mark, Anything.Where("of management", func(m *Seen) bool { return m.Domain == eli.Management }))
		after, slack := now(), time.Second+t.Offer.Allowances.Lateness
		for _, m := range made {
			t.Expect(m.Time()).In(m.AtTimestamp()).OnSomeAttempt().To(
				And(BeTemporally(">=", before.Time().Add(-slack)), BeTemporally("<=", after.Time().Add(slack))),
				"a time between those of the answers before and after it")
		}
	}),

	Requirement("P6-6.1.1-14", "repeats the request's sequence number in its reply", func(t *Bench) {
		t.EachReply(func(sequence uint32, reply *Seen) {
			t.Expect(reply.Sequence).In(reply.AtSequence()).To(Equal(sequence), "a reply with sequence %#x", sequence)
		})
	}),

	Requirement("P6-6.1.1-15", "gives no management answer a number other than its request's", func(t *Bench) {
		t.EachAnswered(withUnknownPull(t, StatusQuestion, AvailabilityQuestion), func(echo Pattern, answers []*Seen) {
			for _, m := range answers {
				t.Expect(due.MayAnswer(m.Sequence, echo.Match(m))).In(m.AtSequence()).To(BeTrue(), "the request's sequence number, or 0")
			}
		})
	}),

	Requirement("P6-6.1.1-16", "repeats the number of a status or availability request", func(t *Bench) {
		t.EachAnswered([]Question{StatusQuestion, AvailabilityQuestion}, func(echo Pattern, answers []*Seen) {
			t.Expect(answers).To(Include(echo))
		})
	}),

	Requirement("P6-6.1.1-18", "accepts the extremes of the timestamp and the sequence number", func(t *Bench) {
		for _, h := range []eli.Header{
			{Seconds: uint32(t.Now().Unix()), Nanoseconds: 999_999_999, Sequence: 1},
			{Seconds: uint32(t.Now().Unix()), Nanoseconds: 0, Sequence: math.MaxUint32},
			{Seconds: uint32(t.Now().Unix()), Nanoseconds: 1, Sequence: 0},
		} {
			q := t.Question().Under(h.Sequence)
			q.Seconds, q.Nanoseconds = h.Seconds, h.Nanoseconds
			q.Note = fmt.Sprintf("with %d nanoseconds", h.Nanoseconds)
			t.Expect(t.Peers[0].Putting(q.Stimulus)).To(Draw(q.Answer))
		}
	}),
)

// withUnknownPull adds a pull for an unknown EUID, on a platform that answers one.
func withUnknownPull(t *Bench, questions ...Question) []Question {
	if t.RefusesPulls() {
		return append(questions, t.UnknownPull())
	}
	return questions
}

func withDomain(domain eli.Domain) Spoil {
	return func(s *Stimulus) {
		s.Note = fmt.Sprintf("with domain %d", domain)
		s.Corrupt = func(b []byte) []byte { b[2] = b[2]&0xF0 | byte(domain); return b }
	}
}

func withNanoseconds(n uint32) Spoil {
	return func(s *Stimulus) {
		s.Note = fmt.Sprintf("with %d nanoseconds", n)
		s.Corrupt = func(b []byte) []byte { binary.BigEndian.PutUint32(b[12:], n); return b }
	}
}

// withSizes changes the payload's actual and declared sizes by so many bytes.
func withSizes(actual, declared int) Spoil {
	return func(s *Stimulus) {
		actual, declared := len(s.Payload)+actual, len(s.Payload)+declared
		if s.Note = ""; actual < 0 || declared < 0 {
			return
		}
		s.Note = fmt.Sprintf("with %d payload bytes declared as %d", actual, declared)
		s.Corrupt = func(b []byte) []byte {
			binary.BigEndian.PutUint32(b[16:], uint32(declared))
			return append(b, make([]byte, 4)...)[:eli.HeaderSize+actual]
		}
	}
}
