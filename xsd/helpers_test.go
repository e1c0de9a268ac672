//go:build cgo

package xsd

import (
	"io/fs"
	"os"
	"path"
	"slices"
	"testing"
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

func samplesIn(t testing.TB, files fs.FS, extensions ...string) (samples []sample) {
	t.Helper()
	must(t, fs.WalkDir(files, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !slices.Contains(extensions, path.Ext(name)) {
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

// full reads a document that uses all the vocabulary of its kind.
func full(t testing.TB, kind string) string {
	t.Helper()
	text, err := os.ReadFile("testdata/all." + kind)
	must(t, err)
	return string(text)
}

func documentsIn(t testing.TB, files fs.FS) []sample {
	t.Helper()
	return samplesIn(t, files, ".xml", ".composite", ".componentType")
}
