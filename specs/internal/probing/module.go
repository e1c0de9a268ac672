package probing

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

// Module is a probe module, steered over its wire to the bench.
type Module struct {
	t       *Probes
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

	requestIDs requestIDs
	errors     errorIDs

	arrivals  arrivals
	sighting  sighting // of its last entry
	released  time.Time
	stopped   bool // its last lifecycle entry point was not START
	obeys     bool // it has run a script in this run
	deaf      bool // it ran none although it was RUNNING
	doomed    bool // it may be forced IDLE while it is busy
	consulted bool // the spec has looked at its journal
}

func (m *Module) String() string { return m.model.Component.Name + "/" + role(m.model) }

// Model is the module's place in the project.
func (m *Module) Model() *model.Module { return m.model }

// Language is that of the module's implementation: "C", "C++" or "Ada".
func (m *Module) Language() string { return m.model.Instance.Implementation.Language }

// FillsArrays reports whether the module's language can give a variable array its greatest size.
// In the Ada binding the size's type stops one short (Part 10 9.3.7).
func (m *Module) FillsArrays() bool { return m.Language() != "Ada" }

// Do runs a script in a module that is running and free, and gives an entry for each step but On.
func (m *Module) Do(steps ...Step) Journal {
	done := m.finish(m.Start(steps...), steps)
	if slices.ContainsFunc(steps, func(s Step) bool { return s.publishes }) {
		m.t.leansOnCopies(done.Of(protocol.GetWrite, "")...)
	}
	return done
}

// quietly is Do for the harness's own scripts, which are no part of a spec's story.
func (m *Module) quietly(steps ...Step) Journal { return m.finish(m.post(steps), steps) }

func (m *Module) finish(s *Script, steps []Step) Journal {
	if !s.begins() {
		m.t.Fence()
		m.t.Inconclusive(fmt.Sprintf("probe %v does not answer", m))
	}
	entries := s.Wait()
	want := len(slices.DeleteFunc(slices.Clone(steps), func(s Step) bool { return s.Kind == protocol.On || s.Kind == protocol.Reset }))
	if len(entries) != want {
		m.t.Inconclusive(fmt.Sprintf("another entry point ran in the middle of a script (P3-9-01): %v", entries))
	}
	return entries
}

// Call runs one step, and gives its entry.
func (m *Module) Call(s Step) Entry { return m.Do(s)[0] }

// Dare is Call for a step that may stop the module, or more. It requires that the call returns.
func (m *Module) Dare(s Step) Entry {
	script := m.Start(s)
	m.t.due(!script.begins() || m.t.Wait(script.Finished), fmt.Sprintf("%v: a return from %v", m, s), bench.Text("the call did not return"))
	return m.finish(script, []Step{s})[0]
}

// Answers reports whether the module runs a script, as one that is RUNNING and free does.
// It waits long for a yes; use CeaseToRun where a no is expected.
func (m *Module) Answers() bool {
	var asked []*Script
	for _, wait := range m.t.waits() {
		// Each is a new script, since the entries of the last may be what was lost.
		asked = append(asked, m.ask())
		if m.t.await(wait, func() bool { return slices.ContainsFunc(asked, (*Script).Begun) }) {
			return true
		}
	}
	return false
}

// Hold makes the module busy in an entry point until Release.
func (m *Module) Hold() *Module {
	m.gates = nil // a request that came twice
	m.Start(Busy()).begins()
	return m.AwaitBusy()
}

// AwaitBusy waits until the module has reached a Busy step.
func (m *Module) AwaitBusy() *Module {
	if !m.t.Wait(func() bool { return len(m.gates) > 0 }) {
		m.t.Fence()
		m.t.Again(fmt.Sprintf("probe %v did not become busy: that takes a synchronous request to another platform", m))
	}
	return m
}

// Release lets a busy module go on, once what has been sent to it has had time to reach its queue.
func (m *Module) Release() {
	m.t.Rest()
	m.t.Stimulated(fmt.Sprintf("%v: released", m))
	m.openGates()
}

func (m *Module) openGates() {
	m.released = m.t.Now()
	for _, gate := range m.gates {
		reply := bench.Service(gate.Operation.EUID, make([]byte, 4))
		reply.Sequence = gate.Sequence
		m.control.Peer.Instruct(reply, m.String(), bench.Text("released"))
	}
	m.gates, m.opened = nil, append(m.opened, m.gates...)
}

// free opens the gates after a spec. An unreliable path may have lost an earlier release, so that goes again.
func (m *Module) free() {
	if m.t.Unreliable() {
		m.gates = slices.Concat(m.opened, m.gates, m.gates)
	}
	m.openGates()
	m.opened = nil
}

// Journal gives the entries that have come so far, less those of the scripts' own beginnings and ends.
func (m *Module) Journal() Journal {
	m.needHearing()
	m.consulted = true
	return m.journal[m.forgot:].Where(func(e Entry) bool { return e.Kind != protocol.Script && e.Kind != protocol.Done })
}

// Forget puts the entries so far out of sight.
func (m *Module) Forget() { m.forgot = len(m.journal) }

// Settled gives the journal once all that was sent to a running module has been handled. It does so by
// a script, which is an activating operation.
func (m *Module) Settled() Journal {
	m.t.Rest()
	m.quietly()
	return m.Journal()
}

// Awaited waits until the journal has n entries of a kind and subject, and gives those that it has by
// then, however few. It sends the module nothing.
func (m *Module) Awaited(kind protocol.Kind, name string, n int) Journal {
	m.t.Wait(func() bool { return len(m.journal[m.forgot:].Of(kind, name)) >= n })
	return m.Journal().Of(kind, name)
}

// Entries waits for n entries of a kind and subject, and gives them. The spec fails if they do not come.
func (m *Module) Entries(kind protocol.Kind, name string, n int) Journal {
	found := m.Awaited(kind, name, n)
	m.t.due(len(found) >= n, fmt.Sprintf("%v: %d of %v %s", m, n, kind, name), m.Journal().EntryPoints())
	m.t.Cite(found[:n].at(0))
	return found[:n]
}

// GivenEntry is Entry as a precondition, which the requirements judge.
func (m *Module) GivenEntry(requirements string, kind protocol.Kind, name string) (e Entry) {
	m.t.Given(requirements, func() { e = m.Entry(kind, name) })
	return e
}

// Entry is Entries for the first.
func (m *Module) Entry(kind protocol.Kind, name string) Entry { return m.Entries(kind, name, 1)[0] }

// Drain forgets all that has been sent to a running module, so that it cannot pass for the effect of a later stimulus.
func (m *Module) Drain() *Module {
	m.Settled()
	m.Forget()
	return m
}

// Flush is Drain for what has reached the module's queue already.
func (m *Module) Flush() {
	m.quietly()
	m.Forget()
}
