package reference

import (
	"slices"

	"ecoaconf/reference/model"
)

// recovery is a recovery action that has been accepted (Part 4 11.8).
type recovery struct {
	action     Recovery
	target     model.Asset
	by         *container
	scope      []*module
	deployment *model.Deployment // for ChangeDeployment
}

func (c *container) RecoveryAction(action Recovery, assetID uint32, assetType model.AssetType) Status {
	c.lock()
	defer c.unlock()
	p := c.platform
	if c.retired || !c.module.isFaultHandler() {
		return OperationNotAvailable
	}
	i := slices.IndexFunc(p.assets(), func(a model.Asset) bool { return a.ID == assetID && a.Type == assetType })
	if i < 0 {
		return InvalidIdentifier
	}
	r := recovery{action: action, target: p.assets()[i], by: c}
	switch {
	case !p.plan(&r):
		return OperationNotAvailable
	case slices.ContainsFunc(p.recoveries, func(other recovery) bool { return other.target == r.target }):
		return OperationAlreadyPending
	}
	p.recoveries = append(p.recoveries, r)
	if !c.inEntry {
		c.recoverSoon()
	}
	return OK
}

// plan works out what a recovery acts on, and reports whether this platform can carry it out.
func (p *Platform) plan(r *recovery) bool {
	kind, name := r.target.Type, r.target.Name
	switch {
	case r.action < ChangeDeployment:
		var here bool
		r.scope, here = p.scopeOf(kind, name)
		return here
	case r.action > ChangeDeployment:
	case kind == model.PlatformAsset && name == p.self.Name:
		r.deployment = p.deployment
	case kind == model.DeploymentAsset:
		all := p.config.Project.Deployments
		r.deployment = all[slices.IndexFunc(all, func(d *model.Deployment) bool { return d.Name == name })]
	}
	return r.deployment != nil
}

// scopeOf gives the modules of an asset, if it is one of this platform that can be shut down.
func (p *Platform) scopeOf(kind model.AssetType, name string) (scope []*module, here bool) {
	var within func(*module, *model.ProtectionDomain) bool
	switch kind {
	case model.ComponentAsset:
		within = func(m *module, _ *model.ProtectionDomain) bool { return m.component.name() == name }
	case model.ProtectionDomainAsset:
		within = func(_ *module, d *model.ProtectionDomain) bool { return d != nil && d.Name == name }
		here = slices.ContainsFunc(p.deployment.ProtectionDomains, func(d *model.ProtectionDomain) bool {
			return d.Name == name && d.Node.Platform == p.self
		})
	case model.NodeAsset:
		within = func(_ *module, d *model.ProtectionDomain) bool { return d != nil && d.Node.Name == name }
		here = slices.ContainsFunc(p.self.Nodes, func(n *model.Node) bool { return n.Name == name })
	case model.PlatformAsset:
		return p.modules, name == p.self.Name
	default:
		return nil, false
	}
	for _, m := range p.modules {
		var domain *model.ProtectionDomain
		if placement := p.deployment.Placements[m.declared]; placement != nil {
			domain = placement.Domain
		}
		if within(m, domain) {
			scope = append(scope, m)
		}
	}
	return scope, here || len(scope) > 0
}

// recoverSoon is for actions that no return from an entry point will set off.
func (c *container) recoverSoon() {
	if slices.ContainsFunc(c.platform.recoveries, c.ordered) {
		c.platform.after(0, c.recoverNow)
	}
}

func (c *container) ordered(r recovery) bool { return r.by == c }

// recoverNow carries out the actions that c has ordered, the oldest first.
// A change of deployment cancels all that come after it.
func (c *container) recoverNow() {
	p := c.platform
	for len(p.recoveries) > 0 {
		i := slices.IndexFunc(p.recoveries, c.ordered)
		if i < 0 {
			return
		}
		r := p.recoveries[i]
		p.recoveries = slices.Delete(p.recoveries, i, i+1)
		p.carryOut(r)
	}
}

func (p *Platform) carryOut(r recovery) {
	p.faultLog.printf("%s orders %v of %s", r.by.module.name(), r.action, r.target.Label)
	if r.action == ChangeDeployment {
		p.load(r.deployment)
		return
	}
	p.endDomains(r.target.Type, r.target.Name)
	p.shutDown(r.scope)
	if r.action == RecoveryShutdown {
		return
	}
	for _, m := range r.scope {
		if r.action == ColdRestart {
			m.zeroWarm()
		} else {
			m.restoreWarm()
		}
	}
	boot(r.scope)
}
