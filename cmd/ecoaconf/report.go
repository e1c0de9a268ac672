package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"ecoaconf/internal/command/complete"
	"ecoaconf/internal/command/reporting"
	"ecoaconf/internal/results"
)

func newReportCommand() *cobra.Command {
	var r reporting.Request
	var compare bool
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
				case flag.Changed && compare:
					return usageError(cmd, fmt.Errorf("--%s is about one platform, and does not go with --compare", name))
				case flag.Changed && r.Format == "conformance":
					return usageError(cmd, fmt.Errorf("the conformance format holds verdicts alone, and does not go with --%s", name))
				}
			}
			if compare {
				return exitAfter(r.Compare(cmd.Context(), cmd.OutOrStdout(), paths))
			}
			fresh := func() (*results.Document, error) { return runReference(cmd) }
			return exitAfter(r.Report(cmd.Context(), cmd.OutOrStdout(), paths, fresh))
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&r.Format, "format", "table", formatHelp)
	flags.BoolVarP(&r.Verbose, "verbose", "v", false, "show every requirement, the skips and totals by clause")
	flags.BoolVar(&r.Strict, "strict", false, strictHelp)
	flags.BoolVar(&r.AllShards, "all-shards", false, "do not exit 0 with a shard or slice missing, even when given a single file")
	flags.StringVar(&r.Baseline, "baseline", "", "show regressions and fixes since the results in `FILE`")
	flags.StringVar(&r.Known, "known-failures", "", "exit 0 despite the failures that `FILE` lists, each with a reason")
	flags.BoolVar(&compare, "compare", false, "set the results of several platforms side by side")
	return cmd
}
