package part4

import (
	"regexp"
	"strconv"
	"strings"
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// The fields of a log line.
const (
	logTimeField = iota
	logUTCField
	logLevelField
	logNodeField
	logDomainField
	logTextField
	logFieldCount
)

var (
	logTimeForm   = regexp.MustCompile(`^"(\d{1,10}),0*(\d{1,9})"$`)
	logLineOpener = `^"?\d+[^:]*(:[^:]*){5}`
)

var _ = Clause("P4-11.5",
	Requirement("P4-11.5-16", "writes a line of six fields", func(t *Probes) {
		text, line := logGiven(t, logWriter(t), "INFO")
		logSplit(t, text, line)
	}),

	Requirement("P4-11.5-15", "starts a log with a message", func(t *Probes) {
		t.NeedsOwnLogs()
		module := logWriter(t)
		logFields(t, module, "INFO")
		first, _, _ := strings.Cut(module.Log(), "\n")
		t.Expect(first).In(Textf("the first line %.120q", first)).To(MatchRegexp(logLineOpener), "a message as the first line of the log")
	}),

	Requirement("P4-11.5-22", "ends a line with a line feed alone", func(t *Probes) {
		_, line := logGiven(t, logWriter(t), "INFO")
		if strings.Contains(line, "\r") {
			t.NeedsOwnLogs() // a serial line or a terminal adds one
		}
		t.Expect(line).In(Textf("%.200q", line)).To(And(HaveSuffix("\n"), Not(ContainSubstring("\r"))), `a line that ends in \n, without \r`)
	}),

	Requirement("P4-11.5-17", "writes the time in seconds and nanoseconds", func(t *Probes) {
		module := logWriter(t)
		clocks := module.StampClocks()
		// The log's clock may be coarser than any that a module can read.
		if step := max(30*time.Millisecond, clocks.Step()); logKeepsPace(t, module, clocks, step) > step {
			logKeepsPace(t, module, clocks, time.Second)
		}
	}),

	Requirement("P4-11.5-18", "says whether the time is UTC", func(t *Probes) {
		module := logWriter(t)
		clocks, before := module.StampClocks(), module.Call(GetTime(UTCTime))
		fields := logFields(t, module, "INFO")
		after := module.Call(GetTime(UTCTime))
		flag := fields[logUTCField]
		t.Expect(flag).In(Textf("the second field %#q", flag)).To(BeElementOf("0", "1"), "0 or 1 as the second field")
		var at protocol.Instant
		t.Given("the time field (P4-11.5-17)", func() { at = logTime(t, fields) })
		if flag == "0" {
			const zones = 15 * time.Hour
			dates := []protocol.Instant{before.At, protocol.InstantOf(t.Now())}
			if before.Returned() != OperationNotAvailable {
				dates = append(dates, before.Stamp)
			}
			t.Expect(dates).In(Textf("the time %s", fields[logTimeField])).
				To(ContainElement(Satisfy(func(date protocol.Instant) bool { return at.Sub(date).Abs() <= zones })),
					"a local time since 1970, within %v of the module's system time, %d s, or of UTC", zones, before.At.Seconds)
		} else if before.Returned() == OK && after.Returned() == OK {
			off := max(before.Stamp.Sub(at), at.Sub(after.Stamp))
			if off > 2*time.Second {
				clocks.Excuse(before.Stamp)
			}
			t.Expect(off).In(Textf("the time %s", fields[logTimeField])).
				To(BeNumerically("<=", 2*time.Second), "a line marked as UTC has the module's UTC time, %d s", before.Stamp.Seconds)
		}
	}),

	Requirement("P4-11.5-19", "names the level", func(t *Probes) {
		module := logWriter(t)
		for _, level := range logMaskable {
			logFieldIs(t, logFields(t, module, level)[logLevelField], "level", level)
		}
		logFieldIs(t, logFields(t, module, "ERROR")[logLevelField], "level", "ERROR")
	}),

	Requirement("P4-11.5-19", "names the level of a fatal error", func(t *Probes) {
		logFieldIs(t, logFields(t, logWriter(t), "FATAL")[logLevelField], "level", "FATAL")
	}).In(Disruptive),

	logPlaces("P4-11.5-20", "the first protection domain", "INFO", logWriter),
	logPlaces("P4-11.5-20", "a second protection domain", "INFO", func(t *Probes) *Module { return t.Dormant("timepieceApart").Supervisor }),
	logPlaces("P4-11.5-24", "a second node", "ERROR", func(t *Probes) *Module { return t.Dormant("timepieceAfar").Supervisor }),
	logPlaces("P4-11.5-25", "another protection domain than its supervisor", "ERROR", func(t *Probes) *Module { return t.Component("recoverySplit").Module("outpost") }),

	Requirement("P4-11.5-21", "writes the text as it was given", func(t *Probes) {
		module := logWriter(t)
		for _, text := range []func(start string) string{
			func(start string) string { return start + " Mixed case: 100%% of a,b;  $c " },
			func(start string) string { return start + strings.Repeat("~", 255-len(start)) }, // the most that every binding can pass
			func(start string) string { return start },                                       // after a longer one
		} {
			start := t.FreshText("plain")
			module.Do(Log("INFO", text(start)))
			var fields []string
			t.Given("the form of a line (P4-11.5-16)", func() { fields = logSplit(t, start, module.LogLine(start)) })
			logFieldIs(t, fields[logTextField], "text", text(start))
		}
	}),
)

func logPlaces(id, where, level string, writer func(t *Probes) *Module) Spec {
	return Requirement(id, "names the node and the protection domain of a module in "+where, func(t *Probes) {
		t.NeedsLogs()
		module := writer(t)
		fields, domain := logFields(t, module, level), t.Project.Deployments[0].Placements[module.Model()].Domain
		logFieldIs(t, fields[logNodeField], "node", domain.Node.Name)
		logFieldIs(t, fields[logDomainField], "protection domain", domain.Name)
	})
}

// logKeepsPace requires that two lines, written several steps apart, are dated so. It gives the step that it allowed for.
func logKeepsPace(t *Probes, module *Module, clocks StampClocks, step time.Duration) time.Duration {
	start := t.Now()
	first := logTime(t, logFields(t, module, "INFO"))
	pause := t.Now()
	t.Pause(4 * step)
	least := t.Now().Sub(pause)
	second := logTime(t, logFields(t, module, "INFO"))
	most := t.Now().Sub(start)

	step = max(step, Grain(first, second))
	apart := second.Sub(first)
	if apart < least-step || apart > most+step {
		clocks.Excuse(second)
	}
	t.Expect(apart).OnSomeAttempt().To(BeBetween(least-step, most+step), "two lines dated %v to %v apart", least.Round(time.Millisecond), most.Round(time.Millisecond))
	return step
}

func logWriter(t *Probes) *Module {
	t.NeedsLogs()
	return t.Component("diary").Module("first")
}

// logGiven is logged as a precondition.
func logGiven(t *Probes, module *Module, level string) (text, line string) {
	t.Given(logWriting, func() { text, line = logged(t, module, level) })
	return text, line
}

// logFields has a module log a text, and gives the fields of its line.
func logFields(t *Probes, module *Module, level string) (fields []string) {
	text, line := logGiven(t, module, level)
	t.Given("the form of a line (P4-11.5-16)", func() { fields = logSplit(t, text, line) })
	return fields
}

// logSplit requires that a line has its six fields, with the text in the last one.
func logSplit(t *Probes, text, line string) []string {
	t.Expect(line).In(Textf("the line %.200q", line)).To(MatchRegexp(`^([^:]*:){5}"?%s`, regexp.QuoteMeta(text)), "time:UTC flag:level:node:protection domain:text")
	return strings.SplitN(strings.TrimRight(line, "\r\n"), ":", logFieldCount)
}

func logFieldIs(t *Probes, field, name, want string) {
	t.Expect(field).In(Textf("the %s field %#q", name, field)).To(Equal(`"`+want+`"`), `the %s field "%s"`, name, want)
}

func logTime(t *Probes, fields []string) protocol.Instant {
	parts := logTimeForm.FindStringSubmatch(fields[logTimeField])
	t.Expect(parts).In(Textf("the time field %#q", fields[logTimeField])).NotTo(BeEmpty(), `the time field "seconds,nanoseconds"`)
	seconds, _ := strconv.ParseUint(parts[1], 10, 32) // digits, and one too large saturates
	nanoseconds, _ := strconv.ParseUint(parts[2], 10, 32)
	return protocol.Instant{Seconds: uint32(seconds), Nanoseconds: uint32(nanoseconds)}
}
