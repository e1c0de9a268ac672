package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"ecoaconf/internal/command/complete"
	"ecoaconf/internal/command/idmap"
	"ecoaconf/internal/text/printable"
	"ecoaconf/reference/model"
)

func newIDsCommand() *cobra.Command {
	var files model.Options
	cmd := &cobra.Command{
		Use:   "ids PROJECT",
		Short: "Write or complete a project's ID map",
		Long: `Give an EUID, the number by which ELI messages name it, to each deployment,
provided service and wired operation that has none. What the ID map already holds
is left as it is. A new map goes beside the deployment, or to the file of --ids.

PROJECT is a project's folder, or its ECOAProject file.`,
		Args:              arguments(1, 1, "name one project"),
		ValidArgsFunction: complete.Then(complete.Files, complete.Nothing),
		Example:           "  ecoaconf ids demo",
		RunE: func(cmd *cobra.Command, args []string) error {
			file, added, err := idmap.Complete(args[0], files)
			if err != nil {
				return err
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "%s: %d added\n", printable.Line(file), added)
			return err
		},
	}
	fileFlags(cmd, &files.IDs, &files.UDPBinding, &files.Deployment)
	return cmd
}
