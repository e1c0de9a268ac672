package probing

import "ecoaconf/specs/internal/bench"

// ExpectWarm requires that an entry of INITIALIZE, REINITIALIZE or GetContexts shows this word all through the warm start context.
func (t *Probes) ExpectWarm(e Entry, word uint32) {
	holds := len(e.Values) >= 5 && [4]uint32(e.Values[1:5]) == [4]uint32{word, word, word, word}
	t.Require(holds, bench.Textf("%v: a user context, then a warm start context of four times %d", e.Module, word).String(), e)
}

// ExpectNoUserContext requires that an entry of INITIALIZE or REINITIALIZE shows a zeroed user context.
func (t *Probes) ExpectNoUserContext(e Entry) {
	if e.Module.model.Instance.Implementation.Language == "C++" {
		t.Skip(bench.NotApplicable("in C++ the module's constructor fills the user context (Part 9 8.1)"))
	}
	t.Require(e.Value() == 0, bench.Textf("%v: a user context of 0, then the warm start context", e.Module).String(), e)
}

// Initialization gives the entry of the module's last INITIALIZE or REINITIALIZE.
func (m *Module) Initialization() Entry {
	entries := m.FirstEntries()
	if len(entries) == 0 {
		m.t.Inconclusive(bench.Textf("probe %v has no record of being initialized", m).String())
	}
	return entries[0]
}
