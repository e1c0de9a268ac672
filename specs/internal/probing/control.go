package probing

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
)

// The control service crosses the platform under test, which may lose or repeat scripts and entries.
// That is never the subject of a spec, so it must not decide one.

// maxJournal bounds what one spec keeps of a probe that floods it.
const maxJournal = 50_000

// take files a message of the control service.
func (m *Module) take(seen *bench.Seen) {
	t := m.t
	if seen.Operation.Operation.Name == protocol.GateOperation {
		m.gates = append(m.gates, seen)
		t.Reported(seen, bench.Report{Probe: m.String(), Meaning: bench.Text("busy, until it is released")})
		return
	}
	words := wordsOf(seen)
	raw, ok := protocol.DecodeEntry(words[min(1, len(words)):])
	switch {
	case !ok:
		m.damaged("the journal of %v cannot be read", m)
		return
	case len(m.journal)+len(m.replayed) >= maxJournal:
		t.damage = fmt.Sprintf("the journal of %v has more than the %d entries that the suite keeps", m, maxJournal)
		return
	case m.repeats(raw, seen.At):
		return
	}
	e := Entry{Entry: raw, Module: m}
	if subjects := m.subjects(e.Kind); uint64(e.Subject) < uint64(len(subjects)) {
		e.Name = subjects[e.Subject]
	}
	e.step = t.Reported(seen, e.report())
	if e.Replayed {
		m.replayed = append(m.replayed, e)
		return
	}
	m.check(e)
	m.follow(e, seen.At)
	m.requestIDs.note(e)
	e.sighting = m.sighting
	if !m.t.isAside(e) {
		m.journal = append(m.journal, e)
	}
}

// damaged spoils the attempt, if it uses the module's component.
func (m *Module) damaged(format string, args ...any) {
	if t := m.t; t.inUse[m.model.Component] != nil {
		t.damage = fmt.Sprintf(format, args...)
	}
}

// follow keeps track of the module by its next entry.
func (m *Module) follow(e Entry, came time.Time) {
	t := m.t
	if m.last != 0 && e.Number != m.last+1 && e.Number != 1 {
		m.damaged("entry %d of the journal of %v came after entry %d: the network or the platform lost or reordered some", e.Number, m, m.last)
		t.drops = t.drops || e.Number > m.last && t.inUse[m.model.Component] != nil && !t.Unreliable()
	}
	m.last = e.Number

	s := &m.sighting
	if s.began = came; e.Kind == protocol.RequestSync || e.Kind == protocol.Hold {
		s.began = s.came
	}
	s.came = came
	switch e.Kind {
	case protocol.Script:
		m.began(e.ID)
	case protocol.Lifecycle:
		m.stopped, m.doomed = Transition(e.Subject) != Start, false
	case protocol.Hold:
		if e.Returned() == OK {
			s.after = m.released
		} else if len(m.gates) > 0 && !m.doomed {
			m.damaged("probe %v did not stay busy: its synchronous request to the suite ended with %v", m, e.Returned())
		}
	default:
	}
}

// began notes the beginning of a script, which spoils the attempt if it runs again or is left from an earlier one.
func (m *Module) began(serial uint32) {
	t, declared := m.t, m.model.Component
	m.obeys, m.deaf, m.stopped = true, false, false
	s, ours := t.scripts[serial]
	if ours && !s.ran {
		s.ran, m.sighting.after, m.sighting.trip = true, s.sent, m.sighting.came.Sub(s.sent)
		if serial < m.begun && t.Unreliable() {
			m.strayed()
		}
		m.begun = max(m.begun, serial)
		return
	}
	if t.Unreliable() {
		m.strayed()
	}
	// Even an empty script activates the module.
	if empty := ours && len(s.steps) == 0 || t.empty[serial]; !empty || t.Begun() {
		m.damaged("probe %v was given a script twice, or one of an earlier test", m)
		if c := t.componentOf(declared); c.Supervisor != nil && !empty {
			t.untidy[declared] = c
		}
	}
}

// strayed notes a script that the network repeated or held up.
func (m *Module) strayed() {
	t := m.t
	t.Stray()
	if c := t.componentOf(m.model.Component); c.Supervisor != nil {
		t.untidy[c.model] = c
	}
}

// needHearing ends the spec if the module is known not to run scripts.
func (m *Module) needHearing() {
	if m.deaf {
		m.t.Inconclusive(fmt.Sprintf("probe %v does not answer: it does not run, or cannot exchange events with the suite", m))
	}
}

// judge runs the body of a spec, and lets its verdict stand only if the control service has done its part.
func (t *Probes) judge(body func(t *Probes)) {
	held := false
	t.Unless(func() string { return t.audit(held) }, func() {
		t.withPremises(body)
		held = true
	})
}

// audit says why the verdict of an attempt cannot stand, if it cannot.
func (t *Probes) audit(held bool) (doubt string) {
	if t.damage != "" || len(t.inUse) == 0 || t.Err() != nil {
		return t.damage
	}
	var consulted []*Module
	for _, declared := range t.Project.Components {
		if c := t.inUse[declared]; c != nil {
			consulted = append(consulted, slices.DeleteFunc(c.Modules(), func(m *Module) bool { return !m.consulted })...)
		}
	}
	var unconfirmed *Module
	t.SetUp(func() {
		unconfirmed = t.confirmJournals(consulted)
		for _, m := range consulted {
			if len(m.journal) == 0 && !m.obeys && !m.canBeHeard() {
				doubt = fmt.Sprintf("probe %v does not answer: it does not run, or cannot exchange events with the suite", m)
			}
		}
	})
	for _, s := range t.stimuli {
		if !s.Begun() && (!held || !s.lethal()) {
			return fmt.Sprintf("probe %v did not show that it was given its script", s.module)
		}
	}
	switch {
	case t.damage != "":
		return t.damage
	case t.ambiguous && t.repeatsLate:
		return "entries of the probes' journals come again later, and the platform's clock does not tell them from new ones"
	case doubt != "" || held:
		return doubt
	case t.drops && t.lacking && unconfirmed != nil:
		return fmt.Sprintf("entries of the probes' journals are being lost, and so may be the last of %v", unconfirmed)
	case t.ambiguous && !t.repeats && !t.doubted:
		t.doubted = true
		return "an entry of a probe's journal may have come twice"
	}
	return ""
}

// confirmJournals has each module that can add an entry do so, since a lost one shows only by the number of
// the next. It gives a module that added none.
func (t *Probes) confirmJournals(modules []*Module) (unconfirmed *Module) {
	var asked []*Script
	for _, m := range modules {
		if m.stopped || m.deaf || len(m.gates) > 0 || len(m.journal) == 0 {
			unconfirmed = m
		} else {
			asked = append(asked, m.post(nil))
		}
	}
	t.Until(t.ServiceQuiet(), func() bool {
		return !slices.ContainsFunc(asked, func(s *Script) bool { return !s.Finished() }) &&
			!slices.ContainsFunc(t.stimuli, func(s *Script) bool { return !s.Begun() })
	})
	for _, s := range asked {
		if !s.Begun() {
			unconfirmed = s.module
		}
	}
	return unconfirmed
}

// canBeHeard starts a module of which nothing has been heard, to learn whether its empty journal means anything.
func (m *Module) canBeHeard() bool {
	t := m.t
	if c := t.inUse[m.model.Component]; m != c.Supervisor {
		t.Try(func() { c.bring(Running, []string{role(m.model)}) })
	}
	t.Try(func() { m.Answers() })
	return len(m.journal) > 0
}
