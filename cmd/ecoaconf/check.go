package main

import (
	"errors"

	"github.com/spf13/cobra"

	"ecoaconf/internal/command/complete"
	"ecoaconf/internal/host/interrupt"
	"ecoaconf/internal/judge/check"
	"ecoaconf/internal/results"
)

func newCheckCommand() *cobra.Command {
	var o check.Options
	var format string
	var rules bool
	cmd := &cobra.Command{
		Use:   "check PATH...",
		Short: "Find the errors in a project's XML",
		Long: `Check projects, folders or single XML files against the schemas and the
standard's rules. Each finding has its file, line and rule. A build without cgo
applies the rules alone, and says so.

Exit codes: 0 no error, whatever the warnings; 1 an error; 2 the check could not
be done.`,
		ValidArgsFunction: complete.Files,
		Example:           "  ecoaconf check demo\n  ecoaconf check demo/0-Types/nav.types.xml --format sarif\n  ecoaconf check --rules",
		RunE: func(cmd *cobra.Command, paths []string) error {
			switch err := check.KnownFormat(format); {
			case err != nil:
				return err
			case rules && (len(paths) > 0 || format == "sarif"):
				return usageError(cmd, errors.New("--rules takes no path, and prints text or json"))
			case rules:
				return check.ListRules(cmd.OutOrStdout(), format == "json")
			case len(paths) == 0:
				return usageError(cmd, errors.New("name a project, a folder or a file"))
			case cmd.Flags().Changed("schemas") && o.Schemas == "":
				return errors.New("--schemas is empty")
			}
			found, err := interrupt.Call(cmd.Context(), func() (*check.Report, error) { return check.Paths(paths, o) })
			if err != nil {
				return err
			}
			if err := found.Write(cmd.OutOrStdout(), format); err != nil {
				return err
			}
			if found.Failed() {
				return exitCode(results.ExitFailed)
			}
			return nil
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&format, "format", "text", "print the findings in this `FORMAT`: text, json or sarif")
	flags.StringVar(&o.Schemas, "schemas", "", "validate against the published schemas in `DIR` (default: the built-in ones)")
	fileFlags(cmd, &o.IDs, &o.UDPBinding, &o.Deployment)
	flags.BoolVar(&rules, "rules", false, "list the rules, and check nothing")
	return cmd
}
