package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"ecoaconf/internal/command/complete"
	"ecoaconf/internal/command/run"
	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
)

func newListCommand() *cobra.Command {
	var format string
	var features bool
	cmd := &cobra.Command{
		Use:   "list [SELECTOR...]",
		Short: "List the requirements",
		Long: `List the requirements, or those that the selectors match. A selector is a part
(P6), a clause with its sub-clauses (P6-6.1), or an ID (P6-6.1.1-03). The flags
--only and --skip take the same, and "ecoaconf explain" shows one in full.`,
		ValidArgsFunction: complete.Selectors(nil),
		Example:           "  ecoaconf list\n  ecoaconf list P6-A --format json\n  ecoaconf list --features",
		RunE: func(cmd *cobra.Command, selectors []string) error {
			if format != "table" && format != "json" {
				return fmt.Errorf("unknown format %q: use table or json", format)
			}
			switch {
			case features && len(selectors) > 0:
				return usageError(cmd, errors.New("--features takes no selector"))
			case features:
				return run.ListFeatures(cmd.OutOrStdout(), format == "json")
			}
			doc, err := results.Select(catalog.Document(), catalog.Matches, selectors...)
			if err != nil {
				return err
			}
			out := cmd.OutOrStdout()
			if format == "json" {
				return report.Render(out, doc, format, report.Options{})
			}
			return report.List(out, doc, report.OptionsFor(out))
		},
	}
	cmd.Flags().StringVar(&format, "format", "table", "print in this `FORMAT`: table or json")
	cmd.Flags().BoolVar(&features, "features", false, "list instead the features that run --lacks and kit --without take")
	return cmd
}
