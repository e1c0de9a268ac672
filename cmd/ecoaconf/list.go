package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"ecoaconf/internal/report"
	"ecoaconf/specs/catalog"
)

func newListCommand() *cobra.Command {
	var format string
	cmd := &cobra.Command{
		Use:     "list [SELECTOR...]",
		Short:   "List the requirements",
		Long:    "List the requirements. A selector is an ID, a part, or a clause with its sub-clauses.",
		Example: "  ecoaconf list\n  ecoaconf list P6-A --format json",
		RunE: func(cmd *cobra.Command, selectors []string) error {
			if format != "table" && format != "json" {
				return fmt.Errorf("unknown format %q: use table or json", format)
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
	return cmd
}
