package reference

import (
	"slices"

	"ecoaconf/reference/model"
)

// Host is what the platform's Container also offers to a Module that runs its code elsewhere,
// such as in a process.
type Host interface {
	// Domain gives the present life of the module's protection domain. It is nil once the module
	// has been forced IDLE.
	Domain() *Domain
	// Report raises an infrastructure error about the module's component, from any goroutine.
	Report(kind ErrorType, cause string)
}

// Domain is one life of a protection domain. It ends when the domain fails, or when the domain,
// its node or its platform is shut down or restarted.
type Domain struct {
	platform *Platform
	declared *model.ProtectionDomain
	ended    chan struct{}
}

// Name is the protection domain's name in the deployment.
func (d *Domain) Name() string { return d.declared.Name }

// Ended is closed when this life is over, and whatever runs its code should be destroyed.
func (d *Domain) Ended() <-chan struct{} { return d.ended }

// Fail ends this life, unless it is over: the domain's modules go IDLE as after a fatal error,
// and the Fault Handlers are told.
func (d *Domain) Fail(kind ErrorType, cause string) {
	p := d.platform
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.domains[d.declared] != d {
		return
	}
	p.fault(d, kind, "%s", cause)
	scope, _ := p.scopeOf(model.ProtectionDomainAsset, d.Name())
	survives := func(h *handler) bool { return !slices.Contains(scope, h.module) }
	if len(p.handlers) > 0 && !slices.ContainsFunc(p.handlers, survives) {
		p.shutDownAll()
		return
	}
	for _, m := range scope {
		if m.trigger == nil && (m.state != Idle || m.pending > 0) && m != m.component.supervisor {
			m.component.notify(ModuleError{Instance: m.declared.Instance.Name, Fatal: true})
		}
	}
	p.endDomains(model.ProtectionDomainAsset, d.Name())
	p.shutDown(scope)
}

func (d *Domain) name() string     { return d.Name() }
func (d *Domain) asset() assetName { return assetName{model.ProtectionDomainAsset, d.Name()} }

func (c *container) Domain() *Domain {
	p := c.platform
	p.mu.Lock()
	defer p.mu.Unlock()
	placement := p.deployment.Placements[c.module.declared]
	if c.retired || placement == nil {
		return nil
	}
	if p.domains[placement.Domain] == nil {
		p.domains[placement.Domain] = &Domain{p, placement.Domain, make(chan struct{})}
	}
	return p.domains[placement.Domain]
}

func (c *container) Report(kind ErrorType, cause string) {
	c.lock()
	defer c.unlock()
	if !c.retired {
		c.module.fault(kind, "%s", cause)
	}
}

// endDomains ends the protection domains within an asset of this platform.
func (p *Platform) endDomains(kind model.AssetType, name string) {
	for declared, d := range p.domains {
		if kind == model.PlatformAsset || kind == model.NodeAsset && declared.Node.Name == name ||
			kind == model.ProtectionDomainAsset && declared.Name == name {
			delete(p.domains, declared)
			close(d.ended)
		}
	}
}

func (p *Platform) shutDownAll() {
	p.endDomains(model.PlatformAsset, p.self.Name)
	p.shutDown(p.modules)
}
