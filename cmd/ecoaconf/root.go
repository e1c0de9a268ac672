package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"ecoaconf/internal/host/version"
	"ecoaconf/internal/results"
	"ecoaconf/xsd"
)

func init() { cobra.EnableCommandSorting = false }

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "ecoaconf",
		Short: "The conformance suite and reference platform for ECOA",
		Long: `The conformance suite and reference platform for ECOA, the avionics component
architecture. It gives a platform a verdict for each requirement of the standard.

Exit codes: 0 nothing failed; 1 a requirement failed, or a check found an error;
2 the job could not be done.`,
		Example: `  ecoaconf run                     # see a run, on the reference platform
  ecoaconf kit probes --lang cpp   # start on your own: then read probes/README.md
  ecoaconf check probes            # find the errors in a project's XML`,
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
	schemas := "schema validation: libxml2"
	if !xsd.Available {
		schemas = "schema validation: none, since this build was made without cgo"
	}
	root.SetVersionTemplate("ecoaconf {{.Version}}\n" + schemas + "\n")
	root.Flags().Bool("version", false, "show the version")
	root.SetFlagErrorFunc(usageError)
	root.CompletionOptions.SetDefaultShellCompDirective(cobra.ShellCompDirectiveNoFileComp)
	addGroup(root, "Judge a platform:", newRunCommand(), newKitCommand(), newTraceCommand(), newReportCommand())
	addGroup(root, "Work on a project:", newCheckCommand(), newIDsCommand(), newGenerateCommand(), newServeCommand())
	addGroup(root, "Know the suite:", newListCommand(), newExplainCommand(), newSelftestCommand())
	root.AddCommand(newCompletionCommand())
	setHelp(root)
	return root
}

func addGroup(root *cobra.Command, title string, commands ...*cobra.Command) {
	root.AddGroup(&cobra.Group{ID: title, Title: title})
	for _, cmd := range commands {
		cmd.GroupID = title
		completeFlags(cmd)
		root.AddCommand(cmd)
	}
}
