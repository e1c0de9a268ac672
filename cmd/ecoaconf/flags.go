package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"ecoaconf/internal/report"
)

// The help of flags that several commands have.
const (
	projectHelp   = "the project's folder, or its ECOAProject file, is at `PATH`"
	interfaceHelp = "use the network interface with this `NAME` (default: loopback)"
	strictHelp    = "let should and provisional requirements decide the exit code too"
	outHelp       = "save the results as JSON in `FILE`, for report and explain"
)

var formatHelp = "print the report in this `FORMAT`: " + strings.Join(report.Formats, ", ")

// fileFlags adds the flags for what a project's files leave open.
func fileFlags(cmd *cobra.Command, ids, udpBinding, deployment *string) {
	flags := cmd.Flags()
	flags.StringVar(ids, "ids", "", "the ID map's `FILE` (default: found in the project)")
	flags.StringVar(udpBinding, "udp-binding", "", "the UDP binding's `FILE` (default: found in the project)")
	flags.StringVar(deployment, "deployment", "", "the `NAME` of the deployment in force (default: the first by name)")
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
