package probing

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
)

// Script is a script that has been sent.
type Script struct {
	module *Module
	serial uint32
	from   int
	words  []uint32
	steps  []Step
	// asks says that the script is there to show whether the module runs it.
	asks bool
	sent time.Time // for the first time
	ran  bool
}

// Start sends a script and does not wait for it. It suits a module that is about to block or die.
// The spec has no verdict unless the script is seen to begin.
func (m *Module) Start(steps ...Step) *Script {
	m.t.Stimulated(fmt.Sprintf("%v: %s", m, describe(steps)))
	s := m.post(steps)
	m.t.stimuli = append(m.t.stimuli, s)
	return s
}

func (m *Module) post(steps []Step) *Script { return m.launch(&Script{steps: steps}) }

// ask sends an empty script.
func (m *Module) ask() *Script { return m.launch(&Script{asks: true}) }

func (m *Module) launch(s *Script) *Script {
	m.needHearing()
	s.module, s.serial, s.from, s.sent = m, m.t.newSerial(), len(m.journal), m.t.Now()
	m.t.scripts[s.serial] = s
	script := m.encode(s.steps)
	s.words = slices.Concat([]uint32{uint32(len(script) + 1), s.serial}, script)
	if len(script) >= protocol.MaxWords {
		m.t.Inconclusive("the script is too long for a probe")
	}
	if s.asks {
		m.asked = s.serial
	}
	s.send()
	return s
}

func (s *Script) send() {
	control := s.module.control
	control.Peer.Instruct(control.Message(protocol.ScriptOperation, s.words...), s.module.String(), s.meaning())
}

// lethal reports whether the script may end its module, and with it the entries that are on their way.
func (s *Script) lethal() bool { return lethal(s.steps) }

func lethal(steps []Step) bool {
	return slices.ContainsFunc(steps, func(s Step) bool {
		return s.Kind == protocol.Recovery || s.Kind == protocol.Log && s.subject == "FATAL"
	})
}

func (s *Script) index(kind protocol.Kind) int {
	i := slices.IndexFunc(s.module.journal[s.from:], func(e Entry) bool { return e.Kind == kind && e.ID == s.serial })
	if i < 0 {
		return i
	}
	return s.from + i
}

// Begun reports whether the script has begun, as far as is known now.
func (s *Script) Begun() bool { return s.index(protocol.Script) >= 0 || s.Finished() }

// beginning gives the first entry of a script that has begun.
func (s *Script) beginning() Entry {
	i := s.index(protocol.Script)
	if i < 0 {
		s.module.t.Again(fmt.Sprintf("part of the journal of %v was lost", s.module))
	}
	return s.module.journal[i]
}

// Finished reports whether the script has ended, as far as is known now.
func (s *Script) Finished() bool { return s.index(protocol.Done) >= 0 }

// Finish matches a script whose calls all return. though says what might have kept them.
func Finish(though string) bench.Matcher {
	return matching(func(t *Probes, s *Script) {
		t.due(t.Wait(s.Finished), "the calls return "+though, bench.Textf("%v is still in a call", s.module))
		t.Saw(fmt.Sprintf("the calls of %v returned %s", s.module, though))
	})
}

// Wait waits for the script's end, and gives an entry for each step but On.
func (s *Script) Wait() Journal {
	m := s.module
	if !m.t.Wait(s.Finished) {
		m.t.Fence()
		m.t.Again(fmt.Sprintf("probe %v did not finish its script", m))
	}
	if v := s.beginning().Value(); v != protocol.Version {
		m.t.Inconclusive(fmt.Sprintf("probe %v speaks version %d of the probe protocol, not %d", m, v, protocol.Version))
	}
	begin := s.index(protocol.Script)
	entries := slices.Clone(m.journal[begin+1 : max(begin+1, s.index(protocol.Done))])
	if rejected := entries.Of(protocol.Rejected, ""); len(rejected) > 0 {
		m.t.NeedsThat(protocol.Kind(rejected[0].Subject) != protocol.Keep,
			bench.NotRun(results.NeedsKit, fmt.Sprintf("it needs a newer probe than this kit has: %v cannot act inside INITIALIZE", m)))
		m.t.Inconclusive(fmt.Sprintf("probe %v cannot run the instruction %q", m, protocol.Kind(rejected[0].Subject)))
	}
	return entries
}

// waits are the times for which a script may take to begin, each time that it is sent.
func (t *Probes) waits() []time.Duration {
	return []time.Duration{t.Patience() / 8, t.Patience() / 2, t.Patience()}
}

// begins waits for a script to begin. It sends it again if need be, which a probe that has it ignores.
func (s *Script) begins() bool {
	t := s.module.t
	for i, wait := range t.waits() {
		if i > 0 {
			s.send()
		}
		if t.await(wait, s.Begun) {
			return true
		}
	}
	return false
}
