package check

import (
	"cmp"
	"slices"

	"ecoaconf/internal/text/xmltree"
	"ecoaconf/reference/model"
)

// place is an element, or one of its attributes.
type place struct {
	element, parent *xmltree.Element
	attribute       *xmltree.Attr
}

// places lists the elements of a document, in order.
type places []place

func placesIn(data []byte) (found places) {
	var visit func(e, parent *xmltree.Element)
	visit = func(e, parent *xmltree.Element) {
		found = append(found, place{element: e, parent: parent})
		for child := range e.Children() {
			visit(child, e)
		}
	}
	if root, err := xmltree.Parse(data); err == nil {
		visit(root, nil)
	}
	return found
}

// at gives what starts at a position, or the zero place.
func (all places) at(pos xmltree.Pos) place {
	i, found := slices.BinarySearchFunc(all, pos, func(p place, pos xmltree.Pos) int {
		return cmp.Or(cmp.Compare(p.element.Line, pos.Line), cmp.Compare(p.element.Column, pos.Column))
	})
	if found {
		return all[i]
	}
	if i > 0 {
		p := all[i-1]
		if j := slices.IndexFunc(p.element.Attrs, func(a xmltree.Attr) bool { return a.Pos == pos }); j >= 0 {
			p.attribute = &p.element.Attrs[j]
			return p
		}
	}
	return place{}
}

func inFile(p model.Pos) xmltree.Pos {
	return xmltree.Pos{Line: int32(p.Line), Column: int32(p.Column)}
}

// ancestors gives the parent and the grandparent, as far as there are any.
func (all places) ancestors(p place) []*xmltree.Element {
	var found []*xmltree.Element
	for e := p.parent; e != nil && len(found) < 2; e = all.at(e.Pos).parent {
		found = append(found, e)
	}
	return found
}
