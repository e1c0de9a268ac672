package cfamily_test

import (
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ecoaconf/fixtures"
	"ecoaconf/internal/codegen/cfamily"
	"ecoaconf/internal/codegen/source"
	"ecoaconf/internal/dev/sharedtest"
	"ecoaconf/probes"
	"ecoaconf/reference/model"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func inBoth(t *testing.T, test func(*testing.T, cfamily.Dialect)) {
	t.Helper()
	for _, d := range []cfamily.Dialect{cfamily.C, cfamily.CPP} {
		t.Run(d.String(), func(t *testing.T) { test(t, d) })
	}
}

// compiler writes files to a folder, and gives the strict command that finds their headers.
func compiler(t *testing.T, d cfamily.Dialect, files []source.File) *exec.Cmd {
	t.Helper()
	name, standard := "gcc", "-std=c99"
	if d == cfamily.CPP {
		name, standard = "g++", "-std=c++98"
	}
	if _, err := exec.LookPath(name); err != nil && os.Getenv("CI") == "" {
		t.Skipf("%s is not installed", name)
	}
	cmd := exec.CommandContext(t.Context(), name, standard, "-pedantic", "-Wall", "-Wextra", "-Werror", "-DECOA_64BIT_SUPPORT",
		"-I"+must(filepath.Abs("../../host/native/runtime")))
	cmd.Dir = t.TempDir()
	for _, f := range files {
		if err := os.MkdirAll(filepath.Join(cmd.Dir, path.Dir(f.Path)), 0o750); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(filepath.Join(cmd.Dir, f.Path), f.Content, 0o600); err != nil {
			t.Fatal(err)
		}
		if flag := "-I" + path.Dir(f.Path); !slices.Contains(cmd.Args, flag) {
			cmd.Args = append(cmd.Args, flag)
		}
	}
	return cmd
}

func run(t *testing.T, cmd *exec.Cmd, arguments ...string) string {
	t.Helper()
	cmd.Args = append(cmd.Args, arguments...)
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v:\n%.4000s", err, out)
	}
	return string(out)
}

func generate(t *testing.T, project *model.Project, d cfamily.Dialect) []source.File {
	t.Helper()
	files, err := cfamily.Generate(project, d)
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// compiles checks each library's header alone, the skeletons together, and the glue.
func compiles(t *testing.T, project *model.Project, d cfamily.Dialect) {
	t.Helper()
	files := append(generate(t, project, d), cfamily.Glue(project, d, source.Units(project))...)
	inputs, skeletons := []string{"-fsyntax-only", d.Body("skeletons")}, ""
	for _, f := range files {
		if strings.Contains(f.Path, "/src/") {
			skeletons += `#include "` + f.Path + "\"\n"
		} else if strings.HasPrefix(f.Path, "glue/") || strings.HasPrefix(f.Path, source.TypesFolder) {
			inputs = append(inputs, f.Path)
		}
	}
	run(t, compiler(t, d, append(files, source.File{Path: inputs[1], Content: []byte(skeletons)})), inputs...)
}

func TestProjectsCompileStrictly(t *testing.T) {
	for name, load := range map[string]func(*testing.T) (*model.Project, error){
		"survey": func(*testing.T) (*model.Project, error) { return fixtures.Survey() },
		"base": func(*testing.T) (*model.Project, error) {
			return model.LoadFS(must(fs.Sub(must(fixtures.RuleFiles()), "base")), "base")
		},
		"peer": func(t *testing.T) (*model.Project, error) {
			return model.Load(sharedtest.Path(t, "peer", "project"), model.Options{})
		},
		"probes": func(*testing.T) (*model.Project, error) {
			var o probes.Options
			for _, f := range probes.Features() {
				if !slices.Contains([]string{"asyncRequests", "driver", "faultHandler", "notifyingData", "serial", "serial_wide"}, f.Name) {
					o.Without = append(o.Without, f.Name)
				}
			}
			return probes.Load(o)
		},
	} {
		t.Run(name, func(t *testing.T) {
			project := must(load(t))
			inBoth(t, func(t *testing.T, d cfamily.Dialect) { compiles(t, project, d) })
		})
	}
}
