package main

import (
	"errors"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"ecoaconf/internal/command/serve"
	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/judge/check"
	"ecoaconf/reference/model"
)

func newServeCommand() *cobra.Command {
	var o serve.Options
	var path, cflags string
	var files model.Options
	var ports []uint
	cmd := &cobra.Command{
		Use:   "serve --project PATH --platform NAME",
		Short: "Run a platform of a project on the reference",
		Long: `Run one platform of a project on the reference, until Ctrl-C or SIGTERM.

A module with C, C++ or Ada sources in its src folder is built, and runs in a
process for its protection domain. Of the others, the kit's modules run the Go
probes, and the rest get a stand-in, which makes its services available and
answers with default values.`,
		Example: "  ecoaconf serve --project demo --platform P2 --interface eth0",
		Args:    flagsOnly,
		PreRun:  noteNoSchemas,
		RunE: func(cmd *cobra.Command, _ []string) (err error) {
			switch {
			case cmd.Flags().Changed("state") && o.Config.State == "":
				err = errors.New("--state is empty")
			case len(ports) > 0:
				o.Config.Platform = builtin.Platform
				o.Config.Project, err = builtin.OnLoopback(path, ports)
			case path == "" || o.Config.Platform == "":
				err = usageError(cmd, errors.New("serve needs --project and --platform"))
			default:
				o.Config.Project, _, err = check.Project(path, files)
			}
			if err != nil {
				return err
			}
			o.Build.CFlags = strings.Fields(cflags)
			return serve.Run(cmd.Context(), o, cmd.ErrOrStderr())
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&path, "project", "", projectHelp)
	flags.StringVar(&o.Config.Platform, "platform", "", "the `NAME` of the platform to run")
	flags.StringVar(&o.Interface, "interface", "", interfaceHelp)
	fileFlags(cmd, &files.IDs, &files.UDPBinding, &files.Deployment)
	heading(cmd, "The project")
	flags.DurationVar(&o.Config.Heartbeat, "heartbeat", 5*time.Second, "repeat PLATFORM_STATUS every `TIME`, such as 500ms; 0 for never")
	flags.DurationVar(&o.Config.PeerTimeout, "peer-timeout", 0, "count a peer as DOWN after this `TIME` without its status (default: never)")
	flags.DurationVar(&o.Config.LoadTime, "load-time", 0, "stay DOWN for this `TIME` whenever a deployment is loaded")
	flags.StringVar(&o.Config.State, "state", "", "keep PINFO, warm start contexts and module logs in `DIR` (default: memory, and logs on standard error)")
	flags.BoolVar(&o.Config.WarmStart, "warm", false, "restore the warm start contexts saved in the folder of --state")
	flags.StringVar(&o.SecurityLog, "security-log", "", "append discarded messages to this `FILE` (default: standard error)")
	heading(cmd, "The platform")
	flags.DurationVar(&o.Deadline, "deadline", 5*time.Second, "report a native entry point that stays this `TIME` in its own code; 0 for never")
	flags.StringVar(&cflags, "cflags", "", "further `FLAGS` for gcc and g++, after those in $ECOACONF_CFLAGS")
	flags.BoolVar(&o.Build.Sanitize, "sanitize", false, "build C and C++ with the address and undefined-behaviour sanitizers")
	heading(cmd, "Modules in C, C++ or Ada")
	flags.UintSliceVar(&ports, "builtin-port", nil, "serve the built-in project or a kit at these ports, as run --via eli does")
	flags.Lookup("builtin-port").Hidden = true
	return cmd
}
