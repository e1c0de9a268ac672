package reference

import (
	"fmt"
	"io"

	"ecoaconf/reference/model"
)

// maxLogText is the size of ECOA:log, whose characters are bytes.
const maxLogText = 256

var logLevelNames = [...]string{"TRACE", "DEBUG", "INFO", "WARNING", "ERROR", "FATAL"}

// moduleLog is the log of one module instance.
type moduleLog struct {
	out    io.Writer // nil until there is a line, and when lines go nowhere
	file   io.Closer // out, if the platform opened it
	opened bool
	failed bool
	faults limitedLog // what the platform writes to the log of a Fault Handler
}

func (m *module) log() *moduleLog {
	logs := m.platform.stored.logs
	if logs[m.declared] == nil {
		logs[m.declared] = &moduleLog{}
	}
	return logs[m.declared]
}

// writeLog writes one line in the format of Part 4 11.5, unless the deployment masks its level.
func (m *module) writeLog(level LogLevel, text string) {
	p := m.platform
	placement := p.deployment.Placements[m.declared]
	if placement == nil || !logEnabled(placement.LogLevels, level) {
		return
	}
	log := m.log()
	err := log.open(m)
	if log.out != nil {
		now, domain := p.now(), placement.Domain
		_, err = fmt.Fprintf(log.out, "\"%d,%d\":1:%q:%q:%q:%q\n", now.Unix(), now.Nanosecond(),
			logLevelNames[level], domain.Node.Name, domain.Name, text[:min(len(text), maxLogText)])
	}
	// One fault for a run of failures, or a Fault Handler that logs its faults would never rest.
	known := log.failed
	if log.failed = err != nil; log.failed && !known {
		m.storageFault("its log was not written", err)
	}
}

func logEnabled(levels model.LogLevels, level LogLevel) bool {
	switch level {
	case LogTrace:
		return levels.Trace
	case LogDebug:
		return levels.Debug
	case LogInfo:
		return levels.Info
	case LogWarning:
		return levels.Warning
	default:
		return level <= LogFatal
	}
}

func (l *moduleLog) open(m *module) error {
	if l.opened {
		return nil
	}
	if given := m.platform.config.ModuleLog; given != nil {
		l.out, l.opened = given(m.declared), true
		return nil
	}
	file, err := m.platform.stored.store.OpenLog(m.declared.Component.Name, m.declared.Instance.Name)
	l.out, l.file, l.opened = file, file, err == nil
	return err
}

func (l *moduleLog) close() {
	l.faults.flush()
	if l.file != nil {
		l.file.Close()
	}
	l.out, l.file, l.opened = nil, nil, true
}
