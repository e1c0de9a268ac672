package run

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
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

// moduleLogs reads the logs of module instances. Since a missing log reads as empty, it keeps
// track of whether the pattern ever led to a file.
type moduleLogs struct {
	pattern string

	mu    sync.Mutex
	asked string
	found bool
}

func moduleLogPath(pattern, component, module string) string {
	return strings.NewReplacer("{component}", component, "{module}", module).Replace(pattern)
}

func (l *moduleLogs) read(component, module string) (string, error) {
	path := moduleLogPath(l.pattern, component, module)
	_, err := os.Stat(path)
	l.mu.Lock()
	l.asked, l.found = path, l.found || err == nil
	l.mu.Unlock()
	return readLog(path)
}

// neverFound gives a path that was asked for, if none was there.
func (l *moduleLogs) neverFound() string {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.found {
		return ""
	}
	return l.asked
}
