package model

import (
	"errors"
	"path"
	"strings"

	"ecoaconf/internal/textfile"
)

// property is declared by a component type or a composite.
type property struct {
	Field
	value *literal // its own or default value, or nil
}

// literal is a property value as written. A reference may join properties of different
// types, so the text is read once for each type that it is used as.
type literal struct {
	at     node
	text   string
	scope  scope
	values map[*Type]Value
	broken bool
}

func (l *loader) declareProperty(n node) *property {
	p := &property{Field: Field{Pos: n.pos(), Name: n.name(), Type: l.typeOf(scope{}, n.ecoaAttr("type"))}, value: l.scaValue(n)}
	l.valueOf(p.value, p.Field)
	return p
}

// scaValue finds the text of an SCA <property>, or nil.
func (l *loader) scaValue(n node) *literal {
	switch value, file := n.child("value"), n.attr("file"); {
	case value.exists():
		return &literal{at: value, text: value.text()}
	case n.text() != "":
		return &literal{at: n, text: n.text()}
	case n.attr("value").text != "":
		return &literal{at: n, text: n.attr("value").text}
	case file.text != "":
		name, _ := l.source.locate(path.Dir(n.doc.path), file.text)
		data, err := l.source.readFile(name, 0)
		text := ""
		if err == nil {
			text, err = textfile.Decode(data)
		}
		if err != nil {
			file.errorf("file-unreadable", "cannot read %s: %s", l.source.display(name), cause(err))
		}
		return &literal{at: n, text: strings.TrimSpace(text), broken: err != nil}
	}
	return nil
}

// valueOf reads a literal as the value of a property.
func (l *loader) valueOf(lit *literal, f Field) Value {
	if lit == nil || lit.broken || f.Type == nil {
		return Value{}
	}
	v, known := lit.values[f.Type]
	if known {
		return v
	}
	var err error
	if f.Type.Library == ecoaLibrary && f.Type.Name == "pinfo_filename" {
		v = Text(unquoted(lit.text))
	} else {
		v, err = parseValue(f.Type, lit.text, &l.valueBudget, l.symbolsIn(lit.scope, lit.at.attr("name")))
	}
	if lit.broken = err != nil; lit.broken && !errors.Is(err, errReported) {
		lit.at.errorf("property-value", "the value of %s: %v", f.Name, err)
	}
	if lit.values == nil {
		lit.values = map[*Type]Value{}
	}
	lit.values[f.Type] = v
	return v
}

func unquoted(text string) string { return strings.Trim(text, `"`) }

// referenced gives the name in "$name" or "${name}".
func referenced(text string) (string, bool) {
	name, ok := strings.CutPrefix(text, "$")
	return strings.Trim(name, "{}"), ok
}

// assignProperties reads the values that a composite gives to one of its components.
// outer holds the composite's own properties, and declared those of the component.
func (l *loader) assignProperties(n node, owner string, declared, outer *table[*property]) map[string]*literal {
	values := map[string]*literal{}
	var seen table[bool]
	for e := range n.named("property") {
		name := e.required("name")
		p := declared.find(name, "property", owner)
		if p == nil || !seen.add(e, "value of", name.text, true) {
			continue
		}
		lit, source := l.scaValue(e), e.attr("source")
		if lit != nil && source.text == "" && strings.HasPrefix(lit.text, "$") {
			source.text = lit.text
		}
		if source.text != "" {
			target, _ := referenced(source.text)
			lit = &literal{broken: true}
			if from := outer.find(source.with(target), "property", "the composite"); from != nil && from.value != nil {
				lit = from.value
			} else if from != nil {
				source.errorf("property-missing", "the composite's property %s has no value", target)
			}
		}
		if lit != nil {
			l.valueOf(lit, p.Field)
			values[p.Name] = lit
		}
	}
	return values
}

// follow gives the literal that a module's value stands for in one component.
func (c *component) follow(lit *literal) *literal {
	name, isReference := referenced(lit.text)
	if !isReference || lit.broken {
		return lit
	}
	if value := c.values[name]; value != nil {
		return value
	}
	if p, _ := c.typ.properties.get(name); p != nil && p.value != nil {
		return p.value
	}
	c.at.errorf("property-missing", "the component %s gives no value to its property %s, which its modules use", c.at.attr("name").text, name)
	return &literal{broken: true}
}

// configure gives a module its property values and PINFO files.
func (l *loader) configure(m *Module, c *component, inst *instance) {
	m.Properties, m.PinfoFiles = map[string]Value{}, map[string]string{}
	if inst.Type == nil {
		return
	}
	for _, f := range inst.Type.Properties {
		if lit := inst.properties[f.Name]; lit != nil {
			m.Properties[f.Name] = l.valueOf(c.follow(lit), f)
		}
	}
	for _, pinfo := range inst.Type.Pinfo {
		lit := inst.pinfo[pinfo.Name]
		if lit == nil {
			continue
		}
		folder := path.Dir(lit.at.doc.path)
		if pinfo.Public {
			folder = l.integrationFolder
		}
		if lit = c.follow(lit); !lit.broken {
			m.PinfoFiles[pinfo.Name] = l.pinfoFile(folder, lit)
		}
	}
}

// pinfoFile finds a file in the Pinfo folder under parent (Part 3 7.10.2).
func (l *loader) pinfoFile(parent string, lit *literal) string {
	name := path.Clean(slashed(unquoted(lit.text)))
	if name == "." || name == ".." || strings.HasPrefix(name, "../") || path.IsAbs(name) || strings.Contains(name, ":") {
		lit.at.errorf("pinfo-path", "the PINFO file %q must be a relative path inside the Pinfo folder", unquoted(lit.text))
		return ""
	}
	file, found := l.source.anyCase(path.Join(parent, "Pinfo", name))
	if !found {
		file = path.Join(parent, "Pinfo", name)
		lit.at.warnf("pinfo-file", "the PINFO file %s does not exist", l.source.display(file))
	}
	return file
}
