package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"ecoaconf/internal/report"
	"ecoaconf/internal/run"
	"ecoaconf/specs/catalog"
)

func newListCommand() *cobra.Command {
	var format string
	var features bool
	cmd := &cobra.Command{
		Use:     "list [SELECTOR...]",
		Short:   "List the requirements",
		Long:    "List the requirements. A selector is an ID, a part, or a clause with its sub-clauses.",
		Example: "  ecoaconf list\n  ecoaconf list P6-A --format json\n  ecoaconf list --features",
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
			doc, err := catalog.Document().Select(catalog.Matches, selectors...)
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
	cmd.Flags().StringVar(&format, "format", "table", "table or json")
	cmd.Flags().BoolVar(&features, "features", false, "list the features that a platform may declare with run --lacks")
	return cmd
}
