package reference

import "ecoaconf/reference/model"

func (c *container) Property(name string) model.Value {
	c.platform.mu.Lock()
	defer c.platform.mu.Unlock()
	m := c.module
	if value, given := m.declared.Properties[name]; given {
		return value.Clone()
	}
	for _, field := range m.declared.Instance.Type.Properties {
		if field.Name == name {
			return field.Type.Default()
		}
	}
	if !c.retired {
		m.fault(FaultIllegalInputArgs, "it has no property %q", name)
	}
	return model.Value{}
}
