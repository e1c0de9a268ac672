//go:build cgo

package xsd

import (
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"

	"ecoaconf/fixtures"
	"ecoaconf/internal/sharedtest"
	"ecoaconf/probes"
)

func open(t testing.TB, dir string) *Validator {
	t.Helper()
	v, err := New(dir)
	must(t, err)
	t.Cleanup(v.Close)
	return v
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func validate(t testing.TB, v *Validator, document string) []Problem {
	t.Helper()
	problems, err := v.Validate([]byte(document))
	must(t, err)
	return problems
}

type sample struct{ name, text string }

func samplesIn(t testing.TB, files fs.FS) (samples []sample) {
	t.Helper()
	must(t, fs.WalkDir(files, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.Contains(".xml .composite .componentType ", cmpExt(name)) {
			return err
		}
		text, err := fs.ReadFile(files, name)
		samples = append(samples, sample{name, string(text)})
		return err
	}))
	if len(samples) == 0 {
		t.Fatal("no documents found")
	}
	return samples
}

func cmpExt(name string) string { return "." + strings.TrimPrefix(path.Ext(name), ".") + " " }

func TestProjectsAreValid(t *testing.T) {
	survey, err := fixtures.SurveyFiles()
	must(t, err)
	probe, err := probes.Files(probes.Options{})
	must(t, err)
	for _, v := range []*Validator{open(t, ""), open(t, sharedtest.Path(t, "schemas"))} {
		for _, files := range []fs.FS{survey, probe, os.DirFS(sharedtest.Path(t, "peer", "project"))} {
			for _, s := range samplesIn(t, files) {
				if problems := validate(t, v, s.text); problems != nil {
					t.Errorf("%s: %v", s.name, problems)
				}
			}
		}
	}
}
