//go:build cgo

package xsd

import (
	"encoding/xml"
	"errors"
	"fmt"
	"html"
	"io"
	"slices"
	"strings"
	"testing"
)

// node is an element that a test can edit. Names keep their prefixes.
type node struct {
	name, text string
	attrs      []attribute
	children   []*node
}

type attribute struct{ name, value string }

func (a attribute) declaration() bool { return strings.HasPrefix(a.name, "xmlns") }

func parse(t testing.TB, text string) *node {
	t.Helper()
	name := func(n xml.Name) string { return strings.TrimPrefix(n.Space+":"+n.Local, ":") }
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	for stack := []*node{{}}; ; {
		token, err := decoder.RawToken()
		top := stack[len(stack)-1]
		if errors.Is(err, io.EOF) {
			return top.children[0]
		}
		must(t, err)
		switch token := token.(type) {
		case xml.StartElement:
			n := &node{name: name(token.Name)}
			for _, a := range token.Attr {
				n.attrs = append(n.attrs, attribute{name(a.Name), a.Value})
			}
			top.children, stack = append(top.children, n), append(stack, n)
		case xml.EndElement:
			stack = stack[:len(stack)-1]
		case xml.CharData:
			top.text += strings.TrimSpace(string(token))
		}
	}
}

func (n *node) write(b *strings.Builder) {
	b.WriteString("<" + n.name)
	for _, a := range n.attrs {
		b.WriteString(" " + a.name + `="` + html.EscapeString(a.value) + `"`)
	}
	b.WriteString(">" + html.EscapeString(n.text))
	for _, c := range n.children {
		c.write(b)
	}
	b.WriteString("</" + n.name + ">")
}

func (n *node) walk(path string, visit func(path string, n *node)) {
	path += "/" + n.name
	visit(path, n)
	for _, c := range n.children {
		c.walk(path, visit)
	}
}

// boundaries lie on both sides of each limit that a type of the metamodel has.
var boundaries = []string{
	"", " ", "0", "-0", "1", "+1", "01", " 1 ", "-1", "1.5", "1.0", "1e3", "15", "16", "255", "256",
	"2147483647", "2147483648", "-2147483648", "-2147483649", "4294967296", "18446744073709551616",
	"INF", "-INF", "NaN", "-", "0x", "0xA", "0xfF", "0x100", "true", " true ", "TRUE",
	"z", " z ", "z9_", "_z", "9z", "a-b", "a.b", "a.b:c", "x:y", "a:b.c", "a b", "é", "1 2", "1 0",
	"%N%", "%a.b:N%", "%N", `a\b`, "a&b", "http://[",
}

// editor makes systematic edits, one at a time. It edits each place in the vocabulary once,
// however many documents have it.
type editor struct {
	done  map[string]bool
	words []string // the values of all enumerations
}

func (e *editor) first(place string) bool {
	seen := e.done[place]
	e.done[place] = true
	return !seen
}

// each calls try while root holds one edit.
func (e *editor) each(root *node, try func(edit string)) {
	// What the document has anywhere is tried everywhere.
	var elements []*node
	var attrs []attribute
	var names []string
	root.walk("", func(_ string, n *node) {
		if n != root && !slices.ContainsFunc(elements, func(o *node) bool { return o.name == n.name }) {
			elements = append(elements, n)
		}
		for _, a := range n.attrs {
			if !a.declaration() && !slices.ContainsFunc(attrs, func(o attribute) bool { return o.name == a.name }) {
				attrs = append(attrs, a)
			}
			if (a.name == "name" || a.name == "key") && len(names) < 24 && !slices.Contains(names, a.value) {
				names = append(names, a.value)
			}
		}
	})
	root.walk("", func(path string, n *node) {
		original := *n
		apply := func(edit string, change func()) {
			n.attrs, n.children = slices.Clone(n.attrs), slices.Clone(n.children)
			change()
			try(path + ": " + edit)
			*n = original
		}
		if e.first(path) {
			editElement(n, elements, attrs, apply)
		}
		for i, c := range original.children {
			if e.first(path + ">" + c.name) {
				apply("drop "+c.name, func() { n.children = slices.Delete(n.children, i, i+1) })
				apply("duplicate "+c.name, func() { n.children = slices.Insert(n.children, i, c) })
				apply("duplicate and rename "+c.name, func() { n.children = slices.Insert(n.children, i, renamed(c)) })
			}
			for j, d := range original.children[:i] {
				if e.first(path + ">" + c.name + "," + d.name) {
					apply("swap "+d.name+" and "+c.name, func() { n.children[i], n.children[j] = d, c })
				}
			}
		}
		for i, a := range original.attrs {
			if a.declaration() || !e.first(path+"@"+a.name) {
				continue
			}
			apply("drop @"+a.name, func() { n.attrs = slices.Delete(n.attrs, i, i+1) })
			values := boundaries
			if strings.HasSuffix(strings.ToLower(a.name), "name") || a.name == "key" {
				values = slices.Concat(values, names)
			}
			if slices.Contains(e.words, a.value) {
				values = slices.Concat(values, e.words)
			}
			for _, v := range values {
				apply(fmt.Sprintf("set @%s to %q", a.name, v), func() { n.attrs[i].value = v })
			}
		}
	})
}

func editElement(n *node, elements []*node, attrs []attribute, apply func(string, func())) {
	apply("rename", func() { n.name += "x" })
	apply("empty", func() { n.children, n.text = nil, "" })
	for _, text := range []string{" ", "text", "http://["} {
		apply(fmt.Sprintf("hold %q", text), func() { n.text = text })
	}
	for _, other := range elements {
		apply("rename to "+other.name, func() { n.name = other.name })
		if len(other.children) == 0 || len(n.children) > 0 {
			child := clone(other)
			apply("start with "+other.name, func() { n.children = slices.Insert(n.children, 0, child) })
			apply("end with "+other.name, func() { n.children = append(n.children, child) })
		}
	}
	for _, a := range append(attrs[:len(attrs):len(attrs)], attribute{"unknown", "1"}) {
		if !slices.ContainsFunc(n.attrs, func(o attribute) bool { return o.name == a.name }) {
			apply("add @"+a.name, func() { n.attrs = append(n.attrs, a) })
		}
	}
}

func clone(n *node) *node {
	c := *n
	c.attrs, c.children = slices.Clone(n.attrs), nil
	for _, child := range n.children {
		c.children = append(c.children, clone(child))
	}
	return &c
}

// renamed copies an element under other keys, so that only its count is on trial.
func renamed(n *node) *node {
	c := clone(n)
	for i, a := range c.attrs {
		if slices.Contains([]string{"name", "operationName", "componentName", "computingPlatform"}, a.name) {
			c.attrs[i].value += "2"
		}
	}
	return c
}
