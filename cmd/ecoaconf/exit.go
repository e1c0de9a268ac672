package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/internal/selftest"
)

// exitCode ends the command with that code, when all has been said already.
type exitCode int

func (c exitCode) Error() string { return fmt.Sprintf("exit code %d", int(c)) }

// exitStatus turns a command's error into the exit code, and prints its cause.
func exitStatus(err error, stderr io.Writer) int {
	var code exitCode
	switch {
	case err == nil:
		return results.ExitOK
	case errors.As(err, &code):
		return int(code)
	}
	lead := "ecoaconf: "
	for line := range strings.SplitSeq(strings.TrimSpace(err.Error()), "\n") {
		fmt.Fprintln(stderr, lead+report.Plain(line))
		lead = "  "
	}
	return results.ExitNotDone
}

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
	return exitWith(doc.ReviewedExitCode())
}

func reportOptions(cmd *cobra.Command, verbose bool) report.Options {
	options := report.OptionsFor(cmd.OutOrStdout())
	options.Verbose = verbose
	return options
}

func exitWith(code int) error {
	if code != results.ExitOK {
		return exitCode(code)
	}
	return nil
}
