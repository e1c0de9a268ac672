package main

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"ecoaconf/internal/command/complete"
	"ecoaconf/internal/command/kit"
	"ecoaconf/internal/text/printable"
)

func newKitCommand() *cobra.Command {
	var o kit.Options
	var addresses []string
	cmd := &cobra.Command{
		Use:   "kit DIR --lang cpp|ada|c",
		Short: "Write the probe project, for you to build on your platform",
		Long: `Write the probe project into a new or empty folder. Probes are ordinary ECOA
components, through which the suite sees what a module sees: Parts 3 and 4 cannot
be judged without them.

The folder gets the XML, the modules' code, a target file for "ecoaconf run", and
a README.md that leads from there to a report.

For a small platform, --max-modules divides the kit into slices that are built and
run one at a time. "ecoaconf report" merges their results.`,
		Example: `  ecoaconf kit probes --lang cpp
  ecoaconf kit probes --lang c --portable --max-modules 24
  ecoaconf kit probes --lang ada --portable --without recovery
  ecoaconf kit probes --lang c --address Target=239.1.1.1:50000`,
		ValidArgsFunction: complete.Then(complete.Folders, complete.Nothing),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if len(args) != 1 || args[0] == "" || o.Language == "" {
				return usageError(cmd, errors.New("kit needs one folder and --lang"))
			}
			if cmd.Flags().Changed("only") && len(o.Only) == 0 {
				return errors.New("--only is empty")
			}
			if cmd.Flags().Changed("max-modules") && o.MaxModules < 1 {
				return errors.New("--max-modules takes a number of 1 or more")
			}
			if o.Addresses, err = kit.ParseAddresses(addresses); err != nil {
				return err
			}
			made, err := kit.WriteContext(cmd.Context(), args[0], o)
			if err != nil {
				return err
			}
			if err := made.WriteFootprints(cmd.OutOrStdout()); err != nil {
				return err
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "%s: %d files, %d features left out; start with %s\n",
				printable.Line(args[0]), made.Files, len(made.Without), printable.Line(filepath.Join(args[0], kit.Guide)))
			return err
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar((*string)(&o.Language), "lang", "", "the modules' `LANGUAGE`: cpp, ada or c")
	flags.StringSliceVar(&o.Only, "only", nil, "hold these `FEATURES`, and leave the rest to other kits")
	flags.IntVar(&o.MaxModules, "max-modules", 0, "write slices, each a whole kit with at most `N` module instances on Target")
	flags.StringSliceVar(&o.Without, "without", nil, "leave out these `FEATURES`; see list --features")
	flags.BoolVar(&o.Portable, "portable", false, "leave out the features whose valid XML some toolsets cannot build; implies --layout flat")
	flags.StringVar((*string)(&o.Layout), "layout", "", "the `LAYOUT` of a module's files: nested, in src and inc (the default), or flat")
	flags.StringArrayVar(&addresses, "address", nil, "set a platform's receiving address, as `NAME=ADDR:PORT`; yours is Target (repeatable)")
	return cmd
}
