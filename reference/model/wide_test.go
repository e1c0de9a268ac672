package model_test

import (
	"fmt"
	"strings"
	"testing"

	"ecoaconf/reference/model"
)

// Past some size the loader looks names and values up in other ways, which must give the same.

func TestAWideEnumFindsItsLabelsAndMembers(t *testing.T) {
	d := survey(t)
	d.before(geo, "</types>", `<enum name="Code" type="int32"><value name="LOW" valnum="-1"/>`+numbered(40, `<value name="C%d" valnum="%[1]d0"/>`)+
		`</enum><variantRecord name="Any" selectName="code" selectType="Code">`+numbered(30, `<union name="m%d" type="int8" when="C%[1]d"/>`)+`</variantRecord>`)
	p := d.load()
	code, variant := typeIn(t, p, "geo:Code"), typeIn(t, p, "geo:Any")
	equal(t, "the label of -1", code.Label(model.Int(-1)).Name, "LOW")
	equal(t, "the label of 390", code.Label(model.Int(390)).Name, "C39")
	equal(t, "the label of 20.0", code.Label(model.Float(20)).Name, "C2")
	equal(t, "the label of 391", code.Label(model.Int(391)), nil)
	equal(t, "the label of 2^64-1", code.Label(model.Uint(1<<64-1)), nil)
	equal(t, "the member of 290", variant.Member(model.Int(290)).Name, "m29")
	equal(t, "the member of 300", variant.Member(model.Int(300)), nil)
}

func TestANameAmongManyUsedLibraries(t *testing.T) {
	library := func(d draft, name, uses, types string) {
		d.write("0-Types/"+name+".types.xml", `<library xmlns="http://www.ecoa.technology/types-1.0">`+uses+`<types>`+types+`</types></library>`)
	}
	for name, want := range map[string]string{"Own7": "must be written lib7:Own7", "Twice": "is in both lib1 and lib2", "Own20": `did you mean "lib20:Own20"`} {
		d := survey(t)
		for i := range 21 {
			types := fmt.Sprintf(`<simple name="Own%d" type="int8"/>`, i)
			if i == 1 || i == 2 {
				types += `<simple name="Twice" type="int8"/>`
			}
			library(d, fmt.Sprint("lib", i), "", types)
		}
		library(d, "top", numbered(20, `<use library="lib%d"/>`), `<simple name="T" type="`+name+`"/>`)
		mentions(t, d.errors(), want)
	}
}

func TestANameAmongManyIsTakenOnce(t *testing.T) {
	for _, names := range []string{"f1 f1", "f15 f15", "F1 F1", "F15 F15", "F15 f15"} {
		d := survey(t)
		var more string
		for name := range strings.FieldsSeq(names) {
			more += `<field name="` + name + `" type="int8"/>`
		}
		d.before(geo, "</types>", `<record name="Wide">`+numbered(20, `<field name="f%d" type="int8"/>`)+more+`</record>`)
		equal(t, "the error for "+names, d.errors()[0].Rule, "field-duplicate")
	}
}
