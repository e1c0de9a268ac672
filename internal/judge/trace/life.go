package trace

import (
	"fmt"
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/udp"
)

// life is what a platform has shown, since it last started, of being fit to answer.
type life struct {
	// spoilt is the packet of the last invalid message that it was sent.
	spoilt int
	// heard holds the packet of the last question that drew each kind of answer, and heardAny the latest of them.
	heard    [kinds]int
	heardAny int
	// deaf says that it has ignored a question of a sort that it used to answer, and answered none since.
	deaf bool
}

// shaken reports whether it has answered nothing since it was sent an invalid message.
func (f *life) shaken() bool { return f.heardAny < f.spoilt }

// fit reports whether a missing answer of a kind would be more than the mark of an invalid message.
func (f *life) fit(kind eli.MessageType) bool {
	return !f.shaken() && (f.heard[kind] == 0 || f.heard[kind] > f.spoilt)
}

// answered notes that the platform was still listening when it was asked a question.
func (p *platform) answered(e *expectation) {
	packet := e.question.packet
	p.heard[e.kind], p.heardAny, p.deaf = max(p.heard[e.kind], packet), max(p.heardAny, packet), false
	if p.lapses {
		p.closeLapses(packet, true)
	}
}

// closeLapses decides the unanswered questions from before a packet. They were ignored if the platform was listening.
func (p *platform) closeLapses(before int, listening bool) {
	p.lapses = false
	for _, l := range p.links {
		for id, f := range l.findings {
			switch {
			case f.lapse == nil:
				continue
			case f.lapse.question.packet >= before:
				p.lapses = true
				continue
			case !listening:
				l.doubt(id, "packet %d drew no answer, but nor did any later question, so the platform may have hung", f.lapse.question.packet)
			case f.silence == nil:
				f.silence = f.lapse
				fallthrough
			default:
				f.silences += f.lapses
			}
			f.lapse, f.lapses = nil, 0
		}
	}
}

// spoil notes that the link's receiver was sent an invalid message. Whether it drops that is for a
// run to find out, so nothing that it may have done instead is held against another requirement.
func (j *judge) spoil(l *link, m eli.Message) {
	l.to.spoilt = j.packet
	if m.Domain > eli.Service {
		m.Domain = eli.Service
		l.to.checker.Received(m)
		m.Domain = eli.Management
	}
	l.to.checker.Received(m)
	owing := l.back
	owing.regards = unknown
	for _, e := range owing.awaited {
		e.owed = false
	}
	clear(owing.available)
	clear(owing.valued)
}

// startsAfresh reports whether a counter that is out of step shows a platform's new start.
func (s *stream) startsAfresh(h udp.Header, status bool, now time.Time) bool {
	step := h.Counter - s.value
	switch {
	case !s.started || near(step):
		return false
	case status:
		return h.Counter == 0 || !forward(step)
	}
	loopsEarly := s.value&(s.value+1) == 0
	return h.Counter == 0 && !loopsEarly && now.Sub(s.last) >= prompt
}

// reboot takes a start that no remark announces.
func (j *judge) reboot(p *platform, s *stream, h udp.Header, status bool) {
	// A status that the network repeated or delayed is only a little behind.
	if behind := s.value - h.Counter; behind > 0 && h.Counter < behind || behind >= nearby || h.Counter == 0 && j.now.Sub(s.last) >= prompt {
		p.reboots.add(j.packet)
	}
	if !status || forward(h.Counter-s.value) {
		p.checker.Restarted() // it sees the other starts itself
	}
	j.restart(p, 0)
}

// restart lets a platform begin again, with new counters. Nothing that it does from now on answers
// what it was asked before. A question younger than the grace may have been cut short by the restart.
func (j *judge) restart(p *platform, grace time.Duration) {
	p.closeLapses(j.packet, false)
	j.markLastQuestion(p, grace)
	p.announced, p.changing, p.life = announcement{}, false, life{}
	p.counters.channels = [channelIDs]counter{}
	for _, l := range p.links {
		l.forget()
		l.said, l.ledger, l.starting = unknown, ledger{}, true
		l.back.fromStart = l.back.first != 0
		clear(l.exchanged)
		for _, s := range l.streams {
			s.started = false
		}
	}
}

// markLastQuestion finds the first question that a platform left unanswered before it started again.
// That may have killed it, so no other evidence can pass its requirement.
func (j *judge) markLastQuestion(p *platform, grace time.Duration) {
	for _, l := range p.links {
		first := 0
		for _, e := range l.awaited {
			q := e.question
			if !e.owed || e.mayBeSilent || q.packet <= p.heardAny || first != 0 && first != q.packet || j.now.Sub(q.at) < grace {
				continue
			}
			first = q.packet
			if f := l.finding(e.id); f.fatal == "" {
				f.fatal = fmt.Sprintf("packet %d drew no %s before %s started again at packet %d, so it may have crashed or hung", q.packet, e.wanted(), p.Name, j.packet)
			}
		}
	}
}
