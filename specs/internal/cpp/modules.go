// Package cpp writes the witnesses of the specs on C++ sources, and picks their examples from a project.
package cpp

import (
	"fmt"
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/witness"
	"ecoaconf/specs/target"
)

// CPP is the t of a spec on C++ sources.
type CPP struct{ *witness.T }

// Spec makes CPP a kind of spec.
func (*CPP) Spec(body func(t *CPP)) bench.Spec {
	return witness.SpecIn(target.CPP, headers, func(t *witness.T) { body(&CPP{t}) })
}

// Module is a module implementation.
type Module struct{ witness.Implementation }

// judges reports whether what declares a language is judged. If no module is in C++, the sources are taken to be for all.
func (t *CPP) judges(language string) bool {
	return language == "C++" || !slices.ContainsFunc(t.Project.Implementations, func(component *model.Implementation) bool {
		return slices.ContainsFunc(component.ModuleImplementations, func(m *model.ModuleImplementation) bool { return m.Language == "C++" })
	})
}

func (t *CPP) instantiated(component *model.Implementation) bool {
	return slices.ContainsFunc(t.Project.Components, func(c *model.Component) bool { return c.Implementation == component })
}

// AllModules gives the modules to judge. A toolset need generate nothing for one with no instance.
func (t *CPP) AllModules() (all []Module) {
	for _, m := range t.Implementations() {
		used := slices.ContainsFunc(m.Component.Instances, func(i *model.Instance) bool { return i.Implementation == m.ModuleImplementation })
		if t.judges(m.Language) && (used && t.instantiated(m.Component) || t.Has(Module{m}.ContainerHeader())) {
			all = append(all, Module{m})
		}
	}
	return all
}

// Modules gives those that may serve as examples. Of a header that is named and that a toolset
// may leave to the module's supplier, the toolset must be the author.
func (t *CPP) Modules(headers ...func(Module) string) []Module {
	all := witness.Where(t.AllModules(), func(m Module) bool {
		return t.Usable(m.Name) && !slices.ContainsFunc(headers, func(header func(Module) string) bool {
			return (header(m) == m.Header() || header(m) == m.ContextHeader()) && !t.Written(header(m))
		})
	})
	if len(all) == 0 {
		t.Skip("the project has no module implementation with a name of its own")
	}
	return all
}

// Samples gives one module of each sort.
func (t *CPP) Samples(headers ...func(Module) string) []Module {
	return witness.FirstOfEach(t.Modules(headers...), Module.sort)
}

// EverySample makes claims about a header of each.
func (t *CPP) EverySample(header func(Module) string, claim func(c *Claims, m Module)) *Claims {
	c := Including()
	for _, m := range t.Samples(header) {
		c.Include(header(m))
		claim(c, m)
	}
	return c
}

// Richest gives the module with the most operations.
func (t *CPP) Richest(headers ...func(Module) string) Module {
	return slices.MaxFunc(t.Modules(headers...), func(a, b Module) int { return len(a.Type.Operations) - len(b.Type.Operations) })
}

// AllExternals gives the external operations to judge, even those whose headers are broken.
func (t *CPP) AllExternals() []witness.External {
	all := witness.Gather(witness.Where(t.Project.Implementations, t.instantiated), witness.ExternalsOf)
	return witness.Where(all, func(e witness.External) bool { return t.judges(e.Language) })
}

// Externals gives those that may serve as examples.
func (t *CPP) Externals() []witness.External {
	return witness.Where(t.AllExternals(), func(e witness.External) bool { return t.Usable(e.Interface + ".hpp") })
}

// sort tells apart the modules to which the language binding gives different management calls.
func (m Module) sort() string {
	return fmt.Sprint(m.Supervises(), m.HandlesFaults(), len(m.Services()) > 0, len(m.References()) > 0)
}

func (m Module) Header() string          { return m.Name + ".hpp" }
func (m Module) ContainerHeader() string { return m.Name + "_container.hpp" }
func (m Module) TypesHeader() string     { return m.Name + "_container_types.hpp" }
func (m Module) ContextHeader() string   { return m.Name + "_user_context.hpp" }

// Scoped gives a name in the module's namespace.
func (m Module) Scoped(name string) string { return m.Name + "::" + name }

// Handle names the handle type of a data operation.
func (m Module) Handle(op *model.ModuleOperation) string { return m.Scoped(op.Name + "_handle") }

// Data gives the operations that read or write versioned data.
func (m Module) Data() []*model.ModuleOperation {
	return witness.Where(m.Type.Operations, func(op *model.ModuleOperation) bool { return op.Role == model.DataRead || op.Role == model.DataWritten })
}
