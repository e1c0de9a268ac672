package probing

import (
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
)

// What a generated scenario needs beyond a written spec, since it judges every entry as it comes.

// Present reports whether the target has a component.
func (t *Probes) Present(component string) bool { return t.has(component) }

// RestartFirst has the platform restarted before the next attempt.
func (t *Probes) RestartFirst() { t.spoilt = true }

// Overdue ends an attempt in which something that is due has not come.
func (t *Probes) Overdue(allowed string) { t.due(false, allowed, bench.Text("nothing of the kind")) }

// Unread gives the entries that have come since the last call, scripts' own included, and puts them out of sight.
func (m *Module) Unread() Journal {
	unread := m.journal[m.forgot:]
	m.consulted = true
	m.Forget()
	return unread
}

// Lag is how far the clocks of the module's node may be behind, or a second if they do not tell.
func (m *Module) Lag() time.Duration {
	if source, step := m.clocks().coarsest(); source != "" {
		return step
	}
	return time.Second
}

// Came is when the entry reached the suite.
func (e Entry) Came() time.Time { return e.came }

// AnswerAtOnce undoes Defer.
func AnswerAtOnce(operation string) Step {
	return step(protocol.Defer, operation, 0, 0).saying("no longer")
}

// Parameters gives those of a service message, as words.
func Parameters(m *bench.Seen) []uint32 { return wordsOf(m) }

// ReleaseNow is Release with no rest before it.
func (m *Module) ReleaseNow() { m.openGates() }
