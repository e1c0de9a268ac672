package model

import (
	"cmp"
	"math"
	"strings"
)

// face is what a component, or a composite used as one, offers to wires.
type face struct {
	services, references table[[]terminal]
}

// terminal is a port of a component of the flattened assembly.
type terminal struct {
	component *component
	port      *port
	// demotion is how far promoteRankList moves the rank of a wire on this reference.
	demotion int
}

type wireEnds struct {
	requirer  *Component
	reference *Port
	service   *Service
}

func (c *component) face() *face {
	terminals := func(ports *table[*port]) table[[]terminal] {
		t := table[[]terminal]{partial: ports.partial}
		for name, p := range ports.entries {
			t.add(p.at, "port", name, []terminal{{component: c, port: p.value}})
		}
		return t
	}
	return &face{terminals(&c.typ.services), terminals(&c.typ.references)}
}

// terminals follows "component/port", or "component" where it has only one such port.
func terminals(ref attribute, parts *table[*face], element string) []terminal {
	name, portName, _ := strings.Cut(ref.text, "/")
	f := parts.find(ref.with(cmp.Or(name, ref.text)), "component", "the composite")
	if f == nil {
		return nil
	}
	ports := &f.services
	if element == "reference" {
		ports = &f.references
	}
	if portName != "" {
		return ports.find(ref.with(portName), element, name)
	}
	if len(ports.entries) != 1 {
		ref.errorf(element+"-undefined", "%s must name a %s, as in %s/name", ref.name, element, name)
		return nil
	}
	var only []terminal
	for _, e := range ports.entries {
		only = e.value
	}
	return only
}

func (a *assembler) wire(n node, parts *table[*face]) {
	sources, targets := terminals(n.required("source"), parts, "reference"), terminals(n.required("target"), parts, "service")
	rank, multicast := n.ecoaAttr("rank").positive(1), n.ecoaAttr("allEventsMulticasted").boolean(false)
	for _, from := range sources {
		for _, to := range targets {
			def := to.port.Definition
			if def == nil || from.port.Definition == nil || !a.grow(n, 1+len(def.Operations)) {
				return
			}
			if def != from.port.Definition {
				n.errorf("wire-definition", "%s requires %s, but %s provides %s",
					n.attr("source").text, from.port.Definition.Name, n.attr("target").text, def.Name)
				continue
			}
			w := &Wire{
				Pos: n.pos(), Requirer: from.component.Component, Reference: from.port.Port,
				Service: to.component.Services[to.port.index], Rank: rank + from.demotion, AllEventsMulticasted: multicast,
			}
			ends := wireEnds{w.Requirer, w.Reference, w.Service}
			if first, twice := a.wired[ends]; twice {
				n.errorf("wire-duplicate", "the same reference and service are already wired at %s", first)
				continue
			}
			a.wired[ends] = w.Pos
			for _, op := range def.Operations {
				w.Operations = append(w.Operations, &WireOperation{Wire: w, Operation: op})
			}
			a.project.Wires = append(a.project.Wires, w)
		}
	}
}

// promotions reads the services and references that a composite passes on (Part 3 15).
func (a *assembler) promotions(root node, parts *table[*face]) *face {
	var f face
	for element, ports := range map[string]*table[[]terminal]{"service": &f.services, "reference": &f.references} {
		for n := range root.named(element) {
			promote, rankList := n.required("promote"), n.ecoaAttr("promoteRankList")
			targets, ranks := strings.Fields(promote.text), strings.Fields(rankList.text)
			if len(ranks) > 0 && len(ranks) != len(targets) {
				rankList.errorf("promote-ranks", "promoteRankList has %d ranks for %d promoted references", len(ranks), len(targets))
			}
			var promoted []terminal
			for i, target := range targets {
				demotion := 0
				if i < len(ranks) {
					demotion = rankList.with(ranks[i]).between(1, 1, math.MaxInt16) - 1
				}
				inner := terminals(promote.with(target), parts, element)
				if !a.grow(n, len(inner)) {
					return nil
				}
				for _, t := range inner {
					t.demotion += demotion
					promoted = append(promoted, t)
				}
			}
			ports.add(n, element, n.name(), promoted)
		}
	}
	return &f
}
