package run

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"

	"ecoaconf/internal/command/kit"
	"ecoaconf/internal/command/targetfile"
	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/internal/host/process"
	"ecoaconf/internal/judge/check"
	"ecoaconf/reference/model"
	"ecoaconf/specs/target"
)

// subject is a target, with what the command knows of it besides.
type subject struct {
	target.Target
	invoke   []string // replaces the target's own list when not empty
	slice    *target.Slice
	operator *operator // who restarts it, if no command does
	hooks    process.Hooks
	logs     moduleLogs
	checked  *check.Report // of the user's project
	scratch  string        // a folder to remove after the run

	opening, stopOwed bool
}

// Open leaves the stopping of a platform that failed to start to Close, when the results are saved.
func (s *subject) Open(ctx context.Context) error {
	s.opening = true
	defer func() { s.opening = false }()
	return s.Target.Open(ctx)
}

func (s *subject) stop(ctx context.Context) error {
	if s.opening {
		s.stopOwed = true
		return nil
	}
	return s.hooks.Stop(ctx)
}

func (s *subject) Close() error {
	err := s.Target.Close()
	if s.stopOwed {
		err = errors.Join(err, s.hooks.Stop(context.Background()))
	}
	return err
}

func (s *subject) Describe() target.Description {
	d := s.Target.Describe()
	d.Slice = s.slice
	if len(s.invoke) > 0 {
		d.Invoke = s.invoke
	}
	return d
}

func (s *subject) useAPI(f targetfile.File) (err error) {
	options := builtin.API()
	f.Allowances.PeerTimeout = cmp.Or(f.Allowances.PeerTimeout, options.Allowances.PeerTimeout)
	options.Allowances, options.Lacks = f.Allowances, f.Lacks
	s.Target, err = inprocess.New(options)
	return err
}

func (s *subject) useProject(f targetfile.File, stderr io.Writer) error {
	project, checked, err := check.Project(f.Project, model.Options{IDs: f.IDs, UDPBinding: f.UDPBinding, Deployment: f.Deployment})
	if project == nil {
		return err
	}
	if _, lack := project.ForELI(f.Platform); f.Platform != "" && lack != nil {
		return lack
	}
	if probeLanguage(project) != "" {
		if s.slice, err = kit.ReadSlice(f.Project); err != nil {
			return err
		}
	}
	s.checked = checked
	for _, d := range checked.Diagnostics {
		fmt.Fprintln(stderr, d)
	}
	if f.Platform == "" {
		s.Target = target.OfSources("the sources in "+f.Sources, project, target.Sources{Dir: f.Sources, Language: f.Lang})
		return nil
	}
	for _, name := range slices.Sorted(maps.Keys(f.LogicalIDs)) {
		if project.Platform(name) == nil {
			return fmt.Errorf("the target file's logicalIds names %q, which is no platform of the project", name)
		}
	}
	return s.useUDP(fmt.Sprintf("platform %s, over ELI", f.Platform), project, f)
}

func (s *subject) useUDP(name string, project *model.Project, f targetfile.File) (err error) {
	s.hooks = process.Hooks{StartCommand: f.Start, StopCommand: f.Stop, RestartCommand: f.Restart}
	s.hooks.Limit = max(process.DefaultLimit, f.Allowances.Start)
	options := target.UDPOptions{
		Description: target.Description{
			Name: name, Project: project, Platform: f.Platform, LogicalIDs: f.LogicalIDs,
			Lacks: f.Lacks, Invoke: f.Invoke, Disruptive: f.Disruptive, Allowances: f.Allowances,
		},
		Interface: f.Interface,
		Stop:      s.stop,
	}
	if f.Sources != "" {
		options.Description.Sources = &target.Sources{Dir: f.Sources, Language: f.Lang}
	}
	if f.SecurityLog != "" {
		options.Description.SecurityLog = func() (string, error) { return readLog(f.SecurityLog) }
	}
	if f.ModuleLog != "" {
		s.logs.pattern, options.Description.ModuleLog = f.ModuleLog, s.logs.read
	}
	options.Description.LogStream = s.logStream(f.LogStream)
	if s.operator != nil {
		options.BeforeRestart, options.Restart, options.Description.RestartByHand = s.operator.powerOff, s.operator.powerOn, true
	}
	if !f.Start.IsZero() {
		options.Start = s.hooks.Start
		options.Description.WhySilent = func() string { return s.hooks.WhySilent(f.Allowances.WithDefaults().Start) }
	}
	if !f.Restart.IsZero() {
		options.Restart = s.hooks.Restart
	}
	s.Target, err = target.OverUDP(options)
	return err
}

// notes tells what the commands and the logs add to a run.
func (s *subject) notes(f targetfile.File, brokenOff bool) []string {
	notes := s.hooks.Notes()
	if _, err := os.Stat(f.SecurityLog); f.SecurityLog != "" && err != nil {
		notes = append(notes, fmt.Sprintf("check the target file's securityLog: %v", err))
	}
	if _, err := os.Stat(f.LogStream); f.LogStream != "" && f.LogStream != targetfile.Stdout && err != nil {
		notes = append(notes, fmt.Sprintf("check logStream: %v", err))
	}
	if s.operator != nil && s.operator.asked > 0 {
		notes = append(notes, fmt.Sprintf("restarts by hand, at a prompt: %d", s.operator.asked))
	}
	if path := s.logs.neverFound(); path != "" {
		notes = append(notes, fmt.Sprintf("check moduleLog: no module's log was found, such as %s", path))
	}
	if f.Log != "" && brokenOff {
		if text, err := readLog(f.Log); err != nil {
			notes = append(notes, fmt.Sprintf("cannot read the platform's log: %v", err))
		} else if strings.TrimSpace(text) != "" {
			notes = append(notes, fmt.Sprintf("the platform's log %s ends:\n%s", f.Log, process.LastLines(text)))
		}
	}
	return notes
}
