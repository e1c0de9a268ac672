package reference

import (
	"bytes"

	"ecoaconf/reference/internal/store"
)

func (c *container) WarmStartContext() *[]byte {
	c.platform.mu.Lock()
	defer c.platform.mu.Unlock()
	if c.retired {
		return new([]byte)
	}
	return c.liveWarm()
}

func (c *container) SaveWarmStartContext() {
	p, m := c.platform, c.module
	p.mu.Lock()
	defer p.mu.Unlock()
	if c.retired {
		return
	}
	context, saved := bytes.Clone(*c.liveWarm()), m.savedWarm()
	saved.Lock()
	if err := p.write(saved, context); err != nil && !c.retired {
		m.storageFault("the warm start context was not saved", err)
	}
}

// liveWarm never passes a context from one container to the next, since the goroutine of a
// retired one may still be changing it.
func (c *container) liveWarm() *[]byte {
	s := &c.module.stored
	if s.warm == nil || s.owner != c {
		saved := c.module.savedWarm()
		saved.Lock()
		defer saved.Unlock()
		context, _ := saved.Get()
		s.warm, s.owner = new(bytes.Clone(context)), c
	}
	return s.warm
}

func (m *module) savedWarm() *store.Cell { return m.platform.stored.warm[m.declared] }

// restoreWarm makes the last saved context the live one (Part 3 8.4).
func (m *module) restoreWarm() { m.stored.warm, m.stored.owner = nil, nil }

// zeroWarm zeroes the saved context and the live one.
func (m *module) zeroWarm() {
	m.restoreWarm()
	saved := m.savedWarm()
	saved.Lock()
	err := saved.Clear()
	saved.Unlock()
	if err != nil {
		m.storageFault("the saved warm start context was not zeroed", err)
	}
}

// powerUp gives a module the context that it has when the platform starts.
func (m *module) powerUp() {
	if m.platform.config.WarmStart {
		m.restoreWarm()
	} else {
		m.zeroWarm()
	}
}
