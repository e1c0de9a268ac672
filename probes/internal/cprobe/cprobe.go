// Package cprobe writes the probes in C99 and C++98. The interpreter is in the folder inc, in the common
// subset of the two languages; what follows from a module's XML is generated around it.
package cprobe

import (
	_ "embed"
	"fmt"
	"strings"

	"ecoaconf/internal/codegen/cfamily"
	"ecoaconf/internal/codegen/source"
	"ecoaconf/probes/internal/calls"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
)

var (
	//go:embed inc/probe_state.h
	stateHeader []byte
	//go:embed inc/probe_words.h
	wordsHeader []byte
	//go:embed inc/probe_core.h
	coreHeader []byte
)

// Sources gives the user's files of every probe module of a project, at the paths of the skeletons.
func Sources(project *model.Project, dialect cfamily.Dialect, callsOf calls.Of) ([]source.File, error) {
	var files []source.File
	for _, u := range source.Units(project) {
		if !isProbe(u.Module.Type) {
			continue
		}
		m := &module{Unit: u, calls: callsOf(project, u.Component), project: project, d: dialect, cpp: dialect.String() == cfamily.CPP.String(), defined: map[string]bool{}}
		add := func(path string, content []byte) {
			files = append(files, source.File{Path: u.Folder() + "/" + path, Content: content, Editable: true})
		}
		add("inc/probe_state.h", stateHeader)
		add("inc/probe_words.h", wordsHeader)
		add("inc/probe_core.h", coreHeader)
		add("inc/"+dialect.Header(u.Module.Name+"_user_context"), m.userContext())
		if m.cpp {
			add("inc/"+dialect.Header(u.Module.Name), m.class())
		}
		add("src/"+dialect.Body(u.Module.Name), m.body())
	}
	if len(files) == 0 {
		return nil, fmt.Errorf("project %s has no probe modules", project.Name)
	}
	return files, nil
}

func isProbe(t *model.ModuleType) bool {
	ops := t.Operations
	return len(ops) >= 3 && ops[0].Name == protocol.ScriptOperation && ops[1].Name == protocol.JournalOperation &&
		ops[2].Name == protocol.GateOperation
}

// module writes the files of one probe.
type module struct {
	source.Unit
	project *model.Project
	d       cfamily.Dialect
	cpp     bool
	calls   calls.Set

	// helpers holds the functions that the rest of the body has needed so far, and defined their names.
	helpers code
	defined map[string]bool
}

func (m *module) pick(c, cpp string) string {
	if m.cpp {
		return cpp
	}
	return c
}

// code is source text that indents itself by its braces.
type code struct {
	lines []string
	depth int
}

func (c *code) add(format string, arguments ...any) {
	for line := range strings.SplitSeq(fmt.Sprintf(format, arguments...), "\n") {
		if strings.HasPrefix(line, "}") {
			c.depth = max(c.depth-1, 0)
		}
		depth := c.depth
		if strings.HasPrefix(line, "case ") || strings.HasPrefix(line, "default:") || line == "public:" || line == "private:" {
			depth--
		}
		c.lines = append(c.lines, strings.TrimRight(strings.Repeat("  ", max(depth, 0))+line, " "))
		if strings.HasSuffix(line, "{") && !strings.HasPrefix(line, "namespace ") {
			c.depth++
		}
	}
}

// addCode adds other code at the present depth.
func (c *code) addCode(other code) {
	for _, line := range other.lines {
		c.add("%s", strings.TrimLeft(line, " "))
	}
}

func (c *code) bytes() []byte { return []byte(strings.Join(c.lines, "\n") + "\n") }
