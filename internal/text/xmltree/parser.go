package xmltree

import "strings"

// parser builds the tree. Elements and attributes come from slabs, to spare the allocator.
type parser struct {
	text   string
	offset int

	at       Pos // the place of text[atOffset]
	atOffset int

	rootOnly bool
	root     *Element
	spaces   map[string]string // by prefix
	shadowed []prefixed        // what to restore as elements end
	elements []Element
	attrs    []Attr
	scratch  []Attr
}

type prefixed struct{ prefix, uri string }

func newParser(text string) *parser {
	return &parser{text: text, at: Pos{1, 1}, spaces: map[string]string{"xml": "http://www.w3.org/XML/1998/namespace"}}
}

func (p *parser) document() *Error {
	for {
		p.skipSpace()
		var err *Error
		switch {
		case p.offset == len(p.text) && p.root == nil:
			return p.fail(p.offset, "the file holds no XML element")
		case p.offset == len(p.text), p.rootOnly && p.root != nil:
			return nil
		case p.has("<!--"), p.has("<?"):
			err = p.skipMarkup()
		case p.has("<!DOCTYPE") && p.root == nil:
			err = p.skipDoctype()
		case p.root != nil:
			return p.fail(p.offset, "there is more after the end of <%s>", p.root.Name)
		case p.has("<"):
			p.root = p.newElement()
			err = p.element(p.root, 1)
		default:
			return p.fail(p.offset, "the file is not XML: it should start with '<'")
		}
		if err != nil {
			return err
		}
	}
}

func (p *parser) newElement() *Element {
	if len(p.elements) == 0 {
		p.elements = make([]Element, p.slabSize())
	}
	e := &p.elements[0]
	p.elements = p.elements[1:]
	return e
}

// slabSize grows with what has been read, and shrinks with what is left.
func (p *parser) slabSize() int { return min(1024, p.offset/32+1, (len(p.text)-p.offset)/64+1) }

func (p *parser) element(e *Element, depth int) *Error {
	if depth > MaxDepth {
		return p.fail(p.offset, "elements are nested deeper than the limit of %d", MaxDepth)
	}
	e.Pos = p.pos(p.offset)
	p.offset++
	tag := p.name()
	if tag == "" {
		return p.fail(p.offset, "a name should follow '<'; write &lt; for the character")
	}
	prefix, local := splitName(tag)
	e.Name = local
	scope := len(p.shadowed)
	err := p.attributes(e, tag)
	e.Space = p.spaces[prefix]
	switch {
	case err != nil:
		return err
	case prefix != "" && e.Space == "":
		return errorAt(e.Pos, "the namespace prefix %q is not declared", prefix)
	case p.take("/>"), p.rootOnly:
	default:
		p.offset++
		err = p.content(e, tag, depth)
	}
	for i := len(p.shadowed) - 1; i >= scope; i-- {
		p.spaces[p.shadowed[i].prefix] = p.shadowed[i].uri
	}
	p.shadowed = p.shadowed[:scope]
	return err
}

// attributes reads up to the ">" or "/>" that ends a start tag.
func (p *parser) attributes(e *Element, tag string) *Error {
	p.scratch = p.scratch[:0]
	for p.skipSpace(); !p.has(">") && !p.has("/>"); p.skipSpace() {
		a, err := p.attribute(tag)
		if err != nil {
			return err
		}
		if len(p.scratch) == MaxAttributes {
			return errorAt(a.Pos, "<%s> has more attributes than the limit of %d", tag, MaxAttributes)
		}
		for i := range p.scratch {
			if p.scratch[i].Name == a.Name {
				return errorAt(a.Pos, "<%s> has the attribute %s twice", tag, a.Name)
			}
		}
		p.scratch = append(p.scratch, a)
	}
	if len(p.attrs) < len(p.scratch) {
		p.attrs = make([]Attr, len(p.scratch)+2*p.slabSize())
	}
	n := 0
	for _, a := range p.scratch {
		switch prefix, local := splitName(a.Name); {
		case a.Name == "xmlns":
			p.bind("", a.Value)
		case prefix == "xmlns":
			p.bind(local, a.Value)
		default:
			p.attrs[n] = Attr{a.Pos, prefix, local, a.Value}
			n++
		}
	}
	e.Attrs, p.attrs = p.attrs[:n:n], p.attrs[n:]
	return p.resolvePrefixes(e.Attrs)
}

// resolvePrefixes comes last, since a tag may declare a prefix after using it.
func (p *parser) resolvePrefixes(attrs []Attr) *Error {
	for i := range attrs {
		if prefix := attrs[i].Space; prefix != "" {
			if attrs[i].Space = p.spaces[prefix]; attrs[i].Space == "" {
				return errorAt(attrs[i].Pos, "the namespace prefix %q is not declared", prefix)
			}
		}
	}
	return nil
}

func (p *parser) bind(prefix, uri string) {
	p.shadowed = append(p.shadowed, prefixed{prefix, p.spaces[prefix]})
	p.spaces[prefix] = uri
}

func (p *parser) attribute(tag string) (Attr, *Error) {
	a := Attr{Pos: p.pos(p.offset), Name: p.name()}
	if a.Name == "" {
		return a, errorAt(a.Pos, "the tag <%s> is not closed: expected an attribute, '>' or '/>'", tag)
	}
	p.skipSpace()
	assigned := p.take("=")
	p.skipSpace()
	if !assigned || !p.has(`"`) && !p.has("'") {
		return a, errorAt(a.Pos, `the attribute %s needs a value in straight quotes, as in %[1]s="..."`, a.Name)
	}
	start := p.offset + 1
	n := strings.IndexByte(p.text[start:], p.text[p.offset])
	if n < 0 || strings.IndexByte(p.text[start:start+n], '<') >= 0 {
		return a, errorAt(a.Pos, "the value of %s has no closing quote, or holds '<' in place of &lt;", a.Name)
	}
	p.offset = start + n + 1
	var err *Error
	a.Value, err = p.unescape(start, start+n)
	return a, err
}

// content reads from after a start tag to after its end tag.
func (p *parser) content(e *Element, tag string, depth int) *Error {
	var text strings.Builder
	link := &e.first
	for {
		start := p.offset
		p.skipSpace()
		blank := p.has("<")
		n := strings.IndexByte(p.text[p.offset:], '<')
		if n < 0 {
			return p.fail(len(p.text), "the file ends inside <%s>, opened on line %d", tag, e.Line)
		}
		p.offset += n
		if !blank || text.Len() > 0 {
			part, err := p.unescape(start, p.offset)
			if err != nil {
				return err
			}
			text.WriteString(part)
		}
		var err *Error
		switch {
		case p.has("</"):
			e.Text = text.String()
			return p.endTag(e, tag)
		case p.has("<![CDATA["):
			var data string
			data, err = p.between("<![CDATA[", "]]>")
			text.WriteString(data)
		case p.has("<!--"), p.has("<?"):
			err = p.skipMarkup()
		default:
			child := p.newElement()
			*link, link = child, &child.next
			err = p.element(child, depth+1)
		}
		if err != nil {
			return err
		}
	}
}

func (p *parser) endTag(e *Element, tag string) *Error {
	start := p.offset
	p.offset += len("</")
	if name := p.name(); name != tag {
		return p.fail(start, "</%s> does not close <%s>, opened on line %d", name, tag, e.Line)
	}
	if p.skipSpace(); !p.take(">") {
		return p.fail(start, "the tag </%s> lacks its '>'", tag)
	}
	return nil
}
