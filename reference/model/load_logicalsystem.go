package model

import "maps"

type platform struct {
	*Platform
	nodes table[*Node]
}

func (l *loader) loadLogicalSystem(deployment node) {
	systems := table[*document]{partial: l.incomplete[logicalSystemFile]}
	for _, doc := range l.documents[logicalSystemFile] {
		systems.add(doc.root, "logical system", doc.root.required("id").text, doc)
	}
	var chosen *document
	if deployment.exists() {
		chosen = systems.find(deployment.required("logicalSystem"), "logical system", "")
	}
	l.platforms.partial = chosen == nil
	for _, doc := range l.documents[logicalSystemFile] {
		if doc != chosen {
			l.asBreaches(func() { readPlatforms(doc.root, &table[*platform]{}) })
			continue
		}
		l.nodes, l.project.Platforms = map[string][]*Node{}, readPlatforms(doc.root, &l.platforms)
		for _, p := range l.project.Platforms {
			for _, computer := range p.Nodes {
				l.nodes[computer.Name] = append(l.nodes[computer.Name], computer)
			}
		}
	}
}

func readPlatforms(root node, names *table[*platform]) []*Platform {
	var platforms []*Platform
	for n := range root.named("logicalComputingPlatform") {
		p := &platform{Platform: &Platform{Pos: n.pos(), Name: n.required("id").label()}}
		for e := range n.named("logicalComputingNode") {
			computer := &Node{Pos: e.pos(), Name: e.required("id").label(), Platform: p.Platform}
			if p.nodes.addOrDoubt(e, "node", computer.Name, computer) {
				p.Nodes = append(p.Nodes, computer)
			}
		}
		checkNetwork(n, "logicalComputingNodeLinks", &p.nodes, "node", p.Name)
		if names.addOrDoubt(n, "platform", p.Name, p) {
			platforms = append(platforms, p.Platform)
		}
	}
	checkNetwork(root, "logicalComputingPlatformLinks", names, "platform", "the logical system")
	return platforms
}

// checkNetwork checks the links between the nodes of a platform, or between platforms.
func checkNetwork[T any](parent node, element string, ends *table[T], what, owner string) {
	ids := map[string]Pos{}
	for group := range parent.named(element) {
		for n := range group.named("link") {
			from, to, id := n.required("from"), n.required("to"), n.attr("id")
			known := ends.expect(from, "network-link-end", what, owner)
			if ends.expect(to, "network-link-end", what, owner) && known && from.text == to.text {
				to.warnf("network-link-loop", "the link joins the %s %s to itself", what, to.text)
			}
			if first, taken := ids[id.text]; taken && id.text != "" {
				id.breachf("network-link-duplicate", "the link %q is already declared at %s", id.text, first)
			}
			ids[id.text] = n.pos()
		}
	}
}

// nodeOf follows an <executeOn>, which may leave out the platform when the node's name is unique.
func (l *loader) nodeOf(on node) *Node {
	ref := on.required("computingNode")
	if named := on.attr("computingPlatform"); named.text != "" {
		if p := l.platforms.find(named, "platform", "the logical system"); p != nil {
			return p.nodes.find(ref, "node", p.Name)
		}
		return nil
	}
	switch nodes := l.nodes[ref.text]; {
	case len(nodes) == 1:
		return nodes[0]
	case ref.text == "" || l.platforms.partial:
	case len(nodes) == 0:
		ref.errorf("node-undefined", "the logical system has no node %q%s", ref.text, ref.hint(maps.Keys(l.nodes)))
	default:
		ref.errorf("node-ambiguous", "both %s and %s have a node %q; add computingPlatform", nodes[0].Platform.Name, nodes[1].Platform.Name, ref.text)
	}
	return nil
}
