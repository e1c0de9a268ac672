package trace

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// slowest is how many times the allowance an answer may take, and still be that of a question
// from before the capture.
const slowest = 4

// reactions is how many packets after an invalid message may be what a platform made of it.
const reactions = 8

// suspect is the messages of a link that answer no question in the capture. Each is pending until
// the asker's next datagram shows no gap. It takes two, since the one datagram on a channel can be
// missing without a trace.
type suspect struct {
	pending  *breach
	first    *breach
	repeated bool
}

// suspect weighs a message that is wrong unless its question is missing from the capture.
func (j *judge) suspect(l *link, m *sighting) {
	id, asker := m.Unprompted.Requirement, l.back
	reply := id == "P6-6.1.1-14"
	if l.from.suite || reply && m.Sequence == 0 && asker.unnumbered {
		return
	}
	long := asker.first != 0 && m.at.Sub(asker.unbrokenSince) >= slowest*j.Answer
	switch {
	case l.from.shaken() && m.packet-l.from.spoilt <= reactions:
		l.doubt(id, "packet %d answers no valid question, but may be what the platform made of the invalid packet %d", m.packet, l.from.spoilt)
		return
	case !asker.fromStart && !long:
		j.unprompted.add(m.packet)
		return
	case !asker.fromStart && reply && m.Sequence != 0:
		// A server may keep a request for any time.
		l.doubt(id, "packet %d is a reply with no request in the capture, which may have come before it began", m.packet)
		return
	}
	var question *sighting
	if i := slices.IndexFunc(l.awaited, func(e *expectation) bool {
		return e.id == "P6-6.1.1-15" && e.about == model.EUID(m.ID) && m.Domain == eli.Management && m.at.Sub(e.question.at) <= prompt
	}); i >= 0 && id == "P6-6.1.1-17" {
		id, question = "P6-6.1.1-15", l.awaited[i].question
	}
	s := l.suspects[id]
	if s == nil {
		s = &suspect{}
		l.suspects[id] = s
	}
	if s.pending == nil && !s.repeated && (s.first == nil || differ(s.first.answer, m, j.Answer)) {
		came := fmt.Sprintf("to %s, %v, though nothing that it was sent calls for that %s", l.to.Name, m.Message, m.Unprompted.Field.Name)
		s.pending = &breach{question: question, answer: m.kept(), field: &m.Unprompted.Field, came: came}
	}
}

// differ reports whether two messages cannot both answer one question.
func differ(a, b *sighting, allowance time.Duration) bool {
	return a.Sequence != b.Sequence || a.ID == b.ID && a.Domain == b.Domain && b.Content.Type != eli.AvailabilityStatus || b.at.Sub(a.at) > allowance
}

// confirmSuspects is called when the link's receiver has sent a datagram with none missing before it.
func (l *link) confirmSuspects() {
	if len(l.suspects) == 0 {
		return
	}
	for _, s := range l.suspects {
		switch {
		case s.pending == nil:
		case s.first == nil:
			s.first = s.pending
		default:
			s.repeated = true
		}
		s.pending = nil
	}
}

func (l *link) weighSuspects() {
	lossy := !l.to.suite && l.to.checker.Lost() > 0
	for id, s := range l.suspects {
		switch {
		case s.repeated && !lossy:
			l.finding(id).breach = s.first
		case s.first != nil:
			l.doubt(id, "packet %d answers nothing in the capture, which may lack the question", s.first.answer.packet)
		}
	}
}
