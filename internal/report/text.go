package report

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/olekukonko/tablewriter/pkg/twwidth"

	"ecoaconf/internal/text/printable"
)

// lines is printable.Line for a text that may have several lines.
func lines(text string) []string {
	split := strings.Split(strings.TrimRight(text, "\r\n"), "\n")
	for i, line := range split {
		split[i] = printable.Line(strings.TrimSuffix(line, "\r"))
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
