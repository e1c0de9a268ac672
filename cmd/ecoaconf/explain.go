package main

import (
	"math"

	"github.com/spf13/cobra"

	"ecoaconf/internal/command/complete"
	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
)

func newExplainCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "explain ID|CLAUSE [RESULTS...]",
		Short: "Show a requirement in full, with its verdict in saved results",
		Long: `Show the text, level, clause and ruling of a requirement, or of each one in a
clause. "ecoaconf list" gives the IDs.

With RESULTS, the files that "run --out" saved, also show the verdict, its reason,
the exchange with the bytes at fault marked, the probes' journal, and the command
that repeats it.`,
		Args:              arguments(1, math.MaxInt, "name a requirement or a clause"),
		ValidArgsFunction: complete.Then(complete.Selectors(nil), complete.Files),
		Example:           "  ecoaconf explain P6-A.3\n  ecoaconf explain P6-6.1.1-03 results.json",
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			doc := catalog.Document()
			if len(args) > 1 {
				if doc, err = readResults(cmd.Context(), args[1:]); err != nil {
					return err
				}
			}
			if doc, err = results.Select(doc, catalog.Matches, args[0]); err != nil {
				return err
			}
			return report.Explain(cmd.OutOrStdout(), doc, report.OptionsFor(cmd.OutOrStdout()))
		},
	}
}
