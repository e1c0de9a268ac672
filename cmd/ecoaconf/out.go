package main

import (
	"errors"
	"io"
	"os"
	"syscall"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"ecoaconf/internal/command/output"
	"ecoaconf/internal/results"
)

// supersedeOut has a command set older results aside before anything can refuse it, its flags included.
func supersedeOut(cmd *cobra.Command, out *string) {
	checkArgs := cmd.Args
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		return errors.Join(checkArgs(cmd, args), output.Supersede(*out))
	}
	cmd.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		// Parsing has stopped at the bad flag, and --out may come after it.
		lenient := pflag.NewFlagSet("", pflag.ContinueOnError)
		lenient.ParseErrorsAllowlist.UnknownFlags = true
		lenient.SetOutput(io.Discard)
		lenient.StringVar(out, "out", *out, "")
		_ = lenient.Parse(os.Args[1:])
		return errors.Join(usageError(cmd, err), output.Supersede(*out))
	})
}

// despiteClosedPipe gives the verdict's exit code where only the report's reader has gone, as head does.
func despiteClosedPipe(err error, doc *results.Document) error {
	if errors.Is(err, syscall.EPIPE) {
		return exitWith(results.ReviewedExitCode(doc))
	}
	return err
}
