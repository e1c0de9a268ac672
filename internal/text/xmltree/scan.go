package xmltree

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

func errorAt(pos Pos, format string, args ...any) *Error {
	return &Error{pos, fmt.Sprintf(format, args...)}
}

func (p *parser) fail(offset int, format string, args ...any) *Error {
	return errorAt(p.pos(offset), format, args...)
}

// pos counts on from the last place asked for, so offsets must not decrease.
func (p *parser) pos(offset int) Pos {
	at := p.at
	for _, c := range []byte(p.text[p.atOffset:offset]) {
		if c == '\n' {
			at = Pos{at.Line + 1, 1}
		} else if utf8.RuneStart(c) {
			at.Column++
		}
	}
	p.at, p.atOffset = at, offset
	return at
}

func (p *parser) has(prefix string) bool { return strings.HasPrefix(p.text[p.offset:], prefix) }

func (p *parser) take(prefix string) bool {
	if !p.has(prefix) {
		return false
	}
	p.offset += len(prefix)
	return true
}

func (p *parser) skipSpace() {
	i := p.offset
	for i < len(p.text) && p.text[i] <= ' ' {
		i++
	}
	p.offset = i
}

var nameByte = func() (table [256]bool) {
	for c := range table {
		table[c] = c >= utf8.RuneSelf || c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' ||
			strings.ContainsRune("0123456789_-.:", rune(c))
	}
	return table
}()

func (p *parser) name() string {
	start, i := p.offset, p.offset
	for i < len(p.text) && nameByte[p.text[i]] {
		i++
	}
	p.offset = i
	return p.text[start:i]
}

func splitName(name string) (prefix, local string) {
	if i := strings.IndexByte(name, ':'); i >= 0 {
		return name[:i], name[i+1:]
	}
	return "", name
}

func (p *parser) between(opening, closing string) (string, *Error) {
	inside, _, found := strings.Cut(p.text[p.offset+len(opening):], closing)
	if !found {
		return "", p.fail(p.offset, "%s has no closing %s", opening, closing)
	}
	p.offset += len(opening) + len(inside) + len(closing)
	return inside, nil
}

// skipMarkup passes a comment or a processing instruction.
func (p *parser) skipMarkup() *Error {
	opening, closing := "<!--", "-->"
	if p.has("<?") {
		opening, closing = "<?", "?>"
	}
	_, err := p.between(opening, closing)
	return err
}

func (p *parser) skipDoctype() *Error {
	start := p.offset
	inside, err := p.between("<!DOCTYPE", ">")
	if strings.Contains(inside, "[") {
		return p.fail(start, "a DOCTYPE that declares entities or defaults is not supported; write the values out")
	}
	return err
}

var entities = map[string]rune{"lt": '<', "gt": '>', "amp": '&', "quot": '"', "apos": '\''}

func (p *parser) unescape(start, end int) (string, *Error) {
	rest := p.text[start:end]
	if strings.IndexByte(rest, '&') < 0 {
		return rest, nil
	}
	var b strings.Builder
	for {
		before, after, found := strings.Cut(rest, "&")
		b.WriteString(before)
		if !found {
			return b.String(), nil
		}
		name, tail, closed := strings.Cut(after, ";")
		r := character(name)
		if !closed || r == 0 {
			return "", p.fail(end-len(after)-1, "'&' starts no reference that XML predefines; write &amp; for the character")
		}
		b.WriteRune(r)
		rest = tail
	}
}

// character gives what a reference stands for, or 0.
func character(name string) rune {
	digits, numeric := strings.CutPrefix(name, "#")
	if !numeric {
		return entities[name]
	}
	base := 10
	if hex, ok := strings.CutPrefix(digits, "x"); ok {
		digits, base = hex, 16
	}
	n, err := strconv.ParseUint(digits, base, 31)
	if r := rune(n); err == nil && utf8.ValidRune(r) && (r >= ' ' || r == '\t' || r == '\n' || r == '\r') {
		return r
	}
	return 0
}
