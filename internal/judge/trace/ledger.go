package trace

import (
	"slices"
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// maxDebts bounds the answers that a link is known to have outstanding.
const maxDebts = 1024

// ledger lets one answer count once. Where different questions draw the same message, and it has
// no number, it is evidence for none of them until there have been as many answers as questions.
type ledger struct {
	debts []debt
	held  []heldCredit
}

// form is what tells messages apart that cannot answer the same question.
type form struct {
	kind eli.MessageType // 0 for a service message
	euid model.EUID
}

func formOf(m *sighting) form {
	switch t := m.Content.Type; {
	case m.Domain == eli.Service:
		return form{0, model.EUID(m.ID)}
	case t == eli.UnknownOperation || t == eli.ServiceNotAvailable:
		return form{t, m.Content.EUID}
	default:
		return form{kind: t}
	}
}

// topic is the same for questions that ask the same.
type topic struct {
	id   uint32
	euid model.EUID
}

func topicOf(q *sighting) topic { return topic{q.ID, q.Content.EUID} }

// debt is one answer that may yet come.
type debt struct {
	form
	topic
	sequence uint32
	until    time.Time
}

// heldCredit is evidence that waits for the other answers of its form.
type heldCredit struct {
	form
	id               string
	question, answer *sighting
}

// payment is what the ledger knows of a message.
type payment struct {
	asked bool
	// numbered says that its sequence number is that of an open question, whose topic follows.
	numbered bool
	topic
	// ambiguous says that it may answer questions on different topics.
	ambiguous bool
}

// owe notes that a question may draw a message. One that need not be answered is waited for only briefly.
func (j *judge) owe(l *link, q *sighting, f form, owed bool) {
	wait := min(prompt, j.Answer)
	if owed {
		wait = j.Answer
	}
	if len(l.debts) >= maxDebts {
		l.debts = slices.Delete(l.debts, 0, maxDebts/2)
	}
	l.debts = append(l.debts, debt{f, topicOf(q), q.Sequence, q.at.Add(wait)})
}

// pay sets a message against one question. Of several it takes the newest, so that the debt for a
// question that was lost runs out.
func (l *link) pay(m *sighting) (p payment) {
	if len(l.debts) == 0 {
		return p
	}
	l.debts = slices.DeleteFunc(l.debts, func(d debt) bool {
		lapsed := m.at.After(d.until)
		if lapsed {
			l.held = slices.DeleteFunc(l.held, func(h heldCredit) bool { return h.form == d.form })
		}
		return lapsed
	})
	f, paid := formOf(m), -1
	for i, d := range l.debts {
		if d.form != f {
			continue
		}
		p.ambiguous = p.ambiguous || p.asked && d.topic != p.topic
		p.asked, p.topic, paid = true, d.topic, i
		if m.Sequence != 0 && d.sequence == m.Sequence {
			p.numbered, p.ambiguous = true, false
			break
		}
	}
	if p.asked {
		l.debts = slices.Delete(l.debts, paid, paid+1)
		p.ambiguous = p.ambiguous || !p.numbered && slices.ContainsFunc(l.held, func(h heldCredit) bool { return h.form == f })
	}
	return p
}

func (l *link) holdCredit(e *expectation, m *sighting) {
	f := formOf(m)
	if !slices.ContainsFunc(l.held, func(h heldCredit) bool { return h.form == f && h.id == e.id }) {
		l.held = append(l.held, heldCredit{f, e.id, e.question, m.kept()})
	}
}

// release credits what was held, once no answer of a form is outstanding.
func (l *link) release(f form) {
	if len(l.held) == 0 || slices.ContainsFunc(l.debts, func(d debt) bool { return d.form == f }) {
		return
	}
	l.held = slices.DeleteFunc(l.held, func(h heldCredit) bool {
		if h.form == f {
			l.finding(h.id).answers++
			l.credit(h.id, h.question, h.answer)
		}
		return h.form == f
	})
}
