package probing

import (
	"fmt"
	"strings"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
)

// FreshText gives a text that no log holds yet, since logs outlive specs and runs.
func (t *Probes) FreshText(about string) string {
	return fmt.Sprintf("%s %x.%d.", about, t.Now().UnixMilli(), t.Number())
}

// NeedsLogs skips the spec unless the target offers the modules' logs.
func (t *Probes) NeedsLogs() {
	if t.Offer.ModuleLog == nil && t.Offer.LogStream == nil {
		t.Skip(bench.NotRun(results.NeedsModuleLog, "it takes the modules' logs; name them in a target file"))
	}
}

// LogLine waits for a text to reach the module's log, which may be flushed late, and gives its line
// with the line's end. It requires that the text comes.
func (m *Module) LogLine(text string) string {
	t := m.t
	t.NeedsLogs()
	if t.logsToStream() {
		m.flushStream(text)
	} else {
		m.awaitLine(text, t.Patience())
	}
	line := t.lineIn(m.Log(), text)
	t.due(line != "", fmt.Sprintf("a line with %q in the log of %v", text, m), bench.Text("no such line"))
	t.Saw(fmt.Sprintf("%v logged %.120q", m, line))
	return line
}

// HaveNoLineWith matches a module whose log lacks a text. Wait first for a text that was logged later.
func HaveNoLineWith(text string) bench.Matcher {
	return matching(func(t *Probes, m *Module) {
		line := t.lineIn(m.Log(), text)
		t.Require(line == "", fmt.Sprintf("no line with %q in the log of %v", text, m), bench.Textf("%.200q", line))
	})
}

// awaitLine reports whether a whole line with the text is in the log within a time.
func (m *Module) awaitLine(text string, d time.Duration) bool {
	t := m.t
	deadline := t.Now().Add(d)
	for gap := time.Millisecond; t.Now().Before(deadline); gap = min(2*gap, 100*time.Millisecond) {
		// A log may not exist until its first line is written; an error that lasts is reported later.
		if log, _ := m.readLog(); strings.HasSuffix(t.lineIn(log, text), "\n") {
			return true
		}
		t.Pause(gap)
	}
	return false
}

// Log reads a module's log, or the stream that holds it. The spec is skipped on a target that offers neither.
func (m *Module) Log() string {
	t := m.t
	t.NeedsLogs()
	text, err := m.readLog()
	if err != nil {
		t.Inconclusive(fmt.Sprintf("cannot read the log of %v: %v", m, err))
	}
	return text
}

func (m *Module) readLog() (string, error) {
	if m.t.logsToStream() {
		m.t.readStream = true
		return m.t.Offer.LogStream()
	}
	return m.t.Offer.ModuleLog(m.model.Component.Name, m.model.Instance.Name)
}

func (t *Probes) lineIn(log, text string) string {
	if t.logsToStream() {
		return streamLine(log, text)
	}
	for line := range strings.Lines(log) {
		if strings.Contains(line, text) {
			return line
		}
	}
	return ""
}
