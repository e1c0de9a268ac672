package probing

import (
	"regexp"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
)

// logsToStream reports whether the modules' logs come as one stream, such as a serial console.
func (t *Probes) logsToStream() bool { return t.Offer.ModuleLog == nil && t.Offer.LogStream != nil }

// NeedsOwnLogs skips the spec unless the target offers a log for each module.
func (t *Probes) NeedsOwnLogs() {
	if t.logsToStream() {
		t.Skip(bench.NotRun(results.NeedsModuleLog, "one stream does not show it; name each module's own log as moduleLog in a target file"))
	}
	t.NeedsLogs()
}

var (
	terminalControl = regexp.MustCompile(`\x1b\[[0-9;?]*[A-Za-z]`)
	messageOpener   = regexp.MustCompile(`"?\d+,\d+"?:`)
)

// streamLine gives the message that holds a text, without what a console or its recorder adds: zero
// bytes, which also serves for UTF-16, colours, and a prefix. An end with padding or a carriage return becomes \r\n.
func streamLine(stream, text string) string {
	stream = strings.ReplaceAll(stream, "\x00", "")
	at := strings.Index(stream, text)
	if at < 0 {
		return ""
	}
	before, rest := stream[strings.LastIndexAny(stream[:at], "\r\n")+1:at], stream[at:]
	before = terminalControl.ReplaceAllString(before, "")
	if openers := messageOpener.FindAllStringIndex(before, -1); openers != nil {
		before = before[openers[len(openers)-1][0]:]
	}
	end := strings.IndexAny(rest, "\r\n")
	if end < 0 {
		return before + rest // the rest of the line is yet to come
	}
	shown := terminalControl.ReplaceAllString(rest[:end], "")
	message := strings.TrimRight(shown, " \t")
	if message != shown || rest[end] == '\r' || strings.HasPrefix(rest[end:], "\n\r") {
		return before + message + "\r\n"
	}
	return before + message + "\n"
}

// flushStream has the module's supervisor log until a text is through, since standard output is held
// back until a buffer fills. The text is missing only if the stream has gone past it.
func (m *Module) flushStream(text string) {
	const rounds, width = 16, 200 // more than 8 KiB, even with a level masked
	t := m.t
	filler := t.FreshText("filler")
	for range rounds {
		if m.awaitLine(text, t.Quiet()) {
			return
		}
		for _, level := range []string{"WARNING", "INFO", "DEBUG"} {
			t.SetUp(func() { t.componentOf(m.model.Component).Supervisor.Do(Log(level, filler+strings.Repeat(".", width))) })
		}
	}
	if !m.awaitLine(text, t.Patience()) && t.lineIn(m.Log(), filler) == "" {
		t.Inconclusive("the log stream shows none of the lines that were logged: it is the wrong one, is held back, or the platform logs nothing")
	}
}
