package probing

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

// lifecycle names what judges the commands with which a component is set up.
const lifecycle = "P3-8.1 P4-10.2.1 P4-11.3.2 P3-7.6-03 P3-7.7.2-01"

// Component is a probe component.
type Component struct {
	// Supervisor is its supervision module.
	Supervisor *Module

	t     *Probes
	model *model.Component
}

// Component gives a probe component in its known state: every module newly initialized and RUNNING, every
// trigger IDLE, every service available, and empty journals. Published data and PINFO keep their contents.
func (t *Probes) Component(name string) *Component {
	c, first := t.claim(name)
	if !first {
		return c
	}
	t.SetUp(func() {
		t.Given(lifecycle, func() {
			var modules []string
			for _, m := range c.model.Modules {
				if t.modules[m] != nil && t.modules[m] != c.Supervisor {
					modules = append(modules, role(m))
				}
			}
			c.bring(Ready, modules)
			c.bring(Running, modules)
		})
		for _, m := range c.Modules() {
			m.deaf = m.deaf || !m.obeys && !m.Answers()
		}
		c.Supervisor.quietly(c.availabilities(true)...)
		t.settleIn()
	})
	return c
}

// Pair gives two modules of a component in its known state.
func (t *Probes) Pair(component, one, other string) (*Module, *Module) {
	c := t.Component(component)
	return c.Module(one), c.Module(other)
}

// Dormant gives a probe component with only its supervisor RUNNING, and no service available.
func (t *Probes) Dormant(name string) *Component {
	c, first := t.claim(name)
	if first {
		t.SetUp(t.settleIn)
	}
	return c
}

// Untouched gives a probe component as it is, without sending it anything: for a spec that has just
// restarted the platform.
func (t *Probes) Untouched(name string) *Component {
	c := t.find(name)
	t.inUse[c.model] = c
	return c
}

func (t *Probes) find(name string) *Component {
	t.Needs(name)
	declared := probes.Find(t.Project, name)
	if c := t.inUse[declared]; c != nil {
		return c
	}
	c := t.componentOf(declared)
	if c.Supervisor == nil {
		t.notInKit("component %s has no probe as its supervisor", name)
	}
	return c
}

func (t *Probes) componentOf(declared *model.Component) *Component {
	c := &Component{t: t, model: declared}
	for _, m := range declared.Modules {
		if m.Instance.Type.IsSupervisionModule {
			c.Supervisor = t.modules[m]
		}
	}
	return c
}

// claim takes a component into the spec, and makes it dormant at its first use.
func (t *Probes) claim(name string) (c *Component, first bool) {
	c = t.find(name)
	if t.inUse[c.model] != nil {
		return c, false
	}
	t.SetUp(c.enlist)
	return c, true
}

func (c *Component) enlist() {
	t := c.t
	if t.silent[c.model] || len(t.silent) >= 3 && !t.anyAnswers() || !c.Supervisor.Answers() {
		t.silent[c.model] = true
		t.Fence()
		t.Inconclusive(fmt.Sprintf("probe %v does not answer: its component did not start, or cannot exchange events with the suite", c.Supervisor))
	}
	t.inUse[c.model], t.heard = c, true
	t.Given(lifecycle, c.putToRest)
	c.Supervisor.systemClock()
}

// anyAnswers spares a platform whose probes are all silent the wait for each.
func (t *Probes) anyAnswers() bool {
	if !t.heard && !t.rollCalled {
		t.rollCalled = true
		for _, declared := range t.Project.Components {
			if supervisor := t.componentOf(declared).Supervisor; supervisor != nil && !t.heard {
				t.heard = t.await(t.Quiet(), supervisor.ask().Begun)
			}
		}
		t.heard = t.heard || t.Wait(func() bool {
			return slices.ContainsFunc(slices.Collect(maps.Values(t.modules)), func(m *Module) bool { return m.obeys })
		})
	}
	return t.heard
}

func (c *Component) putToRest() {
	c.Supervisor.quietly(c.tidying()...)
	c.bring(Idle, c.instances())
}

