package main

import (
	"errors"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"ecoaconf/internal/builtin"
	"ecoaconf/internal/check"
	"ecoaconf/internal/serve"
	"ecoaconf/reference/model"
)

func newServeCommand() *cobra.Command {
	var o serve.Options
	var path, cflags string
	var files model.Options
	var ports []uint
	cmd := &cobra.Command{
		Use:   "serve --project PATH --platform NAME",
		Short: "Run the reference platform",
		Long: `Run one platform of a project on the reference, until a signal stops it.
A module with C, C++ or Ada sources in its src folder is built, and runs in a process for its
protection domain. Of the others, probe modules run the Go probes, and the rest get a stand-in,
which makes its services available and answers with default values.`,
		Example: "  ecoaconf serve --project demo --platform P2 --interface eth0",
		Args:    cobra.NoArgs,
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
	flags.StringVar(&path, "project", "", "the project's folder or ECOAProject file, at `PATH`")
	flags.StringVar(&o.Config.Platform, "platform", "", "the `NAME` of the platform to run")
	projectFlags(cmd, &o.Interface, &files.IDs, &files.UDPBinding, &files.Deployment)
	flags.DurationVar(&o.Config.Heartbeat, "heartbeat", 5*time.Second, "repeat PLATFORM_STATUS at this period; 0 for never")
	flags.DurationVar(&o.Config.PeerTimeout, "peer-timeout", 0, "count a peer as DOWN after so long without its status; 0 for never")
	flags.DurationVar(&o.Config.LoadTime, "load-time", 0, "stay DOWN for so long whenever a deployment is loaded")
	flags.StringVar(&o.Config.State, "state", "", "keep PINFO, warm start contexts and module logs in `DIR` (default: memory, and logs on standard error)")
	flags.BoolVar(&o.Config.WarmStart, "warm", false, "restore the warm start contexts saved in the state folder")
	flags.StringVar(&o.SecurityLog, "security-log", "", "append discarded messages to this `FILE` (default: standard error)")
	flags.DurationVar(&o.Deadline, "deadline", 5*time.Second, "report a native entry point that stays so long in its own code; 0 for never")
	flags.StringVar(&cflags, "cflags", "", "further `FLAGS` for gcc and g++, after those in $ECOACONF_CFLAGS")
	flags.BoolVar(&o.Build.Sanitize, "sanitize", false, "build C and C++ with the address and undefined-behaviour sanitizers")
	flags.UintSliceVar(&ports, "builtin-port", nil, "serve the built-in project or a kit at these ports, as run --via eli does")
	flags.Lookup("builtin-port").Hidden = true
	return cmd
}

// projectFlags adds the flags that run and serve share.
func projectFlags(cmd *cobra.Command, iface, ids, udpBinding, deployment *string) {
	cmd.Flags().StringVar(iface, "interface", "", "the `NAME` of the network interface (default: loopback)")
	fileFlags(cmd, ids, udpBinding, deployment)
}

// fileFlags adds the flags for what a project's files leave open.
func fileFlags(cmd *cobra.Command, ids, udpBinding, deployment *string) {
	flags := cmd.Flags()
	flags.StringVar(ids, "ids", "", "the ID map's `FILE` (default: found in the project)")
	flags.StringVar(udpBinding, "udp-binding", "", "the UDP binding's `FILE` (default: found in the project)")
	flags.StringVar(deployment, "deployment", "", "the `NAME` of the deployment in force, where the project has several")
}
