package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"go/build"
	"os"
	"os/exec"
	"path/filepath"
)

// mutatePackage gives the mutants of the package in a folder, and its files with their switches, by path.
func mutatePackage(dir string) ([]mutant, map[string][]byte, error) {
	p, err := build.ImportDir(dir, 0)
	if err != nil {
		return nil, nil, err
	}
	var m mutator
	files := map[string][]byte{}
	for _, name := range p.GoFiles {
		path := filepath.Join(dir, name)
		source, err := os.ReadFile(path)
		if err != nil {
			return nil, nil, err
		}
		if files[path], err = m.mutate(path, source); err != nil {
			return nil, nil, err
		}
	}
	return m.mutants, files, nil
}

// buildWith builds a command in a scratch folder, with some files in place of those on disk.
func buildWith(ctx context.Context, files map[string][]byte, command, scratch string) (program string, err error) {
	overlay := struct{ Replace map[string]string }{map[string]string{}}
	for path, source := range files {
		overlay.Replace[path] = filepath.Join(scratch, filepath.Base(path))
		err = errors.Join(err, os.WriteFile(overlay.Replace[path], source, 0o600))
	}
	listing, _ := json.Marshal(overlay) // strings always encode
	path, program := filepath.Join(scratch, "overlay.json"), filepath.Join(scratch, "runner")
	if err = errors.Join(err, os.WriteFile(path, listing, 0o600)); err != nil {
		return "", err
	}
	if said, err := exec.CommandContext(ctx, "go", "build", "-overlay", path, "-o", program, command).CombinedOutput(); err != nil {
		return "", fmt.Errorf("building with the switches: %w\n%s", err, said)
	}
	return program, nil
}
