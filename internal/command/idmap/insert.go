package idmap

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// units is how a file stores an ASCII character: in one byte, or in one of the two of UTF-16.
type units struct{ width, low int }

func unitsOf(data []byte) units {
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")), len(data) > 1 && data[1] == 0:
		return units{2, 0}
	case bytes.HasPrefix(data, []byte("\xfe\xff")), len(data) > 1 && data[0] == 0:
		return units{2, 1}
	}
	return units{1, 0}
}

// skeleton has a byte for each unit, with a letter for all that is not ASCII. That is enough to find the markup.
func (u units) skeleton(data []byte) string {
	var b strings.Builder
	for unit := range slices.Chunk(data[:len(data)-len(data)%u.width], u.width) {
		if c := unit[u.low]; c < utf8.RuneSelf && (u.width == 1 || unit[1-u.low] == 0) {
			b.WriteByte(c)
		} else {
			b.WriteByte('x')
		}
	}
	return b.String()
}

func (u units) encode(ascii string) []byte {
	data := make([]byte, len(ascii)*u.width)
	for i := range len(ascii) {
		data[i*u.width+u.low] = ascii[i]
	}
	return data
}

var (
	lineEnd     = regexp.MustCompile(`\r\n|\r|\n`)
	indentation = regexp.MustCompile(`[\r\n]([ \t]*)<(?:\S+:)?ID\s`)
)

// insert puts entries at the end of the root element, and leaves every other byte as it is.
func insert(data []byte, entries []entry) ([]byte, error) {
	u := unitsOf(data)
	text := u.skeleton(data)
	root, from, selfClosed, err := rootEnd(text)
	if err != nil {
		return nil, err
	}
	newline, indent, prefix := "\n", "  ", ""
	if found := lineEnd.FindString(text); found != "" {
		newline = found
	}
	if m := indentation.FindStringSubmatch(text); m != nil {
		indent = m[1]
	}
	if root.Space != "" {
		prefix = root.Space + ":"
	}
	var lines strings.Builder
	for _, e := range entries {
		fmt.Fprintf(&lines, `%s<%sID key="%s" value="%d"/>%s`, indent, prefix, escaped(e.key), e.value, newline)
	}
	added, to := lines.String(), from
	switch head := strings.TrimRight(text[:from], " \t"); {
	case selfClosed:
		from, added = from-len("/>"), ">"+newline+added+"</"+prefix+root.Local+">"
	case strings.HasSuffix(head, "\n"), strings.HasSuffix(head, "\r"):
		from, to = len(head), len(head)
	default:
		added = newline + added
	}
	return slices.Concat(data[:from*u.width], u.encode(added), data[to*u.width:]), nil
}

// rootEnd finds where the root's end tag starts, or where its only tag ends.
func rootEnd(text string) (root xml.Name, offset int, selfClosed bool, err error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.Strict = false
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	for depth := 0; ; {
		before := decoder.InputOffset()
		token, err := decoder.RawToken()
		if err != nil {
			return root, 0, false, err
		}
		switch t := token.(type) {
		case xml.StartElement:
			depth++
		case xml.EndElement:
			if depth--; depth == 0 {
				return t.Name, int(before), before == decoder.InputOffset(), nil
			}
		}
	}
}

// escaped writes an attribute's value in ASCII, which every encoding can hold.
func escaped(text string) string {
	var b strings.Builder
	for _, r := range text {
		if r < ' ' || r > '~' || strings.ContainsRune(`<>&"`, r) {
			fmt.Fprintf(&b, "&#%d;", r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}
