package probes

import (
	"slices"
	"strings"

	"ecoaconf/probes/internal/calls"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
)

// instanceName makes the name of a module or trigger instance unique in the project, for a toolset
// that knows an instance by its name alone.
func (c component) instanceName(role string) string { return role + "_" + c.name }

func (c component) implementationName() string {
	if c.namesake {
		return c.name
	}
	return c.name + "_impl"
}

// Role gives the name by which specs know a module or trigger instance of a probe component: "worker"
// for "worker_supervised". In the first release's kits it is the instance's own name.
func Role(c *model.Component, instance string) string {
	return strings.TrimSuffix(instance, "_"+strings.TrimSuffix(c.Implementation.Name, "_impl"))
}

// FirstRelease reports whether a project is a kit of the first release, whose features were fewer and larger.
func FirstRelease(project *model.Project) bool {
	control := project.Component(protocol.BenchComponent)
	return control != nil && slices.ContainsFunc(control.Modules, func(m *model.Module) bool { return m.Instance.Name == supervisor })
}

// Find gives the probe component of a name, or nil if the project is without it. In a kit of the first
// release, that may be the component from which it has since been split.
func Find(project *model.Project, name string) *model.Component {
	if c := project.Component(name); c != nil || !FirstRelease(project) {
		return c
	}
	c, _ := declared(name)
	return project.Component(c.formerly)
}

// declared gives the declaration of a component, if it is one of the kit's.
func declared(name string) (component, bool) {
	for _, f := range features {
		if i := slices.IndexFunc(f.components, func(c component) bool { return c.name == name }); i >= 0 {
			return f.components[i], true
		}
	}
	return component{}, false
}

// callsOf gives the calls that an implementation's probes make. Those of the first release, and those
// of a project that is no kit, make all.
func callsOf(project *model.Project, impl *model.Implementation) calls.Set {
	c, ok := declared(strings.TrimSuffix(impl.Name, "_impl"))
	if !ok || !slices.ContainsFunc(impl.Instances, func(i *model.Instance) bool { return i.Name == c.instanceName(supervisor) }) {
		return calls.All
	}
	made := c.calls
	for _, f := range features {
		if f.recovered && project.Component(f.components[0].name) != nil {
			made |= calls.Recovery
		}
	}
	return made
}
