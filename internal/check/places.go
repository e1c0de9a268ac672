package check

import (
	"ecoaconf/internal/xmltree"
	"ecoaconf/reference/model"
)

// place is an element, or one of its attributes.
type place struct {
	element, parent *xmltree.Element
	attribute       *xmltree.Attr
}

// places finds what starts at each position of a document.
func places(data []byte) map[xmltree.Pos]place {
	found := map[xmltree.Pos]place{}
	var visit func(e, parent *xmltree.Element)
	visit = func(e, parent *xmltree.Element) {
		found[e.Pos] = place{e, parent, nil}
		for i := range e.Attrs {
			found[e.Attrs[i].Pos] = place{e, parent, &e.Attrs[i]}
		}
		for child := range e.Children() {
			visit(child, e)
		}
	}
	if root, err := xmltree.Parse(data); err == nil {
		visit(root, nil)
	}
	return found
}

func inFile(p model.Pos) xmltree.Pos {
	return xmltree.Pos{Line: int32(p.Line), Column: int32(p.Column)}
}

// ancestors gives the parent and the grandparent, as far as there are any.
func (p place) ancestors(at map[xmltree.Pos]place) []*xmltree.Element {
	var found []*xmltree.Element
	for e := p.parent; e != nil && len(found) < 2; e = at[e.Pos].parent {
		found = append(found, e)
	}
	return found
}
