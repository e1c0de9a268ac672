package reference_test

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

func loggingSystem(t *testing.T, levels model.LogLevels, config reference.Config) (reference.Container, *reference.Platform) {
	s := newSystem(t, testProject("AAA"))
	placement := s.project.Deployment.Placements[s.project.Component("best").Modules[1]]
	placement.LogLevels, placement.Domain.Name, placement.Domain.Node.Name = levels, "exe", "node"
	config.Platform = "A"
	p := s.start(config)
	return s.as("best/work"), p
}

func logLine(level, text string) string {
	return `"16909060,5":1:"` + level + `":"node":"exe":"` + text + "\"\n"
}

func TestModuleLogMasks(t *testing.T) {
	for level, levels := range map[string]model.LogLevels{
		"TRACE": {Trace: true}, "DEBUG": {Debug: true}, "INFO": {Info: true}, "WARNING": {Warning: true},
	} {
		var log bytes.Buffer
		c, _ := loggingSystem(t, levels, reference.Config{ModuleLog: func(*model.Module) io.Writer { return &log }})
		for level := range reference.LogFatal + 1 {
			c.Log(level, "x")
		}
		equal(t, log.String(), logLine(level, "x")+logLine("ERROR", "x")+logLine("FATAL", "x"))
	}
}

func TestModuleLogFile(t *testing.T) {
	folder, full, want := t.TempDir(), strings.Repeat("x", 255), ""
	for _, row := range [][2]string{
		{"", ""}, {"a \"b\"\r\n\\\x1b\xff é", `a \"b\"\r\n\\\x1b\xff é`}, {full + "yz", full + "y"}, {full + "\nz", full + `\n`},
	} {
		c, p := loggingSystem(t, model.LogLevels{Info: true}, reference.Config{State: folder})
		c.Log(reference.LogInfo, row[0])
		p.Stop()
		c.Log(reference.LogInfo, "retired")
		want += logLine("INFO", row[1])
	}
	got, err := os.ReadFile(filepath.Join(folder, "logs", "best.work.log"))
	equal(t, err, nil)
	equal(t, string(got), want)
}
