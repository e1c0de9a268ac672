package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"ecoaconf/internal/results"
	"ecoaconf/internal/version"
)

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "ecoaconf",
		Short: "The conformance suite and reference platform for ECOA",
		Long: `The conformance suite and reference platform for ECOA.

Exit codes: 0 nothing failed; 1 a requirement failed, or a check found an error; 2 the job could not be done.`,
		Version:                    version.String(),
		SilenceErrors:              true,
		SilenceUsage:               true,
		SuggestionsMinimumDistance: 2,
		Args:                       noSuchCommand,
		RunE: func(cmd *cobra.Command, _ []string) error {
			// Exit code 0 would read as a pass in a script that lost its arguments.
			fmt.Fprint(cmd.ErrOrStderr(), cmd.UsageString())
			return exitCode(results.ExitNotDone)
		},
	}
	root.SetVersionTemplate("ecoaconf {{.Version}}\n")
	root.SetFlagErrorFunc(usageError)
	root.AddCommand(newRunCommand(), newCheckCommand(), newIDsCommand(), newServeCommand(), newKitCommand(), newGenerateCommand(),
		newTraceCommand(), newSelftestCommand(), newReportCommand(), newListCommand(), newExplainCommand())
	return root
}

func noSuchCommand(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
		return fmt.Errorf("unknown command %q: did you mean %s?", args[0], strings.Join(near, " or "))
	}
	return usageError(cmd, fmt.Errorf("unknown command %q", args[0]))
}

func usageError(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w (see %s --help)", err, cmd.CommandPath())
}
