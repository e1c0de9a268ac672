package check

import (
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/onsi/gomega"

	"ecoaconf/reference/model"
)

// Files of the base project.
const (
	fuel     = "0-Types/fuel.types.xml"
	units    = "0-Types/units.types.xml"
	pump     = "4-ComponentImplementations/Pump_impl/Pump_impl.impl.xml"
	initial  = "3-InitialAssembly/tanker.composite"
	system   = "5-Integration/tanker.logical_system.xml"
	deployed = "5-Integration/tanker.deployment.xml"
	binding  = "5-Integration/tanker.udpbinding.xml"
)

// draft is a copy of the base project that a test can edit.
type draft struct {
	t     *testing.T
	files fstest.MapFS
}

func base(t *testing.T) draft { return draft{t, maps.Clone(fixturesOf(t)[0].base)} }

func (d draft) text(file string) string { return string(d.files[file].Data) }

func (d draft) write(file, text string) draft {
	d.files[file] = &fstest.MapFile{Data: []byte(text)}
	return d
}

func (d draft) replace(file, old, with string) draft {
	d.t.Helper()
	if !strings.Contains(d.text(file), old) {
		d.t.Fatalf("%s has no %q", file, old)
	}
	return d.write(file, strings.Replace(d.text(file), old, with, 1))
}

// save writes the project to a folder whose name is as awkward as people make them.
func (d draft) save() string {
	folder := filepath.Join(d.t.TempDir(), "mon projet d'été")
	gomega.NewWithT(d.t).Expect(os.CopyFS(folder, d.files)).To(gomega.Succeed())
	return folder
}

func checked(t *testing.T, paths ...string) *Report {
	t.Helper()
	r, err := Paths(paths, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// only gives the report's one diagnostic.
func only(t *testing.T, r *Report, rule string) model.Diagnostic {
	t.Helper()
	if len(r.Diagnostics) != 1 || r.Diagnostics[0].Rule != rule {
		t.Fatalf("want one diagnostic of %s, got%s", rule, listed(r.Diagnostics))
	}
	return r.Diagnostics[0]
}

func rendered(t *testing.T, r *Report, format string) string {
	var out strings.Builder
	gomega.NewWithT(t).Expect(r.Write(&out, format)).To(gomega.Succeed())
	return out.String()
}
