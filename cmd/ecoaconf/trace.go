package main

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"ecoaconf/internal/command/complete"
	"ecoaconf/internal/command/output"
	"ecoaconf/internal/command/tracefile"
	"ecoaconf/internal/host/interrupt"
	"ecoaconf/internal/judge/trace"
	"ecoaconf/internal/report"
	"ecoaconf/internal/text/printable"
)

func newTraceCommand() *cobra.Command {
	var r tracefile.Request
	var format string
	var verbose bool
	cmd := &cobra.Command{
		Use:   "trace CAPTURE",
		Short: "Decode and judge recorded traffic",
		Long: `Judge the ELI traffic in a pcap or pcapng file, or on standard input if CAPTURE
is -. Nothing is sent. A capture shows only some of Part 6, so the result is
always partial. Without --project, only the form of headers, fragments and
management messages is judged.

The exit codes are those of "ecoaconf run".`,
		Example: `  ecoaconf trace traffic.pcap --project demo
  ecoaconf trace traffic.pcap --project demo --platform P1 --out results.json
  tcpdump -i eth0 -U -w - | ecoaconf trace - --project demo --verbose`,
		Args:              arguments(1, 1, "give one capture file, or - for standard input"),
		ValidArgsFunction: complete.Then(complete.Files, complete.Nothing),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := report.CheckFormat(format); err != nil {
				return err
			}
			r.Capture = args[0]
			if verbose {
				if r.Listing = cmd.ErrOrStderr(); format == "table" {
					r.Listing = cmd.OutOrStdout()
				}
			}
			if r.Out != "" {
				interrupt.OutliveReader()
				if verbose {
					r.Listing = output.MayClose{Writer: r.Listing}
				}
			}
			doc, err := r.Run(cmd.Context(), cmd.InOrStdin())
			if doc == nil {
				return err
			}
			if doc.Run.Error != "" {
				fmt.Fprintln(cmd.ErrOrStderr(), "ecoaconf: "+printable.Line(doc.Run.Error))
			}
			// Results that could not be saved are still shown.
			return cmp.Or(err, despiteClosedPipe(render(cmd, doc, format, false), doc))
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&r.ProjectPath, "project", "", projectHelp)
	flags.StringVar(&r.Platform, "platform", "", "judge only the platform with this `NAME`; without --project, give its platformId")
	fileFlags(cmd, &r.Files.IDs, &r.Files.UDPBinding, &r.Files.Deployment)
	flags.StringVar(&r.Allow, "allow", "", "set how long an answer may take, as `answer=TIME` (default "+trace.DefaultAnswer.String()+")")
	flags.StringSliceVar(&r.Only, "only", nil, "judge only these `IDS` or clauses, such as P6-6.1")
	flags.StringSliceVar(&r.Skip, "skip", nil, "leave out these `IDS` or clauses")
	flags.BoolVar(&r.Strict, "strict", false, strictHelp)
	flags.StringVar(&r.Out, "out", "", outHelp)
	flags.StringVar(&format, "format", "table", formatHelp)
	flags.BoolVarP(&verbose, "verbose", "v", false, "list the messages (on standard error, unless the format is table)")
	supersedeOut(cmd, &r.Out)
	return cmd
}
