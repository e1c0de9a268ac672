package part9

import (
	"fmt"
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

const language = "C++"

// unit is a module implementation, with its component implementation.
type unit struct {
	name      string
	kind      *model.ModuleType
	component *model.Implementation
}

// declaresCPP reports whether the project has a module in C++. If it has none, the sources are taken to be for all.
func declaresCPP(p *model.Project) bool {
	return slices.ContainsFunc(p.Implementations, func(component *model.Implementation) bool {
		return slices.ContainsFunc(component.ModuleImplementations, func(m *model.ModuleImplementation) bool { return m.Language == language })
	})
}

// everyUnit gives the module implementations to judge. Two of one name are left out, since their files
// cannot be told apart, and so is one with no instance, for which a toolset need generate nothing.
func everyUnit(t *witness.T) []unit {
	var all []unit
	count, mixed := map[string]int{}, declaresCPP(t.Project)
	for _, component := range t.Project.Implementations {
		for _, m := range component.ModuleImplementations {
			used := slices.ContainsFunc(component.Instances, func(i *model.Instance) bool { return i.Implementation == m })
			if count[m.Name]++; (m.Language == language || !mixed) && (used && instantiated(t.Project, component) || t.Has(m.Name+"_container.hpp")) {
				all = append(all, unit{m.Name, m.Type, component})
			}
		}
	}
	return slices.DeleteFunc(all, func(u unit) bool { return count[u.name] > 1 })
}

// units gives those that may serve as examples. The toolset must have written any headers that are named.
func units(t *witness.T, written ...func(unit) string) []unit {
	all := slices.DeleteFunc(everyUnit(t), func(u unit) bool {
		return !t.Usable(u.name) || slices.ContainsFunc(written, func(header func(unit) string) bool { return !t.Written(header(u)) })
	})
	if len(all) == 0 {
		t.Skip("the project has no module implementation with a name of its own")
	}
	return all
}

func instantiated(p *model.Project, component *model.Implementation) bool {
	return slices.ContainsFunc(p.Components, func(c *model.Component) bool { return c.Implementation == component })
}

// samples gives one unit of each sort.
func samples(t *witness.T, written ...func(unit) string) []unit {
	seen := map[string]bool{}
	return slices.DeleteFunc(units(t, written...), func(u unit) bool {
		known := seen[u.sort()]
		seen[u.sort()] = true
		return known
	})
}

// richest gives the unit with the most operations.
func richest(t *witness.T, written ...func(unit) string) unit {
	return slices.MaxFunc(units(t, written...), func(a, b unit) int { return len(a.kind.Operations) - len(b.kind.Operations) })
}

// sort tells apart the units to which the binding gives different management calls.
func (u unit) sort() string {
	return fmt.Sprint(u.kind.IsSupervisionModule, u.kind.IsFaultHandler, len(u.component.Type.Services) > 0, len(u.component.Type.References) > 0)
}

func (u unit) handlesFaults() bool { return u.kind.IsFaultHandler }

func (u unit) provides() bool {
	return u.kind.IsSupervisionModule && len(u.component.Type.Services) > 0
}

func (u unit) requires() bool {
	return u.kind.IsSupervisionModule && len(u.component.Type.References) > 0
}

func (u unit) moduleHeader() string    { return u.name + ".hpp" }
func (u unit) containerHeader() string { return u.name + "_container.hpp" }
func (u unit) typesHeader() string     { return u.name + "_container_types.hpp" }
func (u unit) contextHeader() string   { return u.name + "_user_context.hpp" }

// scoped gives a name in the unit's namespace.
func (u unit) scoped(name string) string { return u.name + "::" + name }

func (u unit) handle(op *model.ModuleOperation) string { return u.scoped(op.Name + "_handle") }

func (u unit) operations(roles ...model.Role) []*model.ModuleOperation {
	return slices.DeleteFunc(slices.Clone(u.kind.Operations), func(op *model.ModuleOperation) bool { return !slices.Contains(roles, op.Role) })
}

// ordinaryInstances gives the component's modules and triggers, less its supervisors.
func (u unit) ordinaryInstances() []*model.Instance {
	return slices.DeleteFunc(slices.Clone(u.component.Instances), func(i *model.Instance) bool { return i.Type.IsSupervisionModule })
}
