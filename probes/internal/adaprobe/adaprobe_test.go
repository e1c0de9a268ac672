package adaprobe_test

import (
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"ecoaconf/internal/codegen/ada"
	"ecoaconf/probes"
	"ecoaconf/reference/binding"
)

func TestProbesAreAda95WithNoWarning(t *testing.T) {
	if testing.Short() {
		t.Skip("compiles every probe")
	}
	compile(t, nil, func(text []byte) []byte { return text })
}

// Part 10 9.3.5 gives a variant record's selector no default, though the reference's binding does.
func TestProbesNeedNoDefaultSelector(t *testing.T) {
	var without []string
	for _, f := range probes.Features() {
		if f.Name != "serial" && f.Name != "defaultValues" {
			without = append(without, f.Name)
		}
	}
	withDefault, stripped := regexp.MustCompile(`(type \w+\s+\(\w+ : [\w.]+) := .*\)\s+is`), 0
	compile(t, without, func(text []byte) []byte {
		stripped += len(withDefault.FindAll(text, -1))
		return withDefault.ReplaceAll(text, []byte("$1) is"))
	})
	if stripped == 0 {
		t.Error("the binding has no default selector to take away")
	}
}

// compile checks the probes of some features against the reference's binding, as edited.
func compile(t *testing.T, without []string, edit func([]byte) []byte) {
	if _, err := exec.LookPath("gnatmake"); err != nil && os.Getenv("CI") == "" {
		t.Skip("GNAT is not installed")
	}
	project, err := probes.Load(probes.Options{Language: "Ada", Without: without})
	if err != nil {
		t.Fatal(err)
	}
	generated, err := binding.Generate(project, binding.Ada)
	if err != nil {
		t.Fatal(err)
	}
	written, err := probes.Sources(project, binding.Ada)
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	for _, f := range slices.Concat(generated, written) { // the probes replace the skeletons
		if err := os.WriteFile(filepath.Join(dir, path.Base(f.Path)), edit(f.Content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	arguments := append(strings.Fields(ada.StrictFlags), "-q", "-u", "-k", "-gnatc")
	for _, f := range written {
		if name := path.Base(f.Path); path.Ext(name) == ".adb" && name != "probe_core-enter.adb" { // a subunit goes with its parent
			arguments = append(arguments, name)
		}
	}
	cmd := exec.CommandContext(t.Context(), "gnatmake", arguments...)
	cmd.Dir = dir
	if output, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%.4000s", err, output)
	}
}
