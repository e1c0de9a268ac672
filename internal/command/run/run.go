package run

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"ecoaconf/internal/host/interrupt"
	"ecoaconf/internal/judge/check"
	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/internal/text/atomicfile"
	"ecoaconf/internal/text/printable"
	"ecoaconf/internal/text/shell"
	"ecoaconf/specs"
)

// Run runs the suite, shows progress on stderr and saves the results, first before it waits for the
// platform to stop. When only the saving fails, it gives the document with the error.
func Run(ctx context.Context, o Options, stderr io.Writer) (*results.Document, error) {
	f, err := o.resolve()
	if err != nil {
		return nil, err
	}
	progress := report.NewProgress(stderr)
	suite := specs.Options{Only: f.Only, Skip: f.Skip, Seed: o.Seed, Strict: f.Strict, Progress: progress.Step, Failed: progress.Failed}
	suite.Command, suite.Explore = shell.Join(o.Command...), o.Explore
	for _, seed := range o.Scenarios {
		suite.Scenarios = append(suite.Scenarios, uint64(seed))
	}
	if suite.Shard, err = o.shard(); err != nil {
		return nil, err
	}
	if err := suite.Check(); err != nil {
		return nil, err
	}
	if o.Out != "" {
		if err := atomicfile.Check(o.Out); err != nil {
			return nil, err
		}
	}

	s := &subject{invoke: f.Invoke}
	defer func() { _ = os.RemoveAll(s.scratch) }()
	if f.RestartPrompt != "" && f.Platform != "" {
		if s.operator, err = operatorAtTerminal(f.RestartPrompt, stderr, progress.Done); err != nil {
			return nil, err
		}
	}
	switch {
	case f.Project != "":
		err = s.useProject(f, stderr)
	case o.Via == "eli":
		err = s.useChild(ctx, f, o.nativeProbes(), stderr)
	default:
		err = s.useAPI(f)
	}
	if err != nil {
		return nil, err
	}
	if err := o.checkOutputs(f, s.Describe().Project); err != nil {
		return nil, err
	}

	if s.operator != nil {
		s.operator.announce(ctx, s.Describe(), suite)
	}

	out := newSaver(o.Out)
	defer out.done()
	interrupt.BeforeExit(ctx, func() {
		s.hooks.Kill()
		out.freeze()
		_ = os.RemoveAll(s.scratch)
	})
	if !f.Stop.IsZero() {
		defer context.AfterFunc(ctx, func() {
			progress.Done()
			fmt.Fprintln(stderr, "ecoaconf: stopping the platform; a second signal ends the run at once")
		})()
	}
	// The reference in this process keeps nobody waiting.
	if out.rewritable() && (f.Project != "" || o.Via == "eli") {
		suite.Interim = func(doc *results.Document) { _ = out.save(doc) } // the last save tells of an error
	}
	var capture *captureFile
	if o.Capture != "" {
		if capture, err = createCapture(o.Capture); err != nil {
			return nil, err
		}
		suite.Capture = capture
	}
	var notes []string
	suite.Notes = func(brokenOff bool) []string {
		notes = s.notes(f, brokenOff)
		return notes
	}
	suite.Identity, suite.CaptureFile, suite.JudgeProject = o.identify(f, s.Describe().Project), o.Capture, check.JudgeChecker()
	if s.checked != nil {
		suite.JudgeProject, suite.ProjectErrors = s.checked.Judge(), s.checked.Errors()
	}
	doc, err := specs.Run(ctx, s, suite)
	progress.Done()
	var unsaved error
	if capture != nil {
		unsaved = capture.close()
	}
	if err != nil {
		return nil, err
	}
	if doc.Run.Error != "" {
		defer explain(stderr, append([]string{doc.Run.Error}, notes...))
	}
	return doc, cmp.Or(out.save(doc), unsaved)
}

// explain says on stderr why a run broke off, since standard output may be going to a file.
func explain(stderr io.Writer, causes []string) {
	lead := "ecoaconf: "
	for line := range strings.SplitSeq(strings.Join(causes, "\n"), "\n") {
		fmt.Fprintln(stderr, lead+printable.Line(line))
		lead = "  "
	}
}
