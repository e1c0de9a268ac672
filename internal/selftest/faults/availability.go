package faults

import (
	"slices"
	"strings"
	"sync"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

var _ = seed(probed,
	fault("P3-11.2-01 P3-11.3-08 P3-10.2-02 P3-11.4-01", "prefers the greatest rank", availabilityWires(func(w *model.Wire) { w.Rank = 1000 - w.Rank })),
	fault("P3-11.3-02 P3-11.3-04", "multicasts on every wire", availabilityWires(func(w *model.Wire) { w.AllEventsMulticasted = true })),
	fault("P3-11.3-03 P3-11.3-05", "ignores allEventsMulticasted", availabilityWires(func(w *model.Wire) { w.AllEventsMulticasted = false })),
	fault("P3-11.3-01 P3-11.3-07 P3-15-03", "keeps one wire for each provided service", misreads(func(p *model.Project) {
		seen := map[*model.Service]bool{}
		p.Wires = slices.DeleteFunc(p.Wires, func(w *model.Wire) bool {
			again := seen[w.Service] && !availabilityControl(w.Reference.Name)
			seen[w.Service] = true
			return again
		})
	})),
	fault("P3-10.2-01", "hands a provider's event to the receivers of that name in every component", func() wrapping {
		var hosts []func(from *host, operation string, inputs []model.Value)
		return tampering(func(h *host) tamper {
			var code reference.Module
			hosts = append(hosts, func(from *host, operation string, inputs []model.Value) {
				if code != nil && from.module.Component != h.module.Component && slices.ContainsFunc(h.module.Instance.Type.Operations, func(op *model.ModuleOperation) bool {
					return op.Name == operation && op.Role == model.EventReceived
				}) {
					code.Handle(h.Container, reference.Event{Operation: operation, Inputs: inputs, Timestamp: h.config.Clock.Now()})
				}
			})
			return tamper{
				context: func(fresh func() reference.Module) reference.Module { code = fresh(); return code },
				send: func(operation string, inputs []model.Value) {
					h.Send(operation, inputs...)
					if !h.provides(operation) {
						return
					}
					for _, deliver := range hosts {
						deliver(h, operation, inputs)
					}
				},
			}
		})()
	}),
	fault("P3-10-01 P3-10.3-03 P3-10.3-04 P3-10.3-05 P3-10.3-06 P3-11.3-09 P3-11.3-11 P3-11.3-12 P3-11.3-13 P3-11.3-14 P3-11.3-16 P4-11.4.1-02 P4-11.4.2-02 P6-6.3-15",
		"never withdraws a service", availabilityCalls(availabilityTamper{set: func(c reference.Container, service string, available bool) reference.Status {
			if !available {
				return reference.OK
			}
			return c.SetServiceAvailability(service, true)
		}})),
	fault("P4-11.4.1-03 P4-11.4.2-03", "accepts any service ID", availabilityCalls(availabilityTamper{
		set: func(c reference.Container, service string, available bool) reference.Status {
			c.SetServiceAvailability(service, available)
			return reference.OK
		},
		get: func(c reference.Container, name string) (bool, reference.Status) {
			available, _ := c.GetServiceAvailability(name)
			return available, reference.OK
		},
	})),
	fault("P6-6.3-12", "reports every reference as available", availabilityCalls(availabilityTamper{
		get: func(c reference.Container, name string) (bool, reference.Status) {
			_, status := c.GetServiceAvailability(name)
			return true, status
		},
	})),
	fault("P3-10.3-01 P3-10.3-02", "takes a fatal error for a plain one", availabilityCalls(availabilityTamper{mild: true})),
	fault("P3-10-02", "withdraws a component's services when it loses a provider", entries(func(h *host, e *reference.AvailabilityChanged) bool {
		if !e.Available && !availabilityControl(e.Reference) {
			availabilitySetAll(h, false)
		}
		return true
	})),
	fault("P3-10.1-01", "makes services available at START", entries(func(h *host, e *reference.Lifecycle) bool {
		if *e == reference.Start && h.module.Instance.Type.IsSupervisionModule {
			availabilitySetAll(h, true)
		}
		return true
	})),
	fault("P3-10.1-02 P3-10.3-08 P4-10.3.1-02", "notifies no change of availability",
		entries(func(_ *host, e *reference.AvailabilityChanged) bool { return availabilityControl(e.Reference) })),
	fault("P3-10.3-07 P4-10.3.2-02", "notifies no change of provider", entries(func(*host, *reference.ProviderChanged) bool { return false })),
	fault("P3-11.3-15", "drops a response that is sent after its request's entry point", tampering(func(h *host) tamper {
		var serving bool
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) { serving = true; call(e); serving = false },
			respond: func(operation string, id uint32, outputs []model.Value) reference.Status {
				if !serving {
					return reference.OK
				}
				return h.Respond(operation, id, outputs...)
			},
		}
	})),
	fault("P3-11.3-10 P3-11.4-03", "shares one copy of a datum among its providers", func() wrapping {
		var mu sync.Mutex
		latest := map[string]model.Value{}
		return tampering(func(h *host) tamper {
			return tamper{
				getWrite: func(operation string, handle *reference.DataHandle) reference.Status {
					status := h.GetWriteAccess(operation, handle)
					mu.Lock()
					defer mu.Unlock()
					if value, ok := latest[operation]; ok && status == reference.OK {
						*handle.Data = value
					}
					return status
				},
				publishWrite: func(operation string, handle *reference.DataHandle) reference.Status {
					if handle != nil && handle.Data != nil {
						mu.Lock()
						latest[operation] = *handle.Data
						mu.Unlock()
					}
					return h.PublishWriteAccess(operation, handle)
				},
			}
		})()
	}),
	fault("P3-11.4-02", "loses a synchronous response for which the client had to wait", tampering(func(h *host) tamper {
		return tamper{requestSync: func(operation string, inputs []model.Value) ([]model.Value, reference.Status) {
			began := h.config.Clock.Now()
			outputs, status := h.RequestSync(operation, inputs...)
			if h.config.Clock.Now().After(began) {
				return nil, reference.NoResponse
			}
			return outputs, status
		}}
	})),
	fault("P3-11.3-17 P6-6.3-16 P6-6.1.2.1-30", "sends no data to other platforms", neverSends(ofMechanism(model.VersionedData))),
	fault("P6-6.3-14", "never times a peer out", configured(func(c *reference.Config) { c.PeerTimeout = 0 })),
	legal("counts the first provider as a change", tampering(func(*host) tamper {
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			call(e)
			if changed, ok := e.(reference.AvailabilityChanged); ok && changed.Available && !availabilityControl(changed.Reference) {
				call(reference.ProviderChanged{Reference: changed.Reference})
			}
		}}
	})).within("P3-10 P4-10.3"),
	legal("tells of the first provider before its availability", tampering(func(*host) tamper {
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			if changed, ok := e.(reference.AvailabilityChanged); ok && changed.Available && !availabilityControl(changed.Reference) {
				call(reference.ProviderChanged{Reference: changed.Reference})
			}
			call(e)
		}}
	})).within("P3-7.2-03 P3-10 P4-10.3"),
	legal("toggles the availability at a switch of provider", tampering(func(*host) tamper {
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			if changed, ok := e.(reference.ProviderChanged); ok {
				call(reference.AvailabilityChanged{Reference: changed.Reference})
				call(reference.AvailabilityChanged{Reference: changed.Reference, Available: true})
			}
			call(e)
		}}
	})).within("P3-10 P4-10.3"),
	fault("P3-10.3-05 P3-10.3-06", "stays with a remote provider that withdraws its service", func() wrapping {
		offered := map[model.EUID]bool{}
		return reads(func(p *packet) {
			if content := p.content(); content.Type == eli.AvailabilityStatus {
				for i, s := range content.Services {
					control := slices.ContainsFunc(p.Project.Wires, func(w *model.Wire) bool {
						return w.Service.EUID == s.EUID && availabilityControl(w.Reference.Name)
					})
					offered[s.EUID] = s.Available || offered[s.EUID] && !control
					content.Services[i].Available = offered[s.EUID]
				}
				*p = p.saying(content)
			}
		})()
	}),
	fault("P6-6.3-13", "ignores DOWN", ignores(func(p packet) bool { return p.isStatus(false) })),
	fault("P6-6.1.2.1-28", "takes any state but 0 for AVAILABLE", reads(func(p *packet) {
		if m := p.message(); m.Domain == eli.Management && m.ID == uint32(eli.AvailabilityStatus) {
			for at := eli.HeaderSize + 8; at+4 <= len(p.data); at += 8 {
				p.setWord(at, min(p.word(at), 1))
			}
		}
	})),
	fault("P6-6.1.2.1-29", "takes an unlisted service to be unavailable", reads(func(p *packet) {
		content := p.content()
		if content.Type != eli.AvailabilityStatus {
			return
		}
		for _, w := range p.Project.Wires {
			listed := slices.ContainsFunc(content.Services, func(s eli.ServiceState) bool { return s.EUID == w.Service.EUID })
			if !listed && w.Service.HasEUID && !availabilityControl(w.Reference.Name) {
				content.Services = append(content.Services, eli.ServiceState{EUID: w.Service.EUID})
			}
		}
		*p = p.saying(content)
	})),
)

