package target

import (
	"context"
	"errors"
	"time"

	"ecoaconf/reference/model"
)

// The languages whose bindings the suite judges.
const (
	CPP = "cpp" // Part 9
	Ada = "ada" // Part 10
)

// Sources are what a toolset generated for the project.
type Sources struct {
	// Dir holds the files, in any layout.
	Dir string
	// Language is CPP or Ada.
	Language string
}

// OfSources is a target with no platform, of which only the generated sources are judged.
func OfSources(name string, project *model.Project, sources Sources) Target {
	return sourcesOnly{Description{Name: name, Project: project, Sources: &sources}}
}

type sourcesOnly struct{ description Description }

var errNoPlatform = errors.New("the target has no platform")

func (s sourcesOnly) Describe() Description                             { return s.description }
func (sourcesOnly) Open(context.Context) error                          { return nil }
func (sourcesOnly) Send([]byte) error                                   { return errNoPlatform }
func (sourcesOnly) Receive(context.Context, time.Time) (Datagram, bool) { return Datagram{}, false }
func (sourcesOnly) Now() time.Time                                      { return time.Now() }
func (sourcesOnly) Restart(context.Context) error                       { return errNoPlatform }
func (sourcesOnly) Close() error                                        { return nil }
