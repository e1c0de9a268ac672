package complete

import (
	"cmp"
	"slices"

	"github.com/spf13/cobra"

	"ecoaconf/internal/command/targetfile"
	"ecoaconf/internal/host/interrupt"
	"ecoaconf/reference/model"
)

// Platforms offers those of the project that the command line names.
var Platforms = ofProject(func(p *model.Project) (names []string) {
	for _, platform := range p.Platforms {
		names = append(names, platform.Name)
	}
	return names
})

// Deployments offers those of the project that the command line names.
var Deployments = ofProject(func(p *model.Project) (names []string) {
	for _, d := range p.Deployments {
		names = append(names, d.Name)
	}
	return names
})

// Operations offers "all", and the events and requests that pass between the project's platforms.
var Operations = ofProject(func(p *model.Project) (names []string) {
	for _, w := range p.Wires {
		for _, op := range w.Operations {
			if op.Operation.Mechanism != model.VersionedData && p.Deployment.PlatformOf(w.Requirer) != p.Deployment.PlatformOf(w.Service.Component) {
				names = append(names, op.Operation.Name)
			}
		}
	}
	return names
}, "all")

// ofProject offers only the fixed words where there is no project, or one that does not load.
func ofProject(namesIn func(*model.Project) []string, fixed ...string) Func {
	return func(cmd *cobra.Command, args []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
		var names []string
		project, err := interrupt.Call(cmd.Context(), func() (*model.Project, error) { return named(cmd, args) })
		if err == nil && project != nil {
			names = slices.Compact(slices.Sorted(slices.Values(namesIn(project))))
		}
		return Words(slices.Concat(fixed, names)...)(cmd, args, typed)
	}
}

// named loads the project of --project or --target or, for a command that has neither, of its argument.
func named(cmd *cobra.Command, args []string) (project *model.Project, err error) {
	flag := func(name string) string {
		value, _ := cmd.Flags().GetString(name) // empty where the command has no such flag
		return value
	}
	var f targetfile.File
	if path := flag("target"); path != "" {
		if f, err = targetfile.Load(path); err != nil {
			return nil, err
		}
	}
	if cmd.Flag("project") == nil && len(args) > 0 {
		f.Project = args[0]
	}
	if f.Project = cmp.Or(flag("project"), f.Project); f.Project == "" {
		return nil, nil
	}
	return model.Load(f.Project, model.Options{
		IDs: cmp.Or(flag("ids"), f.IDs), UDPBinding: cmp.Or(flag("udp-binding"), f.UDPBinding), Deployment: cmp.Or(flag("deployment"), f.Deployment),
	})
}
