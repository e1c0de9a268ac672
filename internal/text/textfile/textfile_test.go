package textfile

import (
	"strings"
	"testing"
)

func TestDecode(t *testing.T) {
	for name, data := range map[string]string{
		"UTF-8":            "a\né€",
		"BOM and CRLF":     "\xef\xbb\xbfa\r\né€",
		"Windows-1252, CR": "a\r\xe9\x80",
		"UTF-16LE":         "\xff\xfea\x00\n\x00\xe9\x00\xac\x20",
		"UTF-16BE":         "\xfe\xff\x00a\x00\n\x00\xe9\x20\xac",
		"bare UTF-16LE":    "a\x00\n\x00\xe9\x00\xac\x20",
		"bare UTF-16BE":    "\x00a\x00\n\x00\xe9\x20\xac",
	} {
		if got, err := Decode([]byte(data)); got != "a\né€" || err != nil {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
	if got, err := Decode([]byte("\xff\xfe\x3d\xd8\x00\xde")); got != "\U0001F600" || err != nil {
		t.Errorf("a surrogate pair: got %q, %v", got, err)
	}
}

func TestDecodeRefusesDamage(t *testing.T) {
	for data, want := range map[string]string{
		"\xef\xbb\xbfa\n\xe9":       "line 2: the file is marked as UTF-8",
		"\xff\xfe\n\x00a":           "line 2: the file starts as UTF-16",
		"\xff\xfe\x3d\xd8a\x00":     "line 1: the file starts as UTF-16",
		"\xff\xfe\x00\x00a\x00\x00": "UTF-32",
		"ab\n\x00":                  "line 2: the file holds a zero byte",
	} {
		if _, err := Decode([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", data, err, want)
		}
	}
}
