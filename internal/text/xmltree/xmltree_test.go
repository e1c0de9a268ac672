package xmltree

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"
)

const sample = `<?xml version="1.0"?><!DOCTYPE a><!-- <b> -->
<p:a p:k='1' k = "é&lt;&#x41;" xmlns:p="urn:p">
  <b xmlns:p="urn:q" xmlns="urn:d"> x&amp;<!-- c --><![CDATA[<y>]]><p:c/></b >
  <p:d/><e/>
</p:a>
`

func TestParse(t *testing.T) {
	root, err := Parse([]byte(sample))
	if err != nil {
		t.Fatal(err)
	}
	if want := []Attr{{Pos{2, 6}, "urn:p", "k", "1"}, {Pos{2, 14}, "", "k", "é<A"}}; !slices.Equal(root.Attrs, want) {
		t.Errorf("attributes: got %v, want %v", root.Attrs, want)
	}
	b := root.Child("b")
	if b.Text != " x&<y>" || b.Pos != (Pos{3, 3}) {
		t.Errorf("b: got %+v", b)
	}
	got := []string{root.Space, b.Space, b.Child("c").Space, root.Child("d").Space, root.Child("e").Space}
	if want := []string{"urn:p", "urn:d", "urn:q", "urn:p", ""}; !slices.Equal(got, want) {
		t.Errorf("namespaces: got %q, want %q", got, want)
	}
}

func TestErrors(t *testing.T) {
	for text, want := range map[string]string{
		"":                "1:1: the file holds no XML",
		"{}":              "1:1: the file is not XML",
		"<a>\n<b></a>":    "2:4: </a> does not close <b>",
		"<a>\n":           "2:1: the file ends inside <a>",
		"<a/><a/>":        "1:5: there is more",
		"<é b=1/>":        "1:4: the attribute b needs a value",
		"<a b='1>\n<c/>":  "1:4: the value of b has no closing quote",
		"<a b='' b=''/>":  "1:9: <a> has the attribute b twice",
		"<p:a/>":          `1:1: the namespace prefix "p"`,
		"<a p:b=''/>":     `1:4: the namespace prefix "p"`,
		"<a>&e;</a>":      "1:4: '&' starts no reference",
		"<a>&#27;</a>":    "1:4: '&' starts no reference",
		"<a><!-- </a>":    "1:4: <!-- has no closing",
		"<a>\n\x1b</a>":   "2: XML does not allow",
		"<a>\r\n\xe9</a>": "2: the byte 0xE9 is not UTF-8",

		`<!DOCTYPE a [<!ENTITY e "x">]><a/>`:     "1:1: a DOCTYPE",
		`<?xml version="1.0" encoding="x"?><a/>`: `1: the encoding "x" is unknown`,
		strings.Repeat("<a>", MaxDepth+1):        "1:301: elements are nested deeper",
	} {
		if _, err := Parse([]byte(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %q", text, err, want)
		}
	}
}

func TestEveryTruncationIsAnError(t *testing.T) {
	for n := range len(sample) - 1 {
		if _, err := Parse([]byte(sample[:n])); err == nil {
			t.Errorf("accepted %q", sample[:n])
		}
	}
}

func BenchmarkParse(b *testing.B) {
	data := []byte("<a>" + strings.Repeat("\n  <field name=\"latitude\" type=\"geo:Latitude\"/>", 100000) + "</a>")
	b.Run("xmltree", func(b *testing.B) {
		for b.Loop() {
			if _, err := Parse(data); err != nil {
				b.Fatal(err)
			}
		}
	})
	b.Run("encoding-xml", func(b *testing.B) {
		for b.Loop() {
			if err := xml.Unmarshal(data, &struct{}{}); err != nil {
				b.Fatal(err)
			}
		}
	})
}
