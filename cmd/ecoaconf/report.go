package main

import (
	"cmp"
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"ecoaconf/internal/command/complete"
	"ecoaconf/internal/host/interrupt"
	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
)

type reportFlags struct {
	format, baseline, known             string
	verbose, strict, compare, allShards bool
}

func newReportCommand() *cobra.Command {
	var f reportFlags
	cmd := &cobra.Command{
		Use:   "report [RESULTS...]",
		Short: "Render, merge or compare saved results",
		Long: `Render saved results. Several files of one target, such as its shards or
languages, are merged. With no file, run the suite against the reference first.

The exit code is that of the run, unless --known-failures excuses it or holds a
stale entry. That of --compare is the worst of its platforms'.`,
		ValidArgsFunction: complete.Files,
		Example: `  ecoaconf report results.json --format html > report.html
  ecoaconf report shard-*.json --all-shards --baseline last.json --known-failures known.yaml
  ecoaconf report --compare acme.json reference.json`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			for _, name := range []string{"baseline", "known-failures"} {
				switch flag := cmd.Flag(name); {
				case flag.Changed && flag.Value.String() == "":
					return usageError(cmd, fmt.Errorf("--%s is empty: name a file", name))
				case flag.Changed && f.compare:
					return usageError(cmd, fmt.Errorf("--%s is about one platform, and does not go with --compare", name))
				case flag.Changed && f.format == "conformance":
					return usageError(cmd, fmt.Errorf("the conformance format holds verdicts alone, and does not go with --%s", name))
				}
			}
			if f.compare {
				return f.comparison(cmd, paths)
			}
			return f.report(cmd, paths)
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&f.format, "format", "table", formatHelp)
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "show every requirement, the skips and totals by clause")
	flags.BoolVar(&f.strict, "strict", false, strictHelp)
	flags.BoolVar(&f.allShards, "all-shards", false, "do not exit 0 with a shard or slice missing, even when given a single file")
	flags.StringVar(&f.baseline, "baseline", "", "show regressions and fixes since the results in `FILE`")
	flags.StringVar(&f.known, "known-failures", "", "exit 0 despite the failures that `FILE` lists, each with a reason")
	flags.BoolVar(&f.compare, "compare", false, "set the results of several platforms side by side")
	return cmd
}

func (f reportFlags) report(cmd *cobra.Command, paths []string) error {
	if err := report.CheckFormat(f.format); err != nil {
		return err
	}
	// These come first, so that a wrong name costs no run.
	var baseline []results.File
	var known []results.KnownFailure
	var err error
	if f.baseline != "" {
		if baseline, err = readFiles(cmd.Context(), []string{f.baseline}); err != nil {
			return err
		}
	}
	if f.known != "" {
		if known, err = interrupt.Call(cmd.Context(), func() ([]results.KnownFailure, error) { return results.ReadKnownFailures(f.known) }); err != nil {
			return err
		}
	}

	var doc *results.Document
	if len(paths) == 0 {
		doc, err = runReference(cmd)
	} else {
		doc, err = readResults(cmd.Context(), paths)
	}
	if err != nil {
		return err
	}
	f.tighten(doc)
	if f.baseline != "" {
		results.SetBaseline(doc, baseline[0])
	}
	if f.known != "" {
		if err := results.SetKnownFailures(doc, f.known, known, catalog.Document()); err != nil {
			return err
		}
	}
	return render(cmd, doc, f.format, f.verbose)
}

func (f reportFlags) comparison(cmd *cobra.Command, paths []string) error {
	if err := report.CheckComparisonFormat(f.format); err != nil {
		return err
	}
	files, err := readFiles(cmd.Context(), paths)
	if err != nil {
		return err
	}
	columns, err := results.Columns(files...)
	if err != nil {
		return err
	}
	for _, column := range columns {
		f.tighten(column.Results)
	}
	if err := report.Compare(cmd.OutOrStdout(), columns, f.format, reportOptions(cmd, f.verbose)); err != nil {
		return err
	}
	return exitWith(results.WorstExitCode(columns))
}

func (f reportFlags) tighten(doc *results.Document) {
	if f.strict {
		doc.Run = cmp.Or(doc.Run, &results.Run{})
		doc.Run.Strict = true
	}
	if f.allShards {
		results.NeedAllShards(doc)
	}
}

// readResults merges the files.
func readResults(ctx context.Context, paths []string) (*results.Document, error) {
	files, err := readFiles(ctx, paths)
	if err != nil {
		return nil, err
	}
	return results.MergeFiles(files...)
}

func readFiles(ctx context.Context, paths []string) ([]results.File, error) {
	files := make([]results.File, len(paths))
	for i, path := range paths {
		doc, err := interrupt.Call(ctx, func() (*results.Document, error) { return results.Read(path) })
		if err != nil {
			return nil, err
		}
		if err := results.CheckAgainst(doc, catalog.Document(), catalog.Digest()); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		files[i] = results.File{Name: path, Document: doc}
	}
	return files, nil
}
