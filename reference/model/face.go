package model

import (
	"cmp"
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

func (f *face) ports(element string) *table[[]terminal] {
	if element == "reference" {
		return &f.references
	}
	return &f.services
}

// reversed says that a port is not a service but a reference, or the other way round.
func (f *face) reversed(name, element string) bool {
	if f == nil || f.ports(element).partial {
		return false
	}
	_, right := f.ports(element).get(name)
	_, wrong := f.ports(opposite(element)).get(name)
	return wrong && !right
}

// terminals follows "component/port", or "component" where it has only one such port.
func terminals(ref attribute, parts *table[*face], element string) []terminal {
	name, portName, slash := strings.Cut(ref.text, "/")
	f := parts.find(ref.with(cmp.Or(name, ref.text)), "component", "the composite")
	if f == nil {
		return nil
	}
	ports := f.ports(element)
	if f.reversed(portName, element) {
		ref.errorf("port-direction", "%s is a %s, but %s must name a %s", ref.text, opposite(element), ref.name, element)
		return nil
	}
	if portName != "" {
		return ports.findAs("port-undefined", ref.with(portName), element, name)
	}
	if slash || len(ports.entries) != 1 {
		ref.errorf("port-undefined", "%s must name a %s, as in %s/name", ref.name, element, name)
		return nil
	}
	var only []terminal
	for _, e := range ports.entries {
		only = e.value
	}
	return only
}
