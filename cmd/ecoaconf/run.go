package main

import (
	"cmp"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/internal/run"
)

func newRunCommand() *cobra.Command {
	o := run.Options{Given: map[string]bool{}}
	var format string
	var verbose bool
	cmd := &cobra.Command{
		Use:   "run",
		Short: "Judge a platform",
		Long: `Judge a platform: the reference by default, or a running platform of your project,
with the suite standing in for the project's other platforms.
With --sources, judge a toolset's generated C++ or Ada; that needs no platform.`,
		Example: `  ecoaconf run
  ecoaconf run --project demo --platform P1 --interface eth0 --invoke all --out results.json
  ecoaconf run --project kit --sources build --lang cpp
  ecoaconf run --target demo.yaml --only P6-6.1`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if err := report.CheckFormat(format); err != nil {
				return err
			}
			cmd.Flags().Visit(func(f *pflag.Flag) { o.Given[f.Name] = true })
			o.Command = commandLine(cmd, "only", "shard", "out", "capture", "format", "verbose")
			doc, err := run.Run(cmd.Context(), o, cmd.ErrOrStderr())
			if doc == nil {
				return err
			}
			// Results that could not be saved are still shown.
			return cmp.Or(err, render(cmd, doc, format, verbose))
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&o.Project, "project", "", "the project's folder or ECOAProject file, at `PATH`")
	flags.StringVar(&o.Platform, "platform", "", "the `NAME` of the platform to judge")
	projectFlags(cmd, &o.Interface, &o.IDs, &o.UDPBinding, &o.Deployment)
	flags.StringVar(&o.Sources, "sources", "", "judge the sources that a toolset generated for the project, anywhere under `DIR`")
	flags.StringVar(&o.Lang, "lang", "", "the `LANGUAGE` of --sources: cpp or ada")
	flags.StringVar(&o.Target, "target", "", "take options and start, stop and restart commands from this YAML `FILE`")
	flags.StringVar(&o.Vendor, "vendor", "", "record the `NAME` of the platform's vendor in the results")
	flags.StringVar(&o.Product, "product", "", "record the product's `NAME` in the results")
	flags.StringVar(&o.Version, "product-version", "", "record the product's `VERSION` in the results")
	flags.StringVar(&o.Via, "via", "", "reach the reference by this `WAY`: api (default), or eli for a child process over UDP")
	flags.StringVar(&o.Probes, "probes", "", "the `LANGUAGE` of the reference's modules with --via eli: go (default), cpp, ada or c")
	flags.StringArrayVar(&o.Invoke, "invoke", nil, "allow calls of this `OPERATION`, or of all (repeatable)")
	flags.BoolVar(&o.Disruptive, "disruptive", false, "allow what may stop the platform")
	flags.StringArrayVar(&o.Allow, "allow", nil, "set an allowance, as `NAME=TIME`: answer, quiet, start, lateness or peerTimeout (repeatable)")
	flags.StringSliceVar(&o.Lacks, "lacks", nil, "declare that the platform lacks this `FEATURE` of list --features (repeatable)")
	flags.StringVar(&o.ModuleLog, "module-log", "", "read each module's log at this `PATH`, which holds {component} and {module}")
	flags.StringSliceVar(&o.Only, "only", nil, "run only these `IDS`, clauses or parts, such as P6-6.1")
	flags.StringSliceVar(&o.Skip, "skip", nil, "leave out these `IDS`, clauses or parts")
	flags.BoolVar(&o.Strict, "strict", false, "let should and provisional requirements decide the exit code too")
	flags.Int64Var(&o.Seed, "seed", 0, "shuffle the specs with seed `N`; 0 keeps clause order")
	flags.StringVar(&o.Shard, "shard", "", "run share `I/N` of the specs; report merges the shares")
	flags.StringVar(&o.Capture, "capture", "", "write the run's traffic to `FILE`, as pcapng")
	flags.StringVar(&o.Out, "out", "", "save the results as JSON in `FILE`")
	flags.StringVar(&format, "format", "table", "one of "+strings.Join(report.Formats, ", "))
	flags.BoolVarP(&verbose, "verbose", "v", false, "show every requirement")
	return cmd
}

// commandLine gives the command as words, without the named flags.
func commandLine(cmd *cobra.Command, without ...string) []string {
	words := strings.Fields(cmd.CommandPath())
	cmd.Flags().Visit(func(f *pflag.Flag) {
		values := []string{f.Value.String()}
		if list, ok := f.Value.(pflag.SliceValue); ok {
			values = list.GetSlice()
		}
		for _, value := range values {
			switch {
			case slices.Contains(without, f.Name):
			case f.NoOptDefVal == "":
				words = append(words, "--"+f.Name, value)
			case f.NoOptDefVal == value:
				words = append(words, "--"+f.Name)
			default:
				words = append(words, "--"+f.Name+"="+value)
			}
		}
	})
	return words
}

// runReference is "ecoaconf run" with no flags.
func runReference(cmd *cobra.Command) (*results.Document, error) {
	return run.Run(cmd.Context(), run.Options{Command: []string{cmd.Root().Name(), "run"}}, cmd.ErrOrStderr())
}
