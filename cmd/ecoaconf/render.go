package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/internal/selftest"
	"ecoaconf/xsd"
)

// render prints the report on standard output, and returns the run's exitCode.
func render(cmd *cobra.Command, doc *results.Document, format string, verbose bool) error {
	options := reportOptions(cmd, verbose)
	if format == "conformance" {
		var err error
		if options.Methods, err = selftest.Methods(cmd.Context(), doc.Requirements); err != nil {
			return fmt.Errorf("cannot tell how the requirements are observed: %w", err)
		}
	}
	if err := report.Render(cmd.OutOrStdout(), doc, format, options); err != nil {
		return err
	}
	return exitWith(results.ReviewedExitCode(doc))
}

func reportOptions(cmd *cobra.Command, verbose bool) report.Options {
	options := report.OptionsFor(cmd.OutOrStdout())
	options.Verbose = verbose
	return options
}

// noteNoSchemas keeps a build without cgo from seeming to have validated the project that a command reads.
func noteNoSchemas(cmd *cobra.Command, _ []string) {
	if !xsd.Available && (cmd.Flags().Changed("project") || cmd.Flags().Changed("target")) {
		fmt.Fprintln(cmd.ErrOrStderr(), "note: the project is not validated against the schemas, since this build was made without cgo and libxml2")
	}
}
