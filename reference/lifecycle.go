package reference

import "slices"

// entryPoint gives the entry point that a command calls in a state, if the command is legal there
// (Part 3 8.1).
func entryPoint(state State, command Lifecycle) (Lifecycle, bool) {
	switch command {
	case Initialize:
		if state == Idle {
			return Initialize, true
		}
		return Reinitialize, true
	case Start:
		return Start, state == Ready
	case Stop:
		return Stop, state == Running
	case Shutdown:
		return Shutdown, state != Idle
	default:
		return command, false
	}
}

// supervises reports whether the calls that are kept for supervision modules are open to c.
func (c *container) supervises() bool {
	return !c.retired && c.module == c.module.component.supervisor
}

func (c *container) Command(instance string, command Lifecycle) Status {
	c.lock()
	defer c.unlock()
	if !c.supervises() {
		return OperationNotAvailable
	}
	m := c.module.component.instances[instance]
	if m == nil || m == c.module {
		return InvalidIdentifier
	}
	if command == awaitTransition {
		c.await(m)
		return OK
	}
	if m.pending > 0 {
		return PendingStateTransition
	}
	step, legal := entryPoint(m.state, command)
	if !legal {
		m.fault(FaultIllegalInputArgs, "%s is no transition from %s", command, m.state)
		return InvalidTransition
	}
	m.beginTransition(step)
	return OK
}

func (c *container) LifecycleState(instance string) State {
	c.lock()
	defer c.unlock()
	if m := c.module.component.instances[instance]; m != nil && c.supervises() {
		return m.state
	}
	return Idle
}

// beginTransition queues an entry point, with no priority over what waits (Part 3 8.1.4).
func (m *module) beginTransition(step Lifecycle) {
	m.pending++
	m.starting = step == Start
	m.enqueue(m.queue.newItem(step), true)
}

// completeTransition changes the state, once the entry point has returned (Part 3 8.1.3).
func (m *module) completeTransition(step Lifecycle) {
	m.pending--
	switch step {
	case Start:
		m.starting = false
		m.enter(Running)
	case Shutdown:
		m.enter(Idle)
	default:
		m.enter(Ready)
	}
}

func (m *module) enter(state State) {
	previous := m.state
	m.state = state
	switch {
	case state == Idle: // Part 3 8.1.5
		m.pending, m.starting = 0, false
		m.drop(func(*item) bool { return true })
		m.releaseAll()
		m.closePinfo()
	case previous == Running:
		m.drop(func(it *item) bool { return it.inlet != nil })
	}
	if m.trigger != nil {
		m.trigger.follow(state)
	}
	if m.awaitedBy != nil {
		m.awaitedBy.unblock()
		m.awaitedBy = nil
	}
	supervisor := m.component.supervisor
	if supervisor != nil && supervisor != m && supervisor.declared.Instance.Type.EnableModuleLifeCycleNotifs {
		m.component.notify(LifecycleNotification{Instance: m.declared.Instance.Name, Previous: previous, New: state})
	}
}

// releaseAll ends the module's requests, in both directions, and its data accesses.
func (m *module) releaseAll() {
	m.abandonRequests()
	m.refuseTaken()
	for hook := range m.accesses {
		m.endAccess(hook)
	}
}

// forceIdle makes a module IDLE at once, whatever its goroutine is doing, and calls no entry point.
func (m *module) forceIdle() {
	m.retireContainer()
	if m.state != Idle || m.pending > 0 {
		m.enter(Idle)
	}
}

// boot initializes and starts the supervision modules among some that are IDLE (Part 3 8.1.2).
func boot(scope []*module) {
	for _, m := range scope {
		if m == m.component.supervisor {
			m.beginTransition(Initialize)
			m.beginTransition(Start)
		}
	}
}

// shutDown forces modules IDLE, the supervisors first (Part 4 11.8). A supervisor takes its
// services and all its modules with it, wherever they are deployed (Part 3 10.3).
func (p *Platform) shutDown(scope []*module) {
	defer func(before bool) { p.logOnly = before }(p.logOnly)
	p.logOnly = true
	var services []*service
	var supervisors, dependants []*module
	for _, m := range scope {
		if c := m.component; m == c.supervisor {
			services = append(services, c.services...)
			supervisors = append(supervisors, m)
			dependants = append(dependants, c.modules...)
		}
	}
	p.withdraw(services)
	for _, m := range slices.Concat(supervisors, dependants, scope) {
		m.forceIdle()
	}
}
