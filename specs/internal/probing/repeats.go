package probing

import (
	"slices"
	"time"

	"ecoaconf/probes/protocol"
)

// fingerprint is all that tells one entry of a module from another.
type fingerprint struct {
	number, subject, status, id, checksum uint32
	kind                                  protocol.Kind
	at, end, stamp                        protocol.Instant
}

func fingerprintOf(e protocol.Entry) fingerprint {
	return fingerprint{e.Number, e.Subject, e.Status, e.ID, e.Checksum, e.Kind, e.At, e.End, e.Stamp}
}

// remembered is the least number of a module's last entries among which a repeat is recognised.
const remembered = 512

// arrivals remembers when they came.
type arrivals struct {
	present, former map[fingerprint]time.Time
	last            fingerprint
}

// repeats reports whether an entry has come before, and otherwise remembers it. A module that is initialized
// again numbers its entries anew, so until its clock moves, a new entry can read just as an old one did.
func (m *Module) repeats(e protocol.Entry, came time.Time) bool {
	t, a, f := m.t, &m.arrivals, fingerprintOf(e)
	if e.Replayed {
		return slices.ContainsFunc(m.replayed, func(r Entry) bool { return fingerprintOf(r.Entry) == f })
	}
	first, known := a.present[f]
	if !known {
		first, known = a.former[f]
	}
	if known {
		c, adjacent := m.clocks().system, f == a.last
		inTurn := e.Number == 1 || e.Number == m.last+1 || m.last == 0
		hasSerial := e.Kind == protocol.Script || e.Kind == protocol.Done
		stale := c != nil && c.runs && came.Sub(first) > 2*(c.step+m.sighting.trip)
		// One that is out of turn may also be new, and follow some that were lost.
		if hasSerial || stale || adjacent && (t.repeats || !inTurn) || !inTurn && t.repeatsLate {
			t.repeats, t.repeatsLate = t.repeats || hasSerial, t.repeatsLate || hasSerial && !adjacent
			return true
		}
		t.ambiguous = t.ambiguous || t.Begun() && (adjacent || t.repeatsLate)
	}
	if a.present == nil || len(a.present) >= remembered {
		a.present, a.former = map[fingerprint]time.Time{}, a.present
	}
	a.present[f], a.last = came, f
	return false
}
