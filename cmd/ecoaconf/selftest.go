package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"ecoaconf/internal/command/trials"
)

func newSelftestCommand() *cobra.Command {
	var o trials.Request
	var format string
	cmd := &cobra.Command{
		Use:   "selftest",
		Short: "Test the suite against seeded faults and legal variants",
		Long: `Test the suite itself. Each seeded fault must fail the requirements that it
breaks, which the reference must pass without it, and no legal variant may fail or
be inconclusive. What else a fault fails or blocks must be as it is pinned, each
failure's repeat command must fail again, and platforms with many faults at once
must be judged rightly. The faults in generated sources take g++ and gnatmake.

Exit codes: 0 all of that holds; 1 it does not, or an observable shall has no
fault; 2 not all was tried.`,
		Example: `  ecoaconf selftest
  ecoaconf selftest --only P6-6.1.1 --verbose
  ecoaconf selftest --without cpp,ada --format json`,
		Args: flagsOnly,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if format != "table" && format != "json" {
				return fmt.Errorf("unknown format %q: use table or json", format)
			}
			o.JSON = format == "json"
			return exitAfter(o.Run(cmd.Context(), cmd.OutOrStdout(), cmd.ErrOrStderr()))
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringSliceVar(&o.Only, "only", nil, "test only these `IDS`, clauses or parts, such as P6-6.1")
	flags.StringSliceVar(&o.Skip, "skip", nil, "leave out these `IDS`, clauses or parts")
	flags.StringSliceVar(&o.Without, "without", nil, "leave out the generated sources in these `LANGUAGES`: cpp, ada")
	flags.StringVar(&o.Named, "named", "", "try only the faults, variants and rough platforms with this `TEXT` in their names")
	flags.BoolVar(&o.Cascades, "cascades", false, "check the pin and the repeat commands of every selected fault, also in sources or with --only")
	flags.StringVar(&o.PinsFile, "write-pins", "", "take what else each fault fails or blocks to be right, and write the pins to `FILE`")
	flags.StringVar(&format, "format", "table", "print in this `FORMAT`: table or json")
	flags.BoolVarP(&o.Verbose, "verbose", "v", false, "show the reason and the control of each catch, and each cascade")
	return cmd
}
