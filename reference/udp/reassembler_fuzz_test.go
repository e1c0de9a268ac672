package udp_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"ecoaconf/reference/udp"
)

// piece is a datagram, with what only its sender knows.
type piece struct {
	datagram     []byte
	message      string // unlike any other
	index, count int    // of the fragments
}

// stream is one sender's channel, and the network between it and the receiver.
type stream struct {
	name     string
	next     udp.Header
	inFlight []*piece
	past     []*piece // what the network may still repeat
	last     *piece   // to arrive
	run      int      // how many fragments of last's message have come in a row, from its first
}

func (s *stream) send(serial, count int) {
	var fragments []string
	var message string
	for i := range count {
		fragments = append(fragments, fmt.Sprintf("<%d.%d>", serial, i))
		message += fragments[i]
	}
	for i, fragment := range fragments {
		switch {
		case count == 1:
			s.next.Part = udp.Whole
		case i == 0:
			s.next.Part = udp.Begin
		case i == count-1:
			s.next.Part = udp.End
		default:
			s.next.Part = udp.Middle
		}
		s.inFlight = append(s.inFlight, &piece{append(s.next.Append(nil), fragment...), message, i, count})
		s.next.Counter++
	}
}

// expect goes by what was sent, and never by a header.
func (s *stream) expect(p *piece) string {
	switch {
	case p == s.last:
		return ""
	case p.index == 0:
		s.run = 1
	case s.run == p.index && s.last.message == p.message:
		s.run++
	default:
		s.run = 0
	}
	if s.last = p; s.run == p.count {
		return p.message
	}
	return ""
}

// FuzzBadNetwork reads each byte as a step of a network that loses, repeats and reorders datagrams,
// and of senders that restart. Exactly the messages that arrive unbroken must come out.
func FuzzBadNetwork(f *testing.F) {
	for seed := range byte(40) {
		script := make([]byte, 1000)
		_, _ = rand.NewChaCha8([32]byte{seed}).Read(script) // it never fails
		f.Add(script)
	}
	f.Fuzz(func(t *testing.T, script []byte) {
		synctest.Test(t, func(t *testing.T) { runBadNetwork(t, script) })
	})
}

func runBadNetwork(t *testing.T, script []byte) {
	a := endpoint(t, threePlatforms(256), "A", nil)
	streams := []*stream{
		{name: "B", next: udp.Header{Platform: 2}},
		{name: "B", next: udp.Header{Platform: 2, Channel: 255, Counter: 65533}},
		{name: "C", next: udp.Header{Platform: 3}},
	}
	for step, b := range script {
		s, action, n := streams[b%3], b/3%16, int(b/48)
		arrive := func(p *piece) {
			datagram := slices.Clone(p.datagram)
			from, got, err := a.Accept(datagram)
			if want := s.expect(p); string(got) != want || from != s.name {
				t.Fatalf("step %d: %q gave %q from %s (%v), want %q", step, p.datagram, got, from, err, want)
			}
			clear(datagram) // as a reader's buffer is overwritten
		}
		take := func(i int) *piece {
			for len(s.inFlight) <= i {
				s.send(10*step+len(s.inFlight), 1+n%4)
			}
			p := s.inFlight[i]
			s.inFlight, s.past = slices.Delete(s.inFlight, i, i+1), append(s.past, p)
			return p
		}
		switch {
		case action < 2:
			take(0) // lost, or very late
		case action == 2:
			arrive(take(1 + n))
		case action < 5 && n < len(s.past):
			arrive(s.past[len(s.past)-1-n])
		case action == 5:
			// The restart outlasts whatever was on its way. The counter may go on where it will fit best.
			time.Sleep(time.Minute)
			for _, other := range streams {
				other.run = 0
			}
			s.next.Counter -= uint16(len(s.inFlight) + n)
			s.inFlight, s.past = nil, nil
		default:
			arrive(take(0))
		}
	}
}
