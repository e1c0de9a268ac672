package printable

import "testing"

func TestLine(t *testing.T) {
	for text, want := range map[string]string{
		`a "b" \ 'c'`:      `a "b" \ 'c'`,
		"été \"\ufffd\"":   "été \"\ufffd\"",
		"a\r\n\tb":         `a\r\n\tb`,
		"\x1b[2J\x7f":      `\x1b[2J\x7f`,
		"\u202ea\u00a0b":   `\u202ea\u00a0b`,
		"\xff\xc3 \u0085.": `\xff\xc3 \u0085.`,
		"界\U000e0041":      `界\U000e0041`,
	} {
		if got := Line(text); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}
