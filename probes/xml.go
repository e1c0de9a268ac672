package probes

import (
	"encoding/xml"
	"strings"
)

// element is an XML element under construction.
type element struct {
	name       string
	attributes []string // names and values, in turn
	text       string
	inner      string // XML, as it is
	children   []*element
}

func newElement(name string, attributes ...string) *element {
	return &element{name: name, attributes: attributes}
}

// add appends a new child, and gives it.
func (e *element) add(name string, attributes ...string) *element {
	child := newElement(name, attributes...)
	e.children = append(e.children, child)
	return child
}

// set gives an attribute a value, in place of any that it has.
func (e *element) set(name, value string) {
	for i := 0; i < len(e.attributes); i += 2 {
		if e.attributes[i] == name {
			e.attributes[i+1] = value
			return
		}
	}
	e.attributes = append(e.attributes, name, value)
}

// setAll sets attributes written as "name=value name=value".
func (e *element) setAll(attributes string) *element {
	for attribute := range strings.FieldsSeq(attributes) {
		name, value, _ := strings.Cut(attribute, "=")
		e.set(name, value)
	}
	return e
}

// addParameters appends a child for each parameter.
func (e *element) addParameters(name string, list parameters) {
	for parameter := range strings.FieldsSeq(string(list)) {
		parameterName, dataType, _ := strings.Cut(parameter, ":")
		e.add(name, "name", parameterName, "type", dataType)
	}
}

func (e *element) document() []byte {
	var b strings.Builder
	b.WriteString(xml.Header)
	e.write(&b, "")
	return []byte(b.String())
}

var (
	escapeText      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	escapeAttribute = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;")
)

func (e *element) write(b *strings.Builder, indent string) {
	b.WriteString(indent + "<" + e.name)
	for i := 0; i < len(e.attributes); i += 2 {
		b.WriteString(" " + e.attributes[i] + `="` + escapeAttribute.Replace(e.attributes[i+1]) + `"`)
	}
	switch {
	case e.text != "":
		b.WriteString(">" + escapeText.Replace(e.text) + "</" + e.name + ">\n")
	case len(e.children) == 0 && e.inner == "":
		b.WriteString("/>\n")
	default:
		b.WriteString(">\n")
		for line := range strings.Lines(strings.Trim(e.inner, "\n")) {
			b.WriteString(indent + "  " + strings.ReplaceAll(strings.TrimRight(line, "\n"), "\t", "  ") + "\n")
		}
		for _, child := range e.children {
			child.write(b, indent+"  ")
		}
		b.WriteString(indent + "</" + e.name + ">\n")
	}
}
