package main

import (
	"errors"

	"github.com/spf13/cobra"

	"ecoaconf/internal/command/generate"
)

func newGenerateCommand() *cobra.Command {
	var o generate.Options
	cmd := &cobra.Command{
		Use:   "generate --project PATH --lang cpp|ada|c --out DIR",
		Short: "Write a project's language binding and module skeletons",
		Long: `Write the types, interfaces and module skeletons of a project, in the project's
own layout. A skeleton is written only where there is none, and a file that you
have edited is never replaced.

Exit codes: 0 all is up to date; 2 the job could not be done, or an edited file
stands in its way.`,
		Example: "  ecoaconf generate --project demo --lang cpp --out demo",
		Args:    flagsOnly,
		PreRun:  noteNoSchemas,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if o.Project == "" || o.Language == "" || o.Out == "" {
				return usageError(cmd, errors.New("generate needs --project, --lang and --out"))
			}
			return generate.Run(o, cmd.OutOrStdout(), cmd.ErrOrStderr())
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&o.Project, "project", "", projectHelp)
	flags.StringVar((*string)(&o.Language), "lang", "", "the `LANGUAGE`: cpp, ada or c")
	flags.StringVar(&o.Out, "out", "", "write under `DIR`, which may be the project's folder")
	fileFlags(cmd, &o.IDs, &o.UDPBinding, &o.Deployment)
	flags.BoolVarP(&o.Verbose, "verbose", "v", false, "name every file that is written or kept")
	return cmd
}
