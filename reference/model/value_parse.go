package model

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Multipliers let a short text stand for a huge value, so the items that it makes are counted.
const (
	maxValueItems    = 1 << 20
	maxProjectValues = 1 << 22
)

// Parse reads a value in the notation of Part 4 11.2.2 and checks it against the type.
// It knows the predefined constants only, since a type does not know its project.
func (t *Type) Parse(text string) (Value, error) {
	budget := maxValueItems
	return parseValue(t, text, &budget, symbols{
		labels: map[*Type]map[string]Value{},
		hint:   new(reporter).hint,
		constant: func(name string) (Value, error) {
			if v, ok := predefinedConstant(strings.TrimPrefix(name, ecoaLibrary+":")); ok {
				return v, nil
			}
			return Value{}, fmt.Errorf("the constant %q is not defined", name)
		},
	})
}

type valueParser struct {
	symbols
	rest        string
	made, limit int
}

func parseValue(t *Type, text string, budget *int, s symbols) (Value, error) {
	p := valueParser{symbols: s, rest: text, limit: min(*budget, maxValueItems)}
	v, err := p.value(t)
	*budget -= p.made
	if err == nil && strings.TrimSpace(p.rest) != "" {
		err = misfitOf(t, p.expected("the end of the value"))
	}
	return v, err
}

func (p *valueParser) has(token string) bool {
	p.rest = strings.TrimSpace(p.rest)
	return strings.HasPrefix(p.rest, token)
}

func (p *valueParser) take(token string) bool {
	if !p.has(token) {
		return false
	}
	p.rest = p.rest[len(token):]
	return true
}

func (p *valueParser) expected(what string) error {
	if p.has(""); p.rest == "" {
		return fmt.Errorf("expected %s, but the text ends", what)
	}
	return fmt.Errorf("expected %s at %.20q", what, p.rest)
}

