package trace

import (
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
	about    model.EUID
	question *sighting
	// owed says that the answer is certainly due. One that is not can still be evidence.
	owed bool
	// unmistakable says that the answer cannot be a heartbeat or a push.
	unmistakable bool
	// mayBeSilent says that only a wrong answer breaks this requirement.
	mayBeSilent bool
	bears       func(*sighting) bearing
	due         func() string
	field       *results.Field // of a wrong answer
	breached    func(*breach)  // may be nil
	partly      *sighting
}

// expect opens an expectation on the link's sender. Of several alike, the oldest that is owed stands for all.
func (l *link) expect(e *expectation) {
	i := slices.IndexFunc(l.awaited, func(open *expectation) bool { return open.id == e.id && open.about == e.about })
	switch {
	case i < 0 && len(l.awaited) < maxAwaited:
		l.awaited = append(l.awaited, e)
	case i >= 0 && !l.awaited[i].owed:
		l.awaited[i] = e
	}
}

// standsOut reports whether a message came so soon after a question that it is unlikely to be one
// of the heartbeats or pushes of its kind.
func (l *link) standsOut(m *sighting, took time.Duration) bool {
	const odds = 10
	return took <= prompt && took*odds*time.Duration(l.unasked[kindOf(m)]) <= m.at.Sub(l.begun)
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
	asked := false
	defer func() {
		if !asked && (m.Operation == nil || m.Operation.Operation.Mechanism == model.VersionedData) {
			l.unasked[kindOf(m)]++
		}
	}()
	l.awaited = slices.DeleteFunc(l.awaited, func(e *expectation) bool {
		bearing := e.bears(m)
		asked = asked || bearing != unrelated
		if bearing == partial && e.partly == nil {
			e.partly = m.kept()
		}
		if bearing != complete {
			return bearing == moot
		}
		l.finding(e.id).answers++
		paired := m.Sequence != 0 && m.Sequence == e.question.Sequence
		switch took := m.at.Sub(e.question.at); {
		case took > j.Answer && e.owed:
			l.doubt(e.id, "packet %d may answer packet %d, but came after %v, where %v is allowed", m.packet, e.question.packet, took.Round(time.Millisecond), j.Answer)
		case e.unmistakable || paired || l.standsOut(m, took):
			l.credit(e.id, e.question, m)
		default:
			l.finding(e.id).mistakable++
		}
		return true
	})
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
		return true
	})
}

func (j *judge) convict(l *link, e *expectation) {
	f := l.finding(e.id)
	if e.partly == nil {
		f.silences++
	}
	if f.breach != nil || e.partly == nil && f.silence != nil {
		return
	}
	b := &breach{question: e.question, answer: e.partly, field: e.field, provenAt: j.now}
	b.came = fmt.Sprintf("no %s within %v, though its counters show no gap up to packet %d", e.due(), j.Answer, j.packet)
	if e.partly == nil {
		f.silence = b
		return
	}
	f.breach = b
	if e.breached != nil {
		e.breached(b)
	}
}

// finish weighs what is still open at the end, and counts the answers for which the capture ends too soon.
func (j *judge) finish(l *link) (early []*expectation) {
	for _, e := range l.awaited {
		switch {
		case !e.owed || e.mayBeSilent && e.partly == nil:
		case j.now.Before(e.question.at.Add(j.Answer)):
			early = append(early, e)
		default:
			l.doubt(e.id, "packet %d drew no %s, but too little follows from %s to show that it was still running and recorded", e.question.packet, e.due(), l.from.Name)
		}
	}
	return early
}
