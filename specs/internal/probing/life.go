package probing

import (
	"fmt"
	"slices"

	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
)

// FirstEntries gives the first 16 entries since the module's last INITIALIZE or REINITIALIZE, that one
// included. It shows what happened before the suite could listen.
func (m *Module) FirstEntries() Journal {
	m.replayed = nil
	last := m.quietly(step(protocol.Replay, "", 0, 0))[0]
	if want := min(int(last.Number)-1, protocol.FirstEntries); len(m.replayed) != want {
		m.t.Again(fmt.Sprintf("part of the journal of %v was lost", m))
	}
	return m.replayed
}

// Initialization gives the entry of the module's last INITIALIZE or REINITIALIZE.
func (m *Module) Initialization() Entry {
	entries := m.FirstEntries()
	if len(entries) == 0 {
		m.t.Inconclusive(fmt.Sprintf("probe %v has no record of being initialized", m))
	}
	return entries[0]
}

// Life tells one initialization of a module from the next, with no help from a clock.
type Life struct {
	first Journal
	last  uint32
}

// Life asks a module that is running and free for its present life.
func (m *Module) Life() Life { return Life{m.FirstEntries(), m.last} }

// Continues reports whether the module has not been initialized since an earlier call of Life. If it has, its
// entries are numbered anew, and the first of them hold the serials of other scripts.
func (l Life) Continues(earlier Life) bool {
	n := len(earlier.first)
	return l.last > earlier.last && len(l.first) >= n &&
		slices.EqualFunc(l.first[:n], earlier.first, func(a, b Entry) bool { return fingerprintOf(a.Entry) == fingerprintOf(b.Entry) })
}

// HaveRestartedSince matches a supervisor that has been initialized and started again.
func HaveRestartedSince(before Life) bench.Matcher {
	return matching(func(t *Probes, m *Module) {
		allowed := fmt.Sprintf("%v is initialized and started again", m)
		t.due(m.Answers(), allowed, bench.Text("it runs no script"))
		t.due(!m.Life().Continues(before), allowed, bench.Text("it runs on as before"))
		t.Saw(allowed)
	})
}

// AwaitRestart waits for a platform that has been ordered to restart. One that goes DOWN for it is offered the control service again.
func (t *Probes) AwaitRestart(mark bench.Mark, supervisor *Module) {
	t.await(t.Offer.Allowances.Start, func() bool {
		t.resync()
		return len(supervisor.Journal().Of(EntryPoint, "START")) > 0 || t.First(mark, bench.Status(true)) != nil
	})
	t.reconnect()
}

// HaveWarmContext matches an entry of INITIALIZE, REINITIALIZE or GetContexts that shows this word all through the warm start context.
func HaveWarmContext(word uint32) bench.Matcher {
	return matching(func(t *Probes, e Entry) {
		holds := len(e.Values) >= 5 && [4]uint32(e.Values[1:5]) == [4]uint32{word, word, word, word}
		t.Require(holds, fmt.Sprintf("%v: a user context, then a warm start context of four times %d", e.Module, word), e)
	})
}

// HaveNoUserContext matches an entry of INITIALIZE or REINITIALIZE that shows a zeroed user context.
func HaveNoUserContext() bench.Matcher {
	return matching(func(t *Probes, e Entry) {
		t.NeedsThat(e.Module.Language() != "C++", bench.NotApplicable("in C++ the module's constructor fills the user context (Part 9 8.1)"))
		t.Require(e.Value() == 0, fmt.Sprintf("%v: a user context of 0, then the warm start context", e.Module), e)
	})
}

// Run matches a module that runs a script. why says what that shows.
func Run(why string) bench.Matcher {
	return matching(func(t *Probes, m *Module) {
		t.due(m.Answers(), fmt.Sprintf("%v %s", m, why), bench.Text("it runs no script"))
		t.Saw(fmt.Sprintf("%v ran a script", m))
	})
}

// CeaseToRun matches modules that were RUNNING and cease to run scripts. The whole platform
// may have stopped, so the spec needs other evidence that the target did as it was told.
func CeaseToRun() bench.Matcher {
	return matching(func(t *Probes, modules []*Module) {
		stopped, running := fmt.Sprintf("%v no longer run", modules), t.StillRunning(modules...)
		t.due(running == nil, stopped, bench.Textf("%v still run", running))
		t.Saw(stopped)
	})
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

// Transitions lists the lifecycle entry points.
var Transitions = []Transition{Initialize, Reinitialize, Start, Stop, Shutdown}

// Provoke has a module take steps inside one of its lifecycle entry points, which it causes. The journals
// of the module and its supervisor then begin with that command.
func (c *Component) Provoke(m *Module, entry Transition, steps ...Step) {
	name, hook, from, command := role(m.model), On(EntryPoint, entry.String(), 1, steps...), Running, entry
	switch entry {
	case Initialize:
		hook, from = OnInitialization(steps...), Idle
	case Reinitialize:
		hook, command = OnInitialization(steps...), Initialize
	case Start:
		from = Ready
	default:
	}
	c.Bring(Running, name)
	m.Do(hook)
	c.Bring(from, name)
	c.Supervisor.Drain()
	m.Forget()
	c.Supervisor.Do(Command(command, name))
	called := m.GivenEntry("P4-10.2.1", EntryPoint, entry.String())
	c.t.Given("P3-8.4-03", func() {
		c.t.Expect(func() bool {
			return len(m.Journal().Where(func(e Entry) bool { return e.Number > called.Number })) > 0 || lethal(steps)
		}).
			To(ComeTrue("%v: the steps that it kept for %v", m, entry))
	})
}

// Cycle gives a running module STOP, SHUTDOWN or INITIALIZE, and then has it run again, as a precondition.
func (c *Component) Cycle(command Transition, module string) {
	to := Ready
	if command == Shutdown {
		to = Idle
	}
	c.Supervisor.Do(Command(command, module))
	c.t.Given(lifecycle, func() { c.t.Expect(c).To(HaveInState(module, to)) })
	c.Bring(Running, module)
}
