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

// newLog keeps text from outside on one line, and terminal controls out of it.
func (p *Platform) newLog(out io.Writer) limitedLog {
	if out == nil {
		return limitedLog{}
	}
	return limitedLog{platform: p, write: func(text string) {
		line := strings.Map(func(r rune) rune {
			if unicode.IsPrint(r) {
				return r
			}
			return ' '
		}, p.self.Name+": "+text)
		fmt.Fprintln(out, p.now().UTC().Format("2006-01-02T15:04:05.000Z"), line)
	}}
}
