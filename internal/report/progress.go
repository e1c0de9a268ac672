package report

import (
	"fmt"
	"io"
	"sync"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/internal/text/printable"
)

const (
	eraseLine  = "\r\x1b[K"
	plainSteps = 4
	plainPause = 10 * time.Second
)

// Progress shows how far a run has come: one rewritten line on a terminal, and
// elsewhere a line for each quarter, and after each plainPause. It is safe for concurrent use.
type Progress struct {
	mu      sync.Mutex
	w       io.Writer
	width   int // 0 where w is no terminal
	showing bool
	next    int // the quarter that earns the next plain line
	now     func() time.Time
	shown   time.Time // the last plain line
}

// NewProgress shows progress on w.
func NewProgress(w io.Writer) *Progress {
	width, _ := terminalWidth(w)
	return &Progress{w: w, width: width, now: time.Now}
}

// Step says that done of total specs have run, and names the current one.
func (p *Progress) Step(done, total int, title string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	line := fmt.Sprintf("[%d/%d] %s", done, total, printable.Line(title))
	if p.width > 0 {
		// A line that wrapped could not be erased.
		fmt.Fprint(p.w, eraseLine+line[:breakAt(line, p.width-1)])
		p.showing = true
	} else if quarter := done * plainSteps / max(total, 1); quarter >= p.next || p.now().Sub(p.shown) >= plainPause {
		fmt.Fprintln(p.w, line)
		p.next, p.shown = quarter+1, p.now()
	}
}

// Failed prints a line that stays. The report has the rest.
func (p *Progress) Failed(r results.Requirement) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.erase()
	fmt.Fprintf(p.w, "FAIL %s (%s): %s\n", r.ID, r.Level, printable.Line(r.Reason))
}

// Done erases the progress line, so that other output starts on a clean one.
func (p *Progress) Done() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.erase()
}

func (p *Progress) erase() {
	if p.showing {
		fmt.Fprint(p.w, eraseLine)
		p.showing = false
	}
}
