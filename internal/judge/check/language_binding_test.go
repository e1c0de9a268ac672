package check

import (
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"testing"

	"ecoaconf/internal/codegen/cfamily"
	"ecoaconf/reference/model"
)

// Most forms generate what an earlier one did, so only new content is compiled.
func TestValidFormsGiveSoundCAndCPP(t *testing.T) {
	all, err := allFixtures()
	if err != nil {
		t.Fatal(err)
	}
	for d, command := range map[cfamily.Dialect][]string{cfamily.C: {"gcc", "-std=c99", "-xc"}, cfamily.CPP: {"g++", "-std=c++98", "-xc++"}} {
		if _, err := exec.LookPath(command[0]); err != nil && os.Getenv("CI") == "" {
			t.Skipf("%s is not installed", command[0])
		}
		seen := map[string]bool{}
		for _, f := range all {
			form, _, err := f.form(true)
			if err != nil {
				t.Fatal(err)
			}
			project, err := model.LoadFS(form, "")
			if err != nil {
				continue // some forms are only a part of a project
			}
			if err := compileNew(t, project, d, command, seen); err != nil {
				t.Errorf("%s in %s: %v", f.name(), d, err)
			}
		}
		if len(seen) == 0 {
			t.Errorf("nothing was compiled in %s", d)
		}
	}
}

func compileNew(t *testing.T, project *model.Project, d cfamily.Dialect, command []string, seen map[string]bool) error {
	t.Helper()
	files, err := cfamily.Generate(project, d)
	unit := ""
	for _, file := range files {
		if !seen[string(file.Content)] {
			seen[string(file.Content)] = true
			unit += fmt.Sprintf("#include %q\n", path.Base(file.Path))
		}
	}
	if unit == "" {
		return err
	}
	dir := t.TempDir()
	for _, file := range files {
		if err := os.WriteFile(filepath.Join(dir, path.Base(file.Path)), file.Content, 0o600); err != nil {
			return err
		}
	}
	if err := os.WriteFile(filepath.Join(dir, "unit"), []byte(unit), 0o600); err != nil {
		return err
	}
	cmd := exec.CommandContext(t.Context(), command[0], command[1], command[2],
		"-pedantic", "-Wall", "-Wextra", "-Werror", "-DECOA_64BIT_SUPPORT", "-fsyntax-only", filepath.Join(dir, "unit"))
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%w:\n%.2000s", err, out)
	}
	return nil
}
