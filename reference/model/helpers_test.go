package model_test

import (
	"errors"
	"io/fs"
	"os"
	"reflect"
	"strings"
	"testing"
	"testing/fstest"

	"ecoaconf/fixtures"
	"ecoaconf/reference/model"
)

// Files of the survey project.
const (
	geo        = "0-Types/geo.types.xml"
	track      = "1-Services/Track.interface.xml"
	sensorType = "2-ComponentDefinitions/Sensor/Sensor.componentType"
	sensorImpl = "4-ComponentImplementations/Sensor_impl/Sensor_impl.impl.xml"
	assembly   = "5-Integration/survey.impl.composite"
	system     = "5-Integration/survey.logical_system.xml"
	deployment = "5-Integration/survey_a.deployment.xml"
	spareDep   = "5-Integration/survey_b.deployment.xml"
	ids        = "5-Integration/survey.IDs.xml"
	binding    = "5-Integration/survey.udpbinding.xml"
)

const sca = `xmlns="http://docs.oasis-open.org/ns/opencsa/sca/200912" xmlns:ecoa="http://www.ecoa.technology/sca"`

// draft is a copy of the survey project that a test can edit.
type draft struct {
	t     testing.TB
	files fstest.MapFS
}

func survey(t testing.TB) draft {
	t.Helper()
	files, err := fixtures.SurveyFiles()
	must(t, err)
	d := draft{t, fstest.MapFS{}}
	must(t, fs.WalkDir(files, ".", func(name string, e fs.DirEntry, err error) error {
		if err != nil || e.IsDir() {
			return err
		}
		data, err := fs.ReadFile(files, name)
		d.write(name, string(data))
		return err
	}))
	return d
}

func (d draft) text(file string) string { return string(d.files[file].Data) }

func (d draft) write(file, text string) { d.files[file] = &fstest.MapFile{Data: []byte(text)} }

// replace edits the first match, and gives its line.
func (d draft) replace(file, old, with string) int {
	d.t.Helper()
	before, after, found := strings.Cut(d.text(file), old)
	if !found {
		d.t.Fatalf("%s has no %q", file, old)
	}
	d.write(file, before+with+after)
	return strings.Count(before, "\n") + 1
}

func (d draft) before(file, old, text string) int {
	d.t.Helper()
	return d.replace(file, old, text+old)
}

func (d draft) load() *model.Project {
	d.t.Helper()
	p, err := model.LoadFS(d.files, "")
	must(d.t, err)
	return p
}

func (d draft) onDisk(folder string) string {
	d.t.Helper()
	must(d.t, os.CopyFS(folder, d.files))
	return folder
}

func (d draft) errors() model.Diagnostics {
	d.t.Helper()
	_, err := model.LoadFS(d.files, "")
	ds, ok := errors.AsType[model.Diagnostics](err)
	if !ok {
		d.t.Fatalf("the error is %v, want diagnostics", err)
	}
	return ds
}

func (d draft) failsOnce(rule string) model.Diagnostic {
	d.t.Helper()
	ds := d.errors()
	if len(ds) != 1 || ds[0].Rule != rule {
		d.t.Fatalf("want one %s, got %d, the first a %s:\n%v", rule, len(ds), ds[0].Rule, ds)
	}
	return ds[0]
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func equal[T any](t testing.TB, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func mentions(t testing.TB, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("the error is %v, want one with %q", err, part)
		}
	}
}

func typeIn(t testing.TB, p *model.Project, name string) *model.Type {
	t.Helper()
	for _, lib := range p.Libraries {
		for _, typ := range lib.Types {
			if typ.String() == name {
				return typ
			}
		}
	}
	t.Fatalf("no type %s", name)
	return nil
}

func warningRules(p *model.Project) []string {
	var rules []string
	for _, w := range p.Warnings {
		rules = append(rules, w.Rule)
	}
	return rules
}
