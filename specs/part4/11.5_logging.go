package part4

import (
	"fmt"
	"slices"
	"strings"

	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// logMaskable lists the levels of execution information.
var logMaskable = []string{"TRACE", "DEBUG", "INFO", "WARNING"}

const logWriting = "the writing of logs (P4-11.5-07)"

var _ = Clause("P4-11.5",
	Requirement("P4-11.5-07 P4-11.5-13", "logs every level where there is no policy", func(t *Probes) {
		t.NeedsLogs()
		logsOnly(t, t.Component("diary").Module("first"), logMaskable...)
	}),

	Requirement("P4-11.5-07", "leaves a module running after it logs", func(t *Probes) {
		diary := t.Component("diary")
		for _, level := range logMaskable {
			diary.Module("first").Start(Log(level, "carry on"))
			t.Rest()
			t.Expect(diary.State("first")).To(Equal(Running), "diary/first in state RUNNING")
		}
		t.Expect(diary.Module("first")).To(Run("handles its next event"))
	}),

	Requirement("P4-11.5-26", "logs each of a run of equal texts", func(t *Probes) {
		t.NeedsOwnLogs()
		const times = 12
		module, text := logWriter(t), t.FreshText("again")
		module.Do(slices.Repeat([]Step{Log("INFO", text)}, times)...)
		logged(t, module, "INFO")
		count := strings.Count(module.Log(), text)
		t.Expect(count).In(Textf("%d lines", count)).To(Equal(times), "%d lines with %q", times, text)
	}),

	Requirement("P4-11.5-07", "logs inside lifecycle entry points, and after a shutdown", func(t *Probes) {
		module := logWriter(t)
		for _, entry := range []Transition{Shutdown, Start, Stop} {
			text := t.FreshText("in " + entry.String())
			t.Component("diary").Provoke(module, entry, Log("INFO", text))
			module.LogLine(text)
		}
	}),

	Requirement("P4-11.5-09 P4-11.5-12", "masks levels as the component's policy says", func(t *Probes) {
		t.NeedsLogs()
		logsOnly(t, t.Component("masked").Module("heir"), "DEBUG", "WARNING")
	}),

	Requirement("P4-11.5-09 P4-11.5-23", "masks levels as the module's own policy says", func(t *Probes) {
		t.NeedsLogs()
		masked := t.Component("masked")
		logsOnly(t, masked.Module("rebel"), "TRACE", "INFO")
		masked.Cycle(Initialize, "rebel")
		logsOnly(t, masked.Module("rebel"), "TRACE", "INFO")
	}),

	Requirement("P4-11.5-10", "logs errors under any policy", func(t *Probes) {
		t.NeedsLogs()
		logged(t, t.Component("masked").Module("heir"), "ERROR")
		logged(t, t.Component("masked").Module("rebel"), "ERROR")
	}),

	Requirement("P4-11.5-10", "logs fatal errors under any policy", func(t *Probes) {
		t.NeedsLogs()
		logged(t, t.Component("masked").Module("heir"), "FATAL")
		logged(t, t.Component("masked").Module("rebel"), "FATAL")
	}).In(Disruptive),

	Requirement("P4-11.5-14", "keeps a log for each module instance", func(t *Probes) {
		t.NeedsOwnLogs()
		diary := t.Component("diary")
		modules := []*Module{diary.Module("first"), diary.Module("second"), t.Component("diaryTwin").Module("first")}
		var texts []string
		for _, module := range modules {
			text, _ := logged(t, module, "INFO")
			texts = append(texts, text)
		}
		for i, module := range modules {
			for _, text := range slices.Concat(texts[:i], texts[i+1:]) {
				t.Expect(module).To(HaveNoLineWith(text))
			}
		}
	}),

	logCuts("P4-11.5-07", logMaskable...),
	logCuts("P4-11.5-06", "ERROR"),
	logCuts("P4-11.5-02", "FATAL"),
)

// logCuts tries a long text at levels whose plain use another requirement judges.
func logCuts(plain string, levels ...string) Spec {
	return Requirement("P4-11.5-08", "cuts a long text at 256 characters, at "+strings.Join(levels, ", "), func(t *Probes) {
		t.NeedsLogs()
		diary := t.Component("diary")
		module := diary.Module("first")
		for _, level := range levels {
			t.LeansOn(plain, func() { logged(t, diary.Module("second"), level) })
			start := t.FreshText("long")
			kept := start + strings.Repeat("a", 255-len(start)) + "b"
			module.Start(Log(level, kept+strings.Repeat("c", 20)))
			_, rest, _ := strings.Cut(module.LogLine(start), start)
			text := start + strings.TrimRight(rest, "\"\r\n")
			allowed := []string{kept}
			if !module.FillsArrays() {
				allowed = append(allowed, kept[:255])
			}
			t.Expect(text).In(Textf("%d characters, which end in %q", len(text), text[len(text)-4:])).To(BeElementOf(allowed), "the first 256 characters, which end in ab")
		}
	}).In(Disruptive)
}

// logged has a module log a fresh text, and gives it with its line. The call of a fatal error need not return.
func logged(t *Probes, module *Module, level string) (text, line string) {
	text = t.FreshText(fmt.Sprintf("a note at level %c", level[0]))
	module.Start(Log(level, text))
	return text, module.LogLine(text)
}

// logsOnly requires that just these of the maskable levels reach a module's log. They are logged last,
// so that the others would be in the log before them.
func logsOnly(t *Probes, module *Module, enabled ...string) {
	var masked []string
	for _, level := range logMaskable {
		if !slices.Contains(enabled, level) {
			text := t.FreshText("masked " + level)
			masked = append(masked, text)
			module.Do(Log(level, text))
		}
	}
	for _, level := range enabled {
		logged(t, module, level)
	}
	for _, text := range masked {
		t.Expect(module).To(HaveNoLineWith(text))
	}
}
