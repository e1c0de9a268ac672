package trace

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

const (
	// prompt is how soon a message that could also be a heartbeat or a push must come, to be evidence of an answer.
	prompt = 250 * time.Millisecond
	// maxAwaited bounds the open expectations of a link.
	maxAwaited = 256
	// kinds is the number of values that kindOf has.
	kinds = eli.DeploymentChangeRequestAck + 1
)

// bearing is what a message means for an expectation.
type bearing uint8

const (
	unrelated bearing = iota
	partial           // it shows that the question arrived, but is not all that is due
	complete
	moot // nothing is due any more, and nothing was shown
)

// expectation is something that a message calls for.
type expectation struct {
	id       string
	kind     eli.MessageType // of the answer, as kindOf gives it
	about    model.EUID
	question *sighting
	// owed says that the answer is certainly due. One that is not can still be evidence.
	owed bool
	// unmistakable says that the answer cannot be a heartbeat or a push.
	unmistakable bool
	// mayBeSilent says that only a wrong answer breaks this requirement.
	mayBeSilent bool
	bears       func(*sighting) bearing
	wanted      func() string
	field       *results.Field         // of a wrong answer
	breached    func(*breach)          // may be nil
	instead     func(*sighting) string // words a wrong answer; may be nil
	partly      *sighting
	// gap is the packet that showed a datagram to be missing while the answer was owed, or 0.
	gap int
}

// expect opens an expectation on the link's sender. Of several alike, the oldest that is owed stands for all.
func (l *link) expect(e *expectation) {
	e.owed = e.owed && l.from.fit(e.kind)
	i := slices.IndexFunc(l.awaited, func(open *expectation) bool { return open.id == e.id && open.about == e.about })
	switch {
	case i < 0 && len(l.awaited) < maxAwaited:
		l.awaited = append(l.awaited, e)
	case i >= 0 && !l.awaited[i].owed:
		l.giveUp(l.awaited[i])
		l.awaited[i] = e
	}
}

// giveUp leaves an answer in doubt if it may be among the datagrams that are missing.
func (l *link) giveUp(e *expectation) {
	if e.gap != 0 {
		l.doubt(e.id, "the answer to packet %d is not there, but the capture lacks some of what %s sent before packet %d", e.question.packet, l.from.Name, e.gap)
	}
}

// abandon stops waiting for anything from the link's sender.
func (l *link) abandon() {
	for _, e := range l.awaited {
		l.giveUp(e)
	}
	l.awaited = nil
}

// pushes counts the messages of one kind that nothing asked for.
type pushes struct {
	count int
	// last is when the latest came, and pace how long after the one before.
	last time.Time
	pace time.Duration
}

// standsOut reports whether a message came so soon after a question that it is unlikely to be one
// of the heartbeats or pushes of its kind.
func (l *link) standsOut(m *sighting, took time.Duration) bool {
	const odds = 10
	p := l.unasked[kindOf(m)]
	streaming := p.count > 2 && p.pace < took*odds && m.at.Sub(p.last) < 2*p.pace
	return took <= prompt && !streaming && took*odds*time.Duration(p.count) <= m.at.Sub(l.begun)
}

// kindOf gives a management message's type, and 0 for any other.
func kindOf(m *sighting) eli.MessageType {
	if m.Content.Type > eli.DeploymentChangeRequestAck {
		return 0
	}
	return m.Content.Type
}

// settle closes the expectations that a message meets.
func (j *judge) settle(l *link, m *sighting) {
	var paid payment
	announced := m.Sequence == 0 && l.announces(m)
	if !announced {
		paid = l.pay(m)
	}
	asked := paid.asked
	l.awaited = slices.DeleteFunc(l.awaited, func(e *expectation) bool {
		if m.packet < e.question.packet || paid.numbered && paid.topic != topicOf(e.question) {
			return false
		}
		if announced {
			return e.kind == eli.PlatformStatus
		}
		bearing := e.bears(m)
		asked = asked || bearing != unrelated
		if bearing == partial || bearing == complete {
			j.weigh(l, e, m, bearing, paid.ambiguous)
		}
		return bearing == complete || bearing == moot
	})
	if paid.asked {
		l.release(formOf(m))
	}
	if !asked && (m.Operation == nil || m.Operation.Operation.Mechanism == model.VersionedData) {
		p := &l.unasked[kindOf(m)]
		*p = pushes{p.count + 1, m.at, m.at.Sub(p.last)}
	}
}

// weigh takes a message that looks like all or part of an answer.
func (j *judge) weigh(l *link, e *expectation, m *sighting, b bearing, ambiguous bool) {
	took := m.at.Sub(e.question.at)
	drawn := e.unmistakable || m.Sequence != 0 && m.Sequence == e.question.Sequence || l.standsOut(m, took)
	if drawn && !ambiguous {
		l.from.answered(e)
	}
	switch f := l.finding(e.id); {
	case b == partial:
		if e.partly == nil && drawn && !ambiguous {
			e.partly = m.kept()
		}
	case took > j.Answer && e.owed:
		f.answers++
		l.doubt(e.id, "packet %d may answer packet %d, but came after %v, where %v is allowed", m.packet, e.question.packet, took.Round(time.Millisecond), j.Answer)
	case !drawn:
		f.answers++
		f.mistakable++
	case ambiguous:
		l.holdCredit(e, m)
	default:
		f.answers++
		l.credit(e.id, e.question, m)
	}
}

// expire closes the expectations that the link's sender has been shown to leave unmet: it has sent
// on every channel since the answer was due, with no datagram missing.
func (j *judge) expire(l *link) {
	l.awaited = slices.DeleteFunc(l.awaited, func(e *expectation) bool {
		deadline := e.question.at.Add(j.Answer)
		if j.now.Before(deadline) || e.owed && !l.heardAfter(deadline) {
			return false
		}
		if e.owed && (e.partly != nil || !e.mayBeSilent) {
			j.convict(l, e)
		}
		l.giveUp(e)
		return true
	})
}

func (j *judge) convict(l *link, e *expectation) {
	f := l.finding(e.id)
	if f.breach != nil {
		return
	}
	b := &breach{question: e.question, answer: e.partly, field: e.field, provenAt: j.now}
	b.came = fmt.Sprintf("no %s within %v, though its counters show no gap up to packet %d", e.wanted(), j.Answer, j.packet)
	if p := l.from; e.partly == nil {
		f.lapse, f.lapses, p.lapses = cmp.Or(f.lapse, b), f.lapses+1, true
		p.deaf = p.deaf || f.evidence > 0 && p.heardAny < e.question.packet
		p.closeLapses(p.heardAny, true)
		return
	}
	if e.instead != nil {
		b.came = e.instead(e.partly)
	}
	f.breach = b
	if e.breached != nil {
		e.breached(b)
	}
}

// finish weighs what is still open at the end, and counts the answers for which the capture ends too soon.
func (j *judge) finish(l *link) (early []*expectation) {
	for _, e := range l.awaited {
		switch l.giveUp(e); {
		case !e.owed || e.mayBeSilent && e.partly == nil:
		case j.now.Before(e.question.at.Add(j.Answer)):
			early = append(early, e)
		default:
			l.doubt(e.id, "packet %d drew no %s, but too little follows from %s to show that it was still running and recorded", e.question.packet, e.wanted(), l.from.Name)
		}
	}
	return early
}
