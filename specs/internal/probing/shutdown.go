package probing

import (
	"slices"

	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
)

// AwaitService requires that a supervisor comes to find a required service available, or not.
func (m *Module) AwaitService(reference string, available bool) {
	t := m.t
	for deadline := t.Now().Add(t.Patience()); ; t.Rest() {
		found := m.quietly(GetAvailability(reference))[0]
		if found.Returned() == OK && found.Holds(protocol.Flag(available)) {
			t.Cite(found)
			return
		}
		if t.Now().After(deadline) {
			t.Lacking(bench.Textf("%v: an availability of %d for %s", m, protocol.Flag(available), reference).String(), found)
		}
	}
}

// ExpectStopped requires that modules which were RUNNING cease to run scripts. The whole platform
// may have stopped, so the spec needs other evidence that the target did as it was told.
func (t *Probes) ExpectStopped(modules ...*Module) {
	stopped := bench.Textf("%v no longer run", modules).String()
	if running := t.StillRunning(modules...); running != nil {
		t.Lacking(stopped, bench.Textf("%v still run", running))
	}
	t.Saw(stopped)
}

// StillRunning gives the modules that go on running scripts for longer than a shutdown may take.
// It asks again and again, so a network would in the end lose or hold up one round. Silence
// therefore counts only in several rounds in a row, each with a fence while the target answers those.
func (t *Probes) StillRunning(modules ...*Module) []*Module {
	const silentRounds = 3
	var scripts []*Script
	answers := true
	for deadline := t.Now().Add(t.Patience()); len(scripts) < silentRounds*len(modules); {
		for _, m := range modules {
			scripts = append(scripts, m.post(nil))
		}
		answers = answers && t.Answers()
		t.Pause(2 * t.ServiceQuiet())
		var running []*Module
		for _, s := range scripts {
			if s.Begun() && !slices.Contains(running, s.module) {
				running = append(running, s.module)
			}
		}
		if running != nil && t.Now().After(deadline) {
			return running
		} else if running != nil {
			scripts = nil
		}
	}
	return nil
}
