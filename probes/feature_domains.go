package probes

// apartFeature has a provider and three requirers: one in the usual protection domain, one in the provider's,
// and one in a third. node is where those two domains lie, as "@node", or is empty.
func apartFeature(name, about, node string) feature {
	one, two := name+"One"+node, name+"Two"+node
	f := feature{name: name, about: about, optional: node != "", components: []component{
		{name: name + "Provider", domain: one, provides: "offered:Plain"},
		{name: name + "Home", requires: "wanted:Plain"},
		{name: name + "Beside", like: name + "Home", domain: one},
		{name: name + "Away", like: name + "Home", domain: two},
	}}
	for _, requirer := range f.components[1:] {
		f.wires = append(f.wires, requirer.name+"/wanted "+name+"Provider/offered")
	}
	return f
}

var _ = declare(apartFeature("domains", "operations between components in different protection domains", ""))

var _ = declare(apartFeature("nodes", "operations between components on different computing nodes", "@ApartNode"))

// splitFeature has one component whose modules lie in three protection domains, and are linked in a ring.
func splitFeature(name, about, node string) feature {
	c := component{
		name:     name,
		modules:  []module{{name: "apart", domain: name + "One" + node}, {name: "beyond", domain: name + "Two" + node}},
		triggers: []trigger{{name: "pulse"}},
		links:    []link{event("tick", "pulse period=0.05", "apart, beyond").carrying("")},
	}
	ring := []string{supervisor, "apart", "beyond"}
	for i, from := range ring {
		to := ring[(i+1)%len(ring)]
		c.links = append(c.links,
			event("note", from+".noteOut", to+".noteIn"),
			request("ask", from+".askOut", to+".askIn"),
			data("level", from+".levelOut", to+".levelIn notifying=true"))
	}
	return feature{name: name, about: about, optional: node != "", components: []component{c}}
}

var _ = declare(splitFeature("splitDomains", "operations within a component that spans protection domains", ""))

var _ = declare(splitFeature("splitNodes", "operations within a component that spans computing nodes", "@ApartNode"))
