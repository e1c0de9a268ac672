package faults

import (
	"slices"
	"sync"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// These faults show only where a link has many ends, or ends that lie apart.
var _ = seed(probed,
	fault("P3-7.3-07 P3-7.4-16 P3-7.5-15 P3-7.8-02", "drops the operations between its protection domains",
		linksCut(func(a, b *model.ProtectionDomain) bool { return a != b && a.Node == b.Node })),
	fault("P3-7.3-08 P3-7.4-17 P3-7.5-16 P3-7.8-03", "drops the operations between its computing nodes",
		linksCut(func(a, b *model.ProtectionDomain) bool { return a.Node != b.Node })),

	fault("P3-7.3-09 P3-7.5.1-04 P3-7.6-06", "ends a broadcast at a receiver that has been stopped", func() wrapping {
		var stopped sync.Map
		return tampering(func(h *host) tamper {
			return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
				if step, ok := e.(reference.Lifecycle); ok {
					stopped.Store(h.module, step == reference.Stop)
				}
				for _, l := range h.module.Component.Implementation.Links {
					own := slices.IndexFunc(l.Targets, func(end *model.LinkEnd) bool {
						return end.Instance == h.module.Instance && end.Operation.Name == linksOperation(e)
					})
					for _, end := range l.Targets[:max(own, 0)] {
						if is, _ := stopped.Load(linksModule(h, end)); is == true {
							return
						}
					}
				}
				call(e)
			}}
		})()
	}),
	fault("P3-7.3-09 P3-7.5.1-04", "gives all the receivers of a link the fifoSize of the first", misreadsLinks(func(l *model.Link) {
		for _, end := range l.Targets {
			if l.Targets[0].Instance != nil {
				end.FifoSize = l.Targets[0].FifoSize
			}
		}
	})),
	fault("P3-7.4-18", "takes a request for a repeat if another platform has just used its sequence number", func() wrapping {
		var peer string
		var sequence uint32
		return ignores(func(p packet) bool {
			if !p.carries(model.RequestResponse) {
				return false
			}
			repeat := p.peer != peer && p.word(atSequence) == sequence
			peer, sequence = p.peer, p.word(atSequence)
			return repeat
		})()
	}),
	fault("P3-7.5-18", "counts maxVersions for all the instances of a module type together", func() wrapping {
		var mu sync.Mutex
		open := map[*host]map[string]int{}
		return tampering(func(h *host) tamper {
			t := dataAfter(h, func(r *dataResult) {
				mu.Lock()
				defer mu.Unlock()
				if r.kind == dataRelease && r.status == reference.OK {
					open[h][r.operation]--
				}
				if r.kind != dataGetRead || !r.granted() {
					return
				}
				all := 0
				for other, counts := range open {
					if other.module.Instance.Type == h.module.Instance.Type {
						all += counts[r.operation]
					}
				}
				if all >= h.operation(r.operation).MaxVersions {
					h.ReleaseReadAccess(r.operation, r.handle)
					*r.handle, r.status = reference.DataHandle{}, reference.ResourceNotAvailable
					return
				}
				open[h][r.operation]++
			})
			t.context = func(fresh func() reference.Module) reference.Module {
				mu.Lock()
				defer mu.Unlock()
				open[h] = map[string]int{}
				return fresh()
			}
			return t
		})()
	}),
	fault("P3-7.8-04", "keeps one repository for a link in all the instances of a component", func() wrapping {
		var latest sync.Map
		return dataResults(func(h *host, r *dataResult) {
			l := dataLink(h, r.operation)
			if l == nil || l.Sources[0].Instance == nil {
				return
			}
			if r.kind == dataPublish && r.status == reference.OK {
				latest.Store(l, r.handle.Data.Clone())
			} else if v, ok := latest.Load(l); ok && r.kind == dataGetRead && r.granted() {
				*r.handle.Data = v.(model.Value).Clone()
			}
		})()
	}),
)

// linksOperation gives the operation of an event, request or update, and "" for any other entry point.
func linksOperation(e reference.Entry) string {
	switch e := e.(type) {
	case reference.Event:
		return e.Operation
	case reference.Request:
		return e.Operation
	case reference.Updated:
		return e.Operation
	default:
		return ""
	}
}

// linksModule gives the module or trigger at an end of one of the component's links, or nil.
func linksModule(h *host, end *model.LinkEnd) *model.Module {
	modules := h.module.Component.Modules
	if i := slices.IndexFunc(modules, func(m *model.Module) bool { return m.Instance == end.Instance }); i >= 0 {
		return modules[i]
	}
	return nil
}

// linksCut drops what a module gets on an operation that links it to a module of its platform which lies apart.
func linksCut(apart func(a, b *model.ProtectionDomain) bool) wrapper {
	return tampering(func(h *host) tamper {
		d, c, cut := h.config.Project.Deployments[0], h.module.Component, map[string]bool{}
		for _, op := range h.module.Instance.Type.Operations {
			var others []*model.Module
			for _, end := range linkedTo(h, op.Name) {
				others = append(others, linksModule(h, end))
				for _, w := range h.config.Project.Wires {
					if w.Requirer == c && w.Reference == end.Reference {
						others = append(others, w.Service.Component.Modules...)
					} else if w.Service.Component == c && w.Service.Port == end.Service {
						others = append(others, w.Requirer.Modules...)
					}
				}
			}
			cut[op.Name] = slices.ContainsFunc(others, func(m *model.Module) bool {
				return m != nil && d.PlatformOf(m.Component) == d.PlatformOf(c) && apart(d.Placements[m].Domain, d.Placements[h.module].Domain)
			})
		}
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			if !cut[linksOperation(e)] {
				call(e)
			}
		}}
	})
}
