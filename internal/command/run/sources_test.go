package run

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"ecoaconf/internal/command/targetfile"
	"ecoaconf/internal/results"
	"ecoaconf/probes"
)

// sourcesRun has the probe project, and a handwritten header in a folder whose name needs quoting.
func sourcesRun(t *testing.T, only ...string) Options {
	t.Helper()
	project, sources := filepath.Join(t.TempDir(), "project"), t.TempDir()
	files, err := probes.Files(probes.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if err := os.CopyFS(project, files); err != nil {
		t.Fatal(err)
	}
	folder := filepath.Join(sources, "my toolset's", "out")
	if err := os.MkdirAll(folder, 0o700); err != nil {
		t.Fatal(err)
	}
	header := "namespace ECOA { typedef unsigned uint32; typedef uint32 error_id; }\n"
	if err := os.WriteFile(filepath.Join(folder, "ECOA.hpp"), []byte(header), 0o600); err != nil {
		t.Fatal(err)
	}
	return Options{File: targetfile.File{Project: project, Sources: sources, Lang: "cpp", Only: only}}
}

func requireVerdicts(t *testing.T, o Options, exit int, want map[string]string) {
	t.Helper()
	doc, err := Run(t.Context(), o, io.Discard)
	if err != nil {
		t.Fatal(err)
	}
	if doc.ExitCode() != exit {
		t.Errorf("the exit code is %d, not %d", doc.ExitCode(), exit)
	}
	for _, r := range doc.Requirements {
		if got := string(r.Verdict) + ": " + r.Reason; !strings.HasPrefix(got, want[r.ID]) {
			t.Errorf("%s is %q, not %q", r.ID, got, want[r.ID])
		}
	}
}

func TestSourcesAreJudgedWithNoPlatform(t *testing.T) {
	if _, err := exec.LookPath("g++"); err != nil && os.Getenv("CI") == "" {
		t.Skip("it takes g++")
	}
	requireVerdicts(t, sourcesRun(t, "P9-9.4.9", "P4-9.4.9-01", "P10-9.4.9", "P6"), results.ExitOK, map[string]string{
		"P9-9.4.9-01": "pass", "P4-9.4.9-01": "pass", "P10-9.4.9-01": "skipped: it judges Ada sources",
		"P6-6.1.1-01": "skipped: this run judges no platform",
	})
	requireVerdicts(t, sourcesRun(t, "P9-9.4.10-01"), results.ExitFailed, map[string]string{"P9-9.4.10-01": "fail"})
}

func TestSourcesWithNoCompilerAreNoSuccess(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	requireVerdicts(t, sourcesRun(t), results.ExitNotDone, map[string]string{"P9-9.4.9-01": "skipped: it takes the C++ compiler g++"})
}

func TestSourcesThatCannotBeJudgedAreRefused(t *testing.T) {
	base := sourcesRun(t)
	for want, change := range map[string]func(*Options){
		"cannot read the sources": func(o *Options) { o.Sources += "-missing" },
		"no Ada source file":      func(o *Options) { o.Lang = "ada" },
		"go together":             func(o *Options) { o.Lang = "" },
		"takes cpp or ada":        func(o *Options) { o.Lang, o.Given = "c", map[string]bool{"lang": true} },
	} {
		o := base
		change(&o)
		if _, err := Run(t.Context(), o, io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
