package main

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"ecoaconf/internal/report"
)

const headingKey = "heading"

// heading puts the flags that were added since the last heading under this one.
func heading(cmd *cobra.Command, title string) {
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		if f.Annotations[headingKey] == nil {
			f.Annotations = map[string][]string{headingKey: {title}}
		}
	})
}

// flagHelp lists a command's flags under their headings, folded to fit the terminal.
func flagHelp(cmd *cobra.Command) string {
	var titles []string
	sections := map[string]*pflag.FlagSet{}
	title := "Flags"
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		title = cmp.Or(strings.Join(f.Annotations[headingKey], ""), title)
		if sections[title] == nil {
			titles, sections[title] = append(titles, title), pflag.NewFlagSet(title, pflag.ContinueOnError)
			sections[title].SortFlags = false
		}
		sections[title].AddFlag(f)
	})
	width := cmp.Or(report.OptionsFor(cmd.OutOrStdout()).Width, 100)
	var parts []string
	for _, title := range titles {
		parts = append(parts, title+":\n"+sections[title].FlagUsagesWrapped(width))
	}
	return strings.TrimSpace(strings.Join(parts, "\n"))
}

func setHelp(root *cobra.Command) {
	cobra.AddTemplateFunc("flagHelp", flagHelp)
	root.SetUsageTemplate(strings.Replace(root.UsageTemplate(), "Flags:\n{{.LocalFlags.FlagUsages | trimTrailingWhitespaces}}", "{{flagHelp .}}", 1))
	root.InitDefaultHelpCmd()
	help, _, _ := root.Find([]string{"help"})
	help.Short, help.Long = "Show a command's help", ""
	// Cobra's own answer to an unknown command is the general help, and exit code 0.
	help.Args = func(_ *cobra.Command, args []string) error {
		if cmd, _, _ := root.Find(args); cmd == root {
			return noSuchCommand(root, args)
		}
		return nil
	}
}
