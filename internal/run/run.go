package run

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"ecoaconf/internal/atomicfile"
	"ecoaconf/internal/check"
	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/internal/shell"
	"ecoaconf/specs"
)

// Run runs the suite, shows progress on stderr and saves the results. When only the saving fails,
// it gives the document with the error.
func Run(ctx context.Context, o Options, stderr io.Writer) (*results.Document, error) {
	f, err := o.resolve()
	if err != nil {
		return nil, err
	}
	progress := report.NewProgress(stderr)
	suite := specs.Options{Only: f.Only, Skip: f.Skip, Seed: o.Seed, Strict: f.Strict, Progress: progress.Step, Failed: progress.Failed}
	suite.Command = shell.Join(o.Command...)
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

	var capture *captureFile
	if o.Capture != "" {
		if capture, err = createCapture(o.Capture, o.Out); err != nil {
			return nil, err
		}
		suite.Capture = capture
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
	doc.Run.Capture = o.Capture
	o.identify(doc.Run, f, s.Describe().Project)
	if s.checked != nil {
		s.checked.Judge(doc)
	} else {
		check.JudgeChecker(doc)
	}
	notes := s.notes(f, doc.Run.Error != "")
	doc.Run.Notes = append(doc.Run.Notes, notes...)
	if doc.Run.Error != "" {
		explain(stderr, append([]string{doc.Run.Error}, notes...))
	}
	if o.Out != "" {
		err = results.Write(o.Out, doc)
	}
	return doc, cmp.Or(err, unsaved)
}

// explain says on stderr why a run broke off, since standard output may be going to a file.
func explain(stderr io.Writer, causes []string) {
	lead := "ecoaconf: "
	for line := range strings.SplitSeq(strings.Join(causes, "\n"), "\n") {
		fmt.Fprintln(stderr, lead+report.Plain(line))
		lead = "  "
	}
}
