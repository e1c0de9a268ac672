package run

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"ecoaconf/internal/command/targetfile"
	"ecoaconf/internal/host/process"
)

const (
	maxLog = 64 << 20
	// streamEnd is how much of a stream is read. The lines that a spec looks for are new.
	streamEnd = 4 << 20
)

// readLog gives a log's text. One that is missing is empty, since a platform may make it at its first entry.
func readLog(path string) (string, error) { return readLogEnd(path, 0) }

// readLogEnd is readLog for the last so many bytes, or with 0 for all.
func readLogEnd(path string, last int64) (string, error) {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		_, err = os.Stat(filepath.Dir(path))
		return "", err
	case err != nil:
		return "", err
	case !info.Mode().IsRegular():
		return "", fmt.Errorf("%s is not a regular file", path)
	case last == 0 && info.Size() > maxLog:
		return "", fmt.Errorf("%s is larger than %d MiB", path, maxLog>>20)
	}
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer f.Close()
	from := max(0, info.Size()-cmp.Or(last, maxLog))
	text, err := io.ReadAll(io.NewSectionReader(f, from, maxLog))
	return string(text), err
}

func checkLogStream(f targetfile.File) error {
	if f.LogStream == targetfile.Stdout {
		if f.Start.IsZero() {
			return errors.New("the log stream is stdout, the output of the start command, but the target file has no start")
		}
	} else if info, err := os.Stat(f.LogStream); err == nil && !info.Mode().IsRegular() {
		return fmt.Errorf("the log stream %s is not a regular file: have a terminal program record the console to a file, and name that", f.LogStream)
	}
	return nil
}

// logStream gives the reader of the stream, if there is one.
func (s *subject) logStream(path string) func() (string, error) {
	switch path {
	case "":
		return nil
	case targetfile.Stdout:
		transcript := process.NewTranscript(streamEnd)
		s.hooks.Output = transcript
		return transcript.Read
	}
	return func() (string, error) { return readLogEnd(path, streamEnd) }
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
