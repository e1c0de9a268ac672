// Package run turns the options of "ecoaconf run" into a target, and runs the suite against it.
package run

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"ecoaconf/internal/command/targetfile"
	"ecoaconf/reference/binding"
	"ecoaconf/specs"
)

// Options holds the flags. With none given, the target is the reference, through its API.
type Options struct {
	// File holds the flags that are also keys of the target file.
	targetfile.File
	// Given holds the names of the flags that are on the command line.
	Given map[string]bool

	Target, Via, Probes string
	Allow               []string // each as name=time
	Seed                int64
	Scenarios           []uint
	Explore             time.Duration
	Shard               string // as i/n
	Out, Capture        string
	// Command is the command line, without the flags that select specs or name outputs.
	Command []string
}

// resolve checks the flags, and lays them over the target file.
func (o Options) resolve() (targetfile.File, error) {
	if err := o.check(); err != nil {
		return targetfile.File{}, err
	}
	f := o.File
	if o.Target != "" {
		var err error
		if f, err = targetfile.Load(o.Target); err != nil {
			return f, err
		}
		o.override(&f)
		if f.Project == "" || f.Platform == "" && f.Sources == "" {
			return f, fmt.Errorf("%s:1: the target file needs both project and platform", o.Target)
		}
	}
	if (f.Sources == "") != (f.Lang == "") {
		return f, errors.New("--sources and --lang go together, as do the target file's sources and lang")
	}
	if err := checkLogStream(f); err != nil {
		return f, err
	}
	for _, allowance := range o.Allow {
		name, value, ok := strings.Cut(allowance, "=")
		if !ok {
			return f, fmt.Errorf("--allow %q: give a name and a time, such as answer=2s", allowance)
		}
		if err := targetfile.SetAllowance(&f.Allowances, strings.TrimSpace(name), value); err != nil {
			return f, fmt.Errorf("--allow: %w", err)
		}
	}
	return f, nil
}

func (o Options) check() error {
	// An empty variable in a script must not turn a vendor's run into a run of the reference.
	for _, flag := range []struct {
		name  string
		empty bool
	}{
		{"target", o.Target == ""}, {"project", o.Project == ""}, {"platform", o.Platform == ""}, {"via", o.Via == ""},
		{"sources", o.Sources == ""}, {"probes", o.Probes == ""},
		{"shard", o.Shard == ""}, {"log-stream", o.LogStream == ""}, {"capture", o.Capture == ""},
		{"out", o.Out == ""}, {"only", len(o.Only) == 0}, {"skip", len(o.Skip) == 0}, {"lacks", len(o.Lacks) == 0},
	} {
		if o.Given[flag.name] && flag.empty {
			return fmt.Errorf("--%s is empty", flag.name)
		}
	}
	own := o.Project != "" || o.Target != ""
	switch {
	case o.Via != "" && o.Via != "api" && o.Via != "eli":
		return fmt.Errorf("--via takes api or eli, not %q", o.Via)
	case o.Via != "" && own:
		return errors.New("--via runs the reference, so it cannot go with --project or --target")
	case o.Probes != "" && o.Via != "eli":
		return errors.New("--probes needs --via eli")
	case o.nativeProbes() != "" && o.nativeProbes().Check() != nil:
		return fmt.Errorf("--probes takes go, cpp, ada or c, not %q", o.Probes)
	case o.Project != "" && o.Target == "" && o.Platform == "" && o.Sources == "":
		return errors.New("--project needs --platform, the name of the platform to judge, or --sources")
	}
	for _, name := range []string{"platform", "interface", "ids", "udp-binding", "deployment", "module-log", "log-stream", "sources", "lang", "vendor", "product", "product-version"} {
		if o.Given[name] && !own {
			return fmt.Errorf("--%s needs --project or --target", name)
		}
	}
	if err := targetfile.CheckLanguage(o.Lang); o.Given["lang"] && err != nil {
		return fmt.Errorf("--lang %w", err)
	}
	if err := targetfile.CheckFeatures(o.Lacks); err != nil {
		return fmt.Errorf("--lacks: %w", err)
	}
	if err := targetfile.CheckModuleLog(o.ModuleLog); o.Given["module-log"] && err != nil {
		return fmt.Errorf("--module-log: %w", err)
	}
	return nil
}

func (o Options) shard() (specs.Shard, error) {
	if o.Shard == "" {
		return specs.Shard{}, nil
	}
	before, after, _ := strings.Cut(o.Shard, "/")
	number, badNumber := strconv.Atoi(before)
	of, badCount := strconv.Atoi(after)
	if badNumber != nil || badCount != nil || of < 1 {
		return specs.Shard{}, fmt.Errorf("--shard takes a number and a count, such as 1/3, not %q", o.Shard)
	}
	return specs.Shard{Number: number, Of: of}, nil
}

// nativeProbes is empty for the Go probes.
func (o Options) nativeProbes() binding.Language {
	if o.Probes == "go" {
		return ""
	}
	return binding.Language(o.Probes)
}

func (o Options) override(f *targetfile.File) {
	set(o.Given["vendor"], &f.Vendor, o.Vendor)
	set(o.Given["product"], &f.Product, o.Product)
	set(o.Given["product-version"], &f.Version, o.Version)
	set(o.Given["project"], &f.Project, o.Project)
	set(o.Given["platform"], &f.Platform, o.Platform)
	set(o.Given["interface"], &f.Interface, o.Interface)
	set(o.Given["ids"], &f.IDs, o.IDs)
	set(o.Given["udp-binding"], &f.UDPBinding, o.UDPBinding)
	set(o.Given["deployment"], &f.Deployment, o.Deployment)
	set(o.Given["module-log"], &f.ModuleLog, o.ModuleLog)
	set(o.Given["log-stream"], &f.LogStream, o.LogStream)
	set(o.Given["sources"], &f.Sources, o.Sources)
	set(o.Given["lang"], &f.Lang, o.Lang)
	set(o.Given["lacks"], &f.Lacks, o.Lacks)
	set(o.Given["invoke"], &f.Invoke, o.Invoke)
	set(o.Given["disruptive"], &f.Disruptive, o.Disruptive)
	set(o.Given["only"], &f.Only, o.Only)
	set(o.Given["skip"], &f.Skip, o.Skip)
	set(o.Given["strict"], &f.Strict, o.Strict)
}

func set[T any](given bool, field *T, value T) {
	if given {
		*field = value
	}
}
