package main

import (
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"

	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/internal/selftest"
	"ecoaconf/internal/selftest/faults"
	"ecoaconf/internal/text/atomicfile"
)

func newSelftestCommand() *cobra.Command {
	var o selftest.Options
	var format, pinsFile string
	var verbose bool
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
			var err error
			if o.Rough, err = faults.RoughPlatforms(); err != nil {
				return err
			}
			if o.Pins, err = selftest.Pinned(); err != nil {
				return err
			}
			o.Repin = pinsFile != ""
			// Each trial loads a platform and throws it away, so rarer collections save time.
			defer debug.SetGCPercent(debug.SetGCPercent(300))
			progress := report.NewProgress(cmd.ErrOrStderr())
			o.Progress = progress.Step
			r, err := selftest.Run(cmd.Context(), faults.All(), o)
			progress.Done()
			if err != nil {
				return err
			}
			if o.Repin {
				if err := atomicfile.Write(pinsFile, r.Pins.Encode()); err != nil {
					return err
				}
			}
			if format == "json" {
				err = r.WriteJSON(cmd.OutOrStdout())
			} else {
				err = r.WriteTable(cmd.OutOrStdout(), verbose)
			}
			if code := r.ExitCode(); err == nil && code != results.ExitOK {
				return exitCode(code)
			}
			return err
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringSliceVar(&o.Only, "only", nil, "test only these `IDS`, clauses or parts, such as P6-6.1")
	flags.StringSliceVar(&o.Skip, "skip", nil, "leave out these `IDS`, clauses or parts")
	flags.StringSliceVar(&o.Without, "without", nil, "leave out the generated sources in these `LANGUAGES`: cpp, ada")
	flags.StringVar(&o.Named, "named", "", "try only the faults, variants and rough platforms with this `TEXT` in their names")
	flags.BoolVar(&o.Cascades, "cascades", false, "check the pin and the repeat commands of every selected fault, also in sources or with --only")
	flags.StringVar(&pinsFile, "write-pins", "", "take what else each fault fails or blocks to be right, and write the pins to `FILE`")
	flags.StringVar(&format, "format", "table", "print in this `FORMAT`: table or json")
	flags.BoolVarP(&verbose, "verbose", "v", false, "show the reason and the control of each catch, and each cascade")
	return cmd
}
