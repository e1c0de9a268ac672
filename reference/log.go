package reference

import (
	"fmt"
	"io"
	"strings"
	"time"
	"unicode"
)

const (
	logBurst    = 300
	logInterval = 100 * time.Millisecond // between lines, once the burst is spent
)

// limitedLog is a log behind a token bucket, so that a flood of messages cannot fill a disk.
type limitedLog struct {
	platform   *Platform
	write      func(text string) // nil for no log
	full       time.Time         // when the bucket will be full again
	suppressed int
	summary    *timer
}

func (l *limitedLog) printf(format string, args ...any) {
	if l.write == nil {
		return
	}
	now := l.platform.now()
	if l.full.Before(now) {
		l.full = now
	}
	if l.full.Sub(now) > (logBurst-1)*logInterval {
		if l.suppressed++; l.suppressed == 1 {
			l.summary = l.platform.after(time.Second, l.flush)
		}
		return
	}
	l.full = l.full.Add(logInterval)
	l.write(fmt.Sprintf(format, args...))
}

// flush tells how many lines were left out.
func (l *limitedLog) flush() {
	l.summary.cancel()
	if l.suppressed > 0 {
		l.write(fmt.Sprintf("%d more lines suppressed", l.suppressed))
		l.suppressed = 0
	}
}

func (p *Platform) newLog(out io.Writer) limitedLog {
	if out == nil {
		return limitedLog{}
	}
	return limitedLog{platform: p, write: (&logWriter{platform: p, out: out}).write}
}

// logWriter writes the lines of the security log or the fault log. Once a full disk has room
// again, it tells how many were lost.
type logWriter struct {
	platform *Platform
	out      io.Writer
	lost     int
	torn     bool // the last line has no end
}

func (w *logWriter) write(text string) {
	if w.lost > 0 && w.writeLine(fmt.Sprintf("%d lines could not be written", w.lost)) {
		w.lost = 0
	}
	if w.lost > 0 || !w.writeLine(text) {
		w.lost++
	}
}

// writeLine keeps text from outside on one line, and terminal controls out of it.
func (w *logWriter) writeLine(text string) bool {
	line := w.platform.now().UTC().Format("2006-01-02T15:04:05.000Z ") + strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) {
			return r
		}
		return ' '
	}, w.platform.self.Name+": "+text) + "\n"
	if w.torn {
		line = "\n" + line
	}
	n, err := io.WriteString(w.out, line)
	if n > 0 {
		w.torn = line[n-1] != '\n'
	}
	return err == nil
}
