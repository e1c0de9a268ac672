package model

import (
	"fmt"
	"iter"
	"maps"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// parseNumber reads a decimal or hexadecimal integer exactly, or else a floating-point number.
func parseNumber(text string) (Value, bool) {
	digits, negative := strings.CutPrefix(text, "-")
	if !negative {
		digits = strings.TrimPrefix(digits, "+")
	}
	base := 10
	if strings.HasPrefix(digits, "0x") || strings.HasPrefix(digits, "0X") {
		digits, base = digits[2:], 16
	}
	if n, err := strconv.ParseUint(digits, base, 64); err == nil {
		if !negative {
			return Uint(n), true
		}
		if n <= 1<<63 {
			return Int(-int64(n)), true
		}
	}
	if digits != "INF" && strings.Trim(text, "0123456789+-.eE") != "" || strings.ContainsAny(text, "xX_") {
		return Value{}, false
	}
	f, err := strconv.ParseFloat(text, 64)
	return Float(f), err == nil
}

// integral turns a number such as 1e3 or 8.0 into an integer, and leaves any other as it is.
func integral(v Value) Value {
	const exact = 1 << 53
	if f := v.Float(); v.form() == formReal && f == math.Trunc(f) && math.Abs(f) <= exact {
		return Int(int64(f))
	}
	return v
}

// symbols resolves the names that a value may use.
type symbols struct {
	constant func(name string) (Value, error)
	labels   map[*Type]map[string]Value
	hint     func(wrong string, known iter.Seq[string]) string
	// tolerate, if set, is told of a form that can be read although Part 4 11.2.2 does not allow it.
	tolerate func(rule, cause string)
}

// constantName gives the name in "%name%".
func constantName(text string) (string, bool) {
	if last := len(text) - 1; last > 1 && text[0] == '%' && text[last] == '%' {
		return text[1:last], true
	}
	return "", false
}

func (s symbols) labelsOf(t *Type) map[string]Value {
	if s.labels[t] == nil {
		s.labels[t] = make(map[string]Value, len(t.Labels))
		for _, label := range t.Labels {
			s.labels[t][label.Name] = label.Value
		}
	}
	return s.labels[t]
}

func (s symbols) label(t *Type, name string) (Value, bool) {
	v, ok := s.labelsOf(t)[name]
	return v, ok
}

// scalar reads one value of a basic, simple or enum type, and checks it.
func (s symbols) scalar(t *Type, text string) (Value, error) {
	if t.Kind == Enum {
		if v, ok := s.label(t, text); ok {
			return v, nil
		}
	}
	v, err := s.number(t, text)
	if err != nil {
		return v, err
	}
	if err = t.Check(v); err == nil && t.Kind == Enum && s.tolerate != nil {
		rule := "value-label"
		if _, isConstant := constantName(text); isConstant {
			rule = "value-constant"
		}
		s.tolerate(rule, fmt.Sprintf("a value of %s must be written as its label, %s, not as %s", t, t.Label(v).Name, text))
	}
	return v, err
}

// number reads a number in the form in which t holds it, whatever its range.
func (s symbols) number(t *Type, text string) (Value, error) {
	v, ok := parseNumber(text)
	name, isConstant := constantName(text)
	switch last := len(text) - 1; {
	case ok:
	case isConstant:
		var err error
		if v, err = s.constant(name); err != nil {
			return v, err
		}
	case strings.EqualFold(text, "true"), strings.EqualFold(text, "false"):
		v = Bool(strings.EqualFold(text, "true"))
	case t.Basic == Char8 && last == 0:
		v = Uint(uint64(text[0]))
	case t.Basic == Char8 && utf8.RuneCountInString(strings.Trim(text, "'")) == 1 && len(strings.Trim(text, "'")) > 1:
		return v, misfitf("%s is not an ASCII character", text).under("char8-range")
	case t.Basic == Char8 && strings.HasPrefix(text, "'0x") && text[last] == '\'':
		return s.number(t, text[1:last])
	case t.Basic == Char8 && (last == 2 || last == 3 && text[1] == '\\') && text[0] == text[last] && (text[0] == '\'' || text[0] == '"'):
		v = Uint(uint64(text[last-1]))
	case t.Kind == Enum:
		return v, fmt.Errorf("%q is not a label of %s%s", text, t, s.hint(text, maps.Keys(s.labelsOf(t))))
	default:
		return v, fmt.Errorf("%q is not a value of %s", text, t)
	}
	if t.Basic.Real() {
		return t.rounded(v), nil
	}
	if v = integral(v); !v.IsInteger() {
		return v, fmt.Errorf("%s is not a whole number that %s can hold", text, t)
	}
	return v, nil
}
