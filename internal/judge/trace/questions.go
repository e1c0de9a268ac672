package trace

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/judge/due"
	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// maxNamed bounds the names in one reason.
const maxNamed = 4

var (
	sequenceField  = results.Field{Name: "sequence number", Offset: 20, Length: 4}
	sizeField      = results.Field{Name: "payload size", Offset: 16, Length: 4}
	logicalIDField = results.Field{Name: "logical platform ID", Offset: 3, Length: 1}
)

func when(met bool) bearing {
	if met {
		return complete
	}
	return unrelated
}

// owes reports whether the link's sender must answer: it is UP, and has been told that the asker is.
// A platform may ignore a peer that it takes to be DOWN.
func (l *link) owes() bool { return l.said == up && l.regards == up }

// mayDraw enters in the ledger of the link back what a management request may be answered with.
func (j *judge) mayDraw(l *link, q *sighting, owed bool) {
	switch id := q.Content.EUID; q.Content.Type {
	case due.Status.Question:
		j.owe(l, q, form{kind: due.Status.Answer}, owed)
	case due.Availability.Question:
		j.owe(l, q, form{kind: due.Availability.Answer}, owed && (id == eli.All || j.services[id] != nil))
	case due.UnknownPull.Question:
		j.owe(l, q, form{due.UnknownPull.Answer, id}, owed)
		for _, op := range l.data() {
			if id == eli.All || id == op.EUID {
				j.owe(l, q, form{0, op.EUID}, owed)
			}
		}
	default:
	}
}

// question awaits, on the link back, the answers to a management request (6.1.1.1, 6.1.2.1).
func (j *judge) question(l *link, q *sighting) {
	if l.from.suite {
		return
	}
	switch id := q.Content.EUID; {
	case q.Content.Type == due.Status.Question:
		l.expect(l.answer(due.Status, q, 0))
		l.expectNumber(q, due.Status.Answer)
	case q.Content.Type == due.Availability.Question && id == eli.All:
		l.expect(l.answer(due.Availability, q, 0))
		l.expectNumber(q, due.Availability.Answer)
		if len(l.wires) == 0 {
			l.expect(l.answer(due.NoServices, q, 0))
		}
		l.expectStates(due.AllServices, q)
	case q.Content.Type == due.OneService.Question:
		l.expectStates(due.OneService, q)
	case id == eli.All && !due.HasData(j.project, l.from.Platform):
		l.expect(l.answer(due.NoData, q, id))
	case id == eli.All:
		l.expectAllData(q)
	case !j.euids[id]:
		l.expect(l.answer(due.UnknownPull, q, id))
	default:
		for _, op := range l.data() {
			if op.EUID == id {
				l.expectDatum(q, op)
			}
		}
	}
}

// request awaits the refusal of a service request, where one is due. A reply is the application's
// to give or not.
func (j *judge) request(l *link, q *sighting) {
	op, id := q.Operation, model.EUID(q.ID)
	if op == nil && q.Sequence != 0 && !j.euids[id] && !l.from.suite {
		j.owe(l, q, form{due.UnknownRequest.Answer, id}, l.owes())
		l.expect(l.answer(due.UnknownRequest, q.kept(), id))
	}
	if !isReply(l, op) {
		return
	}
	if q.Sequence == 0 {
		l.back.unnumbered = true
	}
	if available, stated := l.available[op.Wire.Service.EUID]; available || !stated || q.Sequence == 0 || l.from.suite {
		return
	}
	if _, err := eli.DecodePayload(nil, op.Operation.Inputs, q.Payload); err != nil {
		return
	}
	q = q.kept()
	e := l.answer(due.Unavailable, q, id)
	refuses := e.bears
	e.bears = func(m *sighting) bearing {
		switch {
		case slices.Contains(m.Content.Services, eli.ServiceState{EUID: op.Wire.Service.EUID, Available: true}):
			return moot
		case m.Operation == op && m.Sequence == q.Sequence:
			l.doubt(e.id, "packet %d is a reply on a service last reported unavailable, which may have changed meanwhile", m.packet)
			return moot
		}
		return refuses(m)
	}
	l.expect(e)
}

