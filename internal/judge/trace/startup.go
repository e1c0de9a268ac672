package trace

import (
	"slices"

	"ecoaconf/internal/judge/due"
	"ecoaconf/reference/eli"
)

// state is a platform's state, as far as the capture shows it.
type state uint8

const (
	unknown state = iota
	down
	up
	// presumedDown is a peer's state for a platform that has just turned UP. After a change of
	// deployment it may remember better, so nothing is owed on that ground.
	presumedDown
)

// announcement follows a platform's first UP to each of the others.
type announcement struct {
	open bool
	told []*sighting
}

// status takes a PLATFORM_STATUS (6.3).
func (j *judge) status(l *link, m *sighting) {
	was := l.said
	l.starting = false
	if !m.Content.Up {
		l.abandon()
		l.back.abandon()
		l.said, l.regards, l.back.regards = down, unknown, unknown
		if l.back.said == up {
			l.back.regards = down
		}
		clear(l.available)
		clear(l.valued)
		l.from.changing = l.from.changing || was == up
		l.from.announced = announcement{open: !l.from.changing}
		return
	}
	l.said = up
	if was == down {
		l.regards = presumedDown
		clear(l.exchanged)
		j.announce(l, m)
	}
	if receiver := l.back; receiver.said == up {
		if receiver.regards == down || receiver.regards == presumedDown {
			j.owe(receiver, m, form{kind: due.StartUpStatus.Answer}, receiver.regards == down)
			receiver.expectExchange(m.kept())
		}
		receiver.regards, receiver.greeted = up, true
	}
}

// announces reports whether a message is a status that the link's sender gives because it has started or changed state.
func (l *link) announces(m *sighting) bool {
	return m.Content.Type == eli.PlatformStatus && (l.starting || l.said == down && m.Content.Up || l.said == up && !m.Content.Up)
}

// announce credits a platform that has turned UP and told every other platform with nothing to prompt it.
func (j *judge) announce(l *link, m *sighting) {
	a := &l.from.announced
	if !a.open || !l.back.last.IsZero() && m.at.Sub(l.back.last) <= prompt {
		return
	}
	if len(a.told) > 0 && m.at.Sub(a.told[0].at) > prompt {
		return
	}
	if a.told = append(a.told, m.kept()); len(a.told) == len(j.platforms)-1 {
		l.credit("P6-6.3-01", a.told...)
		a.open = false
	}
}

// asks notes a management request. One for everything may be the start-up exchange, drawn by a
// status that was on its way before the asker's own, so the next status need not draw another.
func (l *link) asks(m *sighting) {
	if m.Content.EUID != eli.All {
		return
	}
	l.exchanged[m.Content.Type] = true
	if l.regards != up {
		l.regards = unknown
	}
}

// expectExchange awaits the three messages that a peer draws by turning UP.
func (l *link) expectExchange(status *sighting) {
	owed := l.regards == down
	await := func(id string, rule due.Rule, owed bool) {
		e := l.answer(rule, status, 0)
		e.id, e.owed, e.unmistakable = id, owed, rule != due.StartUpStatus
		e.wanted = func() string { return rule.Answer.String() + " to the platform that turned UP" }
		l.expect(e)
	}
	await(due.StartUpStatus.Requirement, due.StartUpStatus, owed)
	requests := []due.Rule{due.StartUpAvailability, due.StartUpPull}
	for _, rule := range requests {
		await(rule.Requirement, rule, owed && !l.exchanged[rule.Answer])
	}
	if i := slices.IndexFunc(requests, func(rule due.Rule) bool { return l.exchanged[rule.Answer] }); i >= 0 {
		await("P6-6.3-08", requests[i], owed)
	}
	if l.regards == presumedDown && !l.from.changing {
		await("P6-6.3-02", due.StartUpAvailability, false)
	}
}
