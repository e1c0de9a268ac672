package adaprobe_test

import (
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ecoaconf/internal/ada"
	"ecoaconf/probes"
	"ecoaconf/reference/binding"
)

func TestProbesAreAda95WithNoWarning(t *testing.T) {
	if testing.Short() {
		t.Skip("compiles every probe")
	}
	if _, err := exec.LookPath("gnatmake"); err != nil && os.Getenv("CI") == "" {
		t.Skip("GNAT is not installed")
	}
	project, err := probes.Load(probes.Options{Language: "Ada"})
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
		if err := os.WriteFile(filepath.Join(dir, path.Base(f.Path)), f.Content, 0o600); err != nil {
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
