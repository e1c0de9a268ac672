package faults

import (
	"slices"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

func padded(m *eli.Message) { m.Payload = append(m.Payload, 0, 0, 0, 0) }

// says changes the content of the management messages of one type that the platform sends.
func says(kind eli.MessageType, change func(p packet, content *eli.ManagementPayload)) wrapper {
	return messagesOut(func(p packet) {
		if content := p.content(); content.Type == kind {
			change(p, &content)
			p = p.saying(content)
		}
		p.pass()
	})
}

// broadcasts sends some messages to every peer.
func broadcasts(when func(p packet) bool) wrapper {
	return messagesOut(func(p packet) {
		if !when(p) {
			p.pass()
			return
		}
		for _, peer := range p.peers() {
			p.next(peer, p.data)
		}
	})
}

func asksFor(kind eli.MessageType, all bool) func(p packet) bool {
	return func(p packet) bool { return p.is(kind) && (p.content().EUID == eli.All) == all }
}

// emptiesPulled sends data with no payload after a pull for all, or else after a pull for one.
func emptiesPulled(all bool) wrapper {
	return func() wrapping {
		empty := false
		return both(reads(func(p *packet) {
			if p.is(eli.VersionedDataPull) && (p.content().EUID == eli.All || operationOf(p.Project, p.content().EUID) != nil) {
				empty = (p.content().EUID == eli.All) == all
			}
		}), sendsChanged(func(p packet) bool { return empty && p.carries(model.VersionedData) }, func(m *eli.Message) { m.Payload = nil }))()
	}
}

// knowsLoading gives a wrapper the knowledge of whether the platform last said DOWN.
func knowsLoading(build func(loading *bool) wrapper) wrapper {
	return func() wrapping {
		loading := true
		return both(sends(func(p packet) {
			if p.is(eli.PlatformStatus) {
				loading = !p.content().Up
			}
		}), build(&loading))()
	}
}

// Faults in the management messages (Part 6 6.1.2.1).
var _ = seed(survey("Alpha"),
	fault("P6-6.1.2.1-01", "leaves the deployment ID out of its status", sendsChanged(ofType(eli.PlatformStatus), func(m *eli.Message) { m.Payload = m.Payload[:4] })),
	fault("P6-6.1.2.1-02", "reports deployment 0", says(eli.PlatformStatus, func(_ packet, c *eli.ManagementPayload) { c.EUID = 0 })),
	fault("P6-6.1.2.1-03 P6-6-01", "takes any status but 0 for UP", reads(func(p *packet) {
		if m := p.message(); m.Domain == eli.Management && m.ID == uint32(eli.PlatformStatus) && len(m.Payload) == 8 {
			p.setWord(eli.HeaderSize, min(p.word(eli.HeaderSize), 1))
		}
	})),
	fault("P6-6.1.2.1-03", "takes any status but 1 for DOWN", reads(func(p *packet) {
		if m := p.message(); m.Domain == eli.Management && m.ID == uint32(eli.PlatformStatus) && len(m.Payload) == 8 && p.word(eli.HeaderSize) != 1 {
			p.setWord(eli.HeaderSize, 0)
		}
	})),
	fault("P6-6.1.2.1-04", "pads its pulls", sendsChanged(ofType(eli.VersionedDataPull), padded)),
	fault("P6-6.1.2.1-05", "counts bytes in place of services", sends(func(p packet) {
		if p.is(eli.AvailabilityStatus) {
			p.setWord(eli.HeaderSize, 8*p.word(eli.HeaderSize))
		}
	})),
	fault("P6-6.1.2.1-06", "lists the services that it requires too", says(eli.AvailabilityStatus, func(p packet, c *eli.ManagementPayload) {
		for _, wire := range p.Project.Wires {
			if p.Project.Deployment.PlatformOf(wire.Service.Component).Name != p.Self {
				c.Services = append(c.Services, eli.ServiceState{EUID: wire.Service.EUID})
			}
		}
	})),
	fault("P6-6.1.2.1-07", "ignores an availability request for one service", ignores(asksFor(eli.AvailabilityStatusRequest, false))),
	fault("P6-6.1.2.1-07", "calls any single service available", messagesIn(func(p packet) {
		if !asksFor(eli.AvailabilityStatusRequest, false)(p) {
			p.pass()
			return
		}
		p.send(p.peer, eli.ManagementPayload{Type: eli.AvailabilityStatus, Services: []eli.ServiceState{{EUID: p.content().EUID, Available: true}}}, 0)
	})),
	fault("P6-6.1.2.1-08", "lists only the services that are available", says(eli.AvailabilityStatus, func(_ packet, c *eli.ManagementPayload) {
		c.Services = slices.DeleteFunc(c.Services, func(s eli.ServiceState) bool { return !s.Available })
	})),
	fault("P6-6.1.2.1-09", "sends every availability answer to all", broadcasts(ofType(eli.AvailabilityStatus))),
	fault("P6-6.1.2.1-11", "complains of services that it does not know", messagesIn(func(p packet) {
		for _, s := range p.content().Services {
			if !slices.ContainsFunc(p.Project.Wires, func(w *model.Wire) bool { return w.Service.EUID == s.EUID }) {
				p.send(p.peer, eli.ManagementPayload{Type: eli.UnknownOperation, EUID: s.EUID}, 0)
			}
		}
		p.pass()
	})),

	fault("P6-6.1.2.1-12", "ignores a pull for one of its data", ignores(func(p packet) bool {
		return p.is(eli.VersionedDataPull) && operationOf(p.Project, p.content().EUID) != nil
	})),
	fault("P6-6.1.2.1-12", "leaves the value out of a datum pulled alone", emptiesPulled(false)),
	fault("P6-6.1.2.1-13", "leaves the values out of data pulled together", emptiesPulled(true)),
	fault("P6-6.1.2.1-13", "ignores a pull for all", ignores(asksFor(eli.VersionedDataPull, true))),
	fault("P6-6.1.2.1-13", "ignores a pull for all behind frequent pushes", both(ignores(asksFor(eli.VersionedDataPull, true)), chatty, unnumbered)),
	fault("P6-6.1.2.1-14 P6-6.1.1.2-01", "answers a pull for all with everyone's data", func() wrapping {
		puller := ""
		return both(messagesIn(func(p packet) {
			if !asksFor(eli.VersionedDataPull, true)(p) {
				p.pass()
				return
			}
			puller = p.peer
			for _, peer := range p.peers() {
				p.next(peer, p.data)
			}
		}), messagesOut(func(p packet) {
			if p.carries(model.VersionedData) && puller != "" {
				p.peer = puller
			}
			p.pass()
		}))()
	}),
	fault("P6-6.1.2.1-15", "sends nothing for data that was never published", neverSends(func(p packet) bool {
		return p.carries(model.VersionedData) && len(p.message().Payload) == 0
	})),
	fault("P6-6.1.2.1-16", "refuses pulls on a service that is not available", func() wrapping {
		available := map[model.EUID]bool{}
		return messagesOut(func(p packet) {
			for _, s := range p.content().Services {
				available[s.EUID] = s.Available
			}
			if !p.carries(model.VersionedData) || available[p.operation().Wire.Service.EUID] {
				p.pass()
			}
		})()
	}),
	fault("P6-6.1.2.1-17", "ignores a pull for an unknown EUID", ignores(func(p packet) bool {
		return asksFor(eli.VersionedDataPull, false)(p) && operationOf(p.Project, p.content().EUID) == nil
	})),
	fault("P6-6.1.2.1-17 P6-6.1.2.1-18", "names no EUID in UNKNOWN_OPERATION", says(eli.UnknownOperation, func(_ packet, c *eli.ManagementPayload) { c.EUID = eli.All })),
	fault("P6-6.1.2.1-18", "ignores a request for an unknown EUID", ignores(func(p packet) bool {
		return p.message().Domain == eli.Service && p.operation() == nil
	})),
	fault("P6-6.1.2.1-20", "pads its error answers", sendsChanged(ofType(eli.UnknownOperation, eli.ServiceNotAvailable), padded)),

	fault("P6-6.1.2.1-21 P6-6.1.2.1-23", "says UP while it loads", says(eli.PlatformStatus, func(_ packet, c *eli.ManagementPayload) { c.Up = true })),
	fault("P6-6.1.2.1-22", "handles the backlog from its loading", func() wrapping {
		var backlog []packet
		loading := true
		return both(messagesIn(func(p packet) {
			if loading {
				backlog = append(backlog, p)
			} else {
				p.pass()
			}
		}), sends(func(p packet) {
			if loading = loading && !p.isStatus(true); !loading {
				for _, old := range backlog {
					old.pass()
				}
				backlog = nil
			}
		}))()
	}),
	fault("P6-6.1.2.1-24", "calls its services available while it loads", knowsLoading(func(loading *bool) wrapper {
		return says(eli.AvailabilityStatus, func(_ packet, c *eli.ManagementPayload) {
			for i := range c.Services {
				c.Services[i].Available = c.Services[i].Available || *loading
			}
		})
	})),
	fault("P6-6.1.2.1-25", "ignores deployment change requests", ignores(ofType(eli.DeploymentChangeRequest))),
	fault("P6-6.1.2.1-26", "agrees to a deployment change and makes none", messagesIn(func(p packet) {
		if !p.is(eli.DeploymentChangeRequest) {
			p.pass()
			return
		}
		p.send(p.peer, eli.ManagementPayload{Type: eli.DeploymentChangeRequestAck, Agree: true}, 0)
	})),
	fault("P6-6.1.2.1-27", "reloads on a change request that it turns down", func() wrapping {
		return both(reads(func(p *packet) {
			if p.is(eli.DeploymentChangeRequest) {
				p.setWord(eli.HeaderSize, uint32(p.Project.Deployment.EUIDs[0]))
			}
		}), says(eli.DeploymentChangeRequestAck, func(_ packet, c *eli.ManagementPayload) { c.Agree = false }))()
	}),
)

// Charlie provides nothing.
var _ = seed(survey("Charlie"),
	fault("P6-6.1.2.1-10", "sends no empty availability list", neverSends(ofType(eli.AvailabilityStatus))),
	fault("P6-6.1.2.1-19", "is silent on a pull for all when it has no data", ignores(asksFor(eli.VersionedDataPull, true))),
	legal("provides nothing", both()),
)
