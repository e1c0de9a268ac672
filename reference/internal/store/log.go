package store

import (
	"io"
	"os"
	"path/filepath"
)

const logFolder = "logs"

// OpenLog opens the log of a module instance for appending, a line to each Write.
// It gives nil when there is no folder.
func (s *Store) OpenLog(component, module string) (io.WriteCloser, error) {
	switch {
	case s.closed:
		return nil, errClosed
	case s.folder == "":
		return nil, nil
	}
	path := filepath.Join(s.folder, logFolder, logName(component, module))
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return nil, err
	}
	return &logFile{file: file, torn: endsInMidLine(file)}, nil
}

// logFile never joins a line to part of an earlier one.
type logFile struct {
	file *os.File
	torn bool // by a kill, or by a failed write that could not be taken back
}

func (l *logFile) Write(line []byte) (int, error) {
	if l.torn {
		if _, err := l.file.WriteString("\n"); err != nil {
			return 0, err
		}
		l.torn = false
	}
	n, err := l.file.Write(line)
	if err != nil && n > 0 {
		info, statErr := l.file.Stat()
		if l.torn = statErr != nil || l.file.Truncate(info.Size()-int64(n)) != nil; !l.torn {
			n = 0
		}
	}
	return n, err
}

func (l *logFile) Close() error { return l.file.Close() }

func endsInMidLine(file *os.File) bool {
	info, err := file.Stat()
	if err != nil || info.Size() == 0 {
		return false
	}
	var last [1]byte
	_, err = file.ReadAt(last[:], info.Size()-1)
	return err == nil && last[0] != '\n'
}
