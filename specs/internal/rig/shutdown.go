package rig

import "ecoaconf/probes/protocol"

// AwaitService requires that a supervisor comes to find a required service available, or not.
func (m *Module) AwaitService(reference string, available bool) {
	t := m.rig
	for deadline := t.Now().Add(t.Patience()); ; t.Rest() {
		found := m.quietly(GetAvailability(reference))[0]
		if found.Returned() == OK && found.Holds(protocol.Flag(available)) {
			t.Cite(found)
			return
		}
		if t.Now().After(deadline) {
			t.Lacking(Textf("%v: an availability of %d for %s", m, protocol.Flag(available), reference).String(), found)
		}
	}
}

// ExpectStopped requires that modules which were RUNNING cease to run scripts. It uses no fence, since
// the whole platform may have stopped, so the spec needs other evidence that the target did as it was told.
func (t *Rig) ExpectStopped(modules ...*Module) {
	for deadline := t.Now().Add(t.Patience()); ; {
		var scripts []*Script
		for _, m := range modules {
			scripts = append(scripts, m.post(nil))
		}
		t.Pause(2 * t.ServiceQuiet())
		var running []*Module
		for _, s := range scripts {
			if s.Begun() {
				running = append(running, s.module)
			}
		}
		if len(running) == 0 {
			t.Saw(Textf("%v no longer run", modules).String())
			return
		}
		if t.Now().After(deadline) {
			t.Lacking(Textf("%v no longer run", modules).String(), Textf("%v still run", running))
		}
	}
}
