package xmltree

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"
)

func localNames(e *Element) []string {
	names := []string{e.Name}
	for child := range e.Children() {
		names = append(names, localNames(child)...)
	}
	return names
}

// FuzzParse compares the scanner with encoding/xml: a document that both accept has the same elements.
func FuzzParse(f *testing.F) {
	f.Add(sample)
	f.Add("\xff\xfe<\x00a\x00/\x00>\x00")
	f.Add("<?xml version='1.0' encoding='ISO-8859-1'?>\r\n<a b='\xe9'><?p q?></a>")
	f.Fuzz(func(t *testing.T, text string) {
		_, _ = Root([]byte(text[:len(text)/2]))
		root, err := Parse([]byte(text))
		if err != nil {
			if err.Cause == "" {
				t.Error("an error without a cause")
			}
			return
		}
		if xml.Unmarshal([]byte(text), new(struct{})) != nil || strings.Contains(text, "<!DOCTYPE") {
			return // it reads no other encoding, and cuts a DOCTYPE by rules of its own
		}
		var want []string
		for decoder := xml.NewDecoder(strings.NewReader(text)); ; {
			token, err := decoder.Token()
			if err != nil {
				break
			} else if start, ok := token.(xml.StartElement); ok {
				want = append(want, start.Name.Local)
			}
		}
		if got := localNames(root); !slices.Equal(got, want) {
			t.Errorf("the elements are %q, want %q", got, want)
		}
	})
}
