package native

import (
	"context"
	"crypto/sha256"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"
)

// unusedFor is how long the cache keeps what no build has used.
const unusedFor = 14 * 24 * time.Hour

// tree holds files by their paths, with forward slashes.
type tree map[string][]byte

func (t tree) paths() []string { return slices.Sorted(maps.Keys(t)) }

func (t tree) key() string {
	var parts []string
	for _, path := range t.paths() {
		parts = append(parts, path, string(t[path]))
	}
	return keyOf(parts...)
}

func (t tree) write(root string) error {
	for path, content := range t {
		if !filepath.IsLocal(path) {
			return fmt.Errorf("cannot build %q, which lies outside the project", path)
		}
		path = filepath.Join(root, path)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			return err
		}
		if err := os.WriteFile(path, content, 0o600); err != nil {
			return err
		}
	}
	return nil
}

func keyOf(parts ...string) string {
	hash := sha256.New()
	for _, part := range parts {
		fmt.Fprintf(hash, "%d:%s", len(part), part)
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:16])
}

// reuse reports whether the cache has a file, and marks it as used.
func reuse(path string) bool {
	info, err := os.Stat(path)
	if err != nil || info.Size() == 0 {
		return false
	}
	_ = os.Chtimes(path, time.Time{}, time.Now()) // a cache that is read-only still serves
	return true
}

// trim removes what has long been unused. What it cannot remove waits for the next time.
func trim(cache string) {
	for _, folder := range []string{"programs", "objects", "ada", "work"} {
		entries, _ := os.ReadDir(filepath.Join(cache, folder))
		for _, entry := range entries {
			if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > unusedFor {
				_ = os.RemoveAll(filepath.Join(cache, folder, entry.Name()))
			}
		}
	}
}

// hold locks a file until it is closed.
func hold(ctx context.Context, path string) (*os.File, error) {
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o600)
	if err != nil {
		return nil, err
	}
	if err := lock(ctx, file); err != nil {
		file.Close()
		return nil, fmt.Errorf("cannot lock %s: %w", path, err)
	}
	return file, nil
}
