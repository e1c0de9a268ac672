package model_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"ecoaconf/reference/model"
)

// FuzzProject replaces a stretch of one file. The result is errors with a place, or a model without holes.
func FuzzProject(f *testing.F) {
	base := configured(f)
	files := slices.Sorted(maps.Keys(base.files))
	for i, file := range files {
		f.Add(uint8(i), uint16(len(base.text(file))/2), uint16(0), " ")
		f.Add(uint8(i), uint16(0), uint16(1<<16-1), base.text(file))
	}
	f.Fuzz(func(t *testing.T, which uint8, at, length uint16, with string) {
		d, file := draft{t, maps.Clone(base.files)}, files[int(which)%len(files)]
		text := d.text(file)
		from := int(at) % (len(text) + 1)
		d.write(file, text[:from]+with+text[min(from+int(length), len(text)):])
		found := model.InspectFS(d.files, "demo")
		for _, diagnostic := range found.Diagnostics {
			if diagnostic.Pos.File == "" || diagnostic.Rule == "" || diagnostic.Message == "" {
				t.Errorf("an incomplete diagnostic: %#v", diagnostic)
			}
		}
		if found.Project != nil {
			checkWhole(t, found.Project)
		} else if !slices.ContainsFunc(found.Diagnostics, func(d model.Diagnostic) bool { return d.Severity == model.SeverityError }) {
			t.Error("there is neither a project nor an error")
		}
	})
}

// FuzzValue reads property values. One that is accepted fits its type, and is read back from its own text.
func FuzzValue(f *testing.F) {
	p := survey(f).load()
	types := p.Libraries[0].Types
	for _, name := range []string{"boolean8", "char8", "int64", "uint64", "float32", "double64", "log", "duration"} {
		types = append(slices.Clip(types), model.Predefined(name))
	}
	for i, typ := range types {
		for _, text := range []string{typ.Format(typ.Default()), `[#2:-1, #*:0x10]`, `"a\"b\\"`, `'\''`, "%UINT8_MAX%", "-1.5e3"} {
			f.Add(uint8(i), text)
		}
	}
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		typ := types[int(which)%len(types)]
		v, err := typ.Parse(text)
		if err != nil {
			return
		}
		must(t, typ.Check(v))
		if shown := typ.Format(v); strings.Contains(shown, "...") || strings.Contains(shown, `\x`) {
			return // cut short or escaped, for people
		}
		again, err := typ.Parse(typ.Format(v))
		if err != nil || !again.Equal(v) {
			t.Errorf("%q of %s is written %q, which reads as %s, %v", text, typ, typ.Format(v), typ.Format(again), err)
		}
	})
}
