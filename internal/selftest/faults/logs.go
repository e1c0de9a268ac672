package faults

import (
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

var _ = seed(probed,
	fault("P4-11.5-01", "logs a fatal error as an ordinary one", logCalls(func(h *host, level reference.LogLevel, text string) {
		h.Log(min(level, reference.LogError), text)
	})),
	fault("P4-11.5-02", "tells no supervisor of a fatal error", entries(func(_ *host, e *reference.ModuleError) bool { return !e.Fatal })),
	fault("P4-11.5-06", "tells no supervisor of an error", entries(func(_ *host, e *reference.ModuleError) bool { return e.Fatal })),
	fault("P4-11.5-02", "shuts a module down before its fatal error is logged", logDropped("FATAL")),
	fault("P4-11.5-06", "does not log errors", logDropped("ERROR")),
	fault("P4-11.5-03", "lets a supervisor survive its fatal error", logSurvivors(func(t *model.ModuleType) bool { return t.IsSupervisionModule })),
	fault("P4-11.5-03", "only withdraws the services of a supervisor that raises a fatal error", logCalls(func(h *host, level reference.LogLevel, text string) {
		if level != reference.LogFatal || !h.module.Instance.Type.IsSupervisionModule {
			h.Log(level, text)
			return
		}
		for _, service := range h.module.Component.Services {
			h.SetServiceAvailability(service.Port.Name, false)
		}
	})),
	fault("P4-11.5-04", "carries on after the Fault Handler's fatal error", logSurvivors(func(t *model.ModuleType) bool { return t.IsFaultHandler })),
	fault("P4-11.5-07", "does not log at DEBUG", logDropped("DEBUG")),
	fault("P4-11.5-07", "stops a module that logs a warning", logCalls(func(h *host, level reference.LogLevel, text string) {
		if h.Log(level, text); level == reference.LogWarning {
			h.Log(reference.LogFatal, "warned")
		}
	})),
	fault("P4-11.5-08", "keeps a character of the text for a terminator", logCalls(func(h *host, level reference.LogLevel, text string) {
		h.Log(level, text[:min(len(text), 255)])
	})),
	fault("P4-11.5-08", "cuts the text of an error shorter than others", logCalls(func(h *host, level reference.LogLevel, text string) {
		if level == reference.LogError {
			text = text[:min(len(text), 200)]
		}
		h.Log(level, text)
	})),
	fault("P4-11.5-09 P4-11.5-12 P4-11.5-23", "ignores the log policy", logMasks(func(_, _ model.LogLevels) model.LogLevels { return logEverything })),
	fault("P4-11.5-23", "ignores moduleLog", logMasks(func(_, supervisor model.LogLevels) model.LogLevels { return supervisor })),
	fault("P4-11.5-12", "ignores componentLog", logMasks(func(own, supervisor model.LogLevels) model.LogLevels {
		if own == supervisor {
			return logEverything
		}
		return own
	})),
	fault("P4-11.5-13", "masks TRACE unless a policy asks for it", logMasks(func(own, _ model.LogLevels) model.LogLevels {
		own.Trace = own.Trace && own != logEverything
		return own
	})),
	fault("P4-11.5-10", "masks errors along with warnings", logLines(func(c *reference.Config, m *model.Module, fields []string) string {
		if !c.Project.Deployments[0].Placements[m].LogLevels.Warning && (fields[2] == `"ERROR"` || fields[2] == `"FATAL"`) {
			return ""
		}
		return logJoined(fields)
	})),
	fault("P4-11.5-10", "masks fatal errors along with TRACE", logLines(func(c *reference.Config, m *model.Module, fields []string) string {
		if !c.Project.Deployments[0].Placements[m].LogLevels.Trace && fields[2] == `"FATAL"` {
			return ""
		}
		return logJoined(fields)
	})),
	fault("P4-11.5-14", "keeps one log for all the modules of a component", logWriters(func(_ *reference.Config, m *model.Module, of logOpener) io.Writer {
		var all []io.Writer
		for _, sibling := range m.Component.Modules {
			all = append(all, of(sibling))
		}
		return io.MultiWriter(all...)
	})),
	fault("P4-11.5-15", "starts a log with the names of the fields", logWriters(func(_ *reference.Config, m *model.Module, of logOpener) io.Writer {
		fmt.Fprintln(of(m), "TIME:UTC:LEVEL:NODE:DOMAIN:TEXT")
		return of(m)
	})),
	fault("P4-11.5-16", "separates the fields with semicolons", logLines(func(_ *reference.Config, _ *model.Module, fields []string) string {
		return strings.Join(fields, ";") + "\n"
	})),
	fault("P4-11.5-16", "adds the module's name as a field", logLines(func(_ *reference.Config, m *model.Module, fields []string) string {
		fields[4] += ":" + strconv.Quote(m.Instance.Name)
		return logJoined(fields)
	})),
	fault("P4-11.5-17", "puts a point between seconds and nanoseconds", logTimes(func(s, ns int64) string { return fmt.Sprintf("%d.%09d", s, ns) })),
	fault("P4-11.5-17", "writes microseconds for nanoseconds", logTimes(func(s, ns int64) string { return fmt.Sprintf("%d,%d", s, ns/1000) })),
	fault("P4-11.5-18", "quotes the UTC flag", logField(1, strconv.Quote)),
	fault("P4-11.5-18", "marks local time as UTC", logTimes(func(s, ns int64) string { return fmt.Sprintf("%d,%d", s+3600, ns) })),
	fault("P4-11.5-18", "logs its uptime as a local time", both(
		logTimes(func(s, ns int64) string { return fmt.Sprintf("%d,%d", s%(365*24*3600), ns) }), logField(1, func(string) string { return "0" }))),
	fault("P4-11.5-24 P4-11.5-25", "logs every module under the platform's first node and protection domain",
		both(logField(3, func(string) string { return `"TargetNode"` }), logField(4, func(string) string { return `"TargetDomain"` }))),
	fault("P4-11.5-26", "logs a text only once in a row", tampering(func(*host) tamper {
		var last string
		return tamper{container: func(c reference.Container) reference.Container {
			return logCaller{c, func(level reference.LogLevel, text string) {
				if text != last || level >= reference.LogError {
					c.Log(level, text)
				}
				last = text
			}}
		}}
	})),
	fault("P4-11.5-19", "writes WARN for WARNING", logField(2, strings.NewReplacer("WARNING", "WARN").Replace)),
	fault("P4-11.5-20", "writes the host's name for the node's", logField(3, func(string) string { return `"localhost"` })),
	fault("P4-11.5-20", "writes the protection domain without quotes", logField(4, func(name string) string { return strings.Trim(name, `"`) })),
	fault("P4-11.5-21", "uses the text as a printf format", logField(5, strings.NewReplacer("%%", "%").Replace)),
	fault("P4-11.5-22", "ends log lines as Windows does", logField(5, func(text string) string { return text + "\r" })),

	legal("pads the nanoseconds in its logs", logTimes(func(s, ns int64) string { return fmt.Sprintf("%d,%09d", s, ns) })).within("P4-11.5"),
	legal("dates its logs to the second", logTimes(func(s, _ int64) string { return fmt.Sprintf("%d,0", s) })).within("P4-11.5"),
	legal("logs in local time", both(
		logTimes(func(s, ns int64) string { return fmt.Sprintf("%d,%d", s+3600, ns) }), logField(1, func(string) string { return "0" }),
	)).within("P4-11.5"),
	legal("flushes its logs late", logWriters(func(c *reference.Config, m *model.Module, of logOpener) io.Writer {
		return logSink(func(line string) { c.Clock.AfterFunc(500*time.Millisecond, func() { fmt.Fprint(of(m), line) }) })
	})).within("P4-11.5"),
)

var logEverything = model.LogLevels{Trace: true, Debug: true, Info: true, Warning: true}

type logCaller struct {
	reference.Container
	log func(level reference.LogLevel, text string)
}

func (c logCaller) Log(level reference.LogLevel, text string) { c.log(level, text) }

func logCalls(log func(h *host, level reference.LogLevel, text string)) wrapper {
	return tampering(func(h *host) tamper {
		return tamper{container: func(c reference.Container) reference.Container {
			return logCaller{c, func(level reference.LogLevel, text string) { log(h, level, text) }}
		}}
	})
}

// logSurvivors treats the fatal errors of some modules as warnings.
func logSurvivors(survives func(t *model.ModuleType) bool) wrapper {
	return logCalls(func(h *host, level reference.LogLevel, text string) {
		if level == reference.LogFatal && survives(h.module.Instance.Type) {
			level = reference.LogWarning
		}
		h.Log(level, text)
	})
}

// logMasks changes each module's levels. Those of its supervisor stand for the component's.
func logMasks(change func(own, supervisor model.LogLevels) model.LogLevels) wrapper {
	return misreads(func(p *model.Project) {
		for _, d := range p.Deployments {
			ofComponent := map[*model.Component]model.LogLevels{}
			for m, placement := range d.Placements {
				if m.Instance.Type.IsSupervisionModule {
					ofComponent[m.Component] = placement.LogLevels
				}
			}
			for m, placement := range d.Placements {
				placement.LogLevels = change(placement.LogLevels, ofComponent[m.Component])
			}
		}
	})
}

type logOpener = func(m *model.Module) io.Writer

// logWriters changes where a module's lines go; of gives the proper log of any module.
func logWriters(change func(c *reference.Config, m *model.Module, of logOpener) io.Writer) wrapper {
	return configured(func(c *reference.Config) {
		of := c.ModuleLog
		c.ModuleLog = func(m *model.Module) io.Writer { return change(c, m, of) }
	})
}

type logSink func(line string)

func (f logSink) Write(line []byte) (int, error) {
	f(string(line))
	return len(line), nil
}

// logLines rewrites each line from its six fields.
func logLines(change func(c *reference.Config, m *model.Module, fields []string) string) wrapper {
	return logWriters(func(c *reference.Config, m *model.Module, of logOpener) io.Writer {
		return logSink(func(line string) {
			fmt.Fprint(of(m), change(c, m, strings.SplitN(strings.TrimSuffix(line, "\n"), ":", 6)))
		})
	})
}

func logJoined(fields []string) string { return strings.Join(fields, ":") + "\n" }

func logField(i int, change func(field string) string) wrapper {
	return logLines(func(_ *reference.Config, _ *model.Module, fields []string) string {
		fields[i] = change(fields[i])
		return logJoined(fields)
	})
}

func logTimes(format func(seconds, nanoseconds int64) string) wrapper {
	return logField(0, func(field string) string {
		var seconds, nanoseconds int64
		if _, err := fmt.Sscanf(field, `"%d,%d"`, &seconds, &nanoseconds); err != nil {
			return field
		}
		return `"` + format(seconds, nanoseconds) + `"`
	})
}

func logDropped(level string) wrapper {
	return logLines(func(_ *reference.Config, _ *model.Module, fields []string) string {
		if fields[2] == `"`+level+`"` {
			return ""
		}
		return logJoined(fields)
	})
}
