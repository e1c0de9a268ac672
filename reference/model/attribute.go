package model

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"strings"
	"time"
	"unicode"

	"ecoaconf/internal/text/printable"
	"ecoaconf/internal/text/xmltree"
)

// attribute is an attribute's trimmed text, which is empty when it is absent.
// Its readers report a bad value and then give a harmless one, so that loading goes on.
type attribute struct {
	owner      node
	xml        *xmltree.Attr
	name, text string
	rule       string // reports a missing or bad value in place of the general rules
}

func (n node) attr(name string) attribute { return n.wrap(name, n.Attr(name)) }

// ecoaAttr finds one of the attributes that ECOA adds to SCA, with or without its prefix.
func (n node) ecoaAttr(name string) attribute {
	if a := n.AttrIn(ecoaSCASpace, name); a != nil {
		return n.wrap(name, a)
	}
	return n.attr(name)
}

func (n node) wrap(name string, a *xmltree.Attr) attribute {
	if a == nil {
		return attribute{owner: n, name: name}
	}
	return attribute{owner: n, xml: a, name: name, text: strings.TrimSpace(a.Value)}
}

func (n node) required(name string) attribute { return n.attr(name).required() }

func (a attribute) required() attribute {
	if a.text != "" {
		return a
	}
	doc, rule := a.owner.doc, cmp.Or(a.rule, "attribute-missing")
	if warning, ok := doc.misspelt[meant{a.owner.Element, a.name}]; ok {
		doc.promote(warning)
		return a
	}
	for _, other := range a.owner.Attrs {
		if hint := doc.hint(other.Name, slices.Values([]string{a.name})); hint != "" && a.xml == nil {
			doc.errorf(doc.place(other.Pos), rule, "<%s> has no attribute %s%s", a.owner.Name, other.Name, hint)
			return a
		}
	}
	a.errorf(rule, "<%s> needs a value for the attribute %s", a.owner.Name, a.name)
	return a
}

// under gives the attribute with a rule of its own for a missing or bad value.
func (a attribute) under(rule string) attribute {
	a.rule = rule
	return a
}

// with gives the attribute with its text rewritten, unless it is absent.
func (a attribute) with(text string) attribute {
	if a.text != "" {
		a.text = text
	}
	return a
}

func (a attribute) pos() Pos {
	if a.xml == nil {
		return a.owner.pos()
	}
	return a.owner.doc.place(a.xml.Pos)
}

func (a attribute) errorf(rule, format string, args ...any) {
	a.owner.doc.errorf(a.pos(), rule, format, args...)
}

func (a attribute) breachf(rule, format string, args ...any) {
	a.owner.doc.breachf(a.pos(), rule, format, args...)
}

// hint suggests the known name that is nearest to the attribute's text, as reporter.hint does.
func (a attribute) hint(known iter.Seq[string]) string { return a.owner.doc.hint(a.text, known) }

func (a attribute) warnf(rule, format string, args ...any) {
	a.owner.doc.warnf(a.pos(), rule, format, args...)
}

// name reads the name that an element declares.
func (n node) name() string { return n.required("name").identifier() }

func (a attribute) identifier() string {
	for i, r := range a.text {
		switch {
		case r >= 'a' && r <= 'z', r >= 'A' && r <= 'Z', i > 0 && (r == '_' || r >= '0' && r <= '9'):
		case unicode.IsLetter(r), unicode.IsDigit(r), strings.ContainsRune("_-.", r):
			a.warnf("name-unportable", "the name %q should be an ASCII letter followed by letters, digits and underscores", a.text)
		default:
			a.errorf("name-invalid", "the name %q cannot hold %q", a.text, r)
			return a.text
		}
	}
	return a.text
}

// label reads a name that the schema leaves free.
func (a attribute) label() string {
	if printable.Line(a.text) != a.text {
		a.errorf("name-invalid", "the name %q holds a character that cannot be printed", a.text)
	}
	return a.text
}

func (a attribute) boolean(absent bool) bool {
	switch strings.ToLower(a.text) {
	case "true", "1":
		return true
	case "false", "0":
		return false
	case "":
	default:
		a.errorf(cmp.Or(a.rule, "boolean-invalid"), "%s is %q, but must be true or false", a.name, a.text)
	}
	return absent
}

func (a attribute) integer(absent, low, high int64) (int64, bool) {
	if a.text == "" {
		return absent, false
	}
	v, ok := parseNumber(a.text)
	if v = integral(v); !ok || !v.IsInteger() || v.Less(Int(low)) || Int(high).Less(v) {
		a.errorf(cmp.Or(a.rule, "number-invalid"), "%s is %q, but must be a whole number from %d to %d", a.name, a.text, low, high)
		return absent, false
	}
	return v.Int(), true
}

func (a attribute) between(absent, low, high int) int {
	n, _ := a.integer(int64(absent), int64(low), int64(high))
	return int(n)
}

func (a attribute) positive(absent int) int { return a.between(absent, 1, math.MaxInt32) }

// real reads a number that is not less than low.
func (a attribute) real(absent, low float64) float64 {
	if a.text == "" {
		return absent
	}
	v, ok := parseNumber(a.text)
	switch {
	case !ok:
		a.errorf(cmp.Or(a.rule, "number-invalid"), "%s is %q, but must be a number such as 2 or 0.25", a.name, a.text)
	case v.Float() < low:
		a.errorf(cmp.Or(a.rule, "number-invalid"), "%s is %s, but must be at least %g", a.name, a.text, low)
	default:
		return v.Float()
	}
	return absent
}

// seconds reads a duration, which is 0 when absent.
func (a attribute) seconds() time.Duration { return duration(a.real(0, 0)) }

// duration saturates, and gives -1s for any negative number.
func duration(seconds float64) time.Duration {
	switch ns := math.Round(seconds * 1e9); {
	case seconds < 0:
		return -time.Second
	case ns >= math.MaxInt64:
		return math.MaxInt64
	default:
		return time.Duration(ns)
	}
}
