package reference

import (
	"cmp"
	"math"
	"slices"

	"ecoaconf/reference/model"
)

// assembly is this platform's share of one deployment, with every route worked out beforehand.
// Loading a deployment replaces it whole.
type assembly struct {
	deployment *model.Deployment
	components []*component
	peers      []*peer
	peerNamed  map[string]*peer
	services   map[model.EUID]*service // those provided here, and those required from a peer
	routes     map[model.EUID]*route   // of the wires between this platform and another
}

// component is a component instance that runs here.
type component struct {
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

// wire is a service link with at least one end here (Part 3 11).
type wire struct {
	*model.Wire
	service   *service
	reference *required // nil when the requirer is on the peer
	peer      *peer     // nil when both ends are here
	routes    []route   // in the order of the service definition
}

// route is one operation on one wire.
type route struct {
	*model.WireOperation
	wire   *wire
	index  int
	latest *version // the requirer's copy of this provider's data
}

func newPort(declared *model.Port) port {
	return port{declared, make([]portOperation, len(declared.Definition.Operations))}
}

func (p *Platform) assemble(d *model.Deployment) *assembly {
	project := p.config.Project
	a := &assembly{
		deployment: d,
		peerNamed:  map[string]*peer{},
		services:   map[model.EUID]*service{},
		routes:     map[model.EUID]*route{},
	}
	for _, platform := range project.Platforms {
		if platform != p.self {
			other := &peer{platform: platform}
			a.peers = append(a.peers, other)
			a.peerNamed[platform.Name] = other
		}
	}
	local := map[*model.Component]*component{}
	services := map[*model.Service]*service{}
	for _, declared := range project.Components {
		if d.PlatformOf(declared) != p.self {
			continue
		}
		c := p.newComponent(declared, d)
		a.components, local[declared] = append(a.components, c), c
		for _, s := range c.services {
			services[s.provided] = s
			a.addService(s)
		}
	}
	byRank := slices.Clone(project.Wires)
	slices.SortStableFunc(byRank, func(v, w *model.Wire) int { return cmp.Compare(v.Rank, w.Rank) })
	for _, declared := range byRank {
		w := &wire{Wire: declared, service: services[declared.Service]}
		requirer, provider := local[declared.Requirer], local[declared.Service.Component]
		switch {
		case requirer == nil && provider == nil:
			continue
		case requirer == nil:
			w.peer = a.hostOf(declared.Requirer)
		case provider == nil:
			w.peer = a.hostOf(declared.Service.Component)
		}
		if w.peer == nil && (requirer == nil || provider == nil) {
			continue // the other end is not deployed
		}
		if w.service == nil {
			w.service = &service{platform: p, provided: declared.Service, host: w.peer}
			services[declared.Service] = w.service
			w.peer.provides = append(w.peer.provides, w.service)
			a.addService(w.service)
		}
		if requirer != nil {
			w.reference = requirer.reference(declared.Reference.Name)
		}
		a.addWire(w)
	}
	return a
}

func (a *assembly) hostOf(c *model.Component) *peer {
	if platform := a.deployment.PlatformOf(c); platform != nil {
		return a.peerNamed[platform.Name]
	}
	return nil
}

func (a *assembly) addService(s *service) {
	if s.provided.HasEUID {
		a.services[s.provided.EUID] = s
	}
}

func (a *assembly) addWire(w *wire) {
	s := w.service
	s.wires = append(s.wires, w)
	if w.reference != nil {
		w.reference.wires = append(w.reference.wires, w)
	} else if s.provided.HasEUID && !slices.Contains(s.audience, w.peer) {
		s.audience = append(s.audience, w.peer)
		w.peer.requires = append(w.peer.requires, s)
	}
	w.routes = make([]route, len(w.Operations))
	for i, op := range w.Operations {
		r := &w.routes[i]
		*r = route{WireOperation: op, wire: w, index: i}
		if w.peer == nil || !op.HasEUID {
			continue
		}
		a.routes[op.EUID] = r
		if r.pullableBy(w.peer) {
			w.peer.reads = append(w.peer.reads, r)
		}
	}
}

func (p *Platform) newComponent(declared *model.Component, d *model.Deployment) *component {
	c := &component{instances: map[string]*module{}}
	for _, instance := range declared.Modules {
		m := p.newModule(c, instance)
		m.notifications = inlet{size: cmp.Or(d.NotificationMaxNumber[p.self], math.MaxInt)}
		c.modules, c.instances[instance.Instance.Name] = append(c.modules, m), m
		if c.supervisor == nil && instance.Instance.Type.IsSupervisionModule {
			c.supervisor = m
		}
	}
	for _, s := range declared.Services {
		c.services = append(c.services, &service{platform: p, port: newPort(s.Port), provided: s})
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
		}
		l.targets = append(l.targets, t)
	}
	for _, end := range declared.Sources {
		var links *[]*link
		switch op, t := c.moduleEnd(end), c.portEnd(end); {
		case op != nil:
			links = &op.links
			if len(op.links) == 0 {
				op.responses.activating = end.Activating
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
func eachTarget(links []*link, visit func(target)) {
	for _, l := range links {
		if l.passing {
			continue
		}
		l.passing = true
		for _, t := range l.targets {
			visit(t)
		}
		l.passing = false
	}
}
