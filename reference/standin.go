package reference

import "ecoaconf/reference/model"

// StandIn makes the code of a module that has none. It answers each request with default values,
// and publishes nothing. As a supervisor it initializes and starts its instances, and only then
// makes its services available, so that no request arrives before its server runs.
func StandIn(m *model.Module) Module {
	return ModuleFunc(func(c Container, entry Entry) {
		switch entry := entry.(type) {
		case Lifecycle:
			if entry == Start && m.Instance.Type.IsSupervisionModule {
				startComponent(c, m)
			}
		case Request:
			for _, op := range m.Instance.Type.Operations {
				if op.Name == entry.Operation {
					c.Respond(op.Name, entry.ID, defaultValues(op.Outputs)...)
				}
			}
		}
	})
}

// awaitTransition is a command for stand-ins alone: it returns when the instance has no transition
// pending. Notifications would not do, as they may be switched off or overflow. Being a command,
// it also passes through a Container that wraps the platform's.
const awaitTransition Lifecycle = 0xA5

func (c *container) await(m *module) {
	if m.pending > 0 && m.awaitedBy == nil {
		m.awaitedBy = c
		for c.block(); m.awaitedBy == c; {
			c.wakeUp.Wait()
		}
	}
}

// startComponent goes on without an instance that fails.
func startComponent(c Container, supervisor *model.Module) {
	for _, command := range []Lifecycle{Initialize, awaitTransition, Start, awaitTransition} {
		for _, m := range supervisor.Component.Modules {
			if name := m.Instance.Name; m != supervisor && (command != Start || c.LifecycleState(name) == Ready) {
				c.Command(name, command)
			}
		}
	}
	for _, s := range supervisor.Component.Services {
		c.SetServiceAvailability(s.Port.Name, true)
	}
}
