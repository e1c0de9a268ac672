package run

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

const maxLog = 64 << 20

// readLog gives a log's text. One that is missing is empty, since a platform may make it at its first entry.
func readLog(path string) (string, error) {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		_, err = os.Stat(filepath.Dir(path))
		return "", err
	case err != nil:
		return "", err
	case !info.Mode().IsRegular():
		return "", fmt.Errorf("%s is not a regular file", path)
	case info.Size() > maxLog:
		return "", fmt.Errorf("%s is larger than %d MiB", path, maxLog>>20)
	}
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer f.Close()
	text, err := io.ReadAll(io.LimitReader(f, maxLog))
	return string(text), err
}

// checkWritable finds out, before a run is spent and without touching the file, whether it can be replaced.
func checkWritable(path string) error {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return fmt.Errorf("cannot write %s: it is a folder", path)
	} else if err == nil && (!info.Mode().IsRegular() || isStream(info)) {
		return nil
	}
	beside := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		beside = resolved
	}
	trial, err := os.CreateTemp(filepath.Dir(beside), ".ecoaconf-*.tmp")
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, errors.Unwrap(err))
	}
	return errors.Join(trial.Close(), os.Remove(trial.Name()))
}

func isStream(file fs.FileInfo) bool {
	info, err := os.Stdout.Stat()
	return err == nil && os.SameFile(file, info)
}
