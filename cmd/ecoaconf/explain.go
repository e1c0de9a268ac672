package main

import (
	"math"

	"github.com/spf13/cobra"

	"ecoaconf/internal/command/complete"
	"ecoaconf/internal/command/explain"
	"ecoaconf/internal/command/reporting"
	"ecoaconf/specs/catalog"
)

func newExplainCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "explain ID|CLAUSE [RESULTS...]",
		Short: "Show a requirement in full, with its verdict in saved results",
		Long: `Show the text, level, clause and ruling of a requirement, or of each one in a
clause. "ecoaconf list" gives the IDs. Also show where in the suite's repository
its text, its specs and its seeded faults are, as file:line; for a requirement on
a project, its rules and their examples.

With RESULTS, the files that "run --out" saved, also show the verdict, its reason,
the exchange with the offending bytes marked, the probes' journal, and the command
that repeats it.`,
		Args:              arguments(1, math.MaxInt, "name a requirement or a clause"),
		ValidArgsFunction: complete.Then(complete.Selectors(nil), complete.Files),
		Example:           "  ecoaconf explain P6-A.3\n  ecoaconf explain P6-6.1.1-03 results.json",
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			doc := catalog.Document()
			if len(args) > 1 {
				if doc, err = reporting.Read(cmd.Context(), args[1:]); err != nil {
					return err
				}
			}
			return explain.Write(cmd.OutOrStdout(), doc, args[0])
		},
	}
}
