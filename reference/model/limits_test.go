package model_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ecoaconf/reference/model"
)

// numbered repeats a text for each number below n.
func numbered(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i)
	}
	return b.String()
}

func TestDeepTypesAreRefused(t *testing.T) {
	for _, step := range []int{-1, 1} {
		d := survey(t)
		chain := `<simple name="T0" type="int8"/><simple name="T151" type="int8"/>`
		for i := 1; i <= 150; i++ {
			chain += fmt.Sprintf(`<fixedArray name="T%d" itemType="T%d" maxNumber="1"/>`, i, i+step)
		}
		d.before(geo, "</types>", chain)
		d.failsOnce("limit")
	}
}

func TestALargeFileIsRefused(t *testing.T) {
	folder := survey(t).onDisk(t.TempDir())
	must(t, os.Truncate(filepath.Join(folder, geo), 64<<20+1))
	_, err := model.Load(folder, model.Options{})
	mentions(t, err, "geo.types.xml", "limit of 64 MiB")
}

func TestTooManyAttributesAreRefused(t *testing.T) {
	d := survey(t)
	d.replace(geo, "<types", "<types"+numbered(257, ` a%d=""`))
	mentions(t, d.errors(), "256")
}

// nest puts composites of so many levels in the assembly, each with so many of the next.
func (d draft) nest(levels, width int) {
	inner := func(level int) string {
		return numbered(width, fmt.Sprintf(`<component name="c%%d"><implementation.composite name="level%d"/></component>`, level))
	}
	d.before(assembly, "<wire", inner(1))
	for level := 1; level <= levels; level++ {
		body := ""
		if level < levels {
			body = inner(level + 1)
		}
		d.write(fmt.Sprintf("5-Integration/level%d.composite", level), fmt.Sprintf(`<composite %s name="level%d">%s</composite>`, sca, level, body))
	}
}

func TestDeepCompositesAreRefused(t *testing.T) {
	d := survey(t)
	d.nest(32, 1)
	d.load()
	d = survey(t)
	d.nest(33, 1)
	mentions(t, d.errors(), "nested deeper than the limit of 32")
}

func TestAHugeAssemblyIsRefused(t *testing.T) {
	d := survey(t)
	d.nest(12, 10)
	mentions(t, d.errors(), "more than the limit of 1048576 components")
}

func TestTooManyValuesInAProjectAreRefused(t *testing.T) {
	d := survey(t)
	d.before(geo, "</types>", `<fixedArray name="Million" itemType="int32" maxNumber="1000000"/>`)
	const property = `<property name="p%d" ecoa:type="geo:Million"><value>[#*:0]</value></property>`
	d.write("2-ComponentDefinitions/Big.componentType", `<componentType `+sca+`>`+numbered(4, property)+`</componentType>`)
	d.load()
	d.write("2-ComponentDefinitions/Big.componentType", `<componentType `+sca+`>`+numbered(5, property)+`</componentType>`)
	d.failsOnce("limit")
}

func TestDeploymentsForTooManySystemsAreRefused(t *testing.T) {
	d := survey(t)
	for i := range 65 {
		d.write(fmt.Sprintf("5-Integration/z%d.deployment.xml", i), strings.Replace(d.text(deployment), `"survey_system"`, fmt.Sprintf(`"system%d"`, i), 1))
	}
	mentions(t, model.Diagnostics(model.InspectFS(d.files, "").Diagnostics), "limit of 64 other systems")
}

func TestAFolderPastTheLimitIsRefused(t *testing.T) {
	buried := func(depth int) error {
		d := survey(t)
		d.write("0-Types/"+strings.Repeat("a/", depth-1)+"geo.types.xml", d.text(geo))
		delete(d.files, geo)
		_, err := model.LoadFS(d.files, "")
		return err
	}
	must(t, buried(64))
	mentions(t, buried(65), "more than 64 folders deep")

	top := t.TempDir()
	must(t, os.MkdirAll(filepath.Join(top, strings.Repeat("a/", 65)), 0o700))
	survey(t).onDisk(filepath.Join(top, "survey"))
	_, err := model.Inspect([]string{top}, model.Options{})
	mentions(t, err, "more than 64 folders deep")
}

func TestALinkToAFolderAboveIsNotFollowed(t *testing.T) {
	folder := survey(t).onDisk(t.TempDir())
	must(t, os.Symlink("..", filepath.Join(folder, "0-Types", "up")))
	_, err := model.Load(folder, model.Options{})
	must(t, err)
}