// answer makes the expectation of what a rule calls for. about is the EUID that a refusal must name.
func (l *link) answer(rule due.Rule, q *sighting, about model.EUID) *expectation {
	return &expectation{
		id: rule.Requirement, kind: rule.Answer, about: about, question: q, owed: l.owes(), unmistakable: rule.Refuses(),
		wanted: func() string { return rule.Describe(about) },
		bears:  func(m *sighting) bearing { return when(rule.MetBy(about, m.Content)) },
	}
}

// expectNumber awaits a numbered request's number in its answer (Table 2).
func (l *link) expectNumber(q *sighting, t eli.MessageType) {
	if q.Sequence == 0 {
		return
	}
	l.expect(&expectation{
		id: "P6-6.1.1-15", kind: t, about: model.EUID(t), question: q,
		bears: func(m *sighting) bearing {
			if s := l.suspects["P6-6.1.1-15"]; s != nil && m.Content.Type == t && m.Sequence == q.Sequence {
				s.pending = nil // what came before was not the answer
			}
			return when(m.Content.Type == t && due.MayAnswer(m.Sequence, m.Sequence == q.Sequence))
		},
	})
	l.expect(&expectation{
		id: "P6-6.1.1-16", kind: t, about: model.EUID(t), question: q, owed: l.owes(), mayBeSilent: true, field: &sequenceField,
		instead: func(m *sighting) string {
			return fmt.Sprintf("%v came in packet %d with sequence number 0, not %#x", t, m.packet, q.Sequence)
		},
		wanted: func() string { return fmt.Sprintf("%v with sequence number %#x", t, q.Sequence) },
		bears: func(m *sighting) bearing {
			// From a platform that does repeat numbers, one with none is a heartbeat or a push.
			if m.Content.Type == t && m.Sequence == 0 && m.at.Sub(q.at) <= prompt && !l.echoes[t] {
				return partial
			}
			echo := m.Content.Type == t && m.Sequence == q.Sequence
			l.echoes[t] = l.echoes[t] || echo
			return when(echo)
		},
	})
}

// expectStates awaits the state of each service that is asked for and wired to the asker, in any number of messages.
func (l *link) expectStates(rule due.Rule, q *sighting) {
	id, asked := rule.Requirement, q.Content.EUID
	missing := slices.DeleteFunc(due.Services(l.wires), func(s *model.Service) bool { return !s.HasEUID || asked != eli.All && s.EUID != asked })
	if len(missing) == 0 {
		return
	}
	l.expect(&expectation{
		id: id, kind: rule.Answer, about: asked, question: q, owed: l.owes(),
		wanted: func() string { return "state for " + names(missing, (*model.Service).Key) },
		bears: func(m *sighting) bearing {
			if !rule.MetBy(asked, m.Content) {
				return unrelated
			}
			for _, s := range m.Content.Services {
				if was, stated := l.available[s.EUID]; stated && was != s.Available && s.EUID == asked {
					l.doubt(id, "packet %d gives another state than the last one sent, which is right only if it has just changed", m.packet)
				}
				missing = slices.DeleteFunc(missing, func(service *model.Service) bool { return service.EUID == s.EUID })
			}
			return progress(len(missing), q, m)
		},
	})
}

// progress is the bearing of a message of the right kind. One that comes late may be a push, and
// so does not show that the question arrived.
func progress(missing int, q, m *sighting) bearing {
	if missing > 0 && m.at.Sub(q.at) <= prompt {
		return partial
	}
	return when(missing == 0)
}

func names[T any](list []T, name func(T) string) string {
	var all []string
	for _, item := range list[:min(len(list), maxNamed)] {
		all = append(all, name(item))
	}
	if len(list) > maxNamed {
		all = append(all, fmt.Sprintf("%d more", len(list)-maxNamed))
	}
	return strings.Join(all, ", ")
}
