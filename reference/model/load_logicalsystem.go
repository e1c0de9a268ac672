package model

type platform struct {
	*Platform
	nodes table[*Node]
}

func (l *loader) loadLogicalSystem(deployment node) {
	systems := table[*document]{partial: l.incomplete[logicalSystemFile]}
	for _, doc := range l.documents[logicalSystemFile] {
		systems.add(doc.root, "logical system", doc.root.required("id").text, doc)
	}
	doc := systems.find(deployment.required("logicalSystem"), "logical system", "")
	if doc == nil {
		l.platforms.partial = true
		return
	}
	l.nodes = map[string][]*Node{}
	for n := range doc.root.named("logicalComputingPlatform") {
		p := &platform{Platform: &Platform{Pos: n.pos(), Name: n.required("id").label()}}
		for e := range n.named("logicalComputingNode") {
			computer := &Node{Pos: e.pos(), Name: e.required("id").label(), Platform: p.Platform}
			if p.nodes.add(e, "node", computer.Name, computer) {
				p.Nodes, l.nodes[computer.Name] = append(p.Nodes, computer), append(l.nodes[computer.Name], computer)
			}
		}
		if l.platforms.add(n, "platform", p.Name, p) {
			l.project.Platforms = append(l.project.Platforms, p.Platform)
		} else {
			l.platforms.partial = true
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
		ref.errorf("node-undefined", "the logical system has no node %q", ref.text)
	default:
		ref.errorf("node-ambiguous", "both %s and %s have a node %q; add computingPlatform", nodes[0].Platform.Name, nodes[1].Platform.Name, ref.text)
	}
	return nil
}
