package model

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

const maxPromotedRank = math.MaxInt16

// portOf is a reference of one component.
type portOf struct {
	component *Component
	port      *Port
}

func (t terminal) key() portOf { return portOf{t.component.Component, t.port.Port} }

type rankOf struct {
	portOf
	rank int
}

type rankedWire struct {
	at       node
	demotion int
}

// checkDrafts checks the composites that the final assembly does not use, such as the initial assembly.
// No platform runs them, so their errors leave the model usable.
func (a *assembler) checkDrafts() {
	partial := a.components.partial
	a.draft = true
	a.asBreaches(func() {
		for _, doc := range a.documents[compositeFile] {
			if !a.expanded[doc] {
				a.restart()
				a.expand(doc, "", a.compositeProperties(doc))
			}
		}
	})
	a.components.partial = partial
}

// checkPorts compares the services and references that a <component> lists with those that it has.
func (a *assembler) checkPorts(n node, f *face, owner string) {
	for _, element := range []string{"service", "reference"} {
		seen := map[string]bool{}
		for e := range n.named(element) {
			name := e.required("name")
			switch {
			case f.reversed(name.text, element):
				name.breachf("port-unknown", "%s is a %s of %s, not a %s", name.text, opposite(element), owner, element)
			case !f.ports(element).expect(name, "port-unknown", element, owner):
			case seen[name.text]:
				name.breachf("port-repeated", "the component already lists the %s %s", element, name.text)
			default:
				ends, _ := f.ports(element).get(name.text)
				a.checkInterface(e, ends)
			}
			seen[name.text] = true
		}
	}
}

// checkInterface compares the <interface> that a port may repeat with the one that it stands for.
func (a *assembler) checkInterface(n node, ends []terminal) {
	face := n.child("interface")
	if !face.exists() || len(ends) == 0 || ends[0].port.Definition == nil {
		return
	}
	syntax, want := fileReference(face.required("syntax"), serviceFile), ends[0].port.Definition.Name
	if syntax.text != "" && syntax.text != want {
		syntax.breachf("port-interface", "the %s %s has the service definition %s, not %s", n.Name, n.attr("name").text, want, syntax.text)
	}
}

// checkPromotion gives the ports that a composite's service or reference stands for, or none if they disagree.
func (a *assembler) checkPromotion(n node, promoted []terminal) []terminal {
	for _, t := range promoted {
		a.promoted[t.key()] = true
	}
	for _, t := range promoted {
		if first, def := promoted[0].port.Definition, t.port.Definition; first != nil && def != nil && def != first {
			n.attr("promote").errorf("promote-definition", "the %s promotes ports of both %s and %s", n.Name, first.Name, def.Name)
			return nil
		}
	}
	a.checkInterface(n, promoted)
	return promoted
}

// wireRank gives 1 and false for a rank that is absent or wrong.
func wireRank(n node) (int, bool) {
	a := n.ecoaAttr("rank")
	if a.text == "" {
		a.breachf("rank-missing", "the wire needs a rank")
	}
	rank, ok := a.under("rank-range").integer(1, 1, math.MaxInt32)
	return int(rank), ok
}

// checkRank sees that ranks tell the providers of data and requests apart (Part 3 10.2.1).
func (a *assembler) checkRank(n node, w *Wire, from terminal) {
	key := rankOf{from.key(), w.Rank}
	first, tied := a.ranks[key]
	if !tied {
		a.ranks[key] = rankedWire{n, from.demotion}
		return
	}
	// The standard does not say how ranks combine through promotions, so only wires side by side can be judged.
	if first.at.Element == n.Element || first.at.doc != n.doc || first.demotion != from.demotion {
		return
	}
	if slices.ContainsFunc(w.Reference.Definition.Operations, func(op *ServiceOperation) bool { return op.Mechanism >= RequestResponse }) {
		rank := n.ecoaAttr("rank")
		rank.breachf("rank-tied", "%s already has a wire of rank %s at %s, but %s has requests or data, which need one active provider",
			n.attr("source").text, rank.text, first.at.pos(), w.Reference.Definition.Name)
	}
}

func (c *component) readMultiplicity() {
	c.multiplicity = map[*Port]string{}
	for e := range c.at.named("reference") {
		if p, ok := c.typ.references.get(e.attr("name").text); ok {
			c.multiplicity[p.Port] = e.attr("multiplicity").text
		}
	}
}

func (c *component) multiplicityOf(p *port) string {
	return cmp.Or(c.multiplicity[p.Port], p.multiplicity)
}

// checkMultiplicity counts a wire, and reports whether its reference may have it.
func (a *assembler) checkMultiplicity(n node, from terminal) bool {
	a.wireCounts[from.key()]++
	multiplicity := from.component.multiplicityOf(from.port)
	if a.wireCounts[from.key()] == 1 || !strings.HasSuffix(multiplicity, "..1") {
		return true
	}
	source := n.attr("source")
	source.breachf("multiplicity", "%s has the multiplicity %s, but more than one wire", source.text, multiplicity)
	return false
}

func (a *assembler) checkUnwired() {
	if a.miswired || a.components.partial {
		return
	}
	for _, c := range a.flat {
		for _, e := range c.typ.references.entries {
			p, key := e.value, portOf{c.Component, e.value.Port}
			if a.wireCounts[key] == 0 && !a.promoted[key] && !strings.HasPrefix(c.multiplicityOf(p), "0") {
				c.at.warnf("reference-unwired", "no wire leads from %s/%s, so that service will never be available", c.at.attr("name").text, p.Name)
			}
		}
	}
}
