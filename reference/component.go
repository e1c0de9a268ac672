package reference

import (
	"cmp"
	"math"
	"slices"

	"ecoaconf/reference/model"
)

// component is a component instance that runs here.
type component struct {
	declared   *model.Component
	externals  map[string]external
	modules    []*module
	supervisor *module
	instances  map[string]*module
	services   []*service
	references []*required
}

// port is what a provided and a required service share: the way into their component.
type port struct {
	declared   *model.Port
	operations []portOperation // in the order of the service definition
}

type portOperation struct {
	links  []*link  // those that have this operation as a source
	latest *version // last published by a provider, or last shown to a requirer's readers
	rates  *rates   // nil unless the provider declares one
}

// link is an operation link inside a component (Part 3 12).
type link struct {
	targets []target
	writers []*operation
	passing bool // links that join ports to ports can form a loop
}

// target is a module's inlet, or operation index of a service or of a reference.
type target struct {
	inlet     *inlet
	service   *service
	reference *required
	index     int
}

func (p *Platform) newComponent(declared *model.Component, d *model.Deployment) *component {
	c := &component{declared: declared, externals: map[string]external{}, instances: map[string]*module{}}
	for _, instance := range declared.Modules {
		m := p.newModule(c, instance)
		m.notifications = inlet{size: cmp.Or(d.NotificationMaxNumber[p.self], math.MaxInt)}
		c.modules, c.instances[instance.Instance.Name] = append(c.modules, m), m
		if c.supervisor == nil && instance.Instance.Type.IsSupervisionModule {
			c.supervisor = m
		}
	}
	for _, s := range declared.Services {
		provided := &service{platform: p, port: newPort(s.Port), provided: s}
		provided.watchRates(declared)
		c.services = append(c.services, provided)
	}
	for _, r := range declared.Type.References {
		c.references = append(c.references, &required{component: c, port: newPort(r)})
	}
	for _, l := range declared.Implementation.Links {
		c.addLink(l)
	}
	return c
}

func (c *component) addLink(declared *model.Link) {
	l := &link{}
	for _, end := range declared.Targets {
		t := c.portEnd(end)
		if op := c.moduleEnd(end); op != nil {
			t.inlet = &inlet{operation: op, activating: end.Activating, size: end.FifoSize, bufferSize: end.RequestBufferSize}
			if op.Role != model.RequestReceived {
				t.inlet.handlingTime = c.handlingTime(declared.Sources)
			}
		}
		l.targets = append(l.targets, t)
	}
	for _, end := range declared.Sources {
		var links *[]*link
		switch op, t := c.moduleEnd(end), c.portEnd(end); {
		case end.External != "":
			c.addExternal(end.External, l, declared)
			continue
		case op != nil && end.Instance.Kind == model.TriggerInstance:
			op.module.trigger.periods = append(op.module.trigger.periods, &period{length: end.Period, links: []*link{l}})
			continue
		case op != nil:
			links = &op.links
			if len(op.links) == 0 {
				op.responses.activating = end.Activating
				op.responses.handlingTime = c.handlingTime(declared.Targets)
			}
			if op.Role == model.DataWritten {
				l.writers = append(l.writers, op)
			}
		case t.service != nil:
			links = &t.service.operations[t.index].links
		case t.reference != nil:
			links = &t.reference.operations[t.index].links
		default:
			continue
		}
		*links = append(*links, l)
	}
}

func (c *component) moduleEnd(end *model.LinkEnd) *operation {
	if end.Instance == nil || end.Operation == nil {
		return nil
	}
	return c.instances[end.Instance.Name].operations[end.Operation.Name]
}

func (c *component) portEnd(end *model.LinkEnd) target {
	switch {
	case end.Service != nil:
		return target{service: c.service(end.Service.Name), index: slices.Index(end.Service.Definition.Operations, end.ServiceOperation)}
	case end.Reference != nil:
		return target{reference: c.reference(end.Reference.Name), index: slices.Index(end.Reference.Definition.Operations, end.ServiceOperation)}
	default:
		return target{}
	}
}

func (c *component) service(name string) *service {
	for _, s := range c.services {
		if s.declared.Name == name {
			return s
		}
	}
	return nil
}

func (c *component) reference(name string) *required {
	for _, r := range c.references {
		if r.declared.Name == name {
			return r
		}
	}
	return nil
}

// eachTarget visits the targets of links, leaving out a link that the operation has already passed.
func eachTarget(links []*link, visit func(*target)) {
	for _, l := range links {
		if l.passing {
			continue
		}
		l.passing = true
		for i := range l.targets {
			visit(&l.targets[i])
		}
		l.passing = false
	}
}
