package part6

import (
	"encoding/binary"
	"fmt"
	"math"
	"time"

	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1.1",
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
		t.ExpectDiscard(withDomain(2), withDomain(3), withDomain(4), withDomain(8), withDomain(15))
	}).In(Invalid),

	Requirement("P6-6.1.1-09 P6-6-01", "discards reserved nanoseconds", func(t *Bench) {
		t.ExpectDiscard(withNanoseconds(1e9), withNanoseconds(1<<31), withNanoseconds(math.MaxUint32))
	}).In(Invalid),

	Requirement("P6-6.1.1-11", "discards a payload that is shorter than declared", func(t *Bench) {
		t.ExpectDiscard(withSizes(0, 1), withSizes(0, 4), withSizes(-1, 0))
	}).In(Invalid),

	Requirement("P6-6.1.1-12", "discards a payload that is longer than declared", func(t *Bench) {
		t.ExpectDiscard(withSizes(1, 0), withSizes(4, 0), withSizes(0, -4))
		if peer := t.Peers[0]; t.Offer.Disruptive { // a platform that trusts the size writes past its buffer
			if large := largeQuestions(t, peer, TwoFragments); large != nil {
				t.ExpectDiscardOf(peer, large, withSizes(0, -TwoFragments/2))
			}
		}
	}).In(Invalid),

	Requirement("P6-6.1.1-07", "stamps management messages from its own running clock", func(t *Bench) {
		// The question bears a date of its own, in case the answer copies it.
		const seconds, nanoseconds = 1_234_567_890, 123_456_789
		stamped := func() (answer *Seen, asked time.Time) {
			q := t.Question()
			q.Seconds, q.Nanoseconds = seconds, nanoseconds
			asked = t.Now()
			t.Given("P6-6.1.1.1", func() { answer = t.MustElicit(func() { t.Peers[0].Put(q.Stimulus) }, q.Answer)[0] })
			if answer.Seconds == seconds && answer.Nanoseconds == nanoseconds {
				t.Fail("the time at which the answer was made", answer.AtTimestamp().Saying(Textf("the timestamp of the request: %v", answer)))
			}
			return answer, asked
		}
		first, start := stamped()
		for wait := 20 * time.Millisecond; ; wait *= 2 {
			t.Pause(wait)
			next, asked := stamped()
			const coarsest = time.Second
			advance, least, most := next.Time().Sub(first.Time()), asked.Sub(first.At), next.At.Sub(start)
			account := fmt.Sprintf("stamps %d.%09d and %d.%09d on answers made %v apart",
				first.Seconds, first.Nanoseconds, next.Seconds, next.Nanoseconds, least.Round(time.Millisecond))
			if advance < 0 || advance > most+2*coarsest || advance < least-2*coarsest {
				t.Fail("timestamps that advance as time does", next.AtTimestamp().Saying(Text(account)))
			}
			if advance > 0 {
				t.Saw(account)
				return
			}
		}
	}),

	Requirement("P6-6.1.1-14", "repeats the request's sequence number in its reply", func(t *Bench) {
		replies := 0
		for _, call := range t.NeedsCalls(true) {
			for range 2 {
				sequence, m := t.Invoke(call)
				if m == nil || m.Operation == nil {
					break
				}
				t.Require(m.Sequence == sequence, fmt.Sprintf("a reply with sequence %#x", sequence), m.AtSequence())
				replies++
			}
		}
		if replies == 0 {
			t.Inconclusive("no request that was invoked drew a reply")
		}
	}),

	Requirement("P6-6.1.1-15", "gives no management answer a number other than its request's", func(t *Bench) {
		questions := []Question{StatusQuestion, AvailabilityQuestion}
		if t.RefusesPulls() {
			questions = append(questions, t.UnknownPull())
		}
		eachAnswered(t, questions, func(_ Question, sent map[uint32]bool, answers []*Seen) {
			for _, m := range answers {
				t.Require(m.Sequence == 0 || sent[m.Sequence], "the request's sequence number, or 0", m.AtSequence())
			}
		})
	}),

	Requirement("P6-6.1.1-16", "repeats the number of a status or availability request", func(t *Bench) {
		eachAnswered(t, []Question{StatusQuestion, AvailabilityQuestion}, func(q Question, sent map[uint32]bool, answers []*Seen) {
			echo := answers[len(answers)-1]
			for _, m := range answers {
				if sent[m.Sequence] {
					echo = m
				}
			}
			if !sent[echo.Sequence] && t.Lossy() {
				t.Lost(q.Answer.What + " with the request's sequence number")
			}
			t.Require(sent[echo.Sequence], q.Answer.What+" with the request's sequence number", echo.AtSequence())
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
			t.MustElicit(func() { t.Peers[0].Put(q.Stimulus) }, q.Answer)
		}
	}),
)

// eachAnswered asks each question under sequence numbers, and judges all that could be an answer.
// A question that gets none is another requirement's matter.
func eachAnswered(t *Bench, questions []Question, judge func(q Question, sent map[uint32]bool, answers []*Seen)) {
	answered := false
	for _, q := range questions {
		t.Fence()
		sent, mark := map[uint32]bool{}, t.Mark()
		ask := func() { sent[t.Peers[0].Ask(q.Message)] = true }
		if t.Elicit(ask, q.Answer)[0] != nil {
			judge(q, sent, t.Since(mark, q.Answer))
			answered = true
		}
	}
	if !answered {
		t.Given("P6-6.1.1.1-01 and P6-6.1.1.1-02", func() { t.Missing("an answer to a status or availability request") })
	}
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
