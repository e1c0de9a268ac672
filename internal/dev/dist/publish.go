package main

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

const sumsFile = "SHA256SUMS"

// publish writes the packages and their checksums, in place of those that the folder's checksums list.
func publish(out string, packages []file) error {
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	earlier, err := os.ReadFile(filepath.Join(out, sumsFile))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	for _, name := range strings.Fields(string(earlier)) {
		if strings.HasPrefix(name, "ecoaconf_") && name == filepath.Base(name) {
			if err := os.Remove(filepath.Join(out, name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return err
			}
		}
	}
	var sums []byte
	for _, p := range packages {
		if err := os.WriteFile(filepath.Join(out, p.name), p.data, p.mode()); err != nil {
			return err
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(p.data), p.name)
	}
	return os.WriteFile(filepath.Join(out, sumsFile), sums, 0o644)
}
