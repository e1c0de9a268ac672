// Package reporting reads saved results, and does the work of "ecoaconf report".
package reporting

import (
	"cmp"
	"context"
	"io"

	"ecoaconf/internal/host/interrupt"
	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
)

// Request holds the command's flags.
type Request struct {
	Style
	Baseline, Known   string // files
	Strict, AllShards bool
}

// Report renders the files as one, or with none the results of fresh, and gives the exit code.
func (r Request) Report(ctx context.Context, w io.Writer, paths []string, fresh func() (*results.Document, error)) (code int, err error) {
	if err := report.CheckFormat(r.Format); err != nil {
		return 0, err
	}
	// These come first, so that a wrong name costs no run.
	var baseline []results.File
	var known []results.KnownFailure
	if r.Baseline != "" {
		if baseline, err = readFiles(ctx, []string{r.Baseline}); err != nil {
			return 0, err
		}
	}
	if r.Known != "" {
		if known, err = interrupt.Call(ctx, func() ([]results.KnownFailure, error) { return results.ReadKnownFailures(r.Known) }); err != nil {
			return 0, err
		}
	}

	var doc *results.Document
	if len(paths) == 0 {
		doc, err = fresh()
	} else {
		doc, err = Read(ctx, paths)
	}
	if err != nil {
		return 0, err
	}
	r.tighten(doc)
	if r.Baseline != "" {
		results.SetBaseline(doc, baseline[0])
	}
	if r.Known != "" {
		if err := results.SetKnownFailures(doc, r.Known, known, catalog.Document()); err != nil {
			return 0, err
		}
	}
	return results.ReviewedExitCode(doc), r.Render(ctx, w, doc)
}

// Compare sets the files' platforms side by side, and gives the worst of their exit codes.
func (r Request) Compare(ctx context.Context, w io.Writer, paths []string) (code int, err error) {
	if err := report.CheckComparisonFormat(r.Format); err != nil {
		return 0, err
	}
	files, err := readFiles(ctx, paths)
	if err != nil {
		return 0, err
	}
	columns, err := results.Columns(files...)
	if err != nil {
		return 0, err
	}
	for _, column := range columns {
		r.tighten(column.Results)
	}
	if err := report.Compare(w, columns, r.Format, r.options(w)); err != nil {
		return 0, err
	}
	return results.WorstExitCode(columns), nil
}

func (r Request) tighten(doc *results.Document) {
	if r.Strict {
		doc.Run = cmp.Or(doc.Run, &results.Run{})
		doc.Run.Strict = true
	}
	if r.AllShards {
		results.NeedAllShards(doc)
	}
}
