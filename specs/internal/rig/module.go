package rig

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

// maxJournal bounds what one spec keeps of a probe that floods it.
const maxJournal = 50_000

// Module is a probe module, steered over its wire to the bench.
type Module struct {
	rig     *Rig
	model   *model.Module
	control Far

	journal  Journal
	forgot   int // entries before this are out of the spec's sight
	replayed Journal
	last     uint32        // the number of the last entry; 0 when any may follow
	asked    uint32        // the serial of the last script that asks
	gates    []*bench.Seen // requests that keep it busy
	opened   []*bench.Seen // those answered since the last spec began
	begun    uint32        // the highest serial of a script that has begun
}

func (m *Module) String() string { return m.model.Component.Name + "/" + m.model.Instance.Name }

// Model is the module's place in the project.
func (m *Module) Model() *model.Module { return m.model }

// take files a message of the control service.
func (m *Module) take(seen *bench.Seen) {
	if seen.Operation.Operation.Name == protocol.GateOperation {
		m.gates = append(m.gates, seen)
		m.rig.Reported(seen, bench.Report{Probe: m.String(), Meaning: Text("busy, until it is released")})
		return
	}
	words := Words(seen)
	raw, ok := protocol.DecodeEntry(words[min(1, len(words)):])
	if !ok {
		m.rig.damage = fmt.Sprintf("the journal of %v cannot be read", m)
		return
	}
	if len(m.journal)+len(m.replayed) >= maxJournal {
		m.rig.damage = fmt.Sprintf("the journal of %v has more than the %d entries that the suite keeps", m, maxJournal)
		return
	}
	e := Entry{Entry: raw, Module: m}
	if subjects := m.subjects(e.Kind); uint64(e.Subject) < uint64(len(subjects)) {
		e.Name = subjects[e.Subject]
	}
	e.step = m.rig.Reported(seen, e.report())
	if e.Replayed {
		m.replayed = append(m.replayed, e)
		return
	}
	if e.Kind == protocol.Script {
		m.began(e.ID)
	}
	if m.last != 0 && e.Number != m.last+1 && e.Number != 1 && m.rig.inUse[m.model.Component] != nil {
		m.rig.damage = fmt.Sprintf("entry %d of the journal of %v came after entry %d: datagrams were lost", e.Number, m, m.last)
	}
	m.last, m.journal = e.Number, append(m.journal, e)
}

// began notes a script that runs out of its turn, as one does that the network repeated or held up.
func (m *Module) began(serial uint32) {
	t, declared := m.rig, m.model.Component
	if t.Unreliable() && (serial <= m.begun || serial <= t.tidied) {
		t.Stray()
		if c := t.componentOf(declared); c.Supervisor != nil {
			t.untidy[declared] = c
		}
	}
	m.begun = max(m.begun, serial)
}

// Script is a script that has been sent.
type Script struct {
	module *Module
	serial uint32
	from   int
	words  []uint32
	steps  []Step
	// asks says that the script is there to show whether the module runs it.
	asks bool
}

// Start sends a script and does not wait for it. It suits a module that is busy, not running, or about to block or die.
func (m *Module) Start(steps ...Step) *Script {
	m.rig.Stimulated(fmt.Sprintf("%v: %s", m, describe(steps)))
	return m.post(steps)
}

func (m *Module) post(steps []Step) *Script { return m.launch(&Script{steps: steps}) }

// ask sends an empty script.
func (m *Module) ask() *Script { return m.launch(&Script{asks: true}) }

