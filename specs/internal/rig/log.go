package rig

import (
	"fmt"
	"strings"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
)

// FreshText gives a text that no log holds yet, since logs outlive specs and runs.
func (t *Rig) FreshText(about string) string {
	return fmt.Sprintf("%s %x.%d.", about, t.Now().UnixMilli(), t.Number())
}

// NeedsLogs skips the spec unless the target offers the modules' logs.
func (t *Rig) NeedsLogs() {
	if t.Offer.ModuleLog == nil {
		t.Skip(bench.NotRun(results.NeedsModuleLog, "it takes the modules' logs; name them in a target file"))
	}
}

// LogLine waits for a text to reach the module's log, which may be flushed late, and gives its line
// with the line's end. It requires that the text comes.
func (m *Module) LogLine(text string) string {
	t := m.rig
	t.NeedsLogs()
	deadline := t.Now().Add(t.Patience())
	for gap := time.Millisecond; t.Now().Before(deadline); gap = min(2*gap, 100*time.Millisecond) {
		// A log may not exist until its first line is written; an error that lasts is reported below.
		log, _ := t.Offer.ModuleLog(m.model.Component.Name, m.model.Instance.Name)
		if strings.HasSuffix(lineWith(log, text), "\n") {
			break
		}
		t.Pause(gap)
	}
	line := lineWith(t.ModuleLog(m), text)
	if line == "" {
		t.Lacking(fmt.Sprintf("a line with %q in the log of %v", text, m), Text("no such line"))
	}
	t.Saw(fmt.Sprintf("%v logged %.120q", m, line))
	return line
}

// ExpectUnlogged requires that the module's log lacks a text. Wait first for a text that was logged later.
func (m *Module) ExpectUnlogged(text string) {
	if line := lineWith(m.rig.ModuleLog(m), text); line != "" {
		m.rig.Fail(fmt.Sprintf("no line with %q in the log of %v", text, m), Textf("%.200q", line))
	}
}

func lineWith(log, text string) string {
	for line := range strings.Lines(log) {
		if strings.Contains(line, text) {
			return line
		}
	}
	return ""
}