// word takes a number, a name, a constant or a quoted character.
func (p *valueParser) word() string {
	var n int
	switch {
	case p.has(`'\`) && len(p.rest) > 3 && p.rest[3] == '\'':
		n = 4
	case (p.has("'") || p.has(`"`)) && len(p.rest) > 2 && p.rest[2] == p.rest[0]:
		n = 3
	case p.has("%"):
		n = strings.IndexByte(p.rest[1:], '%') + 2
	default:
		n = strings.IndexAny(p.rest, ",:[]{} \t\r\n")
	}
	if n < 0 {
		n = len(p.rest)
	}
	word := p.rest[:n]
	p.rest = p.rest[n:]
	return word
}

func (p *valueParser) spend(items uint64) error {
	if items > uint64(p.limit-p.made) {
		return misfitf("the value expands past the limit of %d items, or %d in a project", maxValueItems, maxProjectValues).under("limit")
	}
	p.made += int(items)
	return nil
}

// misfitOf gives an error that has no rule yet the rule for the notation of t.
func misfitOf(t *Type, err error) error {
	if err == nil || errors.Is(err, errReported) || broken(err) != "" {
		return err
	}
	rule := "value-number"
	switch t.Kind {
	case Enum:
		rule = "value-label"
	case Record:
		rule = "value-record"
	case VariantRecord:
		rule = "value-variant"
	case FixedArray:
		rule = "value-fixed-array"
	case Array:
		rule = "value-array"
	default:
	}
	return &misfit{cause: err.Error(), rule: rule}
}

func (p *valueParser) value(t *Type) (Value, error) {
	quoted, start := p.has(`"`), p.rest
	v, err := p.read(t)
	if err != nil && quoted && (t.Item == nil || t.Item.Basic != Char8) {
		return v, misfitf("only an array of char8 is written as a string, but %s starts %.20q", t, start).under("value-string")
	}
	return v, misfitOf(t, err)
}

func (p *valueParser) read(t *Type) (Value, error) {
	if err := p.spend(1); err != nil {
		return Value{}, err
	}
	switch {
	case t.Basic != 0:
		if word := p.word(); word != "" {
			return p.scalar(t, word)
		}
		return Value{}, p.expected("a value of " + t.String())
	case t.Item == nil:
		return p.record(t)
	case t.Item.Basic == Char8 && p.take(`"`):
		return p.text(t)
	case t.Item.Basic == Char8 && !p.has("["):
		return Value{}, misfitf("%v", p.expected("a string in double quotes or '['")).under("value-string")
	default:
		return p.array(t)
	}
}

// text keeps a backslash that escapes nothing, as in a Windows path.
func (p *valueParser) text(t *Type) (Value, error) {
	var text []byte
	for i := 0; i < len(p.rest); i++ {
		if p.rest[i] == '"' {
			p.rest = strings.TrimSpace(p.rest[i+1:])
			if p.rest != "" && !strings.ContainsAny(p.rest[:1], ",]}") {
				return Value{}, misfitf("%.20q follows the closing quote; a quote inside a string needs a backslash", p.rest).under("value-string")
			}
			return Bytes(text), t.Check(Bytes(text))
		}
		if strings.HasPrefix(p.rest[i:], `\"`) || strings.HasPrefix(p.rest[i:], `\\`) {
			i++
		}
		text = append(text, p.rest[i])
	}
	return Value{}, misfitf("the text has no closing quote").under("value-string")
}

func (p *valueParser) array(t *Type) (Value, error) {
	if !p.take("[") {
		return Value{}, p.expected("'[' to start " + t.String())
	}
	var items []Value
	for first := true; !p.take("]"); first = false {
		if !first && !p.take(",") {
			return Value{}, p.expected("',' or ']'")
		}
		room := uint64(t.MaxNumber) - uint64(len(items))
		count, err := p.multiplier(room)
		if err != nil {
			return Value{}, err
		}
		if count > room {
			return Value{}, fmt.Errorf("more than the %d items that %s holds", t.MaxNumber, t)
		}
		before := p.made
		item, err := p.value(t.Item)
		if err != nil {
			return Value{}, within(fmt.Sprintf("[%d]", len(items)), err)
		}
		cost := p.made - before
		if item.form() == formBytes {
			cost += item.Len() / 64
		}
		if err := p.spend(saturatingMul(max(count, 1)-1, uint64(cost))); err != nil {
			return Value{}, err
		}
		for range count {
			items = append(items, item.Clone())
		}
	}
	if t.Kind == FixedArray && uint64(len(items)) != uint64(t.MaxNumber) {
		return Value{}, fmt.Errorf("%d items where %s has exactly %d", len(items), t, t.MaxNumber)
	}
	if t.HoldsBytes() {
		return Bytes(List(items...).Bytes()), nil
	}
	return List(items...), nil
}

// multiplier reads "#N:" or "#*:", and gives 1 where there is neither.
func (p *valueParser) multiplier(room uint64) (uint64, error) {
	if !p.take("#") {
		return 1, nil
	}
	count := room
	if !p.take("*") {
		v, err := p.scalar(basicType(Uint32), p.word())
		if broken(err) == "value-range" {
			err = errors.New(err.Error()) // a defect of the array, not of an element
		}
		if err != nil {
			return 0, within("the multiplier", err)
		}
		count = v.Uint()
	}
	if !p.take(":") {
		return 0, p.expected("':' after the multiplier")
	}
	return count, nil
}

// record takes fields in any order, except that a selector comes first.
func (p *valueParser) record(t *Type) (Value, error) {
	if !p.take("{") {
		return Value{}, p.expected("'{' to start " + t.String())
	}
	fields, given := t.Fields, map[string]Value{}
	if t.Kind == VariantRecord {
		name := p.word()
		if name != "select" && name != t.Selector.Name || !p.take(":") {
			return Value{}, fmt.Errorf("a value of %s starts with \"select:\"", t)
		}
		if name != "select" && p.tolerate != nil {
			p.tolerate("value-variant", fmt.Sprintf("the selector of %s is written \"select\" in a value, not %q", t, name))
		}
		selector, err := p.value(t.Selector.Type)
		if err != nil {
			return Value{}, within(".select", err)
		}
		fields, given[t.Selector.Name] = t.fieldsFor(selector), selector
	}
	places := map[string]int{} // filled once a field is out of its turn
	for !p.take("}") {
		if len(given) > 0 && !p.take(",") {
			return Value{}, p.expected("',' or '}'")
		}
		if err := p.field(t, fields, places, given); err != nil {
			return Value{}, err
		}
	}
	items := make([]Value, len(fields))
	for i, f := range fields {
		var ok bool
		if items[i], ok = given[f.Name]; !ok {
			return Value{}, fmt.Errorf("the field %s of %s has no value", f.Name, t)
		}
	}
	return List(items...), nil
}

func (p *valueParser) field(t *Type, fields []Field, places map[string]int, given map[string]Value) error {
	name := p.word()
	if !p.take(":") {
		return p.expected("a field's name and ':'")
	}
	i, known := len(given), true
	if i >= len(fields) || fields[i].Name != name {
		for j := len(places); j < len(fields); j++ {
			places[fields[j].Name] = j
		}
		i, known = places[name]
	}
	if !known {
		var names []string
		for _, f := range fields {
			names = append(names, f.Name)
		}
		return fmt.Errorf("this value of %s has no field %q%s", t, name, p.hint(name, slices.Values(names)))
	}
	if _, twice := given[name]; twice {
		return fmt.Errorf("the field %s is given twice", name)
	}
	v, err := p.value(fields[i].Type)
	if err != nil {
		return within("."+name, err)
	}
	given[name] = v
	return nil
}

// within puts a step in front of an error's path.
func within(step string, err error) error {
	if errors.Is(err, errReported) {
		return err
	}
	if m, ok := errors.AsType[*misfit](err); ok {
		return &misfit{step + m.path, m.cause, m.rule}
	}
	return &misfit{path: step, cause: err.Error()}
}
