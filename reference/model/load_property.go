package model

import (
	"errors"
	"path"
	"strings"

	"ecoaconf/internal/text/textfile"
)

// property is declared by a component type or a composite.
type property struct {
	Field
	value      *literal // its own or default value, or nil
	mustSupply bool
}

// literal is a property value as written. A reference may join properties of different
// types, so the text is read once for each type that it is used as.
type literal struct {
	at       node
	text     string
	scope    scope
	values   map[*Type]Value
	broken   bool
	misspelt bool   // as the name of a PINFO file
	file     string // of a private PINFO
}

func (l *loader) declareProperty(n node) *property {
	p := &property{Field: Field{Pos: n.pos(), Name: n.name(), Type: l.propertyType(n)}, value: l.scaValue(n)}
	p.mustSupply = n.attr("mustSupply").boolean(false)
	l.valueOf(p.value, p.Field)
	return p
}

// propertyType tells ECOA's type attribute from that of SCA, which names an XML Schema type.
func (l *loader) propertyType(n node) *Type {
	ref := n.ecoaAttr("type")
	if ref.xml != nil && ref.xml.Space == "" && (strings.HasPrefix(ref.text, "xs:") || strings.HasPrefix(ref.text, "xsd:")) {
		n.errorf("attribute-missing", "<property> needs its ECOA type in the attribute ecoa-sca:type")
		return nil
	}
	return l.typeOf(scope{}, ref)
}

// scaValue finds the text of an SCA <property>, or nil.
func (l *loader) scaValue(n node) *literal {
	switch value, file := n.child("value"), n.attr("file"); {
	case value.exists():
		for other := range n.named("value") {
			if other != value {
				other.errorf("value-repeated", "%s already has a value on line %d", n.attr("name").text, value.pos().Line)
				break
			}
		}
		return &literal{at: value, text: value.text()}
	case n.text() != "":
		return &literal{at: n, text: n.text()}
	case n.attr("value").text != "":
		return &literal{at: n, text: n.attr("value").text}
	case file.text != "":
		name, found := l.source.locate(path.Dir(n.doc.path), file.text)
		data, err := l.source.readFile(name, 0)
		text := ""
		if err == nil {
			text, err = textfile.Decode(data)
		}
		if found {
			l.checkCase(file.pos(), file.text, name)
		}
		if err != nil && (found || !l.alone) {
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
	if isPinfoFilename(f.Type) {
		v = Text(lit.fileName())
	} else {
		v = l.parseLiteral(lit, f)
	}
	if lit.values == nil {
		lit.values = map[*Type]Value{}
	}
	lit.values[f.Type] = v
	return v
}

func (l *loader) parseLiteral(lit *literal, f Field) Value {
	const message = "the value of %s: %v"
	names := l.symbolsIn(lit.scope, attribute{owner: lit.at})
	var tolerated []misfit
	names.tolerate = func(rule, cause string) { tolerated = append(tolerated, misfit{rule: rule, cause: cause}) }
	v, err := parseValue(f.Type, lit.text, &l.valueBudget, names)
	// Part 4 11.2.2 says that other values need no quotes, not that they cannot have them.
	if inner, quoted := unquoted(lit.text); quoted && broken(err) == "value-string" && (f.Type.Item == nil || f.Type.Item.Basic != Char8) {
		if plain, innerErr := parseValue(f.Type, inner, &l.valueBudget, names); innerErr == nil {
			v, err = plain, nil
			lit.at.warnf("value-quoted", message, f.Name, "only an array of char8 should be in quotes")
		}
	}
	switch lit.broken = err != nil; {
	case errors.Is(err, errReported):
	case broken(err) == "constant-undefined":
		lit.at.errorf("value-constant", message, f.Name, err)
	case err != nil:
		lit.at.errorf(broken(err), message, f.Name, err)
	case len(tolerated) > 0:
		lit.at.breachf(tolerated[0].rule, message, f.Name, tolerated[0].cause)
	}
	return v
}

func unquoted(text string) (string, bool) {
	if last := len(text) - 1; last > 0 && text[0] == '"' && text[last] == '"' {
		return text[1:last], true
	}
	return text, false
}

// referenced gives the name in "$name" or "${name}".
func referenced(text string) (string, bool) {
	name, ok := strings.CutPrefix(text, "$")
	if strings.HasPrefix(name, "{") && strings.HasSuffix(name, "}") {
		name = name[1 : len(name)-1]
	}
	return name, ok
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
	rule := "property-missing"
	if lit.at.Name == "publicPinfo" {
		rule = "pinfo-property-missing"
	}
	c.at.errorf(rule, "the component %s gives no value to its property %s, which its modules use", c.at.attr("name").text, name)
	c.values[name] = &literal{broken: true}
	return c.values[name]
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
		switch lit := inst.pinfo[pinfo.Name]; {
		case lit == nil || lit.broken:
		case !pinfo.Public:
			m.PinfoFiles[pinfo.Name] = lit.file
		default:
			lit = c.follow(lit)
			name := l.valueOf(lit, Field{Name: pinfo.Name, Type: l.predefinedIn(scope{}, "pinfo_filename")})
			if !lit.broken {
				m.PinfoFiles[pinfo.Name] = l.pinfoFile(l.integrationFolder, string(name.Bytes()), pinfo, lit)
			}
		}
	}
}
