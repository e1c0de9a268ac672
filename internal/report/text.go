package report

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/olekukonko/tablewriter/pkg/twwidth"
)

// Plain makes text from a target or a file safe to print on one line. Control
// characters, line breaks, bidirectional and other invisible controls, and
// bytes that are not UTF-8 become visible escapes such as \x1b and \u202e.
func Plain(text string) string {
	var b strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		switch {
		case r == '\n':
			b.WriteString(`\n`)
		case r == '\r':
			b.WriteString(`\r`)
		case r == '\t':
			b.WriteString(`\t`)
		case size == 1 && (r < ' ' || r > '~'):
			fmt.Fprintf(&b, `\x%02x`, text[0])
		case unicode.IsGraphic(r):
			b.WriteRune(r)
		case r <= 0xffff:
			fmt.Fprintf(&b, `\u%04x`, r)
		default:
			fmt.Fprintf(&b, `\U%08x`, r)
		}
		text = text[size:]
	}
	return b.String()
}

// lines is Plain for a text that may have several lines.
func lines(text string) []string {
	split := strings.Split(strings.TrimRight(text, "\r\n"), "\n")
	for i, line := range split {
		split[i] = Plain(strings.TrimSuffix(line, "\r"))
	}
	return split
}

// wrap makes text plain and breaks it into lines of at most width columns, at
// a space where there is one.
func wrap(text string, width int) []string {
	var wrapped []string
	for _, line := range lines(text) {
		for {
			cut := breakAt(line, width)
			wrapped = append(wrapped, strings.TrimRight(line[:cut], " "))
			if line = strings.TrimLeft(line[cut:], " "); line == "" {
				break
			}
		}
	}
	return wrapped
}

func breakAt(line string, width int) int {
	used, space := 0, 0
	for i, r := range line {
		if r == ' ' && i > 0 && line[i-1] != ' ' {
			space = i
		}
		if used += runeWidth(r); used > width && i > 0 {
			if space > 0 {
				return space
			}
			return i
		}
	}
	return len(line)
}

func runeWidth(r rune) int {
	if r < utf8.RuneSelf {
		return 1
	}
	return twwidth.Width(string(r))
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