func (m *Module) launch(s *Script) *Script {
	s.module, s.serial, s.from = m, m.rig.newSerial(), len(m.journal)
	script := m.encode(s.steps)
	s.words = slices.Concat([]uint32{uint32(len(script) + 1), s.serial}, script)
	if len(script) >= protocol.MaxWords {
		m.rig.Inconclusive("the script is too long for a probe")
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

func (s *Script) index(kind protocol.Kind) int {
	i := slices.IndexFunc(s.module.journal[s.from:], func(e Entry) bool { return e.Kind == kind && e.ID == s.serial })
	if i < 0 {
		return i
	}
	return s.from + i
}

// Begun reports whether the script has begun, as far as is known now.
func (s *Script) Begun() bool { return s.index(protocol.Script) >= 0 }

// Finished reports whether the script has ended, as far as is known now.
func (s *Script) Finished() bool { return s.index(protocol.Done) >= 0 }

// Wait waits for the script's end, and gives an entry for each step but On.
func (s *Script) Wait() Journal {
	m := s.module
	if !m.rig.Await(m.rig.Patience(), s.Finished) {
		m.rig.Fence()
		m.rig.Again(fmt.Sprintf("probe %v did not finish its script", m))
	}
	begin := s.index(protocol.Script)
	if begin < 0 {
		m.rig.Again(fmt.Sprintf("part of the journal of %v was lost", m))
	}
	if v := m.journal[begin].Value(); v != protocol.Version {
		m.rig.Inconclusive(fmt.Sprintf("probe %v speaks version %d of the probe protocol, not %d", m, v, protocol.Version))
	}
	entries := slices.Clone(m.journal[begin+1 : max(begin+1, s.index(protocol.Done))])
	if rejected := entries.Of(protocol.Rejected, ""); len(rejected) > 0 {
		m.rig.Inconclusive(fmt.Sprintf("probe %v cannot run the instruction %q", m, protocol.Kind(rejected[0].Subject)))
	}
	return entries
}

// begins waits for a script to begin. It sends it again if need be, which a probe that has it ignores.
func (s *Script) begins() bool {
	r := s.module.rig
	for _, wait := range []time.Duration{r.Patience() / 8, r.Patience() / 2, r.Patience()} {
		if r.Await(wait, s.Begun) {
			return true
		}
		s.send()
	}
	return false
}

// Do runs a script in a module that is running and free, and gives an entry for each step but On.
func (m *Module) Do(steps ...Step) Journal { return m.finish(m.Start(steps...), steps) }

// quietly is Do for the rig's own scripts, which are no part of a spec's story.
func (m *Module) quietly(steps ...Step) Journal { return m.finish(m.post(steps), steps) }

func (m *Module) finish(s *Script, steps []Step) Journal {
	if !s.begins() {
		m.rig.Fence()
		m.rig.Inconclusive(fmt.Sprintf("probe %v does not answer", m))
	}
	entries := s.Wait()
	want := len(slices.DeleteFunc(slices.Clone(steps), func(s Step) bool { return s.Kind == protocol.On || s.Kind == protocol.Reset }))
	if len(entries) != want {
		m.rig.Inconclusive(fmt.Sprintf("another entry point ran in the middle of a script (P3-9-01): %v", entries))
	}
	return entries
}

// Call runs one step, and gives its entry.
func (m *Module) Call(s Step) Entry { return m.Do(s)[0] }

// Answers reports whether the module runs a script, as one that is RUNNING and free does.
// It waits long for a yes; use StillRunning where a no is expected.
func (m *Module) Answers() bool { return m.ask().begins() }

// Hold makes the module busy in an entry point until Release.
func (m *Module) Hold() *Module {
	m.Start(Busy())
	return m.AwaitBusy()
}

// AwaitBusy waits until the module has reached a Busy step.
func (m *Module) AwaitBusy() *Module {
	if !m.rig.Await(m.rig.Patience(), func() bool { return len(m.gates) > 0 }) {
		m.rig.Fence()
		m.rig.Again(fmt.Sprintf("probe %v did not become busy: that takes a synchronous request to another platform", m))
	}
	return m
}

// Release lets a busy module go on, once what has been sent to it has had time to reach its queue.
func (m *Module) Release() {
	m.rig.Rest()
	m.rig.Stimulated(fmt.Sprintf("%v: released", m))
	m.openGates()
}

func (m *Module) openGates() {
	for _, gate := range m.gates {
		reply := bench.Service(gate.Operation.EUID, make([]byte, 4))
		reply.Sequence = gate.Sequence
		m.control.Peer.Instruct(reply, m.String(), Text("released"))
	}
	m.gates, m.opened = nil, append(m.opened, m.gates...)
}

// free opens the gates after a spec. An unreliable path may have lost an earlier release, so that goes again.
func (m *Module) free() {
	if m.rig.Unreliable() {
		m.gates = slices.Concat(m.opened, m.gates, m.gates)
	}
	m.openGates()
	m.opened = nil
}

// Journal gives the entries that have come so far, less those of the scripts' own beginnings and ends.
func (m *Module) Journal() Journal {
	return m.journal[m.forgot:].Where(func(e Entry) bool { return e.Kind != protocol.Script && e.Kind != protocol.Done })
}

// Forget puts the entries so far out of sight.
func (m *Module) Forget() { m.forgot = len(m.journal) }

// Settled gives the journal once all that was sent to a running module has been handled. It does so by
// a script, which is an activating operation.
func (m *Module) Settled() Journal {
	m.rig.Rest()
	m.quietly()
	return m.Journal()
}

// Awaited waits until the journal has n entries of a kind and subject, and gives those that it has by
// then, however few. It sends the module nothing.
func (m *Module) Awaited(kind protocol.Kind, name string, n int) Journal {
	m.rig.Await(m.rig.Patience(), func() bool { return len(m.journal[m.forgot:].Of(kind, name)) >= n })
	return m.Journal().Of(kind, name)
}

// Expect requires n entries of a kind and subject, or more, and gives the first n.
func (m *Module) Expect(kind protocol.Kind, name string, n int) Journal {
	found := m.Awaited(kind, name, n)
	if len(found) < n {
		m.rig.Lacking(fmt.Sprintf("%v: %d of %v %s", m, n, kind, name), m.Journal().EntryPoints())
	}
	m.rig.Cite(found[:n].at(0))
	return found[:n]
}

// ExpectExactly requires that a running module gets entries of a kind and subject with just these
// first values, in this order. With no numbers it requires that there are none.
func (m *Module) ExpectExactly(kind protocol.Kind, name string, numbers ...uint32) Journal {
	m.Awaited(kind, name, len(numbers))
	found := m.Settled().Of(kind, name)
	allowed := fmt.Sprintf("%v: %v %s for just %v", m, kind, name, numbers)
	if len(numbers) == 0 {
		allowed = fmt.Sprintf("%v: no %v %s", m, kind, name)
	}
	if len(found) < len(numbers) {
		m.rig.Lacking(allowed, found)
	}
	m.rig.Require(slices.Equal(found.Numbers(), numbers), allowed, against(found, found.Numbers(), numbers))
	return found
}

// ExpectEvents is ExpectExactly for an event.
func (m *Module) ExpectEvents(operation string, numbers ...uint32) Journal {
	return m.ExpectExactly(Event, operation, numbers...)
}

// FirstEntries gives the first 16 entries since the module's last INITIALIZE or REINITIALIZE, that one
// included. It shows what happened before the suite could listen.
func (m *Module) FirstEntries() Journal {
	m.replayed = nil
	last := m.quietly(step(protocol.Replay, "", 0, 0))[0]
	if want := min(int(last.Number)-1, protocol.FirstEntries); len(m.replayed) != want {
		m.rig.Again(fmt.Sprintf("part of the journal of %v was lost", m))
	}
	return m.replayed
}

// Words gives the parameters of a service message as words, or none if they cannot be decoded.
func Words(m *bench.Seen) []uint32 {
	values, _ := eli.DecodePayload(nil, m.Fields, m.Payload) // the checks on all traffic report a bad payload
	return protocol.Flatten(m.Fields, values)
}
