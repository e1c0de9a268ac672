package model

import (
	"strings"
)

type wireEnds struct {
	requirer  *Component
	reference *Port
	service   *Service
}

// backwards says that a wire leads from a service to a reference.
func backwards(n node, parts *table[*face]) bool {
	reversed := func(attribute, element string) bool {
		name, port, _ := strings.Cut(n.attr(attribute).text, "/")
		f, _ := parts.get(name)
		return f.reversed(port, element)
	}
	return reversed("source", "reference") && reversed("target", "service")
}

func (a *assembler) wire(n node, parts *table[*face]) {
	if backwards(n, parts) {
		n.attr("source").errorf("wire-direction", "the wire leads from a service to a reference; swap its source and target")
		a.miswired = true
		return
	}
	sources, targets := terminals(n.required("source"), parts, "reference"), terminals(n.required("target"), parts, "service")
	a.miswired = a.miswired || len(sources) == 0 || len(targets) == 0
	rank, ranked := wireRank(n)
	multicast := n.ecoaAttr("allEventsMulticasted").under("multicast-invalid").boolean(false)
	for _, from := range sources {
		for _, to := range targets {
			def := to.port.Definition
			if def == nil || from.port.Definition == nil || !a.grow(n, 1+len(def.Operations)) {
				a.miswired = true
				return
			}
			if def != from.port.Definition {
				n.errorf("wire-definition", "%s requires %s, but %s provides %s",
					n.attr("source").text, from.port.Definition.Name, n.attr("target").text, def.Name)
				a.miswired = true
				continue
			}
			w := &Wire{
				Pos: n.pos(), Requirer: from.component.Component, Reference: from.port.Port,
				Service: to.component.Services[to.port.index], Rank: rank + from.demotion, AllEventsMulticasted: multicast,
			}
			ends := wireEnds{w.Requirer, w.Reference, w.Service}
			if first, twice := a.wired[ends]; twice {
				n.errorf("wire-duplicate", "the same reference and service are already wired at %s", first)
				a.miswired = true
				continue
			}
			a.wired[ends] = w.Pos
			if a.checkMultiplicity(n, from) && ranked {
				a.checkRank(n, w, from)
			}
			for _, op := range def.Operations {
				w.Operations = append(w.Operations, &WireOperation{Wire: w, Operation: op})
			}
			a.wires = append(a.wires, w)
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
					rank, _ := rankList.with(ranks[i]).under("promote-ranks").integer(1, 1, maxPromotedRank)
					demotion = int(rank) - 1
				}
				inner := terminals(promote.with(target), parts, element)
				a.miswired = a.miswired || len(inner) == 0
				if !a.grow(n, len(inner)) {
					return nil
				}
				for _, t := range inner {
					t.demotion += demotion
					promoted = append(promoted, t)
				}
			}
			ports.add(n, element, n.name(), a.checkPromotion(n, promoted))
		}
	}
	return &f
}
