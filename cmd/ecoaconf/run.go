package main

import (
	"cmp"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"ecoaconf/internal/command/run"
	"ecoaconf/internal/host/interrupt"
	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
)

func newRunCommand() *cobra.Command {
	o := run.Options{Given: map[string]bool{}}
	var format string
	var verbose bool
	cmd := &cobra.Command{
		Use:   "run",
		Short: "Run the suite against a platform, or its generated sources",
		Long: `Run the suite, and print a verdict for each requirement. With no flags, it judges
the built-in reference platform.

To judge your own, start it, stop the project's other platforms, and give
--project and --platform: the suite plays the others, over ELI. On any project it
judges Part 6; Parts 3 and 4 take the probe project that "ecoaconf kit" writes.
Your application gets only management messages and unknown IDs, unless --invoke
or --disruptive allows more.

With --sources, it judges the C++ or Ada that a toolset generated (Part 9 or 10).
That needs no platform.

Exit codes: 0 no shall failed; 1 a shall failed; 2 the run could not be done, or
left a shall inconclusive.`,
		Example: `  ecoaconf run
  ecoaconf run --project demo --platform P1 --interface eth0 --out results.json
  ecoaconf run --target probes/target.yaml --only P6-6.1
  ecoaconf run --project probes --sources build --lang cpp`,
		Args:   flagsOnly,
		PreRun: noteNoSchemas,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if err := report.CheckFormat(format); err != nil {
				return err
			}
			cmd.Flags().Visit(func(f *pflag.Flag) { o.Given[f.Name] = true })
			o.Command = commandLine(cmd, "only", "shard", "scenario", "explore", "out", "capture", "format", "verbose")
			interrupt.OutliveReader()
			doc, err := run.Run(cmd.Context(), o, cmd.ErrOrStderr())
			if doc == nil {
				return err
			}
			// Results that could not be saved are still shown.
			return cmp.Or(err, despiteClosedPipe(render(cmd, doc, format, verbose), doc))
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&o.Project, "project", "", projectHelp)
	flags.StringVar(&o.Platform, "platform", "", "the `NAME` of the platform to judge")
	flags.StringVar(&o.Interface, "interface", "", interfaceHelp)
	flags.StringVar(&o.Target, "target", "", "take options, and start, stop and restart commands, from this YAML `FILE`; a flag overrides its key")
	fileFlags(cmd, &o.IDs, &o.UDPBinding, &o.Deployment)
	flags.StringVar(&o.ModuleLog, "module-log", "", "read each module's log at this `PATH`, which holds {component} and {module}")
	flags.StringVar(&o.LogStream, "log-stream", "", "read all the modules' log lines from one `FILE`, such as a recorded console; stdout is the start command's output")
	flags.StringSliceVar(&o.Lacks, "lacks", nil, "declare that the platform lacks these `FEATURES`; see list --features")
	flags.StringVar(&o.Sources, "sources", "", "judge the sources that a toolset generated for the project, anywhere under `DIR`")
	flags.StringVar(&o.Lang, "lang", "", "the `LANGUAGE` of --sources: cpp or ada")
	heading(cmd, "Your platform")
	flags.StringVar(&o.Via, "via", "", "reach the reference by this `WAY`: api (default), or eli for a child process over UDP")
	flags.StringVar(&o.Probes, "probes", "", "with --via eli, the `LANGUAGE` of its modules: go (default), or cpp, ada or c, which take a compiler")
	heading(cmd, "The reference platform")
	flags.StringSliceVar(&o.Only, "only", nil, "run only these `IDS`, clauses or parts, such as P3,P6-6.1; see list")
	flags.StringSliceVar(&o.Skip, "skip", nil, "leave out these `IDS`, clauses or parts")
	flags.StringArrayVar(&o.Invoke, "invoke", nil, "allow calls of your application's `OPERATION`, or of all (repeatable)")
	flags.BoolVar(&o.Disruptive, "disruptive", false, "allow what may stop the platform")
	flags.StringArrayVar(&o.Allow, "allow", nil, "set how long to wait, as `NAME=TIME`, such as answer=5s; also quiet, start, lateness and peerTimeout (repeatable)")
	flags.Int64Var(&o.Seed, "seed", 0, "shuffle the specs with seed `N` (default: clause order)")
	flags.DurationVar(&o.Explore, "explore", 0, "go on with new generated scenarios for this `TIME`, such as 10m")
	flags.UintSliceVar(&o.Scenarios, "scenario", nil, "play the generated scenarios of these `SEEDS`, not the usual ones")
	flags.StringVar(&o.Shard, "shard", "", "run share `I/N` of the specs, such as 1/3; report merges the shares")
	heading(cmd, "What to run")
	flags.StringVar(&o.Out, "out", "", outHelp)
	flags.StringVar(&o.Capture, "capture", "", "write the run's traffic to `FILE`, as pcapng")
	flags.StringVar(&format, "format", "table", formatHelp)
	flags.BoolVar(&o.Strict, "strict", false, strictHelp)
	flags.StringVar(&o.Vendor, "vendor", "", "record the `NAME` of the platform's vendor")
	flags.StringVar(&o.Product, "product", "", "record the product's `NAME`")
	flags.StringVar(&o.Version, "product-version", "", "record the product's `VERSION`")
	flags.BoolVarP(&verbose, "verbose", "v", false, "show every requirement")
	heading(cmd, "Results")
	supersedeOut(cmd, &o.Out)
	return cmd
}

// runReference is "ecoaconf run" with no flags.
func runReference(cmd *cobra.Command) (*results.Document, error) {
	return run.Run(cmd.Context(), run.Options{Command: []string{cmd.Root().Name(), "run"}}, cmd.ErrOrStderr())
}
