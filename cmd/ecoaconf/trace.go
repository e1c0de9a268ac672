package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/internal/trace"
	"ecoaconf/reference/model"
)

// traceFlags is the command line of trace.
type traceFlags struct {
	trace.Options
	files                       model.Options
	project, allow, out, format string
	verbose                     bool
}

func newTraceCommand() *cobra.Command {
	var f traceFlags
	cmd := &cobra.Command{
		Use:   "trace CAPTURE",
		Short: "Decode and judge recorded traffic",
		Long: `Judge the ELI traffic in a pcap or pcapng file, or on standard input if CAPTURE is -.
Nothing is sent. A capture shows only some of Part 6, so the result is always partial.`,
		Example: `  ecoaconf trace rig.pcap --project demo
  ecoaconf trace rig.pcap --project demo --platform P1 --out results.json
  tcpdump -i eth0 -U -w - | ecoaconf trace - --project demo --verbose`,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) != 1 {
				return usageError(cmd, errors.New("give one capture file, or - for standard input"))
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error { return f.run(cmd, args[0]) },
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&f.project, "project", "", "the project's folder or ECOAProject file, at `PATH`")
	flags.StringVar(&f.Platform, "platform", "", "judge only the platform with this `NAME`, or without a project this platformId")
	fileFlags(cmd, &f.files.IDs, &f.files.UDPBinding, &f.files.Deployment)
	flags.StringVar(&f.allow, "allow", "", "set how long an answer may take, as `answer=TIME` (default 2s)")
	flags.StringSliceVar(&f.Only, "only", nil, "judge only these `IDS` or clauses, such as P6-6.1")
	flags.StringSliceVar(&f.Skip, "skip", nil, "leave out these `IDS` or clauses")
	flags.BoolVar(&f.Strict, "strict", false, "let should and provisional requirements decide the exit code too")
	flags.StringVar(&f.out, "out", "", "save the results as JSON in `FILE`")
	flags.StringVar(&f.format, "format", "table", "one of "+strings.Join(report.Formats, ", "))
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "list the messages (on standard error, unless the format is table)")
	return cmd
}

func (f *traceFlags) run(cmd *cobra.Command, path string) error {
	if err := f.resolve(cmd, path); err != nil {
		return err
	}
	input, err := f.open(cmd, path)
	if err != nil {
		return err
	}
	defer input.Close()
	doc, err := trace.Judge(cmd.Context(), input, f.Options)
	if err != nil {
		return err
	}
	if doc.Run.Error != "" {
		fmt.Fprintln(cmd.ErrOrStderr(), "ecoaconf: "+report.Plain(doc.Run.Error))
	}
	if f.out != "" {
		err = results.Write(f.out, doc)
	}
	if f.format == "table" {
		// The other parts would be hundreds of lines that say only that they were skipped.
		doc.Requirements = slices.DeleteFunc(doc.Requirements, func(r results.Requirement) bool { return !trace.OnTheWire(r) })
	}
	// Results that could not be saved are still shown.
	return cmp.Or(err, render(cmd, doc, f.format, false))
}

// resolve turns the flags into options.
func (f *traceFlags) resolve(cmd *cobra.Command, path string) (err error) {
	if err := report.CheckFormat(f.format); err != nil {
		return err
	}
	if f.allow != "" {
		text, named := strings.CutPrefix(f.allow, "answer=")
		if f.Answer, err = time.ParseDuration(text); !named || err != nil || f.Answer <= 0 || f.Answer > 24*time.Hour {
			return fmt.Errorf("--allow %.60q: give answer=TIME, such as answer=500ms, of at most 24h", f.allow)
		}
	}
	if f.verbose {
		if f.Listing = cmd.ErrOrStderr(); f.format == "table" {
			f.Listing = cmd.OutOrStdout()
		}
	}
	f.Command = []string{"ecoaconf", "trace", path}
	if strings.HasPrefix(path, "-") && path != "-" {
		f.Command[2] = "./" + path
	}
	for _, name := range []string{"project", "platform", "ids", "udp-binding", "deployment", "allow"} {
		if value := cmd.Flag(name).Value.String(); value != "" {
			f.Command = append(f.Command, "--"+name, value)
		}
	}
	if f.Strict {
		f.Command = append(f.Command, "--strict")
	}
	if f.project != "" {
		f.Project, err = model.Load(f.project, f.files)
	} else if f.files != (model.Options{}) {
		err = errors.New("--ids, --udp-binding and --deployment need --project")
	}
	return err
}

func (f *traceFlags) open(cmd *cobra.Command, path string) (io.ReadCloser, error) {
	if path == "-" {
		f.Name = "standard input"
		return interruptible(cmd.Context(), cmd.InOrStdin()), nil
	}
	f.Name = path
	info, err := os.Stat(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, errors.Unwrap(err))
	}
	if info.IsDir() {
		return nil, fmt.Errorf("cannot read %s: it is a folder", path)
	}
	if out, err := os.Stat(f.out); err == nil && os.SameFile(info, out) {
		return nil, fmt.Errorf("--out %s would overwrite the capture", f.out)
	}
	return os.Open(path)
}

// interruptible lets an interrupt end the wait for a live capture's next packet.
func interruptible(ctx context.Context, input io.Reader) io.ReadCloser {
	r, w := io.Pipe()
	context.AfterFunc(ctx, func() { w.CloseWithError(ctx.Err()) })
	go func() {
		_, err := io.Copy(w, input)
		w.CloseWithError(err)
	}()
	return r
}
