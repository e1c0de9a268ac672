// Package xmltree reads an XML document into a tree that keeps lines and columns.
//
// It has its own scanner because encoding/xml gives no place for attributes and is several times
// slower. It reads no DTD and expands no entity but the five that XML predefines.
package xmltree

import (
	"fmt"
	"iter"
)

// Limits on a document.
const (
	MaxSize       = 64 << 20 // bytes
	MaxDepth      = 100      // of elements
	MaxAttributes = 256      // on one element
)

// Pos is a place in a document. Both numbers count from 1, and a column counts characters.
type Pos struct{ Line, Column int32 }

// Element is an XML element. Its strings share the document's memory.
type Element struct {
	Pos
	Space, Name string // the namespace's URI and the local name
	Attrs       []Attr // without namespace declarations
	Text        string // the character data; white space between child elements is left out

	first, next *Element
}

// Attr is an attribute.
type Attr struct {
	Pos
	Space, Name string // Space is empty without a prefix
	Value       string
}

// Error is the first place at which a document is not well formed or passes a limit.
type Error struct {
	Pos
	Cause string
}

func (e *Error) Error() string {
	switch {
	case e.Line == 0:
		return e.Cause
	case e.Column == 0:
		return fmt.Sprintf("%d: %s", e.Line, e.Cause)
	default:
		return fmt.Sprintf("%d:%d: %s", e.Line, e.Column, e.Cause)
	}
}

// Attr finds an attribute that has no prefix, or nil.
func (e *Element) Attr(name string) *Attr { return e.AttrIn("", name) }

// AttrIn finds an attribute by namespace and local name, or nil.
func (e *Element) AttrIn(space, name string) *Attr {
	for i := range e.Attrs {
		if e.Attrs[i].Name == name && e.Attrs[i].Space == space {
			return &e.Attrs[i]
		}
	}
	return nil
}

// Child finds the first child with a local name, or nil. A nil Element has no children.
func (e *Element) Child(name string) *Element {
	for child := range e.Named(name) {
		return child
	}
	return nil
}

// Children yields the child elements in order.
func (e *Element) Children() iter.Seq[*Element] { return e.Named("") }

// Named yields the children that have a local name, or all of them for "".
func (e *Element) Named(name string) iter.Seq[*Element] {
	return func(yield func(*Element) bool) {
		if e == nil {
			return
		}
		for child := e.first; child != nil; child = child.next {
			if (name == "" || child.Name == name) && !yield(child) {
				return
			}
		}
	}
}

// Parse reads a document in any common encoding.
func Parse(data []byte) (*Element, *Error) {
	if len(data) > MaxSize {
		return nil, TooLarge()
	}
	text, err := decode(data)
	if err != nil {
		return nil, err
	}
	p := newParser(text)
	if err := p.document(); err != nil {
		return nil, err
	}
	return p.root, nil
}

// Root reads only the start tag of the root element from the first bytes of a document, to tell
// what it is. With an error it gives as much of the element as it could read, or nil.
func Root(head []byte) (*Element, *Error) {
	text, _ := decode(head) // the head may end inside a character
	p := newParser(text)
	p.rootOnly = true
	err := p.document()
	return p.root, err
}

// TooLarge is the error for a document of more than MaxSize bytes.
func TooLarge() *Error {
	return &Error{Cause: fmt.Sprintf("the file is larger than the limit of %d MiB", MaxSize>>20)}
}
