package process

import (
	"cmp"
	"strings"
	"sync"
	"unicode"
)

const (
	tailBytes = 4096
	tailLines = 10
)

// tail keeps the end of a command's output.
type tail struct {
	size int // tailBytes when zero
	mu   sync.Mutex
	data []byte
}

func (t *tail) Write(p []byte) (int, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.data = append(t.data, p...)
	if size := cmp.Or(t.size, tailBytes); len(t.data) > 2*size {
		t.data = append(t.data[:0], t.data[len(t.data)-size:]...)
	}
	return len(p), nil
}

func (t *tail) lines() string { return LastLines(t.text()) }

func (t *tail) text() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return string(t.data)
}

// LastLines gives the end of some output, indented and safe to show on a terminal.
func LastLines(text string) string {
	lines := strings.FieldsFunc(text[max(0, len(text)-tailBytes):], func(r rune) bool { return r == '\n' || r == '\r' })
	lines = lines[max(0, len(lines)-tailLines):]
	for i, line := range lines {
		lines[i] = "  " + strings.Map(func(r rune) rune {
			if unicode.IsPrint(r) {
				return r
			}
			return ' '
		}, line)
	}
	return strings.Join(lines, "\n")
}
