// Package textfile turns text, as editors save it, into clean UTF-8.
package textfile

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Error is a place where the bytes are not text.
type Error struct {
	Line  int
	Cause string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Cause) }

// ErrorAfter makes the Error for whatever follows the given text.
func ErrorAfter(text, cause string) *Error {
	return &Error{Line: strings.Count(Newlines(text), "\n") + 1, Cause: cause}
}

// Decode gives data as UTF-8 with "\n" line ends and no byte-order mark.
// Bytes that are neither marked as Unicode nor valid UTF-8 are read as Windows-1252.
func Decode(data []byte) (string, error) {
	text, marked, err := Unicode(data)
	if err != nil {
		return "", err
	}
	if !marked && !utf8.ValidString(text) {
		if text, err = charmap.Windows1252.NewDecoder().String(text); err != nil {
			return "", err
		}
	}
	if i := strings.IndexByte(text, 0); i >= 0 {
		return "", ErrorAfter(text[:i], "the file holds a zero byte, so it is not text")
	}
	return Newlines(text), nil
}

// Unicode decodes data whose first bytes show its encoding: a byte-order mark, or the
// zero bytes of UTF-16. Otherwise marked is false and text holds the bytes as they are.
func Unicode(data []byte) (text string, marked bool, err error) {
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		err = ErrorAfter("", "the file is UTF-32; save it as UTF-8")
	case bytes.HasPrefix(data, []byte("\xef\xbb\xbf")):
		text = string(data)
		if i := InvalidUTF8(text); i >= 0 {
			err = ErrorAfter(text[:i], fmt.Sprintf("the file is marked as UTF-8 but holds the byte 0x%02X; save it as UTF-8", text[i]))
		}
	case bytes.HasPrefix(data, []byte("\xff\xfe")), len(data) >= 2 && data[0] != 0 && data[1] == 0:
		text, err = fromUTF16(data, binary.LittleEndian)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), len(data) >= 2 && data[0] == 0 && data[1] != 0:
		text, err = fromUTF16(data, binary.BigEndian)
	default:
		return string(data), false, nil
	}
	return strings.TrimLeft(text, "\ufeff"), true, err
}

// fromUTF16 refuses damaged text, which library decoders replace without a word.
func fromUTF16(data []byte, order binary.ByteOrder) (string, error) {
	var text strings.Builder
	text.Grow(len(data) / 2)
	for ; len(data) >= 2; data = data[2:] {
		r := rune(order.Uint16(data))
		if utf16.IsSurrogate(r) {
			if len(data) < 4 {
				break
			}
			if r = utf16.DecodeRune(r, rune(order.Uint16(data[2:]))); r == utf8.RuneError {
				break
			}
			data = data[2:]
		}
		text.WriteRune(r)
	}
	if len(data) > 0 {
		return "", ErrorAfter(text.String(), "the file starts as UTF-16 but is damaged here; save it as UTF-8")
	}
	return text.String(), nil
}

// InvalidUTF8 gives the offset of the first byte that is not UTF-8, or -1.
func InvalidUTF8(text string) int {
	if utf8.ValidString(text) {
		return -1
	}
	for i, r := range text {
		if r == utf8.RuneError && !strings.HasPrefix(text[i:], "\ufffd") {
			return i
		}
	}
	return -1
}

// Newlines turns CRLF and CR line ends into "\n".
func Newlines(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}
