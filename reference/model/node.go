package model

import (
	"iter"
	"strings"

	"ecoaconf/internal/text/xmltree"
)

// node is an element that knows its file, and so can report on itself.
// A node without an Element stands for one that is absent, and has no children.
type node struct {
	*xmltree.Element
	doc *document
}

func (n node) exists() bool { return n.Element != nil }
func (n node) pos() Pos     { return n.doc.place(n.Pos) }
func (n node) text() string { return strings.TrimSpace(n.Text) }

// count gives the number of children of a name, or of all for "".
func (n node) count(name string) (found int) {
	for range n.named(name) {
		found++
	}
	return found
}

func (n node) errorf(rule, format string, args ...any) { n.doc.errorf(n.pos(), rule, format, args...) }
func (n node) warnf(rule, format string, args ...any)  { n.doc.warnf(n.pos(), rule, format, args...) }

func (n node) breachf(rule, format string, args ...any) {
	n.doc.breachf(n.pos(), rule, format, args...)
}

func (n node) child(name string) node   { return node{n.Child(name), n.doc} }
func (n node) children() iter.Seq[node] { return n.named("") }

func (n node) named(name string) iter.Seq[node] {
	return func(yield func(node) bool) {
		for e := range n.Named(name) {
			if !yield(node{e, n.doc}) {
				return
			}
		}
	}
}
