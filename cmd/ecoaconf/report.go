package main

import (
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
)

func newReportCommand() *cobra.Command {
	var format string
	var verbose, strict bool
	cmd := &cobra.Command{
		Use:   "report [RESULTS...]",
		Short: "Render saved results, or a run of the reference",
		Long: `Render saved results, merged. With no file, run the suite against the reference first.
The exit code is that of the run.`,
		Example: "  ecoaconf report results.json --format junit > junit.xml",
		RunE: func(cmd *cobra.Command, paths []string) error {
			if err := report.CheckFormat(format); err != nil {
				return err
			}
			var doc *results.Document
			var err error
			if len(paths) == 0 {
				doc, err = runReference(cmd)
			} else {
				doc, err = readResults(cmd.Context(), paths)
			}
			if err != nil {
				return err
			}
			if strict {
				if doc.Run == nil {
					doc.Run = &results.Run{}
				}
				doc.Run.Strict = true
			}
			return render(cmd, doc, format, verbose)
		},
	}
	cmd.Flags().StringVar(&format, "format", "table", "one of "+strings.Join(report.Formats, ", "))
	cmd.Flags().BoolVarP(&verbose, "verbose", "v", false, "show every requirement")
	cmd.Flags().BoolVar(&strict, "strict", false, "let should and provisional requirements decide the exit code too")
	return cmd
}

// readResults merges the files. A signal ends it even while a pipe keeps it waiting.
func readResults(ctx context.Context, paths []string) (*results.Document, error) {
	docs := make([]*results.Document, len(paths))
	read := make(chan error, 1)
	go func() {
		var err error
		for i := 0; i < len(paths) && err == nil; i++ {
			docs[i], err = results.Read(paths[i])
		}
		read <- err
	}()
	select {
	case <-ctx.Done():
		return nil, errors.New("interrupted")
	case err := <-read:
		if err != nil {
			return nil, err
		}
		return results.Merge(docs...)
	}
}
