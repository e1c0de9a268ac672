package probing

import "ecoaconf/specs/internal/bench"

// Departure is a way in which a module leaves RUNNING.
type Departure struct {
	// Into is the state that it leads to.
	Into    State
	command Transition
	fatal   bool
}

// Departures lists the three commands, and then a fatal error.
var Departures = []Departure{{Into: Ready, command: Stop}, {Into: Ready, command: Initialize}, {Into: Idle, command: Shutdown}, {Into: Idle, fatal: true}}

func (d Departure) String() string {
	if d.fatal {
		return "a fatal error"
	}
	return d.command.String()
}

// AfterEachDeparture makes a spec for each departure, whose name ends the title.
func AfterEachDeparture(ids, title string, body func(t *Probes, d Departure)) (specs []bench.Spec) {
	for _, d := range Departures {
		s := bench.Requirement(ids, title+" after "+d.String(), func(t *Probes) { body(t, d) })
		if d.fatal {
			s = s.In(bench.Disruptive)
		}
		specs = append(specs, s)
	}
	return specs
}

// Depart has a running module leave RUNNING, as a precondition. Unless meanwhile is nil, it runs while the
// module is busy and bound to leave, so that what it sends waits in the queue behind the departure.
func (m *Module) Depart(d Departure, meanwhile func()) {
	t, c := m.t, m.t.inUse[m.model.Component]
	var steps []Step
	if meanwhile != nil {
		steps = append(steps, Busy())
	}
	if d.fatal {
		steps = append(steps, Log("FATAL", "a test of what a module leaves behind"))
	}
	if steps != nil {
		m.Start(steps...)
	}
	if meanwhile != nil {
		m.AwaitBusy()
	}
	if !d.fatal {
		t.Given(lifecycle, func() { t.Expect(c.Supervisor.Call(Command(d.command, role(m.model)))).To(HaveStatus(OK)) })
	}
	if meanwhile != nil {
		meanwhile()
		m.Release()
	}
	t.Given(lifecycle+" P4-11.5-01", func() { t.Expect(c).To(HaveInState(role(m.model), d.Into)) })
}

// Resume brings a module back to RUNNING, as a precondition, with an empty journal.
func (m *Module) Resume() {
	m.t.inUse[m.model.Component].Bring(Running, role(m.model))
	m.Flush()
}
