package reference

import (
	"cmp"
	"slices"

	"ecoaconf/reference/model"
)

// assembly is this platform's share of one deployment, with every route worked out beforehand.
// Loading a deployment replaces it whole.
type assembly struct {
	deployment *model.Deployment
	components []*component
	modules    []*module // of all components
	handlers   []*handler
	peers      []*peer
	peerNamed  map[string]*peer
	services   map[model.EUID]*service // those provided here, and those required from a peer
	routes     map[model.EUID]*route   // of the wires between this platform and another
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
		a.addModules(c)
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

func (a *assembly) addModules(c *component) {
	a.modules = append(a.modules, c.modules...)
	for _, m := range c.modules {
		if m.isFaultHandler() {
			a.handlers = append(a.handlers, newHandler(m))
		}
	}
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
