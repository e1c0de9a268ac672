package main

import (
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"ecoaconf/internal/command/complete"
	"ecoaconf/internal/judge/trace"
	"ecoaconf/internal/report"
	"ecoaconf/probes"
)

func newCompletionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "completion bash|zsh|fish|powershell",
		Short: "Print a shell's completion script",
		Long: `Print the script that completes commands, flags, requirements and the names in
a project. Load it from your shell's start-up file; the Debian package needs no
such step. In bash it takes the package bash-completion.`,
		Example: `  source <(ecoaconf completion bash)
  source <(ecoaconf completion zsh)
  ecoaconf completion fish | source
  ecoaconf completion powershell | Out-String | Invoke-Expression`,
		Args:              arguments(1, 1, "name one shell: bash, zsh, fish or powershell"),
		ValidArgsFunction: complete.Then(complete.Words("bash", "zsh", "fish", "powershell"), complete.Nothing),
		RunE: func(cmd *cobra.Command, args []string) error {
			switch root, out := cmd.Root(), cmd.OutOrStdout(); args[0] {
			case "bash":
				return root.GenBashCompletionV2(out, true)
			case "zsh":
				return root.GenZshCompletion(out)
			case "fish":
				return root.GenFishCompletion(out, true)
			case "powershell":
				return root.GenPowerShellCompletionWithDesc(out)
			}
			return fmt.Errorf("unknown shell %q: use bash, zsh, fish or powershell", args[0])
		},
	}
}

// flagValues completes a flag, by "command flag" or else by its name alone.
var flagValues = map[string]complete.Func{
	"platform":         complete.Platforms,
	"deployment":       complete.Deployments,
	"invoke":           complete.Operations,
	"interface":        complete.Interfaces,
	"only":             complete.List(complete.Selectors(nil)),
	"skip":             complete.List(complete.Selectors(nil)),
	"trace only":       complete.List(complete.Selectors(trace.OnTheWire)),
	"trace skip":       complete.List(complete.Selectors(trace.OnTheWire)),
	"format":           complete.Words(report.Formats...),
	"check format":     complete.Words("text", "json", "sarif"),
	"list format":      complete.Words("table", "json"),
	"selftest format":  complete.Words("table", "json"),
	"lang":             complete.Words("cpp", "ada", "c"),
	"layout":           complete.Words("nested", "flat"),
	"run lang":         complete.Words("cpp", "ada"),
	"run via":          complete.Words("api", "eli"),
	"run probes":       complete.Words("go", "cpp", "ada", "c"),
	"run allow":        complete.Words("answer=", "quiet=", "start=", "lateness=", "peerTimeout="),
	"trace allow":      complete.Words("answer="),
	"run lacks":        complete.List(complete.Features),
	"kit only":         complete.List(complete.Features),
	"kit without":      complete.List(complete.Features),
	"selftest without": complete.List(complete.Words("cpp", "ada")),
	"kit address":      complete.Words(probes.Target+"=", probes.Bench+"=", probes.Third+"=", probes.Fourth+"="),
}

// completeFlags gives each flag its completion. One that is not in flagValues goes by its help's word for the value.
func completeFlags(cmd *cobra.Command) {
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		values := complete.Nothing
		switch value, _ := pflag.UnquoteUsage(f); {
		case flagValues[cmd.Name()+" "+f.Name] != nil:
			values = flagValues[cmd.Name()+" "+f.Name]
		case flagValues[f.Name] != nil:
			values = flagValues[f.Name]
		case value == "FILE" || value == "PATH":
			values = complete.Files
		case value == "DIR":
			values = complete.Folders
		}
		_ = cmd.RegisterFlagCompletionFunc(f.Name, values) // fails only for a flag that is absent or done
	})
}
