package faults

import (
	"slices"
	"sync/atomic"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// These carry a recovery action out, but on too little, on too much, or in the wrong way.
var _ = seed(probed,
	fault("P4-11.8-07 P4-11.8-08", "shuts down only the first component of a protection domain", recoveryNarrowed(model.ProtectionDomainAsset, reference.RecoveryShutdown)),
	fault("P4-11.8-13", "shuts down only the first protection domain of a node", recoveryNarrowed(model.NodeAsset, reference.RecoveryShutdown)),
	fault("P4-11.8-15", "shuts down only the first node of a platform", recoveryNarrowed(model.PlatformAsset, reference.RecoveryShutdown)),
	fault("P4-11.8-11", "restarts only the first component of a protection domain", recoveryNarrowed(model.ProtectionDomainAsset, reference.ColdRestart, reference.WarmRestart)),
	fault("P4-11.8-14", "restarts only the first protection domain of a node", recoveryNarrowed(model.NodeAsset, reference.ColdRestart, reference.WarmRestart)),
	fault("P4-11.8-16", "restarts only the first node of a platform", recoveryNarrowed(model.PlatformAsset, reference.ColdRestart, reference.WarmRestart)),
	fault("P4-11.8-03 P3-8.3.2.2-08", "calls the SHUTDOWN entry points of a component that it shuts down", recoveryPolite(model.ComponentAsset)),
	fault("P4-11.8-08", "calls the SHUTDOWN entry points of a protection domain that it shuts down", recoveryPolite(model.ProtectionDomainAsset)),
	fault("P4-11.8-02 P4-11.8-07 P4-11.8-13", "shows the services of what it has shut down as available", recoveryStillOffered),
	fault("P4-11.8-03", "restarts a component that it should shut down", recoveryTakes(reference.RecoveryShutdown, reference.ColdRestart)),

	legal("offers recovery actions on components alone", lifecycleWrapping(func(_ *host, c *lifecycleContainer) {
		c.recovery = func(action reference.Recovery, id uint32, kind model.AssetType) reference.Status {
			if kind != model.ComponentAsset {
				return reference.OperationNotAvailable
			}
			return c.Container.RecoveryAction(action, id, kind)
		}
	})).within("P4-11.8 P3-8.4"),
	legal("notifies the state of a module before its fatal error", tampering(func(*host) tamper {
		running, told := map[string]bool{}, map[string]bool{}
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			switch n := e.(type) {
			case reference.Lifecycle:
				clear(running)
				clear(told)
			case reference.ModuleError:
				if told[n.Instance] = n.Fatal && running[n.Instance]; told[n.Instance] {
					call(reference.LifecycleNotification{Instance: n.Instance, Previous: reference.Running, New: reference.Idle})
				}
			case reference.LifecycleNotification:
				if running[n.Instance] = n.New == reference.Running; told[n.Instance] {
					told[n.Instance] = false
					return
				}
			}
			call(e)
		}}
	})).within("P3-7.2-03 P3-8.3.2.1 P4-10.4"),
	legal("calls the SHUTDOWN entry point of a module that raises a fatal error", tampering(func(*host) tamper {
		var code reference.Module
		return tamper{
			context: func(fresh func() reference.Module) reference.Module { code = fresh(); return code },
			container: func(c reference.Container) reference.Container {
				return &lifecycleContainer{Container: c, log: func(level reference.LogLevel, text string) {
					if level == reference.LogFatal {
						code.Handle(c, reference.Shutdown)
					}
					c.Log(level, text)
				}}
			},
		}
	})).within("P3-8.1-05 P3-8.3.2.1 P4-10.4 P4-11.5-01 P4-11.5-02"),
)

// coveredBy gives the modules of an asset, each with the names of its component, protection domain,
// node and platform, in the order of the asset types.
func coveredBy(h *host, id uint32, kind model.AssetType) (modules []*model.Module, names [][]string) {
	p := h.config.Project
	i := slices.IndexFunc(p.Assets(), func(a model.Asset) bool { return a.ID == id && a.Type == kind })
	if i < 0 || kind > model.PlatformAsset {
		return nil, nil
	}
	name := p.Assets()[i].Name
	for _, domain := range p.Deployment.ProtectionDomains {
		for _, m := range domain.Modules {
			if within := []string{m.Component.Name, domain.Name, domain.Node.Name, domain.Node.Platform.Name}; within[kind] == name {
				modules, names = append(modules, m), append(names, within)
			}
		}
	}
	return modules, names
}

// recoveryNarrowed aims the actions on one type of asset at the asset's first part.
func recoveryNarrowed(kind model.AssetType, actions ...reference.Recovery) wrapper {
	return lifecycleWrapping(func(h *host, c *lifecycleContainer) {
		c.recovery = func(action reference.Recovery, id uint32, asked model.AssetType) reference.Status {
			if _, names := coveredBy(h, id, asked); asked == kind && len(names) > 0 && slices.Contains(actions, action) {
				for _, part := range h.config.Project.Assets() {
					if part.Type == kind-1 && part.Name == names[0][part.Type] {
						return c.Container.RecoveryAction(action, part.ID, part.Type)
					}
				}
			}
			return c.Container.RecoveryAction(action, id, asked)
		}
	})
}

// recoveryStillOffered has requirers find every service available once a shutdown has been ordered.
func recoveryStillOffered() wrapping {
	var ordered atomic.Bool
	return both(
		recoveryOrders(func(action reference.Recovery, order recoveryOrder) reference.Status {
			if action == reference.RecoveryShutdown {
				ordered.Store(true)
			}
			return order(action)
		}),
		availabilityCalls(availabilityTamper{get: func(c reference.Container, name string) (bool, reference.Status) {
			available, status := c.GetServiceAvailability(name)
			return available || ordered.Load(), status
		}}),
	)()
}

// recoveryPolite calls the SHUTDOWN entry points before it shuts down one type of asset.
func recoveryPolite(kind model.AssetType) wrapper {
	return func() wrapping {
		shutdown := map[*model.Module]func(){}
		return tampering(func(h *host) tamper {
			var code reference.Module
			shutdown[h.module] = func() {
				if code != nil {
					code.Handle(h.Container, reference.Shutdown)
				}
			}
			return tamper{
				context: func(fresh func() reference.Module) reference.Module { code = fresh(); return code },
				container: func(c reference.Container) reference.Container {
					return &lifecycleContainer{Container: c, recovery: func(action reference.Recovery, id uint32, asked model.AssetType) reference.Status {
						if modules, _ := coveredBy(h, id, asked); asked == kind && action == reference.RecoveryShutdown {
							for _, m := range modules {
								if call := shutdown[m]; call != nil {
									call()
								}
							}
						}
						return c.RecoveryAction(action, id, asked)
					}}
				},
			}
		})()
	}
}
