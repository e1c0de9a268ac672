package xmltree

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"

	"ecoaconf/internal/text/textfile"
)

var encodingDeclaration = regexp.MustCompile(`^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']`)

// decode gives the document as UTF-8 with "\n" line ends, or its best effort and an error.
func decode(data []byte) (string, *Error) {
	// A byte-order mark outranks the declaration, which editors leave as it was.
	text, marked, err := textfile.Unicode(data)
	if err == nil && !marked {
		text, err = decodeDeclared(text)
	}
	text = textfile.Newlines(text)
	if err == nil {
		err = checkCharacters(text)
	}
	if err == nil {
		return text, nil
	}
	if bad, ok := errors.AsType[*textfile.Error](err); ok {
		return text, &Error{Pos{Line: int32(bad.Line)}, bad.Cause}
	}
	return text, &Error{Cause: err.Error()}
}

func decodeDeclared(text string) (string, error) {
	declared := "UTF-8"
	if m := encodingDeclaration.FindStringSubmatch(text[:min(len(text), 256)]); m != nil {
		declared = m[1]
	}
	invalid := textfile.InvalidUTF8(text)
	upper := strings.ToUpper(declared)
	if strings.HasPrefix(upper, "UTF") || strings.HasSuffix(upper, "ASCII") {
		if invalid >= 0 {
			return text, textfile.ErrorAfter(text[:invalid], fmt.Sprintf(
				`the byte 0x%02X is not %s; save the file as UTF-8, or declare its encoding, as in <?xml version="1.0" encoding="windows-1252"?>`,
				text[invalid], declared))
		}
		return text, nil
	}
	encoding, err := htmlindex.Get(strings.Replace(upper, "LATIN-", "LATIN", 1))
	if err != nil {
		return text, textfile.ErrorAfter("", fmt.Sprintf("the encoding %q is unknown; save the file as UTF-8", declared))
	}
	// Accented text in a legacy encoding is as good as never valid UTF-8,
	// so such a file was saved again by an editor that kept the declaration.
	if invalid < 0 {
		return text, nil
	}
	return encoding.NewDecoder().String(text)
}

// EncodingMismatch says how a document that can be read belies its declared encoding, or gives "".
func EncodingMismatch(data []byte) string {
	head, marked, _ := textfile.Unicode(data[:min(len(data), 512)])
	if marked && head == "" { // cut inside a surrogate pair
		head, _, _ = textfile.Unicode(data[:min(len(data), 510)])
	}
	m := encodingDeclaration.FindStringSubmatch(head)
	if m == nil {
		return ""
	}
	declared, actual := strings.ReplaceAll(strings.ToUpper(m[1]), "-", ""), "UTF-8"
	switch {
	case marked && !bytes.HasPrefix(data, []byte("\xef\xbb\xbf")):
		actual = "UTF-16"
	case marked, strings.HasPrefix(declared, "UTF"):
	case !utf8.Valid(data) || utf8.RuneCount(data) == len(data):
		return ""
	}
	if strings.HasPrefix(declared, strings.ReplaceAll(actual, "-", "")) {
		return ""
	}
	return fmt.Sprintf("the file declares the encoding %s, but its bytes are %s and are read so; declare encoding=%[2]q", m[1], actual)
}

func checkCharacters(text string) error {
	for i := range len(text) {
		if c := text[i]; c < ' ' && c != '\n' && c != '\t' {
			return textfile.ErrorAfter(text[:i], fmt.Sprintf("XML does not allow the control character 0x%02X", c))
		}
	}
	return nil
}

// Decode gives a document's text as Parse reads it, for a second reader that must see the same.
func Decode(data []byte) (string, *Error) {
	if len(data) > MaxSize {
		return "", TooLarge()
	}
	return decode(data)
}
