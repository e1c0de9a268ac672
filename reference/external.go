package reference

import (
	"fmt"

	"ecoaconf/reference/model"
)

// external is one operation of a driver component's external interface (Part 4 12).
type external struct {
	links      []*link
	signatures [][]model.Field // it declares none itself, so its values must suit each receiver
}

func (c *component) addExternal(name string, l *link, declared *model.Link) {
	e := c.externals[name]
	e.links = append(e.links, l)
	for _, end := range declared.Targets {
		if end.Operation != nil {
			e.signatures = append(e.signatures, end.Operation.Inputs)
		} else if end.ServiceOperation != nil {
			e.signatures = append(e.signatures, end.ServiceOperation.Inputs)
		}
	}
	c.externals[name] = e
}

// External posts an event through the external interface of a driver component (Part 4 12).
// As with any event, a receiver that is not RUNNING loses it and the sender is not told.
func (p *Platform) External(component, operation string, inputs ...model.Value) error {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.phase != phaseUp {
		return errDown
	}
	for _, c := range p.components {
		if c.declared.Name == component {
			return p.postExternal(c, operation, inputs)
		}
	}
	return fmt.Errorf("no component %q runs on %s", component, p.self.Name)
}

// External outlasts a restart of the module, since the interface belongs to the component.
func (c *container) External(operation string, inputs ...model.Value) {
	c.lock()
	defer c.unlock()
	if c.platform.phase != phaseUp {
		return
	}
	if err := c.platform.postExternal(c.module.component, operation, inputs); err != nil {
		c.module.fault(FaultIllegalInputArgs, "%v", err)
	}
}

func (p *Platform) postExternal(c *component, operation string, inputs []model.Value) error {
	e, ok := c.externals[operation]
	if !ok {
		return fmt.Errorf("%s has no external operation %q", c.declared.Name, operation)
	}
	for _, fields := range e.signatures {
		if err := model.CheckParameters(fields, inputs); err != nil {
			return fmt.Errorf("%s: %w", operation, err)
		}
	}
	p.passEvent(e.links, inputs, p.now())
	return nil
}