func availabilityControl(name string) bool { return strings.HasPrefix(name, protocol.ReferencePrefix) }

func availabilitySetAll(h *host, available bool) {
	for _, service := range h.module.Component.Services {
		h.SetServiceAvailability(service.Port.Name, available)
	}
}

// availabilityWires changes every wire but those of the control service.
func availabilityWires(change func(w *model.Wire)) wrapper {
	return misreads(func(p *model.Project) {
		for _, w := range p.Wires {
			if !availabilityControl(w.Reference.Name) {
				change(w)
			}
		}
	})
}

// availabilityTamper replaces the calls that bear on availability. A field that is nil changes nothing.
type availabilityTamper struct {
	reference.Container
	set  func(c reference.Container, service string, available bool) reference.Status
	get  func(c reference.Container, name string) (bool, reference.Status)
	mild bool // raise_fatal_error acts as raise_error
}

func availabilityCalls(change availabilityTamper) wrapper {
	return tampering(func(*host) tamper {
		return tamper{container: func(c reference.Container) reference.Container {
			changed := change
			changed.Container = c
			return changed
		}}
	})
}

func (c availabilityTamper) SetServiceAvailability(service string, available bool) reference.Status {
	if c.set == nil {
		return c.Container.SetServiceAvailability(service, available)
	}
	return c.set(c.Container, service, available)
}

func (c availabilityTamper) GetServiceAvailability(name string) (bool, reference.Status) {
	if c.get == nil {
		return c.Container.GetServiceAvailability(name)
	}
	return c.get(c.Container, name)
}

func (c availabilityTamper) Log(level reference.LogLevel, text string) {
	if c.mild {
		level = min(level, reference.LogError)
	}
	c.Container.Log(level, text)
}
