package ada_test

import (
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"ecoaconf/fixtures"
	"ecoaconf/internal/codegen/ada"
	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// baseWith loads the checker's valid project with more libraries, given as their declarations by name.
// The declarations start on line 2, and each library uses those that it names.
func baseWith(t *testing.T, libraries map[string]string) *model.Project {
	t.Helper()
	base, files := must(fs.Sub(must(fixtures.RuleFiles()), "base")), fstest.MapFS{}
	err := fs.WalkDir(base, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name] = &fstest.MapFile{Data: must(fs.ReadFile(base, name))}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for name, declarations := range libraries {
		text := `<library xmlns="http://www.ecoa.technology/types-1.0">`
		for other := range libraries {
			if strings.Contains(declarations, `"`+other+":") {
				text += `<use library="` + other + `"/>`
			}
		}
		files["0-Types/"+name+".types.xml"] = &fstest.MapFile{Data: []byte(text + "<types>\n" + declarations + "</types></library>")}
	}
	project, err := model.LoadFS(files, "base")
	if err != nil {
		t.Fatal(err)
	}
	return project
}

func typeOf(project *model.Project, name string) *model.Type {
	for _, library := range project.Libraries {
		for _, t := range library.Types {
			if t.String() == name {
				return t
			}
		}
	}
	return model.Predefined(name)
}

// addUnit adds a component implementation of one module with the given operations.
func addUnit(project *model.Project, name string, operations ...*model.ModuleOperation) source.Unit {
	module := &model.ModuleImplementation{
		Pos: model.Pos{File: "added.impl.xml", Line: 1}, Name: name, Type: &model.ModuleType{Operations: operations},
	}
	component := &model.Implementation{Name: "Added", Type: &model.ComponentType{}, ModuleImplementations: []*model.ModuleImplementation{module}}
	project.Implementations = append(project.Implementations, component)
	return source.Unit{Component: component, Module: module}
}

func generate(t *testing.T, project *model.Project) []source.File {
	t.Helper()
	files, err := ada.Generate(project)
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// flatten writes files to one folder, for GNAT. A later file replaces an earlier one.
func flatten(t *testing.T, files []source.File) string {
	t.Helper()
	if _, err := exec.LookPath("gnatmake"); err != nil {
		if os.Getenv("CI") != "" {
			t.Fatal(err)
		}
		t.Skip("GNAT is not installed")
	}
	dir := t.TempDir()
	for _, f := range files {
		if err := os.WriteFile(filepath.Join(dir, path.Base(f.Path)), f.Content, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func run(t *testing.T, dir, command string) string {
	t.Helper()
	words := strings.Fields(command)
	cmd := exec.CommandContext(t.Context(), words[0], words[1:]...)
	cmd.Dir = dir
	output, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", command, err, output)
	}
	return string(output)
}

// compile checks the public files strictly, and then the glue.
func compile(t *testing.T, project *model.Project) {
	t.Helper()
	files := generate(t, project)
	dir, names := flatten(t, files), ""
	for _, f := range files {
		// A module's body brings its interface, container and user context with it.
		if strings.HasPrefix(f.Path, source.TypesFolder) || strings.HasSuffix(f.Path, ".adb") || strings.HasSuffix(f.Path, "_external_interface.ads") {
			names += " " + path.Base(f.Path)
		}
	}
	run(t, dir, "gcc -c -gnatc "+ada.StrictFlags+names)
	dir = flatten(t, append(files, ada.Glue(project, source.Units(project))...))
	run(t, dir, "gnatmake -q -c -gnatc "+ada.CompileFlags+" "+ada.GlueMain)
}
