package trace

import (
	"maps"
	"slices"

	"ecoaconf/internal/judge/due"
	"ecoaconf/reference/model"
)

// data gives the versioned data that the link's sender provides to its receiver.
func (l *link) data() []*model.WireOperation {
	return slices.DeleteFunc(due.Data(l.wires), func(op *model.WireOperation) bool { return !op.HasEUID })
}

func (l *link) unavailable(op *model.WireOperation) bool {
	available, stated := l.available[op.Wire.Service.EUID]
	return stated && !available
}

func keyOf(op *model.WireOperation) string { return op.Key }

// expectAllData awaits every datum that is wired to the puller.
func (l *link) expectAllData(q *sighting) {
	missing := l.data()
	if len(missing) == 0 {
		return
	}
	valued := maps.Clone(l.valued)
	l.expect(&expectation{
		id: due.PulledAll, question: q, owed: l.owes(),
		wanted: func() string { return "message for " + names(missing, keyOf) },
		bears: func(m *sighting) bearing {
			i := slices.Index(missing, m.Operation)
			if i < 0 {
				return unrelated
			}
			missing = slices.Delete(missing, i, i+1)
			l.checkValue(due.PulledAll, valued[m.Operation], q, m)
			if len(m.Payload) == 0 && !l.from.published[datumOf(m.Operation)] {
				l.credit(due.PulledUnpublished, q, m)
			}
			if l.unavailable(m.Operation) && m.at.Sub(q.at) <= prompt {
				l.credit(due.PulledUnavailable, q, m)
			}
			return progress(len(missing), q, m)
		},
		breached: func(b *breach) {
			for _, op := range missing {
				l.omitted[op] = b
			}
		},
	})
}

// expectDatum awaits one datum. A missing answer is held against the requirement that is most to the point.
func (l *link) expectDatum(q *sighting, op *model.WireOperation) {
	published, unavailable := l.from.published[datumOf(op)], l.unavailable(op)
	await := func(id string, bears func(*sighting) bearing) {
		l.expect(&expectation{
			id: id, about: op.EUID, question: q, owed: id == due.Pulled(published, !unavailable) && l.owes(), bears: bears,
			wanted: func() string { return "message for " + op.Key },
		})
	}
	carries := func(m *sighting) bearing { return when(m.Operation == op) }
	valued := l.valued[op]
	await(due.PulledValue, func(m *sighting) bearing {
		if m.Operation == op {
			l.checkValue(due.PulledValue, valued, q, m)
		}
		return carries(m)
	})
	if unavailable {
		await(due.PulledUnavailable, carries)
	}
	if !published {
		await(due.PulledUnpublished, func(m *sighting) bearing {
			if m.Operation == op && len(m.Payload) > 0 {
				return moot
			}
			return carries(m)
		})
	}
}

// checkValue refuses an empty answer for a datum that had a value when it was pulled, and still has.
func (l *link) checkValue(id string, valued bool, q, m *sighting) {
	if valued && l.valued[m.Operation] && len(m.Payload) == 0 {
		l.refute(id, q, m, sizeField, "though it had sent that datum with a value")
	}
}

// weighOmissions blames the data that a pull for all left out, and that the whole capture never
// shows with a value, on the rule for data that was never published.
func (l *link) weighOmissions() {
	unpublished := slices.DeleteFunc(l.data(), func(op *model.WireOperation) bool {
		return l.omitted[op] == nil || l.from.published[datumOf(op)]
	})
	if len(unpublished) > 0 {
		b := *l.omitted[unpublished[0]]
		b.came = "no empty message for " + names(unpublished, keyOf) + ", which the capture never shows with a value"
		l.finding(due.PulledUnpublished).breach = &b
	}
}
