package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

// semantic matches the versions that Debian can order too.
var semantic = regexp.MustCompile(`^v?\d+\.\d+\.\d+(-[0-9A-Za-z][0-9A-Za-z.-]*)?(\+[0-9A-Za-z.]+)?$`)

// target is a system to build for.
type target struct{ os, arch string }

func (t target) String() string { return t.os + "_" + t.arch }

// host is the one target with cgo, since only its libxml2 is at hand.
var host = target{runtime.GOOS, runtime.GOARCH}

// targets begins with the host.
func targets() []target {
	all := []target{{"linux", "amd64"}, {"linux", "arm64"}, {"windows", "amd64"}, {"darwin", "amd64"}, {"darwin", "arm64"}}
	return append([]target{host}, slices.DeleteFunc(all, func(t target) bool { return t == host })...)
}

// program is ecoaconf, built for a target.
type program struct {
	target
	path string
}

func build(source, work string, t target, version string) (program, error) {
	p := program{t, filepath.Join(work, t.String())}
	cmd := exec.Command("go", "build", "-trimpath", "-ldflags", "-s -w -X ecoaconf/internal/host/version.stamped="+version, "-o", p.path, "./cmd/ecoaconf")
	if version == "" {
		cmd.Args = slices.Insert(cmd.Args, 2, "-buildvcs=auto") // git gives the version, whatever GOFLAGS says
	}
	cgo := "0"
	if t == host {
		cgo = "1"
	}
	cmd.Env = append(os.Environ(), "GOOS="+t.os, "GOARCH="+t.arch, "CGO_ENABLED="+cgo)
	_, err := output(source, cmd)
	return p, err
}

// output runs a command in a folder. Its error holds what the command said.
func output(dir string, cmd *exec.Cmd) (string, error) {
	var stderr strings.Builder
	cmd.Dir, cmd.Stderr = dir, &stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", cmd, err, &stderr)
	}
	return string(out), nil
}
