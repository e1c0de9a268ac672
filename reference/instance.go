package reference

import (
	"math"
	"sync"

	"ecoaconf/reference/model"
)

// module is a module, trigger or dynamic trigger instance that runs here.
type module struct {
	platform   *Platform
	component  *component
	declared   *model.Module
	factory    Factory
	hasCode    bool
	trigger    *trigger // nil for a module
	operations map[string]*operation

	state     State
	pending   int        // lifecycle entry points queued or running
	starting  bool       // START is one of them
	awaitedBy *container // a stand-in supervisor that waits for them

	queue         queue
	notifications inlet
	deadline      *timer     // of the entry point that runs
	container     *container // nil until there is work, and after the module is forced IDLE

	lastID   uint64
	requests byID[*request] // made and not yet ended
	taken    byID[taken]    // received and not yet answered
	accesses map[uint64]*operation

	stored moduleState
}

// operation is one operation of a module instance.
type operation struct {
	*model.ModuleOperation
	module    *module
	links     []*link // those that have it as a source
	responses inlet   // of an asynchronous client
	open      int     // requests or accesses under way
	latest    *version
	spare     *request // of a synchronous client: one that nothing refers to any more
}

func (p *Platform) newModule(c *component, declared *model.Module) *module {
	m := &module{
		platform: p, component: c, declared: declared, factory: StandIn,
		operations: map[string]*operation{},
		accesses:   map[uint64]*operation{},
	}
	if impl := declared.Instance.Implementation; impl != nil && p.config.Modules[impl.Name] != nil {
		m.factory, m.hasCode = p.config.Modules[impl.Name], true
	}
	if declared.Instance.Kind != model.ModuleInstance {
		m.trigger = &trigger{module: m}
	}
	for _, declared := range declared.Instance.Type.Operations {
		op := &operation{ModuleOperation: declared, module: m}
		// maxConcurrentRequests already bounds the responses.
		op.responses = inlet{operation: op, activating: true, size: math.MaxInt}
		m.operations[declared.Name] = op
	}
	return m
}

func (m *module) name() string { return m.declared.Component.Name + "/" + m.declared.Instance.Name }

// container is one goroutine that runs a module, and the Container that the module's code sees.
// A goroutine cannot be killed, so a module that is forced IDLE leaves its container behind,
// retired and without effect, and gets a new one when it is next initialized.
type container struct {
	platform *Platform
	module   *module
	code     Module // used by the goroutine alone
	wakeUp   sync.Cond

	// The next call often names the same operation, and with the very same string.
	latest     *operation
	latestName string

	working     bool // in an entry point, or woken to look for one
	waiting     int  // calls that are blocked
	counted     bool // in Platform.busy
	inEntry     bool
	inLifecycle bool
	inFault     bool // in a Fault Handler's error notification
	retired     bool
}

// lock begins a container call that may cause faults.
func (c *container) lock() {
	c.platform.mu.Lock()
	c.platform.logOnly = c.inFault
}

func (c *container) unlock() {
	c.platform.logOnly = false
	c.platform.mu.Unlock()
}

// block comes before a container call waits on wakeUp. Whoever ends the wait calls unblock.
func (c *container) block() {
	c.waiting++
	c.recount()
	c.platform.logOnly = false // others hold the lock meanwhile
}

func (c *container) unblock() {
	c.waiting--
	c.recount()
	c.wakeUp.Broadcast()
}

// wake has the module look at its queue.
func (m *module) wake() {
	if m.trigger != nil {
		m.trigger.serve()
		return
	}
	c := m.container
	if c == nil {
		c = &container{platform: m.platform, module: m}
		c.wakeUp.L = &m.platform.mu
		m.container = c
		go c.run()
	}
	if !c.working {
		c.working = true
		c.recount()
		c.wakeUp.Broadcast()
	}
}

func (m *module) retireContainer() {
	if c := m.container; c != nil {
		m.container, c.retired = nil, true
		m.deadline.cancel()
		c.recoverSoon()
		c.recount()
		c.wakeUp.Broadcast()
	}
}

// recount keeps Platform.busy exact. Whoever wakes a container calls it, so that there is no
// moment at which work is due and nobody counts as busy.
func (c *container) recount() {
	busy := c.working && c.waiting == 0 && !c.retired
	if busy == c.counted {
		return
	}
	c.counted = busy
	if busy {
		c.platform.busy++
	} else if c.platform.busy--; c.platform.busy == 0 {
		c.platform.settled.Broadcast()
	}
}

func (c *container) run() {
	p, m := c.platform, c.module
	// The loop is left without the lock only by a panic or runtime.Goexit in module code.
	inModule := false
	defer func() {
		if inModule {
			cause := recover()
			p.mu.Lock()
			if !c.retired {
				m.crash(cause)
			}
			c.recoverNow()
		}
		p.mu.Unlock()
	}()
	p.mu.Lock()
	for !c.retired {
		entry := m.next()
		if entry == nil {
			c.working = false
			c.recount()
			c.wakeUp.Wait()
			continue
		}
		step, isLifecycle := entry.(Lifecycle)
		fresh := isLifecycle && (step == Initialize || step == Reinitialize)
		if fresh {
			m.rewindPinfo()
		}
		_, c.inFault = entry.(Fault)
		c.inEntry, c.inLifecycle, inModule = true, isLifecycle, true
		p.mu.Unlock()
		if fresh {
			c.code = m.factory(m.declared)
		}
		c.code.Handle(c, entry)
		p.mu.Lock()
		c.inEntry, c.inLifecycle, c.inFault, inModule = false, false, false, false
		if !c.retired {
			m.returned(entry)
		}
		c.recoverNow()
	}
}

// next takes the next entry point to call from the queue, or gives nil.
func (m *module) next() Entry {
	for it := m.queue.pop(); it != nil; it = m.queue.pop() {
		entry := m.begin(it)
		m.queue.recycle(it)
		if entry != nil {
			return entry
		}
	}
	return nil
}

// begin gives the entry point for an item that has left the queue, or nil if it is refused.
func (m *module) begin(it *item) Entry {
	m.deadline = it.deadline
	switch it.entry.(type) {
	case Lifecycle:
		if it.entry == Reinitialize {
			m.releaseAll() // the context that knew of them is about to go
		}
	case Request:
		if !m.take(it) {
			return nil
		}
	case Response:
		it.inlet.operation.open--
	case Updated:
		return it.inlet.operation.updated(it.version)
	}
	return it.entry
}

func (m *module) returned(entry Entry) {
	m.deadline.cancel()
	switch entry := entry.(type) {
	case Lifecycle:
		m.completeTransition(entry)
	case Updated:
		m.endAccess(entry.Data.Hook)
	}
}

// operation finds the operation that a container call names, or gives nil if the call is void.
func (c *container) operation(name string, role model.Role) *operation {
	if c.retired {
		return nil
	}
	op := c.latest
	if c.latestName != name {
		op = c.module.operations[name]
		c.latest, c.latestName = op, name
	}
	if op == nil || op.Role != role {
		c.module.fault(FaultIllegalInputArgs, "it has no operation %q for this call", name)
		return nil
	}
	return op
}
