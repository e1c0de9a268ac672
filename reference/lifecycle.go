package reference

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
	c.platform.mu.Lock()
	defer c.platform.mu.Unlock()
	if !c.supervises() {
		return OperationNotAvailable
	}
	m := c.module.component.instances[instance]
	if m == nil || m == c.module {
		return InvalidIdentifier
	}
	if m.pending > 0 {
		return PendingStateTransition
	}
	step, legal := entryPoint(m.state, command)
	if !legal {
		m.fault(faultError, "%s is no transition from %s", command, m.state)
		return InvalidTransition
	}
	m.beginTransition(step)
	return OK
}

func (c *container) LifecycleState(instance string) State {
	c.platform.mu.Lock()
	defer c.platform.mu.Unlock()
	if m := c.module.component.instances[instance]; m != nil && c.supervises() {
		return m.state
	}
	return Idle
}

// beginTransition queues an entry point, with no priority over what waits (Part 3 8.1.4).
func (m *module) beginTransition(step Lifecycle) {
	m.pending++
	m.starting = step == Start
	m.enqueue(item{entry: step}, true)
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
		m.drop(func(item) bool { return true })
		m.releaseAll()
	case previous == Running:
		m.drop(func(it item) bool { return it.inlet != nil })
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
	m.enter(Idle)
}

// crash treats a panic as a fatal error (Part 3 8.3.2.1).
func (m *module) crash(cause any) {
	m.fault(faultFatal, "an entry point did not return: %v", cause)
	if m == m.component.supervisor {
		m.component.shutDown()
	} else {
		m.forceIdle()
	}
}

// boot initializes and starts the supervision module (Part 3 8.1.2).
func (c *component) boot() {
	if c.supervisor != nil {
		c.supervisor.beginTransition(Initialize)
		c.supervisor.beginTransition(Start)
	}
}

// shutDown forces all modules IDLE, the supervisor first, and withdraws the services
// (Part 3 8.3.2.2, 10.3).
func (c *component) shutDown() {
	if c.supervisor != nil {
		c.supervisor.forceIdle()
	}
	for _, m := range c.modules {
		if m != c.supervisor {
			m.forceIdle()
		}
	}
	withdraw(c.services)
}
