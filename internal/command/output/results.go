// Package output looks after the files that a run writes: they overwrite nothing that it reads, and
// older results never pass for its own.
package output

import (
	"errors"
	"fmt"
	"os"

	"ecoaconf/internal/results"
	"ecoaconf/internal/text/atomicfile"
)

// superseded ends the name of older results, until new ones are saved.
const superseded = ".superseded"

// Supersede moves the results at path out of the way. It leaves anything else alone.
func Supersede(path string) error {
	file, replaceable := atomicfile.Resolve(path)
	if !replaceable || !holdsResults(file) {
		return nil
	}
	aside := file + superseded
	if _, err := os.Lstat(aside); err == nil && !holdsResults(aside) {
		return fmt.Errorf("cannot set the older results in %s aside: %s is in the way", path, aside)
	}
	if err := os.Rename(file, aside); err != nil {
		return fmt.Errorf("cannot write %s, which keeps older results: %w", path, errors.Unwrap(err))
	}
	return nil
}

// Save writes the results. They take the permissions of those that they supersede, which then go.
func Save(path string, doc *results.Document) error {
	if err := results.Write(path, doc); err != nil {
		return err
	}
	if file, replaceable := atomicfile.Resolve(path); replaceable && holdsResults(file+superseded) {
		if old, err := os.Stat(file + superseded); err == nil {
			_ = os.Chmod(file, old.Mode().Perm()) // some file systems have no permissions
		}
		_ = os.Remove(file + superseded) // a leftover passes for nothing
	}
	return nil
}

func holdsResults(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	_, err := results.Read(path)
	return err == nil
}
