package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"ecoaconf/internal/command/reporting"
	"ecoaconf/internal/results"
	"ecoaconf/xsd"
)

// render prints the report on standard output, and returns the run's exitCode.
func render(cmd *cobra.Command, doc *results.Document, format string, verbose bool) error {
	style := reporting.Style{Format: format, Verbose: verbose}
	return exitAfter(results.ReviewedExitCode(doc), style.Render(cmd.Context(), cmd.OutOrStdout(), doc))
}

// noteNoSchemas keeps a build without cgo from seeming to have validated the project that a command reads.
func noteNoSchemas(cmd *cobra.Command, _ []string) {
	if !xsd.Available && (cmd.Flags().Changed("project") || cmd.Flags().Changed("target")) {
		fmt.Fprintln(cmd.ErrOrStderr(), "note: the project is not validated against the schemas, since this build was made without cgo and libxml2")
	}
}
