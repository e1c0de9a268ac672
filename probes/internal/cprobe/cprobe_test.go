package cprobe_test

import (
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ecoaconf/internal/codegen/cfamily"
	"ecoaconf/internal/codegen/source"
	"ecoaconf/internal/dev/soak"
	"ecoaconf/probes"
	"ecoaconf/reference/binding"
)

// Between them, these have every kind of type, call and entry point.
var varied = []string{"serial_near", "serial_wide_near", "serial_order", "handler", "driver", "structuredValues", "ledger", "timepieceFine", "diary", "redeployed"}

func TestProbesCompileStrictly(t *testing.T) {
	for _, language := range []struct {
		binding.Language
		dialect            cfamily.Dialect
		compiler, standard string
	}{{binding.C, cfamily.C, "gcc", "-std=c99"}, {binding.CPP, cfamily.CPP, "g++", "-std=c++98"}} {
		t.Run(language.dialect.String(), func(t *testing.T) {
			if _, err := exec.LookPath(language.compiler); err != nil && os.Getenv("CI") == "" {
				t.Skipf("%s is not installed", language.compiler)
			}
			root, units := write(t, language.dialect, language.Language)
			compiled := 0
			for _, u := range units {
				if !soak.Full() && !slices.Contains(varied, strings.TrimSuffix(u.Component.Type.Name, "_type")) {
					continue
				}
				command := exec.CommandContext(t.Context(), language.compiler, language.standard, "-pedantic", "-Wall", "-Wextra", "-Werror",
					"-DECOA_64BIT_SUPPORT", "-fsyntax-only", "-I"+source.TypesFolder, "-I"+u.ComponentFolder()+"/inc-gen",
					"-I"+u.Folder()+"/inc", "-I"+u.Folder()+"/inc-gen", u.Folder()+"/src/"+language.dialect.Body(u.Module.Name))
				command.Dir = root
				if output, err := command.CombinedOutput(); err != nil {
					t.Fatalf("%s: %v\n%s", u.Module.Name, err, output)
				}
				compiled++
			}
			if compiled < len(varied) {
				t.Errorf("only %d probes were compiled", compiled)
			}
		})
	}
}

// write puts the binding and then the probes in a folder, and gives the units that are probes.
func write(t *testing.T, dialect cfamily.Dialect, language binding.Language) (string, []source.Unit) {
	t.Helper()
	project, err := probes.Load(probes.Options{Language: dialect.String()})
	if err != nil {
		t.Fatal(err)
	}
	generated, err := cfamily.Generate(project, dialect)
	if err != nil {
		t.Fatal(err)
	}
	written, err := probes.Sources(project, language)
	if err != nil {
		t.Fatal(err)
	}
	root, bodies := t.TempDir(), map[string]bool{}
	for _, f := range generated {
		save(t, root, f)
	}
	for _, f := range written {
		skeleton := slices.ContainsFunc(generated, func(s source.File) bool { return s.Editable && s.Path == f.Path })
		if !skeleton && !strings.HasPrefix(path.Base(f.Path), "probe_") {
			t.Errorf("%s replaces no skeleton", f.Path)
		}
		save(t, root, source.File(f))
		bodies[path.Dir(f.Path)] = true
	}
	return root, slices.DeleteFunc(source.Units(project), func(u source.Unit) bool { return !bodies[u.Folder()+"/src"] })
}

func save(t *testing.T, root string, f source.File) {
	t.Helper()
	name := filepath.Join(root, filepath.FromSlash(f.Path))
	if err := os.MkdirAll(filepath.Dir(name), 0o750); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(name, f.Content, 0o600); err != nil {
		t.Fatal(err)
	}
}