// settleIn lets the notifications that the set-up caused arrive, and puts them out of sight.
func (t *Probes) settleIn() {
	if t.Delay() > t.Offer.Allowances.Quiet/4 {
		t.Rest()
	}
	for _, declared := range t.Project.Components {
		if c := t.inUse[declared]; c != nil && !t.Begun() {
			c.Supervisor.quietly()
			for _, m := range c.Modules() {
				m.Forget()
			}
		}
	}
}

func (c *Component) instances() []string {
	var names []string
	for _, m := range c.model.Modules {
		if m != c.Supervisor.model {
			names = append(names, role(m))
		}
	}
	return names
}

func (c *Component) availabilities(available bool) []Step {
	var steps []Step
	for _, service := range c.model.Services {
		steps = append(steps, SetAvailability(service.Port.Name, available))
	}
	return steps
}

func (c *Component) tidying() []Step {
	return append([]Step{step(protocol.Reset, "", 0, 0)}, c.availabilities(false)...)
}

// Model is the component's place in the project.
func (c *Component) Model() *model.Component { return c.model }

// Modules gives the probe modules, the supervisor among them.
func (c *Component) Modules() []*Module {
	var modules []*Module
	for _, m := range c.model.Modules {
		if probe := c.t.modules[m]; probe != nil {
			modules = append(modules, probe)
		}
	}
	return modules
}

// role gives the name by which specs know a module or trigger.
func role(m *model.Module) string { return probes.Role(m.Component, m.Instance.Name) }

// Module gives a probe module by its role.
func (c *Component) Module(name string) *Module {
	modules := c.Modules()
	i := slices.IndexFunc(modules, func(m *Module) bool { return role(m.model) == name })
	if i < 0 {
		c.t.notInKit("component %s has no probe %s", c.model.Name, name)
	}
	return modules[i]
}

// State asks the supervisor for the state of a module or trigger.
func (c *Component) State(instance string) State {
	return State(c.Supervisor.quietly(GetState(instance))[0].Value())
}

// Bring takes modules or triggers to a state by legal commands, as a precondition. Those already in it are left alone.
func (c *Component) Bring(state State, instances ...string) {
	c.t.Did(fmt.Sprintf("%s: %v brought to %v", c.model.Name, instances, state))
	c.t.Given(lifecycle, func() { c.t.SetUp(func() { c.bring(state, instances) }) })
}

// bring commands one instance at a time, since a platform may allow a supervisor only one pending command.
func (c *Component) bring(goal State, instances []string) {
	var query []Step
	for _, instance := range instances {
		query = append(query, GetState(instance))
	}
	if len(query) == 0 {
		return
	}
	for i, found := range c.Supervisor.quietly(query...) {
		deadline := c.t.Now().Add(c.t.Patience())
		commanded := State(protocol.None)
		for state, gap := State(found.Value()), time.Duration(0); state != goal; gap = 2*gap + 100*time.Microsecond {
			c.t.due(!c.t.Now().After(deadline), fmt.Sprintf("%s/%s in state %v", c.model.Name, instances[i], goal), bench.Textf("state %v", state))
			if state != commanded {
				if c.Supervisor.quietly(Command(towards(state, goal), instances[i]))[0].Returned() == OK {
					commanded, gap = state, 0
				}
			}
			c.t.Pause(gap)
			state = c.State(instances[i])
		}
	}
}

func towards(from, goal State) Transition {
	switch {
	case goal == Idle:
		return Shutdown
	case from == Idle:
		return Initialize
	case goal == Running:
		return Start
	default:
		return Stop
	}
}

// AwaitState waits for an instance to reach a state, and gives the state that it is then in.
func (c *Component) AwaitState(instance string, want State) State {
	return poll(c.t, func() State { return c.State(instance) }, func(s State) bool { return s == want })
}

// HaveInState matches a component whose instance reaches a state.
func HaveInState(instance string, want State) bench.Matcher {
	return matching(func(t *Probes, c *Component) {
		state := c.AwaitState(instance, want)
		t.due(state == want, fmt.Sprintf("%s/%s in state %v", c.model.Name, instance, want), bench.Textf("state %v", state))
		t.Saw(fmt.Sprintf("%s/%s is %v", c.model.Name, instance, state))
	})
}
