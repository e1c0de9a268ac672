package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"ecoaconf/internal/idmap"
	"ecoaconf/internal/report"
	"ecoaconf/reference/model"
)

func newIDsCommand() *cobra.Command {
	var files model.Options
	cmd := &cobra.Command{
		Use:   "ids PROJECT",
		Short: "Write or complete a project's ID map",
		Long: `Give an EUID to each deployment, provided service and wired operation that has none.
What the ID map already holds is left as it is.`,
		Example: "  ecoaconf ids demo",
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) != 1 {
				return usageError(cmd, errors.New("name one project"))
			}
			file, added, err := idmap.Complete(args[0], files)
			if err != nil {
				return err
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "%s: %d added\n", report.Plain(file), added)
			return err
		},
	}
	fileFlags(cmd, &files.IDs, &files.UDPBinding, &files.Deployment)
	return cmd
}
